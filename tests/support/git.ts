import { spawnSync } from "node:child_process";
import { devNull } from "node:os";

const ENV = {
  ...process.env,
  GIT_CONFIG_GLOBAL: devNull,
  GIT_CONFIG_NOSYSTEM: "1",
  GIT_AUTHOR_NAME: "Wren",
  GIT_AUTHOR_EMAIL: "wren@example.org",
  GIT_COMMITTER_NAME: "Wren",
  GIT_COMMITTER_EMAIL: "wren@example.org",
};

/** git in one folder, whatever the developer's own settings. `run` throws where git fails, and `attempt` says false. */
export function gitIn(cwd: string) {
  const spawn = (args: string[], input?: Uint8Array) =>
    spawnSync("git", args, { cwd, env: ENV, input, encoding: "utf8" });
  function run(...args: string[]) {
    const { status, stdout, stderr } = spawn(args);
    if (status !== 0) throw new Error(`git ${args.join(" ")}: ${stderr}${stdout}`);
    return stdout.trim();
  }
  function commit() {
    run("add", "--all");
    run("commit", "--allow-empty", "--message", "Work");
  }
  return {
    run,
    commit,
    attempt: (...args: string[]) => spawn(args).status === 0,
    /** Whether the patch fitted. */
    apply: (patch: Uint8Array) => spawn(["apply", "--whitespace=nowarn"], patch).status === 0,
    init() {
      run("init", "--initial-branch", "main");
      commit();
    },
  };
}
