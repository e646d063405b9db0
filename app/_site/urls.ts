/** The parameters of a page's address, each once. */
export type Query = Readonly<Record<string, string>>;

export function withQuery(path: string, query: Query): string {
  const search = new URLSearchParams(Object.entries(query).filter(([, value]) => value !== ""));
  // A comma is legal in a query, and `grade=A,B` is easier to read and to pass on.
  const text = search.toString().replaceAll("%2C", ",");
  return text ? `${path}?${text}` : path;
}

export function caveUrl(cave: string): string {
  return `/cave/${encodeURIComponent(cave)}`;
}

export function qmUrl(id: string): string {
  return `/qm/${encodeURIComponent(id)}`;
}

export function pictureUrl(id: string, query: Query): string {
  return withQuery(`${qmUrl(id)}/picture.svg`, query);
}

export function tripUrl(id: string): string {
  return withQuery("/trip", { saved: id });
}
