// Finds the server program and makes sure that it runs, so that a failure can be explained before LSP begins.
import { execFile } from "node:child_process";
import * as os from "node:os";
import * as path from "node:path";
import { promisify } from "node:util";
import * as vscode from "vscode";

export const pathSetting = "modulo.server.path";

const versionTimeoutMs = 30_000;

/** The command that starts the server. Throws an error, written for the user, if there is none that runs. */
export async function findProgram(context: vscode.ExtensionContext): Promise<string> {
  // In an untrusted workspace VS Code withholds the workspace's value: see `restrictedConfigurations`.
  const setting = vscode.workspace.getConfiguration().get<unknown>(pathSetting);
  const configured = typeof setting === "string" ? setting.trim() : "";
  const command = configured ? resolve(configured) : context.asAbsolutePath(path.join("bin", "modulo"));
  try {
    await promisify(execFile)(command, ["--version"], { cwd: context.extensionPath, timeout: versionTimeoutMs });
  } catch (error) {
    const advice = configured
      ? `Correct the setting ${pathSetting}, or clear it to use the server that comes with the extension.`
      : `Build Modulo on this machine with scripts/run, and set ${pathSetting} to build/release/modulo there.`;
    throw new Error(`${command} ${describeFailure(error as RunFailure)}. ${advice}`, { cause: error });
  }
  return command;
}

function resolve(configured: string): string {
  if (configured.startsWith("~/")) {
    return path.join(os.homedir(), configured.slice(2));
  }
  if (path.isAbsolute(configured) || path.basename(configured) === configured) {
    return configured;
  }
  // Even the user's own relative path would run a file that the workspace supplies.
  const folder = vscode.workspace.workspaceFolders?.[0];
  if (!folder || !vscode.workspace.isTrusted) {
    throw new Error(`${configured} is relative, and no trusted folder is open. Make ${pathSetting} an absolute path.`);
  }
  return path.resolve(folder.uri.fsPath, configured);
}

interface RunFailure {
  code?: string | number | null;
  killed?: boolean;
  signal?: string | null;
  stderr?: string;
}

function describeFailure({ code, killed, signal, stderr }: RunFailure): string {
  if (code === "ENOENT" || code === "ENOTDIR") {
    return "was not found";
  }
  if (code === "EACCES") {
    return "is not an executable file";
  }
  if (killed) {
    return "does not answer to --version";
  }
  const firstLine = stderr?.trim().split("\n", 1)[0];
  return firstLine ? `failed with "${firstLine}"` : `failed with ${signal ?? `code ${String(code)}`}`;
}
