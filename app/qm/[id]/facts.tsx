import type { ReactNode } from "react";
import { useWords } from "#words";
import { noteText } from "@/lib/model/history/own-notes";
import type { QmDetail } from "@/lib/model/qm/tracked";
import { surveyTitleText } from "@/lib/model/qm/wording";
import { caveUrl, withQuery } from "../../_site/urls";
import { LeadGain } from "../../progress/lead-gain";
import { StationName } from "./station-name";
import { whereaboutsFacts } from "./whereabouts";

export function Facts({ qm }: { qm: QmDetail }): ReactNode {
  const words = useWords();
  const station = qm.nearestStation && (
    <>
      <StationName name={qm.nearestStation} />
      {!qm.stationKnown && <span className="quiet"> {words.t("lead.stationUnknown")}</span>}
    </>
  );
  const survey = qm.survey && (
    <>
      {qm.surveyTitle && <div>{surveyTitleText(qm, words)}</div>}
      <a href={withQuery(caveUrl(qm.cave), { survey: qm.survey, status: "all" })}>
        <code>{qm.survey}</code>
      </a>
    </>
  );
  const facts: [string, ReactNode][] = [
    [words.t("form.nearestStation"), station],
    [
      words.t("lead.pushedTo"),
      qm.outcome === "pushed" && qm.resolutionStation && <StationName name={qm.resolutionStation} />,
    ],
    [words.t("lead.gave"), qm.status === "completed" && qm.outcome === "pushed" && <LeadGain qm={qm} />],
    [words.t("lead.completion"), noteText(qm.completion, words)],
    ...whereaboutsFacts(qm, words),
    [words.t("form.survey"), survey],
    [words.t("lead.area"), qm.area],
    [words.t("form.date"), qm.date ? words.date(qm.date) : words.t("lead.notRecorded")],
    [words.t("lead.team"), qm.team.join(", ") || words.t("lead.notRecorded")],
    ...Object.entries(qm.attributes).map(([key, value]): [string, string] => [key, value.trim()]),
  ];
  return (
    <dl className="facts panel">
      {facts
        .filter(([, value]) => value)
        .map(([name, value], index) => (
          <div key={index}>
            <dt>{name}</dt>
            <dd>{value}</dd>
          </div>
        ))}
    </dl>
  );
}
