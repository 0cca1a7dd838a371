"""One line of progress, for someone who is waiting at a terminal or a notebook."""
import math
import sys

from sumcolor._results import Progress

QUIET_SECONDS, REFRESH_SECONDS = 0.5, 0.25


def in_notebook() -> bool:
    return "ipykernel" in sys.modules


def someone_is_watching() -> bool:
    return in_notebook() or bool(getattr(sys.stderr, "isatty", bool)())


class StatusLine:
    def __init__(self, time_limit: float) -> None:
        self.limit = f" of {time_limit:g}" if math.isfinite(time_limit) else ""
        self.due, self.width = QUIET_SECONDS, 0

    def show(self, now: Progress) -> None:
        if now.seconds < self.due:
            return
        self.due = now.seconds + REFRESH_SECONDS
        best = ("no coloring yet" if now.sum is None else f"cost {now.cost:g}" if now.cost is not None
                else f"sum {now.sum}, {now.colors} colors, bound {now.lower_bound}")
        how = "interrupt the kernel" if in_notebook() else "Ctrl-C"
        line = f"sumcolor: {now.seconds:.0f}{self.limit} s, {best}; {how} to stop and keep it"
        self.width = max(self.width, len(line))
        # A notebook shows standard error as a warning.
        print("\r" + line.ljust(self.width), end="", file=sys.stdout if in_notebook() else sys.stderr, flush=True)

    def clear(self) -> None:
        if self.width:
            print("\r" + " " * self.width, end="\r", file=sys.stdout if in_notebook() else sys.stderr, flush=True)
