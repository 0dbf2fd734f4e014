"""For each calculator that takes a size: its arguments, and a seeded table of about n rows."""

import random


def _table(header, n, row):
    draw = random.Random(1)
    return "\n".join([header, *(row(i, lambda: draw.gauss(0, 1)) for i in range(n))]) + "\n"


def linear(heads, n):
    return _table(",".join(heads), n, lambda i, e: ",".join(f"{e():.4f}" for _ in heads))


def _series(n):
    return [], _table("value", n, lambda i, e: f"{100 + e():.3f}")


JOBS = {
    "mean": lambda n: ([], _table("value,weight", n, lambda i, e: f"{100 + e():.3f},{1 + i % 5}")),
    "pairs": lambda n: ([], _table("first,second", n, lambda i, e: f"{100 + e():.3f},{100 + e():.3f}")),
    "directions": lambda n: (
        [],
        _table("set,target,face1", n, lambda i, e: f"{i // 5},T{i % 5},{10 + i % 5 * 60 + e() / 3600:.5f}"),
    ),
    "adjust": lambda n: ([], linear(["a", "b", "c", "l"], n)),
    "fit": lambda n: ([], linear(["x1", "x2", "y"], n)),
    "conditions": lambda n: (
        ["--condition=h0+h1+h2=300", "--condition=h2-h3=0"],
        _table("name,value", n, lambda i, e: f"h{i},{100 + e():.3f}"),
    ),
    "levelling": lambda n: (
        ["--fix=P0=100"],
        _table("from,to,dh", n, lambda i, e: f"P{i % 15},P{(i + 1 + i // 15 % 14) % 15},{e() / 500:.4f}"),
    ),
    "errors": _series,
    "reject": _series,
    "propagate": lambda n: (
        ["--formula=h0*h1"],
        _table("name,value,sigma", n, lambda i, e: f"h{i},{100 + e():.3f},0.1"),
    ),
    "intersect": lambda n: ([], linear(["a", "b", "l"], n // 250)),
    "simulate": lambda n: (["--observations=10", "--unknowns=3", f"--runs={10 * n}"], None),
}
