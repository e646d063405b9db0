import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { describePicture, pictureSvg } from "@/lib/output/drawing/picture";
import { pictureKey } from "@/lib/output/drawing/picture-key";
import { siteDatabase } from "@/lib/store/database/site";
import { leadPictures } from "@/lib/store/queries/lead-pictures";
import { getWords } from "../../_words/request";

export async function LeadPicture({ qm }: { qm: TrackedQm }): Promise<ReactNode> {
  const words = await getWords();
  const picture = (await leadPictures(siteDatabase(), [qm])).get(qm.id);
  if (!picture) return null;
  return (
    <section>
      <h2>{words.t("lead.place")}</h2>
      <figure className="lead-picture">
        {/* Built with `markup`, which escapes every value. */}
        <div dangerouslySetInnerHTML={{ __html: pictureSvg(picture, { size: "full" }, words).source }} />
        <figcaption>
          {describePicture(picture, words)} {pictureKey([picture], words)}
        </figcaption>
      </figure>
    </section>
  );
}
