/** The command that applies the server's fix-all action to the active text. */

import * as vscode from "vscode";
import type { Server } from "./server";

const KIND = vscode.CodeActionKind.SourceFixAll.append("samsvar");
const RESOLVE_FIRST = 1;

export async function fixAll(server: Server): Promise<void> {
  const document = vscode.window.activeTextEditor?.document;
  if (!document) return;
  if (!server.isRunning) {
    void vscode.window.showWarningMessage("samsvar is not running, so nothing was fixed.");
    return;
  }
  const version = document.version;
  const [action] = await vscode.commands.executeCommand<vscode.CodeAction[]>(
    "vscode.executeCodeActionProvider",
    document.uri,
    new vscode.Range(0, 0, document.lineCount, 0),
    KIND.value,
    RESOLVE_FIRST,
  );
  if (document.version !== version) {
    void vscode.window.showWarningMessage("The text changed meanwhile, so nothing was fixed.");
  } else if (action?.edit?.size) {
    await vscode.workspace.applyEdit(action.edit);
  } else {
    vscode.window.setStatusBarMessage("samsvar: nothing to fix automatically", 4000);
  }
}
