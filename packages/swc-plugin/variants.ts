// One build for each plugin ABI, from the same sources.

export interface Variant {
  /** The cargo feature that selects the ABI. */
  feature: string;
  /** The file's name in dist. The root package's has the same name in dist/root. */
  file: string;
}

const VARIANTS: Variant[] = [
  { feature: "swc-1-16", file: "anybigint.wasm" },
  { feature: "swc-1-15", file: "anybigint-swc-1.15.wasm" },
];

/** `--quick` takes the first variant alone and skips link-time optimisation. */
export const isQuick = process.argv.includes("--quick");
export const variants = isQuick ? VARIANTS.slice(0, 1) : VARIANTS;
export const profile = isQuick ? "quick" : "release";

/** Cargo's arguments for a variant. One profile for building and linting shares the macros. */
export function cargoArguments({ feature }: Variant): string[] {
  const features = ["--no-default-features", "--features", `anybigint-wasm/${feature}`];
  return ["--profile", profile, "--locked", "--workspace", ...features];
}
