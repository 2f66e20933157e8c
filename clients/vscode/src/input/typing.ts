// Connects one editor to the abbreviation rewriter, which decides when `\cap` becomes ∩.
import {
  type AbbreviationProvider,
  AbbreviationRewriter,
  type AbbreviationTextSource,
  type Change,
  Range,
  type SelectionMoveMode,
} from "@leanprover/unicode-input";
import * as vscode from "vscode";

export class Typing implements AbbreviationTextSource {
  private readonly rewriter: AbbreviationRewriter;
  /** The edit that is on its way to the editor. */
  private replacing: Change[] = [];
  /** Keystrokes wait here during an edit, because the rewriter would lose those that it got meanwhile. */
  private readonly keystrokes: Change[][] = [];
  private lastUpdate = Promise.resolve();

  constructor(
    readonly editor: vscode.TextEditor,
    symbols: AbbreviationProvider,
    private readonly showUnfinished: (ranges: vscode.Range[]) => void,
  ) {
    this.rewriter = new AbbreviationRewriter(symbols.config, symbols, this);
  }

  get unfinished(): boolean {
    return this.rewriter.getTrackedAbbreviations().size > 0;
  }

  textChanged({ contentChanges, reason }: vscode.TextDocumentChangeEvent): void {
    const changes = contentChanges.map(({ rangeOffset, rangeLength, text }) => ({
      range: new Range(rangeOffset, rangeLength),
      newText: text,
    }));
    if (reason !== undefined) {
      // What Undo or Redo brings back stays as it is.
      this.keystrokes.length = 0;
      this.rewriter.resetTrackedAbbreviations();
    } else if (changes.every((change) => this.isOwn(change))) {
      this.rewriter.changeInput(changes);
    } else {
      this.keystrokes.push(changes);
    }
    void this.update(() => this.rewriter.triggerAbbreviationReplacement());
  }

  selectionChanged(): void {
    void this.update(() => this.rewriter.changeSelections(this.collectSelections()));
  }

  finish(): Promise<void> {
    return this.update(() => this.rewriter.replaceAllTrackedAbbreviations());
  }

  async replaceAbbreviations(changes: Change[]): Promise<boolean> {
    this.replacing = changes;
    try {
      return await this.editor.edit((edit) => {
        for (const { range, newText } of changes) {
          edit.replace(this.inDocument(range), newText);
        }
      });
    } catch {
      return false; // The editor was closed.
    } finally {
      this.replacing = [];
    }
  }

  selectionMoveMode(): SelectionMoveMode {
    return { kind: "OnlyMoveCursorSelections", updateUnchangedSelections: false };
  }

  collectSelections(): Range[] {
    const { document, selections } = this.editor;
    return selections.map(({ start, end }) => {
      const offset = document.offsetAt(start);
      return new Range(offset, document.offsetAt(end) - offset);
    });
  }

  setSelections(selections: Range[]): void {
    this.editor.selections = selections
      .map((range) => this.inDocument(range))
      .map(({ start, end }) => new vscode.Selection(start, end));
  }

  private isOwn(change: Change): boolean {
    return this.replacing.some(({ range, newText }) => range.equals(change.range) && newText === change.newText);
  }

  private update(replace: () => Promise<void>): Promise<void> {
    this.lastUpdate = this.lastUpdate.then(async () => {
      for (const changes of this.keystrokes.splice(0)) {
        this.rewriter.changeInput(changes);
      }
      await replace();
      this.showUnfinished([...this.rewriter.getTrackedAbbreviations()].map(({ range }) => this.inDocument(range)));
    });
    return this.lastUpdate;
  }

  private inDocument({ offset, length }: Range): vscode.Range {
    const { document } = this.editor;
    return new vscode.Range(document.positionAt(offset), document.positionAt(offset + length));
  }
}
