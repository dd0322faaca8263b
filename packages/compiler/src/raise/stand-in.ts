// Native-backed stand-ins for the uses of a library that are not plain calls.
//
//   xs.reduce(JSBI.add)    function _add(a, b) { return a + b; } xs.reduce(_add)
import type * as t from "@babel/types";
import * as build from "../ast/build";
import type { Context } from "./context";
import { applyForm, forms, parametersOf, type Form } from "./forms";

function property(key: string | t.Expression, value: t.Expression): t.ObjectProperty {
  const computed = typeof key !== "string";
  return {
    type: "ObjectProperty",
    key: computed ? key : build.identifier(key),
    value,
    computed,
    shorthand: false,
  };
}

function asArrow(context: Context, form: Form): t.Expression {
  if (form[0] === "global") return context.global(form[1]);
  return build.arrow(parametersOf(form), applyForm(context, form, parametersOf(form)));
}

/** The whole of JSBI, for a file in which it escapes. */
function jsbiObject(context: Context): t.Expression {
  const methods = [...forms.jsbi].sort(([a], [b]) => (a < b ? -1 : 1));
  // Code that was built for a bundler looks for the class under `default`.
  const self: t.ObjectMethod = {
    type: "ObjectMethod",
    kind: "get",
    key: build.identifier("default"),
    params: [],
    body: build.returning({ type: "ThisExpression" }),
    computed: false,
    generator: false,
    async: false,
  };
  const properties = [
    ...methods.map(([name, form]) => property(name, asArrow(context, form))),
    property("prototype", context.global("BigInt.prototype")),
    property(context.global("Symbol.hasInstance"), asArrow(context, ["typeTest", "bigint"])),
    self,
  ];
  return { type: "ObjectExpression", properties };
}

/** What `import * as` gives. */
export function jsbiNamespace(context: Context): t.Expression {
  return {
    type: "ObjectExpression",
    properties: [property("default", build.identifier(context.jsbiName))],
  };
}

/** What `import()` gives. */
export function loadedJsbi(context: Context): t.Expression {
  return build.call(context.global("Promise.resolve"), [jsbiNamespace(context)]);
}

/** Every stand-in that the file may need. Those that it does not are pruned later. */
export function declareStandIns(context: Context): t.Statement[] {
  const functions = [...context.standIns].map(([name, form]): t.Statement => ({
    type: "FunctionDeclaration",
    id: build.identifier(name),
    params: parametersOf(form),
    body: build.returning(applyForm(context, form, parametersOf(form))),
    generator: false,
    async: false,
  }));
  return [...functions, build.variables([[context.jsbiName, jsbiObject(context)]])];
}
