import { inTime } from "../../../model/field/send";
import { words } from "../../page-parts/script/words";
import { FIELD_PATH } from "../addresses";
import { phone } from "./phone";
import { notify } from "./screen";
import { sync } from "./sync";

/** Says whether something answered as the switch does. Its redirect would lead only to the page in the cache. */
function choose(language: string): Promise<boolean> {
  const address = `/language?${new URLSearchParams({ to: language, next: FIELD_PATH })}`;
  return inTime((signal) => fetch(address, { redirect: "manual", signal })).then(
    ({ type }) => type === "opaqueredirect",
    () => false,
  );
}

/**
 * The page in another language is another version of it, which is opened only once the server has answered. A plain link
 * would leave a phone that is out of range on the browser's error page.
 */
export async function switchLanguage(language: string): Promise<void> {
  notify(words.t("field.link.trying"));
  const isChosen = await choose(language);
  if (isChosen) await sync();
  if (isChosen && phone.link === "signed-out") return notify(words.t("field.link.signed-out"));
  if (!isChosen || phone.link !== "reached") return notify(words.t("field.languageNeedsServer"));
  notify("");
  // A form may have been opened while the server was being asked.
  if (phone.newerPage && !document.body.classList.contains("filling")) location.reload();
}
