// The `launch` fixture: a fresh VS Code, with the extension installed, on a workspace of the test's own.
import { test as base } from "@playwright/test";
import * as fs from "node:fs/promises";
import * as os from "node:os";
import * as path from "node:path";
import { CodeServer } from "./code-server";
import { Editor } from "./editor";

export { expect } from "@playwright/test";

interface Setup {
  /** The workspace, by relative path. A file that starts with `#!` is made executable. */
  files: Record<string, string>;
  /** The user's settings. `undefined` gives a setting its default back. */
  settings?: Record<string, unknown>;
  /** Settings such as `modulo.server.path`. This is a remote window, which may drop them from the user's settings. */
  machineSettings?: Record<string, unknown>;
  /** Opens the workspace in Restricted Mode. */
  untrusted?: boolean;
}

const quietWorkbench = {
  "editor.minimap.enabled": false,
  "editor.stickyScroll.enabled": false,
  "extensions.ignoreRecommendations": true,
  "files.autoSave": "off",
  "git.enabled": false,
  "modulo.goals.autoOpen": false,
  "security.workspace.trust.startupPrompt": "never",
  // The flag --disable-telemetry does not reach VS Code's built-in extensions.
  "telemetry.telemetryLevel": "off",
  "workbench.startupEditor": "none",
};

async function writeFiles(folder: string, files: Record<string, string>): Promise<void> {
  for (const [name, text] of Object.entries(files)) {
    const file = path.join(folder, name);
    await fs.mkdir(path.dirname(file), { recursive: true });
    await fs.writeFile(file, text, { mode: text.startsWith("#!") ? 0o755 : 0o644 });
  }
}

export const test = base.extend<{ launch: (setup: Setup) => Promise<Editor> }>({
  launch: async ({ page }, use, info) => {
    // Not under build/, because code-server puts a socket here, and a socket's path must be short.
    const scratch = await fs.mkdtemp(path.join(os.tmpdir(), "modulo-e2e-"));
    const home = path.join(scratch, "home");
    const workspace = path.join(scratch, "proofs");
    let server: CodeServer | undefined;

    await use(async ({ files, settings, machineSettings = {}, untrusted = false }) => {
      await writeFiles(workspace, files);
      await writeFiles(home, {
        "User/settings.json": JSON.stringify({ ...quietWorkbench, ...settings }),
        "Machine/settings.json": JSON.stringify(machineSettings),
      });
      server = new CodeServer(home, { askForTrust: untrusted });
      await page.context().route(
        (url) => url.hostname !== "127.0.0.1",
        (route) => route.abort(),
      );
      await page.goto(`${await server.url}/?folder=${encodeURIComponent(workspace)}`);
      return new Editor(page, workspace);
    });

    if (server && info.status !== info.expectedStatus) {
      await page.screenshot({ path: info.outputPath("failure.png") }).catch(() => undefined);
      await fs.writeFile(info.outputPath("code-server.log"), server.log);
      await fs.cp(path.join(home, "logs"), info.outputPath("logs"), { recursive: true }).catch(() => undefined);
    }
    await server?.stop();
    await fs.rm(scratch, { recursive: true, force: true, maxRetries: 5 });
  },
});
