import type { Words } from "@/lib/base/words/words";
import { type FieldPage, fieldPage } from "@/lib/output/field/page";
import { readerWords } from "@/lib/server/language/choice";

// next.config.ts makes these, and the build puts them here.
const { script, worker, icon } = {
  script: process.env.FIELD_SCRIPT,
  worker: process.env.FIELD_WORKER,
  icon: process.env.FIELD_ICON,
};
if (!script || !worker || !icon) throw new Error("The site was built without the field page's scripts.");

const pages = new Map<Words, FieldPage>();

/** The page in the language of whoever asks. */
const pageFor = async (request: Request): Promise<FieldPage> => {
  const words = await readerWords(request.headers);
  if (!pages.has(words)) pages.set(words, fieldPage(script, icon, words));
  return pages.get(words)!;
};

export const BUILT = { pageFor, worker, icon };
