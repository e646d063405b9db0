import { requireCave } from "@/lib/store/queries/caves";
import { siteDatabase } from "@/lib/store/database/site";
import { handler } from "../api/respond";

/** The Location is relative, so that it holds behind a proxy; the redirect is temporary, since caves get renamed. */
export async function redirectForCave(typed: string, target: (cave: string) => string): Promise<Response> {
  const cave = await requireCave(siteDatabase(), typed);
  return new Response(null, { status: 302, headers: { Location: target(cave.id) } });
}

/** The handler of an old address that ends in a cave. */
export function caveRedirect(
  target: (cave: string) => string,
): (request: Request, context: { params: Promise<{ cave: string }> }) => Promise<Response> {
  return handler(async (_request, { params }) => redirectForCave((await params).cave, target));
}
