/** What to tell someone whose server was not found. */

import * as vscode from "vscode";
import { serverPath } from "./settings";

const INSTALL =
  "To install it, run 'pip install .' or 'pipx install .' in a clone of its repository.";
const UNTRUSTED = "Until you trust this workspace, no program that it holds or names is run.";

export function missingServerAdvice(): string {
  const problem = serverPath()
    ? `samsvar was not found at '${serverPath()}', which the setting samsvar.path names.`
    : "samsvar was not found.";
  return [problem, INSTALL, ...(vscode.workspace.isTrusted ? [] : [UNTRUSTED])].join(" ");
}

export async function offerRemedies(message: string): Promise<void> {
  const remedies: Record<string, [command: string, ...args: string[]]> = {
    "Try Again": ["samsvar.restart"],
    "Set Path": ["workbench.action.openSettings", "samsvar.path"],
  };
  if (!vscode.workspace.isTrusted) remedies["Manage Trust"] = ["workbench.trust.manage"];
  const choice = await vscode.window.showWarningMessage(message, ...Object.keys(remedies));
  const remedy = choice && remedies[choice];
  if (remedy) await vscode.commands.executeCommand(...remedy);
}
