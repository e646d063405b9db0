import type { ReactNode } from "react";
import type { Plan } from "@/lib/model/geometry/geometry";
import type { DepthBands } from "./depth-bands";
import { FACINGS, sidesOf } from "./views";

export function Compass({ view }: { view: string }): ReactNode {
  if (FACINGS.includes(view)) {
    const [left, right] = sidesOf(view);
    return (
      <p className="map-compass">
        {left} ⟷ {right}
      </p>
    );
  }
  return (
    <svg
      className="map-compass"
      role="img"
      aria-label="North is up"
      width="32"
      height="46"
      viewBox="0 0 24 42"
    >
      <path d="M12 17 19 40 12 35 5 40Z" fill="currentColor" />
      <path d="M8 13V3l8 10V3" fill="none" stroke="currentColor" strokeWidth="1.8" />
    </svg>
  );
}

/** Counts from the highest of `entrances`; without any it gives altitudes. */
export function DepthLegend({
  depths,
  entrances,
}: {
  depths: DepthBands;
  entrances: Plan["entrances"];
}): ReactNode {
  const datum = entrances.length > 0 ? Math.max(...entrances.map(({ position }) => position.z)) : null;
  const label = (z: number): string => `${Math.round(datum === null ? z : datum - z)} m`.replace("-", "−");
  return (
    <p className="map-legend">
      <span>{label(depths.top)}</span>
      <span>{datum === null ? "altitude" : "depth"}</span>
      <span>{label(depths.bottom)}</span>
      <span className="map-ramp">
        {depths.bands.map((_lines, band) => (
          <span key={band} style={{ background: `var(--depth-${band})` }} />
        ))}
      </span>
    </p>
  );
}
