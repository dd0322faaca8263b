// Prints a script for an engine to read. Parentheses are generous, which spares a precedence table.
import type * as t from "@babel/types";
import { COMPLETION } from "./parse";

/** Gives the text for a node, or leaves it to the printer. */
export type Substitute = (node: t.Node) => string | undefined;

type Maybe = t.Node | null | undefined;
type Method = t.ObjectMethod | t.ClassMethod | t.ClassPrivateMethod;

const NEEDS_NO_PARENTHESES =
  /^(Identifier|PrivateName|Super|MetaProperty|StringLiteral|(This|Array|Import|(Optional)?(Member|Call))Expression)$/;

class Printer {
  constructor(private readonly substitute: Substitute) {}

  any(node: t.Node): string {
    return (
      this.substitute(node) ?? this.expression(node) ?? this.part(node) ?? this.statement(node)
    );
  }

  /** Where a comma would end it. */
  private item(node: Maybe, before = ""): string {
    if (!node) return "";
    return before + (node.type === "SequenceExpression" ? `(${this.any(node)})` : this.any(node));
  }

  private operand(node: t.Node): string {
    return NEEDS_NO_PARENTHESES.test(node.type) ? this.any(node) : `(${this.any(node)})`;
  }

  /** What a member is read from, or what is called. Parentheses end an optional chain. */
  private base(node: t.Node, parent: t.Node): string {
    const endsChain = /^Optional/.test(node.type) && !/^Optional/.test(parent.type);
    return endsChain ? `(${this.any(node)})` : this.operand(node);
  }

  private list(nodes: Maybe[]): string {
    return nodes.map((node) => this.item(node)).join();
  }

  private block(node: { body: t.Node[]; directives?: t.Node[] }): string {
    return [...(node.directives ?? []), ...node.body].map((child) => this.any(child)).join("\n");
  }

  private key(node: { key: t.Node; computed?: boolean; static?: boolean }): string {
    return node.computed ? `[${this.item(node.key)}]` : this.any(node.key);
  }

  private callable(node: t.Function): string {
    return `(${this.list(node.params)})${this.any(node.body)}`;
  }

  private method(node: Method): string {
    const accessor = node.kind === "get" || node.kind === "set" ? `${node.kind} ` : "";
    const modifiers = `${node.async ? "async " : ""}${node.generator ? "*" : ""}${accessor}`;
    return modifiers + this.key(node) + this.callable(node);
  }

  /** A run of one operator stays flat, since templates add up thousands of strings. */
  private chain(node: t.BinaryExpression | t.LogicalExpression): string {
    const { operator, type } = node;
    const operands = [this.operand(node.right)];
    let left = node.left as typeof node;
    for (; left.type === type && left.operator === operator && operator !== "**";) {
      operands.push(this.operand(left.right));
      left = left.left as typeof node;
    }
    const text = [this.operand(left), ...operands.reverse()].join(` ${operator} `);
    return operator === "in" ? `(${text})` : text;
  }

  private expression(node: t.Node): string | undefined {
    const { raw } = node as { raw?: string };
    if (raw !== undefined) return raw;
    switch (node.type) {
      case "Identifier":
        return node.name;
      case "StringLiteral":
      case "NumericLiteral":
      case "BooleanLiteral":
        return JSON.stringify(node.value);
      case "NullLiteral":
        return "null";
      case "ThisExpression":
        return "this";
      case "Super":
        return "super";
      case "MetaProperty":
        return `${node.meta.name}.${node.property.name}`;
      case "TemplateLiteral": {
        const parts = node.expressions.map((part) => `\${${this.any(part)}}`);
        return `\`${node.quasis.map(({ value }, at) => value.raw + (parts[at] ?? "")).join("")}\``;
      }
      case "TaggedTemplateExpression":
        return this.base(node.tag, node) + this.any(node.quasi);
      case "ArrayExpression":
      case "ArrayPattern":
        return `[${this.list(node.elements)}${node.elements.slice(-1)[0] === null ? "," : ""}]`;
      case "ObjectExpression":
      case "ObjectPattern":
        return `{${this.list(node.properties)}}`;
      case "MemberExpression":
      case "OptionalMemberExpression": {
        const base = this.base(node.object, node);
        const dot = node.type !== "MemberExpression" && node.optional ? "?." : "";
        const property = this.any(node.property);
        return node.computed ? `${base}${dot}[${property}]` : base + (dot || ".") + property;
      }
      case "CallExpression":
      case "OptionalCallExpression": {
        const dot = node.type !== "CallExpression" && node.optional ? "?." : "";
        return `${this.base(node.callee, node)}${dot}(${this.list(node.arguments)})`;
      }
      case "NewExpression":
        return `new(${this.any(node.callee)})(${this.list(node.arguments)})`;
      case "ImportExpression":
        return `import(${this.item(node.source)}${this.item(node.options, ",")})`;
      case "UnaryExpression":
        return `${node.operator} ${this.operand(node.argument)}`;
      case "UpdateExpression": {
        const target = this.operand(node.argument);
        return node.prefix ? node.operator + target : target + node.operator;
      }
      case "AwaitExpression":
        return `await ${this.operand(node.argument)}`;
      case "YieldExpression":
        return `yield${node.delegate ? "*" : ""}${this.item(node.argument, " ")}`;
      case "BinaryExpression":
      case "LogicalExpression":
        return this.chain(node);
      case "AssignmentExpression":
        return `${this.any(node.left)} ${node.operator} ${this.item(node.right)}`;
      case "ConditionalExpression":
        return `${this.operand(node.test)} ? ${this.item(node.consequent)} : ${this.item(node.alternate)}`;
      case "SequenceExpression":
        return this.list(node.expressions);
      case "ArrowFunctionExpression": {
        const { body } = node;
        const result = body.type === "BlockStatement" ? this.any(body) : `(${this.any(body)})`;
        return `${node.async ? "async" : ""}(${this.list(node.params)})=>${result}`;
      }
      case "FunctionExpression":
      case "FunctionDeclaration": {
        const keyword = `${node.async ? "async " : ""}function${node.generator ? "*" : ""}`;
        return keyword + this.item(node.id, " ") + this.callable(node);
      }
      case "ClassExpression":
      case "ClassDeclaration": {
        const heritage = node.superClass ? ` extends(${this.any(node.superClass)})` : "";
        return `class${this.item(node.id, " ")}${heritage}{${this.block(node.body)}}`;
      }
      default:
        return undefined;
    }
  }

  /** What is neither an expression nor a statement. */
  private part(node: t.Node): string | undefined {
    const prefix = (node as t.ClassMethod).static ? "static " : "";
    switch (node.type) {
      case "PrivateName":
        return `#${node.id.name}`;
      case "SpreadElement":
      case "RestElement":
        return this.item(node.argument, "...");
      case "AssignmentPattern":
        return this.any(node.left) + this.item(node.right, " = ");
      case "VariableDeclarator":
        return this.any(node.id) + this.item(node.init, " = ");
      case "ObjectProperty":
        // `{ __proto__: __proto__ }` would set the prototype.
        if (node.shorthand && (node.value as t.Identifier).name === "__proto__") return "__proto__";
        return this.key(node) + this.item(node.value, ":");
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
        return prefix + this.method(node);
      case "ClassProperty":
      case "ClassPrivateProperty":
        return `${prefix}${this.key(node)}${this.item(node.value, " = ")};`;
      case "StaticBlock":
        return `static{${this.block(node)}}`;
      case "Directive":
        return `${this.any(node.value)};`;
      case "SwitchCase":
        return `${this.item(node.test, "case ") || "default"}:${this.block({ body: node.consequent })}`;
      case "CatchClause":
        return `catch${node.param ? `(${this.any(node.param)})` : ""}${this.any(node.body)}`;
      default:
        return undefined;
    }
  }

  /** The head of a loop, where a declaration has no semicolon. */
  private head(node: Maybe): string {
    if (node?.type !== "VariableDeclaration") return this.item(node);
    return `${node.kind} ${this.list(node.declarations)}`;
  }

  private statement(node: t.Node): string {
    switch (node.type) {
      case "Program":
        return this.block(node);
      case "BlockStatement":
        return `{${this.block(node)}}`;
      case COMPLETION as "ExpressionStatement":
      case "ExpressionStatement":
        return `(${this.any(node.expression)});`;
      case "VariableDeclaration":
        return `${this.head(node)};`;
      case "EmptyStatement":
        return ";";
      case "DebuggerStatement":
        return "debugger;";
      case "ReturnStatement":
        return `return${this.item(node.argument, " ")};`;
      case "ThrowStatement":
        return `throw ${this.any(node.argument)};`;
      case "BreakStatement":
        return `break${this.item(node.label, " ")};`;
      case "ContinueStatement":
        return `continue${this.item(node.label, " ")};`;
      case "LabeledStatement":
        return `${node.label.name}:${this.any(node.body)}`;
      case "IfStatement":
        return `if(${this.any(node.test)})${this.any(node.consequent)}${this.item(node.alternate, "else ")}`;
      case "WithStatement":
        return `with(${this.any(node.object)})${this.any(node.body)}`;
      case "WhileStatement":
        return `while(${this.any(node.test)})${this.any(node.body)}`;
      case "DoWhileStatement":
        return `do ${this.any(node.body)}while(${this.any(node.test)});`;
      case "ForStatement":
        return `for(${this.head(node.init)};${this.item(node.test)};${this.item(node.update)})${this.any(node.body)}`;
      case "ForInStatement":
      case "ForOfStatement": {
        const isOf = node.type === "ForOfStatement";
        const head = `${this.head(node.left)} ${isOf ? "of" : "in"} ${this.item(node.right)}`;
        return `for${isOf && node.await ? " await" : ""}(${head})${this.any(node.body)}`;
      }
      case "SwitchStatement":
        return `switch(${this.any(node.discriminant)}){${this.block({ body: node.cases })}}`;
      case "TryStatement":
        return `try${this.any(node.block)}${this.item(node.handler)}${this.item(node.finalizer, "finally")}`;
      default:
        throw new SyntaxError(`anybigint: cannot print a ${node.type} of generated code`);
    }
  }
}

export function print(program: t.Program, substitute: Substitute): string {
  return new Printer(substitute).any(program);
}
