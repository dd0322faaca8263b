// npx tsx bench/ordinary/main.ts --help
// A quicker run than `npm run bench -- ordinary`, of any part, for work on the compiler.
import { Command, InvalidArgumentError, Option } from "commander";
import { existsSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { runOrdinary } from ".";
import { installOldNodes } from "../../test/support/install-engines";
import { root } from "../../test/support/paths";
import { buildLibrary } from "./builds";
import { ENGINES, profilingScript } from "./engines";
import { HALVES, LIBRARIES, type Half, type Library } from "./libraries";
import { buildAndCheck, type Plan } from "./measure";
import { installProject, projectFolder } from "./project";
import { pluginFile, PLUGINS, type Lowering } from "./webpack";

interface Flags {
  half: Half | "both";
  libraries?: Library[];
  engines?: Plan["engines"];
  rounds: number;
  warmUp: number;
  timed: number;
  plugin: Lowering["plugin"];
  from?: string;
  control?: boolean;
  size?: boolean;
  check?: boolean;
  readable?: boolean;
}

function count(text: string): number {
  if (!/^[1-9]\d*$/.test(text)) throw new InvalidArgumentError("Expected a positive integer.");
  return Number(text);
}

function listOption(flag: string, choices: { name: string }[]): Option {
  const names = choices.map(({ name }) => name).join(",");
  return new Option(`${flag} <a,b>`, `some of ${names}`).argParser((text) =>
    text.split(",").map((wanted) => {
      const choice = choices.find(({ name }) => name === wanted);
      if (!choice) throw new InvalidArgumentError(`"${wanted}" is none of ${names}.`);
      return choice;
    }),
  );
}

const command = new Command("bench/ordinary/main.ts")
  .addOption(
    new Option("--half <name>", "which libraries").choices([...HALVES, "both"]).default("tuning"),
  )
  .addOption(listOption("--libraries", LIBRARIES).conflicts("half"))
  .addOption(listOption("--engines", ENGINES))
  .option("--rounds <count>", "processes per build and engine", count, 2)
  .option("--warm-up <ms>", "CPU time of a process before it is timed", count, 500)
  .option("--timed <ms>", "CPU time for which it is timed", count, 250)
  .addOption(new Option("--plugin <name>", "which plugin lowers").choices(PLUGINS).default("babel"))
  .option("--from <checkout>", "take the plugin and the runtime from another built checkout")
  .option("--control", "time the untouched build against itself, to see the noise")
  .addOption(
    new Option("--size", "run nothing, and report sizes only").conflicts(["check", "readable"]),
  )
  .addOption(
    new Option("--check", "only check that the builds' results agree").conflicts("readable"),
  )
  .option("--readable", "only write unminified builds that run by themselves, for profiling");

async function writeReadable(library: Library, { lowering }: Plan): Promise<void> {
  for (const variant of [undefined, lowering]) {
    const { code } = await buildLibrary(library, false, variant);
    const file = join(projectFolder, `${library.name}.${variant?.plugin ?? "untouched"}.js`);
    writeFileSync(file, profilingScript(code, library.input?.()));
    console.log(file);
  }
}

async function main(): Promise<void> {
  const flags = command.parse().opts<Flags>();
  const lowering = { plugin: flags.plugin, checkout: resolve(flags.from ?? root) };
  if (!existsSync(pluginFile(lowering))) command.error(`${pluginFile(lowering)} is not built.`);
  const libraries =
    flags.libraries ?? LIBRARIES.filter(({ half }) => flags.half === "both" || flags.half === half);
  const plan: Plan = {
    engines: flags.size ? [] : (flags.engines ?? ENGINES),
    effort: {
      rounds: flags.rounds,
      warmUpMilliseconds: flags.warmUp,
      timedMilliseconds: flags.timed,
    },
    lowering: flags.control ? undefined : lowering,
  };
  installOldNodes();
  installProject();
  if (flags.readable) {
    for (const library of libraries) await writeReadable(library, plan);
  } else if (flags.check) {
    for (const library of libraries) {
      await buildAndCheck(library, plan);
      console.log(`${library.name}: the results agree`);
    }
  } else {
    console.log(await runOrdinary(libraries, plan));
  }
}

void main();
