import {
  mentionsBigInt,
  type Compiler,
  type Cost,
  type Features,
  type Host,
} from "@anybigint/compiler";
import * as t from "@babel/types";
import { framed, placeOf } from "./frame";
import { warnAboutPowers } from "./power-warning";
import { bareSize } from "./print";
import { SourceError, type Source } from "./source";

/** Without the getters of a module namespace, which the walks would call for each node. */
const types = { ...t };

export interface Surroundings {
  /** What the patterns of `exclude` start from. */
  cwd: string;
  /** What the host's own targets lack. By default, everything. */
  missing?: Features;
  /** Whether to work out the cost, which takes two more printings. */
  measures?: boolean;
}

export interface Outcome {
  changed: boolean;
  warnings: string[];
  cost?: Cost;
}

export function hostFor(source: Source, { cwd, missing }: Surroundings, warnings: string[]): Host {
  return {
    types,
    cwd,
    filename: source.path ?? "stdin.js",
    literalsAreText: true,
    missingFeatures: missing && (() => missing),
    warn: (node, text) => void warnings.push(framed(source, placeOf(node), `warning: ${text}`)),
    error: (node, text) => new SourceError(framed(source, placeOf(node), text)),
  };
}

/** What must be supplied, given the options and the host's targets. */
export function featuresOf(compiler: Compiler, surroundings: Surroundings): Features {
  const host = hostFor({ name: "", text: "" }, surroundings, []);
  return compiler.open(t.file(t.program([])), { ...host, filename: undefined })!.settings.features;
}

/** Runs every pass of the compiler on the tree, in place. */
export function compileTree(
  source: Source,
  file: t.File,
  compiler: Compiler,
  surroundings: Surroundings,
): Outcome {
  const warnings: string[] = [];
  const host = hostFor(source, surroundings, warnings);
  const before = surroundings.measures && {
    size: bareSize(file),
    mentionsBigInt: mentionsBigInt(file.program, types),
  };
  if (compiler.options.warnings && !compiler.options.repairPow)
    warnAboutPowers(file.program, source.text, host);
  const changed = compiler.compile(file, host);
  if (!before) return { changed, warnings };
  const bytes = changed ? bareSize(file) - before.size : 0;
  return { changed, warnings, cost: { bytes, mentionsBigInt: before.mentionsBigInt, warnings } };
}
