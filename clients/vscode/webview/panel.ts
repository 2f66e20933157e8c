// The Goal panel's page: lays out its parts, and passes messages between them and the extension.
import type { FromPage, ToPage } from "../src/panel/messages";
import type { Goals } from "../src/protocol";
import { element } from "./dom";
import { goalsView } from "./goals-view";
import { MainGoal } from "./main-goal";
import { RewriteList } from "./rewrite-list";

declare function acquireVsCodeApi(): { postMessage(message: FromPage): void };

const extension = acquireVsCodeApi();
const upper = element("div", "goals");
const filter = element("input", "filter");
const controls = element("div", "controls", filter);
const list = new RewriteList(send, (redex) => main?.formula.mark("redex", redex), filter);
const lower = element("div", "lower", controls, list.root);

let main: MainGoal | undefined;
let shownGoals = "";
/** The panel was given the focus while it had no filter box to put it in. */
let focusIsOwed = false;

function send(message: FromPage): void {
  extension.postMessage(message);
}

function showGoals(goals: Goals): void {
  const shown = JSON.stringify([goals.theorem.name, goals.goals, goals.goalCount, goals.message]);
  if (shown === shownGoals) {
    return;
  }
  shownGoals = shown;
  const [first] = goals.goals;
  main =
    first &&
    new MainGoal(first, (selection) => {
      send({ kind: "select", selection });
    });
  upper.replaceChildren(...goalsView(goals, main?.formula));
  controls.querySelector(".selection")?.remove();
  if (main) {
    controls.append(element("div", "selection", main.chips, main.announcement));
  }
  lower.hidden = !main;
  list.expire();
}

function receive(message: ToPage): void {
  switch (message.kind) {
    case "notice":
      main = undefined;
      shownGoals = "";
      upper.replaceChildren(element("p", "notice", message.text));
      lower.hidden = true;
      break;
    case "goals":
      showGoals(message.goals);
      main?.showSelection(message.selection);
      break;
    case "rewrites": {
      const narrowed = filter.value.trim() !== "" || main?.chips.hasChildNodes();
      list.show(message.rewrites, narrowed ? "No rewrite matches. Escape shows all." : "No rewrite applies here.");
      break;
    }
    case "inserted":
      filter.value = "";
      break;
    case "focus":
      focusIsOwed = true;
      break;
  }
  if (focusIsOwed && !lower.hidden) {
    focusIsOwed = false;
    filter.focus();
  }
}

/** Undoes one narrowing at a time, and then goes back to the editor. */
function escape(): void {
  if (filter.value !== "") {
    filter.value = "";
    send({ kind: "filter", filter: "" });
  } else if (!main?.clearSelection()) {
    send({ kind: "leave" });
  }
}

filter.placeholder = filter.ariaLabel = "Filter rewrites";
filter.spellcheck = false;
filter.addEventListener("input", () => {
  send({ kind: "filter", filter: filter.value });
});
filter.addEventListener("keydown", (event) => {
  if (event.key === "ArrowDown") {
    event.preventDefault();
    list.focus(0);
  } else if (event.key === "Enter" && !event.isComposing) {
    send({ kind: "insert", choice: "first" });
  }
});
document.addEventListener("keydown", ({ key }) => {
  if (key === "Escape") {
    escape();
  }
});
window.addEventListener("blur", () => {
  focusIsOwed = false;
});
window.addEventListener("message", ({ data }: MessageEvent<ToPage>) => {
  receive(data);
});

lower.hidden = true;
document.body.append(upper, lower);
send({ kind: "ready" });
