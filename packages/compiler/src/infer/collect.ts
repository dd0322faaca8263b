// One walk over a file that records its scopes, and each use of each name.
import type * as t from "@babel/types";
import { isTypeOnly, visitChildren, type VisitorKeys } from "../ast/children";
import { isMember, propertyName, unwrap } from "../ast/inspect";
import { declaredAs, isInitialised } from "./declarations";
import { Scope, type BindingKind, type FunctionFacts, type Source } from "./scope";
import { ANY, NULLISH, OBJECT, STRING } from "./types";

export interface NameUse {
  readonly node: t.Identifier;
  readonly scope: Scope;
  /** Set where the name is written. */
  readonly source?: Source;
  /** Set where the name is called. */
  readonly call?: t.CallExpression;
}

const UNKNOWN: Source = { kind: "types", types: ANY };
/** The source in `var x;`. */
export const UNINITIALISED: Source = { kind: "types", types: NULLISH };

export class Collector {
  readonly top = new Scope(undefined, "activation");
  readonly scopes: Scope[] = [this.top];
  readonly uses: NameUse[] = [];
  readonly functions = new Map<t.Node, FunctionFacts>();
  hasJsx = false;
  hasModuleSyntax = false;
  definesValueOf = false;
  private scope = this.top;

  constructor(private readonly keys: VisitorKeys) {}

  readonly visit = (node: t.Node): void => {
    if (isTypeOnly(node)) return;
    switch (node.type) {
      case "Identifier":
        return void this.uses.push({ node, scope: this.scope });
      case "CallExpression":
        return this.call(node);
      case "VariableDeclaration":
        return this.declaration(node);
      case "AssignmentExpression":
        return this.assignment(node);
      case "UpdateExpression":
        return this.target(node.argument, { kind: "expression", node });
      case "ReturnStatement":
        return this.returnStatement(node);
      case "FunctionDeclaration":
        return this.functionDeclaration(node);
      case "FunctionExpression":
      case "ArrowFunctionExpression":
        return this.function(node);
      case "ObjectMethod":
      case "ClassMethod":
      case "ClassPrivateMethod":
        this.memberKey(node);
        return this.function(node);
      case "ObjectProperty":
        this.memberKey(node);
        return this.visit(node.value);
      case "ClassProperty":
      case "ClassPrivateProperty":
      case "ClassAccessorProperty":
        this.memberKey(node);
        return this.within("activation", () => node.value && this.visit(node.value));
      case "ClassDeclaration":
        if (node.id) this.target(node.id, { kind: "expression", node }, "let");
        return this.classParts(node);
      case "ClassExpression":
        return this.within("block", () => {
          if (node.id) this.target(node.id, { kind: "expression", node }, "const");
          this.classParts(node);
        });
      case "BlockStatement":
      case "ForStatement":
        return this.within("block", () => this.children(node));
      case "StaticBlock":
        return this.within("activation", () => this.children(node));
      case "ForInStatement":
      case "ForOfStatement":
        return this.within("block", () => this.forEach(node));
      case "SwitchStatement":
        this.visit(node.discriminant);
        return this.within("block", () => node.cases.forEach(this.visit));
      case "CatchClause":
        return this.within("block", () => {
          if (node.param) this.target(node.param, UNKNOWN, "let");
          this.visit(node.body);
        });
      case "WithStatement":
        this.visit(node.object);
        return this.dynamically("block", () => {
          this.scope.hidesGlobals = true;
          this.visit(node.body);
        });
      case "StringLiteral":
        return void (this.definesValueOf ||= node.value === "valueOf");
      case "JSXElement":
      case "JSXFragment":
        this.hasJsx = true;
        return this.children(node);
      default:
        return this.moduleSyntax(node);
    }
  };

  private children(node: t.Node): void {
    visitChildren(node, this.keys, this.visit);
  }

  private within(kind: "block" | "body" | "activation", action: () => unknown): void {
    const outer = this.scope;
    this.scopes.push((this.scope = new Scope(outer, kind)));
    action();
    this.scope = outer;
  }

  private dynamically(kind: "block" | "activation", action: () => void): void {
    this.within(kind, () => {
      this.scope.dynamic = true;
      action();
    });
  }

  /** Imports, exports, and TypeScript's enums and namespaces. */
  private moduleSyntax(node: t.Node): void {
    switch (node.type) {
      case "ImportDeclaration":
        this.hasModuleSyntax = true;
        if (node.importKind === "type" || node.importKind === "typeof") return;
        for (const specifier of node.specifiers) {
          const typeOnly = specifier.type === "ImportSpecifier" && specifier.importKind === "type";
          if (!typeOnly) this.target(specifier.local, UNKNOWN, "import");
        }
        return;
      case "ExportNamedDeclaration":
      case "ExportDefaultDeclaration":
      case "ExportAllDeclaration":
        this.hasModuleSyntax = true;
        return "source" in node && node.source ? undefined : this.exported(node);
      case "ExportSpecifier":
        return this.visit(node.local);
      case "MetaProperty":
        return void (this.hasModuleSyntax ||= node.meta.name === "import");
      case "AwaitExpression":
        this.hasModuleSyntax ||= this.scope.activation === this.top;
        return this.children(node);
      case "TSImportEqualsDeclaration":
        return this.target(node.id, UNKNOWN, "import");
      case "TSEnumDeclaration":
      case "TSModuleDeclaration":
        if (node.id.type === "Identifier") this.target(node.id, UNKNOWN, "var");
        // Members of every merged declaration are in scope here.
        return this.dynamically("activation", () => this.children(node));
      default:
        return this.children(node);
    }
  }

  private exported(node: t.ExportDeclaration): void {
    const declaration = "declaration" in node ? node.declaration : undefined;
    const firstUse = this.uses.length;
    this.children(node);
    if (!declaration) return;
    for (const { node: name, scope, source } of this.uses.slice(firstUse)) {
      if (!source || scope !== this.scope) continue;
      this.uses.push({ node: name, scope });
      // A namespace's exports are properties, which anyone can assign.
      if (scope !== this.top) this.uses.push({ node: name, scope, source: UNKNOWN });
    }
  }

  private call(node: t.CallExpression): void {
    const callee = unwrap(node.callee);
    if (callee.type === "Identifier")
      this.uses.push({ node: callee, scope: this.scope, call: node });
    else this.visit(callee);
    node.arguments.forEach(this.visit);
  }

  private assignment(node: t.AssignmentExpression): void {
    const wasDeclarator = node.operator === "=" && isInitialised(node.left);
    this.target(node.left, { kind: "expression", node: wasDeclarator ? node.right : node });
    this.visit(node.right);
  }

  private declaration(node: t.VariableDeclaration, source?: Source): void {
    const kind = node.kind === "var" || node.kind === "let" ? node.kind : "const";
    for (const { id, init } of node.declarations) {
      if (init) this.target(id, { kind: "expression", node: init }, kind);
      if (source || !init) this.target(id, source ?? UNINITIALISED, kind);
      if (init) this.visit(init);
    }
  }

  private forEach(node: t.ForInStatement | t.ForOfStatement): void {
    const source: Source = { kind: "types", types: node.type === "ForInStatement" ? STRING : ANY };
    if (node.left.type === "VariableDeclaration") this.declaration(node.left, source);
    else this.target(node.left, source);
    this.visit(node.right);
    this.visit(node.body);
  }

  /** Records a write to each name in an assignment target, and declares it if `kind` is given. */
  private target(wrapped: t.Node, source: Source, kind?: BindingKind): void {
    const node = unwrap(wrapped);
    if (kind === "parameter" && "decorators" in node) node.decorators?.forEach(this.visit);
    switch (node.type) {
      case "Identifier":
        if (kind === "var") this.declareVariable(node);
        else if (kind) this.scope.declare(node.name, kind);
        return void this.uses.push({ node, scope: this.scope, source });
      case "ObjectPattern":
        for (const property of node.properties) this.patternProperty(property, source, kind);
        return;
      case "ArrayPattern":
        return node.elements.forEach((element) => element && this.target(element, UNKNOWN, kind));
      case "RestElement":
        return this.target(node.argument, { kind: "types", types: OBJECT }, kind);
      case "AssignmentPattern": {
        const isParameter = source.kind === "parameter";
        this.target(node.left, isParameter ? { ...source, fallback: node.right } : UNKNOWN, kind);
        return this.visit(node.right);
      }
      case "TSParameterProperty":
        return this.target(node.parameter, UNKNOWN, kind);
      default:
        this.definesValueOf ||= isMember(node) && propertyName(node) === "valueOf";
        return this.visit(node);
    }
  }

  /** A `var` that was a `let` in the source cannot be read before its declaration either. */
  private declareVariable(node: t.Identifier): void {
    const declared = declaredAs(node) ?? "var";
    const binding = this.scope.varScope.declare(node.name, declared === "class" ? "let" : declared);
    if (declared === "class") binding.isClass = true;
    else if (declared !== binding.kind) binding.kind = "var";
  }

  private patternProperty(
    property: t.ObjectPattern["properties"][number],
    source: Source,
    kind?: BindingKind,
  ): void {
    if (property.type === "RestElement") return this.target(property, UNKNOWN, kind);
    if (property.computed) this.visit(property.key);
    const key = propertyName(property);
    const known = source.kind === "expression" && key !== undefined;
    this.target(
      property.value,
      known ? { kind: "property", object: source.node, key } : UNKNOWN,
      kind,
    );
  }

  private memberKey(node: { key: t.Node; computed?: boolean; decorators?: t.Node[] | null }): void {
    this.definesValueOf ||= propertyName(node) === "valueOf";
    node.decorators?.forEach(this.visit);
    if (node.computed) this.visit(node.key);
  }

  private classParts(node: t.Class): void {
    node.decorators?.forEach(this.visit);
    if (node.superClass) this.visit(node.superClass);
    this.visit(node.body);
  }

  private returnStatement(node: t.ReturnStatement): void {
    const owner = this.scope.activation.function;
    if (owner && node.argument) owner.returned.push(node.argument);
    else if (owner) owner.mayReturnUndefined = true;
    this.children(node);
  }

  private functionDeclaration(node: t.FunctionDeclaration): void {
    if (node.id) {
      this.target(node.id, { kind: "expression", node }, "let");
      if (this.scope !== this.scope.varScope) {
        (this.scope.varScope.blockFunctions ??= new Set()).add(node.id.name);
        this.visit(node.id);
      }
    }
    this.function(node);
  }

  private function(node: t.Function): void {
    const { body } = node;
    const last = body.type === "BlockStatement" ? body.body.at(-1)?.type : "ReturnStatement";
    const owner: FunctionFacts = {
      node,
      returned: body.type === "BlockStatement" ? [] : [body],
      mayReturnUndefined: last !== "ReturnStatement" && last !== "ThrowStatement",
      usesArguments: false,
    };
    this.functions.set(node, owner);
    this.within("block", () => {
      if (node.type === "FunctionExpression" && node.id) {
        owner.ownName = this.scope.declare(node.id.name, "const");
        this.target(node.id, { kind: "expression", node });
      }
      this.within("activation", () => {
        this.scope.function = owner;
        // TypeScript's `this` parameter takes no argument.
        const params = node.params.filter((param) => (param as t.Identifier).name !== "this");
        params.forEach((param, index) =>
          this.target(param, { kind: "parameter", owner, index }, "parameter"),
        );
        this.within("body", () =>
          body.type === "BlockStatement" ? this.children(body) : this.visit(body),
        );
      });
    });
  }
}
