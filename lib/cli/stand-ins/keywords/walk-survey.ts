import type * as Public from "./public";
import { walkTree } from "./walk";

function warn({ path, line, message }: Public.WalkProblem): void {
  process.emitWarning(`${path}:${line}: ${message}`, "QmtrackWarning");
}

/** The package's export. `public.d.ts` is shipped as its types. */
export const walkSurvey: typeof Public.walkSurvey = function* (top, { onProblem = warn } = {}) {
  const steps = walkTree(top, ({ file, line, message }) => onProblem({ path: file, line, message }));
  for (const { path, encoding, line, context, text } of steps)
    if (line > 0) yield { path, encoding, line, context: [...context], text };
};
