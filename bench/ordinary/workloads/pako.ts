import { gzip, ungzip } from "pako";

export function prepare(text: string): () => unknown {
  return () => {
    const packed = gzip(text);
    return [packed, ungzip(packed, { to: "string" })];
  };
}
