// Backslash input for the active script.
import { AbbreviationProvider } from "@leanprover/unicode-input";
import * as vscode from "vscode";
import { symbolHover } from "./symbol-hover";
import { Typing } from "./typing";

const section = "modulo.input";

function configuredSymbols(): AbbreviationProvider | undefined {
  const settings = vscode.workspace.getConfiguration(section);
  const custom = Object.entries(settings.get<object | null>("symbols") ?? {}).filter(
    (entry): entry is [string, string] => typeof entry[1] === "string" && entry[1] !== "",
  );
  return settings.get("enabled") === false
    ? undefined
    : new AbbreviationProvider({
        abbreviationCharacter: "\\",
        customTranslations: Object.fromEntries(custom),
        eagerReplacementEnabled: true,
      });
}

export class UnicodeInput {
  private symbols = configuredSymbols();
  private typing: Typing | undefined;
  private tabConverts = false;
  private readonly underline = vscode.window.createTextEditorDecorationType({ textDecoration: "underline" });

  constructor(context: vscode.ExtensionContext) {
    context.subscriptions.push(
      this.underline,
      vscode.commands.registerCommand("modulo.convertAbbreviation", () => this.typing?.finish()),
      vscode.languages.registerHoverProvider("modulo", {
        provideHover: (document, position) => this.symbols && symbolHover(this.symbols, document, position),
      }),
      vscode.window.onDidChangeActiveTextEditor(() => {
        this.attach();
      }),
      // This is also the event for a document whose language changes.
      vscode.workspace.onDidOpenTextDocument((document) => {
        if (document === vscode.window.activeTextEditor?.document) {
          this.attach();
        }
      }),
      vscode.workspace.onDidChangeConfiguration((change) => {
        if (change.affectsConfiguration(section)) {
          this.symbols = configuredSymbols();
          this.attach();
        }
      }),
      vscode.workspace.onDidChangeTextDocument((change) => {
        if (change.document === this.typing?.editor.document) {
          this.typing.textChanged(change);
        }
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        if (textEditor === this.typing?.editor) {
          this.typing.selectionChanged();
        }
      }),
    );
    this.attach();
  }

  /** Whether the user is in the middle of an abbreviation. */
  get unfinished(): boolean {
    return this.typing?.unfinished ?? false;
  }

  private attach(): void {
    void this.typing?.finish();
    this.typing = undefined;
    const editor = vscode.window.activeTextEditor;
    if (this.symbols && editor?.document.languageId === "modulo") {
      this.typing = new Typing(editor, this.symbols, (ranges) => {
        editor.setDecorations(this.underline, ranges);
        if (this.tabConverts !== this.unfinished) {
          this.tabConverts = this.unfinished;
          void vscode.commands.executeCommand("setContext", "modulo.typingAbbreviation", this.tabConverts);
        }
      });
    }
  }
}
