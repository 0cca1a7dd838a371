"""The `sumcolor` command of a wheel, which hands over to the program."""
import os
import signal
import sys

from sumcolor._places import NATIVE


def main() -> None:
    for number in (signal.SIGPIPE, signal.SIGXFSZ):  # Python ignores these, and the program would inherit that
        signal.signal(number, signal.SIG_DFL)
    os.execv(NATIVE / "sumcolor", ["sumcolor", *sys.argv[1:]])


if __name__ == "__main__":
    main()
