import path from "node:path";
import { type FSWatcher, watch } from "chokidar";
import { formatOwning, FORMATS } from "../../formats/registry";

const NEVER_DATA = new Set([".git", "node_modules"]);
const OF_NO_FORMAT = /(\.3d|(^|\/)qmtrack\.json)$/i;

function isData(file: string): boolean {
  const format = formatOwning(file);
  if (format) return !format.isTemporary?.(file);
  return OF_NO_FORMAT.test(file) || FORMATS.some((each) => each.mayBeNamed?.(file));
}

export interface Watch {
  root: string;
  /** Further folders, as absolute paths. They hold a website, so any page in them counts. */
  folders: readonly string[];
  /** Whether the last ingest read this file: an include may have any extension. */
  wasRead: (file: string) => boolean;
  /** `saved` is the absolute path of a file that was written. It is null where one came or went. */
  onChange: (saved: string | null) => void;
  /** From here on no change is missed. */
  onReady: () => void;
  onError: (error: unknown) => void;
}

/** Watches the files that an ingest reads. Scans, logs and a database kept beside them wake nothing. */
export function watchRepository({ root, folders, wasRead, onChange, onReady, onError }: Watch): FSWatcher {
  const relative = (file: string): string => path.relative(root, file).split(path.sep).join("/");
  const isPage = (file: string): boolean =>
    /\.html?$/i.test(file) && folders.some((folder) => file.startsWith(folder + path.sep));
  return watch([root, ...folders], {
    ignoreInitial: true,
    followSymlinks: false,
    ignorePermissionErrors: true,
    atomic: false,
    ignored: (file) =>
      relative(file)
        .split("/")
        .some((part) => NEVER_DATA.has(part)),
  })
    .on("all", (event, changed) => {
      const file = relative(changed);
      if (event === "unlinkDir" || isData(file) || isPage(changed) || wasRead(file))
        onChange(event === "change" ? changed : null);
    })
    .on("ready", onReady)
    .on("error", onError);
}
