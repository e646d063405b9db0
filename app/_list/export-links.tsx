import type { ReactNode } from "react";
import { ENGLISH } from "@/lib/base/languages/files";
import type { Words } from "@/lib/base/words/words";
import { currentState } from "../_site/state";
import { caveUrl, withQuery, type Query } from "../_site/urls";
import { getWords } from "../_words/request";

const MAP_FORMATS = [
  ["GPX", "list.export.gpx"],
  ["KML", "list.export.kml"],
  ["GeoJSON", "list.export.geoJson"],
] as const;

const HAND_KEPT_TABLE = "qm.csv";

/** A download goes by its address and not by the browser. Where all is English anyway, the address stays plain. */
async function languageQuery({ language }: Words): Promise<Query> {
  const isAllEnglish = language === ENGLISH && (await currentState()).language === null;
  return isAllEnglish ? {} : { language };
}

export async function ExportLinks({
  query,
  cave,
}: {
  query: Query;
  cave: string | null;
}): Promise<ReactNode> {
  const words = await getWords();
  const hasGeometry = (await currentState()).geometryVersion !== null;
  const filters = cave === null ? query : { ...query, cave };
  const language = await languageQuery(words);
  const printable = withQuery(cave === null ? "/qms.html" : `${caveUrl(cave)}/qm.html`, {
    ...query,
    ...language,
  });
  return (
    <nav
      className="exports"
      aria-label={words.t("list.export.list")}
      data-label={words.t("list.export.label")}
    >
      <a href={withQuery("/qms.csv", filters)} download>
        {words.t("list.export.csv")}
      </a>
      <a href={printable}>{words.t("list.export.print")}</a>
      <details>
        <summary>{words.t("list.export.more")}</summary>
        <div className="export-menu">
          {cave !== null && (
            <>
              <a href={withQuery(`${caveUrl(cave)}/offline.html`, language)} download>
                {words.t("list.export.offline")} <small>{words.t("list.export.offlineUse")}</small>
              </a>
              <a href={withQuery(`${caveUrl(cave)}/${HAND_KEPT_TABLE}`, query)} download>
                <span translate="no">{HAND_KEPT_TABLE}</span> <small>{words.t("list.export.tableUse")}</small>
              </a>
            </>
          )}
          <a href={withQuery("/qms.txt", filters)}>{words.t("list.export.text")}</a>
          {hasGeometry &&
            MAP_FORMATS.map(([name, use]) => (
              // With `download`, a browser would hide the reason for a refusal.
              <a key={name} href={withQuery(`/qms.${name.toLowerCase()}`, filters)}>
                <span translate="no">{name}</span> <small>{words.t(use)}</small>
              </a>
            ))}
        </div>
      </details>
    </nav>
  );
}
