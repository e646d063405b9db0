import type { ReactNode } from "react";
import { useWords } from "#words";
import type { PagePlace } from "./request";
import { withQuery, type Query } from "./urls";

/** `section` is the id of a list that does not start its page. */
export function Pager({
  path,
  query = {},
  section,
  page,
  pages,
}: PagePlace & { path: string; query?: Query; section?: string }): ReactNode {
  const words = useWords();
  if (pages === 1) return null;
  const url = (to: number): string =>
    withQuery(path, { ...query, page: to === 1 ? "" : String(to) }) + (section ? `#${section}` : "");
  return (
    <nav className="pager" aria-label={words.t("site.pager.pages")}>
      {page > 1 && (
        <a className="button" rel="prev" href={url(page - 1)}>
          {words.t("site.pager.previous")}
        </a>
      )}
      <span>{words.t("site.pager.place", { page, pages })}</span>
      {page < pages && (
        <a className="button" rel="next" href={url(page + 1)}>
          {words.t("site.pager.next")}
        </a>
      )}
    </nav>
  );
}
