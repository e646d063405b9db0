import { homedir } from "node:os";
import { join, relative, sep } from "node:path";
import picomatch from "picomatch";
import { splitLines } from "../../../base/text/lines";
import { bytesIfAny, type WorkTree } from "./work-tree";

const AUTOCRLF = /^[ \t]*autocrlf[ \t]*=[ \t]*"?(\w+)/gim;

/** Each overrules those before it. */
function configFiles({ commonFolder }: WorkTree): string[] {
  const { env } = process;
  const usualSystem = env.ProgramFiles ? join(env.ProgramFiles, "Git/etc/gitconfig") : "/etc/gitconfig";
  const system = env.GIT_CONFIG_NOSYSTEM ? [] : [env.GIT_CONFIG_SYSTEM ?? usualSystem];
  const user = env.GIT_CONFIG_GLOBAL
    ? [env.GIT_CONFIG_GLOBAL]
    : [join(env.XDG_CONFIG_HOME ?? join(homedir(), ".config"), "git/config"), join(homedir(), ".gitconfig")];
  return [...system, ...user, join(commonFolder, "config")];
}

function hasAutocrlf(tree: WorkTree): boolean {
  const settings = configFiles(tree).flatMap((path) => [...bytesIfAny(path).toString().matchAll(AUTOCRLF)]);
  return /^(?:true|yes|on|1|input)$/i.test(settings.at(-1)?.[1] ?? "");
}

/** The attributes that one file of them gives to `file`, which is relative to that file's folder. */
function attributesIn(path: string, file: string): string[] {
  return splitLines(bytesIfAny(path).toString()).flatMap((line) => {
    const [pattern = "", ...attributes] = line.trim().split(/\s+/);
    if (attributes.length === 0 || /^[#!]|\/$/.test(pattern)) return [];
    const glob = pattern.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`;
    return picomatch.isMatch(file, glob, { dot: true, nobrace: true, noextglob: true }) ? attributes : [];
  });
}

/** Each overrules those before it. */
function attributesOf({ root, commonFolder }: WorkTree, path: string): string[] {
  const levels = relative(root, path).split(sep);
  const committed = levels.flatMap((_, depth) =>
    attributesIn(join(root, ...levels.slice(0, depth), ".gitattributes"), levels.slice(depth).join("/")),
  );
  return [...committed, ...attributesIn(join(commonFolder, "info/attributes"), levels.join("/"))];
}

/** Whether `.gitattributes` or `core.autocrlf` tell git to commit this file with LF. */
export function isSetToConvert(tree: WorkTree, path: string): boolean {
  const attributes = attributesOf(tree, path);
  const text = attributes.findLast((each) => /^(?:-?text|text=auto|binary)$/.test(each));
  if (text !== undefined) return text.startsWith("text");
  return attributes.some((each) => each.startsWith("eol=")) || hasAutocrlf(tree);
}
