import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import type { CaveMapProps } from "./cave-map";

function NotLoaded(): ReactNode {
  return <p className="map-notice">The map did not load. Reload the page to try again.</p>;
}

// A script that fails to arrive must not take the list with it.
const CaveMap = lazy<ComponentType<CaveMapProps>>(() =>
  import("./cave-map").then(
    (module) => ({ default: module.CaveMap }),
    () => ({ default: NotLoaded }),
  ),
);

/** Only for the browser: Leaflet needs a window as soon as it is imported. */
export function LazyMap(props: CaveMapProps): ReactNode {
  return (
    <Suspense fallback={<p className="map-notice">Loading the map…</p>}>
      <CaveMap {...props} />
    </Suspense>
  );
}
