import { detach } from "../../base/text/lines";
import type { UnlistedLead } from "../../model/qm/qm";
import { isRecord } from "../writing/record";
import { type Form, formsIn } from "./forms";
import { judge } from "./judge";
import { hasWord, type Paragraph, paragraphsOf, type Remark } from "./paragraphs";
import { sentenceAround, sentencesOf } from "./sentence";
import { leadingStation, stationsNamed } from "./stations";
import { inAnyLanguage, plainSpelling } from "./vocabulary";

/** A possible lead, before its format has said which survey it is in. */
export interface Guess<R extends Remark> extends Pick<
  UnlistedLead,
  "grade" | "name" | "sentence" | "strength"
> {
  remark: R;
  /** What its words may be calling its station, likeliest first. */
  named: string[];
}

const GRADED_QM = 100;
const NUMBERED_QM = 90;
const MOST_IN_A_PARAGRAPH = 50;
/** Up to this length a paragraph is a note about one place, and is judged whole. Beside data it may be twice as long. */
const NOTE_LENGTH = 160;
/** A title, as in `### Draughting rift ###`. */
const BANNER = /^[#=*]{2}.*[#=*]{2}:?$/;
const HEADER = new RegExp(`^${inAnyLanguage("headings")} ?:`);
/** "a lead" is no grade, but "A lead" and "c lead" are. */
const GRADED_LEAD = /(?<![\p{L}\d'])(?:([B-DXb-d])|(?<=\p{L} |^(?=A lead$))(A))[ -]lead\b/u;

function isProse({ text }: Remark): boolean {
  return hasWord(text) && !isRecord(text) && !HEADER.test(plainSpelling(text.slice(0, 40)));
}

function formsOf<R extends Remark>({ remarks }: Paragraph<R>): Form[] {
  return remarks.flatMap(({ remark, start }) =>
    formsIn(remark.text).map((form) => ({ ...form, start: start + form.start, end: start + form.end })),
  );
}

function guessesOf<R extends Remark>(paragraph: Paragraph<R>): Guess<R>[] {
  const { text, remarks } = paragraph;
  const isNote = text.length <= (remarks[0]?.remark.alone ? NOTE_LENGTH : 2 * NOTE_LENGTH);
  const sentences = isNote ? [{ start: 0, end: text.length }] : sentencesOf(text);
  const forms = formsOf(paragraph).slice(0, MOST_IN_A_PARAGRAPH);

  return sentences.flatMap(({ start, end }): Guess<R>[] => {
    const words = text.slice(start, end);
    const placed = (at: number): Pick<Guess<R>, "remark" | "named"> => {
      const { remark } = remarks.findLast((each) => each.start <= at) ?? remarks[0]!;
      const leading = remark.alone && (isNote || start === 0) ? leadingStation(text) : [];
      return { remark, named: [...stationsNamed(words, at - start), ...leading].map(detach) };
    };
    const own = forms.filter((form) => form.start >= start && form.start < end);
    if (own.length > 0)
      return own.map((form) => ({
        ...placed(form.start),
        grade: form.grade,
        name: form.name,
        sentence: detach(sentenceAround(text, form)),
        strength: form.grade === "" ? NUMBERED_QM : GRADED_QM,
      }));

    // A description tells of passage that was surveyed, except where it stops or turns to a station.
    const isAside =
      words.length <= NOTE_LENGTH && (end === text.length || stationsNamed(words, 0).length > 0);
    const cue = judge(words, (isNote || isAside) && !BANNER.test(words));
    if (!cue) return [];
    const [, grade = "", gradeA = ""] = GRADED_LEAD.exec(words) ?? [];
    return [
      {
        ...placed(start + cue.end - 1),
        grade: (grade || gradeA).toUpperCase(),
        name: "",
        sentence: detach(words.replace(/^[#\s]+|(?<![#\s])[#\s]+$/g, "")),
        strength: cue.strength,
      },
    ];
  });
}

/** The possible leads in one file's remarks, in the order written. */
export function guessLeads<R extends Remark>(remarks: readonly R[]): Guess<R>[] {
  const tidy = remarks.map((remark) => ({ ...remark, text: remark.text.replace(/\s+/g, " ").trim() }));
  return paragraphsOf(tidy.filter(isProse)).flatMap((paragraph) =>
    guessesOf(paragraph).slice(0, MOST_IN_A_PARAGRAPH),
  );
}
