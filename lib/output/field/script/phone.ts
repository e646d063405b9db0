import { messageOf } from "../../../base/problems/user-error";
import type { FieldChange } from "../../../model/field/change";
import type { Queued } from "../../../model/field/queue";
import type { Halt } from "../../../model/field/send";
import { words } from "../../page-parts/script/words";
import { type ShownLead, shownLeads } from "../shown-leads";
import { queue, readRecord, type Records, type Warning } from "./storage";

/** All that the screens draw from. */
interface Phone extends Partial<Records> {
  isLoaded: boolean;
  queued: Queued[];
  warnings: Warning[];
  leads: ShownLead[];
  /** How the last try to reach the server went. */
  link: "trying" | "reached" | Halt;
  /** Whether the browser holds this page, to open it out of range. */
  isPageKept: boolean;
  /** The server's version of this page, if that is another. */
  newerPage: string | null;
  storageFault: string | null;
  /** A refused change, while its maker looks for the lead to put it on. */
  moving: FieldChange | null;
}

export const phone: Phone = {
  isLoaded: false,
  queued: [],
  warnings: [],
  leads: [],
  link: "trying",
  isPageKept: true,
  newerPage: null,
  storageFault: null,
  moving: null,
};

export const CHANGED = "phone-changed";

/** Has the page drawn again. */
export function tell(news: Partial<Phone> = {}): void {
  Object.assign(phone, news);
  if (phone.copy && (news.copy ?? news.queued)) phone.leads = shownLeads(phone.copy, phone.queued, words);
  dispatchEvent(new Event(CHANGED));
}

export function storageAdvice(error: unknown): string {
  return error instanceof DOMException && error.name === "QuotaExceededError"
    ? words.t("field.storageFull")
    : words.t("field.storageFailed", { cause: messageOf(error) });
}

export function reportStorage(error: unknown): void {
  tell({ isLoaded: true, storageFault: storageAdvice(error) });
}

/** Reads what is stored, which another tab may have changed. */
export async function load(): Promise<void> {
  const [choice, receipt, warnings = [], queued] = await Promise.all([
    readRecord("choice"),
    readRecord("receipt"),
    readRecord("warnings"),
    queue.read(),
  ]);
  const copy = receipt?.etag === phone.receipt?.etag ? phone.copy : await readRecord("copy");
  tell({ isLoaded: true, choice, receipt, copy, warnings, queued });
}
