import { execFileSync } from "node:child_process";
import { expect, test } from "./harness";
import { serverProgram } from "./harness/code-server";
import { Panel } from "./harness/panel";

const totals = `import list

define total : List(Nat) -> Nat
  total([]) = 0
  total(x :: xs) = x + total(xs)

show simplify total([1, 2] ++ [30])

theorem total_append: forall xs ys,
  total(xs ++ ys) = total(xs) + total(ys)
`;

test.use({ viewport: { width: 1400, height: 720 } });

test("a list law is proved by induction with quick fixes alone", async ({ launch }) => {
  const editor = await launch({
    files: { "totals.eq": totals },
    settings: { "editor.inlayHints.enabled": "off", "modulo.goals.autoOpen": undefined },
  });
  const panel = new Panel(editor.page);
  await editor.open("totals.eq");
  await editor.command("View: Close Primary Side Bar");
  await expect(editor.errors).toHaveCount(1);

  await editor.expectHover("simplify t|otal(", /Value[^]*33/);
  await editor.screenshot("induction-value");

  const fixes = await editor.quickFixes("theorem t|otal_append");
  await expect(fixes.first()).toContainText("Prove by induction on xs");
  await editor.screenshot("induction-start");
  await editor.chooseFix("Start an induction on xs");
  await expect(editor.errors).toHaveCount(2);

  await editor.quickFixes("case |[]");
  await editor.chooseFix("Rewrite with total");
  await expect(editor.errors).toHaveCount(1);

  await editor.moveTo("case |x :: xs");
  await expect(panel.cases).toHaveText(["case x :: xs of xs"]);
  await expect(panel.hypotheses).toHaveText([/^ihforall/]);
  await expect(panel.facts.filter({ hasText: "++" })).toBeVisible();
  await editor.screenshot("induction-case");

  for (const [title, written] of [
    ["Rewrite with ++", /rewrite \+\+/],
    ["Rewrite with total: x +", /\+\+\n *rewrite total/],
    ["Rewrite with ih", /rewrite ih/],
    ["Rewrite with total", /ih\n *rewrite total/],
  ] as const) {
    await editor.quickFixes("case |x :: xs");
    if (title === "Rewrite with ih") {
      await editor.screenshot("induction-ih");
    }
    await editor.chooseFix(title);
    await expect.poll(async () => (await editor.lines()).join("\n")).toMatch(written);
  }

  await expect(editor.errors).toHaveCount(0);
  expect(await editor.save("totals.eq")).toContain("proof\n  induction xs\n  case []\n    rewrite total\n  case x :: xs\n");
  const verdict = execFileSync(serverProgram, ["check", "totals.eq"], { cwd: editor.workspace, encoding: "utf8" });
  expect(verdict).toContain("1 of 1 theorem proved");
  await expect.poll(() => editor.gutterMarks()).toEqual(["proved"]);
  await editor.screenshot("induction-proved");
});

test("equations and cases are indented as they are typed", async ({ launch }) => {
  const editor = await launch({
    files: { "typed.eq": "import nat\n" },
    settings: {
      "editor.experimental.asyncTokenization": false,
      "editor.quickSuggestions": { other: "off" },
      "editor.suggestOnTriggerCharacters": false,
    },
  });
  await editor.open("typed.eq");
  await editor.expectHover("import n|at", "import nat");
  await editor.moveTo("import nat|");
  await editor.type("\ndefine twice : Nat -> Nat\ntwice(0) = 0\ntwice(n + 1) = twice(n) + 2\n");
  await editor.page.keyboard.press("Backspace");
  await editor.type("theorem t: forall n, twice(n) = n + n\nproof\nqed");
  await editor.moveTo("proof|");
  await editor.type("\ninduction n\ncase 0\nsimplify\ncase k + 1\nsimplify twice, ih\nend");

  expect(await editor.save("typed.eq")).toBe(`import nat
define twice : Nat -> Nat
  twice(0) = 0
  twice(n + 1) = twice(n) + 2
theorem t: forall n, twice(n) = n + n
proof
  induction n
  case 0
    simplify
  case k + 1
    simplify twice, ih
  end
qed
`);
  await expect.poll(() => editor.gutterMarks()).toEqual(["proved"]);
});
