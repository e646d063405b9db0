import { InputError, NotFoundError } from "@/lib/base/problems/user-error";
import { pictureSvg } from "@/lib/output/drawing/picture";
import { exportWords } from "@/lib/server/language/choice";
import { siteDatabase } from "@/lib/store/database/site";
import { geometryVersion } from "@/lib/store/queries/geometry";
import {
  closeUpVersion,
  leadPictures,
  pictureRefs,
  suggestionPicture,
} from "@/lib/store/queries/lead-pictures";
import { qmWithId } from "@/lib/store/queries/qms";
import { handler } from "../../../api/respond";

/** For a day only, since a version stands for the data and not for the release that draws it. */
const KEEP = "private, max-age=86400, immutable";

export const GET = handler<{ params: Promise<{ id: string }> }>(async (request, { params }) => {
  const query = new URL(request.url).searchParams;
  const size = query.get("size") ?? "full";
  if (size !== "full" && size !== "thumb") throw new InputError("size must be full or thumb");
  const show = query.get("show") ?? "lead";
  if (show !== "lead" && show !== "suggestion") throw new InputError("show must be lead or suggestion");

  const words = await exportWords(request);
  const db = siteDatabase();
  const qm = await qmWithId(db, (await params).id);
  if (!qm) throw new NotFoundError("there is no such QM");
  const geometry = await geometryVersion(db);
  const [picture, version] =
    show === "lead"
      ? [
          (await leadPictures(db, [qm])).get(qm.id),
          (await pictureRefs(db, [qm], geometry)).get(qm.id)?.version,
        ]
      : [await suggestionPicture(db, qm), closeUpVersion(qm, geometry)];
  if (!picture) throw new NotFoundError("this QM has no such picture");
  // Without a language in the address, the picture changes with the repository's.
  const isFixedByAddress = Boolean(version && query.get("v") === version && query.get("language"));
  const caching = isFixedByAddress ? KEEP : "no-store";
  return new Response(pictureSvg(picture, { size }, words).source, {
    headers: { "Content-Type": "image/svg+xml; charset=utf-8", "Cache-Control": caching },
  });
});
