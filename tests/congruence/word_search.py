"""Decides ground problems by listing every term that the hypotheses can reach. It knows nothing of completion.

A term is a tuple of its head and its arguments, always in normal form.
"""

from collections import Counter
from itertools import combinations

PREAMBLE = """sort T
const 0 1 a b c d : T
op plus : T, T -> T  assoc comm unit 0
op max : T, T -> T  assoc comm unit 0
op times : T, T -> T  assoc comm
op join : T, T -> T  assoc comm idem unit 1
op seq : T, T -> T  assoc unit 1
op dist : T, T -> T  comm
op pad : T, T -> T  unit 0
op pair : T, T -> T
op f : T -> T
op g : T -> T
op size : T -> T
relation ~ : T  equivalence
proper plus : ~, ~ -> ~
proper seq : ~, ~ -> ~
proper dist : ~, ~ -> ~
proper f : ~ -> ~
proper size : ~ -> =
relation <= : T  preorder over ~
proper plus : <=, <= -> <=
proper seq : <=, <= -> <=
proper dist : <=, <= -> <=
proper f : <= -> <=
proper g : flip <= -> <=
"""
ASSOCIATIVE = {"plus", "max", "times", "join", "seq"}
COMMUTATIVE = {"plus", "max", "times", "join", "dist"}
UNITS = {"plus": ("0",), "max": ("0",), "pad": ("0",), "join": ("1",), "seq": ("1",)}
UNARY = {"f", "g", "size"}
RESPECTFUL = {"plus", "seq", "dist", "f"}
FLIPPED = {"<=": ">=", ">=": "<="}


def operands(op, term):
    if term == UNITS.get(op):
        return ()
    return term[1:] if term[0] == op and op in ASSOCIATIVE else (term,)


def build(op, arguments):
    flat = [operand for argument in arguments for operand in operands(op, argument)]
    if op in COMMUTATIVE:
        flat = sorted(set(flat) if op == "join" else flat)
    if op in UNARY or len(flat) > 1:
        return (op, *flat)
    return flat[0] if flat else UNITS[op]


def text(term):
    return term[0] + (f"({', '.join(map(text, term[1:]))})" if term[1:] else "")


def subterms(term):
    yield term
    for argument in term[1:]:
        yield from subterms(argument)


def rewrites_here(term, old, new, ops):
    if term == old:
        yield new
    op, arguments = term[0], term[1:]
    if op in ops and op in ASSOCIATIVE and old[0] == op:
        part = old[1:]
        if op not in COMMUTATIVE:
            for start in range(len(arguments)):
                end = start + len(part)
                if arguments[start:end] == part:
                    yield build(op, [*arguments[:start], new, *arguments[end:]])
        elif not Counter(part) - Counter(arguments):
            yield build(op, [*(Counter(arguments) - Counter(part)).elements(), new])
    if "join" in ops and set(operands("join", old)) <= set(operands("join", term)):
        held = operands("join", old)
        rest = [operand for operand in operands("join", term) if operand not in held]
        for count in range(len(held) + 1):
            for kept in combinations(held, count):
                yield build("join", [*rest, *kept, new])
    for other in ops:
        if UNITS.get(other) == old:
            yield build(other, [term, new])
            yield build(other, [new, term])


def rewrites(term, relation, rules, ops):
    for old, stated, new in rules:
        if stated in ("=", relation) or (stated == "~" and relation in FLIPPED):
            yield from rewrites_here(term, old, new, ops if stated == "=" else [op for op in ops if op in RESPECTFUL])
    op, arguments = term[0], term[1:]
    below = "~" if op == "size" else relation if op in RESPECTFUL else "="
    if op == "g":
        below = FLIPPED.get(relation, "=")
    for index, argument in enumerate(arguments):
        after = index + 1
        for changed in rewrites(argument, below, rules, ops):
            yield build(op, [*arguments[:index], changed, *arguments[after:]])


def reach(start, relation, hypotheses, ops, most):
    """The terms found, nearest first, and whether they are certainly all."""
    rules = [*hypotheses, *((right, FLIPPED.get(stated, stated), left) for left, stated, right in hypotheses)]
    found, seen = [start], {start}
    for term in found:
        for other in rewrites(term, relation, rules, ops):
            if other not in seen:
                seen.add(other)
                found.append(other)
        if len(found) > most:
            return found, False
    # Beside other operators, `idem` can copy any subterm, and the copies can go different ways.
    return found, "join" not in ops or len(ops) == 1
