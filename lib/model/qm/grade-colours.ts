/** A colour for a light page, and its counterpart for a dark one. */
export interface Shades {
  light: string;
  dark: string;
}

/** Each must keep a contrast of 4.5 to 1 with `ON_GRADE_COLOUR` and with the page. */
export const GRADE_COLOURS: Readonly<Record<string, Shades>> = {
  A: { light: "#17753f", dark: "#62cc8b" },
  B: { light: "#1f5fb5", dark: "#82b4f7" },
  C: { light: "#96590a", dark: "#dfab62" },
  D: { light: "#7a4a9e", dark: "#c4a0e6" },
  X: { light: "#b0332a", dark: "#f5948a" },
};

/** For any other grade, and for none. */
export const OTHER_GRADE_COLOUR: Shades = { light: "#5c6668", dark: "#a7b2b1" };

/** For the letter that stands on a grade's colour. */
export const ON_GRADE_COLOUR: Shades = { light: "#fff", dark: "#11181a" };
