import type { ProblemCode } from "../../base/problems/codes";
import type { RepositoryFiles } from "../files/files";
import { LIMITS } from "../../base/limits";

export type Included = { path: string } | { code: ProblemCode; message: string };

const OTHER_FORMATS: [RegExp, string][] = [
  [/\.(dat|mak|clp)$/i, "Compass"],
  [/\.(srv|wpj)$/i, "Walls"],
];

/**
 * Where an `*include` leads, or why it is not followed; null for an ignored file.
 * `chain` holds the files being read, ending with the one that includes.
 */
export function resolveInclude(
  files: RepositoryFiles,
  chain: readonly string[],
  target: string,
): Included | null {
  const found = files.finder.find(chain.at(-1) ?? files.root, target, ".svx");
  if (found.kind === "ignored") return null;
  if (found.kind === "outside")
    return {
      code: "outside-repository",
      message: `"${target}" is outside the repository, or private like .git, and is not read; move it in, or give a folder that holds both`,
    };
  if (found.kind !== "file")
    return {
      code: "missing-include",
      message: `cannot find "${target}"; correct the name, add the file, or remove this *include`,
    };
  const format = OTHER_FORMATS.find(([extension]) => extension.test(found.path))?.[1];
  if (format)
    return {
      code: "unread-format",
      message: `"${target}" is a ${format} file and is not read, so its stations are unknown`,
    };
  if (chain.includes(found.path))
    return {
      code: "include-loop",
      message: `"${target}" is already being read, so this is a loop; remove this *include`,
    };
  return chain.length >= LIMITS.includeDepth ? tooDeep(target) : { path: found.path };
}

export function tooDeep(target: string): Included {
  const message = `"${target}" is not read here: includes are nested more than ${LIMITS.includeDepth} deep`;
  return { code: "limit-exceeded", message };
}
