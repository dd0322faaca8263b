import { join } from "node:path";
import { bundleForNode } from "../../scripts/bundle-for-node";
import { writeWhole } from "../../scripts/write-whole";

const entries = {
  register: join(__dirname, "src/index.ts"),
  "register-hooks": join(__dirname, "src/hooks.ts"),
};

writeWhole(join(__dirname, "dist/register.d.ts"), "export {};\n");
void bundleForNode(entries, join(__dirname, "dist"));
