import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";

export interface Workspace {
  name: string;
  /** From the root, such as `packages/cli`. */
  folder: string;
  hasBuild: boolean;
  /** Its devDependencies: the workspaces that it bundles or is compiled with. */
  builtFrom: string[];
}

export const inRoot = (...path: string[]): string => join(__dirname, "..", ...path);

export function readWorkspaces(): Workspace[] {
  const entries = readdirSync(inRoot("packages"), { withFileTypes: true });
  return entries
    .filter((entry) => entry.isDirectory())
    .map((entry) => {
      const folder = `packages/${entry.name}`;
      const manifest = JSON.parse(readFileSync(inRoot(folder, "package.json"), "utf8"));
      const builtFrom = Object.keys(manifest.devDependencies ?? {});
      return { name: manifest.name, folder, hasBuild: !!manifest.scripts?.build, builtFrom };
    });
}
