import { join } from "node:path";
import { installProject } from "../../support/install-project";
import { cache } from "../../support/paths";

/** Inside the checkout, so that the neighbours find its Babel, SWC, Jest and runtime as peers. */
export const neighboursFolder = join(cache, "neighbours");

/** Installs the packages of ../package.json, unless this lock file is installed already. */
export function installNeighbours(): void {
  installProject(join(__dirname, ".."), neighboursFolder, "other plugins and bundlers");
}
