"""Follows a solve, on the library's threads: passes on its progress, and keeps the output file current."""
import time
from collections.abc import Callable
from functools import partial

from sumcolor._native import call
from sumcolor._problem import Problem
from sumcolor._results import Progress

SAVE_SECONDS = 0.1


class Watcher:
    def __init__(self, problem: Problem, progress: Callable[[Progress], object] | None, output: bytes | None) -> None:
        self.problem, self.progress, self.output = problem, progress, output
        self.saved: tuple[object, ...] | None = None
        self.next_save = 0.0

    def __call__(self, _: object, result: int) -> None:
        summary, coloring = call("result_summary", result).contents, call("result_coloring", result)
        bounds, cost = summary.bounds.contents, call("bridge_cost", result)
        now = Progress(summary.seconds, summary.sum if coloring else None, summary.colors if coloring else None,
                       bounds.sum_lower, bounds.colors_lower, cost if cost >= 0 else None)
        if self.progress:
            self.problem.job.errands.put(partial(self.progress, now))
        score = now.sum, now.colors, now.cost
        if self.output and coloring and self.saved != score and now.seconds >= self.next_save:
            began = time.monotonic()
            try:
                call("coloring_write", self.problem.handle, coloring, self.output)
            except (OSError, ValueError, MemoryError):
                self.problem.job.cancel()  # the last write, after the solve, will say why
            self.saved = score
            self.next_save = now.seconds + max(SAVE_SECONDS, 20 * (time.monotonic() - began))
