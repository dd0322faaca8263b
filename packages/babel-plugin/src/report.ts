// The `report` option. Babel has no end of a build, so the table is printed as the process exits.
import { mentionsBigInt, Report, type Diagnostics } from "@anybigint/compiler";
import type { BabelFile } from "@babel/core";
import type { Host } from "./host";

let report: Report | undefined;

/** The cost of one file. Make it before the tree changes. */
export class Measurement {
  private readonly warnings: string[] = [];
  private readonly mentionsBigInt: boolean;

  constructor(
    private readonly host: Host,
    private readonly file: BabelFile,
  ) {
    this.mentionsBigInt = mentionsBigInt(file.ast.program, host.types);
  }

  recording({ warn, error }: Diagnostics): Diagnostics {
    return { error, warn: (node, message) => (this.warnings.push(message), warn(node, message)) };
  }

  measure(compile: () => void): void {
    if (!report) process.once("exit", () => console.warn(String(report)));
    const before = this.size();
    compile();
    const { warnings, mentionsBigInt } = this;
    const cost = { warnings, mentionsBigInt, bytes: this.size() - before };
    (report ??= new Report()).add(this.file.opts.filename ?? "", cost);
  }

  private size(): number {
    const isolated = { configFile: false, babelrc: false, browserslistConfigFile: false };
    const options = { ...isolated, compact: true, comments: false };
    return Buffer.byteLength(this.host.transformFromAstSync(this.file.ast, "", options)!.code!);
  }
}
