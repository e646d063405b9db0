import type { ReactNode } from "react";
import { useWords } from "#words";
import type { DepthBands } from "./depth-bands";
import { type DepthKey, type Levels, readingText } from "./depth-range";
import { isFacing, sidesOf } from "./views";

export function Compass({ view }: { view: string }): ReactNode {
  const words = useWords();
  if (isFacing(view)) {
    const [left, right] = sidesOf(view, words);
    return (
      <p className="map-compass" data-over-map>
        {left} ⟷ {right}
      </p>
    );
  }
  return (
    <svg
      className="map-compass"
      data-over-map
      role="img"
      aria-label={words.t("map.northUp")}
      width="32"
      height="46"
      viewBox="0 0 24 42"
    >
      <path d="M12 17 19 40 12 35 5 40Z" fill="currentColor" />
      <path d="M8 13V3l8 10V3" fill="none" stroke="currentColor" strokeWidth="1.8" />
    </svg>
  );
}

interface LegendProps {
  depths: DepthBands;
  depthKey: DepthKey;
  levels: Levels | null;
  isOpen: boolean;
  onToggle: () => void;
}

/** The key to the colours, which also opens the sliders of the depth range and shows what they fade. */
export function DepthLegend({ depths, depthKey, levels, isOpen, onToggle }: LegendProps): ReactNode {
  const words = useWords();
  const { top, bottom, bands } = depths;
  const share = (height: number): string => `${(100 * Math.max(0, height)) / (top - bottom || 1)}%`;
  return (
    <button className="map-legend" data-over-map aria-expanded={isOpen} onClick={onToggle}>
      <span>{readingText(depthKey.convert(top), words)}</span>{" "}
      <b>{words.t("map.range", { term: depthKey.term })}</b>{" "}
      <span>{readingText(depthKey.convert(bottom), words)}</span>
      <span className="map-ramp">
        {bands.map((_lines, band) => (
          <span key={band} style={{ background: `var(--depth-${band})` }} />
        ))}
        {levels && <i style={{ left: 0, width: share(top - levels.top) }} />}
        {levels && <i style={{ right: 0, width: share(levels.bottom - bottom) }} />}
      </span>
    </button>
  );
}
