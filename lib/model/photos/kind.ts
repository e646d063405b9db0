import { InputError, WrongKindError } from "../../base/problems/user-error";

/** How each kind of file starts, read as Latin-1. */
const TAKEN = { "image/jpeg": /^\xff\xd8\xff/, "image/png": /^\x89PNG\r\n/, "image/webp": /^RIFF.{4}WEBP/s };
/** Those that people are likely to try. */
const REFUSED = {
  "a HEIC or AVIF picture": /^.{4}ftyp(hei|hev|mif|msf|avi)/s,
  "a video": /^.{4}ftyp/s,
  "a GIF": /^GIF8/,
  "a TIFF or a camera's raw file": /^(II\*|MM.\*)/s,
  "a PDF": /^%PDF/,
  "an SVG drawing or a web page": /^(\xef\xbb\xbf)?\s*</,
};

export const PHOTO_TYPES = Object.keys(TAKEN);
/** Enough of a file to tell what it is. */
export const KIND_BYTES = 64;

export const DAMAGED_PHOTO = "the photo is damaged or cut short: take or copy it again";

/** Goes by content, since a file's name and declared type can be anything. */
export function checkPhotoKind(bytes: Uint8Array): void {
  if (bytes.length === 0) throw new InputError("the photo is empty");
  const start = String.fromCharCode(...bytes.subarray(0, KIND_BYTES));
  if (Object.values(TAKEN).some((signature) => signature.test(start))) return;
  const [kind = "none of them"] =
    Object.entries(REFUSED).find(([, signature]) => signature.test(start)) ?? [];
  throw new WrongKindError(`a photo must be a JPEG, PNG or WebP, and this file is ${kind}`);
}
