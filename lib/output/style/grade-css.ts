import { Markup } from "../../base/markup";
import {
  GRADE_COLOURS,
  ON_GRADE_COLOUR,
  OTHER_GRADE_COLOUR,
  type Shades,
} from "../../model/qm/grade-colours";

function rulesFor(scheme: keyof Shades): string {
  return [
    `:root { --on-grade: ${ON_GRADE_COLOUR[scheme]}; }`,
    `[data-grade] { --grade: ${OTHER_GRADE_COLOUR[scheme]}; }`,
    ...Object.entries(GRADE_COLOURS).map(
      ([grade, shades]) => `[data-grade="${grade}"] { --grade: ${shades[scheme]}; }`,
    ),
  ].join("\n");
}

/**
 * Gives each element with a `data-grade` its colour as `--grade`, and the colour of text on that as `--on-grade`.
 * Paper is light, whatever the screen is.
 */
export const GRADE_CSS = new Markup(`${rulesFor("light")}
@media screen and (prefers-color-scheme: dark) {
${rulesFor("dark")}
}`);
