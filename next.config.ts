import { buildSync } from "esbuild";
import type { NextConfig } from "next";
import sharp from "sharp";

function bundled(entry: string): string | undefined {
  // Phones at camp may be old ones.
  const options = { bundle: true, minify: true, target: "es2019" };
  return buildSync({ ...options, entryPoints: [entry], write: false }).outputFiles[0]?.text;
}

/** A home screen takes no SVG, and rounds the corners itself. */
async function homeScreenIcon(): Promise<string> {
  const icon = sharp("public/icon.svg").resize(192).flatten({ background: "#f2b544" });
  return `data:image/png;base64,${(await icon.png({ palette: true }).toBuffer()).toString("base64")}`;
}

const config = async (): Promise<NextConfig> => ({
  // scripts/site.js keeps from this the parts of Next and React that the site runs on.
  output: "standalone",
  // One package serves every system, so it holds nothing native. Only Next's unused image optimiser asks for these.
  outputFileTracingExcludes: { "**": ["node_modules/{sharp,@img,detect-libc}/**/*"] },
  // The package ships no source maps, and making them is much of the build's work.
  experimental: { turbopackSourceMaps: false, serverSourceMaps: false },
  // Next would leave these outside the build and reach them through symlinks, which `npm pack` drops.
  transpilePackages: ["pg", "@prisma/client"],
  turbopack: { root: process.cwd() },
  // lib/server compresses every answer, those of route handlers included.
  compress: false,
  // Written into the built site, so that an installed package needs neither esbuild nor the sources.
  env: {
    OFFLINE_SCRIPT: bundled("lib/output/offline/script/main.ts"),
    FIELD_SCRIPT: bundled("lib/output/field/script/main.ts"),
    FIELD_WORKER: bundled("lib/output/field/script/worker.ts"),
    FIELD_ICON: await homeScreenIcon(),
  },
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm run typecheck` does this, and a user's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
});

export default config;
