import type { ReactNode } from "react";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import { lastLevels } from "@/lib/model/qm/wording";
import { closeUpVersion } from "@/lib/store/queries/lead-pictures";
import { pictureUrl } from "../_site/urls";

/** A lead with the survey that probably pushed it. `geometry` is the geometry's version. */
export function SuggestionPicture({ qm, geometry }: { qm: TrackedQm; geometry: string | null }): ReactNode {
  const version = closeUpVersion(qm, geometry);
  if (!qm.suggestion || version === null) return null;
  const survey = lastLevels(qm.suggestion.survey, 1);
  return (
    <figure className="lead-picture">
      <img
        src={pictureUrl(qm.id, { show: "suggestion", v: version })}
        alt={`Centreline around ${lastLevels(qm.nearestStation, 2)}, with ${survey} picked out`}
        loading="lazy"
      />
      <figcaption>
        The thick blue line is <code>{survey}</code>.
      </figcaption>
    </figure>
  );
}
