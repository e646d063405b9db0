import { type Command, Option } from "commander";

/** Declares `keywords`, with the flags of svx_keywords.py. */
export function addKeywordsCommand(program: Command): void {
  // Here it is a flag of its own, which commander would take for the opposite of --ignore-case.
  const keepCase = new Option("-n, --no-ignore-case", "keep each keyword's letter case in the spreadsheet");
  keepCase.negate = false;
  keepCase.attributeName = (): string => "keepCase";

  program
    .command("keywords")
    .description("search a Survex include tree in reading order, as svx_keywords.py does")
    .argument("<top>", "the top-level survey file; .svx may be left off")
    .option("-k, --keywords <list>", "the keywords to find, in place of include,begin,end")
    .option("-a, --additional-keywords <list>", "keywords to find as well")
    .option("-e, --excluded-keywords <list>", "keywords to leave out")
    .option("-t, --totals", "print a total for each keyword")
    .option("-s, --summarize", "print one total for all the keywords")
    .option("-g, --grep <pattern>", "print the lines that match a regular expression instead")
    .option("-i, --ignore-case", "ignore letter case in --grep")
    .addOption(keepCase)
    .option("-x, --context", "show the survey that each line is in")
    .option("-c, --color", "colour the output")
    .option("-d, --directories", "print absolute paths")
    .option("-l, --list-files", "print each file as it is entered")
    .option("-q, --quiet", "print no summary with --output")
    .option("-o, --output <file>", "write a spreadsheet: .xlsx, .ods or .csv")
    .action(async (top, options) => (await import("./command")).keywords(top, options));
}
