// The hosts' ways to say what they build for.
import { ALL_MISSING, missingFeatures, type Features } from "@anybigint/compiler";
import browserslist from "browserslist";

export type EsbuildTarget = string | string[] | false | undefined;

const YEAR_OF_BIGINT = 2020;

function union(all: Features[]): Features {
  const names = Object.keys(ALL_MISSING) as (keyof Features)[];
  const entries = names.map((name) => [name, all.some((features) => features[name])]);
  return Object.fromEntries(entries);
}

/** For `["es2019", "safari13.1"]`. Undefined if it names no engine and no year before BigInt's. */
export function missingOnEsbuildTarget(target: EsbuildTarget): Features | undefined {
  const names = [target || []].flat().flatMap((list) => list.split(","));
  const known = names.flatMap((name) => {
    const [, engine, version] =
      /^([a-z]+)(\d+(?:\.\d+){0,2})$/.exec(name.trim().toLowerCase()) ?? [];
    if (engine === "es") return Number(version) < YEAR_OF_BIGINT ? [ALL_MISSING] : [];
    return engine ? [missingFeatures({ [engine]: version })] : [];
  });
  return known.length > 0 ? union(known) : undefined;
}

/** Whether a tool with this target would reject `1n`. */
export function rejectsBigInt(target: EsbuildTarget): boolean {
  return missingOnEsbuildTarget(target)?.bigint ?? false;
}

/** Undefined without a browserslist. */
export function missingOnBrowserslist(path: string, env?: string): Features | undefined {
  const query = browserslist.loadConfig({ path, env });
  return query && missingFeatures(browserslist(query, { path }));
}

/** For `target` as the user gave it. Of `browserslist:…`, only the plain form is followed. */
export function missingOnWebpackTarget(
  target: string | string[] | false | undefined,
  context: string,
): Features | undefined {
  const known = [target ?? "browserslist"].flat().flatMap((name) => {
    if (name === "browserslist") return missingOnBrowserslist(context) ?? [];
    if (name && name.startsWith("browserslist:")) return ALL_MISSING;
    return missingOnEsbuildTarget(name && name.replace(/^async-|-[a-z]+$/g, "")) ?? [];
  });
  return known.length > 0 ? union(known) : undefined;
}
