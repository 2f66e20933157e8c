import { defineConfig } from "@playwright/test";
import * as fs from "node:fs";
import * as path from "node:path";

function findBrowser(): string {
  const folders = (process.env.PATH ?? "").split(path.delimiter);
  const found = ["chromium", "chromium-browser", "google-chrome"]
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
  if (found === undefined) {
    throw new Error("There is no Chromium on PATH. scripts/test installs it.");
  }
  return found;
}

export default defineConfig({
  globalSetup: "./harness/install.ts",
  outputDir: "../../build/e2e/results",
  reporter: "list",
  forbidOnly: true,
  workers: 1,
  // Tests wait for conditions, never for a time. These limits only end a hang, so they allow for a busy machine.
  timeout: 360_000,
  expect: { timeout: 120_000 },
  use: {
    actionTimeout: 120_000,
    viewport: { width: 1100, height: 640 },
    launchOptions: {
      executablePath: findBrowser(),
      args: [
        "--disable-background-networking",
        "--disable-component-update",
        "--disable-sync",
        "--disable-quic",
        "--no-proxy-server",
        "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
      ],
    },
  },
});
