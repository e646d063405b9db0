import { sep } from "node:path";
import { isNoCave, stemOf } from "../../formats/files/file-names";
import type { CaveKey } from "./cave-key";

/** How many of the root's own last folders may belong to the layout, as in `caves-1623/264/balkon`. */
const ROOT_FOLDERS = 3;
const CAVES_FOLDER = /^caves(?:[-_](.+))?$/i;

interface LayoutKey extends CaveKey {
  /** Whether the cave has a folder of its own, which makes it a cave even with nothing surveyed. */
  hasFolder: boolean;
}

/** The caves of a repository that files them in a `caves` folder, or in one for each area. */
export class CaveLayout {
  /** The root's own last folders, for when it is `caves-1623` or a cave inside that. */
  private readonly above: string[];
  private readonly byFolder = new Map<string, LayoutKey | null>();

  constructor(root: string) {
    const folders = root.split(sep).slice(-ROOT_FOLDERS);
    const at = folders.findLastIndex((folder) => /^caves-\d+$/i.test(folder));
    this.above = at < 0 ? [] : folders.slice(at);
  }

  /** `caves-1623/264/…` is cave `1623-264`, and `caves/swildons/…` or `caves/swildons.svx` is `swildons`. */
  caveOf(file: string): LayoutKey | null {
    const folder = file.slice(0, file.lastIndexOf("/") + 1);
    let key = this.byFolder.get(folder);
    if (key === undefined) {
      key = this.keyOfFolder(folder);
      this.byFolder.set(folder, key);
    }
    if (!key || key.hasFolder) return key;
    return isNoCave(stemOf(file)) ? null : { ...key, name: key.name + stemOf(file) };
  }

  /** For the `caves-1623` folder itself, the name is only the start that its files' caves share. */
  private keyOfFolder(folder: string): LayoutKey | null {
    const levels = [...this.above, ...folder.split("/")];
    const at = levels.findLastIndex((level) => CAVES_FOLDER.test(level));
    const cave = levels[at + 1] ?? "";
    if (at < 0 || isNoCave(cave)) return null;
    const area = CAVES_FOLDER.exec(levels[at] ?? "")?.[1];
    return { name: area ? `${area}-${cave}` : cave, within: levels.slice(0, at), hasFolder: cave !== "" };
  }
}
