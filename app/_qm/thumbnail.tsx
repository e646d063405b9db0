import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Qm } from "@/lib/model/qm/qm";
import { lastLevels } from "@/lib/model/qm/wording";
import type { PictureRef } from "@/lib/store/queries/lead-pictures";
import { pictureUrl } from "../_site/urls";
import { useIsLive } from "../_site/use-is-live";

interface Props {
  qm: Pick<Qm, "nearestStation" | "description"> & { id: string };
  picture: PictureRef;
}

/** One clear pixel. */
const BLANK = "data:image/gif;base64,R0lGODlhAQABAIAAAAAAAP///yH5BAEAAAAALAAAAAABAAEAAAIBRAA7";

/** The style sheet fixes its size, so nothing moves when it arrives. It is larger where it is all the description there is. */
export function Thumbnail({ qm, picture }: Props): ReactNode {
  const words = useWords();
  const station = lastLevels(qm.nearestStation, 2);
  const aroundStation = picture.isDrawn ? "lead.drawingAround" : "lead.centrelineAround";
  const aroundLead = picture.isDrawn ? "lead.drawingAroundLead" : "lead.centrelineAroundLead";
  // Pictures that are fetched and drawn sooner hold up the rows and their buttons.
  const isListReady = useIsLive();
  return (
    <img
      className={qm.description ? "thumbnail" : "thumbnail large"}
      src={
        isListReady
          ? pictureUrl(qm.id, { size: "thumb", v: picture.version, language: words.language })
          : BLANK
      }
      alt={words.t(station ? aroundStation : aroundLead, { station })}
      loading="lazy"
      decoding="async"
      fetchPriority="low"
    />
  );
}
