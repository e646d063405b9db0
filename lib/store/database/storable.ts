/** JSON that PostgreSQL takes. It refuses a NUL and half of a surrogate pair, both of which JSON writes as escapes. */
export function storableJson(value: unknown): string {
  const json = JSON.stringify(value);
  if (!json.includes("\\u")) return json;
  return json.replace(/\\(?:\\|u0000|ud[89a-f]..)/g, (escape) => (escape === "\\\\" ? escape : "\uFFFD"));
}

export function storable<Plain>(value: Plain): Plain {
  return JSON.parse(storableJson(value)) as Plain;
}
