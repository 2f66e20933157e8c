"""A workload as input for each program, and each program's answer in a form that can be compared."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Callable, Iterable
from typing import TypeVar

from lsp_client import Json
from measuring import NoFigure
from workloads import Workload

Value = TypeVar("Value")
# The substitutions of a match, from variables to terms. A simplification has one, for the variable "".
Answer = list[dict[str, str]]


def fold(term: str, combine: Callable[[str, list[Value]], Value]) -> Value:
    """From the leaves up. It is a loop, as answers are thousands of calls deep."""
    heads: list[str] = []
    arguments: list[list[Value]] = [[]]
    for token in re.findall(r"\w+\(?|[^\s,]", term):
        if token[-1] == "(":
            heads.append(token[:-1])
            arguments.append([])
        elif token == ")" and heads:
            value = combine(heads.pop(), arguments.pop())
            arguments[-1].append(value)
        else:
            arguments[-1].append(combine(token, []))
    if heads or len(arguments[0]) != 1:
        raise NoFigure(f"this is not a term: {term[:100]}")
    return arguments[0][0]


def variables(text: str) -> list[str]:
    return sorted(set(re.findall(r"\b[A-Z]\b", text)))


def arities(workload: Workload) -> dict[str, int]:
    found: dict[str, int] = {}

    def note(head: str, arguments: list[None]) -> None:
        if not head.isupper():
            found[head] = 2 if head in workload.laws else len(arguments)

    sides = [side for rule in workload.rules for side in rule.split("=")]
    for term in filter(None, [workload.subject, workload.pattern, *sides]):
        fold(term, note)
    return found


def quantified(text: str) -> str:
    return f"forall {' '.join(variables(text))}, {text}" if variables(text) else text


def modulo_script(workload: Workload, last_item: str) -> str:
    symbols = arities(workload)
    lines = ["sort S", f"const {' '.join(name for name in symbols if not symbols[name])} : S"]
    for name, arity in symbols.items():
        if arity:
            lines.append(f"op {name} : {', '.join(['S'] * arity)} -> S  {workload.laws.get(name, '')}")
    lines += [f"axiom rule{number}: {quantified(rule)}" for number, rule in enumerate(workload.rules)]
    return "\n".join([*lines, last_item, ""])


def rule_names(workload: Workload) -> str:
    return ", ".join(f"rule{number}" for number in range(len(workload.rules)))


def modulo_query(workload: Workload) -> str:
    if workload.pattern:
        query = f"match {quantified(workload.pattern)} against {workload.subject} units limit {10**7}"
    else:
        query = f"simplify {workload.subject} by {rule_names(workload)}"
    return modulo_script(workload, f"show {query}")


def modulo_proof(workload: Workload, result: str) -> str:
    proof = f"proof\n  simplify {rule_names(workload)}\nqed"
    return modulo_script(workload, f"theorem same: {workload.subject} = {result}\n{proof}")


def maude_query(workload: Workload) -> str:
    symbols = arities(workload)
    module = ["sort S", f"ops {' '.join(name for name in symbols if not symbols[name])} : -> S"]
    for name, arity in symbols.items():
        if arity:
            laws = f" [{workload.laws[name]}]" if name in workload.laws else ""
            module.append(f"op {name} : {' '.join(['S'] * arity)} -> S{laws}")
    module.append(f"vars {' '.join(variables(' '.join([workload.pattern, *workload.rules])))} : S")
    module += [f"eq {rule}" for rule in workload.rules]
    query = f"match {workload.pattern} <=? {workload.subject}" if workload.pattern else f"reduce {workload.subject}"
    settings = "".join(f"set {setting} off .\n" for setting in ["include BOOL", "show command", "show advisories"])
    declarations = "".join(f"  {line} .\n" for line in module)
    return f"{settings}fmod BENCH is\n{declarations}endfm\n{query} .\nquit\n"


def modulo_answer(report: Json) -> Answer:
    [result] = report["results"]
    if "term" in result:
        return [{"": result["term"]}]
    if not result["complete"]:
        raise NoFigure("modulo cut its list of solutions short")
    return [solution["substitution"] for solution in result["solutions"]]


def maude_answer(output: str) -> Answer:
    if reduced := re.search(r"^result S: (.*)", output, re.MULTILINE):
        return [{"": reduced[1]}]
    matchers = re.split(r"^Matcher \d+$", output, flags=re.MULTILINE)[1:]
    if not matchers and "No match." not in output:
        raise NoFigure(f"maude gave no answer: {output[:300]}")
    return [dict(re.findall(r"^(\w+) --> (.*)", matcher, re.MULTILINE)) for matcher in matchers]


def maude_engine_seconds(output: str) -> float:
    """What Maude reports for a reduction, or for a match up to its first solution."""
    reported = re.search(r"(\d+)ms cpu", output)
    if not reported:
        raise NoFigure("maude reported no time")
    return int(reported[1]) / 1000


class Classes:
    """Numbers terms, so that two have one number exactly when they are equal modulo the laws."""

    def __init__(self, laws: dict[str, str]) -> None:
        self._laws = laws
        self._numbers: dict[tuple[str, tuple[int, ...]], int] = {}
        self._nodes: list[tuple[str, tuple[int, ...]]] = []
        self._by_text: dict[str, int] = {}

    def _operands(self, head: str, number: int) -> Iterable[int]:
        inner_head, operands = self._nodes[number]
        return operands if inner_head == head else (number,)

    def _number(self, head: str, arguments: list[int]) -> int:
        laws = self._laws.get(head, "")
        if "assoc" in laws:
            arguments = [operand for argument in arguments for operand in self._operands(head, argument)]
        node = head, tuple(sorted(arguments) if "comm" in laws else arguments)
        if node not in self._numbers:
            self._numbers[node] = len(self._nodes)
            self._nodes.append(node)
        return self._numbers[node]

    def of(self, term: str) -> int:
        if term not in self._by_text:
            self._by_text[term] = fold(term, self._number)
        return self._by_text[term]


def agree(laws: dict[str, str], one: Answer, other: Answer) -> bool:
    """The same solutions in any order, each as often."""
    classes = Classes(laws)

    def tally(answer: Answer) -> Counter[frozenset[tuple[str, int]]]:
        return Counter(frozenset((name, classes.of(term)) for name, term in solution.items()) for solution in answer)

    return tally(one) == tally(other)
