import { expect, test } from "./harness";

const script = `import group

theorem commute: forall x y : Group, x * y = y * x => x⁻¹ * y = y * x⁻¹

theorem wrong: forall x y : Group, x * y = y * x
`;

test("Find a proof writes a calc, or says that it found none", async ({ launch }) => {
  const editor = await launch({ files: { "group.eq": script }, settings: { "modulo.budget": 3_000_000 } });
  const findProof = async (marked: string): Promise<void> => {
    const fixes = await editor.quickFixes(marked);
    await expect(fixes.first()).toContainText("Find a proof");
    await editor.page.keyboard.press("Enter");
  };
  await editor.open("group.eq");
  await expect(editor.errors).toHaveCount(2);

  await findProof("theorem c|ommute");
  await expect(editor.errors).toHaveCount(1);
  expect(await editor.save("group.eq")).toMatch(/\nproof\n {2}calc x⁻¹ \* y\n[^]*qed\n/);

  await findProof("theorem w|rong");
  await expect(editor.page.locator(".notifications-toasts")).toContainText("No proof found");
  await editor.screenshot("find-proof");
});
