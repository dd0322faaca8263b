#!/usr/bin/env node
import { Command, CommanderError, Option } from "commander";
import { version } from "../package.json";
import { check } from "./check/command";
import { compile } from "./compile/command";
import { tell } from "./console";
import { causeOf, EXIT, Failure } from "./failure";
import { checkEncoding } from "./files/read";

const EXAMPLES = `
Examples:
  anybigint src -o lib --targets "safari 12" --source-maps
  anybigint bundle.js -o tv.js --mode runtime --inline-runtime
  anybigint check dist

Exit codes: 0 success, 1 check found something, 2 wrong usage, 3 bad input, 4 cannot write`;

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function define<Options>(
  command: Command,
  run: (names: string[], options: Options) => Promise<number>,
): Command {
  return command
    .argument("[inputs...]", "files and folders, or - for standard input (the default)")
    .option(
      "-t, --targets <query>",
      "browserslist query or JSON (default: the project's browserslist)",
    )
    .option("--ignore <glob>", "leave out these files (repeatable)", collect)
    .option("--encoding <name>", "encoding of files without a byte-order mark", checkEncoding)
    .option("-q, --quiet", "show no progress and no summary")
    .action(async (names: string[]) => {
      if (names.length === 0 && process.stdin.isTTY) command.help({ error: true });
      process.exitCode = await run(names, command.optsWithGlobals() as Options);
    });
}

const program = new Command("anybigint")
  .description("Compiles code that uses BigInt for engines without it.")
  .version(version)
  .enablePositionalOptions()
  .exitOverride()
  .showHelpAfterError("Run with --help to see the options.")
  .addHelpText("after", EXAMPLES);

define(program.option("-o, --out <path>", "file or folder (default: standard output)"), compile)
  .addOption(
    new Option("-m, --mode <mode>", "what to do with bigints")
      .choices(["auto", "runtime", "native", "literals"])
      .default("auto"),
  )
  .option("--inline-runtime", "put the needed parts of the runtime into each output file")
  .addOption(
    new Option(
      "--shared-runtime <file>",
      "put them into this file of the output folder, for all",
    ).conflicts("inlineRuntime"),
  )
  .addOption(
    new Option("--runtime <specifier>", "the module that output imports").conflicts([
      "inlineRuntime",
      "sharedRuntime",
    ]),
  )
  .option("-s, --source-maps", "write a .map beside each file, chained to the input's map")
  .addOption(
    new Option("--inline-source-maps", "put that map into the file").conflicts("sourceMaps"),
  )
  .option("--report", "print the bytes that each package gains, and whether it mentions bigints")
  .option("--exclude <name>", "package or glob that has no bigints (repeatable)", collect)
  .option("--exact-coercion", "guard Number arithmetic against a valueOf that gives a bigint")
  .addOption(
    new Option("--globals <when>", "install BigInt and its arrays as globals").choices([
      "auto",
      "true",
      "false",
    ]),
  )
  .option("--generated-code", "lower source given to Function and eval, at run time")
  .option("--repair-pow", "make Math.pow on two bigints compute the power");

define(program.command("check"), check)
  .description("List what the targets cannot run, and fail if there is any.")
  .addOption(
    new Option("-f, --format <format>", "how to print it")
      .choices(["text", "json"])
      .default("text"),
  )
  .addOption(new Option("--json", "the same as --format json").implies({ format: "json" }));

process.stdout.on("error", (error: NodeJS.ErrnoException) => {
  // A reader such as `head` may have seen enough.
  if (error.code === "EPIPE") return;
  tell(`anybigint: cannot write to standard output: ${causeOf(error)}`);
  process.exit(EXIT.output);
});

program.parseAsync().catch((error: unknown) => {
  if (error instanceof CommanderError) {
    process.exitCode = error.exitCode === 0 ? EXIT.success : EXIT.usage;
  } else if (error instanceof Failure) {
    tell(`anybigint: ${error.message}`);
    process.exitCode = error.exitCode;
  } else {
    console.error(error);
    process.exitCode = EXIT.input;
  }
});
