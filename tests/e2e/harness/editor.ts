// What a user does in a VS Code window. Selectors for the workbench belong here, not in the tests.
import { expect, type Locator, type Page } from "@playwright/test";
import * as fs from "node:fs/promises";
import * as path from "node:path";
import { outputFolder } from "./code-server";

/** For one try at a gesture that is repeated until it works, since VS Code drops those that come too early. */
const attempt = { timeout: 10_000 };
const untilItWorks = { timeout: 180_000 };

export class Editor {
  readonly errors: Locator;
  readonly notifications: Locator;
  /** What has the focus while the user types in the script. */
  readonly input: Locator;
  readonly suggestions: Locator;
  readonly provedCount: Locator;
  private readonly text: Locator;

  constructor(
    readonly page: Page,
    readonly workspace: string,
  ) {
    this.text = page.locator(".editor-instance .view-lines").first();
    this.errors = page.locator(".editor-instance .squiggly-error");
    this.notifications = page.locator(".notifications-toasts .notification-list-item");
    this.input = page.locator(".editor-instance .monaco-editor").getByRole("textbox").first();
    this.suggestions = page.locator(".suggest-widget.visible .monaco-list-row");
    this.provedCount = page.locator(".statusbar-item", { hasText: "proved" });
  }

  async open(file: string): Promise<void> {
    await this.page.getByRole("treeitem", { name: file, exact: true }).dblclick();
    await expect(this.page.getByRole("tab", { name: file, selected: true })).toBeVisible();
    await expect(this.text).toBeVisible();
  }

  /** Runs the command that the palette shows as `title`. */
  async command(title: string): Promise<void> {
    const box = this.page.locator(".quick-input-box input");
    await expect(async () => {
      // A palette that stays open may miss commands that were registered since.
      if (await box.isVisible()) {
        await box.press("Escape", attempt);
      }
      await this.page.keyboard.press("F1");
      await box.fill(`>${title}`, attempt);
      await expect(this.quickPickItem(title)).toBeVisible(attempt);
    }).toPass(untilItWorks);
    await this.quickPickItem(title).click();
  }

  /** Leaves Restricted Mode by its button in the status bar. On a busy machine the palette can lack this command. */
  async trustWorkspace(): Promise<void> {
    const trust = this.page.getByRole("button", { name: "Trust", exact: true });
    await expect(async () => {
      await this.page.locator(".statusbar-item", { hasText: "Restricted Mode" }).click(attempt);
      await expect(trust).toBeVisible(attempt);
    }).toPass(untilItWorks);
    await trust.click();
  }

  /** Chooses from the list that a command has opened. */
  async pick(label: string): Promise<void> {
    await this.page.locator(".quick-input-box input").fill(label);
    await this.quickPickItem(label).click();
  }

  /** Waits for a save dialog to propose `file`, and takes it. */
  async acceptSaveDialog(file: string): Promise<void> {
    await expect.poll(() => this.page.locator(".quick-input-box input").inputValue()).toContain(`/${file}`);
    await this.page.locator(".quick-input-widget").getByRole("button", { name: "OK" }).click();
  }

  /** The lines on screen, top to bottom. */
  lines(): Promise<string[]> {
    return this.text.locator(".view-line").evaluateAll((lines) =>
      lines
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .map((line) => line.textContent.replaceAll("\u00a0", " ")),
    );
  }

  /** Puts the cursor at the `|` of `marked`, which is otherwise a piece of a line on screen. */
  async moveTo(marked: string): Promise<void> {
    const piece = marked.replace("|", "");
    await expect.poll(() => this.lines()).toContainEqual(expect.stringContaining(piece));
    await this.page.keyboard.press("Control+1");
    await expect(this.input).toBeFocused();
    // While a file opens, the margin and the text can disagree, so the move is repeated until it lands on the piece.
    await expect(async () => {
      const { line, text } = await this.lineWith(piece);
      expect(line).toMatch(/^\d+$/);
      const column = String(text.indexOf(piece) + marked.indexOf("|") + 1);
      await this.page.keyboard.press("Control+g");
      await this.page.locator(".quick-input-box input").fill(`:${line}:${column}`, attempt);
      await expect(this.page.locator(".quick-input-list")).toContainText(`line ${line} `, attempt);
      await this.page.keyboard.press("Enter");
      await expect(this.page.locator("#status\\.editor\\.selection")).toContainText(`Ln ${line},`, attempt);
      expect((await this.lineWith(piece)).line).toBe(line);
    }).toPass(untilItWorks);
  }

  /** The first line on screen that holds `piece`, and the number in the margin beside it. Empty if there is none. */
  private lineWith(piece: string): Promise<{ line: string; text: string }> {
    return this.text.evaluate((view, wanted) => {
      const top = (element: Element) => element.getBoundingClientRect().top;
      const textOf = (element: Element) => element.textContent.replaceAll("\u00a0", " ");
      const found = Array.from(view.querySelectorAll(".view-line"))
        .sort((a, b) => top(a) - top(b))
        .find((element) => textOf(element).includes(wanted));
      const numbers = view.closest(".monaco-editor")?.querySelectorAll(".margin-view-overlays .line-numbers") ?? [];
      const number = found && Array.from(numbers).find((element) => Math.abs(top(element) - top(found)) < 4);
      return { line: number?.textContent ?? "", text: found ? textOf(found) : "" };
    }, piece);
  }

  /** Lets each key be drawn before the next. VS Code does not re-indent a line that it has not coloured yet. */
  async type(text: string): Promise<void> {
    for (const key of text) {
      await this.page.keyboard.type(key);
      await this.page.evaluate(() => new Promise((done) => requestAnimationFrame(() => requestIdleCallback(done))));
    }
  }

  /** Shows the hover at `marked`, and waits for it to contain `expected`. */
  async expectHover(marked: string, expected: string | RegExp): Promise<void> {
    await this.moveTo(marked);
    await expect(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+k");
      await this.page.keyboard.press("Control+i");
      await expect(this.page.locator(".monaco-hover:visible")).toContainText(expected, attempt);
    }).toPass(untilItWorks);
  }

  /** Opens the list of quick fixes at `marked`, and returns its entries. Enter applies the first. */
  async quickFixes(marked: string): Promise<Locator> {
    const fixes = this.page.locator(".action-widget .monaco-list-row.action");
    await this.moveTo(marked);
    await expect(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+.");
      await expect(fixes.first()).toBeVisible(attempt);
    }).toPass(untilItWorks);
    return fixes;
  }

  /** In the open list of quick fixes, applies the first whose title contains `title`. */
  async chooseFix(title: string): Promise<void> {
    const focused = this.page.locator(".action-widget .monaco-list-row.action.focused");
    await expect(async () => {
      if (!(await focused.innerText(attempt)).includes(title)) {
        await this.page.keyboard.press("ArrowDown");
        throw new Error(`No quick fix has the title ${title}.`);
      }
    }).toPass({ ...untilItWorks, intervals: [50] });
    await this.page.keyboard.press("Enter");
  }

  /** Opens the completion list at the cursor, and waits for its first entry to contain `first`. */
  async suggest(first: string): Promise<void> {
    await expect(async () => {
      await this.page.keyboard.press("Escape");
      await this.page.keyboard.press("Control+Space");
      await expect(this.suggestions.first()).toContainText(first, attempt);
    }).toPass(untilItWorks);
  }

  /** Renames the name at `marked`. */
  async rename(marked: string, name: string): Promise<void> {
    const box = this.page.locator(".rename-box input");
    await this.moveTo(marked);
    await this.page.keyboard.press("F2");
    await expect(box).toBeFocused();
    await box.fill(name);
    await this.page.keyboard.press("Enter");
  }

  /** The names of the gutter's pictures, top to bottom. */
  gutterMarks(): Promise<string[]> {
    return this.page.locator(".editor-instance .glyph-margin-widgets > *").evaluateAll((marks) =>
      marks
        .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
        .flatMap((mark) => /(\w+)\.svg/.exec(decodeURIComponent(getComputedStyle(mark).backgroundImage))?.[1] ?? []),
    );
  }

  /** The colour of the first token on screen that contains `text`. */
  colourOf(text: string): Promise<string> {
    const token = this.text.locator(".view-line > span > span", { hasText: text }).first();
    return token.evaluate((element) => getComputedStyle(element).color);
  }

  /** Saves the file with the keyboard, and returns what is then on disk. */
  async save(file: string): Promise<string> {
    await this.page.keyboard.press("Control+s");
    await expect(this.page.getByRole("tab", { name: file })).not.toHaveClass(/\bdirty\b/);
    return fs.readFile(path.join(this.workspace, file), "utf8");
  }

  /** Leaves a picture in build/e2e/screenshots: the window, or a part of size `crop` from the editor's top left. */
  async screenshot(name: string, crop?: { width: number; height: number }): Promise<void> {
    const box = await this.page.locator(".part.editor").boundingBox();
    await this.page.screenshot({
      path: path.join(outputFolder, "screenshots", `${name}.png`),
      animations: "disabled",
      ...(crop && box && { clip: { ...box, ...crop } }),
    });
  }

  private quickPickItem(label: string): Locator {
    return this.page.locator(".quick-input-list .label-name").getByText(label, { exact: true }).first();
  }
}
