// The one place where bytes become source text.
import { isUtf8 } from "node:buffer";
import { createReadStream } from "node:fs";
import { causeOf, EXIT, Failure } from "../failure";
import { MAX_MEBIBYTES } from "../limits";
import { declaredEncoding } from "../pages/charset";
import { isHtml } from "../pages/scripts";
import type { Input } from "./list";

const MARKS: [encoding: string, start: RegExp][] = [
  ["utf-32", /^(fffe0000|0000feff)/],
  ["utf-8", /^efbbbf/],
  ["utf-16le", /^fffe/],
  ["utf-16be", /^feff/],
  // Without a mark: code starts with ASCII characters, and never with NUL.
  ["utf-16le", /^((?!00)[0-7].00){2}/],
  ["utf-16be", /^(00(?!00)[0-7].){2}/],
];

export function checkEncoding(label: string): string {
  try {
    return new TextDecoder(label).encoding;
  } catch {
    const examples = "utf-8, utf-16le, windows-1252, shift_jis";
    throw new Failure(`unknown encoding "${label}". Examples: ${examples}`, EXIT.usage);
  }
}

function describeInvalidUtf8(bytes: Buffer, name: string): string {
  // Valid text survives the round trip, so the first difference is in the first bad sequence.
  const repaired = Buffer.from(bytes.toString());
  let offset = 0;
  while (offset < bytes.length && bytes[offset] === repaired[offset]) offset++;
  while (!isUtf8(bytes.subarray(0, offset))) offset--;
  const lines = bytes.toString("utf8", 0, offset).split(/\r\n?|\n/);
  const place = `${name}:${lines.length}:${lines.at(-1)!.length + 1}`;
  return (
    `${place}: the byte 0x${bytes[offset].toString(16)} is not valid UTF-8. ` +
    "Save the file as UTF-8, or name its encoding, as in --encoding windows-1252."
  );
}

function markedEncoding(bytes: Buffer): string | undefined {
  const start = bytes.toString("hex", 0, 4);
  return MARKS.find(([, mark]) => mark.test(start))?.[0];
}

function decode(bytes: Buffer, name: string, encoding: string): string {
  if (encoding === "utf-32") throw new Failure(`${name}: the file is UTF-32. Save it as UTF-8.`);
  if (encoding === "utf-8" && !isUtf8(bytes)) throw new Failure(describeInvalidUtf8(bytes, name));
  try {
    const decoder = new TextDecoder(encoding, { fatal: true });
    // In one step, some versions of Node decode windows-1252 as Latin-1.
    return decoder.decode(bytes, { stream: true }) + decoder.decode();
  } catch {
    throw new Failure(`${name}: the file is not valid ${encoding}, or it is cut short.`);
  }
}

async function readBytes({ name, path }: Input): Promise<Buffer> {
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === undefined ? process.stdin : createReadStream(path)) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_MEBIBYTES * 2 ** 20) break;
    }
  } catch (error) {
    throw new Failure(`${name}: cannot read it: ${causeOf(error)}`);
  }
  if (size <= MAX_MEBIBYTES * 2 ** 20) return Buffer.concat(chunks);
  throw new Failure(`${name}: larger than the limit of ${MAX_MEBIBYTES} MiB. Split the bundle.`);
}

export interface Decoded {
  text: string;
  encoding: string;
  hasMark: boolean;
}

/** `fallback` applies to files that do not show their encoding. */
export async function readSource(input: Input, fallback = "utf-8"): Promise<Decoded> {
  const bytes = await readBytes(input);
  const hasMark = /^(efbbbf|fffe|feff)/.test(bytes.toString("hex", 0, 3));
  const marked = markedEncoding(bytes);
  if (!isHtml(input.name)) {
    const encoding = marked ?? fallback;
    // The language reads CR and CRLF as LF, in template literals too.
    return { text: decode(bytes, input.name, encoding).replace(/\r\n?/g, "\n"), encoding, hasMark };
  }
  // A page without scripts is only copied, so its encoding does not matter.
  const isPlain = !marked && !/<script/i.test(bytes.toString("latin1"));
  const encoding = marked ?? declaredEncoding(bytes) ?? fallback;
  return { text: isPlain ? "" : decode(bytes, input.name, encoding), encoding, hasMark };
}
