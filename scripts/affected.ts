import type { Workspace } from "./workspaces";

/**
 * The workspaces to build after these files changed, each after those that it is built from.
 * A file outside every workspace, such as data/rules.json, counts as part of them all.
 */
export function affectedBy(files: string[], workspaces: Workspace[]): Workspace[] {
  const ownerOf = (file: string): Workspace | undefined =>
    workspaces.find(({ folder }) => file.startsWith(`${folder}/`));
  const changed = new Set(files.flatMap((file) => ownerOf(file) ?? workspaces));
  const affected = new Set<Workspace>();

  function visit(workspace: Workspace): boolean {
    const sources = workspaces.filter(({ name }) => workspace.builtFrom.includes(name));
    if (sources.filter(visit).length > 0 || changed.has(workspace)) affected.add(workspace);
    return affected.has(workspace);
  }

  workspaces.forEach(visit);
  return [...affected].filter(({ hasBuild }) => hasBuild);
}
