import { phrase } from "@/lib/base/words/phrase";
import { FilterError } from "@/lib/model/filters/filter";
import { chosen } from "../_site/request";

/** Which possible leads an address asks for. */
export function unlistedChoice(search: URLSearchParams): { cave: string | undefined; dismissed: boolean } {
  const show = chosen(search, "show") ?? "waiting";
  if (show !== "waiting" && show !== "dismissed")
    throw new FilterError(
      `show "${show}" is not one of waiting, dismissed`,
      phrase("refusal.filter.notOneOf", { name: "show", typed: show, choices: "waiting, dismissed" }),
    );
  return { cave: chosen(search, "cave"), dismissed: show === "dismissed" };
}
