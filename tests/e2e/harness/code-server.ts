// VS Code's own workbench and extension host, served on loopback by code-server.
import { type ChildProcess, execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as path from "node:path";

export const root = path.resolve(__dirname, "../../..");
export const serverProgram = process.env.MODULO_SERVER ?? path.join(root, "build/release/modulo");
export const outputFolder = path.join(root, "build/e2e");
export const extensionsFolder = path.join(outputFolder, "extensions");

/** Node's arguments and environment for a code-server that keeps all its state under `home`. */
export function codeServerCommand(home: string): { args: string[]; env: NodeJS.ProcessEnv } {
  const entry = execFileSync(path.join(root, "tests/e2e/install-vscode"), {
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
  }).trim();
  return {
    args: [
      entry,
      `--config=${path.join(home, "config.yaml")}`,
      `--user-data-dir=${home}`,
      `--extensions-dir=${extensionsFolder}`,
    ],
    // Nothing else is inherited: in a VS Code terminal, variables would send commands to the developer's own editor.
    env: { PATH: process.env.PATH, HOME: home, EXTENSIONS_GALLERY: "{}" },
  };
}

export class CodeServer {
  /** All that it has printed. */
  log = "";
  /** Its address, once it listens. */
  readonly url: Promise<string>;
  private readonly child: ChildProcess;
  private readonly kill = (): void => {
    try {
      if (this.child.pid !== undefined) {
        process.kill(-this.child.pid, "SIGKILL");
      }
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== "ESRCH") {
        throw error;
      }
    }
  };

  constructor(home: string, options: { askForTrust: boolean }) {
    const { args, env } = codeServerCommand(home);
    args.push("--auth=none", "--bind-addr=127.0.0.1:0", "--disable-proxy");
    args.push("--disable-telemetry", "--disable-update-check");
    if (!options.askForTrust) {
      args.push("--disable-workspace-trust");
    }
    // In a process group of its own, so that one signal ends it with its extension host and language server.
    this.child = spawn(process.execPath, args, { env, detached: true, stdio: ["ignore", "pipe", "pipe"] });
    process.once("exit", this.kill);
    this.url = new Promise((resolve, reject) => {
      const record = (text: Buffer): void => {
        this.log += text.toString();
        const address = /listening on (http:\/\/127\.0\.0\.1:\d+)\//.exec(this.log)?.[1];
        if (address !== undefined) {
          resolve(address);
        }
      };
      this.child.stdout?.on("data", record);
      this.child.stderr?.on("data", record);
      this.child.once("error", reject);
      this.child.once("close", () => {
        reject(new Error(`code-server ended before it listened:\n${this.log}`));
      });
    });
  }

  async stop(): Promise<void> {
    const running = this.child.exitCode === null && this.child.signalCode === null;
    process.off("exit", this.kill);
    this.kill();
    if (running) {
      await once(this.child, "exit");
    }
  }
}
