import type { ReactNode } from "react";
import { useWords } from "#words";
import type { Facet } from "@/lib/store/queries/facets";
import { type Query, withQuery } from "./urls";

export interface LinkChip {
  href: string;
  /** Empty for the chip that narrows nothing. */
  label: string;
  count: number;
  current: boolean;
}

interface Props {
  label: string;
  chips: LinkChip[];
  look?: "chips" | "tabs";
  /** Whether the labels are a program's, and the same in every language. */
  areCodes?: boolean;
}

/** A choice among lists, each with its length. */
export function LinkChips({ label, chips, look = "chips", areCodes }: Props): ReactNode {
  const words = useWords();
  return (
    <nav className={`link-${look}`} aria-label={label}>
      {chips.map(({ href, label: text, count, current }) => (
        <a key={href} href={href} aria-current={current || undefined}>
          {text && areCodes ? <code>{text}</code> : text || words.t("list.all")}{" "}
          <span>{words.number(count)}</span>
        </a>
      ))}
    </nav>
  );
}

/** One chip for each value of a parameter, after one that leaves it out. `query` is kept in all of them. */
export function facetChips(
  facets: Facet[],
  { path, query, name, value }: { path: string; query?: Query; name: string; value: string | undefined },
): LinkChip[] {
  const all = { value: "", count: facets.reduce((sum, { count }) => sum + count, 0) };
  return [all, ...facets.filter(({ count }) => count > 0)].map((facet) => ({
    href: withQuery(path, { ...query, [name]: facet.value }),
    label: facet.value,
    count: facet.count,
    current: facet.value === (value ?? ""),
  }));
}
