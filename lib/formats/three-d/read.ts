import { Cursor, ThreeDError } from "./cursor";
import { Label } from "./label";
import type { ThreeD } from "./model";

const FILE_ID = "Survex 3D Image File";
const MOVE = 0x0f;
const SECTION = { first: 0x30, last: 0x33, endsPassage: 0x01, longSizes: 0x02 };
const POINT_BYTES = 12;
const LOOP_ERROR_BYTES = 20;

type Header = Omit<ThreeD, "stations" | "legs" | "sections">;

function readHeader(cursor: Cursor): Header {
  const start = cursor.bytes.toString("latin1", 0, FILE_ID.length);
  if (!FILE_ID.startsWith(start)) throw new ThreeDError("it is not a Survex .3d file");
  cursor.skip(FILE_ID.length);
  const ending = cursor.line();
  const typed = cursor.line();
  const version = Number(/^[Bb]?v(\d{1,3}(?:\.\d\d)?)\r?$/.exec(typed)?.[1]);
  if (Number.isNaN(version)) throw cursor.damaged("it names no format version");
  if (version < 3 || version > 8 || !Number.isInteger(version))
    throw new ThreeDError(`it has format version ${version}, and only versions 3 to 8 are read`);
  if (ending !== "") throw cursor.damaged("its line endings were converted, as if it were text");

  const [title = "", coordinateSystem, separator] = cursor.line().split("\0", 3);
  cursor.line(); // When it was written.
  return {
    version,
    title,
    coordinateSystem: coordinateSystem || null,
    separator: separator || ".",
    extended: version === 8 ? (cursor.byte() & 0x80) !== 0 : title.endsWith(" (extended)"),
  };
}

/** The items that hold only dates or loop errors, with the bytes that follow each code. */
function idleItems(version: number): Record<number, number> {
  if (version === 8) return { 0x10: 0, 0x11: 2, 0x12: 3, 0x13: 4, 0x1f: 20 };
  if (version === 7) return { 0x20: 2, 0x21: 3, 0x22: 20, 0x23: 4, 0x24: 0 };
  return { 0x20: 4, 0x21: 8, 0x22: 20 };
}

const DAY_MS = 86_400_000;
const START_OF_1900 = Date.UTC(1900, 0, 1);

/** The time in an item that dates the legs after it, whose bytes start at `at`. A range gives its first day. */
function timeIn(bytes: Buffer, at: number, size: number, version: number): number | null {
  if (size === 0) return null;
  if (version >= 7) return START_OF_1900 + bytes.readUInt16LE(at) * DAY_MS;
  return bytes.readUInt32LE(at) * 1000 || null;
}

class Items {
  readonly stations: ThreeD["stations"] = { names: [], flags: [], coordinates: [] };
  readonly legs: ThreeD["legs"] = { surveys: [], flags: [], coordinates: [] };
  readonly sections: ThreeD["sections"] = { stations: [], sizes: [], endsPassage: [] };
  /** One for each leg. */
  readonly times: (number | null)[] = [];
  private time: number | null = null;
  private readonly label: Label;
  private readonly idle: Record<number, number>;
  private here: [number, number, number] | null = null;

  constructor(
    private readonly cursor: Cursor,
    private readonly version: number,
    private readonly keep: boolean,
  ) {
    this.label = new Label(cursor);
    this.idle = idleItems(version);
    if (version === 8) this.readVersion8();
    else this.readOlder();
  }

  private readVersion8(): void {
    const { cursor, label } = this;
    // Codes up to 4 set the style of the legs. Setting the normal style while it is in force ends the file.
    for (let style = -1, code; (code = cursor.byte()) !== 0 || style !== 0;) {
      const isLeg = code >= 0x40 && code < 0x80;
      if (code >= 0x30 && !(isLeg && code & 0x20)) label.readChange();
      if (code <= 4) style = code;
      else if (code >= 0x80) this.station(code & 0x7f);
      else if (isLeg) this.leg(code & 0x1f);
      else this.other(code);
    }
  }

  private readOlder(): void {
    const { cursor, label } = this;
    for (let code; (code = cursor.byte()) !== 0 || label.length > 0;) {
      if (code >= 0x30 && code < 0xc0) label.readAddition();
      if (code === 0) label.drop(label.length);
      else if (code < MOVE) label.dropLevels(code);
      else if (code > MOVE && code < 0x20) label.drop(code - 15);
      else if (code >= 0x40 && code < 0x80) this.station(code & 0x3f);
      else if (code >= 0x80 && code < 0xc0) this.leg(code & 0x1f);
      else this.other(code);
    }
  }

  private other(code: number): void {
    const size = this.idle[code];
    if (code === MOVE) this.here = this.point();
    else if (code >= SECTION.first && code <= SECTION.last) this.section(code);
    else if (size === undefined) throw this.cursor.damaged(`no item has the code 0x${code.toString(16)}`);
    else {
      const at = this.cursor.skip(size);
      if (size !== LOOP_ERROR_BYTES) this.time = timeIn(this.cursor.bytes, at, size, this.version);
    }
  }

  private section(code: number): void {
    const { cursor, sections } = this;
    const isLong = (code & SECTION.longSizes) !== 0;
    if (!this.keep) return this.pass(isLong ? 16 : 8);
    for (let side = 0; side < 4; side++) sections.sizes.push(isLong ? cursor.signed() : cursor.signedShort());
    sections.stations.push(this.label.toString());
    sections.endsPassage.push((code & SECTION.endsPassage) !== 0);
  }

  private station(flags: number): void {
    if (!this.keep) return this.pass();
    const { cursor, stations } = this;
    stations.coordinates.push(cursor.signed(), cursor.signed(), cursor.signed());
    stations.names.push(this.label.toString());
    stations.flags.push(flags);
  }

  private leg(flags: number): void {
    const from = this.here;
    if (!from) throw this.cursor.damaged("a leg has no start");
    if (!this.keep) return this.pass();
    const to = (this.here = this.point());
    this.legs.surveys.push(this.label.toString());
    this.legs.flags.push(flags);
    this.times.push(this.time);
    this.legs.coordinates.push(from[0], from[1], from[2], to[0], to[1], to[2]);
  }

  private pass(bytes = POINT_BYTES): void {
    this.cursor.skip(bytes);
    this.label.use();
  }

  private point(): [number, number, number] {
    return [this.cursor.signed(), this.cursor.signed(), this.cursor.signed()];
  }
}

/** Reads a Survex `.3d` file of version 3 to 8, or throws a `ThreeDError`. */
export function readThreeD(bytes: Uint8Array): ThreeD {
  const cursor = new Cursor(bytes);
  const header = readHeader(cursor);
  const { stations, legs, sections } = new Items(cursor, header.version, true);
  return { ...header, stations, legs, sections };
}

/** The same, with the day on which each leg was surveyed. */
export function readDatedThreeD(bytes: Uint8Array): { model: ThreeD; dates: (string | null)[] } {
  const cursor = new Cursor(bytes);
  const header = readHeader(cursor);
  const { stations, legs, sections, times } = new Items(cursor, header.version, true);
  const days = new Map(
    Array.from(new Set(times), (time) => [
      time,
      time === null ? null : new Date(time).toISOString().slice(0, 10),
    ]),
  );
  return {
    model: { ...header, stations, legs, sections },
    dates: times.map((time) => days.get(time) ?? null),
  };
}

/** Throws where `readThreeD` would, in a fraction of its time. */
export function checkThreeD(bytes: Uint8Array): void {
  const cursor = new Cursor(bytes);
  new Items(cursor, readHeader(cursor).version, false);
}
