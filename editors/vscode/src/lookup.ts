/** Finding the samsvar executable: the setting, a virtual environment, then the PATH. */

import { type Host, isWindows, searchPath } from "./host";
import { mayRun, type Workspace } from "./trust";

const VIRTUAL_ENVIRONMENTS = [".venv", "venv"];

/** A setting that leads nowhere finds nothing: another samsvar would hide the mistake. */
export function findServer(host: Host, workspace: Workspace, setting: string): string | undefined {
  const candidates = setting
    ? fromSetting(host, workspace, setting)
    : [...inVirtualEnvironments(host, workspace), ...onPath(host, workspace, "samsvar")];
  return candidates
    .map((file) => (isWindows(host) && !/\.exe$/i.test(file) ? `${file}.exe` : file))
    .find((file) => mayRun(host, workspace, file) && host.isExecutable(file));
}

function fromSetting(host: Host, workspace: Workspace, setting: string): string[] {
  const { path } = host;
  if (path.basename(setting) === setting) return onPath(host, workspace, setting);
  const file = setting.replace(/^~(?=[/\\])/, () => host.home);
  if (path.isAbsolute(file)) return [path.normalize(file)];
  if (!workspace.trusted) return [];
  const relative = file.replace(/^\$\{workspaceFolder\}[/\\]/, "");
  return workspace.folders.map((folder) => path.join(folder, relative));
}

function inVirtualEnvironments(host: Host, workspace: Workspace): string[] {
  const scripts = isWindows(host) ? "Scripts" : "bin";
  return workspace.folders.flatMap((folder) =>
    VIRTUAL_ENVIRONMENTS.map((name) => host.path.join(folder, name, scripts, "samsvar")),
  );
}

function onPath(host: Host, workspace: Workspace, name: string): string[] {
  return searchPath(host)
    .filter((entry) => entry && mayRun(host, workspace, entry))
    .map((entry) => host.path.resolve(workspace.folders[0] ?? host.home, entry, name));
}
