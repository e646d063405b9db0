import { appendTo } from "../../base/append-to";
import { type Problem, problem } from "../../base/problems/problem";
import type { SourceQm } from "../../model/qm/qm";
import { lastLevel } from "../../model/survey/names";
import { type Continuation, surveyOf } from "./continuations";
import { nameLeads } from "./lead-names";
import { stationIn } from "./names";
import type { Project } from "./project";
import { joinViews, type Views } from "./same-lead";
import { plainText, translationsOf } from "./text";

function attributesOf(views: Views): Record<string, string> {
  const attributes = new Map<string, string>();
  for (const { attributes: own, explored, flags } of views.toReversed()) {
    if (explored !== null) attributes.set("explored", `${Math.round(explored * 10) / 10} m`);
    for (const [flag = "", season = "yes"] of Array.from(flags, (typed) => typed.split(":")))
      if (flag !== "continuation") attributes.set(flag, season);
    for (const [key, value] of own) if (key !== "" && value !== "") attributes.set(key.toLowerCase(), value);
  }
  return Object.fromEntries(attributes);
}

/** Where a file is missing, that is the problem, and not each station in it. */
function stationProblems({ station, known, notes: [note] }: Continuation, project: Project): Problem[] {
  if (!station || known || project.incomplete) return [];
  const message = `station ${station.name} is not in survey ${station.survey || "data"}; check its name and letter case`;
  return [problem("unknown-nearest-station", note, message)];
}

function resolutionOf(lead: Continuation, project: Project): string | null {
  const { outcome, resolutionStation: typed } = lead.notes[0].completed ?? {};
  if (outcome === "dead-end") return lead.station?.full ?? null;
  if (!typed) return null;
  for (let scope = surveyOf(lead); ; scope = scope.slice(0, Math.max(0, scope.lastIndexOf(".")))) {
    const found = project.find(stationIn(scope, typed));
    if (found || scope === "") return found?.full ?? stationIn("", typed).full;
  }
}

function toQm(views: Views, name: string, project: Project): SourceQm {
  const [main] = views;
  const [{ file, line, excerpt, completed, receipts, corrections, isRedescribed }] = main.notes;
  const survey = surveyOf(main);
  const date = project.surveys.get(survey)?.date;
  const attributes = attributesOf(views);
  const code = attributes.code?.trim() ?? "";
  const others = views.flatMap(({ notes, drawn }) => [...notes, ...(drawn?.point.revisedAt ?? [])]).slice(1);
  const qm: SourceQm = {
    format: main.drawn ? "therion-point" : "therion-station",
    cave: "",
    survey,
    name,
    grade: code,
    ownGrade: true,
    status: completed ? "completed" : "open",
    outcome: completed?.outcome ?? null,
    date: date?.iso ?? null,
    nearestStation: main.station?.full ?? "",
    stationKnown: main.known,
    resolutionStation: resolutionOf(main, project),
    description: plainText(main.comment),
    area: "",
    completion: completed?.completion ?? "",
    attributes,
    typed: {
      survey: lastLevel(survey),
      date: date?.typed ?? "",
      nearestStation: main.station?.name ?? "",
      // Scripts take an empty resolution for an open QM.
      resolutionStation:
        completed?.resolutionStation ??
        (completed?.outcome === "dead-end" ? main.station?.name : null) ??
        completed?.outcome ??
        "",
      grade: code,
    },
    file,
    line,
    excerpt,
    problems: stationProblems(main, project),
  };
  // Write-back corrects one language only, and the others would hide the correction.
  const translations = isRedescribed ? undefined : translationsOf(main.comment);
  if (translations) qm.translations = { description: translations };
  if (receipts) qm.receipts = receipts;
  if (corrections) qm.corrections = corrections;
  if (others.length > 0)
    qm.alsoAt = others.map((note) => ({ file: note.file, line: note.line, text: note.text }));
  if (main.drawn)
    qm.drawn = {
      scrap: main.drawn.scrap.name,
      x: main.drawn.point.x,
      y: main.drawn.point.y,
      stationAt: main.drawn.point.stationAt,
    };
  // The Therion Book's way to count a cave that is explored but not surveyed.
  const isExploredCave = main.flags.has("entrance") && main.explored !== null;
  const isMarkedAsLead = code !== "" || main.flags.has("dig");
  if (isExploredCave && !isMarkedAsLead) qm.aside = true;
  return qm;
}

/** The QMs of a project, survey by survey, not yet in caves. Each has the point that draws it, if one does. */
export function qmsOf(project: Project, continuations: Continuation[]): [SourceQm, Continuation["drawn"]][] {
  const bySurvey = new Map<string, Views[]>();
  for (const views of joinViews(continuations)) appendTo(bySurvey, surveyOf(views[0]), views);
  return [...bySurvey.values()].flatMap((leads) => {
    const names = nameLeads(leads.map(([main]) => main));
    return leads.map((views, at): [SourceQm, Continuation["drawn"]] => [
      toQm(views, names[at] ?? "", project),
      views.find(({ drawn }) => drawn)?.drawn,
    ]);
  });
}
