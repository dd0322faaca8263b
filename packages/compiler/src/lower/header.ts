// What a lowered file gains at its top: imports, constants and calls of installers.
//
//   [5n, list.includes(x)]    import { installArraySearch, literal } from "@anybigint/runtime";
//                             var _5n = /*#__PURE__*/ literal(5);
//                             installArraySearch();
//
// A script gets `require` instead. Helpers are renamed, to `_literal` and so on, which the examples
// in this folder leave out.
import type * as t from "@babel/types";
import * as build from "../ast/build";
import { GENERATED_ENTRY, generatedHelpers } from "../rules";

const MAX_SAFE = BigInt(Number.MAX_SAFE_INTEGER);
const MAX_DIGITS_IN_NAME = 20;

/** Classic scripts share their top-level names, so a constant's name follows from its value. */
function constantName(value: bigint): string {
  const sign = value < 0 ? "minus" : "";
  const magnitude = value < 0 ? -value : value;
  if (magnitude < 10n ** BigInt(MAX_DIGITS_IN_NAME)) return `${sign}${magnitude}n`;
  return `${sign}big${(magnitude % 2305843009213693907n).toString(36)}`;
}

export class Header {
  private readonly localNames = new Map<string, string>();
  private readonly generated: Set<string>;
  private readonly helpers = new Set<string>();
  private readonly copies = new Set<string>();
  private readonly constants = new Map<bigint, string>();
  private readonly installers = new Set<string>();
  private hasInstalledFlag = false;

  constructor(
    private readonly takenNames: ReadonlySet<string>,
    reservedNames: readonly string[],
  ) {
    this.generated = new Set(reservedNames);
  }

  get isEmpty(): boolean {
    return this.helpers.size === 0;
  }

  private freshName(base: string): string {
    let name = `_${base}`;
    for (let suffix = 2; this.takenNames.has(name) || this.generated.has(name); suffix++) {
      name = `_${base}_${suffix}`;
    }
    this.generated.add(name);
    return name;
  }

  /** The one name in this file for `base`, clear of every name that the file uses. */
  localName(base: string): string {
    let name = this.localNames.get(base);
    if (!name) this.localNames.set(base, (name = this.freshName(base)));
    return name;
  }

  helper(name: string): t.Identifier {
    this.helpers.add(name);
    return build.identifier(this.localName(name));
  }

  /** A variable that holds the helper. */
  copy(name: string): t.Identifier {
    this.helpers.add(name);
    this.copies.add(name);
    return build.identifier(this.localName(`${name}_`));
  }

  constant(value: bigint): t.Identifier {
    this.helpers.add("literal");
    let name = this.constants.get(value);
    if (!name) this.constants.set(value, (name = this.freshName(constantName(value))));
    return build.identifier(name);
  }

  /** The call that builds a constant. Hexadecimal digits parse in linear time. */
  buildConstant(value: bigint): t.CallExpression {
    if (value < -MAX_SAFE)
      return build.pure(build.call(this.helper("negate"), [this.buildConstant(-value)]));
    const argument =
      value > MAX_SAFE ? build.string(`0x${value.toString(16)}`) : build.number(Number(value));
    return build.pure(build.call(this.helper("literal"), [argument]));
  }

  install(installer: string): void {
    this.helpers.add(installer);
    this.installers.add(installer);
  }

  /** Runs installers for a function that an import cycle calls before its file has started. */
  installEarly(installers: Iterable<string>): t.Statement {
    this.hasInstalledFlag = true;
    const calls = [...installers].sort().map((name) => build.call(this.helper(name), []));
    const flag = build.identifier(this.localName("installed"));
    return build.statement(build.logical("||", flag, build.sequence(calls)));
  }

  installCalls(): t.Statement[] {
    return [...this.installers]
      .sort()
      .map((name) => build.statement(build.call(this.helper(name), [])));
  }

  statements(runtime: string, isModule: boolean): t.Statement[] {
    const variables = [...this.constants].map(([value, name]): [string, t.Expression] => [
      name,
      this.buildConstant(value),
    ]);
    for (const name of [...this.copies].sort())
      variables.push([this.copy(name).name, this.helper(name)]);
    if (this.hasInstalledFlag) variables.push([this.localName("installed"), build.boolean(true)]);
    return [
      ...this.imports(runtime, isModule, false),
      ...this.imports(runtime + GENERATED_ENTRY, isModule, true),
      ...(variables.length > 0 ? [build.variables(variables)] : []),
      ...this.installCalls(),
    ];
  }

  private imports(runtime: string, isModule: boolean, isGenerated: boolean): t.Statement[] {
    const names = [...this.helpers]
      .filter((name) => generatedHelpers.has(name) === isGenerated)
      .sort();
    if (names.length === 0) return [];
    if (isModule)
      return [
        build.namedImports(
          runtime,
          names.map((name) => [name, this.localName(name)]),
        ),
      ];
    // One `require(...).name` for each, because bundlers tree-shake that form.
    const required = build.call(build.identifier("require"), [build.string(runtime)]);
    return [
      build.variables(names.map((name) => [this.localName(name), build.member(required, name)])),
    ];
  }
}
