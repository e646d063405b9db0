import type { Words } from "../../base/words/words";
import { dayOf, type QmEvent } from "../qm/events";

/** The longest side in pixels, and the JPEG quality in per cent. Pencil on a notebook page can be read at full size. */
export const PHOTO_SIZES = {
  full: { side: 2048, quality: 85 },
  small: { side: 400, quality: 60 },
} as const;

export type PhotoSize = keyof typeof PHOTO_SIZES;

/** Above the 50 million of a good phone. A small file can claim far more, and take all memory when it is opened. */
export const MAX_PHOTO_PIXELS = 60_000_000;

/** A photo of a lead. `id` is that of the event which added it. */
export interface Photo extends Pick<QmEvent, "id" | "by" | "at" | "day"> {
  qmId: string;
}

export function photoUrl({ qmId, id }: Pick<Photo, "qmId" | "id">, size: PhotoSize = "full"): string {
  return `/api/qms/${encodeURIComponent(qmId)}/photos/${id}${size === "full" ? "" : `?size=${size}`}`;
}

export function photoCredit(photo: Photo, words: Words): string {
  return `${photo.by}, ${words.date(dayOf({ ...photo, date: null }))}`;
}

/** As the API gives it. */
export function photoJson(photo: Photo): { url: string; by: string; at: string } {
  return { url: photoUrl(photo), by: photo.by, at: photo.at };
}
