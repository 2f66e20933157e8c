import { expect, test } from "./harness";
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
  await editor.screenshot("quick-fix");
  await editor.page.keyboard.press("Enter");

  await expect.poll(() => editor.lines()).toContain("qed");
  await expect(editor.errors).toHaveCount(0);
  expect(await editor.save("first.eq")).toMatch(/= b\nproof\n {2}rewrite opp.*\nqed\n$/);
  await editor.expectHover("theorem c|ancel", /\bproved\b/);
  await editor.screenshot("proved");
});

test("a buffer that was never saved is checked", async ({ launch }) => {
  const editor = await launch({ files: { "empty.eq": "" }, settings: { "files.defaultLanguage": "modulo" } });
  await editor.command("File: New Untitled Text File");
  await expect(editor.page.getByRole("tab", { name: "Untitled-1" })).toBeVisible();
  await editor.moveTo("|");
  await editor.page.keyboard.insertText("const a : Missing");
  await expect(editor.errors).toHaveCount(1);
  await editor.expectHover("M|issing", "unknown-name");
});
