import { placeKeys } from "../../model/filters/conditions";
import { printable } from "../../base/text/printable";
import { ASIDE_LABEL, attributeTexts, isAside, qmLabel } from "../../model/qm/wording";
import { type Markup, markup } from "../../base/markup";
import type { Waypoint, Waypoints } from "./waypoints";

const TITLE = "QMs";

function nameOf({ qm }: Waypoint): string {
  return qm.grade ? `${qmLabel(qm)} (${qm.grade})` : qmLabel(qm);
}

/** Flat, since GIS programs make a column of each. */
function factsOf({ qm }: Waypoint): Record<string, string | number | null> {
  const { cave, survey, name, grade, status, outcome, date, nearestStation } = qm;
  return {
    cave,
    survey,
    qm: name,
    grade,
    status,
    outcome,
    date,
    nearestStation,
    ...placeKeys(qm.whereabouts),
    ...(isAside(qm) && { aside: ASIDE_LABEL }),
    // The prefix keeps a club's own `depth` or `date` apart from ours.
    ...Object.fromEntries(Object.entries(qm.attributes).map(([key, value]) => [`attr_${key}`, value])),
  };
}

/** XML has no way to write control characters, lone surrogates, U+FFFE or U+FFFF. */
function xmlText(text: string): string {
  return printable(text).replace(/[\p{Surrogate}\ufffe\uffff]/gu, "\ufffd");
}

function element(name: string, text: string | null): Markup | false {
  return !!text && markup`<${name}>${xmlText(text)}</${name}>`;
}

function geoJson({ points, leftOut, note }: Waypoints): string {
  const features = points.map((point) => ({
    type: "Feature",
    id: point.qm.id,
    geometry: { type: "Point", coordinates: [point.longitude, point.latitude, point.altitude] },
    properties: { title: nameOf(point), ...factsOf(point), description: point.qm.description },
  }));
  return `${JSON.stringify({ type: "FeatureCollection", leftOut, note, features })}\n`;
}

/** Google Earth shows a description as HTML, so its text is escaped twice. Points lie on the ground, or it would hide them. */
function placemark(point: Waypoint): Markup {
  const description = point.qm.description.replace(/[&<>]/g, (sign) => `&#${sign.charCodeAt(0)};`);
  const data = Object.entries(factsOf(point)).map(
    ([name, value]) =>
      value !== null &&
      value !== "" &&
      markup`<Data name="${xmlText(name)}">${element("value", String(value))}</Data>`,
  );
  return markup`<Placemark>${element("name", nameOf(point))}${element("description", description)}
  <ExtendedData>${data}</ExtendedData>
  <Point><coordinates>${point.longitude.toFixed(7)},${point.latitude.toFixed(7)},${point.altitude}</coordinates></Point>
</Placemark>
`;
}

function kml({ points, note }: Waypoints): string {
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<kml xmlns="http://www.opengis.net/kml/2.2">
<Document>${element("name", TITLE)}${element("description", note)}
${points.map(placemark)}</Document>
</kml>
`.source;
}

function gpxPoint(point: Waypoint): Markup {
  const { qm, latitude, longitude, altitude } = point;
  const children = [
    element("ele", String(altitude)),
    element("name", nameOf(point)),
    element(
      "cmt",
      [
        `${qm.cave}, at ${qm.nearestStation}`,
        ...(isAside(qm) ? [ASIDE_LABEL] : []),
        ...attributeTexts(qm),
      ].join("; "),
    ),
    element("desc", qm.description),
    element("type", qm.grade),
  ];
  return markup`<wpt lat="${latitude.toFixed(7)}" lon="${longitude.toFixed(7)}">${children}</wpt>\n`;
}

function gpx({ points, note }: Waypoints): string {
  return markup`<?xml version="1.0" encoding="UTF-8"?>
<gpx version="1.1" creator="qmtrack" xmlns="http://www.topografix.com/GPX/1/1">
<metadata>${element("name", TITLE)}${element("desc", note)}</metadata>
${points.map(gpxPoint)}</gpx>
`.source;
}

export const WAYPOINT_WRITERS = { geojson: geoJson, kml, gpx } as const;
export type WaypointFormat = keyof typeof WAYPOINT_WRITERS;
