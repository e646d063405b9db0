import { useMemo, useState, type ReactNode } from "react";
import { useWords } from "#words";
import { unpackLines, unpackPlan, type PackedPlan } from "@/lib/model/geometry/plan-codec";
import type { Selection } from "../_list/use-selection";
import { withQuery, type Query } from "../_site/urls";
import { useJson } from "../_site/use-json";
import { LeadCard } from "./lead-card";
import { MapAwaited } from "./map-awaited";
import { MapCanvas } from "./map-canvas";
import type { LeadWay, MapLead, MapLeads, MapSource } from "./map-data";
import { FACINGS, isFacing } from "./views";

export interface CaveMapProps {
  source: MapSource;
  /** The filters and the sort of the list. */
  query: Query;
  selection: Selection;
}

const NO_LEADS: MapLeads = { total: 0, leads: [] };

function ViewChoice({ view, onChange }: { view: string; onChange: (view: string) => void }): ReactNode {
  const words = useWords();
  return (
    <div className="map-views">
      <div className="switch" role="group" aria-label={words.t("map.view")}>
        <button aria-pressed={!view} onClick={() => onChange("")}>
          {words.t("map.plan")}
        </button>
        <button aria-pressed={!!view} onClick={() => onChange(view || "north")}>
          {words.t("map.elevation")}
        </button>
      </div>
      {view && (
        <select
          aria-label={words.t("map.facing")}
          value={view}
          onChange={({ target }) => onChange(target.value)}
        >
          {FACINGS.map((facing) => (
            <option key={facing} value={facing}>
              {words.t(`map.facing.${facing}`)}
            </option>
          ))}
        </select>
      )}
    </div>
  );
}

function leadsAt({ position: { x, y, z } }: MapLead, leads: MapLead[]): MapLead[] {
  return leads.filter(({ position }) => position.x === x && position.y === y && position.z === z);
}

export function CaveMap({ source, query, selection }: CaveMapProps): ReactNode {
  const words = useWords();
  const of = source.cave ?? "";
  const v = source.version;
  const packed = useJson<PackedPlan>(withQuery("/api/map/plan", { of, v }));
  const listed = useJson<MapLeads>(
    withQuery("/api/map/leads", { ...query, of, language: words.language, v: `${v} ${source.revision}` }),
  );
  // The list says why a filter is refused.
  const { leads, total } = listed.body ?? NO_LEADS;
  const chosen = leads.find(({ id }) => id === selection.lead);
  const fetchedWay = useJson<LeadWay>(
    chosen ? withQuery(`/api/map/leads/${encodeURIComponent(chosen.id)}`, { v }) : null,
  );
  const way = chosen && fetchedWay.body?.id === chosen.id ? fetchedWay.body : null;
  const plan = useMemo(() => packed.body && unpackPlan(packed.body), [packed.body]);
  const route = useMemo(() => way && unpackLines(way.lines).flat(), [way]);
  const [tapped, setTapped] = useState<ReadonlySet<string>>(new Set());

  if (packed.failure === "refused")
    return (
      <p className="no-map quiet">
        <strong>{words.t("map.none")}</strong> {words.t("map.noPassage")}
      </p>
    );
  const offline = [packed, listed, fetchedWay].some(({ failure }) => failure === "unreachable");
  if (!plan || !(listed.body ?? listed.failure)) return <MapAwaited offline={offline} />;

  const view = isFacing(selection.view) ? selection.view : "";
  const unplaced = total - leads.length;
  return (
    <>
      <div className="map-bar">
        <ViewChoice view={view} onChange={selection.setView} />
        {offline && <p role="alert">{words.t("map.noAnswer")}</p>}
        {!offline && unplaced > 0 && <p>{words.t("map.unplaced", { count: unplaced })}</p>}
      </div>
      <MapCanvas
        plan={plan}
        planQuery={{ of, v }}
        view={view}
        leads={leads}
        picked={selection.picked}
        chosen={chosen}
        route={route}
        onTap={(members) => {
          const ids = members.map(({ id }) => id);
          setTapped(new Set(ids));
          // Each further tap on a pin gives the next of its leads.
          selection.choose(members[(ids.indexOf(selection.lead) + 1) % ids.length] ?? null);
        }}
      />
      {chosen && (
        <LeadCard
          lead={chosen}
          here={tapped.has(chosen.id) ? leads.filter(({ id }) => tapped.has(id)) : leadsAt(chosen, leads)}
          whereabouts={way?.whereabouts ?? null}
          isPicked={selection.picked.includes(chosen.id)}
          onPick={() => selection.togglePick(chosen.id)}
          onChoose={selection.choose}
        />
      )}
      {!chosen && selection.lead && <p className="lead-card quiet">{words.t("map.chosenGone")}</p>}
    </>
  );
}
