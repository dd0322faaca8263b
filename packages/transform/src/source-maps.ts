import type * as t from "@babel/types";
import remapping, { type SourceMapInput } from "@jridgewell/remapping";
import { encodedMap, FlattenMap } from "@jridgewell/trace-mapping";
import { readFileSync } from "node:fs";
import { basename, dirname, relative, resolve, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import type { SourceMap } from "./print";
import type { Source } from "./source";

const MAP_COMMENT = /^[#@]\s*sourceMappingURL=(\S+)\s*$/;

export function isMapComment(text: string): boolean {
  return MAP_COMMENT.test(text);
}

function readMapText(url: URL): string {
  if (url.protocol === "file:") return readFileSync(url, "utf8").replace(/^\uFEFF/, "");
  if (url.protocol !== "data:") throw new Error("it is not a local file");
  const [, header, data] = /^([^,]*),(.*)/s.exec(url.href) ?? [];
  return header?.endsWith(";base64")
    ? Buffer.from(data, "base64").toString()
    : decodeURIComponent(data);
}

/** The map that the input's last comment points to, with its sources as absolute URLs. */
function readInputMap(
  file: t.File,
  inputUrl: URL,
  warn: (message: string) => void,
): SourceMapInput | undefined {
  const comment = file.comments?.findLast(({ value }) => isMapComment(value));
  if (!comment) return undefined;
  const [, address] = MAP_COMMENT.exec(comment.value)!;
  try {
    const url = new URL(address, inputUrl);
    const base = url.protocol === "data:" ? inputUrl : url;
    const map = new FlattenMap(readMapText(url), base.href);
    return { ...encodedMap(map), sourceRoot: undefined, sources: map.resolvedSources };
  } catch (error) {
    const shown = address.startsWith("data:") ? "inline source map" : `source map ${address}`;
    const cause = (error as Error).message.replace(/^E[A-Z]+: ([^,]+).*/s, "$1");
    warn(`cannot use its ${shown} (${cause}), so the new map ends at this file`);
    return undefined;
  }
}

function fromFolder(folder: string, source: string | null): string | null {
  if (!source?.startsWith("file:")) return source;
  // Tools write a bare % into a source's name as often as they escape it.
  const path = fileURLToPath(source.replace(/%(?![\da-f]{2})/gi, "%25"));
  return relative(folder, path).replaceAll(sep, "/");
}

/** The JSON of a map from `destination` to the input, or through the input's map to its sources. */
export function chainedMap(
  compiled: SourceMap,
  source: Source,
  file: t.File,
  destination: string,
  warn: (message: string) => void,
): string {
  const inputUrl = pathToFileURL(source.path ?? resolve("stdin.js"));
  const own = { ...compiled, sources: [inputUrl.href] };
  const inputMap = readInputMap(file, inputUrl, warn);
  const map = inputMap ? remapping([own, inputMap], () => null) : own;
  const sources = map.sources.map((url) => fromFolder(dirname(destination), url));
  return JSON.stringify({ ...map, file: basename(destination), sources });
}

export function mapComment(kind: "file" | "inline", map: string, destination: string): string {
  const address =
    kind === "file"
      ? encodeURIComponent(`${basename(destination)}.map`)
      : `data:application/json;charset=utf-8;base64,${Buffer.from(map).toString("base64")}`;
  return `//# sourceMappingURL=${address}\n`;
}
