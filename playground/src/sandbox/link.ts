// Makes a module of the program, with its imports pointing at the libraries in this worker.
import { parse, type Literal } from "acorn";
import libraries from "playground:libraries";
import { FILE_NAME, type Place } from "../messages";

const REGISTRY = "anybigint.playground.libraries";

export class LinkError extends SyntaxError {
  constructor(
    message: string,
    readonly place: Place,
  ) {
    super(message);
  }
}

const moduleUrl = (code: string): string => `data:text/javascript,${encodeURIComponent(code)}`;
const placeOf = ({ line, column }: Place): Place => ({ line, column: column + 1 });

function libraryUrl({ value, loc }: Literal): string {
  const name = String(value).replace(/^anybigint\//, "@$&");
  if (!Object.hasOwn(libraries, name)) {
    const known = Object.keys(libraries).join(", ");
    throw new LinkError(
      `Cannot import "${value}". The playground has ${known}.`,
      placeOf(loc!.start),
    );
  }
  const library = libraries[name]();
  const exports =
    typeof library === "function"
      ? "export default library;"
      : `export const { ${Object.keys(library).join()} } = library;`;
  return moduleUrl(
    `const library = globalThis[Symbol.for("${REGISTRY}")]["${name}"](); ${exports}`,
  );
}

function importedModules(code: string): Literal[] {
  try {
    const { body } = parse(code, { ecmaVersion: "latest", sourceType: "module", locations: true });
    return body.flatMap((node) => ("source" in node && node.source ? [node.source] : []));
  } catch (error) {
    const { message, loc } = error as SyntaxError & { loc?: Place };
    throw loc ? new LinkError(message.replace(/ \(\d+:\d+\)$/, ""), placeOf(loc)) : error;
  }
}

/** The address to import. */
export function link(code: string): string {
  Object.defineProperty(globalThis, Symbol.for(REGISTRY), { value: libraries });
  const linked = importedModules(code).reduceRight(
    (text, source) =>
      `${text.slice(0, source.start)}"${libraryUrl(source)}"${text.slice(source.end)}`,
    code,
  );
  return moduleUrl(`${linked}\n//# sourceURL=${FILE_NAME}`);
}
