export const LEG = { surface: 0x01, duplicate: 0x02, splay: 0x04 } as const;

export const STATION = {
  surface: 0x01,
  underground: 0x02,
  entrance: 0x04,
  exported: 0x08,
  fixed: 0x10,
  anonymous: 0x20,
  wall: 0x40,
} as const;

/** A size of a cross-section that was not measured. */
export const NO_SIZE = -1;

/** What a Survex `.3d` file holds. Coordinates are whole centimetres east, north and up. */
export interface ThreeD {
  version: number;
  title: string;
  coordinateSystem: string | null;
  /** What stands between the levels of a name. */
  separator: string;
  /** An extended elevation is the cave unrolled, so its coordinates are no positions. */
  extended: boolean;
  /** Three coordinates for each station. An anonymous one has an empty name. */
  stations: { names: string[]; flags: number[]; coordinates: number[] };
  /** Six coordinates for each leg. The file does not say which stations a leg joins. */
  legs: { surveys: string[]; flags: number[]; coordinates: number[] };
  /** Cross-sections, in their order along each passage. Four sizes for each: left, right, up and down, or `NO_SIZE`. */
  sections: { stations: string[]; sizes: number[]; endsPassage: boolean[] };
}
