// Opens the Goal panel beside the editor, and tells its session about everything that can change a goal.
import * as vscode from "vscode";
import type { CurrentScript } from "../scripts";
import type { Server } from "../server";
import type { FromPage, ToPage } from "./messages";
import { pageHtml } from "./page";
import { Session } from "./session";

export class GoalPanel {
  private open: { panel: vscode.WebviewPanel; session: Session } | undefined;
  /** Once the user has closed the panel, it stays closed until asked for. */
  private hasOpened = false;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly server: Server,
    private readonly script: CurrentScript,
  ) {
    const refreshFor = (uri: vscode.Uri): void => {
      if (uri.toString() === script.editor?.document.uri.toString()) {
        this.refresh();
      }
    };
    context.subscriptions.push(
      { dispose: () => void this.open?.panel.dispose() },
      vscode.commands.registerCommand("modulo.showGoals", () => {
        this.focus();
      }),
      script.onChanged(() => {
        this.refresh();
      }),
      server.onStopped(() => {
        this.refresh();
      }),
      // A status follows each edit, and each change of an import.
      server.onStatus(({ uri }) => {
        this.openOnce();
        refreshFor(vscode.Uri.parse(uri));
      }),
      vscode.window.onDidChangeTextEditorSelection(({ textEditor }) => {
        refreshFor(textEditor.document.uri);
      }),
    );
  }

  private refresh(): void {
    if (this.open?.panel.visible) {
      this.open.session.refresh();
    }
  }

  private openOnce(): void {
    if (!this.hasOpened && this.script.editor && vscode.workspace.getConfiguration("modulo.goals").get("autoOpen")) {
      this.create(true);
    }
  }

  private focus(): void {
    if (this.open) {
      this.open.panel.reveal();
      void this.open.panel.webview.postMessage({ kind: "focus" } satisfies ToPage);
    } else {
      this.create(false);
    }
  }

  private create(preserveFocus: boolean): void {
    const panel = vscode.window.createWebviewPanel(
      "modulo.goals",
      "Goal",
      { viewColumn: vscode.ViewColumn.Beside, preserveFocus },
      { enableScripts: true, enableForms: false, localResourceRoots: [] },
    );
    const icon = (theme: string) => vscode.Uri.joinPath(this.context.extensionUri, "media", `goals-${theme}.svg`);
    panel.iconPath = { light: icon("light"), dark: icon("dark") };
    const show = (message: ToPage): void => void panel.webview.postMessage(message);
    const session = new Session(this.server, this.script, show);
    panel.webview.onDidReceiveMessage(async (message: FromPage) => {
      if (message.kind === "ready" && panel.active) {
        show({ kind: "focus" });
      }
      await this.handle(session, message);
    });
    panel.onDidDispose(() => {
      session.dispose();
      this.open = undefined;
    });
    panel.webview.html = pageHtml(this.context);
    this.open = { panel, session };
    this.hasOpened = true;
  }

  private async handle(session: Session, message: FromPage): Promise<void> {
    switch (message.kind) {
      case "ready": // The page starts afresh whenever it comes back into view.
        session.setFilter("");
        break;
      case "select":
        session.select(message.selection);
        break;
      case "filter":
        session.setFilter(message.filter);
        break;
      case "moreInstances":
        session.loadInstances(message.fact);
        break;
      case "moreFacts":
        session.loadFacts();
        break;
      case "insert":
        await session.insert(message.choice);
        break;
      case "leave":
        if (this.script.editor) {
          await vscode.window.showTextDocument(this.script.editor.document, this.script.editor.viewColumn);
        }
        break;
    }
  }
}
