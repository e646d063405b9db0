import { useRouter } from "next/navigation";
import { useOptimistic, useTransition } from "react";
import { withQuery, type Query } from "../_site/urls";

export type ChangeQuery = (changes: Query, history?: "push" | "replace") => void;

/** The address is a list's only state. Controls show a change at once, while the rows are on their way. */
export function useListQuery(
  path: string,
  loaded: Query,
): { query: Query; change: ChangeQuery; loading: boolean } {
  const router = useRouter();
  const [query, setQuery] = useOptimistic(loaded);
  const [loading, startTransition] = useTransition();
  const change: ChangeQuery = (changes, history = "push") =>
    startTransition(() => {
      const next = { ...query, ...changes };
      setQuery(next);
      router[history](withQuery(path, next), { scroll: false });
    });
  return { query, change, loading };
}
