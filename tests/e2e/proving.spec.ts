import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import * as path from "node:path";
import { expect, test } from "./harness";
import { serverProgram } from "./harness/code-server";
import { firstExample } from "./harness/scripts";

test("the paper's first example is proved with a quick fix", async ({ launch }) => {
  const editor = await launch({ files: { "first.eq": firstExample } });
  await editor.open("first.eq");

  await expect(editor.errors).toHaveCount(1);
  await editor.expectHover("theorem c|ancel", "open-goal");
  await editor.screenshot("diagnostic");

  // The text has `c + a`, so `a + c` can only come from the normal form.
  await editor.expectHover("-(c |+ a)", /normal form[^]*a \+ c/i);
  await editor.screenshot("hover");

  const fixes = await editor.quickFixes("theorem c|ancel");
  await expect(fixes.first()).toContainText("opp");
  await editor.screenshot("quick-fix", { width: 600, height: 310 }); // The README shows a copy of this one.
  await editor.page.keyboard.press("Enter");

  await expect.poll(() => editor.lines()).toContain("qed");
  await expect(editor.errors).toHaveCount(0);
  expect(await editor.save("first.eq")).toMatch(/= b\nproof\n {2}rewrite opp.*\nqed\n$/);
  await editor.expectHover("r|ewrite opp", "b = b");
  const verdict = execFileSync(serverProgram, ["check", "first.eq"], { cwd: editor.workspace, encoding: "utf8" });
  expect(verdict).toContain("1 of 1 theorem proved");
  await editor.screenshot("proved");
});

test("the budget is read at the start, and applies again when it changes", async ({ launch }) => {
  const settings = ".vscode/settings.json";
  const editor = await launch({
    files: { "first.eq": `${firstExample}  by opp\n`, [settings]: JSON.stringify({ "modulo.budget": 1 }) },
  });
  await editor.open("first.eq");
  await expect(editor.errors).toHaveCount(1);
  await editor.command("Problems: Focus on Problems View");
  await expect(editor.page.locator(".markers-panel")).toContainText("limit");

  // VS Code may not be watching the file yet.
  await expect(async () => {
    writeFileSync(path.join(editor.workspace, settings), "{}");
    await expect(editor.errors).toHaveCount(0, { timeout: 10_000 });
  }).toPass({ timeout: 120_000 });
});
