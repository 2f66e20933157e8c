// The parts of the Goal panel.
import type { FrameLocator, Locator, Page } from "@playwright/test";

export class Panel {
  readonly frame: FrameLocator;
  readonly body: Locator;
  readonly goal: Locator;
  readonly cases: Locator;
  readonly hypotheses: Locator;
  readonly filter: Locator;
  readonly facts: Locator;
  readonly rewrites: Locator;

  constructor(page: Page) {
    this.frame = page.frameLocator("iframe.webview").frameLocator("#active-frame");
    this.body = this.frame.locator("body");
    this.goal = this.frame.locator(".formula").first();
    this.cases = this.frame.locator(".case");
    this.hypotheses = this.frame.locator(".hypothesis");
    this.filter = this.frame.getByRole("textbox", { name: "Filter rewrites" });
    this.facts = this.frame.locator('[aria-busy="false"] .fact .name');
    this.rewrites = this.frame.locator('[aria-busy="false"] .rewrite');
  }

  /** The stretches of the goal that carry `mark`, left to right. */
  marked(mark: "differs" | "redex" | "selected" | "pointed"): Promise<string[]> {
    return this.goal.evaluate(
      (goal, name) =>
        Array.from(goal.children)
          .map((piece) => (piece.classList.contains(name) ? piece.textContent : "\n"))
          .join("")
          .split("\n")
          .filter((stretch) => stretch !== ""),
      mark,
    );
  }
}
