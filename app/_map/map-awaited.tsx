import type { ReactNode } from "react";
import { useWords } from "#words";

export function MapAwaited({ offline = false }: { offline?: boolean }): ReactNode {
  const words = useWords();
  return <p className="map-notice">{words.t(offline ? "map.unreachable" : "map.loading")}</p>;
}
