// What the extension and the Goal panel's page say to each other.
import type { Goals, Rewrites, Span } from "../protocol";

/** Names a rewrite by what the user saw, so that it is never mistaken for one of a newer list. */
export interface Choice {
  fact: string;
  step: string;
  result: string;
}

export type ToPage =
  | { kind: "notice"; text: string }
  | { kind: "goals"; goals: Goals; selection: Span[] }
  | { kind: "rewrites"; rewrites: Rewrites }
  | { kind: "inserted" }
  | { kind: "focus" };

export type FromPage =
  | { kind: "ready" }
  | { kind: "select"; selection: Span[] }
  | { kind: "filter"; filter: string }
  | { kind: "moreInstances"; fact: string }
  | { kind: "moreFacts" }
  | { kind: "insert"; choice: Choice | "first" }
  | { kind: "leave" };
