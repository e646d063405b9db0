import type { ReactNode } from "react";
import type { Qm } from "@/lib/model/qm/qm";
import { lastLevels } from "@/lib/model/qm/wording";
import type { PictureRef } from "@/lib/store/queries/lead-pictures";
import { pictureUrl } from "../_site/urls";

interface Props {
  qm: Pick<Qm, "nearestStation" | "description"> & { id: string };
  picture: PictureRef;
}

/** The style sheet fixes its size, so nothing moves when it arrives. It is larger where it is all the description there is. */
export function Thumbnail({ qm, picture }: Props): ReactNode {
  const place = lastLevels(qm.nearestStation, 2) || "the lead";
  return (
    <img
      className={qm.description ? "thumbnail" : "thumbnail large"}
      src={pictureUrl(qm.id, { size: "thumb", v: picture.version })}
      alt={`${picture.isDrawn ? "Drawing" : "Centreline"} around ${place}`}
      loading="lazy"
      decoding="async"
      fetchPriority="low"
    />
  );
}
