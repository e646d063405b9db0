import path from "node:path";
import { type FSWatcher, watch } from "chokidar";

const NEVER_DATA = new Set([".git", "node_modules"]);
const DATA_FILE = /(\.svx|(^|\/)qmtrack\.json)$/i;

export interface Watch {
  root: string;
  /** Whether the last ingest read this file: an include may have any extension. */
  wasRead: (file: string) => boolean;
  onChange: () => void;
  /** From here on no change is missed. */
  onReady: () => void;
  onError: (error: unknown) => void;
}

/** Watches the files that an ingest reads. Scans, logs and a database kept beside them wake nothing. */
export function watchRepository({ root, wasRead, onChange, onReady, onError }: Watch): FSWatcher {
  const relative = (file: string): string => path.relative(root, file).split(path.sep).join("/");
  return watch(root, {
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
      if (event === "unlinkDir" || DATA_FILE.test(file) || wasRead(file)) onChange();
    })
    .on("ready", onReady)
    .on("error", onError);
}
