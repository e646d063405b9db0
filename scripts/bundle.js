import { copyFile, mkdir, readFile, rm, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { build, stop, transform } from "esbuild";
import { thirdPartyNotices } from "./notices.js";
import { ROOT } from "./run.js";

const DIST = join(ROOT, "dist");
const SHARED = {
  absWorkingDir: ROOT,
  bundle: true,
  platform: "node",
  target: "node20",
  format: "esm",
  external: ["next", "pg-native", "playwright-core", "@sparticuz/chromium"],
  logLevel: "warning",
};

/** Phones may be old ones. */
const FOR_BROWSERS = { bundle: true, minify: true, target: "es2019" };

/** Prisma ships its WebAssembly as megabytes of base64 in a script, which takes longer to parse than to compile. */
const WASM_AS_FILE = {
  name: "wasm-as-file",
  setup({ onLoad }) {
    onLoad({ filter: /\.wasm-base64\.mjs$/ }, async ({ path }) => {
      const { wasm } = await import(pathToFileURL(path).href);
      await writeFile(join(DIST, "prisma.wasm"), Buffer.from(wasm, "base64"));
      // Prisma hands it to `Buffer.from`, which takes bytes too.
      const read = `readFileSync(new URL("prisma.wasm", import.meta.url))`;
      return { contents: `import { readFileSync } from "node:fs"; export const wasm = ${read};` };
    });
  },
};

/** On Node 20, `pg` makes a `Response` to see whether it runs on Cloudflare, which loads the whole of `fetch`. */
const PG_WITHOUT_FETCH = {
  name: "pg-without-fetch",
  setup({ onLoad }) {
    onLoad({ filter: /[\\/]pg[\\/]lib[\\/]stream\.js$/ }, async ({ path }) => ({
      contents: `const Response = undefined;\n${await readFile(path, "utf8")}`,
    }));
  },
};

const QUICK_START = [WASM_AS_FILE, PG_WITHOUT_FETCH];

/** Bundles a program that may use top-level await into one ES module. */
export async function bundleModule(entryPoint, outfile, plugins = []) {
  const js = `import { createRequire as requireFrom } from "node:module"; const require = requireFrom(import.meta.url);`;
  await build({ ...SHARED, entryPoints: [entryPoint], outfile, banner: { js }, plugins });
}

/**
 * Bundles the command line into a chunk for each command. Node loads CommonJS sooner than ES modules,
 * but esbuild splits only ES modules, so the chunks are converted afterwards.
 */
async function bundleCommands() {
  const { outputFiles } = await build({
    ...SHARED,
    entryPoints: ["lib/cli/main.ts"],
    outdir: DIST,
    splitting: true,
    write: false,
    plugins: QUICK_START,
  });
  await Promise.all(
    outputFiles.map(async ({ path, text }) => {
      const { code } = await transform(text, {
        format: "cjs",
        target: "node20",
        supported: { "dynamic-import": false },
        define: { "import.meta.url": "importMeta.url", "import.meta.dirname": "__dirname" },
        banner: `"use strict"; const importMeta = { get url() { return require("node:url").pathToFileURL(__filename).href; } };`,
        // esbuild exports through getters, so each use of another chunk's function or constant would be a call.
        footer:
          "module.exports = Object.assign(Object.defineProperty({}, '__esModule', { value: true }), module.exports);",
      });
      await mkdir(dirname(path), { recursive: true });
      await writeFile(path, code);
    }),
  );
}

/** Bundles what loads without the command line: svx2qm's quick start, and the package's export with its types. */
async function bundleStandalone() {
  const entryPoints = {
    svx2qm: "lib/cli/stand-ins/svx2qm/command.ts",
    index: "lib/cli/stand-ins/keywords/walk-survey.ts",
  };
  // Code that finds the package's files by `import.meta`, such as the catalogues, would fail only when it ran.
  const logOverride = { "empty-import-meta": "error" };
  await build({ ...SHARED, entryPoints, outdir: DIST, format: "cjs", logOverride });
  await copyFile(join(ROOT, "lib/cli/stand-ins/keywords/public.d.ts"), join(DIST, "index.d.ts"));
}

/** Bundles the script that `publish` puts in its pages, since an installed package has no sources. */
async function bundlePublishedScript() {
  const entryPoints = { "published-page": "lib/output/published/script/main.ts" };
  await build({ ...FOR_BROWSERS, absWorkingDir: ROOT, entryPoints, outdir: DIST });
}

export async function bundleCode() {
  await rm(DIST, { recursive: true, force: true });
  await mkdir(DIST);
  await Promise.all([
    bundleCommands(),
    bundleStandalone(),
    bundlePublishedScript(),
    bundleModule("lib/tracking/worker/worker.ts", join(DIST, "worker.mjs"), QUICK_START),
    bundleModule("lib/analysis/geometry/placer-thread.ts", join(DIST, "placer.mjs")),
  ]);
  await writeFile(join(DIST, "THIRD-PARTY-NOTICES.txt"), thirdPartyNotices());
  await writeFile(join(DIST, "package.json"), '{ "type": "commonjs" }\n');
  // `npm start` goes on to serve in this process, and has no more use for esbuild's.
  await stop();
}
