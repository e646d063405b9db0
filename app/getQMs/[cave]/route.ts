import { MAX_PAGE_SIZE } from "@/lib/model/filters/paging";
import { withQuery } from "../../_site/urls";
import { caveRedirect } from "../../_troggle/redirect";

export const GET = caveRedirect((cave) => withQuery("/api/qms", { cave, limit: String(MAX_PAGE_SIZE) }));
