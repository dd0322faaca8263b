// Lowers the finished SystemJS chunks of one Rollup output, and gives them one runtime:
//
//   System.register([], function () {       System.register(["./anybigint-….js"], function () {
//     return {                                var _anybigint;
//       execute: function () {                return {
//         f(1n);                                setters: [function (module) { _anybigint = … }],
//       } }; });                                execute: function () { var _1n = …; f(_1n); } }; });
import { copyTree, propertyName, rules } from "@anybigint/compiler";
import {
  compileTree,
  parseLeniently,
  print,
  replaceNodes,
  runtimeExpression,
  takeRuntimeImports,
  type Need,
  type Printed,
} from "@anybigint/transform";
import * as t from "@babel/types";
import { createHash } from "node:crypto";
import { posix } from "node:path";
import { Session } from "./session";

export interface Chunk {
  fileName: string;
  modules: Record<string, { code: string | null }>;
}

export interface Emitter {
  emitFile(asset: { type: "asset"; fileName: string; source: string }): void;
}

interface Registration {
  dependencies: t.ArrayExpression;
  /** The body of the function that declares the chunk, and the object that it returns. */
  declaration: t.Statement[];
  returned: t.ObjectExpression;
  execute: t.Statement[];
}

const HOLDER = "_anybigint";

function fieldOf(object: t.ObjectExpression, name: string): t.Node | undefined {
  const field = object.properties.find((it) => !t.isSpreadElement(it) && propertyName(it) === name);
  return t.isObjectProperty(field) ? field.value : field;
}

function findRegistration({ body }: t.Program, name: string): Registration {
  for (const statement of body) {
    const call = t.isExpressionStatement(statement) && statement.expression;
    if (!call || !t.isCallExpression(call) || !t.matchesPattern(call.callee, "System.register")) {
      continue;
    }
    const [dependencies, declare] = call.arguments.slice(-2) as [t.ArrayExpression, t.Function];
    const declaration = (declare.body as t.BlockStatement).body;
    const returned = declaration.find((it) => t.isReturnStatement(it))!.argument as never;
    const execute = ((fieldOf(returned, "execute") as t.Function).body as t.BlockStatement).body;
    return { dependencies, declaration, returned, execute };
  }
  throw new Error(`anybigint: ${name} does not call System.register. Set \`mode: "runtime"\`.`);
}

/** The statements that come from these modules. One that cannot be found is lowered, which is safe. */
function statementsOf(modules: string[], code: string, execute: t.Statement[]): t.Statement[] {
  const ranges = modules.flatMap((text) => {
    const start = code.indexOf(text);
    return start < 0 || code.includes(text, start + 1) ? [] : [[start, start + text.length]];
  });
  return execute.filter(({ start, end }) => ranges.some(([a, b]) => a <= start! && end! <= b));
}

/** Rollup writes `exported++` as `(exports("x", x + 1), x++)`, which throws on a bigint. */
function mendExportedUpdates(program: t.Program): void {
  replaceNodes(program, (node) => {
    if (!t.isSequenceExpression(node) || node.expressions.length !== 2) return;
    const [announce, update] = node.expressions;
    if (!t.isCallExpression(announce) || !t.isUpdateExpression(update, { prefix: false })) return;
    const value = announce.arguments[1];
    if (!t.isIdentifier(announce.callee) || !announce.callee.name.startsWith("exports")) return;
    if (!t.isBinaryExpression(value) || !t.isNodesEquivalent(value.left, update.argument)) return;
    const copy = (): t.Identifier => t.identifier("value");
    const next = t.returnStatement(t.updateExpression(update.operator, copy(), true));
    const step = t.functionExpression(null, [copy()], t.blockStatement([next]));
    announce.arguments[1] = t.callExpression(step, [value.left as t.Expression]);
  });
}

function dependOn({ dependencies, declaration, returned }: Registration, specifier: string): void {
  const module = t.identifier("module");
  const assignment = t.assignmentExpression("=", t.identifier(HOLDER), module);
  const body = t.blockStatement([t.expressionStatement(assignment)]);
  if (!fieldOf(returned, "setters")) {
    returned.properties.unshift(t.objectProperty(t.identifier("setters"), t.arrayExpression()));
  }
  const setters = fieldOf(returned, "setters") as t.ArrayExpression;
  setters.elements.unshift(t.functionExpression(null, [module], body));
  dependencies.elements.unshift(t.stringLiteral(specifier));
  declaration.unshift(t.variableDeclaration("var", [t.variableDeclarator(t.identifier(HOLDER))]));
}

export class SystemChunks {
  private readonly session: Session;
  private readonly needs: Need[] = [];
  private runtime: { fileName: string; source: string } | undefined;
  private waiting: number;
  private release!: () => void;
  /** The runtime's name follows from what all chunks need. Rollup renders them side by side. */
  private readonly allLowered = new Promise<void>((resolve) => (this.release = resolve));

  constructor(
    session: Session,
    private readonly cwd: string,
    private readonly fileNames: string[],
    private readonly isExcluded: (path: string, cwd: string) => boolean,
  ) {
    this.session = new Session({
      ...session.options,
      runtime: undefined,
      exclude: [],
      report: false,
    });
    this.waiting = fileNames.length;
  }

  private untouchedModules({ modules }: Chunk): string[] {
    const isRuntime = (id: string): boolean => /anybigint\/runtime\/dist\//.test(id);
    return Object.entries(modules)
      .filter(([id]) => isRuntime(id) || this.isExcluded(id.replace(/^\0|\?.*/g, ""), this.cwd))
      .flatMap(([, { code }]) => code?.trim() || []);
  }

  async lower(code: string, chunk: Chunk, warn: (message: string) => void): Promise<Printed> {
    const source = { name: chunk.fileName, path: chunk.fileName, text: code };
    const file = parseLeniently(source, "chunk.js");
    const { program } = file;
    mendExportedUpdates(program);

    // Excluded code stays in the tree while it is analysed, since it calls the rest.
    const { execute } = findRegistration(program, chunk.fileName);
    const kept = statementsOf(this.untouchedModules(chunk), code, execute);
    const copies = kept.map((statement) => copyTree(statement, t.VISITOR_KEYS));
    compileTree(source, file, this.session.compiler, { cwd: this.cwd }).warnings.forEach(warn);
    kept.forEach((statement, index) => Object.assign(statement, copies[index]));

    const { needs } = takeRuntimeImports(program, t.identifier(HOLDER), chunk.fileName);
    this.needs.push(...needs.values());
    if (--this.waiting === 0) this.release();
    await this.allLowered;

    if (needs.size > 0) {
      const registration = findRegistration(program, chunk.fileName);
      registration.execute.unshift(...program.body.filter((node) => !node.loc));
      program.body = program.body.filter((node) => node.loc);
      const path = posix.relative(posix.dirname(chunk.fileName), this.buildRuntime().fileName);
      dependOn(registration, `./${path}`);
    }
    return print(source, file, true);
  }

  private buildRuntime(): { fileName: string; source: string } {
    if (this.runtime) return this.runtime;
    const exports = runtimeExpression(this.needs, [], rules.defaultRuntime);
    const source = `System.register([],function(e){return{execute:function(){e(${exports})}}});\n`;
    const hash = createHash("sha256").update(source).digest("hex").slice(0, 8);
    const fileName = posix.join(posix.dirname(this.fileNames[0]), `anybigint-legacy-${hash}.js`);
    return (this.runtime = { fileName, source });
  }

  emitRuntime(emitter: Emitter): void {
    if (this.runtime) emitter.emitFile({ type: "asset", ...this.runtime });
  }
}
