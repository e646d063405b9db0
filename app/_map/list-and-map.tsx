import { useEffect, useRef, type ReactNode } from "react";
import { useWords } from "#words";
import type { CaveMapProps } from "./cave-map";
import { LazyMap } from "./lazy-map";
import { useLayout } from "./use-layout";

/** The pixels above a map that fills the screen. */
const TOP_ROOM = 60;

interface Props extends CaveMapProps {
  /** The filters, which stay in sight with either. */
  head: ReactNode;
  children: ReactNode;
}

/** Side by side where there is room, and otherwise one at a time. A map out of sight is not fetched. */
export function ListAndMap({ head, children, ...map }: Props): ReactNode {
  const words = useWords();
  const { selection, source } = map;
  const show = selection.show === "map" || selection.show === "list" ? selection.show : source.opensOn;
  const layout = useLayout();
  const mapInSight = layout === "side-by-side" || (layout === "narrow" && show === "map");
  const both = useRef<HTMLDivElement>(null);
  const pane = useRef<HTMLElement>(null);
  const asked = selection.show;
  useEffect(() => {
    if (asked === "map") pane.current?.scrollIntoView();
    if (asked === "list")
      both.current?.querySelector("tr[aria-current]")?.scrollIntoView({ block: "center" });
  }, [asked]);
  const { lead } = selection;
  useEffect(() => {
    // The card of a chosen lead is at the foot of the map, which may still be below the fold.
    if (lead && pane.current && pane.current.getBoundingClientRect().top > TOP_ROOM)
      pane.current.scrollIntoView();
  }, [lead]);

  return (
    <div ref={both} className="list-and-map" data-show={show} data-opens-on={source.opensOn}>
      <div className="list-head">{head}</div>
      <div className="switch" role="group" aria-label={words.t("map.show")}>
        <button aria-pressed={show === "list"} onClick={() => selection.setShow("list")}>
          {words.t("map.list")}
        </button>
        <button aria-pressed={show === "map"} onClick={() => selection.setShow("map")}>
          {words.t("site.map")}
        </button>
      </div>
      <section ref={pane} className="map-pane" aria-label={words.t("site.map")}>
        {mapInSight && <LazyMap {...map} />}
      </section>
      <div className="list-pane">{children}</div>
    </div>
  );
}
