// The command "Export to Coq".
import * as os from "node:os";
import * as path from "node:path";
import * as vscode from "vscode";
import type { CoqExport } from "./protocol";
import { plainMessage, type Server } from "./server";

const namesShown = 10;

/** `coqc` makes a module's name of the file's, so that must be an identifier. */
function coqFileName(name: string): string {
  const stem = path
    .parse(name)
    .name.normalize("NFD")
    .replace(/\p{M}/gu, "")
    .replace(/[^\w']/gu, "_");
  return /^[A-Za-z]/.test(stem) ? `${stem}.v` : `M${stem}.v`;
}

async function chooseTarget(script: vscode.Uri): Promise<vscode.Uri | undefined> {
  const home = vscode.workspace.workspaceFolders?.[0]?.uri ?? vscode.Uri.file(os.homedir());
  let wanted = script.scheme === "file" ? script : vscode.Uri.joinPath(home, path.posix.basename(script.path));
  let title = "Export to Coq";
  for (;;) {
    const defaultUri = vscode.Uri.joinPath(wanted, "..", coqFileName(path.posix.basename(wanted.path)));
    const chosen = await vscode.window.showSaveDialog({ title, defaultUri, filters: { Coq: ["v"] } });
    const name = path.posix.basename(chosen?.path ?? "");
    if (!chosen || name === coqFileName(name)) {
      return chosen;
    }
    wanted = chosen;
    title = "Coq needs a name of letters, digits and _ that starts with a letter and ends in .v";
  }
}

function shortcomings({ leftOut, errors }: CoqExport): string | undefined {
  if (leftOut.length === 0) {
    return errors === 0 ? undefined : "The script has errors, so a declaration may be missing.";
  }
  const names = leftOut.slice(0, namesShown).map(({ name }) => name || "a theorem without a name");
  const rest = leftOut.length > namesShown ? ` and ${String(leftOut.length - namesShown)} more` : "";
  return `Left out: ${names.join(", ")}${rest}.`;
}

async function announce(target: vscode.Uri, result: CoqExport): Promise<void> {
  const done = `Exported to ${path.posix.basename(target.path)}.`;
  const warning = [shortcomings(result) ?? "", ...result.warnings.slice(0, 1)].join(" ").trim();
  const choice = await (warning === ""
    ? vscode.window.showInformationMessage(done, "Open")
    : vscode.window.showWarningMessage(plainMessage(`${done} ${warning}`), "Open"));
  if (choice === "Open") {
    await vscode.window.showTextDocument(target);
  }
}

export async function exportToCoq(server: Server, script: vscode.TextDocument | undefined): Promise<void> {
  if (!script) {
    throw new Error("Open a Modulo script to export it.");
  }
  if (!server.running) {
    throw new Error('The Modulo server is not running. Try "Modulo: Restart Server".');
  }
  const target = await chooseTarget(script.uri);
  if (!target) {
    return;
  }
  const result = await vscode.window.withProgress(
    { location: vscode.ProgressLocation.Notification, title: "Exporting to Coq", cancellable: true },
    (_, token) => server.request("modulo/exportCoq", { textDocument: { uri: script.uri.toString() } }, token),
  );
  if (!result) {
    throw new Error("The script was closed before it could be exported.");
  }
  await vscode.workspace.fs.writeFile(target, new TextEncoder().encode(result.text));
  void announce(target, result);
}
