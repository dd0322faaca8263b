import { pathToFileURL } from "node:url";
import { copyOf, createProject } from "./projects";

/** Commits the working tree to a new repository. */
export function cleanClone() {
  const repository = copyOf(".");
  repository.run(["git", "init", "--quiet", "--initial-branch", "main"]);
  const settings = {
    "user.name": "test",
    "user.email": "test@example.invalid",
    "commit.gpgSign": "false",
    "tag.gpgSign": "false",
  };
  for (const setting of Object.entries(settings)) repository.run(["git", "config", ...setting]);
  repository.run(["git", "add", "--all"]);
  repository.run(["git", "commit", "--quiet", "--message", "Test"]);
  return repository;
}

/** Installs the URL of a clean clone into an empty project. */
export function installFromGit(env: object) {
  const project = createProject({ "package.json": "{}" });
  const url = `git+${pathToFileURL(cleanClone().folder)}`;
  const install = ["npm", "install", "--save-dev", "--foreground-scripts", url];
  const { stdout, stderr } = project.run(install, env);
  return { project, log: stdout + stderr };
}
