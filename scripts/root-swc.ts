// The root package's .wasm files: the built ones, or a stand-in that says why they are missing.
import { existsSync, readFileSync } from "node:fs";
import { inRoot } from "./workspaces";
import { writeJson, writeWhole } from "./write-whole";

const ENTRIES = { swc: "anybigint.wasm", "swc-1.15": "anybigint-swc-1.15.wasm" };

export const SWC_MISSING =
  "Only the SWC plugin is missing from this install of anybigint, because it found no Rust " +
  "toolchain for wasm32-wasip1 to build it with. Everything else works. To add it, install Rust, " +
  "run `rustup target add wasm32-wasip1`, and install anybigint again.";

function sized(bytes: number[]): number[] {
  const leb128 = (n: number): number[] => (n < 128 ? [n] : [(n & 127) | 128, ...leb128(n >> 7)]);
  return [...leb128(bytes.length), ...bytes];
}

/** A module whose one import is named by the message, which the host prints when linking fails. */
function moduleThatSays(message: string): Buffer {
  const name = (text: string): number[] => sized([...Buffer.from(text)]);
  const header = [...Buffer.from("\0asm"), 1, 0, 0, 0];
  const typeSection = [1, ...sized([1, 0x60, 0, 0])];
  const importSection = [2, ...sized([1, ...name("anybigint"), ...name(message), 0, 0])];
  return Buffer.from([...header, ...typeSection, ...importSection]);
}

/** Returns whether the real plugins were there. */
export function copySwc(): boolean {
  let isComplete = true;
  for (const [entry, file] of Object.entries(ENTRIES)) {
    const built = inRoot("packages/swc-plugin/dist/root", file);
    isComplete &&= existsSync(built);
    const wasm = existsSync(built) ? readFileSync(built) : moduleThatSays(SWC_MISSING);
    writeWhole(inRoot(entry, "plugin.wasm"), wasm);
    writeJson(inRoot(entry, "package.json"), { main: "./plugin.wasm" });
  }
  return isComplete;
}

if (require.main === module && !copySwc()) throw new Error("The SWC plugin is not built");
