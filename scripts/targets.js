import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install } from "./install.js";
import { ROOT, run } from "./run.js";

const QUIET = { NEXT_TELEMETRY_DISABLED: "1", CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" };

async function generateClient() {
  // Prisma downloads its schema engine unless told of one. `generate` never runs it, so any program will do.
  await run(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
    env: { ...QUIET, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
}

async function buildSite() {
  await run(process.execPath, ["node_modules/next/dist/bin/next", "build"], {
    env: { ...QUIET, NODE_ENV: "production" },
  });
  const links = join(ROOT, ".next/node_modules");
  if (existsSync(links) && readdirSync(links).length > 0)
    throw new Error(`npm pack drops the links in ${links}: add their packages to transpilePackages.`);
}

export const TARGETS = {
  client: {
    inputs: ["prisma/schema.prisma", "package-lock.json"],
    output: "lib/store/generated",
    make: generateClient,
  },
  code: {
    inputs: ["lib", "scripts/bundle.js", "package.json", "package-lock.json"],
    output: "dist",
    make: async () => (await import("./bundle.js")).bundleCode(),
  },
  site: {
    inputs: ["app", "lib", "public", "next.config.ts", "package-lock.json"],
    unused: ["lib/cli", "lib/store/postgres"],
    output: ".next",
    make: buildSite,
  },
};

function hashInputs({ inputs, unused = [] }) {
  const hash = createHash("sha256");
  const add = (name) => {
    const path = join(ROOT, name);
    if (unused.includes(name) || name.endsWith("/.input-hash") || !existsSync(path)) return;
    if (statSync(path).isDirectory()) for (const entry of readdirSync(path).sort()) add(`${name}/${entry}`);
    else hash.update(`\0${name}\0`).update(readFileSync(path));
  };
  inputs.forEach(add);
  return hash.digest("hex");
}

async function buildTarget(name) {
  const target = TARGETS[name];
  const stamp = join(ROOT, target.output, ".input-hash");
  const isCurrent = () => existsSync(stamp) && readFileSync(stamp, "utf8") === hashInputs(target);
  if (isCurrent()) return;

  // Test files run side by side, and each asks for the build it needs.
  const { lock } = await import("proper-lockfile");
  const locks = join(ROOT, "node_modules/.cache/qmtrack");
  mkdirSync(locks, { recursive: true });
  const retries = { retries: 3000, factor: 1, minTimeout: 200 };
  const unlock = await lock(join(locks, name), { realpath: false, retries });
  try {
    if (isCurrent()) return;
    console.error(`Building the ${name}…`);
    const hash = hashInputs(target);
    rmSync(stamp, { force: true });
    await target.make();
    writeFileSync(stamp, hash);
  } finally {
    await unlock();
  }
}

/** Installs, then builds those of the named targets whose inputs have changed. */
export async function build(names = Object.keys(TARGETS)) {
  await install();
  for (const name of new Set(["client", ...names])) await buildTarget(name);
}
