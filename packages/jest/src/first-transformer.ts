// The transformer that the project would use without ours.
import { createRequire } from "node:module";
import { join } from "node:path";

export type Choice = string | [name: string, options: object];

export interface TransformOptions {
  config: { transformIgnorePatterns: string[] };
  configString: string;
  instrument: boolean;
  supportsStaticESM: boolean;
}

interface Output {
  code: string;
  map?: object | string | null;
}

interface Loaded {
  canInstrument?: boolean;
  createTransformer?(options: object): Loaded;
  getCacheKey?(text: string, path: string, options: object): string;
  process(text: string, path: string, options: object): Output;
}

/** babel-jest is a dependency of Jest, and need not be one of the project. */
function load(name: string): Loaded {
  for (const from of [join(process.cwd(), "package.json"), require.main?.filename ?? __filename]) {
    const requireFrom = createRequire(from);
    try {
      requireFrom.resolve(name);
    } catch {
      continue;
    }
    const loaded = requireFrom(name);
    return loaded.__esModule && loaded.default ? loaded.default : loaded;
  }
  throw new Error(`anybigint: cannot find the transformer "${name}" from ${process.cwd()}`);
}

export class FirstTransformer {
  /** Then it must get the source as written. */
  readonly checksTypes: boolean;
  readonly canInstrument: boolean;
  private readonly transformer: Loaded;
  private readonly transformerConfig: object;

  constructor(choice: Choice) {
    const [name, options = {}] = [choice].flat() as [string, object?];
    const loaded = load(name);
    this.transformer = loaded.createTransformer?.(options) ?? loaded;
    this.transformerConfig = options;
    this.checksTypes = name.includes("ts-jest");
    this.canInstrument = !!this.transformer.canInstrument;
  }

  getCacheKey(text: string, path: string, options: TransformOptions): string | undefined {
    const { transformer, transformerConfig } = this;
    return transformer.getCacheKey?.(text, path, { ...options, transformerConfig });
  }

  process(text: string, path: string, options: TransformOptions): Output {
    const { transformer, transformerConfig } = this;
    return transformer.process(text, path, { ...options, transformerConfig });
  }
}
