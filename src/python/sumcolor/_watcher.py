"""Follows a solve, on the library's threads: passes on its progress, and keeps the output file current."""
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

from sumcolor._job import Job
from sumcolor._native import Handle, call
from sumcolor._results import Progress


@dataclass(frozen=True)
class Watcher:
    job: Job
    progress: Callable[[Progress], object] | None
    saver: Handle

    def __call__(self, _: object, result: int) -> None:
        summary, coloring = call("result_summary", result).contents, call("result_coloring", result)
        bounds, cost = summary.bounds.contents, call("bridge_cost", result)
        now = Progress(summary.seconds, summary.sum if coloring else None, summary.colors if coloring else None,
                       bounds.sum_lower, bounds.colors_lower, cost if cost >= 0 else None)
        if self.progress:
            self.job.errands.put(partial(self.progress, now))
        call("saver_update", self.saver, result)
