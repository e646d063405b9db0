import type { ThreeD } from "./model";

const [NORMAL_STYLE, MOVE, LEG, SAME_LABEL, STATION] = [0x00, 0x0f, 0x40, 0x20, 0x80];
const LONG_SECTION = 0x32;
const LONG_COUNT = 0xff;

function count(value: number): Buffer {
  if (value < LONG_COUNT) return Buffer.of(value);
  const bytes = Buffer.alloc(5, LONG_COUNT);
  bytes.writeUInt32LE(value, 1);
  return bytes;
}

function numbers(values: number[], at: number, count: number): Buffer {
  const bytes = Buffer.alloc(count * 4);
  for (let each = 0; each < count; each++) bytes.writeInt32LE(values[at + each]!, each * 4);
  return bytes;
}

function point(coordinates: number[], at: number): Buffer {
  return numbers(coordinates, at, 3);
}

/** A `.3d` of version 8 that holds all that `readThreeD` keeps. */
export function writeThreeD(model: ThreeD): Uint8Array {
  const { title, coordinateSystem, separator, stations, legs, sections } = model;
  const header = `Survex 3D Image File\nv8\n${title}\0${coordinateSystem ?? ""}\0${separator}\n@0\n\0`;
  const parts: Buffer[] = [Buffer.from(header), Buffer.of(NORMAL_STYLE)];
  let label = Buffer.alloc(0);
  const changeLabel = (name: string): void => {
    const next = Buffer.from(name);
    let shared = 0;
    while (shared < label.length && label[shared] === next[shared]) shared++;
    parts.push(
      Buffer.of(0),
      count(label.length - shared),
      count(next.length - shared),
      next.subarray(shared),
    );
    label = next;
  };
  legs.surveys.forEach((survey, leg) => {
    const isSameSurvey = survey === legs.surveys[leg - 1];
    parts.push(Buffer.of(MOVE), point(legs.coordinates, leg * 6));
    parts.push(Buffer.of(LEG | legs.flags[leg]! | (isSameSurvey ? SAME_LABEL : 0)));
    if (!isSameSurvey) changeLabel(survey);
    parts.push(point(legs.coordinates, leg * 6 + 3));
  });
  stations.names.forEach((name, station) => {
    parts.push(Buffer.of(STATION | stations.flags[station]!));
    changeLabel(name);
    parts.push(point(stations.coordinates, station * 3));
  });
  sections.stations.forEach((name, section) => {
    parts.push(Buffer.of(LONG_SECTION + Number(sections.endsPassage[section])));
    changeLabel(name);
    parts.push(numbers(sections.sizes, section * 4, 4));
  });
  // Setting the style that is in force ends the file.
  return Buffer.concat([...parts, Buffer.of(NORMAL_STYLE)]);
}
