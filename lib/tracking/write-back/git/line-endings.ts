import { createHash } from "node:crypto";
import { dirname, join } from "node:path";
import { isSetToConvert } from "./settings";
import { bytesIfAny, workTreeOf } from "./work-tree";

const SIZE_BYTES = 4;

export function withLf(bytes: Buffer): Buffer {
  return Buffer.from(bytes.toString("latin1").replaceAll("\r\n", "\n"), "latin1");
}

/**
 * If git's index has a file with this content, the size that the file had on disk. In every version of the index, an
 * entry has that size right before the id of the content, so there is no need to parse it.
 */
function sizeOnDisk(index: Buffer, content: Buffer): number | null {
  for (const algorithm of ["sha1", "sha256"]) {
    const at = index.indexOf(
      createHash(algorithm).update(`blob ${content.length}\0`).update(content).digest(),
    );
    if (at >= SIZE_BYTES) return index.readUInt32BE(at - SIZE_BYTES);
  }
  return null;
}

/**
 * Whether a file has CRLF only in this checkout, and LF in git. The index tells for certain, unless the file has been
 * edited since it was checked out or staged. Then git's settings have to do.
 */
export function hasLfInGit(path: string, bytes: Buffer): boolean {
  const tree = bytes.includes("\r\n") ? workTreeOf(dirname(path)) : null;
  if (!tree) return false;
  const index = bytesIfAny(join(tree.gitFolder, "index"));
  const converted = withLf(bytes);
  if (sizeOnDisk(index, converted) === bytes.length) return true;
  const isStoredAsItIs = sizeOnDisk(index, bytes) !== null;
  const isBinaryToGit = converted.includes(0) || converted.includes("\r");
  return !isStoredAsItIs && !isBinaryToGit && isSetToConvert(tree, path);
}
