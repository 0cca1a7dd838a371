"""Runs the C library on a thread of its own, so that Ctrl-C, warnings and callbacks reach the caller's thread."""
import ctypes
import queue
import threading
import warnings
from collections.abc import Callable
from functools import partial

from sumcolor import _native
from sumcolor._messages import in_keywords
from sumcolor._native import Handle, call

WAKE_SECONDS = 0.01  # a signal may land on another thread


class Job:
    """The time limit counts from its creation."""

    def __init__(self) -> None:
        self.control = Handle("control", create=True)
        self.interrupted = False
        self.errands: queue.SimpleQueue[Callable[[], object] | None] = queue.SimpleQueue()
        notes: list[str] = []
        self._notes = notes
        self._log = _native.LOG(lambda _, level, message: notes.append(in_keywords(message))
                                if level == _native.WARNING else None)
        call("control_on_log", self.control, self._log, None)
        self._progress: object = None
        lent: dict[bytes, ctypes.Array[ctypes.c_char]] = {}
        self._lent = lent
        self._lend = _native.LEND(lambda name: ctypes.addressof(lent[name]) if name in lent else None)
        call("bridge_lend", self.control, self._lend)

    def lend(self, name: str, table: str) -> str:
        """Has the library read these cells in place of a file, and call it by that name in messages."""
        text = table.encode(errors="surrogateescape")
        self._lent[name.encode()] = ctypes.create_string_buffer(text)
        return name

    def watch(self, watcher: Callable[[object, int], None] | None) -> None:
        self._progress = watcher and _native.PROGRESS(watcher)
        call("control_on_progress", self.control, self._progress, None)

    def note(self, warning: str) -> None:
        self._notes.append(warning)

    def warn(self) -> None:
        """To be called by a public function."""
        while self._notes:
            warnings.warn(self._notes.pop(0), stacklevel=3)

    def cancel(self) -> None:
        call("control_cancel", self.control)

    def run(self, name: str, *arguments: object) -> None:
        """Ctrl-C, or StopIteration from an errand, only cancels the call. Any other exception is raised after it."""
        failures: list[BaseException] = []
        done = threading.Event()
        thread = threading.Thread(target=partial(self._work, failures, done, name, *arguments), name="sumcolor")
        try:
            thread.start()
            self._wait(failures, done)
        except BaseException:  # Ctrl-C before the wait, or a second one: the thread must not run on
            self.cancel()
            raise
        thread.join()
        if failures and self.interrupted and isinstance(failures[0], TimeoutError):
            raise KeyboardInterrupt
        if failures:
            raise failures[0]

    def _wait(self, failures: list[BaseException], done: threading.Event) -> None:
        while True:
            try:
                self._run_errands(failures, done)
                return
            except BaseException as error:
                self.cancel()
                self.interrupted |= isinstance(error, KeyboardInterrupt)
                if not isinstance(error, (KeyboardInterrupt, StopIteration)):
                    failures.append(error)

    def _run_errands(self, failures: list[BaseException], done: threading.Event) -> None:
        """Ctrl-C can be raised on any line of this loop, so the caller guards all of it."""
        while not done.is_set() or not self.errands.empty():
            try:
                errand = self.errands.get(timeout=WAKE_SECONDS)
            except queue.Empty:
                continue
            if errand and not failures and not self.interrupted:
                errand()

    def _work(self, failures: list[BaseException], done: threading.Event, name: str, *arguments: object) -> None:
        try:
            call(name, *arguments)
        except Exception as error:
            failures.append(error)
        done.set()
        self.errands.put(None)
