// An update goes through a variable, whose `++` no later pass rewrites.
//
//   super.x++    (() => { var _value = super.x, _result = _value++; super.x = _value; return _result; })()
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { splitPlace } from "./place";

export function updateThroughVariable(
  node: t.UpdateExpression,
  fresh: (base: string) => string,
): t.Expression {
  const { target, params, args } = splitPlace(node.argument, fresh);
  const [value, result] = [fresh("value"), fresh("result")];
  const { type, operator, prefix } = node;
  const body = build.returning(build.identifier(result));
  body.body.unshift(
    build.variables([
      [value, target],
      [result, { type, operator, prefix, argument: build.identifier(value) }],
    ]),
    build.statement(build.assign(target, build.identifier(value))),
  );
  return build.call(
    { type: "ArrowFunctionExpression", params, body, async: false, expression: false },
    args,
  );
}
