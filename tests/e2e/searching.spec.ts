import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as path from "node:path";
import { expect, test } from "./harness";

const script = `import group

theorem commute: forall x y : Group, x * y = y * x => x⁻¹ * y = y * x⁻¹

theorem wrong: forall x y : Group, x * y = y * x
`;

test("Find a proof writes a calc, or says that it found none; Coq takes the export", async ({ launch }) => {
  const editor = await launch({ files: { "1 group.eq": script }, settings: { "modulo.budget": 3_000_000 } });
  const findProof = async (marked: string): Promise<void> => {
    const fixes = await editor.quickFixes(marked);
    await expect(fixes.first()).toContainText("Find a proof");
    await editor.page.keyboard.press("Enter");
  };
  await editor.open("1 group.eq");
  await expect(editor.errors).toHaveCount(2);

  await findProof("theorem c|ommute");
  await expect(editor.errors).toHaveCount(1);
  expect(await editor.save("1 group.eq")).toMatch(/\nproof\n {2}calc x⁻¹ \* y\n[^]*qed\n/);

  await findProof("theorem w|rong");
  await expect(editor.page.locator(".notifications-toasts")).toContainText("No proof found");
  await editor.screenshot("find-proof");

  await editor.command("Modulo: Export to Coq");
  await editor.acceptSaveDialog("M1_group.v");
  await expect(editor.notifications.filter({ hasText: "Exported to M1_group.v. Left out: wrong." })).toBeVisible();
  await editor.screenshot("export");
  execFileSync("coqc", ["M1_group.v"], { cwd: editor.workspace });
  expect(readFileSync(path.join(editor.workspace, "M1_group.v"), "utf8")).toContain("Theorem commute ");
});
