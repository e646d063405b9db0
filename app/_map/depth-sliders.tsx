import type { ReactNode } from "react";
import { type DepthKey, type DepthRange, readingText, withEnd } from "./depth-range";

interface Props {
  depthKey: DepthKey;
  range: DepthRange;
  onChange: (range: DepthRange | null) => void;
}

/** A track for each end: two thumbs on one track cannot be told apart by a finger once they meet. */
export function DepthSliders({ depthKey, range, onChange }: Props): ReactNode {
  const { term, step, whole } = depthKey;
  return (
    <div className="depth-sliders" role="group" aria-label={`Range of ${term}`}>
      {([0, 1] as const).map((end) => (
        <label key={end}>
          <span>
            {end === 0 ? "From" : "To"} {term} <b aria-hidden>{readingText(range[end])}</b>
          </span>
          <input
            type="range"
            min={whole[0]}
            max={whole[1]}
            step={step}
            value={range[end]}
            aria-valuetext={readingText(range[end])}
            onChange={({ target }) => onChange(withEnd(range, end, target.valueAsNumber, depthKey))}
          />
        </label>
      ))}
      <button className="button plain" onClick={() => onChange(null)}>
        All levels
      </button>
    </div>
  );
}
