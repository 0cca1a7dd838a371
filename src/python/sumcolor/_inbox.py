"""Colorings from outside, for a solve that is running."""
import threading
from typing import Any

from sumcolor._native import call
from sumcolor._problem import Problem


class Inbox:
    """Give it to `solve(inbox=...)`, and call `offer` from any thread or from `progress`.

    The result lists `name` among its engines. What is offered while no solve runs waits for the next.
    """

    def __init__(self, name: str = "inbox") -> None:
        self.name = name
        self._lock = threading.Lock()
        self._problem: Problem | None = None
        self._waiting: list[Any] = []

    def offer(self, coloring: Any) -> None:
        """Takes what `initial` does. Raises ValueError if it breaks a rule; for one that waits, `solve` does."""
        with self._lock:
            if self._problem:
                self._pass_on(self._problem, coloring)
            else:
                self._waiting.append(coloring.copy() if hasattr(coloring, "copy") else coloring)

    def _pass_on(self, problem: Problem, coloring: Any) -> None:
        call("control_offer", problem.job.control, problem.handle, problem.colors(coloring), self.name.encode())

    def _attach(self, problem: Problem | None) -> None:
        with self._lock:
            if problem and self._problem:
                raise ValueError("this inbox serves a solve that is still running")
            while problem and self._waiting:
                self._pass_on(problem, self._waiting.pop(0))
            self._problem = problem
