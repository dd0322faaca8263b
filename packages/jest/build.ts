import { join } from "node:path";
import { bundleForNode } from "../../scripts/bundle-for-node";
import { wantsDeclarations, writePluginDeclarations } from "../../scripts/declarations";

const entry = join(__dirname, "src/index.ts");
const dist = join(__dirname, "dist");

async function build(): Promise<void> {
  await bundleForNode({ index: entry, "jest-matchers": join(__dirname, "src/matchers.ts") }, dist);
  if (wantsDeclarations) await writePluginDeclarations(entry, dist);
}

void build();
