"""The scripts that the editor benchmark opens. A seed fixes each."""

from random import Random

CONSTANTS = [f"k{number}" for number in range(60)]
FUNCTIONS = [f"f{number}" for number in range(20)]

RING = f"""\
sort R
const 0 1 : R
const {" ".join(CONSTANTS)} : R
op + : R, R -> R  infixl 50  assoc comm unit 0
op * : R, R -> R  infixl 60  assoc unit 1
op - : R -> R  prefix 70
{"".join(f"op {name} : R -> R{chr(10)}" for name in FUNCTIONS)}\
axiom opposite: forall x, x + -x = 0
axiom distribute: forall x y z, x * (y + z) = x * y + x * z
"""

# Three hints with 2^60 instances each, none of which helps.
ENDLESS_THEOREM = f"""\
op pair : R, R -> R
axiom split: forall x y, x + y = pair(x, y)
theorem endless: {" + ".join(CONSTANTS)} = {" + ".join(CONSTANTS[1:])} by split, split, split
"""


def long_script(chance: Random, theorems: int) -> str:
    """Theorems of five lines and two steps. Every second one uses the one before it."""
    lines = []
    for number in range(theorems):
        if number % 2 == 0:
            factor, term, extra = (f"{name}({chance.choice(CONSTANTS)})" for name in chance.sample(FUNCTIONS, 3))
            left, right = f"{factor} * (a + {term})", f"{factor} * {term} + {factor} * a"
            claim, step = f"b + {left} + -b = {right}", "distribute in left"
        else:
            claim, step = f"b + {extra} + {left} + -b = {right} + {extra}", f"t{number - 1} with a := a, b := b"
        closing = "rewrite opposite" if number % 2 == 0 else "reflexivity"
        steps = f"  rewrite {step}\n  {closing}\n" if number % 2 else f"  {closing}\n  rewrite {step}\n"
        lines.append(f"theorem t{number}: forall a b, {claim}\nproof\n{steps}qed\n")
    return RING + "".join(lines)


def crowded_script(chance: Random, facts: int, operands: int) -> str:
    """Many facts over few symbols, so that many apply, and last an open theorem about a long sum."""
    shapes = [
        "forall x, {f}({g}(x)) = {h}(x)",
        "forall x y, {f}(x) + {g}(y) = {h}(x * y)",
        "forall x, {f}(x) + {g}(x) = {h}(x) + {k}",
        "forall x y, {f}(x * y) = {g}(x) * {h}(y)",
        "forall x, {f}(x) * {k} = {g}(x + {k})",
    ]

    def filled(shape: str) -> str:
        f, g, h = chance.sample(FUNCTIONS, 3)
        return shape.format(f=f, g=g, h=h, k=chance.choice(CONSTANTS), c=chance.choice(CONSTANTS))

    axioms = "".join(f"axiom a{number}: {filled(chance.choice(shapes))}\n" for number in range(facts - 3))
    terms = [filled(chance.choice(["{k}", "{f}({k})", "{f}({g}({k}))", "{f}({k}) * {c}"])) for _ in range(operands - 2)]
    left = " + ".join(["wanted(k0)", *terms, "k1"])
    right = " + ".join(["k0", *chance.sample(terms, len(terms)), "k1"])
    closing = "op wanted : R -> R\naxiom closing: forall x, wanted(x) = x\n"
    return f"{RING}{closing}{axioms}theorem goal: {left} = {right}\n"
