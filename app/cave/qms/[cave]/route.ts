import { caveUrl } from "../../../_site/urls";
import { caveRedirect } from "../../../_troggle/redirect";

// troggle's report had the completed QMs as well as the open ones.
export const GET = caveRedirect((cave) => `${caveUrl(cave)}?status=all`);
