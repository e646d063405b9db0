import { inTime } from "../../../model/field/send";
import { dataUrlOf } from "../../photos/shrink";
import type { FieldCopy } from "../copy";
import { photos } from "./storage";

let isFetching = false;

/** Stores the small photos of a copy. Those that do not come are asked for at the next refresh. */
export async function fetchPhotos(copy: FieldCopy): Promise<void> {
  if (isFetching) return;
  isFetching = true;
  try {
    const wanted = copy.caves.flatMap(({ leads }) =>
      leads.flatMap((lead) => lead.photos.map(({ url }) => url)),
    );
    for (const url of await photos.keepOnly(wanted)) {
      const blob = await inTime(async (signal) => (await fetch(url, { signal })).blob()).catch(() => null);
      if (!blob) return;
      if (blob.type.startsWith("image/")) await photos.write(url, await dataUrlOf(blob));
    }
  } finally {
    isFetching = false;
  }
}
