// A page is read in the encoding that it declares, and written back in the same, since its forms,
// styles and external scripts depend on it.
import { Parser } from "htmlparser2";
import { encode } from "iconv-lite";
import { Failure } from "../failure";

/** The label in the first `<meta>` that gives one which the platform knows. */
export function declaredEncoding(bytes: Buffer): string | undefined {
  let found: string | undefined;
  const parser = new Parser({
    onopentag(name, { charset, content = "", "http-equiv": header = "" }) {
      if (name !== "meta" || found) return;
      const inContent =
        /^content-type$/i.test(header) && /charset\s*=\s*["']?([\w-]+)/i.exec(content);
      const label = charset ?? (inContent ? inContent[1] : undefined);
      try {
        if (label) found = new TextDecoder(label).encoding;
      } catch {
        // Browsers ignore an unknown label too.
      }
    },
  });
  parser.end(bytes.toString("latin1"));
  // A page whose tag can be read as ASCII is not UTF-16, whatever it says.
  return found?.startsWith("utf-16") ? "utf-8" : found;
}

export function encodePage(text: string, encoding: string, hasMark: boolean, name: string): Buffer {
  try {
    const bytes = encode(text, encoding, { addBOM: hasMark });
    const decoder = new TextDecoder(encoding);
    if (decoder.decode(bytes, { stream: true }) + decoder.decode() === text) return bytes;
  } catch {
    // The encoder lacks a few of the web's encodings.
  }
  throw new Failure(`${name}: cannot write the page back as ${encoding}. Save it as UTF-8.`);
}
