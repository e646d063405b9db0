import { useSyncExternalStore } from "react";

/** As in map.css. */
const SIDE_BY_SIDE = "(min-width: 62rem)";

function onResize(changed: () => void): () => void {
  const media = matchMedia(SIDE_BY_SIDE);
  media.addEventListener("change", changed);
  return () => media.removeEventListener("change", changed);
}

/** Whether a map has room beside its list. Null on the server, which draws no map. */
export function useLayout(): "side-by-side" | "narrow" | null {
  return useSyncExternalStore(
    onResize,
    () => (matchMedia(SIDE_BY_SIDE).matches ? "side-by-side" : "narrow"),
    () => null,
  );
}
