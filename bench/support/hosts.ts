// The engines that benchmarks run on, and how a program gets there.
import { build, type BuildOptions } from "esbuild";
import { findBinary, getEngine, type EngineName } from "../../test/support/engines";
import { polyfills, toEs5 } from "./es5";
import { startSession, type Session } from "./session";
import { REMOVE_BIGINT } from "../../test/support/realm";

const HIDE = `${REMOVE_BIGINT} delete globalThis.WebAssembly;`;

export interface Host {
  /** For the command line. */
  name: string;
  label: string;
  /** Whether it needs ES5 syntax. Its scripts then run after core-js. */
  isEs5: boolean;
  /** Whether it can read its input, which `start` needs. */
  hasInput: boolean;
  /** Runs a self-contained script, and parses the last line that it prints as JSON. */
  run<Result>(script: string): Result;
  /** Starts a script that answers each line of its input with a line of JSON. */
  start(script: string): Session;
}

interface HostOptions {
  name?: string;
  prelude?: string;
  flags?: string[];
  isEs5?: boolean;
}

function createHost(engineName: EngineName, label: string, options: HostOptions = {}): Host {
  const { name = engineName, prelude = "", flags = [], isEs5 = false } = options;
  const engine = getEngine(engineName);
  const binary = findBinary(engineName);
  const prepare = (script: string): string => prelude + (isEs5 ? polyfills() : "") + script;
  return {
    name,
    label: binary ? label : engine.label,
    isEs5,
    hasInput: !binary || /^(node|current)/.test(engineName),
    run: (script) =>
      JSON.parse(
        engine
          .run(prepare(script), binary ? flags : [])
          .trimEnd()
          .split("\n")
          .at(-1)!,
      ),
    start: (script) =>
      binary
        ? startSession(binary, flags, prepare(script))
        : startSession(process.execPath, [], HIDE + prepare(script)),
  };
}

const current = `Node ${parseInt(process.versions.node)}`;

export const node4: Host = createHost("node4", "Node 4", { isEs5: true });
export const node8: Host = createHost("node8", "Node 8");
export const withoutBigInt: Host = createHost("current", `${current} without BigInt`, {
  name: "node",
  prelude: HIDE,
});
export const interpreter: Host = createHost("current", `${current} --jitless without BigInt`, {
  name: "jitless",
  prelude: HIDE,
  flags: ["--jitless"],
});
export const withBigInt: Host = createHost("current", current, { name: "native" });
/** Optimised, as in a release build of React Native. */
export const hermes: Host = createHost("hermes", "Hermes 0.10", { flags: ["-O"], isEs5: true });
export const duktape: Host = createHost("duktape", "Duktape", { isEs5: true });

/** The engines without BigInt that the arithmetic and the programs are measured on. */
export const ENGINES: Host[] = [node4, node8, withoutBigInt, hermes, duktape];

/** One script for Node 8 or later that prints, as JSON, what the module's function returns. */
export async function bundleCall(
  file: string,
  name: string,
  args: unknown[] = [],
  options: BuildOptions = {},
): Promise<string> {
  const contents = `import { ${name} } from ${JSON.stringify(file)};
    print(JSON.stringify(${name}(...${JSON.stringify(args)})));`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: __dirname },
    bundle: true,
    format: "iife",
    platform: "node",
    target: "node8",
    ...options,
    write: false,
  });
  return outputFiles[0].text;
}

/** jsbi's fastest build that the host can parse. The ES5 one is many times slower. */
export function jsbiFor(host: Host): string {
  return require.resolve("jsbi").replace("-cjs", host.isEs5 ? "-umd" : "-cjs");
}

/** As `bundleCall`, in the host's syntax and minified. */
export async function bundleCallFor(
  host: Host,
  ...[file, name, args, options]: Parameters<typeof bundleCall>
): Promise<string> {
  const alias = { jsbi: jsbiFor(host) };
  const script = await bundleCall(file, name, args, { alias, minify: !host.isEs5, ...options });
  return host.isEs5 ? toEs5(script) : script;
}
