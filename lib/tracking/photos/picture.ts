import { createHash } from "node:crypto";
import type Sharp from "sharp";
import { packageFile } from "../../base/package-files";
import { InputError, messageOf, TooLargeError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import { checkPhotoKind, DAMAGED_PHOTO } from "../../model/photos/kind";
import { MAX_PHOTO_PIXELS, PHOTO_SIZES, type PhotoSize } from "../../model/photos/photo";
import { MAX_PHOTO_BYTES } from "../../model/qm/field-limits";
import type { Picture } from "../../store/queries/photos";

const DECODERS = ["VipsForeignLoadJpegBuffer", "VipsForeignLoadPngBuffer", "VipsForeignLoadWebpBuffer"];

let library: typeof Sharp | undefined;

/** Loaded at the first photo, and out of the bundlers' sight: it is a native library, to which Next would make a symlink. */
function loadSharp(): typeof Sharp {
  const sharp = process.getBuiltinModule("node:module").createRequire(packageFile("package.json"))(
    "sharp",
  ) as typeof Sharp;
  sharp.block({ operation: ["VipsForeignLoad"] });
  sharp.unblock({ operation: DECODERS });
  sharp.cache(false);
  return sharp;
}

/** Only the pixels are carried over, so no metadata is. */
async function encoded(bytes: Buffer, size: PhotoSize): Promise<Buffer> {
  const sharp = (library ??= loadSharp());
  const { side, quality } = PHOTO_SIZES[size];
  try {
    // Some phones write files that are whole, but draw a warning from the decoder.
    return await sharp(bytes, { autoOrient: true, failOn: "error", limitInputPixels: MAX_PHOTO_PIXELS })
      .resize(side, side, { fit: "inside", withoutEnlargement: true })
      .flatten({ background: "white" })
      .jpeg({ quality })
      .toBuffer();
  } catch (error) {
    if (!messageOf(error).includes("pixel limit"))
      throw new InputError(DAMAGED_PHOTO, phrase("refusal.photo.damaged"));
    throw new TooLargeError(
      `the photo has more than ${MAX_PHOTO_PIXELS / 1e6} million pixels: make it smaller`,
      phrase("refusal.photo.pixels", { most: MAX_PHOTO_PIXELS / 1e6 }),
    );
  }
}

export function digestOfPicture(full: Buffer): string {
  return createHash("sha256").update(full).digest("hex");
}

/** For a picture that was stored before, whose bytes must stay as they are. */
export async function pictureAsStored(full: Buffer): Promise<Picture> {
  return { digest: digestOfPicture(full), full, small: await encoded(full, "small") };
}

/** What is kept of a file that someone sent. A browser has shrunk it already, but not every sender is a browser. */
export async function pictureFrom(sent: Buffer): Promise<Picture> {
  if (sent.length > MAX_PHOTO_BYTES)
    throw new TooLargeError(
      `the photo is larger than ${MAX_PHOTO_BYTES / 2 ** 20} MB: make it smaller`,
      phrase("refusal.photo.bytes", { most: MAX_PHOTO_BYTES / 2 ** 20 }),
    );
  checkPhotoKind(sent);
  return pictureAsStored(await encoded(sent, "full"));
}
