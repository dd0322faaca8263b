import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";

function holdsModules(folder: string): boolean {
  try {
    return JSON.parse(readFileSync(join(folder, "package.json"), "utf8")).type === "module";
  } catch {
    return dirname(folder) !== folder && holdsModules(dirname(folder));
  }
}

/** Whether its package.json makes Node take the file for a module, which has no `require`. */
export function isModuleByPackage(path: string): boolean {
  return /\.[jt]sx?$/.test(path) && holdsModules(dirname(path));
}
