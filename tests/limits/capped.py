"""The cap that these tests run the program under, and scripts that strain it."""

import resource

MEMORY_BYTES = 2 << 30
CPU_SECONDS = 10

DECLARATIONS = """\
sort T
const a b c : T
op f : T -> T
op h : T -> T
op g : T, T -> T
op + : T, T -> T  infixl 50  assoc comm
op * : T, T -> T  infixl 60  assoc
op - : T -> T  prefix 70
op ! : T -> T  postfix 80
"""
LAST = "theorem last: a + b = b + a\nproof\n  reflexivity\nqed\n"

# What goes before and after a term to nest it once.
NESTINGS = {"calls": ("f(", ")"), "brackets": ("(", ")"), "prefix": ("- ", ""), "postfix": ("", " !")}
DOUBLINGS = {"free": "g(x, x)", "associative": "x * x", "associative and commutative": "x + x"}

SUM_OF_60 = " + ".join(f"k{number}" for number in range(60))
CONSTANTS = f"const {SUM_OF_60.replace(' +', '')} : T\n"
THREE_FACTS = f"""{CONSTANTS}\
axiom p: forall x y, x + y = g(x, y)
axiom q: forall x y, x + y = x * y
axiom r: forall x y, x + y = f(x) + h(y)
"""
THREE_HINTS = f"{THREE_FACTS}theorem t: {SUM_OF_60} = b by p, q, r"


def cap(process=0):
    resource.prlimit(process, resource.RLIMIT_AS, (MEMORY_BYTES, MEMORY_BYTES))
    resource.prlimit(process, resource.RLIMIT_CPU, (CPU_SECONDS, CPU_SECONDS))
    resource.prlimit(process, resource.RLIMIT_CORE, (0, 0))


def script(items):
    return f"{DECLARATIONS}{items}\n{LAST}"


def nested(depth, nesting="calls", inmost="a"):
    before, after = NESTINGS[nesting]
    return before * depth + inmost + after * depth


def doubling_rule(double):
    return f"axiom double: forall x, f(x) = {double}\n"


def doubling_steps(double, ending=""):
    steps = "  rewrite double\n" * 80
    return doubling_rule(f"f({double})") + f"theorem t: f(a) = b\nproof\n{steps}{ending}qed"
