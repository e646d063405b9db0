import { fold } from "../../base/text/fold";

/** Without a byte order mark Excel reads CSV in the system's code page, and garbles accents. */
export const EXCEL_PREFIX = "\ufeff";

const KINDS = {
  csv: { type: "text/csv", disposition: "attachment", prefix: EXCEL_PREFIX },
  txt: { type: "text/plain", disposition: "inline", prefix: "" },
  html: { type: "text/html", disposition: "inline", prefix: "" },
  geojson: { type: "application/geo+json", disposition: "attachment", prefix: "" },
  kml: { type: "application/vnd.google-earth.kml+xml", disposition: "attachment", prefix: "" },
  gpx: { type: "application/gpx+xml", disposition: "attachment", prefix: "" },
} as const;

/** An export as an HTTP answer. Only ASCII letters, digits, `_`, `.` and `-` of the name reach the header. */
export function download(name: string, extension: keyof typeof KINDS, body: string): Response {
  const { type, disposition, prefix } = KINDS[extension];
  const filename = `${fold(name).replace(/[^\w.-]+/g, "_")}.${extension}`;
  return new Response(prefix + body, {
    headers: {
      "Content-Type": `${type}; charset=utf-8`,
      "Content-Disposition": `${disposition}; filename="${filename}"`,
      "Content-Security-Policy": "default-src 'none'; style-src 'unsafe-inline'",
      "X-Content-Type-Options": "nosniff",
      "Cache-Control": "no-store",
    },
  });
}
