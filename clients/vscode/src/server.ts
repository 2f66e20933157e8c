// The life of the language server: at most one runs, and starts and stops never overlap.
import * as vscode from "vscode";
import {
  DidChangeConfigurationNotification,
  LanguageClient,
  type LanguageClientOptions,
  LSPErrorCodes,
  type Middleware,
  type Range,
  ResponseError,
  State,
  type StaticFeature,
} from "vscode-languageclient/node";
import { findProgram, pathSetting } from "./program";
import type { Requests, StatusParams } from "./protocol";
import { scriptSelector } from "./scripts";

const askForStatus: StaticFeature = {
  fillClientCapabilities(capabilities) {
    capabilities.experimental = { moduloStatus: true };
  },
  initialize: () => undefined,
  getState: () => ({ kind: "static" }),
  clear: () => undefined,
};

export function editorRange({ start, end }: Range): vscode.Range {
  return new vscode.Range(start.line, start.character, end.line, end.character);
}

/** A notification would turn [text](target) into a link. */
export function plainMessage(message: string): string {
  return message.replaceAll("](", "] (");
}

function serverSettings(): { budget: unknown } {
  return { budget: vscode.workspace.getConfiguration("modulo").get("budget") };
}

export class Server {
  private client: LanguageClient | undefined;
  private lastChange = Promise.resolve();
  private readonly output = vscode.window.createOutputChannel("Modulo");
  private readonly status = new vscode.EventEmitter<StatusParams>();
  private readonly stopped = new vscode.EventEmitter<void>();
  readonly onStatus = this.status.event;
  readonly onStopped = this.stopped.event;

  constructor(
    private readonly context: vscode.ExtensionContext,
    private readonly middleware: Middleware,
  ) {
    context.subscriptions.push(this.output, this.status, this.stopped);
  }

  get running(): boolean {
    return this.client?.state === State.Running;
  }

  /** Throws a `CancellationError` in place of an answer that is no longer wanted, or that an edit has overtaken. */
  async request<Method extends keyof Requests>(
    method: Method,
    params: Requests[Method]["params"],
    token: vscode.CancellationToken,
  ): Promise<Requests[Method]["result"]> {
    let result;
    try {
      result = await this.client?.sendRequest<Requests[Method]["result"]>(method, params, token);
    } catch (error) {
      const overtaken = error instanceof ResponseError && error.code === LSPErrorCodes.ContentModified;
      throw overtaken ? new vscode.CancellationError() : error;
    }
    if (token.isCancellationRequested) {
      throw new vscode.CancellationError();
    }
    return result ?? null;
  }

  /** Starts the server, in place of the one that runs. Failures are shown to the user, not thrown. */
  restart(): Promise<void> {
    return this.enqueue(async () => {
      await this.stopClient();
      await this.startClient().catch((error: unknown) => void this.reportFailure(error));
    });
  }

  stop(): Promise<void> {
    return this.enqueue(() => this.stopClient());
  }

  sendSettings(): Promise<void> {
    return this.enqueue(async () => {
      if (this.client?.state === State.Running) {
        const settings = { modulo: serverSettings() };
        await this.client.sendNotification(DidChangeConfigurationNotification.type, { settings });
      }
    });
  }

  private enqueue(change: () => Promise<void>): Promise<void> {
    this.lastChange = this.lastChange.then(change).catch((error: unknown) => {
      this.output.appendLine(String(error));
    });
    return this.lastChange;
  }

  private async startClient(): Promise<void> {
    const command = await findProgram(this.context);
    const options: LanguageClientOptions = {
      documentSelector: scriptSelector,
      middleware: this.middleware,
      initializationOptions: serverSettings,
      outputChannel: this.output,
    };
    const executable = { command, args: ["lsp", "--stdio"], options: { cwd: this.context.extensionPath } };
    this.client = new LanguageClient("modulo", "Modulo", executable, options);
    this.client.registerFeature(askForStatus);
    this.client.onNotification("modulo/status", (status: StatusParams) => {
      this.status.fire(status);
    });
    this.client.onDidChangeState(({ newState }) => {
      if (newState === State.Stopped) {
        this.stopped.fire();
      }
    });
    try {
      await this.client.start();
    } catch (error) {
      throw new Error(`${command} did not answer as a language server. Check the setting ${pathSetting}.`, {
        cause: error,
      });
    }
  }

  private async stopClient(): Promise<void> {
    const client = this.client;
    this.client = undefined;
    if (client?.state === State.Running) {
      // The client kills a server that does not shut down in time, so there is nothing more to do about a failure.
      await client.dispose().catch((error: unknown) => {
        this.output.appendLine(`The server did not stop cleanly: ${String(error)}`);
      });
    }
  }

  private async reportFailure(error: unknown): Promise<void> {
    const message = `The Modulo server cannot start: ${error instanceof Error ? error.message : String(error)}`;
    this.output.appendLine(message);
    const choice = await vscode.window.showErrorMessage(plainMessage(message), "Open Settings", "Try Again");
    if (choice === "Open Settings") {
      await vscode.commands.executeCommand("workbench.action.openSettings", pathSetting);
    } else if (choice === "Try Again") {
      await this.restart();
    }
  }
}
