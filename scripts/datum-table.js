// Writes lib/output/exports/datum-table.json from the EPSG dataset that PROJ ships, keeping only the grids that
// qmtrack converts as PROJ does. It needs sqlite3, projinfo and cs2cs, and takes some minutes.
import { execFileSync, spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { format, resolveConfig } from "prettier";
import proj4 from "proj4";
import definitions from "proj4-list";
import { bundleModule } from "./bundle.js";
import { ROOT } from "./run.js";

const TABLE = join(ROOT, "lib/output/exports/datum-table.json");
const PROMISED_METRES = 2;
const POINTS_ACROSS = 9;
const METRES_PER_DEGREE = 111_320;

/** The datums that need a shift: the code of each, of its forms with another prime meridian, and PROJ's name for it. */
const SHIFTED = [
  { codes: [4289] }, // Amersfoort
  { codes: [4313] }, // BD72
  { codes: [4223], alias: "carthage" },
  { codes: [4149] }, // CH1903
  { codes: [4150] }, // CH1903+
  { codes: [4314], alias: "potsdam" },
  { codes: [4230] }, // ED50
  { codes: [4121], alias: "GGRS87" },
  { codes: [4237] }, // HD72
  { codes: [4312, 4805], alias: "hermannskogel" },
  { codes: [3906] }, // MGI 1901
  { codes: [4265, 4806] }, // Monte Mario
  { codes: [4267], alias: "NAD27" },
  { codes: [4269], alias: "NAD83" },
  { codes: [4275, 4807] }, // NTF
  { codes: [4277], alias: "OSGB36" },
  { codes: [4299], alias: "ire65" },
  { codes: [4300] }, // TM75
];
/** GRS 1980, WGS 84 and CGCS2000. Only a datum on one of these can do without a shift, though not all can. */
const MODERN_ELLIPSOIDS = [7019, 7030, 1024];
/** The shift for Kosovo lies 1.6 km from all its neighbours. That for the sea north of Norway also covers the land. */
const UNSOUND_SHIFTS = [9143, 1612];
/** The bounds of Canada's regions overlap so widely that a lead may get another region's shift. */
const CANADIAN_ACCURACY = 30;
const COORDINATE_FRAME = 9607;
const ARC_SECONDS_IN = { 9104: 1, 9109: 0.206264806 };

const run = (program, args) => execFileSync(program, args, { encoding: "utf8", maxBuffer: 2 ** 26 });
const database = run("projinfo", ["--searchpaths"])
  .split("\n")
  .map((folder) => join(folder, "proj.db"))
  .find(existsSync);
const query = (sql) => JSON.parse(run("sqlite3", ["-json", "-readonly", database, sql]) || "[]");
const AREA = "west_lon AS west, south_lat AS south, east_lon AS east, north_lat AS north";
const withArea = (table) => `${table} t
  JOIN usage u ON object_table_name = '${table}' AND object_auth_name = t.auth_name AND object_code = t.code
  JOIN extent e ON e.auth_name = extent_auth_name AND e.code = extent_code`;

function liesWithin(inner, outer) {
  return (
    inner.west >= outer.west &&
    inner.east <= outer.east &&
    inner.south >= outer.south &&
    inner.north <= outer.north
  );
}

/** Of equally accurate shifts, one for a part of another's area goes first, as Sardinia's does before Italy's. */
function withPartsFirst(rows) {
  const ordered = [];
  for (const row of rows) {
    const whole = ordered.findIndex(
      (other) => other.accuracy === row.accuracy && liesWithin(row, other) && !liesWithin(other, row),
    );
    ordered.splice(whole < 0 ? ordered.length : whole, 0, row);
  }
  return ordered;
}

/** The part of `area` that lies in `within`, in square degrees. */
function overlap(area, within) {
  const spans = ({ west, east }) =>
    east < west
      ? [
          [west, 180],
          [-180, east],
        ]
      : [[west, east]];
  const shared = ([a, b], [c, d]) => Math.max(0, Math.min(b, d) - Math.max(a, c));
  const widths = spans(area).flatMap((span) => spans(within).map((other) => shared(span, other)));
  return (
    widths.reduce((sum, width) => sum + width) *
    shared([area.south, area.north], [within.south, within.north])
  );
}

/** Those for an area, as PROJ prefers them: the most accurate, and of those the one that covers most of it. */
function preferred(shifts, area) {
  return withPartsFirst(
    shifts
      .filter((shift) => overlap(shift, area) > 0)
      .sort((a, b) => a.accuracy - b.accuracy || overlap(b, area) - overlap(a, area)),
  );
}

/** Those for the sea alone are left out: their bounds take in land for which they are wrong. */
function shiftsOf(code) {
  const rows = query(`SELECT t.*, e.description AS region, ${AREA} FROM ${withArea("helmert_transformation")}
    WHERE t.auth_name = 'EPSG' AND source_crs_code = ${code} AND target_crs_code = 4326 AND NOT t.deprecated
      AND method_code IN (9603, 9606, 9607) AND accuracy < 100 AND t.code NOT IN (${UNSOUND_SHIFTS})
      AND (e.description NOT LIKE '%- offshore%' OR e.description LIKE '%onshore%')
      AND NOT EXISTS (SELECT 1 FROM supersession WHERE superseded_table_name = 'helmert_transformation'
        AND replacement_table_name = 'helmert_transformation' AND superseded_code = t.code AND same_source_target_crs)
    ORDER BY t.code DESC`);
  return preferred(rows, { west: -180, south: -90, east: 180, north: 90 });
}

function rowOf(shift) {
  const { west, south, east, north, tx, ty, tz, rx, ry, rz } = shift;
  const accuracy = shift.region.startsWith("Canada") ? CANADIAN_ACCURACY : shift.accuracy;
  const scale = (shift.method_code === COORDINATE_FRAME ? -1 : 1) * ARC_SECONDS_IN[shift.rotation_uom_code];
  const rotation = [rx, ry, rz].map((angle) => Number((angle * scale).toFixed(6)));
  const parameters = [tx, ty, tz, ...(rx === null ? [] : [...rotation, shift.scale_difference])];
  return [west, south, east, north, accuracy, parameters.join(",")];
}

/** Its grids are grouped by the shifts that they try first, which are given by their places in `shifts`. */
function datumOf({ codes, alias }, grids) {
  const rows = query(`SELECT g.name, d.name AS datum, (SELECT group_concat(alt_name, '|') FROM alias_name
      WHERE table_name = 'geodetic_datum' AND code = d.code AND source = 'ESRI') AS esri
    FROM geodetic_crs g JOIN geodetic_datum d ON d.auth_name = datum_auth_name AND d.code = datum_code
    WHERE g.auth_name = 'EPSG' AND g.code IN (${codes}) ORDER BY g.code`);
  const aliases = [alias, ...rows.flatMap(({ datum, esri }) => [datum, ...(esri?.split("|") ?? [])])];
  const shifts = shiftsOf(codes[0]);
  const groups = new Map();
  for (const grid of grids) {
    const first = preferred(shifts, grid)
      .map((shift) => shifts.indexOf(shift))
      .join();
    groups.set(first, [...(groups.get(first) ?? []), grid]);
  }
  return {
    name: rows[0].name,
    aliases: aliases.filter(Boolean),
    shifts: shifts.map(rowOf),
    grids: Array.from(groups, ([first, group]) => ({
      codes: ranges(group),
      first: JSON.parse(`[${first}]`),
    })),
  };
}

/** Each grid of proj4-list. One that was withdrawn for naming the wrong datum has the code of its `correction`. */
function listedGrids() {
  const rows = query(`SELECT t.code, t.geodetic_crs_code AS datum, conversion_code AS conversion,
      ellipsoid_code AS ellipsoid, ${AREA},
      (SELECT name LIKE 'Northing%' FROM axis WHERE coordinate_system_auth_name = 'EPSG'
        AND coordinate_system_code = t.coordinate_system_code AND coordinate_system_order = 1) AS northFirst,
      (SELECT min(replacement_code) FROM deprecation WHERE table_name = 'projected_crs'
        AND deprecated_auth_name = 'EPSG' AND deprecated_code = t.code GROUP BY deprecated_code HAVING count(*) = 1) AS next
    FROM ${withArea("projected_crs")}
    JOIN geodetic_crs g ON g.auth_name = geodetic_crs_auth_name AND g.code = geodetic_crs_code
    JOIN geodetic_datum d ON d.auth_name = datum_auth_name AND d.code = datum_code WHERE t.auth_name = 'EPSG'`);
  const byCode = new Map(rows.map((row) => [row.code, row]));
  const correctionOf = (row) => {
    let next = byCode.get(row.next);
    while (next?.datum === row.datum) next = byCode.get(next.next);
    return next?.conversion === row.conversion ? next.code : undefined;
  };
  const grids = new Map(rows.map((row) => [row.code, { ...row, correction: correctionOf(row) }]));
  for (const { code, grid } of query(
    "SELECT code, horiz_crs_code AS grid FROM compound_crs WHERE auth_name = 'EPSG'",
  ))
    if (grids.has(grid)) grids.set(code, { ...grids.get(grid), code });
  return [...grids.values()].filter(({ code }) => definitions[`EPSG:${code}`]?.[1]);
}

/** `2000-2003 2007` for those five codes. */
function ranges(grids) {
  const runs = [];
  for (const code of grids.map(({ code }) => code).sort((a, b) => a - b)) {
    if (runs.at(-1)?.at(-1) === code - 1) runs.at(-1)[1] = code;
    else runs.push([code]);
  }
  return runs.map((each) => each.join("-")).join(" ");
}

const isOn = ({ codes }, grid) => codes.includes(grid.datum);
const isShifted = (grid) => SHIFTED.some((datum) => isOn(datum, grid));

async function writeTable(grids, withdrawn) {
  const [{ value }] = query("SELECT value FROM metadata WHERE key = 'EPSG.VERSION'");
  const table = {
    source: `Written by scripts/datum-table.js from the EPSG dataset ${value}, which IOGP owns.`,
    corrections: Object.fromEntries(withdrawn.map(({ code, correction }) => [code, correction])),
    unshifted: ranges(grids.filter((grid) => !isShifted(grid))),
    datums: SHIFTED.map((datum) =>
      datumOf(
        datum,
        grids.filter((grid) => isOn(datum, grid)),
      ),
    ),
  };
  writeFileSync(
    TABLE,
    await format(JSON.stringify(table), { ...(await resolveConfig(TABLE)), filepath: TABLE }),
  );
}

/** Eastings and northings all over a grid's area of use. */
function pointsIn({ code, west, south, east, north }) {
  const projection = proj4(definitions[`EPSG:${code}`][1].replace(/\+(towgs84|datum|nadgrids)=\S+/g, ""));
  const width = east - west + (east < west ? 360 : 0);
  const steps = Array.from({ length: POINTS_ACROSS }, (_, step) => (step + 0.5) / POINTS_ACROSS);
  const longitudes = steps.map((step) => ((west + step * width + 180) % 360) - 180);
  return longitudes
    .flatMap((longitude) =>
      steps.map((step) => projection.forward([longitude, south + step * (north - south)])),
    )
    .map((point) => point.map(Math.round))
    .filter((point) => point.every(Number.isFinite));
}

function orNull(attempt) {
  try {
    return attempt();
  } catch {
    return null;
  }
}

/** For each point that is not refused, how far it is from PROJ's answer, in metres. */
function errorsOf(grid, toWgs84) {
  const convert = orNull(() => toWgs84(`EPSG:${grid.code}`));
  const points = convert && orNull(() => pointsIn(grid));
  if (!points) return [];
  const { stdout } = spawnSync("cs2cs", ["-f", "%.9f", `EPSG:${grid.code}`, "OGC:CRS84"], {
    input: points.map(([x, y]) => (grid.northFirst ? `${y} ${x} 0\n` : `${x} ${y} 0\n`)).join(""),
    env: { ...process.env, PROJ_NETWORK: "OFF" },
    encoding: "utf8",
  });
  const answers = stdout.split("\n").map((line) => line.split(/\s+/).map(Number));
  return points.flatMap(([x, y], index) => {
    const ours = orNull(() => convert({ x, y, z: 0 }));
    if (!ours) return [];
    const [longitude, latitude] = answers[index] ?? [];
    const east = (((ours.longitude - longitude + 540) % 360) - 180) * Math.cos((latitude * Math.PI) / 180);
    const metres = Math.hypot(east, ours.latitude - latitude) * METRES_PER_DEGREE;
    return { metres: Number.isNaN(metres) ? Infinity : metres, accuracy: ours.shift?.accuracy ?? 0 };
  });
}

const listed = listedGrids();
const withdrawn = listed.filter((grid) => isShifted(grid) && grid.correction);
const candidates = listed.filter((grid) =>
  isShifted(grid) ? !grid.correction : MODERN_ELLIPSOIDS.includes(grid.ellipsoid),
);
await writeTable(candidates, withdrawn);
const scratch = mkdtempSync(join(tmpdir(), "datum-table-"));
await bundleModule("lib/output/exports/wgs84.ts", join(scratch, "wgs84.mjs"));
const { toWgs84 } = await import(pathToFileURL(join(scratch, "wgs84.mjs")).href);
rmSync(scratch, { recursive: true });

const kept = candidates.filter((grid) => {
  const errors = errorsOf(grid, toWgs84);
  const agrees =
    errors.length > 0 &&
    errors.every(({ metres, accuracy }) => metres <= Math.max(PROMISED_METRES, accuracy));
  const worst = Math.max(...errors.map(({ metres }) => metres));
  const distance = errors.length > 0 ? `up to ${worst.toFixed(1)} m from cs2cs` : "no point is converted";
  if (!agrees || worst > PROMISED_METRES)
    console.log(`EPSG:${grid.code} on EPSG:${grid.datum}: ${distance}; ${agrees ? "kept" : "left out"}`);
  return agrees;
});
await writeTable(kept, withdrawn);
console.log(`Kept ${kept.length} of ${candidates.length} grids.`);
