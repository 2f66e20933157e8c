// A printed goal, cut into pieces so that any set of its spans can be marked.
import type { Goal, Span } from "../src/protocol";
import { element } from "./dom";

type Mark = "differs" | "redex" | "selected" | "pointed";

function contains([start, end]: Span, inner: Span): boolean {
  return start <= inner[0] && inner[1] <= end;
}

export class Formula {
  readonly root = element("div", "formula code");
  private readonly pieces = new Map<Element, Span>();

  constructor(private readonly goal: Goal) {
    const brackets = [...goal.text.matchAll(/[()]/g)].flatMap(({ index }) => [index, index + 1]);
    const cuts = new Set([goal.text.length, ...goal.subterms.flat(), ...goal.differences.flat(), ...brackets]);
    let start = 0;
    for (const end of [...cuts].filter((cut) => cut > 0).sort((a, b) => a - b)) {
      const piece = element("span", "", goal.text.slice(start, end));
      this.pieces.set(piece, [start, end]);
      this.root.append(piece);
      start = end;
    }
    this.mark("differs", goal.differences);
  }

  /** Gives `mark` to these spans alone. */
  mark(mark: Mark, spans: Span[]): void {
    for (const [piece, place] of this.pieces) {
      piece.classList.toggle(mark, spans.some((span) => contains(span, place)));
    }
    if (mark === "redex") {
      this.root.querySelector(".redex")?.scrollIntoView({ block: "nearest" });
    }
  }

  /** The innermost subterm that `target` is a piece of. */
  subtermAt(target: EventTarget | null): Span | undefined {
    const place = target instanceof Element ? this.pieces.get(target) : undefined;
    return place && this.goal.subterms.findLast((subterm) => contains(subterm, place));
  }
}
