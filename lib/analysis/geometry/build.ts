import { createHash } from "node:crypto";
import { readThreeD } from "../../formats/three-d/read";
import type { Geometry } from "../../model/geometry/geometry";
import { surveyOfStation } from "../../model/survey/names";
import type { Survey } from "../../model/survey/survey";
import { isPassage, type NamedModel } from "./centreline";
import { CloseUps } from "./close-up";
import { inFull, SurveyNames } from "./names";
import { NearbyPassage } from "./nearby";
import { Network } from "./network";
import { passagesOf, stationsOf } from "./passages";
import { planOf } from "./plan";
import { FOUND, type ProcessedSurvey } from "./processed-survey";
import { Routes } from "./routes";
import { Search } from "./search";
import { Stretches } from "./stretches";

/** A network, with what is worked out about it on first use. */
interface Frame {
  network: Network;
  /** Whether it may give the positions of a survey. */
  speaksFor(survey: string): boolean;
  routes?: Routes;
  stretches?: Stretches;
  nearby?: NearbyPassage;
  closeUps?: CloseUps;
}

type OwningModel = NamedModel & Pick<ProcessedSurvey, "own">;

/** Files can share a map when they name the same coordinate system, and no survey is in both. */
function sharingCoordinates(processed: ProcessedSurvey[]): OwningModel[][] {
  const groups: { models: OwningModel[]; system: string | null; surveys: Set<string> }[] = [];
  for (const { bytes, prefix, own } of processed) {
    const model = readThreeD(bytes);
    // Therion writes `+init=epsg:32633` where cavern writes `EPSG:32633`.
    const system = model.coordinateSystem?.toLowerCase().replace(/^\+init=| \+no_defs$/g, "") ?? null;
    const underground = new Set(model.legs.surveys.filter((_, leg) => isPassage(model.legs.flags[leg]!)));
    const held = Array.from(underground, (survey) => inFull(survey, prefix, model.separator));
    let group = groups.find(
      (each) => system !== null && each.system === system && !held.some((survey) => each.surveys.has(survey)),
    );
    if (!group) {
      group = { models: [], system, surveys: new Set() };
      groups.push(group);
    }
    group.models.push({ model, prefix, own });
    for (const survey of held) group.surveys.add(survey);
  }
  return groups.map(({ models }) => models);
}

/** A station is taken from the first frame that has it and speaks for it, so a plan is where most legs are taken from. */
function networksOfPlans(frames: Frame[]): Map<string | null, Network> {
  const plans = new Map<string | null, Network>();
  const most = new Map<string | null, number>();
  const earlier = new Set<string>();
  for (const frame of frames) {
    const { network } = frame;
    const taken = new Set(
      [...new Set(network.surveys)].filter((each) => !earlier.has(each) && frame.speaksFor(each)),
    );
    const legs = new Map<string | null, number>();
    network.caves.forEach((cave, leg) => {
      const count = Number(taken.has(network.surveys[leg]!));
      legs.set(cave, (legs.get(cave) ?? 0) + count).set(null, (legs.get(null) ?? 0) + count);
    });
    for (const [cave, count] of legs) {
      if (count <= (most.get(cave) ?? -1)) continue;
      most.set(cave, count);
      plans.set(cave, network);
    }
    for (const survey of taken) earlier.add(survey);
  }
  return plans;
}

/** Fresh results before those that were found, and then the largest. */
function bestFirst(models: ProcessedSurvey[]): ProcessedSurvey[] {
  const age = ({ source }: ProcessedSurvey): number => Number(source === FOUND);
  return models.toSorted(
    (a, b) => age(a) - age(b) || b.bytes.length - a.bytes.length || (a.top < b.top ? -1 : 1),
  );
}

function framesOf(models: ProcessedSurvey[], names: SurveyNames): Frame[] {
  const ownedBy = (owners: Pick<ProcessedSurvey, "own">[]): Set<string> =>
    new Set(owners.flatMap(({ own }) => own ?? []));
  const owned = ownedBy(models);
  return sharingCoordinates(bestFirst(models).filter(({ bytes }) => bytes.length > 0)).map((group) => {
    const own = ownedBy(group);
    return {
      network: new Network(group, names),
      speaksFor: (survey) => own.has(survey.toLowerCase()) || !owned.has(survey.toLowerCase()),
    };
  });
}

export function versionOf(models: ProcessedSurvey[], surveys: Pick<Survey, "name" | "cave">[]): string {
  const hash = createHash("sha256");
  for (const { prefix, bytes, own = [] } of bestFirst(models))
    hash.update(`${prefix}\n${own.join(" ")}\n${bytes.length}\n`).update(bytes);
  hash.update(JSON.stringify(surveys.map(({ name, cave }) => `${name}\n${cave}`).sort()));
  return hash.digest("hex").slice(0, 20);
}

/** The order of `models` and `surveys` makes no difference. */
export function buildGeometry(models: ProcessedSurvey[], surveys: Pick<Survey, "name" | "cave">[]): Geometry {
  const frames = framesOf(models, new SurveyNames(surveys));
  const plans = networksOfPlans(frames);

  const locate = (station: string): { frame: Frame; network: Network; point: number } | null => {
    for (const frame of frames) {
      if (!frame.speaksFor(surveyOfStation(station))) continue;
      const point = frame.network.pointOf(station);
      if (point !== undefined) return { frame, network: frame.network, point };
    }
    return null;
  };
  const routesOf = (frame: Frame): Routes => (frame.routes ??= new Routes(frame.network));
  const nearbyOf = (frame: Frame): NearbyPassage => (frame.nearby ??= new NearbyPassage(frame.network));

  return {
    version: versionOf(models, surveys),
    whereabouts(station) {
      const found = locate(station);
      if (!found) return { position: null, depth: null, route: null, nearby: null };
      const { frame, network, point } = found;
      const survey = surveyOfStation(station);
      const { route = null, depth = null } = routesOf(frame).to(point, survey) ?? {};
      const nearby = network.endsAt.size(point) > 0 ? nearbyOf(frame).of(point, survey) : null;
      return { position: network.position(point), depth, route, nearby };
    },
    wayTo(station) {
      const found = locate(station);
      return found && routesOf(found.frame).wayTo(found.point, surveyOfStation(station));
    },
    passageOf(survey) {
      for (const frame of frames) {
        const passage =
          frame.speaksFor(survey) && (frame.stretches ??= new Stretches(frame.network)).of(survey);
        if (passage) return passage;
      }
      return null;
    },
    distancesFrom(station, most) {
      const found = locate(station);
      if (!found) return null;
      const search = new Search(found.network).from([found.point]);
      return (other) => {
        const point = found.network.pointOf(other);
        const distance = point === undefined ? Infinity : search.distanceTo(point, most);
        return distance === Infinity ? null : distance;
      };
    },
    closeUp(station, highlight) {
      const found = locate(station);
      if (!found) return null;
      return (found.frame.closeUps ??= new CloseUps(found.network)).of(found.point, station, highlight);
    },
    plan(cave) {
      const network = plans.get(cave);
      return network ? planOf(network, cave) : null;
    },
    passages: (cave) => (plans.has(cave) ? passagesOf(plans.get(cave)!, cave) : []),
    stations: (cave) => (plans.has(cave) ? stationsOf(plans.get(cave)!, cave) : []),
    isOnPlan: (station, cave) => plans.has(cave) && locate(station)?.network === plans.get(cave),
    coordinateSystem: (station) => locate(station)?.network.coordinateSystem ?? null,
  };
}
