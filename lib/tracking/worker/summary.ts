import type { IngestSummary } from "../ingest/ingest";

/** One line for the log. */
export function describeIngest({ qms, open, added, changed, removed, problems }: IngestSummary): string {
  return `${qms} QMs, ${open} open (${added} new, ${changed} changed, ${removed} removed); problems: ${problems.length}`;
}
