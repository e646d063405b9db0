import { InputError, WrongKindError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";

/** How each kind of file starts, read as Latin-1. */
const TAKEN = { "image/jpeg": /^\xff\xd8\xff/, "image/png": /^\x89PNG\r\n/, "image/webp": /^RIFF.{4}WEBP/s };
/** Those that people are likely to try. */
const REFUSED = [
  ["heic", "a HEIC or AVIF picture", /^.{4}ftyp(hei|hev|mif|msf|avi)/s],
  ["video", "a video", /^.{4}ftyp/s],
  ["gif", "a GIF", /^GIF8/],
  ["raw", "a TIFF or a camera's raw file", /^(II\*|MM.\*)/s],
  ["pdf", "a PDF", /^%PDF/],
  ["markup", "an SVG drawing or a web page", /^(\xef\xbb\xbf)?\s*</],
] as const;

export const PHOTO_TYPES = Object.keys(TAKEN);
/** Enough of a file to tell what it is. */
export const KIND_BYTES = 64;

export const DAMAGED_PHOTO = "the photo is damaged or cut short: take or copy it again";

/** Goes by content, since a file's name and declared type can be anything. */
export function checkPhotoKind(bytes: Uint8Array): void {
  if (bytes.length === 0) throw new InputError("the photo is empty", phrase("refusal.photo.empty"));
  const start = String.fromCharCode(...bytes.subarray(0, KIND_BYTES));
  if (Object.values(TAKEN).some((signature) => signature.test(start))) return;
  const [kind = "other", name = "none of them"] =
    REFUSED.find(([, , signature]) => signature.test(start)) ?? [];
  throw new WrongKindError(
    `a photo must be a JPEG, PNG or WebP, and this file is ${name}`,
    phrase("refusal.photo.kind", { kind }),
  );
}
