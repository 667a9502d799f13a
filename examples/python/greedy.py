#!/usr/bin/env python3
"""A greedy heuristic as a Tollcheck candidate: whoever needs the least toll now takes the next turn.

    ./tollcheck campaign --candidate "python3 examples/python/greedy.py" --heuristic

It prints only the order. Tollcheck adds the cheapest tolls for it, under either goal.
"""
import json
import sys
from collections import Counter
from fractions import Fraction


def greedy_order(instance):
    opening = {f["name"]: Fraction(f["openingCost"]) for f in instance["facilities"]}
    waiting = list(instance["terminals"])
    load = Counter(terminal["start"] for terminal in waiting)

    def price(terminal, facility):
        others = load[facility] - (facility == terminal["start"])
        return Fraction(terminal["connectionCosts"][facility]) + opening[facility] / (others + 1)

    def toll(terminal):
        at_target = price(terminal, terminal["target"])
        return sum(max(0, at_target - price(terminal, f)) for f in terminal["connectionCosts"])

    order = []
    while waiting:
        terminal = min(waiting, key=toll)
        waiting.remove(terminal)
        load[terminal["start"]] -= 1
        load[terminal["target"]] += 1
        order.append(terminal["name"])
    return order


if __name__ == "__main__":
    json.dump({"status": "feasible", "order": greedy_order(json.load(sys.stdin))}, sys.stdout)
