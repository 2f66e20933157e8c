// Runs once, before all tests: packages the extension around MODULO_SERVER and installs it as a user would.
import { execFileSync } from "node:child_process";
import * as fs from "node:fs";
import * as path from "node:path";
import { codeServerCommand, extensionsFolder, outputFolder, root, serverProgram } from "./code-server";

export default function install(): void {
  const vsix = path.join(outputFolder, "modulo.vsix");
  execFileSync(path.join(root, "scripts/package-extension"), [serverProgram, vsix], { stdio: "inherit" });

  fs.rmSync(extensionsFolder, { recursive: true, force: true });
  const { args, env } = codeServerCommand(path.join(outputFolder, "installer"));
  execFileSync(process.execPath, [...args, "--install-extension", vsix], { env });
}
