/** The status-bar item: the server's state, and the number of findings in the active text. */

import * as vscode from "vscode";
import { isChecked } from "./settings";

export interface Status {
  state: "starting" | "running" | "failed";
  detail: string;
}

export class StatusBar implements vscode.Disposable {
  private readonly item = vscode.window.createStatusBarItem(
    "status",
    vscode.StatusBarAlignment.Right,
  );
  private readonly listeners = [
    vscode.window.onDidChangeActiveTextEditor(() => this.draw()),
    vscode.languages.onDidChangeDiagnostics(() => this.draw()),
    // A change of language mode arrives as a newly opened document.
    vscode.workspace.onDidOpenTextDocument(() => this.draw()),
  ];
  private status: Status = { state: "starting", detail: "" };

  constructor() {
    this.item.name = "samsvar";
  }

  set(status: Status): void {
    this.status = status;
    this.draw();
  }

  dispose(): void {
    vscode.Disposable.from(this.item, ...this.listeners).dispose();
  }

  private draw(): void {
    const document = vscode.window.activeTextEditor?.document;
    if (!document || !isChecked(document)) {
      this.item.hide();
      return;
    }
    const { state, detail } = this.status;
    const failed = state === "failed";
    this.item.text = label(state, document);
    this.item.tooltip = failed ? `${detail} Click to try again.` : detail;
    this.item.command = failed ? "samsvar.restart" : "workbench.actions.view.problems";
    this.item.backgroundColor = failed
      ? new vscode.ThemeColor("statusBarItem.warningBackground")
      : undefined;
    this.item.show();
  }
}

function label(state: Status["state"], document: vscode.TextDocument): string {
  if (state === "starting") return "$(loading~spin) samsvar";
  if (state === "failed") return "$(warning) samsvar";
  const diagnostics = vscode.languages.getDiagnostics(document.uri);
  const count = diagnostics.filter(({ source }) => source === "samsvar").length;
  return count > 0 ? `samsvar: ${count}` : "$(check) samsvar";
}
