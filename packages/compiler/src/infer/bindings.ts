// Resolves each name of a file to its binding, and works out who else can reach the binding.
import type * as t from "@babel/types";
import type { VisitorKeys } from "../ast/children";
import { Collector, UNINITIALISED, type NameUse } from "./collect";
import { isInitialised } from "./declarations";
import type { Binding, FunctionFacts, Scope } from "./scope";

export interface Reference {
  readonly binding: Binding;
  /** Whether the reference is in the function that declares the binding. */
  readonly local: boolean;
}

export interface FileFacts {
  /** Identifiers that are missing here are globals. */
  readonly references: ReadonlyMap<t.Node, Reference>;
  /** The globals among those that a `with` or an `eval` may hide behind a variable of its own. */
  readonly hiddenGlobals: ReadonlyMap<t.Node, "with" | "eval">;
  readonly bindings: readonly Binding[];
  readonly functions: ReadonlyMap<t.Node, FunctionFacts>;
  readonly topLevel: ReadonlyMap<string, Binding>;
  /** Every name that is declared or used, so that generated ones can avoid them. */
  readonly names: ReadonlySet<string>;
  /** Whether the file loads other modules with `import`, as opposed to `require`. */
  readonly isModule: boolean;
  readonly definesValueOf: boolean;
  readonly hasJsx: boolean;
}

const COMMONJS_GLOBALS = ["require", "module", "exports"];

function record(binding: Binding, { node, scope, source, call }: NameUse): void {
  if (source) {
    // Together the two are one `var x = 1`, which is known to be undefined at first.
    const isHoisted = binding.kind === "var" && binding.sources[0] === UNINITIALISED;
    if (isHoisted && isInitialised(node)) binding.sources.shift();
    binding.sources.push(source);
    binding.writtenElsewhere ||= scope.activation !== binding.scope.activation;
  } else if (call) {
    binding.calls.push(call);
  } else {
    binding.escapes = true;
  }
}

/** A direct eval can assign everything that it sees, and call it with anything. */
function exposeToEval(start: Scope, exposed: Set<Scope>): void {
  for (let scope: Scope | undefined = start; scope && !exposed.has(scope); scope = scope.parent) {
    exposed.add(scope);
    for (const binding of scope.bindings.values()) binding.opaque = true;
  }
}

function isInWith(scope: Scope | undefined): boolean {
  return !!scope && (scope.dynamic || isInWith(scope.parent));
}

function findHiddenGlobals(
  { scopes, uses }: Collector,
  references: Map<t.Node, Reference>,
): FileFacts["hiddenGlobals"] {
  if (!scopes.some((scope) => scope.hidesGlobals)) return new Map();
  // A scope is listed after its parent.
  for (const scope of scopes) scope.hidesGlobals ||= !!scope.parent?.hidesGlobals;
  const hidden = uses.filter(({ node, scope }) => scope.hidesGlobals && !references.has(node));
  return new Map(hidden.map(({ node, scope }) => [node, isInWith(scope) ? "with" : "eval"]));
}

function markParameterAliases(scope: Scope): void {
  for (const [name, binding] of scope.bindings) {
    // A `var` of a parameter's name starts with the argument. `arguments[0]` can assign either.
    if (binding.kind === "var" && scope.parent?.function && scope.parent.bindings.has(name)) {
      binding.opaque = true;
    }
    if (scope.function?.usesArguments) binding.writtenElsewhere = true;
  }
}

export function resolveBindings(
  program: t.Program,
  keys: VisitorKeys,
  filename: string | undefined,
  isCommonJs = false,
): FileFacts {
  const collector = new Collector(keys);
  program.body.forEach(collector.visit);
  // Babel parses everything as a module by default, so the file itself has to tell.
  const surelyModule = collector.hasModuleSyntax || /\.m[jt]s$/.test(filename ?? "");

  const references = new Map<t.Node, Reference>();
  const names = new Set<string>();
  const globals = new Set<string>();
  const exposed = new Set<Scope>();
  for (const use of collector.uses) {
    const { node, scope } = use;
    const binding = scope.resolve(node.name);
    names.add(node.name);
    if (node.name === "eval" && use.call) {
      exposeToEval(scope, exposed);
      // Outside modules, it can also declare variables.
      scope.varScope.hidesGlobals ||= !surelyModule;
    }
    if (node.name === "arguments") {
      const owner = scope.argumentsOwner();
      if (owner) owner.usesArguments = true;
      if (binding) binding.opaque = true;
    }
    if (binding) {
      record(binding, use);
      references.set(node, { binding, local: scope.activation === binding.scope.activation });
    } else {
      globals.add(node.name);
    }
  }
  collector.scopes.forEach(markParameterAliases);
  const hiddenGlobals = findHiddenGlobals(collector, references);

  const commonJs =
    /\.c[jt]s$/.test(filename ?? "") || COMMONJS_GLOBALS.some((name) => globals.has(name));
  if (!surelyModule && !commonJs) {
    // Other scripts of the page share these.
    for (const binding of collector.top.bindings.values()) {
      binding.escapes = true;
      binding.opaque ||= binding.kind !== "const";
    }
  }

  return {
    references,
    hiddenGlobals,
    bindings: collector.scopes.flatMap((scope) => [...scope.bindings.values()]),
    functions: collector.functions,
    topLevel: collector.top.bindings,
    names,
    isModule: program.sourceType === "module" && !isCommonJs && (surelyModule || !commonJs),
    definesValueOf: collector.definesValueOf,
    hasJsx: collector.hasJsx,
  };
}
