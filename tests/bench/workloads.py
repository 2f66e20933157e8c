"""Twelve problems of matching and rewriting. Each takes a size; the seed leaves the difficulty about the same."""

from __future__ import annotations

import re
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from itertools import combinations
from random import Random

AC = "assoc comm"


@dataclass(frozen=True)
class Workload:
    """In the prefix notation that both programs read. Variables are capital letters; symbols need no declaring."""

    laws: dict[str, str]
    subject: str
    rules: tuple[str, ...] = ()  # to simplify the subject with,
    pattern: str = ""  # or else to match against it


def apply(head: str, arguments: Iterable[str]) -> str:
    return f"{head}({', '.join(arguments)})"


def nest(heads: Iterable[str], core: str) -> str:
    opened = [f"{head}(" for head in heads]
    return "".join(opened) + core + ")" * len(opened)


def constants(chance: Random, count: int) -> list[str]:
    return [f"k{number}" for number in chance.sample(range(100 + 10 * count), count)]


def equations(text: str) -> tuple[str, ...]:
    return tuple(re.split(r"\s*[;\n]\s*", text.strip()))


def enumerate_sums(chance: Random, operands: int) -> Workload:
    return Workload({"add": AC}, apply("add", constants(chance, operands)), pattern="add(X, Y, Z)")


def enumerate_words(chance: Random, length: int) -> Workload:
    word = chance.choices(constants(chance, 20), k=length)
    return Workload({"cat": "assoc"}, apply("cat", word), pattern="cat(X, Y, Z)")


def no_clique(chance: Random, vertices: int) -> Workload:
    """Edges join only vertices of different colours. With four colours, no five are all joined."""
    colour = {vertex: number % 4 for number, vertex in enumerate(constants(chance, vertices))}
    graph = [apply("edge", ends) for ends in combinations(colour, 2) if colour[ends[0]] != colour[ends[1]]]
    chance.shuffle(graph)
    clique = [apply("edge", ends) for ends in combinations("ABCDE", 2)]
    return Workload({"add": AC, "edge": "comm"}, apply("add", graph), pattern=apply("add", [*clique, "R"]))


def join(chance: Random, vertices: int) -> Workload:
    """The triangles of a sparse directed graph."""
    names = constants(chance, vertices)
    graph = [apply("arc", chance.sample(names, 2)) for _ in range(2 * vertices)]
    return Workload({"add": AC}, apply("add", graph), pattern="add(arc(X, Y), arc(Y, Z), arc(Z, X), R)")


def boolean_ring(chance: Random, atoms: int) -> Workload:
    """If each atom implies the next and one of them holds, then the last holds."""
    names = constants(chance, atoms)
    premises = [*(apply("implies", names[at:at + 2]) for at in range(atoms - 1)), apply("or", names)]
    rules = equations("""
        xor(X, no) = X; xor(X, X) = no
        and(X, yes) = X; and(X, no) = no; and(X, X) = X
        and(X, xor(Y, Z)) = xor(and(X, Y), and(X, Z))
        or(X, Y) = xor(and(X, Y), X, Y)
        implies(X, Y) = xor(and(X, Y), X, yes)""")
    return Workload({"xor": AC, "and": AC, "or": AC}, apply("implies", [apply("and", premises), names[-1]]), rules)


def polynomial(chance: Random, factors: int) -> Workload:
    names = constants(chance, 12)
    product = apply("mul", (apply("add", chance.sample(names, 4)) for _ in range(factors)))
    return Workload({"add": AC, "mul": AC}, product, ("mul(X, add(Y, Z)) = add(mul(X, Y), mul(X, Z))",))


def binary_product(chance: Random, factors: int) -> Workload:
    """even(n) is 2n and odd(n) is 2n + 1. Each factor has 12 bits."""
    numbers = (nest(chance.choices(["even", "odd"], k=11), "odd(zero)") for _ in range(factors))
    rules = equations("""
        even(zero) = zero; add(zero, X) = X
        add(even(X), even(Y)) = even(add(X, Y))
        add(even(X), odd(Y)) = odd(add(X, Y))
        add(odd(X), odd(Y)) = even(add(X, Y, odd(zero)))
        mul(zero, X) = zero
        mul(even(X), Y) = even(mul(X, Y))
        mul(odd(X), Y) = add(even(mul(X, Y)), Y)""")
    return Workload({"add": AC, "mul": AC}, apply("mul", numbers), rules)


def leaves(chance: Random, depth: int) -> tuple[str, tuple[str, ...]]:
    """A short term, and the rules that turn it into a sum of 2^depth distinct operands."""
    halves = (f"tree(N, turn({side}, X))" for side in constants(chance, 2))
    rules = "tree(zero, X) = leaf(X)", f"tree(succ(N), X) = {apply('add', halves)}"
    return f"tree({nest(['succ'] * depth, 'zero')}, zero)", rules


def drain_set(chance: Random, depth: int) -> Workload:
    tree, growing = leaves(chance, depth)
    rules = equations("move(add(X, Y), Z) = move(Y, add(moved(X), Z)); move(leaf(X), Z) = zero")
    return Workload({"add": AC}, f"move({tree}, zero)", growing + rules)


def cancel_sum(chance: Random, depth: int) -> Workload:
    tree, growing = leaves(chance, depth)
    rules = equations("minus(add(X, Y)) = add(minus(X), minus(Y)); add(X, minus(X)) = zero; add(X, zero) = X")
    return Workload({"add": AC}, f"add({tree}, minus({tree}))", growing + rules)


def free_group(chance: Random, length: int) -> Workload:
    word = apply("cat", chance.choices(constants(chance, 6), k=length))
    rules = equations("""
        undo(cat(X, Y)) = cat(undo(Y), undo(X)); cat(X, undo(X)) = empty
        cat(X, empty) = X; cat(empty, X) = X""")
    return Workload({"cat": "assoc"}, f"cat({word}, undo({word}))", rules)


def sort_list(chance: Random, bits: int) -> Workload:
    """Insertion sort of every string of that many bits."""
    one, other = chance.sample(["low", "high"], 2)
    rules = equations(f"""
        before(zero, zero) = yes
        before(low(X), low(Y)) = before(X, Y); before(high(X), high(Y)) = before(X, Y)
        before(low(X), high(Y)) = yes; before(high(X), low(Y)) = no
        put(X, nil) = cons(X, nil); put(X, cons(Y, L)) = choose(before(X, Y), X, Y, L)
        choose(yes, X, Y, L) = cons(X, cons(Y, L)); choose(no, X, Y, L) = cons(Y, put(X, L))
        sorted(nil) = nil; sorted(cons(X, L)) = put(X, sorted(L))
        strings(zero, X, L) = cons(X, L)
        strings(succ(N), X, L) = strings(N, {one}(X), strings(N, {other}(X), L))""")
    return Workload({}, f"sorted(strings({nest(['succ'] * bits, 'zero')}, zero, nil))", rules)


def many_rules(chance: Random, count: int) -> Workload:
    """A machine with one rule for each state. Its long trace is dropped, so that printing it costs nothing."""
    states = constants(chance, count + 1)
    rules = [f"add({states[at]}, clock(X)) = add({states[at + 1]}, clock(succ(X)), past(X))" for at in range(count)]
    chance.shuffle(rules)
    return Workload({"add": AC}, f"drop(add({states[0]}, clock(zero)))", (*rules, "drop(X) = zero"))


@dataclass(frozen=True)
class Family:
    make: Callable[[Random, int], Workload]
    full_size: int
    small_size: int


FAMILIES = {family.make.__name__: family for family in [
    Family(enumerate_sums, 11, 5),
    Family(enumerate_words, 150, 12),
    Family(no_clique, 20, 8),
    Family(join, 3000, 8),
    Family(boolean_ring, 14, 4),
    Family(polynomial, 9, 3),
    Family(binary_product, 200, 3),
    Family(drain_set, 17, 4),
    Family(cancel_sum, 11, 4),
    Family(free_group, 1200, 20),
    Family(sort_list, 12, 4),
    Family(many_rules, 2000, 20),
]}
