import { has } from "../../base/text/word-lists";
import { filedGrade } from "../qm/grades";
import type { Qm } from "../qm/qm";
import { type Kind, KINDS } from "./kind";
import { clauseBefore, isDenied, plain, vocabulary } from "./vocabulary";

/** These are also how cavers say where a lead is: "tube above the pitch". */
const LANDMARKS: readonly Kind[] = ["pitch", "traverse", "dig"];
/** How many words may stand between "below" and its pitch: "below the big wet pitch". */
const LANDMARK_REACH = 3;
/** What follows one of these is no longer the landmark: "past the boulder is a pitch". */
const NEW_SUBJECT =
  /(?:^| )(?:is|are|to|into|and|then|with|or|of|leads?|forms|needs?|requires?|et|puis)(?: |$)/;
/** Attributes that tell of the lead. Others hold names, such as a series called "Wet Pitch". */
const TELLING_ATTRIBUTE =
  /type|kind|note|comment|remar|descri|need|gear|equip|mat(?:eriel|os)|obstacle|nature/;
/** What an attribute that is called after a kind holds where the lead has none of it. */
const NOTHING = /^(?:no|n|non|none|nil|false|faux|0|-|\?+|unknown|n\/?a)$/;

function isLandmark(text: string, start: number, end: number): boolean {
  const { landmarks, landmarksAfter, unpassed, acrossFrom } = vocabulary();
  if (landmarksAfter.test(text.slice(end))) return true;
  const clause = clauseBefore(text, start);
  const last = [...clause.matchAll(landmarks)].at(-1);
  if (!last) return false;
  const between = clause.slice(last.index + last[0].length).trim();
  const isItsObject = between.split(" ").length <= LANDMARK_REACH && !NEW_SUBJECT.test(between);
  // A chamber below an undropped pitch takes that pitch. A passage on its far side does not.
  const isStillToPass = has(`${between} ${text.slice(start, end)}`, unpassed) && !has(last[0], acrossFrom);
  return isItsObject && !isStillToPass;
}

/** Where `text`, in plain spelling, says that the lead is of this kind. */
export function mentionsOf(kind: Kind, text: string): RegExpExecArray[] {
  const { kinds, lookalikes } = vocabulary();
  const masked = text.replace(lookalikes, (words) => "_".repeat(words.length));
  return [...masked.matchAll(kinds[kind])].filter(({ index: start, 0: words }) => {
    const end = start + words.length;
    return !isDenied(text, start, end) && !(LANDMARKS.includes(kind) && isLandmark(text, start, end));
  });
}

function kindsIn(text: string): Kind[] {
  return text === "" ? [] : KINDS.filter((kind) => mentionsOf(kind, text).length > 0);
}

/** Such as Therion's flags `dig` and `air-draught`, and a sheet's `Airflow: yes`. */
function kindsOfAttribute([typedName, typedValue]: [string, string]): Kind[] {
  const [name, value] = [plain(typedName), plain(typedValue)];
  if (TELLING_ATTRIBUTE.test(name)) return kindsIn(value);
  const saysNo = NOTHING.test(value) || has(value, vocabulary().denials);
  if (saysNo) return [];
  return [...kindsIn(name), ...kindsIn(value).filter((kind) => kind === "draught")];
}

function kindOfGrade(qm: Described): Kind[] {
  if (qm.ownGrade) return [];
  const grade = filedGrade(qm);
  return grade === "D" ? ["dig"] : grade === "X" || grade === "V" ? ["climb"] : [];
}

type Described = Pick<Qm, "description" | "attributes" | "grade" | "mainGrade" | "ownGrade">;

/** What a lead takes, as far as its description, attributes and grade say. */
export function kindsOf(qm: Described): Kind[] {
  const found = [
    ...kindsIn(plain(qm.description)),
    ...Object.entries(qm.attributes).flatMap(kindsOfAttribute),
    ...kindOfGrade(qm),
  ];
  return KINDS.filter((kind) => found.includes(kind));
}
