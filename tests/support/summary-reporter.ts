import type { Reporter, TestModule } from "vitest/node";

/** Ends the run with one plain line. In CI, where every tool is installed, a skipped test counts as failed. */
export default class SummaryReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[], errors: readonly unknown[]) {
    const tests = modules.flatMap((module) => [...module.children.allTests()]);
    const inState = (state: string) => tests.filter((test) => test.result().state === state);
    const suites = modules.flatMap((module) => [module, ...module.children.allSuites()]);
    let failed =
      inState("failed").length + errors.length + suites.filter((suite) => suite.errors().length).length;
    let skipped = inState("skipped");
    if (process.env.CI && skipped.length > 0) {
      for (const test of skipped) console.log(`Skipped, which CI forbids: ${test.fullName}`);
      failed += skipped.length;
      skipped = [];
      process.exitCode = 1;
    }
    console.log(
      `${inState("passed").length} passed, ${failed} failed${skipped.length ? `, ${skipped.length} skipped` : ""}`,
    );
  }
}
