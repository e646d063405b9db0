import type { FieldChange } from "../../../model/field/change";
import { aboutText } from "../../../model/field/queue";
import { type Answer, type Halt, inTime, sendChange, synchronise } from "../../../model/field/send";
import { words } from "../../page-parts/script/words";
import { COPY_PATH, VERSION_HEADER } from "../addresses";
import type { CaveChoice, FieldCopy } from "../copy";
import { keepPage, upgradePage } from "./keep-page";
import { load, phone, reportStorage, tell } from "./phone";
import { fetchPhotos } from "./photos";
import { queue, reviseWarnings, writeRecords } from "./storage";

const TOO_LATE = words.t("field.tooLate");

export function queryFor(choice: CaveChoice = []): string {
  return choice === "all" ? "all" : new URLSearchParams(choice.map((cave) => ["cave", cave])).toString();
}

/** A warning is stored before the change is marked as sent, so that none is lost between the two. */
async function send(change: FieldChange): Promise<Answer> {
  const answer = await sendChange(change);
  if (!("confirmation" in answer)) return answer;
  const { id } = change;
  const about = aboutText(change, words);
  const isQueued = (await queue.read()).some((each) => each.change.id === id);
  const { repeat, warning } = answer.confirmation;
  // A repeat that has left the queue was sent by another tab.
  const text = isQueued || repeat ? warning : TOO_LATE;
  if (text) await reviseWarnings((old) => [...old.filter((each) => each.id !== id), { id, about, text }]);
  return answer;
}

/** `copy` is left out if the phone has it already. */
type Fetched = { headers: Headers; copy?: FieldCopy } | Halt;

function fetchCopy(query: string): Promise<Fetched> {
  const headers = phone.copy && phone.receipt ? { "If-None-Match": phone.receipt.etag } : undefined;
  return inTime(async (signal): Promise<Fetched> => {
    const response = await fetch(`${COPY_PATH}?${query}`, { cache: "no-store", headers, signal });
    if (response.status === 401) return "signed-out";
    // A router's sign-in page says 200 too.
    if (!response.headers.has(VERSION_HEADER)) return "no-answer";
    if (response.status === 304) return { headers: response.headers };
    return { headers: response.headers, copy: (await response.json()) as FieldCopy };
  }).catch(() => "no-answer");
}

async function refresh(): Promise<Halt | null> {
  const query = queryFor(phone.choice);
  const fetched = await fetchCopy(query);
  if (typeof fetched === "string") return fetched;
  const { headers, copy } = fetched;

  const version = headers.get(VERSION_HEADER) ?? "";
  phone.newerPage = version === document.documentElement.dataset.version ? null : version;
  phone.isPageKept = await keepPage();

  const byPhone = Date.now();
  const byServer = Date.parse(headers.get("Date") ?? "") || byPhone;
  const receipt = { etag: headers.get("ETag") ?? "", query, byPhone, byServer };
  await writeRecords({ receipt, ...(copy && { copy }) });
  Object.assign(phone, { receipt, ...(copy && { copy }) });
  return null;
}

async function once(): Promise<void> {
  try {
    await load();
    const link = (await synchronise(queue, send, refresh)) ?? "reached";
    Object.assign(phone, { link, storageFault: null });
    await load();
    if (link !== "reached") return;
    if (phone.newerPage) upgradePage(phone.newerPage);
    if (phone.copy) fetchPhotos(phone.copy).catch(reportStorage);
  } catch (error) {
    reportStorage(error);
  }
}

let running: Promise<void> | null = null;
let next: Promise<void> | null = null;

/** Sends what waits and refreshes the copy. Called while that is under way, it does so once more afterwards. */
export function sync(): Promise<void> {
  if (!running) return (running = once().finally(() => (running = null)));
  return (next ??= running.then(() => {
    next = null;
    return sync();
  }));
}

/** For when a person asks, and waits to see how it goes. */
export function syncVisibly(): Promise<void> {
  tell({ link: "trying" });
  return sync();
}
