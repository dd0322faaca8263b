export type Files = Record<string, string>;

/** "realm" is current Node with BigInt removed, for programs that no old Node can run. */
export type EngineName = "node4" | "node8" | "realm" | "native";

/** Where the plugin is listed. "absent" is the control. */
export type Listing = "absent" | "first" | "last";

/** One way to build a project. It has the options of either Babel or SWC, without our plugin. */
export interface Pipeline {
  name: string;
  babel?: Record<string, any>;
  swc?: Record<string, any>;
  /**
   * What drives the compiler. "files" compiles each file to one file. The default, "linked", then
   * bundles these with their libraries, in syntax that Node 8 reads.
   */
  tool?: "linked" | "files" | "jest" | "webpack" | "rspack" | "rollup" | "esbuild";
  /** A second compiler, without our plugin, that gets the output. */
  next?: Pipeline;
  /** The default is both. */
  listings?: Listing[];
  /** Options of our plugin. */
  options?: object;
  engine?: EngineName;
  /** A script that loads the build, in place of `require("./out/main.js")`. */
  start?: string;
  /** The build may fail, if it says what to do. */
  mayRefuse?: boolean;
  /** Runs in `npm run test:slow` only. */
  slow?: boolean;
}

/** A project whose entry is src/main.js, and which calls `print` to show what it does. */
export interface Case {
  name: string;
  main: string;
  /** Further files, by their path from the project's folder. */
  files?: Files;
  pipelines: Pipeline[];
  /** Part of what the control prints. It shows that the neighbour did its work. */
  prints: string | RegExp;
  /** The control is the source as a native module, where the neighbour alone breaks bigints. */
  untouchedControl?: boolean;
}

/** Every project has these. Where bigints are emulated, `big` and `same` are two objects. */
export const DATA = `
  export const big = 9007199254740993n, same = BigInt(big.toString()), zero = big - same;
  export const three = 3, name = "Ada", lang = "de";`;

export const IMPORT_DATA = `import { big, same, zero, three, name, lang } from "./data.js";`;
export const REQUIRE_DATA = `const { big, same, zero, three, name, lang } = require("./data.js");`;

/** Goes wrong without BigInt unless each of its operators is lowered. */
export const PRINT_BIGINTS =
  "print(big * 2n + same, big === same, typeof big, `${zero && name}`, zero ? 1 : -big);";
