import type { ReactNode } from "react";
import type { PagePlace } from "./request";
import { withQuery, type Query } from "./urls";

export function Pager({
  path,
  query = {},
  page,
  pages,
}: PagePlace & { path: string; query?: Query }): ReactNode {
  if (pages === 1) return null;
  const url = (to: number): string => withQuery(path, { ...query, page: to === 1 ? "" : String(to) });
  return (
    <nav className="pager" aria-label="Pages">
      {page > 1 && (
        <a className="button" rel="prev" href={url(page - 1)}>
          Previous
        </a>
      )}
      <span>
        Page {page} of {pages}
      </span>
      {page < pages && (
        <a className="button" rel="next" href={url(page + 1)}>
          Next
        </a>
      )}
    </nav>
  );
}
