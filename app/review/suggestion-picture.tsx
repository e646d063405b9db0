import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels } from "@/lib/model/qm/wording";
import { closeUpVersion } from "@/lib/store/queries/lead-pictures";
import { useWords } from "#words";
import { pictureUrl } from "../_site/urls";
import { rich } from "../_words/rich";

/** A lead with the survey that probably pushed it. `geometry` is the geometry's version. */
export function SuggestionPicture({ qm, geometry }: { qm: TrackedQm; geometry: string | null }): ReactNode {
  const words = useWords();
  const version = closeUpVersion(qm, geometry);
  if (!qm.suggestion || version === null) return null;
  const survey = lastLevels(qm.suggestion.survey, 1);
  return (
    <figure className="lead-picture">
      <img
        src={pictureUrl(qm.id, { show: "suggestion", v: version, language: words.language })}
        alt={words.t("review.pictureAlt", { station: lastLevels(qm.nearestStation, 2), survey })}
        loading="lazy"
      />
      <figcaption>{rich(words, "review.pictureCaption", { survey: () => <code>{survey}</code> })}</figcaption>
    </figure>
  );
}
