import { type Markup, markup } from "../../../base/markup";
import { element } from "../../page-parts/script/element";

const NOTICE_MS = 6000;

export interface Screen {
  title: string;
  body: Markup;
  /** Called when the body has been put in the page. */
  start?: (root: HTMLElement) => void;
  hasFilters?: boolean;
  /** It holds what a person is typing or choosing, so no refresh draws it again. */
  isForm?: boolean;
}

/** The names of what buttons do. See main.ts. */
export type Action =
  | "tick"
  | "reopen"
  | "note"
  | "edit"
  | "photo"
  | "add"
  | "mend"
  | "move"
  | "put-here"
  | "stop-moving"
  | "take-back"
  | "read"
  | "send"
  | "save-file"
  | "more"
  | "language"
  | "back"
  | "reload";

/** `subject` is the id of a lead or of a change. */
export function button(label: string, action: Action, subject = "", isPrimary = false): Markup {
  return markup`<button type="button" data-do="${action}" value="${subject}"${isPrimary && markup` class="primary"`}>${label}</button>`;
}

const drawn = new WeakMap<Element, string>();

/** Says whether anything changed. What is left alone keeps its focus, and the tap that is on its way. */
export function fill(target: Element, { source }: Markup, isForced = false): boolean {
  if (drawn.get(target) === source && !isForced) return false;
  drawn.set(target, source);
  target.innerHTML = source;
  return true;
}

let noticeTimer: ReturnType<typeof setTimeout> | undefined;

export function notify(text: string): void {
  const notice = element("#notice");
  notice.textContent = text;
  clearTimeout(noticeTimer);
  noticeTimer = setTimeout(() => (notice.textContent = ""), NOTICE_MS);
}
