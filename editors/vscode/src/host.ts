/** The machine as the server lookup sees it, so that tests can stand in for another system. */

import { accessSync, constants, realpathSync, statSync } from "node:fs";
import { homedir } from "node:os";
import path from "node:path";

export interface Host {
  /** `path.win32` or `path.posix`. */
  path: path.PlatformPath;
  home: string;
  env: NodeJS.ProcessEnv;
  isExecutable(file: string): boolean;
  /** The path with its links followed, or unchanged where it does not exist. */
  realPath(file: string): string;
}

export const isWindows = (host: Host): boolean => host.path.sep === "\\";

/** Windows ignores the case of a variable's name, and usually spells this one `Path`. */
export function searchPath(host: Host): string[] {
  const name = Object.keys(host.env).find((key) => key.toUpperCase() === "PATH");
  return splitPaths(host, host.env[isWindows(host) && name ? name : "PATH"] ?? "");
}

export function splitPaths(host: Host, list: string): string[] {
  const entries = list.split(host.path.delimiter);
  return isWindows(host) ? entries.map((entry) => entry.replaceAll('"', "")) : entries;
}

export const thisHost: Host = {
  path,
  home: homedir(),
  env: process.env,
  isExecutable(file) {
    try {
      accessSync(file, constants.X_OK);
      return statSync(file).isFile();
    } catch {
      return false;
    }
  },
  realPath(file) {
    try {
      return realpathSync.native(file);
    } catch {
      return file;
    }
  },
};
