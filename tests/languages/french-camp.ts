/** An expedition that writes in French, so that no word of its own can pass for one of qmtrack's. */

function survey(name, date, lines) {
  const legs = ["1 2 12 0 -5", "2 3 9 90 0", "3 4 20 - down", "4 5 14 200 -10"];
  return [
    `*begin ${name}`,
    `*date ${date}`,
    '*team "Ida Quill" notes',
    ...legs,
    ...lines,
    `*end ${name}`,
    "",
  ].join("\n");
}

export const FAILLE = [
  ";QM1 A faille.2 - Puits de 20 m avec courant d'air",
  ";QM2 B faille.3 - Lucarne voisine du lac",
  ";QM3 C faille.4 - Laminoir humide",
  ";QM4 C faille.1 faille.1 Niche aveugle",
  ";QM5 A faille.5 - Galerie vers le nord",
  ";QM6 D faille.99 quoi Sable à creuser",
  ";QM7 B faille.2 boyau.1 Boyau descendant",
  ";QM8 X faille.3 - Cheminée arrosée",
  "; puits non descendu, avec courant d'air",
];

export const faille = (lines) => ({ "gouffre/faille.svx": survey("faille", "2023.07.20", lines) });

export const FRENCH_CAMP = {
  "qmtrack.json": '{ "descriptions": "textes" }',
  "textes/gouffre.html": "<p>Niche aveugle (2023-faille-4C), puis lucarne (2023-faille-2B)</p>",
  "gouffre/gouffre.svx": [
    "*begin gouffre",
    '*title "Gouffre des Ours"',
    "*fix faille.1 0 0 1500",
    "*entrance faille.1",
    "*equate faille.5 boyau.1",
    "*include faille",
    "*include boyau",
    "*end gouffre",
    "",
  ].join("\n"),
  ...faille(FAILLE),
  "gouffre/boyau.svx": survey("boyau", "2024.08.02", [
    ";QM1 A boyau.4 - Méandre",
    ";QM2 B boyau.5 - Escalade",
  ]),
  "baume/baume.th": [
    'survey baume -title "Baume Froide"',
    "centreline",
    "date 2025.08.03",
    "fix 0 500 0 1400",
    'station 0 "Porche" entrance',
    "0 1 10 90 0",
    "1 2 10 90 0",
    "endcentreline",
    "scrap dessin -projection plan -scale [10 1 m]",
    "point 0 0 station -name 0",
    "point 100 0 station -name 1",
    "point 200 0 station -name 2",
    "point 210 5 continuation",
    "point 190 10 narrow-end",
    "point 180 -10 low-end",
    "line wall\n0 20\n200 20\nendline",
    "line wall\n200 -20\n0 -20\nendline",
    "endscrap",
    "endsurvey",
    "",
  ].join("\n"),
};
