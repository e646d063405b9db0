import { buildSync } from "esbuild";
import type { NextConfig } from "next";

const [offlineScript] = buildSync({
  entryPoints: ["lib/output/offline/script/main.ts"],
  bundle: true,
  minify: true,
  // Phones at camp may be old ones.
  target: "es2019",
  write: false,
}).outputFiles;

const config: NextConfig = {
  // Next would leave these outside the build and reach them through symlinks, which `npm pack` drops.
  transpilePackages: ["pg", "@prisma/client"],
  turbopack: { root: process.cwd() },
  // lib/server compresses every answer, those of route handlers included.
  compress: false,
  // Written into the built site, so that an installed package needs neither esbuild nor the sources.
  env: { OFFLINE_SCRIPT: offlineScript?.text },
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm run typecheck` does this, and a user's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default config;
