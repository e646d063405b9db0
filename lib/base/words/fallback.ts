import compile from "icu-minify/compile";
import english from "../../../languages/en.json";
import { Words } from "./words";

/** For the callers that give no language yet. */
export const FALLBACK = new Words({
  language: "en",
  messages: Object.fromEntries(Object.entries(english).map(([code, text]) => [code, compile(text)])),
});
