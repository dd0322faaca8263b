// Programs of operators. They mix every kind of value through every kind of flow, so
// an inference rule that claims too much shows up as a difference from the untouched program.
import { asBody, BIGINTS, type Program } from "./program";
import { Random } from "./random";

const LITERALS = {
  bigint: BIGINTS,
  number: ["0", "1", "2", "-3", "7", "0.5", "255", "NaN", "9007199254740992", "-0", "Infinity"],
  string: ['""', '"1"', '"2"', '"a"', '" 7 "', '"0x10"', '"1.5"'],
  other: ["true", "false", "null", "undefined"],
};
const ARITHMETIC = ["+", "+", "+", "-", "*", "*", "/", "%", "&", "|", "^"];
const FUSED = ["*%", "*&", "*+", "+&", "+*", "-*"];
const SCALING = ["<<", ">>", ">>>", "**"];
const COMPARISONS = ["<", "<=", ">", ">=", "==", "!=", "===", "!=="];
const LOGICAL = ["&&", "||", "??"];
const TYPE_NAMES = ["bigint", "object", "number", "string"];

/** Changes a program's text, and none of its choices. */
export interface Variant {
  /** `<` and its kin go through a function `compare`. */
  spellsOutComparisons?: boolean;
  /** It is for transforms in loose mode. */
  isLoose?: boolean;
  /** It is for a minifier. */
  isMinified?: boolean;
}

export class Generator extends Random {
  protected names = 0;
  private variables: { name: string; writable: boolean }[] = [];
  private functions: string[] = [];
  /** Most programs lean to one type, since a mix throws before anything interesting happens. */
  private readonly favourite: keyof typeof LITERALS;
  private readonly purity: number;
  /** A program with a valueOf is compiled more cautiously, so most go without. */
  protected usesValueOf: boolean;
  /** A function that shows no bigint is compiled for Numbers, so half must not show theirs. */
  protected readonly hidesLiterals: boolean;

  constructor(
    seed: number,
    readonly variant: Variant = {},
  ) {
    super(seed);
    this.favourite = this.pick(["bigint", "bigint", "number"] as const);
    this.purity = this.pick([0.3, 0.8, 0.95]);
    this.usesValueOf = this.chance(0.3);
    this.hidesLiterals = this.chance(0.5);
  }

  protected literal() {
    const kind = this.chance(this.purity) ? this.favourite : this.pick(Object.keys(LITERALS));
    const literal = this.pick(LITERALS[kind]);
    return this.hidesLiterals && kind === "bigint"
      ? `box.bigints[${LITERALS.bigint.indexOf(literal)}]`
      : `(${literal})`;
  }

  private declare(writable: boolean) {
    const name = `v${this.names++}`;
    this.variables.push({ name, writable });
    return name;
  }

  private scoped(build: () => string) {
    const [variables, functions] = [[...this.variables], [...this.functions]];
    const code = build();
    [this.variables, this.functions] = [variables, functions];
    return code;
  }

  private target(depth: number): string {
    const writable = this.variables.filter(({ writable }) => writable);
    if (writable.length > 0 && this.chance(0.7)) return this.pick(writable).name;
    if (this.chance(0.7)) return this.pick(["box.a", "box.b", "box.list[0]"]);
    return `(emit("base"), box).list[(${this.expression(depth)}) ? 0 : 1]`;
  }

  protected leaf() {
    if (this.variables.length > 0 && this.chance(0.6)) return this.pick(this.variables).name;
    return this.chance(0.15) ? this.pick(["box.a", "box.b"]) : this.literal();
  }

  protected expression(depth: number): string {
    if (depth <= 0 || this.chance(0.15)) return this.leaf();
    const inner = () => this.expression(depth - 1);
    const target = () => this.target(depth - 2);
    const arithmetic = () => `(${inner()} ${this.pick(ARITHMETIC)} ${inner()})`;
    const comparison = () => {
      const [left, operator, right] = [inner(), this.pick(COMPARISONS), inner()];
      return this.variant.spellsOutComparisons && /[<>]/.test(operator)
        ? `compare(${left}, ${right}, (a, b) => a ${operator} b)`
        : `${left} ${operator} ${right}`;
    };
    // Small counts keep the values small.
    const count = () =>
      `(${inner()} ? ${this.pick(["2n", "2", "-1n"])} : ${this.favourite === "bigint" ? "3n" : "3"})`;
    return this.pick([
      arithmetic,
      arithmetic,
      arithmetic,
      () => `(${inner()} ${this.pick(ARITHMETIC)} ${inner()} ${this.pick(ARITHMETIC)} ${inner()})`,
      () => `((${inner()}) ${this.pick(SCALING)} ${count()})`,
      () => `(${comparison()} ? ${inner()} : ${inner()})`,
      () => `(${comparison()})`,
      () => `(${inner()} ${this.pick(LOGICAL)} ${inner()})`,
      () =>
        `(${inner()} ${this.pick(["&&", "||"])} ${inner()} ${this.pick(["&&", "||"])} ${inner()})`,
      () => `(${this.pick(["-", "-", "~", "~", "!", "+", "typeof ", "void "])}${inner()})`,
      () =>
        `(typeof ${inner()} ${this.pick(["===", "!=="])} "${this.pick(TYPE_NAMES)}" ? ${inner()} : ${inner()})`,
      () => `(${target()} ${this.pick(["", "", ...ARITHMETIC, ...LOGICAL])}= ${inner()})`,
      () => `(${target()}${this.pick(["++", "--"])})`,
      () => `(${this.pick(["++", "--"])}${target()})`,
      () => `(emit(${inner()}), ${inner()})`,
      () => `${this.pick(["BigInt", "Number", "Boolean", "String", "Math.abs"])}(${inner()})`,
      () =>
        `BigInt.${this.pick(["asIntN", "asUintN"])}(${this.pick([1, 8, 53, 64])}, ${inner()} ${this.pick(["*", "+"])} ${inner()})`,
      () => {
        const [first, second] = this.pick(FUSED);
        const operand = () => (this.chance(0.7) ? this.leaf() : inner());
        return `(${operand()} ${first} ${operand()} ${second} ${operand()})`;
      },
      () => `(${target()} ^= ${this.leaf()} >> ${this.pick(["1n", "30n", "-2n", "1"])})`,
      () => this.tree(3),
      () => `(${this.tree(2)} ${this.pick(["| 0", "* 2", "+ 1", ">>> 0", '+ ""'])})`,
      () => `Math.${this.pick(["abs", "floor"])}(${this.tree(2)})`,
      () => `("<" + ${inner()} + ${inner()} + ">")`,
      () => `(${this.condition(depth - 1)} ? ${inner()} : ${inner()})`,
      () => `(${this.condition(depth - 1)} ${this.pick(LOGICAL)} ${inner()})`,
      () => `(${this.pick(["box", "box.none"])}?.list[(${inner()}, 0)])`,
      () => `(${this.leaf()}${this.pick([".length", ".concat(1)", ".indexOf(1)"])})`,
      () => (this.functions.length > 0 ? this.call(inner) : `\`\${${inner()}}\``),
      () =>
        this.usesValueOf
          ? `({ valueOf: () => (emit("valueOf"), ${this.leaf()}) })`
          : `[${inner()}]`,
      () =>
        this.pick([
          () => `[${inner()}, ${inner()}].indexOf(${inner()})`,
          () => `new Set([${inner()}, ${inner()}]).size`,
          // docs/limits.md, "Objects that convert to a bigint": a box in a loose template.
          () => `${this.variant.isLoose ? "" : "Object"}(${inner()})`,
          () => `(${inner()} instanceof Object)`,
        ])(),
    ])();
  }

  /** Arithmetic on variables and properties alone, which gets one guard. */
  private tree(depth: number): string {
    if (depth <= 0 || this.chance(0.2)) return this.leaf();
    if (this.chance(0.1)) return `(${this.pick(["-", "~"])}${this.tree(depth - 1)})`;
    return `(${this.tree(depth - 1)} ${this.pick(ARITHMETIC)} ${this.tree(depth - 1)})`;
  }

  /** A test that tells something about a variable. */
  private condition(depth: number): string {
    const inner = () => this.condition(depth - 1);
    const typeTest = () =>
      `typeof ${this.leaf()} ${this.pick(["===", "!==", "=="])} "${this.pick(TYPE_NAMES)}"`;
    const forms = [
      typeTest,
      typeTest,
      () => `Array.isArray(${this.leaf()})`,
      () => `${this.leaf()} ${this.pick(["===", "!==", "=="])} ${this.expression(1)}`,
      () => this.expression(depth),
    ];
    const compound = [
      () => `!${inner()}`,
      () => `${inner()} ${this.pick(["&&", "||"])} ${inner()}`,
    ];
    return `(${this.pick(depth > 0 && this.chance(0.5) ? compound : forms)()})`;
  }

  /** A value of which nothing can be proven. */
  private unknown() {
    // A function of the program would show its source, which each host prints in its own way.
    if (this.chance(0.05)) return "[Function.prototype][0]";
    return this.chance(0.3) ? this.pick(["box.a", "box.b"]) : `[${this.literal()}][0]`;
  }

  /** Statements that share one `try`, so that each runs only if those before it did not throw. */
  private sequence(depth: number, exits: string[]): string {
    const block = (more: string[] = []) => `{ ${this.sequence(depth - 1, [...exits, ...more])} }`;
    const counter = `c${this.names++}`;
    const simple = [
      () => `emit(${this.expression(2)});`,
      () => `emit(${this.tree(2)});`,
      () => `emit(box.b + ${this.pick(["box.text", this.leaf()])} + ${this.tree(1)});`,
      () => `emit(${this.tree(1)} * (emit(0), 2));`,
      () =>
        ((name) => `${name} = 1; (() => (${name} = ${this.unknown()}))(); emit(-${name});`)(
          this.target(0),
        ),
      // What is proven before a loop need not hold on its second turn.
      () =>
        ((name) =>
          `${name} = 1; for (let turn = 0; turn < 2; turn++) { emit(-${name}); ${name} = ${this.unknown()}; }`)(
          this.target(0),
        ),
      () => `emit(${this.pick(["box", "box.list", '"text"'])}.length * ${this.leaf()});`,
      () =>
        ((name) => `if (${name} ${this.pick(["==", "==="])} Number(${name})) emit(-${name});`)(
          this.leaf(),
        ),
      () => `emit(${this.leaf()} ? ${this.tree(1)} : -${this.leaf()});`,
      () => `${this.target(0)} = ${this.pick([this.unknown(), this.literal(), this.tree(2)])};`,
      () => `${this.target(0)} ${this.pick([...ARITHMETIC, ...LOGICAL])}= ${this.tree(1)};`,
      () => `${this.leaf()} ${this.pick(["* 2", "| 0", "+ 1", "- 1n"])};`,
      () => `if (${this.condition(1)}) ${this.pick(exits)};`,
      () =>
        this.pick([
          `try { ${this.leaf()}(); } catch {}`,
          `[${this.target(0)} = ${this.tree(1)}] = [${this.pick([this.unknown(), ""])}];`,
        ]),
    ];
    const nested = [
      () => `if (${this.condition(2)}) ${block()} ${this.chance(0.5) ? `else ${block()}` : ""}`,
      () =>
        `for (let ${counter} = 0; ${counter} < 2 && ${this.chance(0.7) || this.condition(1)}; ${counter}++) ${block(["break", "continue"])}`,
      () =>
        `{ let ${counter} = ${this.pick(["[2][0]", "[2n][0]"])}; while (${counter}--) ${block(["break", "continue"])} }`,
      () => `{ let ${counter} = 0; do ${block(["break", "continue"])} while (++${counter} < 2); }`,
      () =>
        `for (${this.target(0)} ${this.pick(["in", "of"])} [${this.unknown()}, ${this.literal()}]) ${block(["break"])}`,
      () =>
        this.scoped(() => {
          const [kind, value] = [this.pick(["const", "let", "var"]), this.unknown()];
          const name = this.declare(kind !== "const");
          return this.pick([
            () => `for (${kind} ${name} of [${value}]) ${block(["break"])}`,
            () => `{ ${kind} [${name}] = [${value}]; ${block()} }`,
            () => `{ ${kind} ${name} = ${value}; ${block()} }`,
          ])();
        }),
      () => `${counter}: ${block([`break ${counter}`])}`,
      () =>
        `try ${block()} catch (error) { log.push(error.name); ${block()} } ${this.chance(0.3) ? `finally ${block()}` : ""}`,
      () =>
        `switch (${this.leaf()}) { case ${this.leaf()}: ${block(["break"])} case ${this.leaf()}: ${block(["break"])} }`,
      () => `[0].forEach(() => { ${this.sequence(depth - 1, ["return"])} });`,
    ];
    const statement = () => this.pick(depth > 0 && this.chance(0.35) ? nested : simple)();
    return Array.from({ length: this.pick([2, 3, 4]) }, statement).join("\n");
  }

  /** A function of its own, where nothing is known at first and no bigint has been met. */
  private flowStatement() {
    const args = [this.unknown(), this.unknown(), this.unknown()];
    return this.scoped(() => {
      this.variables = [];
      const params = args.map(() => this.declare(true));
      return `[function (${params}) { ${this.sequence(2, ["return", "throw Error()"])} }][0](${args});`;
    });
  }

  private call(argument: () => string) {
    const args = Array.from({ length: this.pick([1, 2, 2]) }, argument).join(", ");
    const callee = this.pick(this.functions);
    return this.chance(0.9) ? `${callee}(${args})` : `[${callee}][0](${args})`;
  }

  private block(depth: number, length: number) {
    return Array.from({ length }, () => this.statement(depth)).join("\n");
  }

  private functionStatement(depth: number) {
    const name = `f${this.names++}`;
    const definition = this.scoped(() => {
      const fallback = this.expression(2);
      const params = `${this.declare(true)}, ${this.declare(true)} = ${fallback}`;
      const body = `{\n${this.block(depth - 1, 1)}\nreturn ${this.expression(2)};\n}`;
      return this.chance(0.5)
        ? `const ${name} = (${params}) => ${body};`
        : `function ${name}(${params}) ${body}`;
    });
    this.functions.push(name);
    return definition;
  }

  private statement(depth: number): string {
    const attempt = (code: string) => `try { ${code} } catch (error) { log.push(error.name); }`;
    const observe = () => attempt(`emit(${this.expression(3)});`);
    const declaration = () => {
      const kind = this.pick(["let", "let", "var", "const"]);
      const init = this.literal();
      return `${kind} ${this.declare(kind !== "const")} = ${init};`;
    };
    if (depth <= 0) return this.pick([observe, observe, declaration])();
    const body = () => this.scoped(() => `{\n${this.block(depth - 1, 2)}\n}`);
    const loop = () => `for (let i = 0; i < 2; i++) ${body()}`;
    return this.pick([
      observe,
      observe,
      declaration,
      loop,
      loop,
      () => this.functionStatement(depth),
      () => attempt(this.flowStatement()),
      () => attempt(this.flowStatement()),
      () => attempt(`${this.expression(3)};`),
      () => attempt(`${this.target(0)} = ${this.expression(2)};`),
      () => attempt(`[${this.target(0)}] = [${this.expression(1)}];`),
      () =>
        this.scoped(() =>
          attempt(
            `const ${((init) => `${this.declare(false)} = ${init}`)(this.expression(2))}; ${observe()}`,
          ),
        ),
      () => attempt(`if (${this.expression(2)}) ${body()} else ${body()}`),
      () =>
        attempt(
          `switch (${this.expression(1)}) { case ${this.expression(1)}: emit(1); case ${this.leaf()}: emit(2); break; default: emit(3); }`,
        ),
    ])();
  }

  protected topLevelVariables() {
    return Array.from({ length: 3 }, () => `let ${this.declare(true)} = ${this.literal()};`);
  }

  program(): Program {
    return { variables: this.topLevelVariables(), statements: this.block(2, 8) };
  }
}

/** The body of a function. */
export function generateProgram(seed: number): string {
  return asBody(new Generator(seed).program());
}
