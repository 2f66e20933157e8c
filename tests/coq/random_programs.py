"""Scripts of random data types and of definitions that descend in a random lexicographic order."""
import re
from random import Random

FUNCTION = "(Nat -> 'a)"


class RandomProgram:
    """A pattern is a tuple of its sort, its text and all its strict parts."""

    def __init__(self, seed):
        self.chance = Random(seed)
        self.constructors = {}
        self.variables = 0

    def data(self, name):
        sort = f"{name}('a)"
        plain = ["Nat", "'a", FUNCTION, *self.constructors]
        fields = [self.chance.choices(plain, k=self.chance.randint(0, 2))]
        for _ in range(self.chance.randint(1, 2)):
            fields.append(self.chance.sample([sort, sort, self.chance.choice(plain)], self.chance.randint(2, 3)))
        self.constructors[sort] = [(f"{name.lower()}{number}", sorts) for number, sorts in enumerate(fields)]
        return f"data {sort} = " + " | ".join(applied(*case) for case in self.constructors[sort])

    def variable(self, sort):
        self.variables += 1
        return sort, f"x{self.variables}", []

    def shifted(self, name, count):
        """`name + count`, in one of the forms that are equal to it by the laws."""
        part = self.chance.randint(0, count)
        return self.chance.choice([f"{name} + {count}", f"{count} + {name}", f"{part} + {name} + {count - part}"])

    def pattern(self, sort, depth):
        if sort == "Nat" and depth:
            _, name, _ = base = self.variable(sort)
            count = self.chance.choice([1, 1, 2, 3])
            smaller = [(sort, self.shifted(name, less), []) for less in range(1, count)]
            return sort, f"{name} + {count}", [base, *smaller]
        if sort not in self.constructors or not depth:
            return self.variable(sort)
        name, sorts = self.chance.choice(self.constructors[sort][1:])
        fields = [self.pattern(field, self.chance.choice([0, 0, depth - 1])) for field in sorts]
        parts = [part for field in fields for part in (field, *field[2])]
        return sort, applied(name, [text for _, text, _ in fields]), parts

    def call(self, name, patterns, order, depth):
        """A recursive call. Past the argument that descends, a number may be anything."""
        level = self.chance.choice([level for level, argument in enumerate(order) if patterns[argument][2]])
        arguments = [text for _, text, _ in patterns]
        sort, _, parts = patterns[order[level]]
        arguments[order[level]] = self.chance.choice([text for own, text, _ in parts if own == sort])
        for argument in order[level + 1:]:
            if patterns[argument][0] == "Nat":
                arguments[argument] = self.call(name, patterns, order, depth - 1) if depth else str(10**22)
        return applied(name, arguments)

    def definition(self, name):
        """It has one recursive equation, which the default overlaps, and is unfolded by a theorem."""
        sorts = self.chance.choices(["Nat", *self.constructors], k=self.chance.randint(1, 3))
        order = self.chance.sample(range(len(sorts)), len(sorts))
        split = self.chance.randrange(len(sorts))
        depths = [2 if index == split else self.chance.randint(0, 1) for index in range(len(sorts))]
        patterns = [self.pattern(sort, depth) for sort, depth in zip(sorts, depths)]
        left = applied(name, [text for _, text, _ in patterns])
        right = " + ".join(self.call(name, patterns, order, 1) for _ in range(3))
        names = re.findall(r"\bx\d+", left)
        return (
            f"define {name} : {', '.join(sorts)} -> Nat\n"
            f"  {left} = {right} + 20\n"
            f"  {applied(name, ['_'] * len(sorts))} = 7\n"
            f"theorem {name}_unfolds: forall {' '.join(names)}, {left} = 9 + {right} + 11 by {name}"
        )

    def script(self, definitions):
        lines = ["import nat", self.data("A"), self.data("B")]
        return "\n".join(lines + [self.definition(f"f{number}") for number in range(definitions)]) + "\n"


def applied(name, arguments):
    return f"{name}({', '.join(arguments)})" if arguments else name
