// The hook for `import`, which older Nodes run in a thread of its own.
import { compileModule, type Loaded } from "./compile";

type Load = (url: string, context: object) => Promise<Loaded>;

export async function load(url: string, context: object, next: Load): Promise<Loaded> {
  return compileModule(url, await next(url, context));
}
