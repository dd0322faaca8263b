// `**=`, and the function `_pow` that is written into the file.
//
//   a.x **= b    a.x = _pow(a.x, b)
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { unwrap } from "../ast/inspect";
import { globalReference } from "../names";
import { isRepeatable, splitPlace } from "./place";

/** No engine has bigints of more bits than this. */
const MAX_BITS = 2 ** 30;

/** `target **= exponent`, with each part evaluated once and in order. */
export function assignPower(
  node: t.AssignmentExpression,
  power: (base: t.Expression, exponent: t.Expression) => t.Expression,
  fresh: (base: string) => string,
): t.Expression {
  const left = unwrap(node.left) as t.Expression;
  const isSimple =
    left.type !== "MemberExpression" ||
    (isRepeatable(left.object) && (!left.computed || isRepeatable(left.property)));
  if (isSimple) return build.assign(left, power(left, node.right));

  // ((object) => ((base) => (exponent) => object.x = pow(base, exponent))(object.x))(f())(right)
  const { target, params, args } = splitPlace(left, fresh);
  const [base, exponent] = [fresh("base"), fresh("exponent")].map(build.identifier);
  const write = build.arrow([exponent], build.assign(target, power(base, exponent)));
  const read = build.arrow(params, build.call(build.arrow([base], write), [target]));
  return build.call(build.call(read, args), [node.right]);
}

/** `base ** exponent` for any operands, in ES5 and without the runtime. */
export function powerHelper(name: string, declared: ReadonlySet<string>): t.Statement {
  const { assign, binary, call, hasType, logical, number, statement, unary } = build;
  const [base, exponent, one, result] = ["base", "exponent", "one", "result"].map(build.identifier);
  const when = (test: t.Expression, consequent: t.Statement): t.Statement => ({
    type: "IfStatement",
    test,
    consequent,
  });
  const giving = (argument: t.Expression): t.Statement => ({ type: "ReturnStatement", argument });
  const set = (variable: t.Identifier, value: t.Expression): t.Statement =>
    statement(assign(variable, value));
  const block = (body: t.Statement[]): t.BlockStatement => ({
    type: "BlockStatement",
    body,
    directives: [],
  });

  const square = binary("*", base, base);
  const isTooBig = logical(
    "&&",
    binary(">", exponent, number(MAX_BITS)),
    binary(">", square, number(1)),
  );
  const rangeError = {
    type: "NewExpression",
    callee: globalReference(declared, "RangeError"),
    arguments: [build.string("BigInt exponent is negative or too big")],
  } as t.NewExpression;
  const body = block([
    // Negation converts to a Number or a bigint.
    set(base, unary("-", unary("-", base))),
    set(exponent, unary("-", unary("-", exponent))),
    when(
      logical("||", hasType(base, "number"), hasType(exponent, "number")),
      giving(call(build.member(globalReference(declared, "Math"), "pow"), [base, exponent])),
    ),
    when(logical("||", binary("<", exponent, number(0)), isTooBig), {
      type: "ThrowStatement",
      argument: rangeError,
    }),
    build.variables([
      [one.name, call(globalReference(declared, "BigInt"), [number(1)])],
      [result.name, one],
    ]),
    when(binary("==", base, number(2)), giving(binary("<<", one, exponent))),
    {
      type: "WhileStatement",
      test: exponent,
      body: block([
        when(binary("&", exponent, one), set(result, binary("*", result, base))),
        set(exponent, binary(">>", exponent, one)),
        when(exponent, set(base, square)),
      ]),
    },
    giving(result),
  ]);
  const params = [base, exponent];
  return {
    type: "FunctionDeclaration",
    id: build.identifier(name),
    params,
    body,
    async: false,
    generator: false,
  };
}
