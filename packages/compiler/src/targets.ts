import browserslist from "browserslist";
import { invalidOption, type Targets } from "./options";
import * as rules from "./rules";

/** What is missing on at least one target, and must be supplied. */
export interface Features {
  bigint: boolean;
  asUintN: boolean;
  dataView: boolean;
  typedArrays: boolean;
}

export const ALL_MISSING: Features = {
  bigint: true,
  asUintN: true,
  dataView: true,
  typedArrays: true,
};
export const NONE_MISSING: Features = {
  bigint: false,
  asUintN: false,
  dataView: false,
  typedArrays: false,
};

export function isAnyMissing(features: Features): boolean {
  return Object.values(features).includes(true);
}

type Engine = [name: string, version: string];

/** Major, minor and patch. A range such as `14.0-14.4` counts as its start. */
function parseVersion(version: string): number[] {
  if (/^(tp|current)$/i.test(version)) return [Infinity, 0, 0];
  const parts = version.replace(/^v/, "").split("-")[0].split(".");
  return [0, 1, 2].map((index) => Number(parts[index]) || 0);
}

function isOlder(version: string, than: string): boolean {
  const [a, b] = [parseVersion(version), parseVersion(than)];
  const index = a.findIndex((part, at) => part !== b[at]);
  return index >= 0 && a[index] < b[index];
}

/** For a few browsers, browserslist knows one recent version. A range of them starts where it says. */
function startsOfRanges(query: string | string[]): string[] {
  const clauses = [query]
    .flat()
    .join()
    .toLowerCase()
    .split(/,|\sor\s/);
  return clauses.flatMap((clause) => {
    const [, name, version] = /^(\w+)\s*>=?\s*([\d.]+)$/.exec(clause.trim()) ?? [];
    return rules.enginesWithoutHistory.has(name) ? [`${name} ${version}`] : [];
  });
}

/** The names and versions that a query selects. As in Babel, `and_chr >= 60` starts at 60. */
export function selectBrowsers(query: string | string[], path?: string): string[] {
  // The result can be given as a query again, though browserslist does not know all of it.
  const entries = [query].flat();
  const isList = entries.every((entry) => /^\w+ [\w.-]+$/.test(entry) && !entry.startsWith("not"));
  const given = entries.filter(
    (entry) => isList && rules.enginesWithoutHistory.has(entry.split(" ")[0]),
  );
  const asked = entries.filter((entry) => !given.includes(entry));
  const selected = browserslist(asked, { mobileToDesktop: true, path });
  return [...selected, ...given, ...startsOfRanges(query)];
}

function resolveQuery(query: string | string[]): Engine[] {
  try {
    return selectBrowsers(query).map((entry) => entry.split(" ") as Engine);
  } catch (cause) {
    const reason = (cause as Error).message;
    throw new Error(`anybigint: option "targets" is not a valid query: ${reason}`, { cause });
  }
}

function resolveEntry(name: string, value: unknown): Engine[] {
  if (name === "browsers") {
    if ([value].flat().every((query) => typeof query === "string")) {
      return resolveQuery(value as string | string[]);
    }
    throw invalidOption("targets.browsers", "a browserslist query", value);
  }
  // The first engines with modules predate BigInt.
  if (name === "esmodules") return value ? [["chrome", "61"]] : [];
  if (name === "node" && value === true) return [[name, "current"]];
  const isScalar = typeof value === "string" || typeof value === "number";
  if (isScalar && /^(tp|current|v?\d+(\.\d+){0,2})$/i.test(String(value))) {
    return [[name, String(value)]];
  }
  throw invalidOption(`targets.${name}`, 'a version such as "14" or "10.4"', value);
}

function resolveTargets(targets: Targets): Engine[] {
  if (typeof targets === "string" || Array.isArray(targets)) return resolveQuery(targets);
  return Object.entries(targets).flatMap(([name, value]) => resolveEntry(name, value));
}

/** An unknown engine, like no engine at all, is taken to lack everything. */
export function missingFeatures(targets: Targets): Features {
  const engines = resolveTargets(targets);
  const isMissing = (feature: keyof Features): boolean =>
    engines.length === 0 ||
    engines.some(([name, version]) => {
      const first = rules.engines.get(rules.engineAliases.get(name) ?? name);
      return !first || isOlder(version, first[feature]);
    });
  return {
    bigint: isMissing("bigint"),
    asUintN: isMissing("asUintN"),
    dataView: isMissing("dataView"),
    typedArrays: isMissing("typedArrays"),
  };
}
