import { type Markup, markup } from "../../base/markup";

/** What `<b>` in a message makes. */
export function bold(text: Markup): Markup {
  return markup`<b>${text}</b>`;
}
