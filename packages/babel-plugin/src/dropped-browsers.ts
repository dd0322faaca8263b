// Babel resolves its targets before any plugin sees them, and drops the browsers that it has no
// data for. Some of those lack BigInt: Opera Mini, KaiOS 2, old UC and QQ browsers.
import { missingFeatures, type Diagnostics, type Features } from "@anybigint/compiler";
import type { BabelFile, types as t } from "@babel/core";
import getTargets from "@babel/helper-compilation-targets";
import browserslist from "browserslist";
import { isDeepStrictEqual } from "node:util";

const NOT_BROWSERS = new Set(["node", "deno", "electron", "rhino"]);

const WARNING =
  "This literal stays, since Babel's targets all have BigInt. But Babel leaves Opera Mini, KaiOS " +
  "and some other browsers out of them. Give this plugin's `targets` option the same targets, " +
  "which also ends this warning.";

/** For one configuration, whose resolved top-level targets are `declared`. */
export class DroppedBrowsers {
  private readonly queries = new Map<string, string | string[] | undefined>();

  constructor(
    private readonly declared: Record<string, string>,
    private readonly types: typeof t,
    private mayWarn: boolean,
  ) {}

  /** The query behind the targets, if it is the project's browserslist or the default one. */
  private findQuery(root: string): string | string[] | undefined {
    if (!this.queries.has(root)) {
      const query = [browserslist.loadConfig({ path: root }), "defaults"].find(
        (browsers) => browsers && isDeepStrictEqual(getTargets({ browsers }), this.declared),
      );
      this.queries.set(root, query);
    }
    return this.queries.get(root);
  }

  /** Adds what the dropped browsers lack. Where they cannot be known, says so at the first literal. */
  complete(missing: Features, file: BabelFile, warn: Diagnostics["warn"]): Features {
    const hasBrowsers = Object.keys(this.declared).some((name) => !NOT_BROWSERS.has(name));
    if (missing.bigint || !hasBrowsers) return missing;
    const query = this.findQuery(file.opts.root!);
    if (query) {
      const exact = missingFeatures(query);
      return exact.bigint ? exact : missing;
    }
    if (!this.mayWarn) return missing;
    this.types.traverseFast(file.ast, (node) => {
      if (node.type !== "BigIntLiteral" || !this.mayWarn) return;
      this.mayWarn = false;
      warn(node, WARNING);
    });
    return missing;
  }
}
