// The server's own messages, as docs/protocol.md and docs/goal-protocol.md describe them.
import type { Position, Range, TextDocumentPositionParams, TextEdit } from "vscode-languageclient";

export type Verdict = "proved" | "open" | "failed" | "blocked" | "pending";

export interface StatusParams {
  uri: string;
  version: number;
  pending: number;
  theorems: { name: string; range: Range; status: Verdict }[];
}

export type Span = [start: number, end: number];

export interface Goal {
  cases?: { subject: string; pattern: string }[];
  hypotheses: { name: string; text: string }[];
  text: string;
  subterms: Span[];
  differences: Span[];
}

export interface Goals {
  version: number;
  theorem: { name: string; range: Range };
  kind: string;
  goals: Goal[];
  goalCount: number;
  message?: string;
}

export interface RewritesParams extends TextDocumentPositionParams {
  version: number;
  selection: Span[];
  filter: string;
  fact?: string;
  limit?: number;
  factLimit?: number;
}

export interface Rewrite {
  step: string;
  backwards: boolean;
  substitution: { variable: string; value: string }[];
  result: string;
  premises: string[];
  closes: boolean;
  redex: Span[];
  edits: TextEdit[];
  cursor: Position;
}

export interface FactRewrites {
  name: string;
  statement: string;
  rewrites: Rewrite[];
  more: boolean;
}

export interface Rewrites {
  version: number;
  facts: FactRewrites[];
  more: boolean;
}

/** The largest `limit` and `factLimit`. */
export const largestLimit = 1000;

export interface CoqExport {
  version: number;
  text: string;
  leftOut: { name: string; reason: string }[];
  warnings: string[];
  errors: number;
}

export interface Requests {
  "modulo/exportCoq": { params: { textDocument: { uri: string } }; result: CoqExport | null };
  "modulo/goals": { params: TextDocumentPositionParams; result: Goals | null };
  "modulo/rewrites": { params: RewritesParams; result: Rewrites | null };
}
