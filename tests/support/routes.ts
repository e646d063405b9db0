import { readdirSync } from "node:fs";
import { dirname, sep } from "node:path";
import { packageFile } from "../../lib/base/package-files";

/** Every page and route handler in app/, such as `/cave/:cave/qm.csv`. */
export function siteRoutes() {
  return readdirSync(packageFile("app"), { recursive: true, encoding: "utf8" })
    .filter((file) => /(^|[/\\])(page|route)\.tsx?$/.test(file))
    .map((file) => `/${dirname(file).split(sep).join("/")}`.replace(/^\/\.$/, "/"))
    .map((route) => route.replace(/\/\(\w+\)/g, "").replace(/\[+(?:\.\.\.)?(\w+)\]+/g, ":$1") || "/");
}
