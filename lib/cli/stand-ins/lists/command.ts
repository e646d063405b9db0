import { readFileSync, statSync } from "node:fs";
import { wordsIn } from "../../../base/languages/catalogues";
import { askedLanguage } from "../../commands/asked-language";
import { type Converted, csvToPage, pageToCsv } from "./convert";
import { summariseProblems } from "../../../base/problems/summary";
import { UserError } from "../../../base/problems/user-error";
import { causeOf } from "../../../base/problems/cause";
import { LIMITS } from "../../../base/limits";
import { decode } from "../../../base/text/decode";

function convert(file: string, converter: (text: string, file: string) => Converted): void {
  let text: string;
  try {
    if (statSync(file).size > LIMITS.fileBytes)
      throw new Error(`it is larger than ${LIMITS.fileBytes / 2 ** 20} MB`);
    text = decode(readFileSync(file)).text;
  } catch (error) {
    throw new UserError(`cannot read ${file}: ${causeOf(error)}`);
  }
  const { output, problems } = converter(text, file);
  process.stdout.write(output);
  for (const line of summariseProblems(problems)) console.error(line);
}

export function tablize(file: string, { language }: { language?: string }): void {
  const words = wordsIn(askedLanguage(language));
  convert(file, (text) => csvToPage(text, file, words));
}

export function qmreader(file: string): void {
  convert(file, pageToCsv);
}
