// One runtime for many scripts. It is a script of its own that defines a global function, and the
// first file that calls the function runs it: as late as an inlined one, so after polyfills.
import { parse } from "@babel/parser";
import * as t from "@babel/types";
import { defineRuntime } from "./inline";
import { takeRuntimeImports, type Need } from "./runtime-imports";
import { runtimeExpression } from "./runtime-text";

const GETTER = "_anybigintRuntime";
const GLOBAL_OBJECT =
  'typeof globalThis=="object"?globalThis:typeof self=="object"?self:typeof global=="object"?global:this';

/** `name` is for errors. A second such script on a page adds to the first. */
export function sharedRuntimeScript(needs: Need[], name: string): string {
  const own = runtimeExpression(needs, [], name);
  const load = `all=${own};var more=earlier&&earlier();for(var key in more)if(!(key in all))all[key]=more[key]`;
  const getter = `function(){if(!all){${load}}return all}`;
  return `(function(host){var earlier=host.${GETTER},all;host.${GETTER}=${getter}})(${GLOBAL_OBJECT});`;
}

/** A module, a worker and a CommonJS file load it themselves. For a classic script, the page must. */
function loader(specifier: string, isModule: boolean): t.Statement {
  if (isModule) return t.importDeclaration([], t.stringLiteral(specifier));
  const path = JSON.stringify(specifier);
  const message = JSON.stringify(`anybigint: load ${specifier} before this script`);
  const code = `if (typeof ${GETTER} === "undefined") {
    if (typeof importScripts === "function") importScripts(${path});
    else if (typeof module === "object" && module.require) module.require(${path});
    else throw new Error(${message});
  }`;
  return t.removePropertiesDeep(parse(code).program.body[0]);
}

/** Returns what the file needs. Without a `specifier`, the runtime has run by the time it does. */
export function useSharedRuntime(program: t.Program, name: string, specifier?: string): Need[] {
  const holder = t.identifier("_anybigint");
  const { needs, definitions } = takeRuntimeImports(program, holder, name);
  if (needs.size === 0) return [];
  defineRuntime(program, [[holder, t.callExpression(t.identifier(GETTER), [])], ...definitions]);
  if (specifier) program.body.unshift(loader(specifier, program.sourceType === "module"));
  return [...needs.values()];
}
