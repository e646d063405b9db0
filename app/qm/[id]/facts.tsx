import type { ReactNode } from "react";
import type { QmDetail } from "@/lib/model/qm/tracked";
import { caveUrl, withQuery } from "../../_site/urls";
import { LeadGain } from "../../progress/lead-gain";
import { StationName } from "./station-name";
import { whereaboutsFacts } from "./whereabouts";

export function Facts({ qm }: { qm: QmDetail }): ReactNode {
  const station = qm.nearestStation && (
    <>
      <StationName name={qm.nearestStation} />
      {!qm.stationKnown && <span className="quiet"> (not found in the survey data)</span>}
    </>
  );
  const survey = qm.survey && (
    <>
      {qm.surveyTitle && <div>{qm.surveyTitle}</div>}
      <a href={withQuery(caveUrl(qm.cave), { survey: qm.survey, status: "all" })}>
        <code>{qm.survey}</code>
      </a>
    </>
  );
  const facts: [string, ReactNode][] = [
    ["Nearest station", station],
    [
      "Pushed to",
      qm.outcome === "pushed" && qm.resolutionStation && <StationName name={qm.resolutionStation} />,
    ],
    ["It gave", qm.status === "completed" && qm.outcome === "pushed" && <LeadGain qm={qm} />],
    ["Completion", qm.completion],
    ...whereaboutsFacts(qm),
    ["Survey", survey],
    ["Area", qm.area],
    ["Date", qm.date ?? "Not recorded"],
    ["Team", qm.team.join(", ") || "Not recorded"],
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
