import { expect, test } from "vitest";
import { formatProblem } from "../../../lib/base/problems/format";
import { summariseProblems } from "../../../lib/base/problems/summary";

const WARNING = { code: "doubtful-match", severity: "warning", file: "a.svx", line: 3, message: "look" };
const ERROR = { code: "unreadable-file", severity: "error", file: "b.svx", line: 0, message: "denied" };

test("a problem is one harmless line", () => {
  expect(formatProblem({ ...WARNING, message: "a\nb\x1b[2J\x9b" })).toBe(
    "a.svx:3: warning: a b\ufffd[2J\ufffd [doubtful-match]",
  );
});

test("a summary puts errors first and counts what it leaves out", () => {
  const lines = summariseProblems([...Array(12).fill(WARNING), ERROR]);
  expect(lines).toHaveLength(11);
  expect(lines[0]).toBe("b.svx: error: denied [unreadable-file]");
  expect(lines[10]).toBe("1 error, 12 warnings (3 not shown)");
  expect(summariseProblems([])).toEqual([]);
});
