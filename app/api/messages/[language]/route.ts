import { wordsIn } from "@/lib/base/languages/catalogues";
import { languageNamed, unknownLanguage } from "@/lib/base/languages/files";
import { browserCatalogue } from "../../../_words/browser-catalogue";

/** Not a `handler`, which would need the database: the page that reports its loss has words too. */
export async function GET(
  _: Request,
  { params }: { params: Promise<{ language: string }> },
): Promise<Response> {
  const typed = (await params).language;
  const language = languageNamed(typed);
  if (!language) return Response.json({ error: `language ${unknownLanguage(typed)}` }, { status: 404 });
  return new Response(browserCatalogue(wordsIn(language)).json, {
    headers: { "Content-Type": "application/json", "Cache-Control": "private, max-age=31536000, immutable" },
  });
}
