"""Asks Maude whether the results of `show simplify` can be rewritten further. It reads the ARI text for itself."""

import re
import subprocess

from importing import modulo, report

THEORIES = {"A": "[assoc]", "C": "[comm]", "AC": "[assoc comm]"}
PRECEDENCE = {"+": 1, "-": 1, "*": 2, "/": 2}


def expressions(text):
    stack = [[]]
    for token in re.findall(r";[^\n]*|\|[^|]*\||[()]|[^\s();]+", text):
        if token == "(":
            stack.append([])
        elif token == ")":
            done = stack.pop()
            stack[-1].append(done)
        elif not token.startswith(";"):
            stack[-1].append(token.strip("|"))
    return stack[0]


def spell(name, arguments):
    if name in PRECEDENCE:
        return f"({arguments[0]} {name} {arguments[1]})"
    return f"{name}({', '.join(arguments)})" if arguments else name


class System:
    def __init__(self, ari):
        parts = expressions(ari)
        self.functions = sorted((part[1:] for part in parts if part[0] == "fun"), key=lambda one: one[1] != "0")
        self.functions.append(["other", "0"])
        self.rules = [part[1:] for part in parts if part[0] == "rule"]
        self.script = modulo("import", "-", text=ari).stdout + "const other : U\n"
        # The script declares the constants, then the operators, each in their first order.
        self.names = " ".join(re.findall(r"^(?:const|op) (.*?) :", self.script, re.MULTILINE)).split()
        self.arities = {name: int(function[1]) for name, function in zip(self.names, self.functions)}
        self.numbers = {function[0]: number for number, function in enumerate(self.functions)}

    def random_term(self, random, depth):
        name = random.choice([name for name, arity in self.arities.items() if depth > 0 or arity == 0])
        return spell(name, [self.random_term(random, depth - 1) for _ in range(self.arities[name])])

    def random_redex(self, random):
        values = {}

        def fill(term):
            head, *arguments = term if isinstance(term, list) else [term]
            if head not in self.numbers:
                return values.setdefault(head, self.random_term(random, random.randint(0, 2)))
            return spell(self.names[self.numbers[head]], [fill(argument) for argument in arguments])

        return fill(random.choice(self.rules)[0])

    def simplify(self, terms):
        """The results, and the diagnostics of the queries that have none."""
        checked = report(self.script + "".join(f"show simplify {term} by trs\n" for term in terms))
        return [result["term"] for result in checked["results"]], checked["diagnostics"]

    def pattern(self, term):
        head, *arguments = term if isinstance(term, list) else [term]
        if head not in self.numbers:
            return f"V{head.encode().hex()}:U"
        return spell(f"f{self.numbers[head]}", [self.pattern(argument) for argument in arguments])

    def subject(self, text):
        tokens = ["", *reversed(re.findall(r"[\w']+|\S", text))]

        def call(name, arguments):
            return spell(f"f{self.names.index(name)}", arguments)

        def operand():
            name = tokens.pop() if tokens[-1] != "(" else None
            arguments = []
            if tokens[-1] == "(":
                while tokens.pop() != ")":
                    arguments.append(chain(1))
            return call(name, arguments) if name else arguments[0]

        def chain(least):
            left = operand()
            while PRECEDENCE.get(tokens[-1], 0) >= least:
                name = tokens.pop()
                left = call(name, [left, chain(PRECEDENCE[name] + 1)])
            return left

        return chain(1)

    def reducible(self, terms):
        lines = ["mod SYSTEM is sort U ."]
        for number, (_, arity, *theory) in enumerate(self.functions):
            lines.append(f"op f{number} : {'U ' * int(arity)}-> U {THEORIES[theory[1]] if theory else ''} .")
        lines += [f"rl {self.pattern(left)} => {self.pattern(right)} ." for left, right in self.rules]
        lines += ["endm", *(f"rew [1] {self.subject(term)} ." for term in terms), "quit"]
        command = ["maude", "-no-banner", "-no-advise", "-no-prelude"]
        answer = subprocess.run(command, input="\n".join(lines), capture_output=True, text=True, timeout=60, check=True)
        counts = re.findall(r"^rewrites: (\d+)", answer.stdout, re.MULTILINE)
        if answer.stderr or len(counts) != len(terms):
            raise AssertionError(f"Maude answered {len(counts)} of {len(terms)} queries: {answer.stderr}")
        return [term for term, count in zip(terms, counts) if count != "0"]
