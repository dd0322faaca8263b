// Builds the .wasm files. `--quick` builds only the main ABI, less optimised. `--debian` passes
// over rustup, `--no-install` uses only a toolchain that is already there, and `--required` fails
// without one.
import { createHash } from "node:crypto";
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { writeWhole } from "../../scripts/write-whole";
import { run, setUpToolchain, TARGET, type Toolchain } from "./toolchain";
import { cargoArguments, isQuick, profile, variants, type Variant } from "./variants";

const SIZE_LIMIT = 2_000_000;

const here = (path: string): string => resolve(__dirname, path);
const targetFolder = here(process.env.CARGO_TARGET_DIR ?? "target");

function sourcesIn(folder: string): string[] {
  const names = readdirSync(here(folder), { recursive: true, encoding: "utf8" });
  return names.filter((name) => name.endsWith(".rs")).map((name) => join(folder, name));
}

function hashInputs(): string {
  const manifests = ["Cargo.toml", "Cargo.lock", "wasm/Cargo.toml", ".cargo/config.toml"];
  const sources = [...sourcesIn("src"), ...sourcesIn("wasm/src"), "../../data/rules.json"];
  const hash = createHash("sha256").update(profile);
  for (const path of [...manifests, "variants.ts", ...sources.sort()]) {
    hash.update(`${path}\0`).update(readFileSync(here(path)));
  }
  return hash.digest("hex");
}

const inputs = hashInputs();

/** Each of a variant's files, and where cargo leaves it. They differ in the default runtime. */
function outputsOf({ file }: Variant): [output: string, artefact: string][] {
  return [
    [`dist/${file}`, "anybigint_wasm.wasm"],
    [`dist/root/${file}`, "examples/root.wasm"],
  ];
}

/** Covers the file too, so that one which was put there by other means is never taken as built. */
function stampFor(wasm: Buffer): string {
  return createHash("sha256").update(inputs).update(wasm).digest("hex");
}

function isCurrent(variant: Variant): boolean {
  return outputsOf(variant).every(([output]) => {
    const [file, stamp] = [here(output), here(`${output}.inputs`)];
    if (![file, stamp].every(existsSync)) return false;
    return readFileSync(stamp, "utf8") === stampFor(readFileSync(file));
  });
}

function build(variant: Variant, { env, compileArguments }: Toolchain): void {
  const command = ["cargo", "build", "--lib", "--examples", ...cargoArguments(variant)];
  if (!run([...command, ...compileArguments, "--target-dir", targetFolder], env)) process.exit(1);
  for (const [output, artefact] of outputsOf(variant)) {
    const wasm = readFileSync(join(targetFolder, TARGET, profile, artefact));
    if (!isQuick && wasm.length >= SIZE_LIMIT) {
      throw new Error(`${output} has ${wasm.length} bytes, and the limit is ${SIZE_LIMIT}`);
    }
    writeWhole(here(output), wasm);
    writeWhole(here(`${output}.inputs`), stampFor(wasm));
    console.log(`Built ${output} (${Math.round(wasm.length / 1000)} kB)`);
  }
}

const stale = variants.filter((variant) => !isCurrent(variant));
if (stale.length === 0) {
  console.log("The SWC plugin is up to date");
} else {
  const toolchain = setUpToolchain([], "Only the SWC plugin is missing from this build.");
  if (toolchain) for (const variant of stale) build(variant, toolchain);
}
