import * as fs from "node:fs/promises";
import * as vscode from "vscode";
import { exportToCoq } from "./coq-export";
import { UnicodeInput } from "./input/unicode-input";
import { GoalPanel } from "./panel/goal-panel";
import { pathSetting } from "./program";
import { CurrentScript } from "./scripts";
import { Server } from "./server";
import { Verdicts } from "./verdicts";

let server: Server | undefined;

/** Opens a copy, which the user is free to change. */
async function openTour(context: vscode.ExtensionContext): Promise<void> {
  const content = await fs.readFile(context.asAbsolutePath("dist/tour.eq"), "utf8");
  const document = await vscode.workspace.openTextDocument({ language: "modulo", content });
  await vscode.window.showTextDocument(document, vscode.ViewColumn.One);
}

export async function activate(context: vscode.ExtensionContext): Promise<void> {
  const input = new UnicodeInput(context);
  server = new Server(context, {
    // The letters of `\cap` are not the start of a name.
    provideCompletionItem: (document, position, trigger, token, next) =>
      input.unfinished ? [] : next(document, position, trigger, token),
  });
  const script = new CurrentScript(context);
  new Verdicts(context, server, script);
  new GoalPanel(context, server, script);
  context.subscriptions.push(
    vscode.commands.registerCommand("modulo.exportCoq", () => server && exportToCoq(server, script.editor?.document)),
    vscode.commands.registerCommand("modulo.openTour", () => openTour(context)),
    vscode.commands.registerCommand("modulo.restartServer", () => server?.restart()),
    vscode.workspace.onDidGrantWorkspaceTrust(() => server?.restart()),
    vscode.workspace.onDidChangeConfiguration(async (change) => {
      if (change.affectsConfiguration(pathSetting)) {
        await server?.restart();
      } else if (change.affectsConfiguration("modulo")) {
        await server?.sendSettings();
      }
    }),
  );
  await server.restart();
}

export async function deactivate(): Promise<void> {
  await server?.stop();
}
