// An old page may be given a new copy, and a new page may find an old one on the phone. So a field may be added here,
// as an optional one, but no field may go or change its meaning.
import type { TrackedQm } from "../../model/qm/tracked";
import type { Cave, Survey } from "../../model/survey/survey";
import type { PathTree } from "../page-parts/path-tree";
import type { PlaceOnPlan, PlanDrawing } from "../page-parts/plan-drawing";

/** Ids of caves and systems. */
export type CaveChoice = string[] | "all";

export interface CopiedNote {
  /** Its event's. */
  id: string;
  by: string;
  day: string;
  text: string;
}

export interface CopiedPhoto {
  /** The address of its small version. */
  url: string;
  by: string;
}

export interface CopiedLead extends PlaceOnPlan {
  qm: TrackedQm;
  /** The end of its way among the cave's `routes`, or -1. */
  routeEnd: number;
  notes: CopiedNote[];
  photos: CopiedPhoto[];
  /** A `Picture` as JSON. A phone reads text from storage much faster than small arrays, and parses only what is looked at. */
  picture?: string;
}

export interface CopiedSurvey extends Pick<Survey, "name" | "cave" | "stations"> {
  takesLeads: boolean;
}

/** A cave or a system, with one plan. */
export interface CopiedCave extends Cave {
  /** The ids of the caves that it stands for, and its own. */
  caves: string[];
  drawing: PlanDrawing | null;
  /** The surveys on the way to each lead. */
  routes: PathTree<string>;
  leads: CopiedLead[];
  /** The newest first. */
  surveys: CopiedSurvey[];
}

/** What a phone takes with it. */
export interface FieldCopy {
  /** Every cave and system, with its count of open leads. */
  offered: (Cave & { open: number })[];
  caves: CopiedCave[];
  /** Those that were chosen, and that the server does not have. */
  missing: string[];
  /** The meaning of each grade. */
  grades: Record<string, string>;
  /** Those that a lead may be given. */
  gradesOffered: Record<string, string>;
}
