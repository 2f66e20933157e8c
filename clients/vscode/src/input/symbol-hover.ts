// Tells how to type the symbol under the pointer.
import type { AbbreviationProvider } from "@leanprover/unicode-input";
import * as vscode from "vscode";

const spellingsShown = 4;

/** Backticks around `text`, more of them than it has in a row, so that Markdown leaves it as it is. */
function codeSpan(text: string): string {
  const fence = "`".repeat(1 + Math.max(0, ...(text.match(/`+/g) ?? []).map((run) => run.length)));
  return `${fence} ${text} ${fence}`;
}

export function symbolHover(
  symbols: AbbreviationProvider,
  document: vscode.TextDocument,
  position: vscode.Position,
): vscode.Hover | undefined {
  const line = document.lineAt(position).text;
  const reach = 8; // A symbol may be several characters, such as ⁻¹, and the pointer on any of them.
  const lines: string[] = [];
  let range: vscode.Range | undefined;
  for (let start = Math.max(0, position.character - reach); start <= position.character; start++) {
    for (const symbol of symbols.findSymbolsIn(line.slice(start, start + reach))) {
      const end = start + symbol.length;
      if (end > position.character && /\P{ASCII}/u.test(symbol)) {
        const spellings = symbols
          .collectAllAbbreviations(symbol)
          .sort((a, b) => a.length - b.length)
          .slice(0, spellingsShown)
          .map((spelling) => codeSpan(symbols.config.abbreviationCharacter + spelling));
        lines.push(`Type ${codeSpan(symbol)} with ${spellings.join(" or ")}`);
        range ??= new vscode.Range(position.line, start, position.line, end);
      }
    }
  }
  return range && new vscode.Hover(new vscode.MarkdownString(lines.join("\n\n")), range);
}
