"""The failures that the scripts expect, and how they end on one."""
import signal
import sys
from collections.abc import Callable


class BenchmarkError(Exception):
    """A run failed, or its answer did not stand up."""


def exit_cleanly(main: Callable[[], None]) -> None:
    """Runs a script's main function, and reports the expected failures without a traceback."""
    signal.signal(signal.SIGTERM, signal.default_int_handler)  # a cancelled job cleans up as after Ctrl-C
    try:
        main()
    except (BenchmarkError, OSError) as error:
        sys.exit(f"error: {error}")
    except KeyboardInterrupt:
        sys.exit("interrupted; run the same command again to resume")
