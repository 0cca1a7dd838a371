"""Minimum sum coloring: adjacent nodes get different colors 1, 2, 3, ... with the smallest total.

    >>> sumcolor.solve([("a", "b"), ("b", "c")], time_limit=5).coloring
    {'a': 1, 'b': 2, 'c': 1}
"""
from sumcolor._calls import bounds, read, solve, verify
from sumcolor._graphs import Graph
from sumcolor._inbox import Inbox
from sumcolor._results import Bounds, Progress, Result, Verdict

__all__ = ["Bounds", "Graph", "Inbox", "Progress", "Result", "Verdict", "bounds", "read", "solve", "verify"]
