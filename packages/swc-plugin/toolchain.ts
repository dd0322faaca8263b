// Finds or installs a Rust toolchain that can build for WASI.
import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { homedir } from "node:os";
import { delimiter, join } from "node:path";

export const TARGET = "wasm32-wasip1";
/** The minor version of `rust-version` in Cargo.toml. */
const OLDEST_RUST = 88;

const mayInstall = !process.argv.includes("--no-install");

export type Tool = "clippy" | "rustfmt";

export interface Toolchain {
  env: NodeJS.ProcessEnv;
  /** Extra arguments for the cargo commands that compile. */
  compileArguments: string[];
}

const DEBIAN_PACKAGES = ["rustc-web", "cargo-web", "rust-web-src", "wasi-libc", "lld-22"];
/** Build scripts and procedural macros are linked for this machine. */
const DEBIAN_LINKER = ["gcc", "libc6-dev"];
const DEBIAN_TOOLS: Record<Tool, string> = { clippy: "rust-web-clippy", rustfmt: "rustfmt-web" };
const DEBIAN_FLAGS = ["-Clinker=wasm-ld-22", "-Clink-self-contained=no", "-L/usr/lib/wasm32-wasi"];

/** The command's output, or undefined if it is missing or fails. */
function ask([command, ...args]: string[], env = process.env): string | undefined {
  const { status, stdout } = spawnSync(command, args, { env, cwd: __dirname, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** Runs a command in this package with its output shown, and tells whether it succeeded. */
export function run([command, ...args]: string[], env = process.env): boolean {
  return spawnSync(command, args, { env, cwd: __dirname, stdio: "inherit" }).status === 0;
}

function install(what: string, command: string[], env = process.env): boolean {
  console.log(`Installing ${what} (${command.join(" ")})`);
  return run(command, env);
}

function environment(path: (string | undefined)[]): NodeJS.ProcessEnv {
  const env: NodeJS.ProcessEnv = { ...process.env, PATH: path.join(delimiter) };
  // Either would replace the flags in .cargo/config.toml.
  delete env.RUSTFLAGS;
  delete env.CARGO_ENCODED_RUSTFLAGS;
  return env;
}

function isRecent(env: NodeJS.ProcessEnv): boolean {
  return Number(ask(["rustc", "--version"], env)?.split(".")[1]) >= OLDEST_RUST;
}

function fromRustup(tools: Tool[]): Toolchain | undefined {
  const cargoHome = process.env.CARGO_HOME ?? join(homedir(), ".cargo");
  const env = environment([process.env.PATH, join(cargoHome, "bin")]);
  if (!isRecent(env)) return undefined;
  const add = (kind: string, name: string): boolean =>
    mayInstall &&
    ask(["rustup", "--version"], env) !== undefined &&
    install(`Rust's ${name} ${kind}`, ["rustup", kind, "add", name], env);

  const libraries = ask(["rustc", "--print", "target-libdir", "--target", TARGET], env);
  if (!(libraries && existsSync(libraries)) && !add("target", TARGET)) return undefined;
  const provide = (tool: Tool): boolean =>
    ask(["cargo", tool === "rustfmt" ? "fmt" : tool, "--version"], env) !== undefined ||
    add("component", tool);
  return tools.every(provide) ? { env, compileArguments: [] } : undefined;
}

function installDebianPackages(names: string[]): boolean {
  const isInstalled = (name: string): boolean =>
    ask(["dpkg-query", "--show", "--showformat=${db:Status-Status}", name]) === "installed";
  const missing = names.filter((name) => !isInstalled(name));
  if (missing.length === 0) return true;
  if (!mayInstall) return false;
  if (process.getuid?.() !== 0) {
    console.warn(
      `Debian's Rust would do. To get it, run as root: apt-get install ${missing.join(" ")}`,
    );
    return false;
  }
  // A stale index may still do, so only the installation decides.
  run(["apt-get", "update", "-qq"]);
  // With --no-remove, apt gives up rather than replace a Rust that the machine already has.
  const flags = ["-qq", "--yes", "--no-install-recommends", "--no-remove"];
  return install("Debian's Rust", ["apt-get", "install", ...flags, ...missing]);
}

/** Debian has no standard library for the target, so cargo builds it from source. */
function fromDebian(tools: Tool[]): Toolchain | undefined {
  if (!existsSync("/etc/debian_version")) return undefined;
  const names = [...DEBIAN_PACKAGES, ...DEBIAN_LINKER, ...tools.map((tool) => DEBIAN_TOOLS[tool])];
  if (!installDebianPackages(names)) return undefined;
  const env = { ...environment(["/usr/bin", process.env.PATH]), RUSTC_BOOTSTRAP: "1" };
  const flags = `target.${TARGET}.rustflags=${JSON.stringify(DEBIAN_FLAGS)}`;
  const compileArguments = ["-Zbuild-std=std,panic_abort", "--config", flags];
  return isRecent(env) ? { env, compileArguments } : undefined;
}

/**
 * Without Rust this reports `consequence` and returns undefined, which is a failure only under CI
 * or with `--required`.
 */
export function setUpToolchain(tools: Tool[], consequence: string): Toolchain | undefined {
  const toolchain =
    (process.argv.includes("--debian") ? undefined : fromRustup(tools)) ?? fromDebian(tools);
  if (toolchain) return toolchain;
  console.warn(
    `Found no Rust 1.${OLDEST_RUST} or later with the ${TARGET} target, and ${mayInstall ? "could" : "did"} not install it ` +
      `(see https://rustup.rs). ${consequence}`,
  );
  if (process.env.CI || process.argv.includes("--required")) process.exitCode = 1;
  return undefined;
}
