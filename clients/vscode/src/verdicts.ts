// Shows the verdicts of `modulo/status`: a count in the status bar, and a mark beside each theorem.
import * as vscode from "vscode";
import type { StatusParams, Verdict } from "./protocol";
import { type CurrentScript, isScript } from "./scripts";
import { editorRange, type Server } from "./server";

const verdicts: Verdict[] = ["proved", "open", "failed", "blocked", "pending"];

export class Verdicts {
  private readonly byDocument = new Map<string, StatusParams>();
  private readonly item = vscode.window.createStatusBarItem("verdicts", vscode.StatusBarAlignment.Left);
  private readonly marks: Map<Verdict, vscode.TextEditorDecorationType>;

  constructor(
    context: vscode.ExtensionContext,
    server: Server,
    private readonly script: CurrentScript,
  ) {
    this.item.name = "Modulo Theorems";
    this.item.command = "modulo.nextUnproved";
    this.marks = new Map(
      verdicts.map((verdict) => [
        verdict,
        vscode.window.createTextEditorDecorationType({
          gutterIconPath: vscode.Uri.joinPath(context.extensionUri, "media", `${verdict}.svg`),
          gutterIconSize: "12px",
          rangeBehavior: vscode.DecorationRangeBehavior.ClosedClosed,
        }),
      ]),
    );
    context.subscriptions.push(
      this.item,
      ...this.marks.values(),
      vscode.commands.registerCommand("modulo.nextUnproved", () => {
        if (script.editor) {
          this.goToUnproved(script.editor);
        }
      }),
      server.onStatus((status) => {
        this.byDocument.set(vscode.Uri.parse(status.uri).toString(), status);
        this.show();
      }),
      server.onStopped(() => {
        this.byDocument.clear();
        this.show();
      }),
      vscode.workspace.onDidCloseTextDocument((document) => {
        this.byDocument.delete(document.uri.toString());
        this.show();
      }),
      vscode.window.onDidChangeVisibleTextEditors(() => {
        this.show();
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.showCount();
      }),
    );
  }

  private statusOf(editor: vscode.TextEditor | undefined): StatusParams | undefined {
    return editor && isScript(editor.document) ? this.byDocument.get(editor.document.uri.toString()) : undefined;
  }

  private show(): void {
    this.showCount();
    for (const editor of vscode.window.visibleTextEditors) {
      const status = this.statusOf(editor);
      // The editor moves the marks with the text, so they are better than the positions of an older version.
      if (!status || status.version === editor.document.version) {
        for (const [verdict, mark] of this.marks) {
          const theorems = status?.theorems.filter((theorem) => theorem.status === verdict) ?? [];
          const starts = theorems.map(({ range }) => editorRange(range).start);
          editor.setDecorations(mark, starts.map((start) => new vscode.Range(start, start)));
        }
      }
    }
  }

  private showCount(): void {
    const status = this.statusOf(vscode.window.activeTextEditor ?? this.script.editor);
    if (!status || status.theorems.length === 0) {
      this.item.hide();
      return;
    }
    const count = (verdict: Verdict): number => status.theorems.filter((each) => each.status === verdict).length;
    const total = status.theorems.length;
    const icon = status.pending > 0 ? "sync~spin" : count("proved") === total ? "pass-filled" : "circle-large-outline";
    this.item.text = `$(${icon}) ${String(count("proved"))} of ${String(total)} proved`;
    const counts = verdicts.filter(count).map((verdict) => `${String(count(verdict))} ${verdict}`);
    const advice = count("proved") < total ? " Click for the next one that is not proved." : "";
    this.item.tooltip = `Theorems: ${counts.join(", ")}.${advice}`;
    this.item.show();
  }

  private goToUnproved(editor: vscode.TextEditor): void {
    const unproved = this.statusOf(editor)?.theorems.filter(({ status }) => status !== "proved") ?? [];
    const next = unproved.find(({ range }) => range.start.line > editor.selection.active.line) ?? unproved[0];
    if (next) {
      const { start } = editorRange(next.range);
      editor.selection = new vscode.Selection(start, start);
      editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
      void vscode.window.showTextDocument(editor.document, editor.viewColumn);
    } else {
      vscode.window.setStatusBarMessage("No theorem is left to prove.", 3000);
    }
  }
}
