// Which expressions are surely JSBI or the runtime, one of their functions, or a hoisted constant.
import type * as t from "@babel/types";
import type { Syntax } from "../settings";
import { propertyName, unwrap } from "../ast/inspect";
import { forEachNode } from "../nodes";
import { foldConstant } from "./constants";
import type { Library } from "./forms";
import { isInterop, requiredModule, withoutReceiver, type Classify } from "./modules";
import { referenceOf, variableOf, type Variable } from "./variables";

export type Value =
  /** A library, or a wrapper whose `default` leads to it. */
  | { kind: "library"; library: Library }
  | { kind: "member"; library: Library; name: string }
  | { kind: "constant"; digits: string };

/** A name that a declarator binds, and the properties that lead to it from the initialiser. */
type Bound = [name: t.Identifier, path: string[]];

/** Undefined unless the pattern is made of plain keys and names alone. */
export function boundNames(pattern: t.Node, path: string[] = []): Bound[] | undefined {
  if (pattern.type === "Identifier") return [[pattern, path]];
  if (pattern.type !== "ObjectPattern") return undefined;
  const parts = pattern.properties.map((property) => {
    if (property.type !== "ObjectProperty") return undefined;
    const key = propertyName(property);
    return key === undefined ? undefined : boundNames(property.value, [...path, key]);
  });
  return parts.includes(undefined) ? undefined : (parts as Bound[][]).flat();
}

export class Resolver {
  /** Variables that are given a known value once and for all. */
  readonly aliases = new Map<Variable, Value>();
  /** Properties that the file overwrites on a library, so that their names prove nothing. */
  private readonly patched = new Set<string | undefined>();

  constructor(
    readonly classify: Classify,
    private readonly types: Syntax,
    /** Whether the file may be lowered code. */
    readonly seesRuntime: boolean,
  ) {}

  /** `imported` has the values of the file's import bindings. */
  findAliases(program: t.Program, imported: ReadonlyMap<Variable, Value>): void {
    const declarators: t.VariableDeclarator[] = [];
    const written: t.Node[] = [];
    forEachNode(program, this.types.VISITOR_KEYS, (node) => {
      if (node.type === "VariableDeclarator") declarators.push(node);
      if (node.type === "AssignmentExpression") written.push(unwrap(node.left));
      if (node.type === "UnaryExpression" && node.operator === "delete")
        written.push(unwrap(node.argument));
    });
    this.follow(declarators, imported);
    const patches = written.filter(
      (node) => node.type === "MemberExpression" && this.resolve(node),
    );
    for (const patch of patches) this.patched.add(propertyName(patch as t.MemberExpression));
    if (patches.length > 0) this.follow(declarators, imported);
  }

  resolve(expression: t.Node): Value | undefined {
    const node = withoutReceiver(expression);
    switch (node.type) {
      case "Identifier":
        return this.aliases.get(variableOf(node));
      case "MemberExpression":
        return this.property(this.resolve(node.object), propertyName(node));
      case "ObjectExpression": {
        const [property, ...rest] = node.properties;
        const isWrapper =
          property?.type === "ObjectProperty" &&
          rest.length === 0 &&
          propertyName(property) === "default";
        return isWrapper ? this.library(property.value) : undefined;
      }
      case "LogicalExpression": {
        // `_copy || _helper`, in a function that may run before the copy is made.
        const [copy, original] =
          node.left.type === "Identifier" &&
          node.right.type !== "LogicalExpression" &&
          node.operator === "||"
            ? [node.left, node.right].map((part) => this.resolve(part))
            : [];
        return copy?.kind === "member" && original?.kind === "member" && copy.name === original.name
          ? original
          : undefined;
      }
      case "CallExpression":
        return this.result(node);
      default:
        return undefined;
    }
  }

  /** The name of the runtime's function that the expression calls. */
  calledHelper(node: t.Node): string | undefined {
    const callee = node.type === "CallExpression" ? this.resolve(node.callee) : undefined;
    return callee?.kind === "member" && callee.library === "runtime" ? callee.name : undefined;
  }

  private follow(
    declarators: t.VariableDeclarator[],
    imported: ReadonlyMap<Variable, Value>,
  ): void {
    this.aliases.clear();
    for (const [variable, value] of imported) this.aliases.set(variable, value);
    // A function may alias a variable that is declared below it.
    for (let known = -1; known < this.aliases.size;) {
      known = this.aliases.size;
      for (const declarator of declarators) this.bind(declarator);
    }
  }

  private bind({ id, init }: t.VariableDeclarator): void {
    const value = init && this.resolve(init);
    if (!value) return;
    // A copy of a constant is a variable of the program's own: `const zero = _0n`.
    if (value.kind === "constant" && unwrap(init).type === "Identifier") return;
    for (const [name, path] of boundNames(id) ?? []) {
      const bound = path.reduce<Value | undefined>(
        (object, key) => this.property(object, key),
        value,
      );
      const sources = referenceOf(name)?.binding.sources.length ?? 1;
      if (bound && sources === 1) this.aliases.set(variableOf(name), bound);
    }
  }

  private library(node: t.Node): Value | undefined {
    const value = this.resolve(node);
    return value?.kind === "library" ? value : undefined;
  }

  private property(object: Value | undefined, name: string | undefined): Value | undefined {
    if (object?.kind !== "library" || name === undefined || this.patched.has(name))
      return undefined;
    return name === "default" ? object : { kind: "member", library: object.library, name };
  }

  private result(node: t.CallExpression): Value | undefined {
    const library = this.classify(requiredModule(node));
    if (library) return { kind: "library", library };
    const [argument] = node.arguments;
    if (!argument) return undefined;
    const inner = this.resolve(argument);
    if (inner?.kind === "library") return isInterop(node.callee, this.types) ? inner : undefined;
    const isNegation =
      inner?.kind === "constant" &&
      argument.type === "CallExpression" &&
      !inner.digits.startsWith("-");
    const digits = isNegation ? `-${inner.digits}` : foldConstant(argument);
    if (digits === undefined || node.arguments.length !== 1) return undefined;
    return this.calledHelper(node) === (isNegation ? "negate" : "literal")
      ? { kind: "constant", digits }
      : undefined;
  }
}
