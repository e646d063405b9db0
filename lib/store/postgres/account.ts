import { lchownSync, readdirSync, realpathSync, statSync } from "node:fs";
import { dirname, join } from "node:path";

/** The user that PostgreSQL runs as in root's place: it refuses to run as root. */
export interface Account {
  uid: number;
  gid: number;
}

const NOBODY: Account = { uid: 65534, gid: 65534 };

/** Under root, gives `folder` to an unprivileged user, unless one has it. Others run PostgreSQL themselves. */
export function accountFor(folder: string): Account | undefined {
  if (process.getuid?.() !== 0) return undefined;
  const { uid, gid } = statSync(folder);
  if (uid !== 0) return { uid, gid };
  for (const name of [...readdirSync(folder, { recursive: true, encoding: "utf8" }), "."])
    lchownSync(join(folder, name), NOBODY.uid, NOBODY.gid);
  return NOBODY;
}

/** Whether the modes of `path` and of each folder above it let the account through. */
export function canReach(account: Account | undefined, path: string): boolean {
  if (!account) return true;
  for (let step = realpathSync(path); ; step = dirname(step)) {
    const { mode, uid, gid } = statSync(step);
    const execute = uid === account.uid ? 0o100 : gid === account.gid ? 0o010 : 0o001;
    if (!(mode & execute)) return false;
    if (dirname(step) === step) return true;
  }
}
