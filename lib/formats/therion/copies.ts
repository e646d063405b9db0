import { type Comparable, type ComparableLead, linesOnDemand, type Syntax } from "../files/copies/comparable";
import { type Copies, findCopies } from "../files/copies/find-copies";
import { joinsData } from "./candidate-tops";
import { INPUT_EXTENSIONS, isDrawing, isThconfig } from "./file-names";
import type { Loader } from "./load";
import type { Item, ParsedFile } from "./parsed";
import { plainText } from "./text";

const SYNTAX: Syntax = {
  commentMark: "#",
  fix: /^fix /,
  setting: /^(?:calibrate|declination|equate|extend|fix|scrap|sd|station|units) /,
};

/** A file with no centreline or scrap measures nothing, though a layout is full of numbers. */
const WITHOUT_DATA: Syntax = { ...SYNTAX, setting: /^/ };

function hasData({ items }: ParsedFile): boolean {
  return items.some(({ kind }) => kind === "centreline" || kind === "scrap");
}

function leadsOf(item: Item): ComparableLead[] {
  if (item.kind === "centreline")
    return item.notes
      .filter(({ flags }) => flags.has("continuation"))
      .map(({ station, comment, line, text }) => ({
        name: `the continuation at station ${station}`,
        place: station,
        description: plainText(comment),
        line,
        text,
      }));
  if (item.kind !== "scrap") return [];
  return item.points.map(({ station, x, y, comment, line, text }) => ({
    name: "the continuation point",
    spot: `${x} ${y}`,
    place: comment === "" ? `${x} ${y}` : station,
    description: plainText(comment),
    line,
    text,
  }));
}

function inputsOf({ files }: Loader, { path, items }: ParsedFile): string[] {
  return items.flatMap((item) => {
    const found = item.kind === "input" ? files.finder.locate(path, item.target, ...INPUT_EXTENSIONS) : null;
    return found?.kind === "file" ? files.nameOf(found.path) : [];
  });
}

/** Thconfigs differ in just a line or two on purpose, so each is a subject of its own. */
function subjectsOf({ path, file, items }: ParsedFile): string[] {
  if (isThconfig(path)) return [file];
  return items.flatMap((item) =>
    item.kind === "survey" || item.kind === "scrap" ? `${item.kind} ${item.name}` : [],
  );
}

/** The copies among the Therion files at `paths`. */
export function therionCopies(loader: Loader, paths: string[]): Copies {
  const load = (path: string): ParsedFile | never[] => loader.load(path) ?? [];
  const data = paths.filter((path) => !isDrawing(path)).flatMap(load);
  const inputs = new Map(data.map((parsed) => [parsed, inputsOf(loader, parsed)]));
  const input = new Set([...inputs.values()].flat());
  const matters = (path: string): boolean => input.has(loader.files.nameOf(path)) || loader.mayDrawLead(path);
  const all = [...data, ...paths.filter(isDrawing).filter(matters).flatMap(load)];
  const onlyNamesFile = (parsed: ParsedFile): boolean => isThconfig(parsed.path) && !joinsData(parsed);
  const named = new Set(all.filter(onlyNamesFile).flatMap((parsed) => inputsOf(loader, parsed)));
  const comparable = (parsed: ParsedFile): Comparable => ({
    file: parsed.file,
    subjects: subjectsOf(parsed),
    leads: parsed.items.flatMap(leadsOf),
    includes: inputs.get(parsed) ?? inputsOf(loader, parsed),
    unread: isDrawing(parsed.path),
    named: named.has(parsed.file),
    lines: linesOnDemand(loader.files, parsed.path, hasData(parsed) ? SYNTAX : WITHOUT_DATA),
  });
  return findCopies(all.filter((parsed) => !onlyNamesFile(parsed)).map(comparable));
}
