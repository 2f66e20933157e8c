import { expect, test } from "./harness";
import { firstExample } from "./harness/scripts";

const script = `${firstExample.replace("# Every", "axiom absorb: forall x, -(-x) = x\n# Every")}proof
  rewrite\x20
qed
# symbols:
`;

test("writing a script", async ({ launch }) => {
  const editor = await launch({
    files: { "first.eq": script, "library.eq": "import group\ntheorem twice: forall a, a⁻¹ = a⁻¹\n" },
    settings: {
      "editor.inlayHints.enabled": "off", // They would be read as part of a line.
      "files.defaultLanguage": "modulo",
      "modulo.input.symbols": { mine: "⊛" },
    },
  });
  const { keyboard } = editor.page;
  const expectLine = (line: string) => expect.poll(() => editor.lines()).toContain(line);
  await editor.open("first.eq");
  await expect(editor.provedCount).toHaveText("0 of 1 proved");

  await test.step("backslash input", async () => {
    await editor.moveTo("# symbols:|");
    // At full speed, so that keys arrive while a replacement is on its way.
    await keyboard.type(" \\cap \\alpha\\beta \\mine a \\ b \\\\ \\un");
    await expectLine("# symbols: ∩ αβ ⊛ a \\ b \\ \\un");
    await keyboard.press("Tab");
    await expectLine("# symbols: ∩ αβ ⊛ a \\ b \\ ∪");
    await keyboard.press("Control+z");
    await expectLine("# symbols: ∩ αβ ⊛ a \\ b \\ \\un");
    await editor.expectHover("symbols: |∩", /Type ∩ with .*\\cap/);
  });

  await test.step("completion puts the fact that matches first", async () => {
    await editor.moveTo("  rewrite |");
    await editor.suggest("opp");
    await expect(editor.suggestions.filter({ hasText: "absorb" })).toHaveCount(1);
    await keyboard.press("Tab");
    await expectLine("  rewrite opp");
    await expect(editor.provedCount).toHaveText("1 of 1 proved");
  });

  await test.step("rename changes every use, and refuses a clash", async () => {
    await editor.rename("rewrite o|pp", "opposite");
    await expectLine("axiom opposite: forall x, x + -x = 0");
    await expectLine("  rewrite opposite");
    await editor.rename("rewrite o|pposite", "absorb");
    await expect(editor.notifications).toContainText([/absorb/]);
    await expectLine("  rewrite opposite");
    await editor.command("Notifications: Clear All Notifications");
  });

  await test.step("a definition in the library opens", async () => {
    await editor.open("library.eq");
    await expect(editor.provedCount).toHaveText("1 of 1 proved");
    await editor.moveTo("a|⁻¹ =");
    await keyboard.press("ArrowRight");
    await keyboard.press("F12");
    await expect(editor.page.getByRole("tab", { name: "group.eq", selected: true })).toBeVisible();
    await expect.poll(() => editor.lines()).toContainEqual(expect.stringMatching(/^op ⁻¹/));
  });

  await test.step("a snippet, in a buffer that was never saved", async () => {
    await editor.command("File: New Untitled Text File");
    await expect(editor.page.getByRole("tab", { name: "Untitled-1" })).toBeVisible();
    await editor.moveTo("|");
    await keyboard.insertText("op-fun");
    await editor.suggest("op-function");
    await keyboard.press("Tab");
    await expectLine("op f : S -> S");
    await editor.expectHover("f : |S", "unknown-name");
  });

  await test.step("the walkthrough opens the tour", async () => {
    await editor.command("Welcome: Open Walkthrough...");
    await editor.pick("Get Started with Modulo");
    await editor.screenshot("walkthrough");
    await editor.page.getByRole("button", { name: "Open the Tour" }).last().click();
    await expect(editor.provedCount).toHaveText(/^\s*([1-9]\d+) of \1 proved/);
  });
});
