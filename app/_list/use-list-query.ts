import { useRouter, useSearchParams } from "next/navigation";
import { useOptimistic, useTransition } from "react";
import { withQuery, type Query } from "../_site/urls";

export type ChangeQuery = (changes: Query, history?: "push" | "replace") => void;

const KEPT_NAMES = ["pick", "lead", "view", "show"];

/** The parameters that only the browser reads. They outlast any change of filter or page. */
export function useKeptQuery(): Query {
  const search = useSearchParams();
  return Object.fromEntries(KEPT_NAMES.map((name) => [name, search.get(name) ?? ""]));
}

export interface ListQuery {
  /** The filters, the sort and the kept parameters. */
  query: Query;
  change: ChangeQuery;
  /** Changes kept parameters, without asking the server. */
  keep: (changes: Query) => void;
  loading: boolean;
}

/** The address is a list's only state. Controls show a change at once, while the rows are on their way. */
export function useListQuery(path: string, loaded: Query, page: number): ListQuery {
  const router = useRouter();
  const [query, setQuery] = useOptimistic<Query>({
    ...loaded,
    ...useKeptQuery(),
    page: page > 1 ? String(page) : "",
  });
  const [loading, startLoading] = useTransition();
  const [, startKeeping] = useTransition();
  const change: ChangeQuery = (changes, history = "push") =>
    startLoading(() => {
      const next = { ...query, page: "", ...changes };
      setQuery(next);
      router[history](withQuery(path, next), { scroll: false });
    });
  function keep(changes: Query): void {
    const next = { ...query, ...changes };
    // Next drops a navigation that is under way when the address is rewritten.
    if (loading) return change(next, "replace");
    startKeeping(() => {
      setQuery(next);
      window.history.replaceState(null, "", withQuery(path, next));
    });
  }
  return { query, change, keep, loading };
}
