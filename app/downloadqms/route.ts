import { InputError } from "@/lib/base/problems/user-error";
import { caveUrl } from "../_site/urls";
import { redirectForCave } from "../_troggle/redirect";
import { handler } from "../api/respond";

export const GET = handler(async (request) => {
  const typed = new URL(request.url).searchParams.get("cave_id")?.trim();
  if (!typed) throw new InputError("name the cave, as in /downloadqms?cave_id=161");
  return redirectForCave(typed, (cave) => `${caveUrl(cave)}/qm.csv`);
});
