import { runBatch, type CommonOptions } from "../batch";
import { count, printable, tell } from "../console";
import { EXIT, Failure } from "../failure";
import { isSelected, listInputs } from "../files/list";
import { chooseTargets } from "../targets";
import type { Checked, Finding } from "./file";
import { LOWERS_GENERATED_CODE } from "./find";

export interface CheckOptions extends CommonOptions {
  format: "text" | "json";
}

const placeOf = ({ file, line, column }: Finding): string => `${file}:${line}:${column}`;

export async function check(names: string[], options: CheckOptions): Promise<number> {
  const inputs = listInputs(names, options.ignore ?? []).filter(isSelected);
  // Passing on an empty folder would hide a build that wrote elsewhere.
  if (inputs.length === 0) throw new Failure(`no code to check in ${names.join(", ")}`, EXIT.usage);
  const targets = chooseTargets(options.targets, inputs);
  const { results, failures } = await runBatch("check", inputs, () => targets.gaps, options);

  // One chunk of a bundle may supply a method to the others.
  const checked: Checked[] = [...results.values()];
  const supplied = new Set(checked.flatMap((file) => [...file.supplied]));
  const all = checked
    .flatMap((file) => file.findings)
    .filter(({ kind, name }) => kind !== "method" || !supplied.has(name));
  // Notes may be harmless, and leave the exit code alone.
  const notes = all.filter(
    ({ kind }) => kind === "generated" && !supplied.has(LOWERS_GENERATED_CODE),
  );
  const findings = all.filter(({ kind }) => kind !== "generated");

  if (options.format === "json") {
    const errors = [...failures].map(([{ name }, message]) => ({ file: name, message }));
    const report = { targets: targets.label, files: results.size, findings, notes, errors };
    process.stdout.write(`${JSON.stringify(report, null, 2)}\n`);
  } else {
    const lines = findings.map((at) => `${placeOf(at)}: ${at.message}\n`);
    process.stdout.write(printable(lines.join("")));
    for (const note of notes) tell(`${placeOf(note)}: note: ${note.message}`);
  }
  for (const message of failures.values()) tell(message);
  if (!options.quiet) {
    const unread = failures.size > 0 ? ` ${count(failures.size, "file")} could not be read.` : "";
    const checkedFiles = `Checked ${count(results.size, "file")} for ${targets.label}`;
    const noted = notes.length > 0 ? `, ${count(notes.length, "note")}` : "";
    tell(`${checkedFiles}: ${count(findings.length, "problem")}${noted}.${unread}`);
  }
  return failures.size > 0 ? EXIT.input : findings.length > 0 ? EXIT.findings : EXIT.success;
}
