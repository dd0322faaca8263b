// Which variables and expressions may hold the global object. global-object.ts fills them in.
import type * as t from "@babel/types";
import { visitChildren } from "../ast/children";
import { isMember, propertyName, stringValue, unwrap } from "../ast/inspect";
import type { Binding } from "../infer/scope";
import { requiredModule } from "../raise/modules";
import * as rules from "../rules";
import type { Context } from "./context";
import { polyfillPath } from "./pure-polyfills";

/** How a value may be the global object. */
export enum Reach {
  None,
  /** As `window`, which pages pass around for its own sake. */
  Window,
  /** By a name or an idiom whose purpose is to find standard globals. */
  Global,
}

export const isGlobalPolyfill = (specifier: string | undefined): boolean =>
  polyfillPath(specifier) === rules.purePolyfills.globalObject;

export class GlobalAliases {
  /** Variables, and `this` expressions. */
  readonly holders = new Map<Binding | t.Node, Reach>();
  hasLearned = false;

  constructor(protected readonly context: Context) {}

  protected bindingOf(node: t.Node): Binding | undefined {
    return this.context.analysis.facts.references.get(node)?.binding;
  }

  protected reach(wrapped: t.Node): Reach {
    const node = unwrap(wrapped);
    if (isMember(node)) {
      const name = propertyName(node) ?? "";
      return rules.globalObjects.has(name) || name === "default"
        ? this.reach(node.object)
        : Reach.None;
    }
    switch (node.type) {
      case "Identifier": {
        const binding = this.bindingOf(node);
        if (binding) return this.holders.get(binding) ?? Reach.None;
        if (!rules.globalObjects.has(node.name)) return Reach.None;
        return node.name === "window" ? Reach.Window : Reach.Global;
      }
      case "ThisExpression":
        return this.holders.get(node) ?? Reach.None;
      case "ConditionalExpression":
        return Math.max(this.reach(node.consequent), this.reach(node.alternate));
      case "LogicalExpression":
        return Math.max(
          this.reach(node.right),
          node.operator === "&&" ? Reach.None : this.reach(node.left),
        );
      case "SequenceExpression":
        return this.reach(node.expressions.at(-1)!);
      case "AssignmentExpression":
        return this.reach(node.right);
      case "CallExpression":
        return this.returnsGlobal(node) ? Reach.Global : Reach.None;
      default:
        return Reach.None;
    }
  }

  /** `Function("return this")()`, `eval("this")`, and the polyfill, also inside an interop helper. */
  private returnsGlobal(node: t.CallExpression): boolean {
    const callee = unwrap(node.callee);
    const maker = callee.type === "CallExpression" || callee.type === "NewExpression";
    const [first] = (maker ? callee : node).arguments;
    if (!first) return false;
    const text = stringValue(first)?.trim();
    if (maker) return !!text?.startsWith("return this");
    return text === "this" || isGlobalPolyfill(requiredModule(node) ?? requiredModule(first));
  }

  hold(holder: Binding | t.Node | undefined, reach: Reach): void {
    if (!holder || reach <= (this.holders.get(holder) ?? Reach.None)) return;
    this.holders.set(holder, reach);
    this.hasLearned = true;
  }

  /** Gives a reach to `this` in the plainest statements of a function or a script. */
  holdThis(statements: t.Statement[], reach: Reach): void {
    const visit = (node: t.Node): void => {
      if (node.type === "ThisExpression") this.hold(node, reach);
      else if (!/Function|Class|^ObjectExpression/.test(node.type))
        visitChildren(node, this.context.settings.types.VISITOR_KEYS, visit);
    };
    const isPlain = ({ type }: t.Node): boolean =>
      type === "ExpressionStatement" ||
      type === "VariableDeclaration" ||
      type === "ReturnStatement";
    if (reach) statements.filter(isPlain).forEach(visit);
  }
}
