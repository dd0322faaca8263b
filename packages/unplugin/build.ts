import { join } from "node:path";
import { bundleForNode } from "../../scripts/bundle-for-node";
import { bundleDeclarations, wantsDeclarations } from "../../scripts/declarations";
import { writeHostEntries } from "../../scripts/host-entries";
import { writeWhole } from "../../scripts/write-whole";

const unplugin = join(__dirname, "src/index.ts");
const dist = join(__dirname, "dist");

async function build(): Promise<void> {
  await bundleForNode(
    { unplugin, "webpack-loader": join(__dirname, "src/webpack-loader.ts") },
    dist,
  );
  writeHostEntries(dist);
  if (!wantsDeclarations) return;
  for (const [name, text] of await bundleDeclarations({ unplugin }))
    writeWhole(join(dist, name), text);
}

void build();
