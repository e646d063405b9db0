import type { PlaceKeys } from "@/lib/model/filters/conditions";
import type { SortTerm } from "@/lib/model/filters/sort";
import type { Kind } from "@/lib/model/kinds/kind";
import type { TrackedQm } from "@/lib/model/qm/tracked";
import type { PictureRef } from "@/lib/store/queries/lead-pictures";
import type { QmRef } from "../_events/action";
import type { Query } from "../_site/urls";

export interface QmRow
  extends
    QmRef,
    PlaceKeys,
    Pick<
      TrackedQm,
      "status" | "outcome" | "date" | "aside" | "pending" | "attention" | "planned" | "saidDone"
    > {
  /** Its attributes, in a line. */
  details: string;
  kinds: Kind[];
  picture: PictureRef | null;
  hasPosition: boolean;
  hasProblem: boolean;
  suggested: boolean;
}

export interface Choice {
  value: string;
  label: string;
}

/** All that the browser needs to draw one page of a list. */
export interface ListView {
  path: string;
  /** The filters and the sort, without the page: any change to them starts again from the first. */
  query: Query;
  sort: SortTerm[];
  rows: QmRow[];
  grades: { value: string; count: number }[];
  kinds: { value: string; count: number }[];
  years: Choice[];
  /** Empty until a cave is chosen. */
  surveys: Choice[];
  /** Null on a cave's own page. */
  caves: Choice[] | null;
  /** The one cave that the list is of, if any. */
  cave: string | null;
  /** Whether it is the list of a system, whose rows are in several caves. */
  isSystem: boolean;
  hasGeometry: boolean;
  /** Why nothing can be measured from the station of `near`. */
  nearError: string | null;
}
