// What the kinds in kinds/ are built from: values, uses of a value, and places for statements.
// Their programs are short, since one mention of a built-in has its installer serve the whole file.
import { BIGINTS, type Program } from "./program";
import { Generator } from "./programs";

/** Writes statements that log what they find. They may throw. */
export type Kind = (scene: Scene) => string;

export class Scene extends Generator {
  private isInGenerator = false;
  /** Whether `with`, and an `eval` that declares, are allowed here. */
  isSloppy = false;

  name(prefix: string) {
    return `${prefix}${this.names++}`;
  }

  bigint() {
    const index = this.chance(0.25) ? 0 : BIGINTS.indexOf(this.pick(BIGINTS));
    return this.hidesLiterals ? `box.bigints[${index}]` : `(${BIGINTS[index]})`;
  }

  /** Two equal bigints that are not one object. */
  twins() {
    const value = this.bigint();
    return [value, `(-(-${value}))`];
  }

  /** Mostly a bigint. */
  value() {
    if (this.chance(0.6)) return this.bigint();
    return this.chance(0.7) ? this.leaf() : this.expression(1);
  }

  /** For an expression outside any nested function. A generator's transform splits the code there. */
  suspended(expression: string) {
    return this.isInGenerator && this.chance(0.5) ? `(yield ${expression})` : expression;
  }

  /** Logs the value through an operator that goes wrong if it is taken for the wrong type. */
  observe(expression: string) {
    const name = this.name("r");
    const use = (operand: string) =>
      this.pick([
        operand,
        operand,
        `typeof ${operand}`,
        `${operand} ? 1 : 2`,
        `!${operand}`,
        `-${operand}`,
        `${operand} + ${this.value()}`,
        `${operand} * ${this.bigint()}`,
        `${operand} === ${this.twins()[1]}`,
        `${operand} == 0`,
        `${operand} || "falsy"`,
        `${operand} ?? "nullish"`,
        `"" + ${operand}`,
      ]);
    return this.chance(0.7)
      ? `emit(${use(`(${expression})`)});`
      : `{ const ${name} = ${expression}; emit(${name}); emit(${use(name)}); }`;
  }

  /** Lowering differs between code that runs once, functions and loops. */
  private place(kind: Kind, isModule: boolean) {
    const statements = ({ strict = false, generator = false } = {}) => {
      [this.isSloppy, this.isInGenerator] = [!isModule && !strict, generator];
      return kind(this);
    };
    return this.pick([
      statements,
      statements,
      () => `[function () { ${statements()} }][0]();`,
      () => `(() => { ${statements()} })();`,
      () => `for (let turn = 0; turn < 2; turn++) { ${statements()} }`,
      () => `new (class { run() { ${statements({ strict: true })} } })().run();`,
      () => `const steps = (function* () { ${statements({ generator: true })} })();
for (let step = steps.next(); !step.done; ) step = steps.next(step.value);`,
    ])();
  }

  programOf(kind: Kind, isModule: boolean): Program {
    // docs/limits.md, "Objects that convert to a bigint".
    this.usesValueOf = false;
    const variables = this.topLevelVariables();
    const attempt = () =>
      `try {\n${this.place(kind, isModule)}\n} catch (error) { log.push(error.name); }`;
    return {
      variables,
      statements: Array.from({ length: this.pick([1, 2, 3]) }, attempt).join("\n"),
    };
  }
}
