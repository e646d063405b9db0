import { fold } from "../../base/text/fold";

/** Names that sort surveys by kind, state or time, and say nothing of the cave. */
const FILING =
  /^(\.\.|(survey|survex|svx|therion|cave|raw)?[-_ ]?(data|files)([-_ ](th|svx))?|dat[aeo][ns]|donnees|surveys?|survex|svx|therion|topos?|thconfig|src|sources?|trips?|cent(re|er)lines?|new|old|incoming|others?|misc|te?mp|archived?|(expo[-_ ]?)?(19|20)\d\d)$/;
const UNSORTED = /^(unsorted|unsortiert|non[-_ ]?triee?s?|a[-_ ]trier|to[-_ ]?sort|sin[-_ ]clasificar)$/;
/** `racer_surface` is a walk between caves, and `shaft_to_surface` is a passage. */
const SURFACE = /(?<!to)[-_ ]surface$/;
/** What people call a top-level file or survey, whatever the cave. */
const TOP_LEVEL = /^(index|main|master|all|total)$/;
const YEAR = /(?<!\d)(19|20)\d\d/;

const SYSTEM = /^(s[iy]stem[ae]?|reseau|complex[eo]?|complesso)\b|s[iy]stem$/;
const REGION =
  /^(zon[ae]|massif|massiccio|macizo|plateau|prospection|secteur)\b|\b(area|region|massif|plateau|caves|gebiet)$/;
const CAVE =
  /\b(cave|caverns?|pot|hole|swallet|ogof|gouffre|grotte|scialet|jama|brezno|jaskyna|jaskinia|jeskyne|pecina|pestera|cueva|sima|torca|grotta|abisso|gua)\b|(hohle|schacht)\b/;
/** What follows a name in a title: `Alder Pot, part of the North System`. */
const REMARK = /[,;:(]| - | part of /;

export function isFiling(name: string): boolean {
  return FILING.test(fold(name)) || isUnsorted(name);
}

/** Whether a name is that of a heap of data from all over a system. */
export function isUnsorted(name: string): boolean {
  return UNSORTED.test(fold(name));
}

export function isSurfaceFolder(name: string): boolean {
  return SURFACE.test(fold(name));
}

export function holdsYear(name: string): boolean {
  return YEAR.test(name);
}

/** A name without case, accents or punctuation. */
export function plain(name: string): string {
  return fold(name).replace(/[ -/:-@[-`]/g, "");
}

export type Kind = "system" | "region" | "cave";

/** What a title or a name calls the thing, where it says. */
export function kindCalled(title: string): Kind | null {
  const words = fold(title).replaceAll("_", " ").split(REMARK, 1).join("").replaceAll("-", " ").trim();
  if (SYSTEM.test(words)) return "system";
  if (REGION.test(words)) return "region";
  return CAVE.test(words) ? "cave" : null;
}

/** A survey's name, unless that is one such as `index` and its title names a cave or a system. */
export function tellingName(name: string, title: string): string {
  const isTitled = ["cave", "system"].includes(kindCalled(title) ?? "");
  return TOP_LEVEL.test(fold(name)) && isTitled ? title.split(REMARK, 1).join("").trim() : name;
}

/** Whether a folder or survey is named as a region, in words or run together: `zone-B`, `ZoneB`. */
export function isRegionName(name: string): boolean {
  return kindCalled(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2")) === "region";
}
