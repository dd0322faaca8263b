// Follows the global object through a file, to see whether `BigInt` or its arrays may be read from
// it where lowering cannot replace them. An installer too many only costs size, so this may guess.
//
//   const root = typeof self === "object" ? self : global; root[name]    installGlobals()
//   module.exports = root                                                 installGlobalBigInt()
import type * as t from "@babel/types";
import { isMember, propertyName, stringValue, unwrap, type Call } from "../ast/inspect";
import { OBJECT, STRING } from "../infer";
import type { Binding } from "../infer/scope";
import * as rules from "../rules";
import type { Context } from "./context";
import { GlobalAliases, isGlobalPolyfill, Reach } from "./global-aliases";
import { isGlobalObject } from "./globals";
import { writtenPath } from "./specifiers";

/** A later alias shows only in the next pass. Real files need two. */
const MAX_PASSES = 4;
const NAMES = [...rules.replacedGlobals.keys()];

/** Whether a string that is put together from these parts may be one of the names. */
function mayFormName(start: string | undefined = "", end: string | undefined = ""): boolean {
  return NAMES.some((name) => name.startsWith(start) && name.endsWith(end));
}

class Tracker extends GlobalAliases {
  readonly installers = new Set<string>();
  /** Constants that are none of the names. */
  private readonly otherKeys = new Set<Binding>();
  /** The reads that are really writes. */
  private readonly targets = new Set<t.Node>();

  /** The value goes where we cannot follow. An exported `window` is meant as the global object too. */
  escape(node: t.Node | null | undefined, least = Reach.Global): void {
    if (node && this.reach(node) >= least) this.need("BigInt");
  }

  private need(name: string | undefined): void {
    const rule = rules.replacedGlobals.get(name ?? "");
    if (rule && this.context.settings.features[rule.feature]) this.installers.add(rule.install);
  }

  private mayBeName(wrapped: t.Node): boolean {
    const key = unwrap(wrapped);
    const text = stringValue(key);
    if (text !== undefined) return NAMES.includes(text);
    if (key.type === "TemplateLiteral")
      return mayFormName(key.quasis[0].value.raw, key.quasis.at(-1)!.value.raw);
    if (key.type === "BinaryExpression" && key.operator === "+")
      return mayFormName(stringValue(key.left), stringValue(key.right));
    const binding = this.bindingOf(key);
    if (binding && this.otherKeys.has(binding)) return false;
    return (this.context.analysis.typeOf(key) & (STRING | OBJECT)) !== 0;
  }

  /** `name` is the key where it is spelled out, and `key` its expression where it is computed. */
  private read(object: t.Node, name: string | undefined, key: t.Node | false): void {
    if (!(name === undefined ? key : rules.replacedGlobals.has(name)) || !this.reach(object))
      return;
    if (name === undefined)
      return this.need(this.mayBeName(key as t.Node) ? "BigInt64Array" : undefined);
    if (!isGlobalObject(this.context, object)) this.need(name);
  }

  private assign(wrapped: t.Node, value: t.Node): void {
    const target = unwrap(wrapped);
    if (target.type === "ObjectPattern") {
      for (const property of target.properties) {
        if (property.type === "ObjectProperty")
          this.read(value, propertyName(property), property.computed && property.key);
      }
    } else if (this.bindingOf(target)) {
      this.hold(this.bindingOf(target), this.reach(value));
    } else if (this.reach(value)) {
      const isExport = /^(module\.)?exports\b/.test(writtenPath(target) ?? "");
      this.escape(value, isExport ? Reach.Window : Reach.Global);
    }
  }

  /** A function that is called on the spot takes the arguments into its parameters. */
  private call(node: Call): void {
    const callee = unwrap(node.callee);
    const isBorrowed = isMember(callee) && propertyName(callee) === "call";
    const inner = isBorrowed ? unwrap(callee.object) : callee;
    if (inner.type !== "FunctionExpression" && inner.type !== "ArrowFunctionExpression") {
      if (!node.arguments.some((argument) => this.reach(argument))) return;
      for (const argument of node.arguments) {
        this.escape(argument);
        this.need(stringValue(argument));
      }
      return;
    }
    const args = node.arguments.slice(+isBorrowed);
    args.forEach((value, index) => inner.params[index] && this.assign(inner.params[index], value));
    if (inner.type !== "FunctionExpression" || node.type === "NewExpression") return;
    const [receiver] = isBorrowed ? node.arguments : [];
    this.holdThis(inner.body.body, receiver ? this.reach(receiver) : Reach.Global);
  }

  private declare({ id, init }: t.VariableDeclarator): void {
    if (!init) return;
    this.assign(id, init);
    const binding = this.bindingOf(id);
    const text = binding?.kind === "const" ? stringValue(init) : undefined;
    if (text !== undefined && !NAMES.includes(text)) this.otherKeys.add(binding!);
  }

  readonly visit = (node: t.Node): void => {
    switch (node.type) {
      case "MemberExpression":
      case "OptionalMemberExpression":
        if (this.targets.has(node)) return;
        return this.read(node.object, propertyName(node), node.computed && node.property);
      case "BinaryExpression":
        return void (
          node.operator === "in" && this.read(node.right, stringValue(node.left), node.left)
        );
      case "VariableDeclarator":
        return this.declare(node);
      case "AssignmentExpression":
        if (isMember(node.left) && this.reach(node.left.object)) this.targets.add(node.left);
        return this.assign(node.left, node.right);
      case "CallExpression":
      case "NewExpression":
        return this.call(node);
      case "ReturnStatement":
        return this.escape(node.argument);
      case "ArrowFunctionExpression":
        return this.escape(node.body);
      case "ArrayExpression":
        return node.elements.forEach((element) => this.escape(element));
      case "ObjectExpression":
        return node.properties.forEach((item) => "value" in item && this.escape(item.value));
    }
  };
}

function exportedValues(node: t.Statement): t.Node[] {
  if (node.type === "ExportDefaultDeclaration") return [node.declaration];
  if (node.type !== "ExportNamedDeclaration" || node.source) return [];
  if (node.declaration?.type === "VariableDeclaration")
    return node.declaration.declarations.flatMap(({ init }) => init ?? []);
  return node.specifiers.flatMap((specifier) => ("local" in specifier ? specifier.local : []));
}

export function findGlobalsInstaller(
  context: Context,
  program: t.Program,
  nodes: t.Node[],
): string | undefined {
  const { references, isModule } = context.analysis.facts;
  const tracker = new Tracker(context);
  if (!isModule) tracker.holdThis(program.body, Reach.Window);
  for (const node of program.body) {
    if (node.type !== "ImportDeclaration" || !isGlobalPolyfill(node.source.value)) continue;
    for (const { local } of node.specifiers)
      tracker.hold(references.get(local)?.binding, Reach.Global);
  }
  for (let pass = 0; pass === 0 || (tracker.hasLearned && pass < MAX_PASSES); pass++) {
    tracker.hasLearned = false;
    nodes.forEach(tracker.visit);
  }
  for (const value of program.body.flatMap(exportedValues)) tracker.escape(value, Reach.Window);
  // Lowering does not see through these aliases, whatever name they started from.
  if (tracker.holders.size > 0) context.survey.passedOn.add("window");
  // The one for the arrays does the other's work too.
  return [...tracker.installers].sort().at(-1);
}
