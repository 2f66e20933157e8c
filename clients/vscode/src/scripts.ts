import * as vscode from "vscode";

/** The documents that the server checks. */
export const scriptSelector = ["file", "untitled"].map((scheme) => ({ scheme, language: "modulo" }));

export function isScript(document: vscode.TextDocument): boolean {
  return vscode.languages.match(scriptSelector, document) > 0;
}

/** The script that the user is working on: the last one to have had the focus, while it stays on screen. */
export class CurrentScript {
  editor: vscode.TextEditor | undefined;
  private readonly changed = new vscode.EventEmitter<void>();
  /** Fires when another editor, or none, becomes the current one. */
  readonly onChanged = this.changed.event;

  constructor(context: vscode.ExtensionContext) {
    const update = (): void => {
      const visible = vscode.window.visibleTextEditors.filter((editor) => isScript(editor.document));
      const editor = [vscode.window.activeTextEditor, this.editor, ...visible].find((e) => e && visible.includes(e));
      if (editor !== this.editor) {
        this.editor = editor;
        this.changed.fire();
      }
    };
    context.subscriptions.push(
      this.changed,
      vscode.window.onDidChangeActiveTextEditor(update),
      vscode.window.onDidChangeVisibleTextEditors(update),
      vscode.workspace.onDidOpenTextDocument(update),
    );
    update();
  }
}
