import type * as t from "@babel/types";
import { relative, resolve } from "node:path";
import picomatch from "picomatch";
import { forEachNode } from "./nodes";
import type { FileSettings } from "./settings";

const withSlashes = (path: string): string => path.replaceAll("\\", "/");

/** The innermost package that a path lies in. */
export function packageName(path: string): string | undefined {
  return /^.*\/node_modules\/((?:@[^/]+\/)?[^/]+)\//.exec(withSlashes(path))?.[1];
}

/** A pattern may match the file's package, or its path or a folder above it, absolute or from `cwd`. */
export function createExclusion(patterns: string[]): (filename: string, cwd: string) => boolean {
  if (patterns.length === 0) return () => false;
  const globs = patterns.map((pattern) => pattern.replace(/^\.\/|\/$/g, ""));
  const matches = picomatch(
    globs.flatMap((glob) => [glob, `${glob}/**`]),
    { dot: true, noextglob: true },
  );
  return (filename, cwd) => {
    const absolute = resolve(cwd, filename);
    const path = withSlashes(absolute);
    const names = [packageName(path), withSlashes(relative(cwd, absolute)), path];
    return names.some((name) => name && matches(name));
  };
}

export function rejectLiterals(program: t.Program, settings: FileSettings): void {
  forEachNode(program, settings.types.VISITOR_KEYS, (node) => {
    const literal = node.type === "BigIntLiteral" ? node : (node as Partial<t.ObjectProperty>).key;
    if (literal?.type !== "BigIntLiteral") return;
    const cause = 'The "exclude" option says that this file has no bigints, but here is one.';
    throw settings.error(literal, `${cause} Narrow the pattern that matches the file.`);
  });
}
