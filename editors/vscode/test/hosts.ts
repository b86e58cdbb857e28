/** Machines with a given set of executables, so that both systems are tested on either. */

import path from "node:path";
import type { Host } from "../src/host";

function host(flavour: path.PlatformPath, home: string) {
  return (executables: string[], env: NodeJS.ProcessEnv = {}): Host => ({
    path: flavour,
    home,
    env,
    isExecutable: (file) => executables.includes(file),
    realPath: (file) => file,
  });
}

export const posix = host(path.posix, "/home/user");
export const windows = host(path.win32, "C:\\Users\\user");

export const trusted = (...folders: string[]) => ({ folders, trusted: true });
export const untrusted = (...folders: string[]) => ({ folders, trusted: false });
