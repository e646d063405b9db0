import { clip } from "../../base/text/lines";

const ERROR = ": error: ";
const PLACE = /:(\d{1,9})(?::(\d{1,9}))?$/;
const LONGEST = 1000;
/** An error before Survex 1.4.10, and a warning since. */
const NOT_CONNECTED = /not all connected to fixed stations/i;
const GIVING_UP = /: too many errors/i;
const UNTIED_HEADING = /^The following survey stations are not attached to a fixed point/i;
/** Under that heading: a name, which newer releases put after `file:line: info: `. */
const UNTIED = /^(?:(.+:\d{1,9}): info: )?(\S+)$/;

/** A place as cavern prints it. */
export interface PrintedPlace {
  path: string;
  line: number;
  column?: number;
}

export interface Messages {
  errors: { message: string; place?: PrintedPlace; text?: string }[];
  untied: { station: string; place?: PrintedPlace }[];
}

function placeIn(printed: string): PrintedPlace | undefined {
  const found = PLACE.exec(printed);
  if (!found) return undefined;
  return {
    path: printed.slice(0, found.index),
    line: Number(found[1]),
    column: found[2] ? Number(found[2]) : undefined,
  };
}

/** Cavern prints `file:line:column: error: message`, and then the line at fault after a blank. */
export function readMessages(output: string): Messages {
  const messages: Messages = { errors: [], untied: [] };
  const lines = output.split(/\r?\n/);
  let inList = false;
  for (const [i, printed] of lines.entries()) {
    const listed: RegExpExecArray | null = inList ? UNTIED.exec(printed) : null;
    inList = listed !== null || UNTIED_HEADING.test(printed);
    if (listed) messages.untied.push({ station: listed[2]!, place: placeIn(listed[1] ?? "") });
    const at = printed.startsWith(" ") ? -1 : printed.indexOf(ERROR);
    if (at < 0 || NOT_CONNECTED.test(printed) || GIVING_UP.test(printed)) continue;
    messages.errors.push({
      message: clip(printed.slice(at + ERROR.length), LONGEST),
      place: placeIn(printed.slice(0, at)),
      text: lines[i + 1]?.startsWith(" ") ? clip(lines[i + 1]!.slice(1), LONGEST) : undefined,
    });
  }
  return messages;
}
