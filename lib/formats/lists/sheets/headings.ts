import { fold } from "../../../base/text/fold";
import type { SheetColumn } from "../../files/config";

export type Language = "en" | "fr" | "de" | "es" | "it" | "sl";

/**
 * The usual headings of each column, parted by commas, the likeliest first. Those after a `|` could mean something
 * else, and are taken only where the sheet has no better one.
 */
const HEADINGS: Record<Language, Partial<Record<SheetColumn, string>>> = {
  en: {
    station:
      "nearest station, nearest survey station, nearest stn, survey station, station, stn, sta, station name, station number, station no, station id, at station, near station, closest station, tie-in station, tie-in, lead station | nearest, survey point, point, from station, location, where",
    description:
      "description, lead description, qm description, description of lead, desc, descr, details | lead, qm, notes, note, comments, comment, remarks, remark, what, text",
    grade:
      "grade, qm grade, lead grade, quality, lead quality | priority, rating, class, potential, promise, rank",
    done: "done, completed, complete, finished, ticked, ticked off, pushed, resolved, closed, is done, completion description | explored, surveyed, checked, killed, dead, completion, resolution",
    status: "status, lead status, qm status | state",
    open: "open, still open, going, still going, to do",
    doneDate:
      "date done, done date, done on, date completed, completed on, completion date, date pushed, date closed",
    date: "date, date found, found on, date noted, date added, date discovered, survey date, trip date | found, discovered, year, when",
    number:
      "number, qm number, qm no, qm #, qm id, qm name, lead number, lead no, lead #, lead id, #, id, no, nr, num | ref",
    size: "size, dimensions, passage size, lead size",
    width: "width, size width",
    height: "height, size height",
    units: "size units, units, unit",
    cave: "cave, cave name, cave id, cave number",
    survey: "survey, survey name | trip",
    area: "area, cave area | section, series, region",
  },
  fr: {
    station:
      "station la plus proche, station proche, station topo, point topo, point topographique, point le plus proche, station | point, emplacement, localisation",
    description:
      "description, descriptif | remarques, remarque, commentaires, commentaire, observations, observation, suite, objectif",
    grade: "intérêt, qualité, cotation | priorité, potentiel, classe",
    done: "fait, faite, terminé, terminée, réalisé, fini, achevé | exploré, explorée, vu",
    status: "statut, état",
    open: "ouvert, à faire",
    doneDate: "fait le, terminé le",
    date: "date, date de découverte, découvert le | année",
    number: "numéro, n°",
    size: "taille, dimension, gabarit",
    width: "largeur",
    height: "hauteur",
    units: "unité, unités",
    cave: "cavité, grotte, gouffre",
    survey: "topo, topographie",
    area: "secteur, zone | réseau",
  },
  de: {
    station:
      "nächster Messpunkt, Messpunkt, Vermessungspunkt, nächste Station, Station, MP, VP | Punkt, Ort, Lage",
    description:
      "Beschreibung | Fortsetzung, Bemerkungen, Bemerkung, Kommentar, Notizen, Notiz, Anmerkungen, Anmerkung",
    grade: "Bewertung, Qualität, Güte, Einstufung | Priorität, Klasse, Kategorie, Grad, Potenzial",
    done: "erledigt, abgeschlossen, fertig | erforscht, vermessen",
    status: "Status | Zustand, Stand",
    open: "offen",
    doneDate: "erledigt am",
    date: "Datum, Funddatum, entdeckt am, gefunden am | Jahr",
    number: "Nummer, lfd. Nr.",
    size: "Größe, Groesse, Maße, Abmessungen",
    width: "Breite",
    height: "Höhe, Hoehe",
    units: "Einheit",
    cave: "Höhle, Hoehle",
    survey: "Vermessung, Messzug",
    area: "Bereich, Höhlenteil | Gebiet",
  },
  es: {
    station:
      "estación más cercana, estación cercana, estación topográfica, punto topográfico, punto topo, estación | punto, ubicación",
    description: "descripción | incógnita, observaciones, comentarios, comentario, notas",
    grade: "grado, calidad, interés | prioridad, categoría, valoración",
    done: "hecho, hecha, completado, completada, terminado, terminada, realizado, finalizado, resuelta | explorado, explorada",
    status: "estado",
    open: "pendiente, abierta",
    date: "fecha | año",
    number: "número",
    size: "tamaño, dimensiones",
    width: "ancho, anchura",
    height: "alto, altura",
    units: "unidad, unidades",
    cave: "cueva, cavidad, sima",
    survey: "topografía",
    area: "zona, sector",
  },
  it: {
    station:
      "caposaldo più vicino, stazione più vicina, caposaldo, stazione, punto di rilievo | punto, posizione",
    description: "descrizione | prosecuzione, note, osservazioni, commenti, commento",
    grade: "grado, qualità, interesse | priorità, valutazione",
    done: "fatto, fatta, completato, completata, finito, concluso, chiuso | esplorato, esplorata",
    status: "stato",
    open: "aperto, da fare",
    date: "data | anno",
    number: "numero",
    size: "dimensioni, dimensione, grandezza",
    width: "larghezza",
    height: "altezza",
    units: "unità",
    cave: "grotta, cavità",
    survey: "rilievo",
    area: "zona, settore, ramo",
  },
  sl: {
    station: "najbližja točka, merilna točka, poligonska točka, najbližja postaja, točka, postaja | lokacija",
    description: "opis | nadaljevanje, opombe, opomba, komentar",
    grade: "ocena, kakovost, stopnja | prioriteta, razred, perspektivnost",
    done: "opravljeno, končano, narejeno, zaključeno, rešeno | raziskano, izmerjeno",
    status: "stanje, status",
    open: "odprto",
    date: "datum | leto",
    number: "številka, št., zap. št.",
    size: "velikost, dimenzije, mere",
    width: "širina",
    height: "višina",
    units: "enota",
    cave: "jama",
    survey: "meritev",
    area: "območje, del jame, predel",
  },
};

const LONGEST_HEADING = 100;

/** Words as they are compared: without case, accents, spaces and punctuation. */
export function lettersOf(text: string): string {
  return fold(text).replace(/[^\p{L}\p{N}#]/gu, "");
}

/** Also without what is in brackets, as in `Width (m)` and `Done (y/n)`. */
export function headingKey(heading: string): string {
  return lettersOf(heading.slice(0, LONGEST_HEADING).replace(/\(.*?\)|\[.*?\]|\by\/n\b/gi, ""));
}

export interface Meaning {
  column: SheetColumn;
  language: Language;
  /** Lower is likelier. */
  rank: number;
}

/** Puts the headings that could mean something else after all the others, in whatever language. */
const DOUBTFUL_RANK = 100;

function meaningsByKey(): Map<string, Meaning[]> {
  const meanings = new Map<string, Meaning[]>();
  for (const [language, columns] of Object.entries(HEADINGS) as [Language, Record<SheetColumn, string>][])
    for (const [column, all] of Object.entries(columns) as [SheetColumn, string][])
      for (const [doubt, headings] of all.split("|").entries())
        for (const [place, key] of headings.split(",").map(headingKey).entries()) {
          const meaning = { column, language, rank: doubt * DOUBTFUL_RANK + place };
          meanings.set(key, [...(meanings.get(key) ?? []), meaning]);
        }
  return meanings;
}

const MEANINGS = meaningsByKey();

export function meaningsOf(heading: string): Meaning[] {
  return MEANINGS.get(headingKey(heading)) ?? [];
}

/** Whether a heading could hardly mean anything but this column. */
export function isSureHeading(heading: string, column: SheetColumn): boolean {
  return meaningsOf(heading).some((meaning) => meaning.column === column && meaning.rank < DOUBTFUL_RANK);
}

/** The language that most of these headings are in. English wins a tie. */
export function languageOf(headings: readonly string[]): Language {
  const count = (language: Language): number =>
    headings.filter((heading) => meaningsOf(heading).some((each) => each.language === language)).length;
  return (Object.keys(HEADINGS) as Language[]).reduce((best, each) =>
    count(each) > count(best) ? each : best,
  );
}

/** The heading for a column that a sheet lacks. */
export function headingFor(column: SheetColumn, language: Language): string {
  const [word = ""] = HEADINGS[language][column]?.split(",") ?? [];
  return word.charAt(0).toUpperCase() + word.slice(1);
}
