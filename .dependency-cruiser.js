// The import rule that docs/architecture.md describes. Type-only imports count too.

/** Each may import only those before it. */
const LAYERS = ["base", "model", "formats", "analysis", "output", "store", "tracking", "server", "cli"];

/** The folders of lib/formats that formats share. Every other folder there is a format. */
const SHARED = "(?:interface|files|drawing|prose|writing|three-d)/";
const A_FORMAT = `^lib/formats/(?!${SHARED})([^/]+)/`;

/** The commands that read only files must start quickly, and the offline copy runs some of this in a browser. */
const WITHOUT_DATABASE = "^lib/(?:base|model|formats|analysis|output)/";
const HEAVY_PACKAGES = "node_modules/(?:@types/)?(?:@prisma|pg|react|react-dom|next)/";

const rules = [
  ...LAYERS.map((layer, index) => ({
    name: "layers-import-one-way",
    from: { path: `^lib/${layer}/` },
    to: { path: "^(?:lib|app|bench|tests)/", pathNot: `^lib/(?:${LAYERS.slice(0, index + 1).join("|")})/` },
  })),
  {
    name: "lib-holds-only-layers",
    from: {},
    to: { path: "^lib/", pathNot: `^lib/(?:${LAYERS.join("|")})/` },
  },
  { name: "no-cycle-of-files", from: {}, to: { circular: true } },
  { name: "no-cycle-of-folders", scope: "folder", from: { path: "^lib/" }, to: { circular: true } },
  {
    name: "formats-stay-apart",
    from: { path: A_FORMAT },
    to: { path: A_FORMAT, pathNot: "^lib/formats/$1/" },
  },
  {
    name: "only-the-registry-names-a-format",
    from: { pathNot: [A_FORMAT, "^lib/formats/registry\\.ts$", "^lib/cli/stand-ins/"] },
    to: { path: A_FORMAT },
  },
  {
    name: "readers-need-no-database-or-react",
    from: { path: WITHOUT_DATABASE },
    to: { path: HEAVY_PACKAGES },
  },
  {
    name: "pages-hold-no-sql",
    from: { path: "^app/" },
    to: { path: "node_modules/(?:@types/)?(?:@prisma|pg)/" },
  },
];

export default {
  forbidden: rules.map((rule) => ({ ...rule, severity: "error" })),
  options: {
    tsConfig: { fileName: "tsconfig.json" },
    tsPreCompilationDeps: true,
    doNotFollow: { path: "node_modules" },
    exclude: { path: "^lib/store/generated/" },
    enhancedResolveOptions: {
      exportsFields: ["exports"],
      conditionNames: ["import", "require", "node", "default"],
    },
  },
};
