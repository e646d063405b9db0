import { renameSync, writeFileSync } from "node:fs";
import { join } from "node:path";

export const LEADS = 60;

/** An edition changes the cave's name, every description and the number of QMs, so a mixture of two shows. */
export function edition(number: number) {
  const leads = Array.from({ length: LEADS + number }, (_, at) => [
    `${at} ${at + 1} 5.0 090 -10`,
    `;QM${at + 1} A pot.${at} - draughting slot ${at} in the left wall, edition ${number}.`,
  ]);
  return [`; Cave: Pot of edition ${number} (upper)`, "*begin pot", ...leads.flat(), "*end pot", ""].join(
    "\n",
  );
}

export function publish(repository: string, number: number) {
  writeFileSync(join(repository, "draft"), edition(number));
  renameSync(join(repository, "draft"), join(repository, "pot.svx"));
}

export function editionsIn(text: string) {
  return [...new Set(Array.from(text.matchAll(/edition (\d+)[. ]/g), (match) => Number(match[1])))];
}

export async function read(url: string) {
  const response = await fetch(url);
  return { status: response.status, text: await response.text() };
}

export async function idsOf(url: string): Promise<string[]> {
  const { qms } = JSON.parse((await read(`${url}/api/qms?status=all&limit=${LEADS}&sort=name`)).text);
  return qms.map((qm: { id: string }) => qm.id);
}

export async function send(url: string, id: string, note: string, type = "tick") {
  const response = await fetch(`${url}/api/qms/${id}/events`, {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify({ type, by: "Wren", note }),
  });
  return { status: response.status, body: await response.json() };
}

export async function notesOf(url: string, id: string): Promise<string[]> {
  const { events } = JSON.parse((await read(`${url}/api/qms/${id}`)).text);
  return events.map((event: { note: string }) => event.note);
}
