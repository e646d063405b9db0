// Phones and saved files hold changes for days, across upgrades of the server. A field may be added here, but no
// field may go or change its meaning.
import type { Outcome } from "../qm/qm";

/** What a person did, as they typed it. */
export type Deed =
  | { type: "tick"; outcome: Outcome; resolutionStation?: string; date?: string; note?: string }
  | { type: "reopen"; note?: string }
  | { type: "note"; note: string }
  | { type: "edit"; grade?: string; description?: string; nearestStation?: string; note?: string }
  | { type: "add"; cave: string; survey: string; nearestStation: string; grade: string; description: string }
  /** `image` is the file in base 64. */
  | { type: "photo"; image: string };

/** A lead that the server has, or one that a change adds. */
export type LeadRef = { id: string } | { addedBy: string };

/** Something that was done out of reach of the server. */
export interface FieldChange {
  /** Becomes the id of its event, so a database records it once, by whatever way and however often it comes. */
  id: string;
  by: string;
  /** By the phone's clock. It is shown, and decides nothing. */
  day: string;
  deed: Deed;
  /** For an `add`, the change itself. */
  lead: LeadRef;
  /** Names the lead to a person, where the server no longer knows it. */
  about: string;
  /** The lead's `latestEvent` in the phone's copy. */
  basedOn: string | null;
  /** The phone's own earlier changes to the lead. It knew of these, but not of what reached the server between them. */
  follows: string[];
}

/** The server's word that it has a change. */
export interface Confirmation {
  /** The change's. */
  id: string;
  qmId: string;
  /** Whether it had come before. */
  repeat: boolean;
  /** What its maker should know, such as that someone decided otherwise. */
  warning: string | null;
}
