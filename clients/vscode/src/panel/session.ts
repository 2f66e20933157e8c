// What an open Goal panel shows: asks the server about the cursor's place, and inserts the rewrite that is chosen.
import * as vscode from "vscode";
import { largestLimit, type Rewrites, type RewritesParams, type Span } from "../protocol";
import type { CurrentScript } from "../scripts";
import { editorRange, type Server } from "../server";
import type { Choice, ToPage } from "./messages";

const factsPerPage = 30;
const instancesPerPage = 10;

export class Session {
  private filter = "";
  /** The goal that `selection` and the limits belong to. */
  private goal: string | undefined;
  private selection: Span[] = [];
  private factLimit = factsPerPage;
  private readonly instanceLimits = new Map<string, number>();

  private listed: { editor: vscode.TextEditor; rewrites: Rewrites } | undefined;
  private asking = new vscode.CancellationTokenSource();
  private answered = Promise.resolve();

  constructor(
    private readonly server: Server,
    private readonly script: CurrentScript,
    private readonly show: (message: ToPage) => void,
  ) {}

  /** Asks again, and abandons the previous question. */
  refresh(): void {
    this.asking.cancel();
    this.asking = new vscode.CancellationTokenSource();
    const { token } = this.asking;
    this.answered = this.ask(token).catch((error: unknown) => {
      if (!token.isCancellationRequested && !(error instanceof vscode.CancellationError)) {
        this.notice(`The goal cannot be shown: ${error instanceof Error ? error.message : String(error)}`);
      }
    });
  }

  dispose(): void {
    this.asking.cancel();
  }

  select(selection: Span[]): void {
    this.selection = selection;
    this.refresh();
  }

  setFilter(filter: string): void {
    this.filter = filter;
    this.refresh();
  }

  loadFacts(): void {
    this.factLimit = Math.min(largestLimit, this.factLimit + factsPerPage);
    this.refresh();
  }

  loadInstances(fact: string): void {
    const shown = this.listed?.rewrites.facts.find(({ name }) => name === fact)?.rewrites.length ?? 0;
    const limit = Math.max(shown, this.instanceLimits.get(fact) ?? 0);
    this.instanceLimits.set(fact, Math.min(largestLimit, limit + Math.max(limit, instancesPerPage)));
    this.refresh();
  }

  async insert(choice: Choice | "first"): Promise<void> {
    for (let awaited; awaited !== this.answered; ) {
      awaited = this.answered;
      await awaited;
    }
    if (!this.listed) {
      return;
    }
    const { editor, rewrites } = this.listed;
    const rewrite =
      choice === "first"
        ? rewrites.facts[0]?.rewrites[0]
        : rewrites.facts
            .find(({ name }) => name === choice.fact)
            ?.rewrites.find(({ step, result }) => step === choice.step && result === choice.result);
    if (!rewrite || editor !== this.script.editor || editor.document.version !== rewrites.version) {
      return;
    }
    const applied = await editor.edit((edit) => {
      for (const { range, newText } of rewrite.edits) {
        edit.replace(editorRange(range), newText);
      }
    });
    if (applied) {
      const cursor = new vscode.Position(rewrite.cursor.line, rewrite.cursor.character);
      editor.selection = new vscode.Selection(cursor, cursor);
      editor.revealRange(editor.selection, vscode.TextEditorRevealType.InCenterIfOutsideViewport);
      this.show({ kind: "inserted" });
      this.setFilter("");
    }
  }

  private notice(text: string): void {
    this.listed = undefined;
    this.show({ kind: "notice", text });
  }

  private async ask(token: vscode.CancellationToken): Promise<void> {
    const { editor } = this.script;
    if (!editor || !this.server.running) {
      this.notice(editor ? "The Modulo server is not running." : "Open a Modulo script to see its goals.");
      return;
    }
    const { line, character } = editor.selection.active;
    const place = { textDocument: { uri: editor.document.uri.toString() }, position: { line, character } };
    const goals = await this.server.request("modulo/goals", place, token);
    if (!goals) {
      this.notice("Put the cursor in a theorem to see its goal.");
      return;
    }
    const goal = goals.goals[0]?.text;
    if (goal !== this.goal) {
      this.goal = goal;
      this.selection = [];
      this.factLimit = factsPerPage;
      this.instanceLimits.clear();
    }
    this.listed = undefined;
    this.show({ kind: "goals", goals, selection: this.selection });
    if (goal !== undefined) {
      const query = { ...place, version: goals.version, selection: this.selection, filter: this.filter };
      const rewrites = await this.askRewrites(query, token);
      this.listed = { editor, rewrites };
      this.show({ kind: "rewrites", rewrites });
    }
  }

  private async askRewrites(query: RewritesParams, token: vscode.CancellationToken): Promise<Rewrites> {
    const page = await this.server.request("modulo/rewrites", { ...query, factLimit: this.factLimit }, token);
    const facts = await Promise.all(
      (page?.facts ?? []).map(async (fact) => {
        const limit = this.instanceLimits.get(fact.name);
        if (limit === undefined) {
          return fact;
        }
        const longer = await this.server.request("modulo/rewrites", { ...query, fact: fact.name, limit }, token);
        const extended = longer?.facts[0] ?? fact;
        return { ...extended, more: extended.more && limit < largestLimit };
      }),
    );
    return { version: query.version, facts, more: page?.more === true && this.factLimit < largestLimit };
  }
}
