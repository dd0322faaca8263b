// Once `Object` or the global object is passed on as a value, a property of any object may be one of
// its members. A file that does both gets the member's installer.
//
//   ((o) => o.is(a, b))(Object)    installObjectIs(); ((o) => o.is(a, b))(Object)
//   [map.keys(), Object]           unchanged: a call without arguments meets no bigint
//
// A namespace that reaches another file is not followed there.
import type * as t from "@babel/types";
import { propertyName, type Member } from "../ast/inspect";
import * as rules from "../rules";
import type { Context } from "./context";
import { installForGlobal } from "./globals";

const PATHS = new Set([...rules.installedByGlobal.keys(), ...rules.installedByEscape.keys()]);
const NAMES = new Set([...PATHS, ...rules.replacedGlobals.keys()].flatMap((it) => it.split(".")));

/** For a key of a pattern, or any other name that is read from an unknown object. */
export function noteLooseName(context: Context, name: string | undefined): void {
  if (NAMES.has(name ?? "")) context.survey.looseNames.add(name!);
}

/** `args` are the arguments where the member is called on the spot. */
export function noteMember(context: Context, node: Member, args?: readonly t.Node[]): void {
  const name = propertyName(node) ?? "";
  if (!NAMES.has(name) || args?.length === 0) return;
  const path = context.analysis.globalPath(node) ?? "";
  if (path !== name && !PATHS.has(path)) noteLooseName(context, name);
}

/** Call it when the whole file has been lowered. */
export function installForNamespaces(context: Context): void {
  const { passedOn, looseNames } = context.survey;
  const globalObjects = [...rules.globalObjects].filter((name) => passedOn.has(name));
  const isReadFromGlobal = (name: string): boolean =>
    globalObjects.length > 0 && looseNames.has(name);
  for (const path of PATHS) {
    const [global, member] = path.split(".");
    const isReached = member
      ? looseNames.has(member) && (passedOn.has(global) || isReadFromGlobal(global))
      : isReadFromGlobal(global);
    if (isReached) installForGlobal(context, path, "value");
  }
  // Pages pass `window` around for its own sake.
  if (context.settings.globals !== "auto" || globalObjects.every((it) => it === "window")) return;
  for (const [name, { install, feature }] of rules.replacedGlobals)
    if (looseNames.has(name) && context.settings.features[feature]) context.install(install);
}
