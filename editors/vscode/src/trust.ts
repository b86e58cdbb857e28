/** Keeping an untrusted workspace from choosing what code runs. */

import { type Host, splitPaths } from "./host";

export interface Workspace {
  folders: string[];
  trusted: boolean;
}

/** Variables that tell a launcher script or Python where to load code from. */
const CODE_PATHS = ["PATH", "PYTHONPATH", "PYTHONHOME", "PYTHONUSERBASE"];

export function mayRun(host: Host, workspace: Workspace, file: string): boolean {
  if (workspace.trusted) return true;
  if (!host.path.isAbsolute(file)) return false;
  // A link can lead into the workspace or out of it, and the workspace controls it either way.
  const folders = workspace.folders.flatMap((folder) => [folder, host.realPath(folder)]);
  return ![file, host.realPath(file)].some((place) =>
    folders.some((folder) => contains(host, folder, place)),
  );
}

/** The server may be a script that looks up its own interpreter, so its paths are cleaned too. */
export function serverEnvironment(host: Host, workspace: Workspace): NodeJS.ProcessEnv {
  const env = { ...host.env };
  if (workspace.trusted) return env;
  for (const [name, value = ""] of Object.entries(env)) {
    if (!CODE_PATHS.includes(name.toUpperCase())) continue;
    const kept = splitPaths(host, value).filter((entry) => mayRun(host, workspace, entry));
    // An empty list would mean the working directory.
    if (kept.length > 0) env[name] = kept.join(host.path.delimiter);
    else delete env[name];
  }
  return env;
}

/** Version managers such as pyenv choose an interpreter by files in the working directory. */
export function serverDirectory(host: Host, workspace: Workspace, command: string): string {
  return (workspace.trusted && workspace.folders[0]) || host.path.parse(command).root;
}

function contains({ path }: Host, folder: string, file: string): boolean {
  const way = path.relative(folder, file);
  return way.split(path.sep)[0] !== ".." && !path.isAbsolute(way);
}
