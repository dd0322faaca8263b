// Compiles as the command line does, off the page's thread.
import { Compiler } from "@anybigint/compiler";
import { compileTree, hostFor, parseSource, print } from "@anybigint/transform";
import { FILE_NAME, type Compiled, type Problem, type State } from "../messages";

/** Takes a message of the form `name:line:column: text` apart. The editor replaces its code frame. */
function problemOf(severity: Problem["severity"], framed: string): Problem {
  const [, line, column, message] = /^(?:\S+?:(\d+):(\d+): )?(?:warning: )?(.*)/.exec(framed)!;
  return { severity, message, place: line ? { line: +line, column: +column } : undefined };
}

function compile({ code, options }: State): Compiled {
  const source = { name: FILE_NAME, path: FILE_NAME, text: code };
  const surroundings = { cwd: "/" };
  const compiler = new Compiler(options);
  const file = parseSource(source);
  const compilation = compiler.open(file, hostFor(source, surroundings, []));
  if (!compilation) throw new Error("This is the runtime itself, which is never compiled.");
  const { warnings } = compileTree(source, file, compiler, surroundings);
  const printed = print(source, file, true);
  const missing = compilation.settings.features;
  return {
    problems: warnings.map((warning) => problemOf("warning", warning)),
    output: { code: printed.code, mappings: printed.map!.mappings, missing },
  };
}

onmessage = ({ data }: MessageEvent<State>): void => {
  try {
    postMessage(compile(data));
  } catch (error) {
    postMessage({ problems: [problemOf("error", (error as Error).message)] } satisfies Compiled);
  }
};
