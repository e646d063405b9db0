import type { ReactNode } from "react";
import { reasonOf } from "@/lib/base/problems/user-error";
import { getWords } from "../_words/request";
import { rich } from "../_words/rich";
import { AutoRefresh } from "./auto-refresh";
import { LocalTime } from "./local-time";
import { stateIfKnown, stateOrOutage } from "./state";

const strong = (text: ReactNode): ReactNode => <strong>{text}</strong>;

/** Above the page, when what it shows may be incomplete or old. */
export async function IngestBanner(): Promise<ReactNode> {
  const words = await getWords();
  const ingest = await stateOrOutage();
  if (ingest instanceof Error) {
    return (
      <div className="callout error" role="alert">
        {rich(words, "site.outage", { strong, cause: reasonOf(ingest) })}
      </div>
    );
  }
  if (ingest?.state === "failed") {
    return (
      <div className="callout error" role="alert">
        <strong>{words.t("site.ingest.failed")}</strong>{" "}
        <samp lang="en" translate="no">
          {ingest.error}
        </samp>
        <p>{words.t("site.ingest.kept")}</p>
      </div>
    );
  }
  if (ingest?.state !== "running" || ingest.finishedAt !== null) return null;
  return (
    <div className="callout" role="status">
      {rich(words, "site.ingest.first", { strong })}
    </div>
  );
}

export async function IngestLine(): Promise<ReactNode> {
  const words = await getWords();
  const ingest = await stateIfKnown();
  if (!ingest) return <p className="ingest failed">{words.t("site.ingest.noDatabase")}</p>;
  const { state, finishedAt, revision } = ingest;
  return (
    <p className={`ingest ${state}`}>
      <AutoRefresh shown={revision} ingesting={state === "running"} />
      {state === "running" && `${words.t("site.ingest.running")} `}
      {finishedAt &&
        rich(words, state === "failed" ? "site.ingest.failedOn" : "site.ingest.readOn", {
          time: () => <LocalTime at={finishedAt} />,
        })}
    </p>
  );
}
