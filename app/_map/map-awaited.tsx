import type { ReactNode } from "react";

export function MapAwaited({ offline = false }: { offline?: boolean }): ReactNode {
  return (
    <p className="map-notice">{offline ? "The server does not answer. Trying again…" : "Loading the map…"}</p>
  );
}
