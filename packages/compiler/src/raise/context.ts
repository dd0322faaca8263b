// The state of one attempt at raising a file.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import type { VisitorKeys } from "../ast/children";
import { freshName } from "../names";
import type { FileSettings } from "../settings";
import type { Form } from "./forms";
import type { Resolver } from "./resolve";
import { isSameVariable, variableOf, type Variable } from "./variables";

/** Marks an identifier that must mean the global, whatever the file declares. */
export const GLOBAL = Symbol("global");

export class Context {
  readonly keys: VisitorKeys;
  /** The form behind each function that stands in for a library's, by its name in this file. */
  readonly standIns = new Map<string, Form>();
  /** The variable that stands in for JSBI as a whole. */
  readonly jsbiName: string;
  /** Temporaries whose value was put back where it was used. */
  readonly absorbed = new Set<Variable>();
  /** Variables that only told whether installers had run. */
  readonly flags = new Set<Variable>();
  private readonly taken: Set<string>;

  constructor(
    readonly settings: FileSettings,
    readonly resolver: Resolver,
    names: ReadonlySet<string>,
    /** Variables that may be the temporaries of lowered code. */
    readonly temporaries: ReadonlySet<Variable>,
  ) {
    this.keys = settings.types.VISITOR_KEYS;
    this.taken = new Set(names);
    this.jsbiName = this.fresh("JSBI");
  }

  fresh(base: string): string {
    return freshName(this.taken, base);
  }

  literal(digits: string): t.Expression {
    if (digits.startsWith("-")) return build.unary("-", this.literal(digits.slice(1)));
    const value = (this.settings.literalsAreText ? digits : BigInt(digits)) as string;
    return { type: "BigIntLiteral", value, extra: { raw: `${digits}n`, rawValue: value } };
  }

  global(path: string): t.Expression {
    const [name, property] = path.split(".");
    const object = { ...build.identifier(name), [GLOBAL]: true };
    return property ? build.member(object, property) : object;
  }

  /** A library's function as a value. */
  standIn(name: string, form: Form): t.Expression {
    if (form[0] === "global") return this.global(form[1]);
    if (form[0] === "constant") return this.literal(form[1]);
    const known = [...this.standIns].find(([, other]) => other === form);
    const local = known?.[0] ?? this.fresh(name);
    this.standIns.set(local, form);
    return build.identifier(local);
  }

  /** The form and the argument, where the node calls a stand-in with one. */
  standInCall(node: t.Node): { form: Form; argument: t.Expression } | undefined {
    if (node.type !== "CallExpression" || node.callee.type !== "Identifier") return undefined;
    const form = this.standIns.get(node.callee.name);
    const [argument, ...rest] = node.arguments as t.Expression[];
    const isPlain = rest.length === 0 && this.settings.types.isExpression(argument);
    return form && isPlain ? { form, argument } : undefined;
  }

  /** The `value` of `temporary = value`, if `read` is that temporary. */
  storedValue(store: t.Node, read: t.Node): t.Expression | undefined {
    if (store.type !== "AssignmentExpression" || store.operator !== "=") return undefined;
    const isTemporary =
      isSameVariable(store.left, read) && this.temporaries.has(variableOf(read as t.Identifier));
    return isTemporary ? store.right : undefined;
  }

  /** Notes that a read of a temporary is gone, and its store with it. */
  absorb(read: t.Node): void {
    this.absorbed.add(variableOf(read as t.Identifier));
  }
}
