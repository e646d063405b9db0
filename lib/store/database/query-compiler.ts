import { setFlagsFromString } from "node:v8";

/** Roughly the bytes of code that a function must have run before V8 optimises it. V8's own figure is a few million. */
const TIERING_BUDGET = 1_000_000_000;

let isSet = false;

/**
 * Prisma's query compiler is WebAssembly. V8 would optimise much of it for the first few queries, which costs each
 * process about a second of processor time that a command never gets back. Call this before the first query.
 */
export function optimiseOnlyUnderLoad(): void {
  if (!isSet) setFlagsFromString(`--wasm-tiering-budget=${TIERING_BUDGET}`);
  isSet = true;
}
