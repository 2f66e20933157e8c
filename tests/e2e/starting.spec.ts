import * as fs from "node:fs";
import * as path from "node:path";
import { expect, test } from "./harness";
import { serverProgram } from "./harness/code-server";
import { firstExample } from "./harness/scripts";

test("a server that cannot start is explained, and the grammar works without it", async ({ launch }) => {
  const editor = await launch({
    files: { "first.eq": firstExample },
    machineSettings: { "modulo.server.path": "tools/modulo" },
  });
  await editor.open("first.eq");

  await expect(editor.notifications).toContainText([/cannot start: .*tools\/modulo was not found.*server\.path/]);
  await expect(editor.notifications.getByRole("button", { name: "Open Settings" })).toBeVisible();
  const colours = () => Promise.all(["axiom", "cancel", "element", "50", "="].map((text) => editor.colourOf(text)));
  await expect.poll(async () => new Set(await colours()).size).toBe(5);
  await editor.screenshot("cannot-start");

  const program = path.join(editor.workspace, "tools/modulo");
  fs.mkdirSync(path.dirname(program));
  fs.writeFileSync(program, "#!/bin/sh\necho 'libc is too old' >&2\nexit 1\n", { mode: 0o755 });
  await editor.notifications.getByRole("button", { name: "Try Again" }).click();
  await expect(editor.notifications).toContainText([/failed with "libc is too old"/]);

  fs.copyFileSync(serverProgram, program);
  await editor.command("Modulo: Restart Server");
  await expect(editor.errors).toHaveCount(1);
});

test("an untrusted workspace cannot choose the server", async ({ launch }) => {
  const editor = await launch({
    untrusted: true,
    files: {
      "first.eq": firstExample,
      ".vscode/settings.json": JSON.stringify({ "modulo.server.path": "./planted" }),
      planted: '#!/bin/sh\ntouch "$0.ran"\nexit 1\n',
    },
  });
  const trace = path.join(editor.workspace, "planted.ran");
  await editor.open("first.eq");
  await expect(editor.errors).toHaveCount(1);
  expect(fs.existsSync(trace)).toBe(false);

  // The same setting does take effect once the user trusts the folder.
  await editor.trustWorkspace();
  await expect.poll(() => fs.existsSync(trace)).toBe(true);
});
