import type { Plan, Position } from "./geometry";

const STEPS_PER_METRE = 10;

/** A plan as it travels. Small whole numbers compress well, and rounding before subtracting keeps errors from adding up. */
export interface PackedPlan {
  /** East, north and up in decimetres, each point counted from the one before, even where that ends another line. */
  lines: number[][];
  entrances: Plan["entrances"];
}

export function packLines(lines: readonly (readonly Position[])[]): number[][] {
  const last = { x: 0, y: 0, z: 0 };
  const stepTo = (point: Position, axis: keyof Position): number => {
    const step = Math.round(point[axis] * STEPS_PER_METRE) - last[axis];
    last[axis] += step;
    return step;
  };
  return lines.map((line) =>
    line.flatMap((point) => [stepTo(point, "x"), stepTo(point, "y"), stepTo(point, "z")]),
  );
}

export function unpackLines(lines: readonly (readonly number[])[]): Position[][] {
  let [x, y, z] = [0, 0, 0];
  return lines.map((steps) => {
    const points: Position[] = [];
    for (let at = 0; at < steps.length; at += 3) {
      x += steps[at] ?? 0;
      y += steps[at + 1] ?? 0;
      z += steps[at + 2] ?? 0;
      points.push({ x: x / STEPS_PER_METRE, y: y / STEPS_PER_METRE, z: z / STEPS_PER_METRE });
    }
    return points;
  });
}

export function packPlan({ lines, entrances }: Plan): PackedPlan {
  return { lines: packLines(lines), entrances };
}

export function unpackPlan({ lines, entrances }: PackedPlan): Plan {
  return { lines: unpackLines(lines), entrances };
}
