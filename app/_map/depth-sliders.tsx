import type { ReactNode } from "react";
import { useWords } from "#words";
import { type DepthKey, type DepthRange, readingText, withEnd } from "./depth-range";

interface Props {
  depthKey: DepthKey;
  range: DepthRange;
  onChange: (range: DepthRange | null) => void;
}

/** A track for each end: two thumbs on one track cannot be told apart by a finger once they meet. */
export function DepthSliders({ depthKey, range, onChange }: Props): ReactNode {
  const words = useWords();
  const { term, step, whole } = depthKey;
  return (
    <div className="depth-sliders" role="group" aria-label={words.t("map.rangeOf", { term })}>
      {([0, 1] as const).map((end) => (
        <label key={end}>
          <span>
            {words.t(end === 0 ? "map.rangeFrom" : "map.rangeTo", { term })}{" "}
            <b aria-hidden>{readingText(range[end], words)}</b>
          </span>
          <input
            type="range"
            min={whole[0]}
            max={whole[1]}
            step={step}
            value={range[end]}
            aria-valuetext={readingText(range[end], words)}
            onChange={({ target }) => onChange(withEnd(range, end, target.valueAsNumber, depthKey))}
          />
        </label>
      ))}
      <button className="button plain" onClick={() => onChange(null)}>
        {words.t("map.allLevels")}
      </button>
    </div>
  );
}
