import { cache, type ReactNode } from "react";
import { type IngestStatus, ingestStatus } from "@/lib/store/queries/ingest-status";
import { outageOf } from "@/lib/store/database/outage";
import { currentRevision } from "@/lib/store/queries/revision";
import { siteDatabase } from "@/lib/store/database/site";
import { AutoRefresh } from "./auto-refresh";
import { LocalTime } from "./local-time";

// The layout must outlive a lost database, or the page's own error message would have nowhere to appear.
const ingestOrOutage = cache(async () => {
  try {
    const revision = await currentRevision(siteDatabase());
    return { ...(await ingestStatus(siteDatabase())), revision };
  } catch (error) {
    const outage = outageOf(error);
    if (!outage) console.error(error);
    return outage;
  }
});

export async function currentIngest(): Promise<(IngestStatus & { revision: string }) | null> {
  const ingest = await ingestOrOutage();
  return ingest instanceof Error ? null : ingest;
}

/** Above the page, when what it shows may be incomplete or old. */
export async function IngestBanner(): Promise<ReactNode> {
  const ingest = await ingestOrOutage();
  if (ingest instanceof Error) {
    return (
      <div className="callout error" role="alert">
        <strong>Nothing can be shown or saved just now,</strong> because {ingest.message}.
      </div>
    );
  }
  if (ingest?.state === "failed") {
    return (
      <div className="callout error" role="alert">
        <strong>The survey files could not be read.</strong> <span>{ingest.error}</span>
        <p>The QMs and ticks from before are all kept. Once this is mended, the files are read again.</p>
      </div>
    );
  }
  if (ingest?.state !== "running" || ingest.finishedAt !== null) return null;
  return (
    <div className="callout" role="status">
      <strong>Reading the survey files for the first time.</strong> This page will refresh by itself.
    </div>
  );
}

export async function IngestLine(): Promise<ReactNode> {
  const ingest = await currentIngest();
  if (!ingest) return <p className="ingest failed">The database is not answering.</p>;
  const { state, finishedAt, revision } = ingest;
  return (
    <p className={`ingest ${state}`}>
      <AutoRefresh shown={revision} ingesting={state === "running"} />
      {state === "running" && "Reading the survey files now. "}
      {finishedAt && (
        <>
          {state === "failed" ? "Reading the survey files failed on " : "Survey files last read on "}
          <LocalTime at={finishedAt} />
        </>
      )}
    </p>
  );
}
