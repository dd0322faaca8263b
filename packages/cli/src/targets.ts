import { dirname } from "node:path";
import browserslist from "browserslist";
import { type Targets, missingFeatures, selectBrowsers, type Features } from "@anybigint/compiler";
import { EXIT, Failure } from "./failure";
import type { Input } from "./files/list";

export interface ChosenTargets {
  /** For the plugin. No engine at all stands for one that lacks everything. */
  engines: Targets;
  /** Each combination of features that some target lacks. */
  gaps: Features[];
  /** For the summary. */
  label: string;
}

function withGaps(engines: Targets, each: Targets[], label: string): ChosenTargets {
  if (each.length === 0) throw new Error("it names no engine");
  const gaps = each.map(missingFeatures).filter((gap) => Object.values(gap).includes(true));
  const distinct = new Map(gaps.map((gap) => [JSON.stringify(gap), gap]));
  return { engines, gaps: [...distinct.values()], label };
}

function fromQuery(query: string | string[], path: string, label: string): ChosenTargets {
  const engines = selectBrowsers(query, path);
  return withGaps(engines, engines, label);
}

function fromOption(text: string): ChosenTargets {
  if (!text.trimStart().startsWith("{")) return fromQuery(text, process.cwd(), text);
  const versions: Record<string, string> = JSON.parse(text);
  const each = Object.entries(versions).map(([name, version]) => ({ [name]: version }));
  return withGaps(versions, each, text);
}

function fromProject([{ path }]: Input[]): ChosenTargets {
  for (const folder of [process.cwd(), ...(path === undefined ? [] : [dirname(path)])]) {
    const query = browserslist.loadConfig({ path: folder });
    if (query) return fromQuery(query, folder, `browserslist (${[query].flat().join(", ")})`);
  }
  return withGaps({}, [{}], "any engine");
}

export function chooseTargets(option: string | undefined, inputs: Input[]): ChosenTargets {
  try {
    return option === undefined ? fromProject(inputs) : fromOption(option);
  } catch (error) {
    const cause = (error as Error).message.replace(/^anybigint: /, "");
    const hint = `Give a browserslist query such as "safari 12", or JSON such as '{"hermes":"0.10"}'.`;
    const message =
      option === undefined
        ? `the project's browserslist: ${cause}`
        : `--targets: ${cause}\n${hint}`;
    throw new Failure(message, EXIT.usage);
  }
}
