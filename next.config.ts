import type { NextConfig } from "next";

const config: NextConfig = {
  // Next would leave these outside the build and reach them through symlinks, which `npm pack` drops.
  transpilePackages: ["pg", "@prisma/client"],
  turbopack: { root: process.cwd() },
  // lib/server compresses every answer, those of route handlers included.
  compress: false,
  poweredByHeader: false,
  images: { unoptimized: true },
  // `npm run typecheck` does this, and a user's first start need not wait for it.
  typescript: { ignoreBuildErrors: true },
};

export default config;
