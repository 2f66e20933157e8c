// The lower part of the panel: the rewrites that apply, grouped by fact.
import type { FromPage } from "../src/panel/messages";
import type { FactRewrites, Rewrite, Rewrites, Span } from "../src/protocol";
import { button, element } from "./dom";

export class RewriteList {
  readonly root = element("div", "rewrites");
  private readonly redexes = new WeakMap<Element, Span[]>();
  /** What is on screen. An answer that looks the same leaves the elements, and so the focus, as they are. */
  private shown = "";

  constructor(
    private readonly send: (message: FromPage) => void,
    private readonly highlight: (redex: Span[]) => void,
    /** Takes the focus when no row can. */
    private readonly above: HTMLElement,
  ) {
    this.root.role = "region";
    this.root.ariaLabel = "Rewrites";
    const follow = (target: EventTarget | null): void => {
      const row = target instanceof Element ? target.closest(".rewrite") : null;
      highlight(row && this.root.ariaBusy !== "true" ? (this.redexes.get(row) ?? []) : []);
    };
    this.root.addEventListener("mouseover", ({ target }) => {
      follow(target);
    });
    this.root.addEventListener("focusin", ({ target }) => {
      follow(target);
    });
    this.root.addEventListener("mouseleave", () => {
      follow(document.activeElement);
    });
    this.root.addEventListener("focusout", () => {
      follow(null);
    });
    this.root.addEventListener("keydown", (event) => {
      const row = this.focusedRow();
      const moves: Record<string, number> = { ArrowDown: row + 1, ArrowUp: row - 1, Home: 0, End: Infinity };
      const target = moves[event.key];
      if (target !== undefined) {
        event.preventDefault();
        this.focus(target);
      }
    });
  }

  focus(row: number): void {
    const rows = this.rows();
    (rows[Math.min(row, rows.length - 1)] ?? this.above).focus();
  }

  /** The goal has changed. The list stays until its successor comes, which avoids a flicker. */
  expire(): void {
    this.root.ariaBusy = "true";
    this.shown = "";
  }

  show({ facts, more }: Rewrites, whenEmpty: string): void {
    const placeless = (key: string, value: unknown) => (key === "edits" || key === "cursor" ? undefined : value);
    const shown = JSON.stringify([facts, more, whenEmpty], placeless);
    if (shown === this.shown) {
      return;
    }
    const newGoal = this.shown === "";
    const row = document.hasFocus() ? this.focusedRow() : -1;
    this.shown = shown;
    this.root.ariaBusy = "false";
    this.root.replaceChildren(...facts.map((fact) => this.group(fact)));
    this.highlight([]);
    if (more) {
      this.root.append(this.sender("more", { kind: "moreFacts" }, "More facts"));
    } else if (facts.length === 0) {
      this.root.append(element("p", "notice", whenEmpty));
    }
    if (newGoal) {
      this.root.scrollTop = 0;
    }
    if (row >= 0) {
      this.focus(newGoal ? 0 : row);
    }
  }

  private rows(): HTMLButtonElement[] {
    return [...this.root.querySelectorAll("button")];
  }

  private focusedRow(): number {
    return this.rows().findIndex((row) => row === document.activeElement);
  }

  private sender(className: string, message: FromPage, ...children: (Node | string)[]): HTMLButtonElement {
    const press = (): void => {
      this.send(message);
    };
    return button(className, press, ...children);
  }

  private group({ name, statement, rewrites, more }: FactRewrites): HTMLElement {
    const heading = element("h2", "code", element("span", "name", name), element("span", "statement", statement));
    heading.title = statement;
    const group = element("section", "fact", heading, ...rewrites.map((rewrite) => this.row(name, rewrite)));
    if (more) {
      group.append(this.sender("more", { kind: "moreInstances", fact: name }, `More instances of ${name}`));
    }
    return group;
  }

  private row(fact: string, { step, result, backwards, closes, substitution, premises, redex }: Rewrite): HTMLElement {
    const arrow = element("span", "arrow", backwards ? "←" : "→");
    arrow.role = "img";
    arrow.ariaLabel = backwards ? "right to left" : "left to right";
    const details = [
      ...substitution.map(({ variable, value }) => element("span", "binding", `${variable} := ${value}`)),
      ...premises.map((premise) => element("span", "premise", `if ${premise}`)),
    ];
    const row = this.sender(
      "rewrite",
      { kind: "insert", choice: { fact, step, result } },
      arrow,
      element("span", "result code", result),
      element("span", "closes", closes ? "closes the goal" : ""),
      element("span", "details code", ...details),
    );
    row.title = step;
    this.redexes.set(row, redex);
    return row;
  }
}
