#!/usr/bin/env python3
"""Theorem 2 as a Tollcheck candidate: the best order on two facilities, for the goal `stable`.

    ./tollcheck campaign --family two-facility --candidate "python3 examples/python/two_facility.py"

With --as-printed it sorts in the direction that the paper states, which is wrong.
"""
import json
import sys
from fractions import Fraction


def delta(terminal):
    costs = terminal["connectionCosts"]
    return Fraction(costs[terminal["target"]]) - Fraction(costs[terminal["start"]])


def best_order(instance, decreasing):
    terminals = sorted(instance["terminals"], key=delta, reverse=decreasing)
    stayers = [t for t in terminals if t["start"] == t["target"]]
    directions = [
        [t for t in terminals if t["start"] == facility["name"] != t["target"]]
        for facility in instance["facilities"]
    ]
    fewer, more = sorted(directions, key=len)
    surplus = len(more) - len(fewer)
    alternating = [t for pair in zip(fewer, more[surplus:]) for t in pair]
    return more[:surplus] + alternating + stayers


if __name__ == "__main__":
    order = best_order(json.load(sys.stdin), decreasing="--as-printed" in sys.argv)
    json.dump({"order": [terminal["name"] for terminal in order]}, sys.stdout)
