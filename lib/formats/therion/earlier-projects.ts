import { appendTo } from "../../base/append-to";
import { joinNames, lastLevel } from "../../model/survey/names";
import type { Project, TherionSurvey } from "./project";

/** A survey, and the project that gave it. */
export interface Home {
  project: Project;
  survey: TherionSurvey;
}

/** A survey is a copy when this share of its first legs was read before, under the same name. */
const COPIED_SHARE = 1 / 2;

function legKeys({ name, sample }: TherionSurvey): string[] {
  const own = lastLevel(name).toLowerCase();
  return sample.map((leg) => `${own} ${leg}`);
}

/** The levels of `name` below `outer`, or null if it is not within it. */
function below(outer: string, name: string): string | null {
  if (outer === "") return name;
  return name === outer || name.startsWith(`${outer}.`) ? name.slice(outer.length + 1) : null;
}

/** The files and surveys of the projects that were taken so far. */
export class EarlierProjects {
  readonly paths = new Set<string>();
  readonly names = new Set<string>();
  private readonly owners = new Map<string, Project>();
  private readonly byLeg = new Map<string, Home>();
  private readonly byOwnName = new Map<string, Home[]>();

  add(project: Project): void {
    if (project.prefix !== "") this.names.add(project.prefix);
    for (const path of project.parsed.keys()) {
      this.paths.add(path);
      this.owners.set(path, project);
    }
    for (const survey of project.surveys.values()) {
      const home = { project, survey };
      this.names.add(survey.name);
      appendTo(this.byOwnName, lastLevel(survey.name), home);
      for (const key of legKeys(survey)) if (!this.byLeg.has(key)) this.byLeg.set(key, home);
    }
  }

  /** Two projects may each call their outermost survey `main`. */
  sharesNameWith({ surveys }: Project): boolean {
    return [...surveys.keys()].some((name) => name !== "" && this.names.has(name));
  }

  /** The surveys of a project that are copies, by name, each with its original. */
  originalsOf({ surveys }: Project): Map<string, Home> {
    const originals = new Map<string, Home>();
    for (const survey of this.byLeg.size > 0 ? surveys.values() : []) {
      const homes = legKeys(survey).flatMap((key) => this.byLeg.get(key) ?? []);
      if (homes[0] && homes.length >= survey.sample.length * COPIED_SHARE)
        originals.set(survey.name, homes[0]);
    }
    return originals;
  }

  /** The surveys that `project` may mean by `name`, because it inputs the file that gave an earlier project their stations. */
  borrowedAs(project: Project, name: string): Home[] {
    return project.borrowed.flatMap(({ path, scope }) => {
      const [owner, levels] = [this.owners.get(path), below(scope, name)];
      if (!owner || levels === null) return [];
      const outer = owner.scopes.get(path) ?? "";
      const survey = owner.surveys.get(levels === "" ? outer : joinNames(outer, levels));
      return survey?.sources.has(path) ? { project: owner, survey } : [];
    });
  }

  /** The surveys whose names end in these levels. */
  endingIn(levels: string): Home[] {
    const homes = this.byOwnName.get(lastLevel(levels)) ?? [];
    return homes.filter(({ survey }) => `.${survey.name}`.endsWith(`.${levels}`));
  }
}
