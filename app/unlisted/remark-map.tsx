import { useMemo, type ReactNode } from "react";
import { unpackLines, unpackPlan, type PackedPlan } from "@/lib/model/geometry/plan-codec";
import type { PossibleLead } from "@/lib/store/queries/unlisted";
import { useWords } from "#words";
import { MapAwaited } from "../_map/map-awaited";
import { MapCanvas } from "../_map/map-canvas";
import type { MapLead, StationWay } from "../_map/map-data";
import { withQuery } from "../_site/urls";
import { useJson } from "../_site/use-json";

const NONE: never[] = [];

/** The plan of a possible lead's cave, with the way to its station. Its `key` must change with the cave. */
export function RemarkMap({ lead, version }: { lead: PossibleLead; version: string }): ReactNode {
  const words = useWords();
  const { id, cave, survey, name, grade, sentence, station } = lead;
  const of = { of: cave, v: version };
  const packed = useJson<PackedPlan>(withQuery("/api/map/plan", of));
  const fetched = useJson<StationWay>(station && withQuery("/api/map/way", { ...of, station }));
  const way = fetched.body?.station === station ? fetched.body : null;
  const plan = useMemo(() => packed.body && unpackPlan(packed.body), [packed.body]);
  const route = useMemo(() => way && unpackLines(way.lines).flat(), [way]);
  const chosen = useMemo((): MapLead | undefined => {
    if (!way) return undefined;
    const place = { nearestStation: way.station, position: way.position, index: 0 };
    return {
      id,
      cave,
      survey,
      name,
      grade: grade || "?",
      description: sentence,
      status: "open",
      latestEvent: null,
      ...place,
    };
  }, [way, id, cave, survey, name, grade, sentence]);

  if (packed.failure === "refused") return <p className="map-notice">{words.t("unlisted.noMap")}</p>;
  if (!plan) return <MapAwaited offline={packed.failure === "unreachable"} />;
  const isUnplaced = !station || fetched.failure === "refused";
  return (
    <>
      <MapCanvas
        {...{ plan, chosen, route }}
        planQuery={of}
        view=""
        leads={NONE}
        picked={NONE}
        onTap={() => {}}
      />
      {isUnplaced && (
        <p className="lead-card quiet">
          {station ? words.t("unlisted.notOnMap") : words.t("unlisted.namesNoStation")}
        </p>
      )}
    </>
  );
}
