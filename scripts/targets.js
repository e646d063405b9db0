import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { install, isInstalled } from "./install.js";
import { ROOT, runQuietly } from "./run.js";
import { buildSite } from "./site.js";
import { runSteps } from "./steps.js";

const QUIET = { CHECKPOINT_DISABLE: "1", PRISMA_HIDE_UPDATE_MESSAGE: "1" };

async function generateClient() {
  // Prisma downloads its schema engine unless told of one. `generate` never runs it, so any program will do.
  await runQuietly(process.execPath, ["node_modules/prisma/build/index.js", "generate", "--no-hints"], {
    env: { ...QUIET, PRISMA_SCHEMA_ENGINE_BINARY: process.execPath },
  });
}

export const TARGETS = {
  client: {
    title: "Generating the database client",
    inputs: ["prisma/schema.prisma", "package-lock.json"],
    output: "lib/store/generated",
    make: generateClient,
  },
  code: {
    title: "Building the commands",
    inputs: ["lib", "scripts/bundle.js", "scripts/notices.js", "package.json", "package-lock.json"],
    output: "dist",
    make: async () => (await import("./bundle.js")).bundleCode(),
  },
  site: {
    title: "Building the site",
    inputs: ["app", "lib", "public", "next.config.ts", "scripts/site.js", "package-lock.json"],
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

function stampOf(target) {
  return join(ROOT, target.output, ".input-hash");
}

function isCurrent(target) {
  return existsSync(stampOf(target)) && readFileSync(stampOf(target), "utf8") === hashInputs(target);
}

async function buildTarget(name) {
  const target = TARGETS[name];
  // Test files run side by side, and each asks for the build it needs.
  const { lock } = await import("proper-lockfile");
  const locks = join(ROOT, "node_modules/.cache/qmtrack");
  mkdirSync(locks, { recursive: true });
  const retries = { retries: 3000, factor: 1, minTimeout: 200 };
  const unlock = await lock(join(locks, name), { realpath: false, retries });
  try {
    if (isCurrent(target)) return;
    const hash = hashInputs(target);
    rmSync(stampOf(target), { force: true });
    await target.make();
    writeFileSync(stampOf(target), hash);
  } finally {
    await unlock();
  }
}

/** Installs, then builds those of the named targets whose inputs have changed. */
export async function build(names = Object.keys(TARGETS)) {
  // The client is an input of the others.
  const isClientStale = !isCurrent(TARGETS.client);
  const stale = [...new Set(["client", ...names])].filter(
    (name) => isClientStale || !isCurrent(TARGETS[name]),
  );
  await runSteps([
    ...(isInstalled() ? [] : [{ title: "Installing dependencies", work: install }]),
    ...stale.map((name) => ({ title: TARGETS[name].title, work: () => buildTarget(name) })),
  ]);
}
