import type { Metadata } from "next";
import type { Code } from "@/lib/base/words/phrase";
import { getWords } from "./request";

/** The `generateMetadata` of a page whose title is one message. */
export function titled(code: Code): () => Promise<Metadata> {
  return async () => ({ title: (await getWords()).t(code) });
}
