import type { Network } from "./network";

/** A pitch is a run of legs that are this steep, in degrees, and this high together, in metres. */
const PITCH = { steepness: 60, height: 4 };

export interface Pitch {
  /** Points of the network. */
  top: number;
  bottom: number;
  height: number;
}

export function heightOf(network: Network, leg: number): number {
  const [from, to] = network.endsOf(leg);
  return Math.abs(to.z - from.z);
}

function isSteep(network: Network, leg: number): boolean {
  return heightOf(network, leg) > network.lengths[leg]! * Math.sin((PITCH.steepness * Math.PI) / 180);
}

/** The whole of each pitch that one of `legs` is part of. */
export function pitchesAmong(network: Network, legs: readonly number[]): Pitch[] {
  const { ends, endsAt } = network;
  const seen = new Set<number>();
  return legs.flatMap((leg) => {
    if (seen.has(ends[leg * 2]!) || !isSteep(network, leg)) return [];
    const run = new Set([ends[leg * 2]!]);
    for (const point of run) {
      seen.add(point);
      for (const end of endsAt.of(point)) if (isSteep(network, end >> 1)) run.add(ends[end ^ 1]!);
    }
    const upward = [...run].sort((a, b) => network.position(a).z - network.position(b).z);
    const [bottom, top] = [upward[0]!, upward.at(-1)!];
    const height = network.position(top).z - network.position(bottom).z;
    return height >= PITCH.height ? [{ top, bottom, height }] : [];
  });
}
