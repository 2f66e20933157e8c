import { expect, test } from "./harness";
import { Panel } from "./harness/panel";

const ring = `sort Z
const 0 1 : Z
op + : Z, Z -> Z  infixl 50  assoc comm unit 0
op * : Z, Z -> Z  infixl 60  assoc unit 1
op - : Z -> Z     prefix 70

axiom opposite: forall x, x + -x = 0
axiom distribute: forall x y z,
  x * (y + z) = x * y + x * z

theorem regroup: forall a b, a + b = b + a

theorem cancel: forall a b c d k,
  (e: c * d = 1) =>
  a + c * d + b + k + -(b + a) = k + 1
proof
qed
`;

// With these operators, the printed goal spells an element and an entity.
const markup = `import "ring.eq"
op < : Z -> Z  prefix 80
op > : Z -> Z  postfix 90
op & : Z -> Z  prefix 80
op ; : Z -> Z  postfix 90
const hr br amp : Z
axiom tag: <hr> = &amp;
theorem tags: (h: <br> = 0) => <hr> = <br>
theorem many: forall a b c d e f, a * (b + c + d + e + f) = 0
theorem wrong: 0 = 1 by tag
`;

test("the Goal panel", async ({ launch }) => {
  const editor = await launch({
    files: { "ring.eq": ring, "markup.eq": markup },
    settings: {
      "editor.lightbulb.enabled": "off",
      "editor.scrollBeyondLastLine": false,
      "modulo.goals.autoOpen": undefined,
      "workbench.colorTheme": "Default Dark Modern",
    },
  });
  const { keyboard } = editor.page;
  const panel = new Panel(editor.page);
  const cancelling = panel.rewrites.filter({ hasText: "k + c * d = k + 1" });
  await editor.open("ring.eq");

  await test.step("opens by itself and follows the cursor", async () => {
    await expect(panel.body).toContainText("Put the cursor in a theorem");
    await keyboard.press("Control+b");
    await expect(editor.provedCount).toHaveText("1 of 2 proved");
    await expect.poll(() => editor.gutterMarks()).toEqual(["proved", "open"]);
    await editor.moveTo("proof|");
    await expect(panel.goal).toHaveText("a + c * d + b + k + -(b + a) = k + 1");
    await expect(panel.hypotheses).toHaveText(["ec * d = 1"]);
    expect(await panel.marked("differs")).toEqual(["a", "c * d", "b", "-(b + a)", "1"]);
  });

  await test.step("highlights a scattered redex, in the theme's colours", async () => {
    const background = () => panel.goal.locator(".redex").first().evaluate((e) => getComputedStyle(e).backgroundColor);
    await expect(cancelling).toContainText("x := a + b");
    await cancelling.hover();
    await expect.poll(() => panel.marked("redex")).toEqual(["a", "b", "-(b + a)"]);
    const dark = await background();
    await editor.screenshot("goal-panel-dark");
    await editor.command("Preferences: Toggle between Light/Dark Themes");
    await expect(panel.body).toHaveClass(/vscode-light/);
    await cancelling.hover();
    await expect.poll(background).not.toBe(dark);
    await editor.screenshot("goal-panel", { width: 1052, height: 410 }); // docs/editor.md shows a copy of this one.
  });

  await test.step("narrows by subterm and by text", async () => {
    await panel.goal.getByText("-", { exact: true }).click();
    await expect.poll(() => panel.marked("selected")).toEqual(["-(b + a)"]);
    await expect(panel.facts).toHaveText(["opposite"]);
    await editor.screenshot("goal-panel-narrowed");
    await panel.frame.getByRole("button", { name: "Deselect" }).click();
    await expect(panel.facts.getByText("e", { exact: true })).toBeVisible();
    await panel.filter.fill("oppo");
    await expect(panel.facts).toHaveText(["opposite"]);
  });

  await test.step("a click inserts the step", async () => {
    await cancelling.click();
    await expect.poll(() => editor.lines()).toContainEqual(expect.stringMatching(/^ {2}rewrite opposite/));
    await expect(panel.goal).toHaveText("k + c * d = k + 1");
    await expect(panel.filter).toHaveValue("");
  });

  await test.step("the keyboard closes the proof", async () => {
    await editor.moveTo("rewrite opposite|");
    await expect(panel.goal).toHaveText("k + c * d = k + 1");
    await keyboard.press("Control+Shift+Enter");
    await expect(panel.filter).toBeFocused();
    await keyboard.press("Shift+Tab");
    for (const subterm of ["k + c * d", "k", "c * d"]) {
      await keyboard.press("ArrowRight");
      expect(await panel.marked("pointed")).toEqual([subterm]);
    }
    await keyboard.press("Space");
    await expect.poll(() => panel.marked("selected")).toEqual(["c * d"]);
    await expect(panel.rewrites).toHaveCount(1);
    await keyboard.press("Tab");
    await keyboard.press("ArrowDown");
    await expect(panel.rewrites.first()).toBeFocused();
    await expect(panel.rewrites.first()).toContainText("closes the goal");
    expect(await panel.marked("redex")).toEqual(["c * d"]);
    await keyboard.press("Enter");
    await expect(editor.provedCount).toHaveText("2 of 2 proved");
    await expect.poll(() => editor.gutterMarks()).toEqual(["proved", "proved"]);
    await expect(editor.errors).toHaveCount(0);
    await editor.screenshot("goal-panel-proved");
    await keyboard.press("Escape");
    await expect(editor.input).toBeFocused();
    expect(await editor.save("ring.eq")).toMatch(/proof\n {2}rewrite opposite.*\n {2}rewrite e.*\nqed\n$/);
  });

  await test.step("text that looks like HTML stays text", async () => {
    await keyboard.press("Control+b");
    await editor.open("markup.eq");
    await editor.moveTo("theorem t|ags");
    await expect(panel.goal).toHaveText("<hr> = <br>");
    await expect(panel.hypotheses).toHaveText(["h<br> = 0"]);
    await expect(panel.rewrites.filter({ hasText: "&amp; = <br>" })).toHaveCount(1);
    await expect(panel.frame.locator("hr, br")).toHaveCount(0);
    await expect(panel.frame.locator('meta[http-equiv="Content-Security-Policy"]')).toHaveAttribute(
      "content",
      /^default-src 'none';(?!.*unsafe).* script-src 'nonce-\w+'$/,
    );
    await expect.poll(() => editor.gutterMarks()).toEqual(["open", "open", "failed"]);
  });

  await test.step("further instances load on demand", async () => {
    await editor.moveTo("theorem m|any");
    await panel.filter.fill("distribute");
    await expect(panel.facts).toHaveText(["distribute"]);
    await expect(panel.rewrites).toHaveCount(3);
    await panel.frame.getByRole("button", { name: "More instances of distribute" }).click();
    await expect(panel.rewrites).toHaveCount(13);
    await editor.screenshot("goal-panel-more");
  });
});
