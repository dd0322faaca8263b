import type { Diagnostics } from "@anybigint/compiler";
import type { PluginPass, types as t } from "@babel/core";

/** Babel's `File`, whose published type lacks this method. */
interface FramingFile {
  buildCodeFrameError(node: t.Node, message: string): Error;
}

/** Messages with the place and a code frame. Babel puts the file's name before an error. */
export function createDiagnostics({ file, filename }: PluginPass): Diagnostics {
  function error(node: t.Node, message: string): Error {
    const start = node.loc?.start;
    const place = start ? ` (${start.line}:${start.column + 1})` : "";
    const text = `anybigint: ${message}${place}`;
    return (file as unknown as FramingFile).buildCodeFrameError(node, text);
  }
  function warn(node: t.Node, message: string): void {
    console.warn(`${filename ?? "unknown file"}: warning: ${error(node, message).message}`);
  }
  return { warn, error };
}
