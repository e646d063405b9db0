import { useId, useState, type ReactNode } from "react";
import { compareGrades, gradeKey } from "@/lib/model/qm/grades";
import { GradeBadge } from "../_qm/grade-badge";
import type { Query } from "../_site/urls";
import { KindChips } from "./kind-chips";
import type { Choice, ListView } from "./list-view";
import { PlaceFilters } from "./place-filters";
import { TextFilter } from "./text-filter";
import type { ChangeQuery } from "./use-list-query";

const STATUSES = [
  { value: "completed", label: "Completed" },
  { value: "removed", label: "Removed" },
  { value: "all", label: "All" },
];

const SORTS = [
  { value: "-date", label: "Newest first" },
  { value: "date", label: "Oldest first" },
  { value: "survey", label: "Survey" },
  { value: "nearestStation", label: "Station" },
  { value: "description", label: "Description" },
];

const PLACE_SORTS = [
  { value: "distance", label: "Nearest" },
  { value: "-distance", label: "Furthest in" },
  { value: "-depth", label: "Deepest" },
  { value: "depth", label: "Shallowest" },
  { value: "gap", label: "Smallest gap" },
];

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
  const chosen = query.grade ? query.grade.split(",") : [];
  const counts = new Map(view.grades.map(({ value, count }) => [value, count]));
  const spellings = new Map([...chosen, ...counts.keys()].map((grade) => [gradeKey(grade), grade]));
  const grades = [...spellings.values()].sort(compareGrades);
  function toggle(grade: string): void {
    const next = grades.map(gradeKey).filter((key) => chosen.includes(key) !== (key === gradeKey(grade)));
    change({ grade: next.join(",") });
  }
  return (
    <div className="chips" role="group" aria-label="Grades">
      {grades.map((grade) => (
        <button
          key={grade}
          className="chip"
          aria-pressed={chosen.includes(gradeKey(grade))}
          onClick={() => toggle(grade)}
        >
          <GradeBadge grade={grade} /> {counts.get(grade) ?? 0}
        </button>
      ))}
    </div>
  );
}

export function FilterBar({ view, query, change }: Props): ReactNode {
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
          aria-label="Search"
          placeholder="Search"
          value={query.q ?? ""}
          onChange={(q) => change({ q }, "replace")}
        />
        <button
          className="button"
          aria-expanded={expanded}
          aria-controls={moreId}
          onClick={() => setExpanded(!expanded)}
        >
          Filters{inUse > 0 && ` (${inUse})`}
        </button>
      </div>
      <GradeChips view={view} query={query} change={change} />
      <div id={moreId} className="filter-more" data-expanded={expanded}>
        <KindChips facets={view.kinds} {...bound("kind")} />
        <Select
          label="Status"
          unset="Open"
          choices={STATUSES}
          {...bound("status")}
          value={query.status === "open" ? "" : query.status}
        />
        {view.caves && (
          <Select
            label="Cave"
            unset="All caves"
            choices={view.caves}
            value={query.cave}
            onChange={(cave) => change({ cave, survey: "" })}
          />
        )}
        {view.caves && !query.cave ? (
          <label className="field">
            <span>Survey</span>
            <TextFilter
              placeholder="Survey name"
              value={query.survey ?? ""}
              onChange={(survey) => change({ survey }, "replace")}
            />
          </label>
        ) : (
          <Select label="Survey" unset="All surveys" choices={view.surveys} {...bound("survey")} />
        )}
        <Select label="Year" unset="All years" choices={view.years} {...bound("year")} />
        <Select
          label="Sort by"
          unset="Best first"
          choices={view.hasGeometry ? [...SORTS, ...PLACE_SORTS] : SORTS}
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
