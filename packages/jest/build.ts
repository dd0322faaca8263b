import { join } from "node:path";
import { bundleForNode } from "../../scripts/bundle-for-node";
import { bundleDeclarations, wantsDeclarations } from "../../scripts/declarations";
import { writeWhole } from "../../scripts/write-whole";

const entry = join(__dirname, "src/index.ts");
const dist = join(__dirname, "dist");

async function build(): Promise<void> {
  await bundleForNode({ index: entry, "jest-matchers": join(__dirname, "src/matchers.ts") }, dist);
  if (!wantsDeclarations) return;
  for (const [name, text] of await bundleDeclarations({ index: entry }))
    writeWhole(join(dist, name), text);
}

void build();
