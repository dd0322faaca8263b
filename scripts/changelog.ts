import { readFileSync } from "node:fs";
import { inRoot } from "./workspaces";

/** The version to release, which is the changelog's first section. */
export function changelogVersion(): string {
  const heading = /^## (.*)/m.exec(readFileSync(inRoot("CHANGELOG.md"), "utf8"))?.[1] ?? "";
  if (/^\d+\.\d+\.\d+(-[\w.-]+)?$/.test(heading)) return heading;
  throw new Error(`The first section of CHANGELOG.md must be a version, and is "${heading}"`);
}
