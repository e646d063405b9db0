import { type Command, Option } from "commander";
import { FILTER_NAMES, FILTERS } from "../model/filters/filter";
import { addKeywordsCommand } from "./stand-ins/keywords/usage";

const PATH_HELP = "a survey repository, or one top-level survey file";

function format(...choices: string[]): Option {
  return new Option("--format <format>", "what to print").choices(choices).default(choices[0]);
}

function onOrOff(flag: string, description: string): Option {
  return new Option(`${flag} <state>`, description).choices(["on", "off"]).default("on");
}

function data(): Option {
  return new Option("--data <dir>", "the folder that holds the database (default: one for each repository)");
}

function language(fallback = "that of qmtrack.json, or en"): Option {
  return new Option("--language <code>", `the language of the HTML, such as de (default: ${fallback})`);
}

/** Declares the commands. Each loads its code when it runs, so that none pays for another's start-up. */
export function addCommands(program: Command): void {
  program
    .command("serve")
    .description("run the database, the ingest worker and the site")
    .argument("[path]", `${PATH_HELP} (default: the demo)`)
    .option("--port <number>", "the port to listen on; 0 takes any free one", "3000")
    .option("--host <address>", "the address to listen on", "127.0.0.1")
    .option("--public-read", "with a passphrase, let anyone read")
    .option("--behind-proxy", "take each client's address from X-Forwarded-For")
    .addOption(data())
    .action(async (path, options) => (await import("./commands/serve")).serve(path, options));

  program
    .command("ingest")
    .description("read the repository into the database once")
    .argument("<path>", PATH_HELP)
    .addOption(data())
    .option("--no-geometry", "do not process the surveys; positions stay as they were")
    .action(async (path, options) => (await import("./commands/ingest")).ingest(path, options));

  for (const [name, description] of [
    ["patch", "print what was done in the app as a diff for git apply"],
    ["apply", "write what was done in the app into the survey files"],
  ] as const) {
    program
      .command(name)
      .description(description)
      .argument("<path>", PATH_HELP)
      .addOption(data())
      .action(async (path, options) => (await import("./commands/write-back"))[name](path, options));
  }

  for (const [name, description] of [
    ["backup", "write what people did as JSON, or with its photos as a .zip"],
    ["restore", "merge a backup, or changes saved from a phone, into the database"],
  ] as const) {
    program
      .command(name)
      .description(description)
      .argument("<file>", "the backup file")
      .addOption(data())
      .action(async (file, options) => (await import("./commands/backup"))[name](file, options));
  }

  const list = program
    .command("list")
    .description("print QMs straight from the files")
    .argument("<path>", PATH_HELP)
    .addOption(format("human", "csv", "json", "html", "geojson", "kml", "gpx"))
    .addOption(language())
    .option("--geometry", "give each QM its position, depth and route, from cavern or a .3d file")
    .action(async (path, options) => (await import("./commands/list")).list(path, options));
  for (const name of FILTER_NAMES) {
    const flag = name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
    list.option(`${name === "q" ? "-q, " : ""}--${flag} <value>`, FILTERS[name]);
  }

  program
    .command("check")
    .description("print the problems in the files; exit with 1 if there is an error")
    .argument("<path>", PATH_HELP)
    .addOption(format("human", "json"))
    .option("--strict", "exit with 1 for a warning too")
    .action(async (path, options) => (await import("./commands/check")).check(path, options));

  program
    .command("publish")
    .description("write the QMs as a read-only site that needs no server")
    .argument("<path>", PATH_HELP)
    .argument("<out>", "a new or empty folder, or one that was published to before")
    .option("--data <dir>", "include the ticks, corrections and new leads of this data folder")
    .option("--positions", "add coordinates, as GeoJSON, KML and GPX")
    .addOption(language())
    .action(async (path, out, options) => (await import("./commands/publish")).publish(path, out, options));

  program
    .command("unlisted")
    .description("print the possible leads that remarks note and no QM lists, strongest first")
    .argument("<path>", PATH_HELP)
    .addOption(format("human", "json"))
    .action(async (path, options) => (await import("./commands/unlisted")).unlisted(path, options));

  program
    .command("dead-qms")
    .description("print each place where a cave description still mentions a completed QM")
    .argument("<path>", "a survey repository, one top-level survey file, or a qm.csv")
    .argument("<descriptions>", "a folder of HTML pages, or one page")
    .action(async (path, descriptions) => (await import("./commands/dead-qms")).deadQms(path, descriptions));

  program
    .command("stations")
    .description("print every named station in full, one a line")
    .argument("<path>", PATH_HELP)
    .action(async (path) => (await import("./commands/stations")).stations(path));

  program
    .command("tablize")
    .description("print a hand-kept qm.csv as the cave's qm.html")
    .argument("<file>", "a qm.csv")
    .addOption(language("en"))
    .action(async (file, options) => (await import("./stand-ins/lists/command")).tablize(file, options));

  program
    .command("qmreader")
    .description("print a qm.html as the cave's qm.csv")
    .argument("<file>", "a page that qmtrack made, or a hand-edited qmtodo.htm or qmdone.htm")
    .action(async (file) => (await import("./stand-ins/lists/command")).qmreader(file));

  program
    .command("svx2qm")
    .description("print the QMs of single files by the rules of svx2qm.py")
    .argument("<files...>", "Survex files; each is read alone, without its includes")
    .addOption(format("human", "csv"))
    .option("--include-resolved", "print resolved QMs too")
    .option("--debug", "also name the comments that mention a QM and are not one")
    .action(async (files, options) => (await import("./stand-ins/svx2qm/command")).svx2qm(files, options));

  program
    .command("continuations")
    .description("print Therion's continuation list")
    .argument("<path>", "a .th file, a thconfig, or a folder that holds them")
    .addOption(format("txt", "html", "csv"))
    .addOption(language())
    .addOption(onOrOff("--filter", "leave out continuations that have no text"))
    .addOption(onOrOff("--attributes", "add a column for each attribute"))
    .action(async (path, options) =>
      (await import("./stand-ins/continuations")).continuations(path, options),
    );

  addKeywordsCommand(program);
}
