import type { Obstacle } from "../model/history/pending";
import type { SourceQm } from "../model/qm/qm";
import type { Survey } from "../model/survey/survey";
import type { Format, LeadKind, NewLeads } from "./interface/format";
import type { CorrectedFields } from "./interface/writing";
import { LISTS } from "./lists/format";
import { SHEETS } from "./lists/sheets/format";
import { PROCESSED } from "./processed/format";
import { SURVEX } from "./survex/format";
import { THERION } from "./therion/format";
/** In reading order: a format sees what those before it found. */
const registered: Format[] = [SURVEX, THERION, PROCESSED, LISTS, SHEETS];

/** A lead can be restored from a backup that was made with a format that this release lacks. */
const UNKNOWN_KIND: LeadKind = { recognisedBy: "survey-number" };

export const FORMATS: readonly Format[] = registered;

/** Adds a format for the life of this process. One that ships goes in the list above. */
export function registerFormat(format: Format): void {
  registered.push(format);
}

export function formatOwning(file: string): Format | undefined {
  return FORMATS.find((format) => format.owns(file));
}

/** The format that reads a file that was named as a top-level file, whatever it is called. */
export function formatOfTopFile(file: string): Format | undefined {
  return (
    formatOwning(file) ??
    FORMATS.find((format) => format.mayBeNamed?.(file)) ??
    FORMATS.find(({ impliedExtension }) => impliedExtension)
  );
}

export function impliedExtensions(): string[] {
  return FORMATS.flatMap(({ impliedExtension }) => impliedExtension ?? []);
}

/** How leads are added to a survey, if its format takes any. */
export function newLeadsIn({ format }: Pick<Survey, "format">): NewLeads | undefined {
  return FORMATS.find(({ name }) => name === format)?.newLeads;
}

export function leadKindOf({ format }: { format?: string }): LeadKind {
  return (
    FORMATS.find(({ leadKinds }) => Object.hasOwn(leadKinds, format ?? ""))?.leadKinds[format ?? ""] ??
    UNKNOWN_KIND
  );
}

export const obstacleTo: Obstacle = (lead, qm) => {
  const { obstacle, loadWriter } = leadKindOf(lead);
  return obstacle?.(qm) ?? (loadWriter ? null : "not-writable");
};

/** Why a lead cannot be corrected to these values, if its format cannot hold them. */
export function correctionRefusal(inFile: SourceQm, fields: CorrectedFields): string | null {
  return leadKindOf(inFile).correctionRefusal?.(inFile, fields)?.message ?? null;
}

/** Corrected values as the lead's file will give them back. */
export function correctionAsWritten(
  lead: Pick<SourceQm, "format">,
  fields: CorrectedFields,
): CorrectedFields {
  return leadKindOf(lead).correctionAsWritten?.(fields) ?? fields;
}
