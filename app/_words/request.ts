import { headers } from "next/headers";
import { cache, use } from "react";
import type { Words } from "@/lib/base/words/words";
import { wordsFor } from "@/lib/server/language/choice";
import { stateIfKnown } from "../_site/state";

/** The reader's language, for an async component or `generateMetadata`. */
export const getWords = cache(async (): Promise<Words> =>
  wordsFor(await headers(), (await stateIfKnown())?.language),
);

/** `#words` is this file in a server component, and `provider.tsx` in a client component. */
export function useWords(): Words {
  return use(getWords());
}
