import { lazy, Suspense, type ComponentType, type ReactNode } from "react";
import { useWords } from "#words";
import { MapAwaited } from "./map-awaited";

function NotLoaded(): ReactNode {
  const words = useWords();
  return <p className="map-notice">{words.t("map.notLoaded")}</p>;
}

/** Only for the browser: Leaflet needs a window as soon as it is imported. */
export function lazyMap<Props extends object>(
  load: () => Promise<ComponentType<Props>>,
): ComponentType<Props> {
  // A script that fails to arrive must not take the list with it.
  const Loaded = lazy<ComponentType<Props>>(async () => ({ default: await load().catch(() => NotLoaded) }));
  return function LazyMap(props: Props): ReactNode {
    return (
      <Suspense fallback={<MapAwaited />}>
        <Loaded {...props} />
      </Suspense>
    );
  };
}

export const LazyMap = lazyMap(async () => (await import("./cave-map")).CaveMap);
