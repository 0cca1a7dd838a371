"""Searches for parameters that suit a folder of graphs, and tests them on graphs and seeds that it held out.

Run the same command again to resume, or with a larger budget to go on. Flags after -- go to `sumcolor solve`.
"""
import argparse
import re
import sys
from pathlib import Path

from sumcolor.campaign import jobs, problems
from sumcolor.campaign.errors import exit_cleanly
from sumcolor.tuning import campaign


def duration(text: str) -> float:
    match = re.fullmatch(r"(\d*\.?\d+)([smh]?)", text)
    if not match or float(match[1]) == 0:
        raise argparse.ArgumentTypeError(f"'{text}' is not a time such as 90, 90s, 30m or 2h")
    return float(match[1]) * {"m": 60, "h": 3600}.get(match[2], 1)


def parse() -> argparse.Namespace:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", type=Path, help="a folder of at least two graphs")
    parser.add_argument("-t", "--time-limit", type=duration, required=True, help="for each run: the one you will use")
    parser.add_argument("--budget", type=duration, required=True, help="for everything, such as 30m or 2h")
    parser.add_argument("-o", "--output", type=Path, default=Path("tuned.json"),
                        help="the parameter file (default tuned.json); the work is kept beside it, in OUTPUT.tuning")
    parser.add_argument("-j", "--threads", type=int, help="for each run")
    parser.add_argument("-p", "--params", help="a file or preset to start from and compare with, for the defaults")
    parser.add_argument("--vary", nargs="+", metavar="PATTERN",
                        help="the keys to search, such as 'engines.hesa.*' (default: those that a first round shows "
                             "to matter)")
    parser.add_argument("--seed", type=int, default=1, help="of the split and the search")
    parser.add_argument("--solver", type=Path, default=jobs.SOLVER)
    own, flags = problems.split_flags(sys.argv[1:])
    return parser.parse_args(own, argparse.Namespace(flags=flags))


def main() -> None:
    exit_cleanly(lambda: campaign.tune(parse()))
