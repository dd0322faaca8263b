import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { Report, resolveOptions, type Mode, type Options } from "@anybigint/compiler";
import { runBatch, type Batch, type CommonOptions } from "../batch";
import { count, elapsed, tell } from "../console";
import { EXIT, Failure } from "../failure";
import { listInputs, type Input } from "../files/list";
import { writeAll, type Output } from "../files/write";
import { encodePage } from "../pages/charset";
import { chooseTargets, type ChosenTargets } from "../targets";
import type { Compiled, CompileSettings } from "./file";
import { planOutputs, type Plan } from "./plan";
import { SharedRuntime } from "./shared-runtime";

export interface CompileOptions extends CommonOptions {
  out?: string;
  mode: Mode;
  inlineRuntime?: boolean;
  sharedRuntime?: string;
  runtime?: string;
  report?: boolean;
  sourceMaps?: boolean;
  inlineSourceMaps?: boolean;
  exclude?: string[];
  exactCoercion?: boolean;
  globals?: "auto" | "true" | "false";
  generatedCode?: boolean;
  repairPow?: boolean;
}

const GLOBALS = { auto: "auto", true: true, false: false } as const;

function pluginOptions(options: CompileOptions, { engines }: ChosenTargets): Options {
  const { mode, runtime, exclude, exactCoercion, generatedCode, repairPow } = options;
  const globals = options.globals && GLOBALS[options.globals];
  try {
    return resolveOptions({
      mode,
      runtime,
      exclude,
      exactCoercion,
      globals,
      generatedCode,
      repairPow,
      targets: engines,
    });
  } catch (error) {
    throw new Failure((error as Error).message.replace(/^anybigint: /, ""), EXIT.usage);
  }
}

function outputsOf({ compiled, copied }: Plan, { results, pages }: Batch<Compiled>): Output[] {
  const outputs: Output[] = [...copied].map(([input, path]) => ({ path, original: input.path }));
  for (const [input, { code, map }] of results) {
    const path = compiled.get(input);
    const page = pages.get(input);
    // An unchanged page is copied.
    const isSame = page?.text === code;
    const text = !page
      ? code
      : isSame
        ? undefined
        : encodePage(code, page.encoding, page.hasMark, input.name);
    if (path === undefined) process.stdout.write(text ?? readFileSync(input.path!));
    else if (!isSame || path !== input.path) outputs.push({ path, text, original: input.path });
    if (map !== undefined) outputs.push({ path: `${path}.map`, text: map });
  }
  return outputs;
}

function reportOf(results: Map<Input, Compiled>): string {
  const report = new Report();
  for (const [{ name, path = name }, { cost }] of results) report.add(path, cost!);
  return String(report);
}

function summary(plan: Plan, results: Compiled[], mode: Mode, targets: ChosenTargets): string {
  const bytes = results.reduce((sum, { code }) => sum + Buffer.byteLength(code), 0);
  const purpose = mode === "auto" ? `for ${targets.label}` : `in ${mode} mode`;
  const copies = plan.copied.size > 0 ? `, copied ${plan.copied.size}` : "";
  const note =
    mode === "auto" && targets.gaps.length === 0
      ? " These targets all have BigInt, so nothing was lowered."
      : "";
  const figures = `${(bytes / 1000).toFixed(1)} kB, ${elapsed()}`;
  return `Compiled ${count(results.length, "file")} ${purpose}${copies} (${figures}).${note}`;
}

export async function compile(names: string[], options: CompileOptions): Promise<number> {
  const out = options.out === "-" ? undefined : options.out;
  if (out === "") throw new Failure("-o needs a file or a folder", EXIT.usage);
  if (out === undefined && options.sourceMaps) {
    throw new Failure("--source-maps needs -o. Use --inline-source-maps instead.", EXIT.usage);
  }
  const inputs = listInputs(names, options.ignore ?? [], out);
  const plan = planOutputs(names, inputs, out);
  const targets = chooseTargets(options.targets, inputs);
  const plugin = pluginOptions(options, targets);
  const shared =
    options.sharedRuntime === undefined
      ? undefined
      : new SharedRuntime(options.sharedRuntime, plan);
  function settingsFor(input: Input): CompileSettings {
    const destination = plan.compiled.get(input) ?? resolve("stdout");
    return {
      plugin,
      inlineRuntime: options.inlineRuntime ?? false,
      sharedRuntime: shared?.specifierFrom(destination),
      measures: options.report,
      sourceMap: options.inlineSourceMaps ? "inline" : options.sourceMaps ? "file" : undefined,
      destination,
    };
  }
  const files = [...plan.compiled.keys()];
  const batch: Batch<Compiled> = await runBatch("compile", files, settingsFor, options);
  const { results, failures } = batch;

  for (const { warnings } of results.values()) warnings.forEach((warning) => tell(warning));
  if (failures.size > 0) {
    for (const message of failures.values()) tell(message);
    tell(`${failures.size} of ${count(files.length, "file")} failed. Nothing was written.`);
    return EXIT.input;
  }
  const needs = [...results.values()].flatMap((result) => result.needs);
  writeAll([...outputsOf(plan, batch), ...(shared ? [shared.output(needs)] : [])]);
  if (options.report) tell(reportOf(results));
  if (!options.quiet) tell(summary(plan, [...results.values()], options.mode, targets));
  return EXIT.success;
}
