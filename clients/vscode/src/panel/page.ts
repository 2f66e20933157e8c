import { randomBytes } from "node:crypto";
import * as fs from "node:fs";
import type * as vscode from "vscode";

/** The panel's document. It holds no text from a script, and may run and load nothing but its own code and style. */
export function pageHtml(context: vscode.ExtensionContext): string {
  const nonce = randomBytes(16).toString("hex");
  const policy = `default-src 'none'; base-uri 'none'; form-action 'none'; style-src 'nonce-${nonce}'; script-src 'nonce-${nonce}'`;
  const read = (file: string): string => fs.readFileSync(context.asAbsolutePath(`dist/${file}`), "utf8");
  return `<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta http-equiv="Content-Security-Policy" content="${policy}">
<title>Goal</title>
<style nonce="${nonce}">${read("panel.css")}</style>
</head>
<body><script nonce="${nonce}">${read("panel.js")}</script></body>
</html>`;
}
