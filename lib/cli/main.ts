import { Command, CommanderError } from "commander";
import packageJson from "../../package.json";
import { outageOf } from "../store/database/outage";
import { UserError } from "../base/problems/user-error";
import { addCommands } from "./usage";

export function buildProgram(): Command {
  const program = new Command("qmtrack")
    .description(packageJson.description)
    .version(packageJson.version)
    .showHelpAfterError("(add --help for usage)")
    .exitOverride();
  addCommands(program);
  return program;
}

/** Runs a command line. Exit status: 0 done, 1 findings, 2 wrong usage or failure. */
export async function main(args: string[]): Promise<void> {
  // `qmtrack list | head` closes the pipe early, which is no failure.
  process.stdout.on("error", (error: NodeJS.ErrnoException) => {
    if (error.code !== "EPIPE") throw error;
  });
  try {
    await buildProgram().parseAsync(args, { from: "user" });
  } catch (error) {
    if (error instanceof CommanderError) {
      process.exitCode = error.exitCode === 0 ? 0 : 2;
      return;
    }
    const named = outageOf(error) ?? error;
    console.error(named instanceof UserError ? `qmtrack: ${named.message}` : error);
    process.exitCode = 2;
  }
}
