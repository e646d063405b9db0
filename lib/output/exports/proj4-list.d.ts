declare module "proj4-list" {
  const definitions: Record<string, [code: string, definition: string] | undefined>;
  export default definitions;
}
