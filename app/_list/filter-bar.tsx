import { useId, useState, type ReactNode } from "react";
import { useWords } from "#words";
import type { Code } from "@/lib/base/words/phrase";
import type { Words } from "@/lib/base/words/words";
import { compareGrades, gradeKey } from "@/lib/model/qm/grades";
import { GradeBadge } from "../_qm/grade-badge";
import type { Query } from "../_site/urls";
import { KindChips } from "./kind-chips";
import type { Choice, ListView } from "./list-view";
import { PlaceFilters } from "./place-filters";
import { TextFilter } from "./text-filter";
import type { ChangeQuery } from "./use-list-query";

/** The values of a parameter, each with its name. */
type Named = [value: string, name: Code][];

const STATUSES: Named = [
  ["completed", "status.completed"],
  ["removed", "status.removed"],
  ["all", "list.all"],
];

const SORTS: Named = [
  ["-date", "list.sort.newest"],
  ["date", "list.sort.oldest"],
  ["survey", "list.column.survey"],
  ["nearestStation", "list.column.nearestStation"],
  ["description", "list.column.description"],
];

const PLACE_SORTS: Named = [
  ["distance", "list.sort.nearest"],
  ["-distance", "list.sort.furthest"],
  ["-depth", "list.sort.deepest"],
  ["depth", "list.sort.shallowest"],
  ["gap", "list.sort.smallestGap"],
];

function choicesOf(named: Named, words: Words): Choice[] {
  return named.map(([value, name]) => ({ value, label: words.t(name) }));
}

interface Props {
  view: ListView;
  query: Query;
  change: ChangeQuery;
}

interface SelectProps {
  label: string;
  /** What no value means. */
  unset: string;
  choices: Choice[];
  value?: string;
  onChange: (value: string) => void;
}

function Select({ label, unset, choices, value = "", onChange }: SelectProps): ReactNode {
  const id = useId();
  const offered = [{ value: "", label: unset }, ...choices];
  // The address may hold a value that nothing matches, and the control must still show it.
  if (!offered.some((choice) => choice.value === value)) offered.push({ value, label: value });
  return (
    <div className="field">
      <label htmlFor={id}>{label}</label>
      <select id={id} value={value} onChange={(event) => onChange(event.target.value)}>
        {offered.map((choice) => (
          <option key={choice.value} value={choice.value}>
            {choice.label}
          </option>
        ))}
      </select>
    </div>
  );
}

function GradeChips({ view, query, change }: Props): ReactNode {
  const words = useWords();
  const chosen = query.grade ? query.grade.split(",") : [];
  const counts = new Map(view.grades.map(({ value, count }) => [value, count]));
  const spellings = new Map([...chosen, ...counts.keys()].map((grade) => [gradeKey(grade), grade]));
  const grades = [...spellings.values()].sort(compareGrades);
  function toggle(grade: string): void {
    const next = grades.map(gradeKey).filter((key) => chosen.includes(key) !== (key === gradeKey(grade)));
    change({ grade: next.join(",") });
  }
  return (
    <div className="chips" role="group" aria-label={words.t("list.grades")}>
      {grades.map((grade) => (
        <button
          key={grade}
          className="chip"
          aria-pressed={chosen.includes(gradeKey(grade))}
          onClick={() => toggle(grade)}
        >
          <GradeBadge grade={grade} /> {words.number(counts.get(grade) ?? 0)}
        </button>
      ))}
    </div>
  );
}

export function FilterBar({ view, query, change }: Props): ReactNode {
  const words = useWords();
  const moreId = useId();
  const limits = [query.minDepth, query.maxDepth, query.maxDistance, query.maxGap, query.near];
  const inUse = [query.kind, query.cave, query.status, query.survey, query.year, ...limits].filter(
    Boolean,
  ).length;
  const [expanded, setExpanded] = useState(view.nearError !== null);
  const bound = (name: string): Pick<SelectProps, "value" | "onChange"> => ({
    value: query[name],
    onChange: (value) => change({ [name]: value }),
  });
  return (
    <div className="filters" role="search">
      <div className="filter-search">
        <TextFilter
          aria-label={words.t("list.search")}
          placeholder={words.t("list.search")}
          value={query.q ?? ""}
          onChange={(q) => change({ q }, "replace")}
        />
        <button
          className="button"
          aria-expanded={expanded}
          aria-controls={moreId}
          onClick={() => setExpanded(!expanded)}
        >
          {words.t("list.filters")}
          {inUse > 0 && ` (${inUse})`}
        </button>
      </div>
      <GradeChips view={view} query={query} change={change} />
      <div id={moreId} className="filter-more" data-expanded={expanded}>
        <KindChips facets={view.kinds} {...bound("kind")} />
        <Select
          label={words.t("list.column.status")}
          unset={words.t("status.open")}
          choices={choicesOf(STATUSES, words)}
          {...bound("status")}
          value={query.status === "open" ? "" : query.status}
        />
        {view.caves && (
          <Select
            label={words.t("list.column.cave")}
            unset={words.t("list.allCaves")}
            choices={view.caves}
            value={query.cave}
            onChange={(cave) => change({ cave, survey: "" })}
          />
        )}
        {view.caves && !query.cave ? (
          <label className="field">
            <span>{words.t("list.column.survey")}</span>
            <TextFilter
              placeholder={words.t("list.surveyName")}
              value={query.survey ?? ""}
              onChange={(survey) => change({ survey }, "replace")}
            />
          </label>
        ) : (
          <Select
            label={words.t("list.column.survey")}
            unset={words.t("list.allSurveys")}
            choices={view.surveys}
            {...bound("survey")}
          />
        )}
        <Select
          label={words.t("list.year")}
          unset={words.t("list.allYears")}
          choices={view.years}
          {...bound("year")}
        />
        <Select
          label={words.t("list.sort.by")}
          unset={words.t("list.sort.best")}
          choices={choicesOf(view.hasGeometry ? [...SORTS, ...PLACE_SORTS] : SORTS, words)}
          {...bound("sort")}
        />
        {(view.hasGeometry || limits.some(Boolean)) && (
          <PlaceFilters view={view} query={query} change={change} />
        )}
      </div>
      {view.nearError && (
        <p className="callout error near-error" role="alert">
          {view.nearError}
        </p>
      )}
    </div>
  );
}
