// The upper part of the panel: the theorem, its hypotheses and its goals.
import type { Goal, Goals } from "../src/protocol";
import { element } from "./dom";
import { Formula } from "./formula";

function goalCard(goal: Goal, formula: Formula): HTMLElement {
  const rows = goal.hypotheses.map(({ name, text }) =>
    element("div", "hypothesis code", element("span", "name", name), element("span", "", text)),
  );
  const turnstile = element("span", "turnstile code", "⊢");
  turnstile.ariaHidden = "true";
  const cases = (goal.cases ?? []).map(({ subject, pattern }) =>
    element("div", "case code", "case ", element("span", "pattern", pattern), ` of ${subject}`),
  );
  return element("div", "goal", ...cases, ...rows, element("div", "conclusion", turnstile, formula.root));
}

/** `main` is the formula of the first goal, if there is one. */
export function goalsView({ theorem, goals, goalCount, message }: Goals, main: Formula | undefined): HTMLElement[] {
  const count = goalCount === 1 ? "1 goal" : `${String(goalCount)} goals`;
  const parts: HTMLElement[] = [
    element("header", "", element("h1", "code", theorem.name), element("span", "count", goalCount > 0 ? count : "")),
  ];
  if (message !== undefined) {
    parts.push(element("p", "message", message));
  } else if (goalCount === 0) {
    parts.push(element("p", "done", "No goals left"));
  }
  parts.push(...goals.map((goal, index) => goalCard(goal, index === 0 && main ? main : new Formula(goal))));
  if (goalCount > goals.length) {
    parts.push(element("p", "notice", `and ${String(goalCount - goals.length)} more`));
  }
  return parts;
}
