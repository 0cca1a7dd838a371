#!/usr/bin/python3
"""Compares two builds, or two settings of one, in pairs of runs on the suite. A change is NEW over OLD, in percent."""
import argparse
import shlex
import statistics
from pathlib import Path

import checkout  # noqa: F401
import problems
from suite import HALVES, Contestant, Suite, mean_and_error
from sumcolor.campaign import jobs, tables
from sumcolor.campaign.errors import exit_cleanly


def contestant(command: str) -> Contestant:
    program, *options = shlex.split(command)
    return Contestant(Path(program).resolve(), tuple(options))


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("data", type=Path, help="the folder that has graphs/, more-graphs/ and timetables/")
    parser.add_argument("new", type=contestant, help="a program, with any flags: 'build/sumcolor --engines ramp'")
    parser.add_argument("old", type=contestant)
    parser.add_argument("-t", "--seconds", type=float, nargs="+", default=[1])
    parser.add_argument("--half", choices=HALVES, default="tuning")
    parser.add_argument("--rules", choices=["plain", "random-weights", *problems.EXAM_RULES], default="plain",
                        help="the last three are on the Toronto exam sets")
    parser.add_argument("--graphs", nargs="+", metavar="NAME", help="these, in place of a half")
    parser.add_argument("--seeds", type=int, default=3)
    parser.add_argument("--field", choices=["objective", "lower_bound", "colors"], default="objective")
    parser.add_argument("--interrupt", action="store_true", help="stop NEW by a signal, without telling it when")
    parser.add_argument("--results", type=Path, default=jobs.RESULTS, help="where runs are stored, and reused")
    arguments = parser.parse_args()
    suite = Suite(arguments.data, arguments.results, range(1, arguments.seeds + 1), arguments.rules)
    new = Contestant(arguments.new.program, arguments.new.options, arguments.interrupt)
    names = arguments.graphs or (problems.exam_names(suite.data, suite.rules) if suite.rules in problems.EXAM_RULES else
                                 HALVES[arguments.half] if suite.rules == "plain" else problems.RANDOMLY_WEIGHTED)
    columns = [[suite.changes(new, arguments.old, name, seconds, arguments.field) for name in names]
               for seconds in arguments.seconds]
    rows = [[name, *(f"{statistics.mean(column[i]):+.2f}" for column in columns)] for i, name in enumerate(names)]
    rows.append(["Mean ± standard error", *("{:+.2f} ± {:.2f}".format(*mean_and_error(column)) for column in columns)])
    print(tables.markdown(["Graph", *(f"{seconds:g} s" for seconds in arguments.seconds)], rows))


if __name__ == "__main__":
    exit_cleanly(main)
