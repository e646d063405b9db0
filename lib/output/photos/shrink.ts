// Runs in a browser, and uses nothing that one keeps from a page served over plain HTTP.
import { InputError } from "../../base/problems/user-error";
import { phrase } from "../../base/words/phrase";
import { checkPhotoKind, DAMAGED_PHOTO, KIND_BYTES } from "../../model/photos/kind";
import { PHOTO_SIZES } from "../../model/photos/photo";

/** The site's policy lets a picture come from a `data:` address, but not from a `blob:`. */
export function dataUrlOf(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.onload = () => resolve(reader.result as string);
    reader.onerror = () =>
      reject(new InputError("the file cannot be read: choose it again", phrase("refusal.photo.unreadable")));
    reader.readAsDataURL(blob);
  });
}

/** As a change from the field holds a photo. */
export async function base64Of(blob: Blob): Promise<string> {
  const url = await dataUrlOf(blob);
  return url.slice(url.indexOf(",") + 1);
}

/** An `img` is drawn the way up that the camera noted, also by older browsers whose `createImageBitmap` is not. */
async function opened(file: Blob): Promise<HTMLImageElement> {
  const url = await dataUrlOf(file);
  return new Promise((resolve, reject) => {
    const image = new Image();
    image.onload = () => resolve(image);
    image.onerror = () => reject(new InputError(DAMAGED_PHOTO, phrase("refusal.photo.damaged")));
    image.src = url;
  });
}

/** An `img` shows what there is of a file that was cut short, and the server could not tell once that is drawn. */
async function checkWhole(file: Blob): Promise<void> {
  if (typeof createImageBitmap === "undefined") return;
  const bitmap = await createImageBitmap(file).catch(() => null);
  if (!bitmap) throw new InputError(DAMAGED_PHOTO, phrase("refusal.photo.damaged"));
  bitmap.close();
}

/** An upright JPEG of the pixels alone, so with no location. It fails with a message for the person. */
export async function shrinkPhoto(file: Blob): Promise<Blob> {
  checkPhotoKind(new Uint8Array(await new Response(file.slice(0, KIND_BYTES)).arrayBuffer()));
  await checkWhole(file);
  const image = await opened(file);
  const { side, quality } = PHOTO_SIZES.full;
  const scale = Math.min(1, side / Math.max(image.naturalWidth, image.naturalHeight));
  const canvas = document.createElement("canvas");
  canvas.width = Math.round(image.naturalWidth * scale) || 1;
  canvas.height = Math.round(image.naturalHeight * scale) || 1;
  const context = canvas.getContext("2d");
  if (context) {
    // JPEG would turn what is transparent black, and with it a sketch in black ink.
    context.fillStyle = "white";
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = "high";
    context.drawImage(image, 0, 0, canvas.width, canvas.height);
  }
  const shrunk =
    context &&
    (await new Promise<Blob | null>((resolve) => canvas.toBlob(resolve, "image/jpeg", quality / 100)));
  // Safari allows a page only so much canvas, and is slow to take it back.
  canvas.width = 0;
  if (!shrunk)
    throw new InputError(
      "the browser has no memory left for the photo: close other tabs, and try again",
      phrase("refusal.photo.memory"),
    );
  return shrunk;
}
