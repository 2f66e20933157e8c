// The goal that the next step acts on. Its subterms can be selected with the mouse or the keyboard.
import type { Goal, Span } from "../src/protocol";
import { button, element } from "./dom";
import { Formula } from "./formula";

export class MainGoal {
  readonly formula: Formula;
  /** The selected subterms, each as a button that deselects it. */
  readonly chips = element("div", "chips");
  /** Tells a screen reader which subterm the arrow keys have reached. */
  readonly announcement = element("div", "unseen");
  private selection: Span[] = [];
  private pointed: Span | undefined;

  constructor(
    private readonly goal: Goal,
    private readonly onSelect: (selection: Span[]) => void,
  ) {
    this.formula = new Formula(goal);
    this.announcement.ariaLive = "polite";
    const { root } = this.formula;
    root.tabIndex = 0;
    root.role = "application";
    root.ariaLabel = `Goal: ${goal.text}. Left and Right move through its subterms, and Space selects one.`;
    root.addEventListener("mouseover", ({ target }) => {
      this.point(this.formula.subtermAt(target));
    });
    for (const leaving of ["mouseleave", "blur"]) {
      root.addEventListener(leaving, () => {
        this.point(undefined);
      });
    }
    root.addEventListener("click", ({ target }) => {
      // Dragging over the text to copy it is not a click on a subterm.
      if (getSelection()?.isCollapsed !== false) {
        this.toggle(this.formula.subtermAt(target));
      }
    });
    root.addEventListener("keydown", (event) => {
      this.press(event);
    });
  }

  showSelection(selection: Span[]): void {
    this.selection = selection;
    this.formula.mark("selected", selection);
    this.chips.replaceChildren(
      ...selection.map((subterm) => {
        const text = this.goal.text.slice(...subterm);
        const deselect = (): void => {
          this.formula.root.focus();
          this.toggle(subterm);
        };
        const chip = button("chip code", deselect, text);
        chip.ariaLabel = chip.title = `Deselect ${text}`;
        return chip;
      }),
    );
  }

  /** Returns whether anything was selected. */
  clearSelection(): boolean {
    const any = this.selection.length > 0;
    if (any) {
      this.select([]);
    }
    return any;
  }

  private select(selection: Span[]): void {
    this.showSelection(selection);
    this.onSelect(selection);
  }

  private toggle(subterm: Span | undefined): void {
    if (subterm) {
      const [start, end] = subterm;
      const apart = this.selection.filter((other) => other[1] <= start || end <= other[0]);
      const wasSelected = this.selection.some((other) => other[0] === start && other[1] === end);
      this.select(wasSelected ? apart : [...apart, subterm]);
    }
  }

  private point(subterm: Span | undefined): void {
    this.pointed = subterm;
    this.formula.mark("pointed", subterm ? [subterm] : []);
  }

  private press(event: KeyboardEvent): void {
    const { subterms } = this.goal;
    const index = this.pointed ? subterms.indexOf(this.pointed) : -1;
    if (event.key === "ArrowRight" || event.key === "ArrowLeft") {
      this.point(subterms.at(event.key === "ArrowRight" ? (index + 1) % subterms.length : Math.max(index, 0) - 1));
      this.announcement.textContent = this.pointed ? this.goal.text.slice(...this.pointed) : "";
    } else if (event.key === " " || event.key === "Enter") {
      this.toggle(this.pointed);
    } else {
      return;
    }
    event.preventDefault();
  }
}
