#!/usr/bin/python3
"""Measures the figures in docs/benchmarks.md, and exits with 1 if one misses what is required of it."""
import argparse
import sys
from pathlib import Path

import checkout  # noqa: F401
import core_figures
import engine_figures
import family_figures
import portfolio_figures
import proof_figures
import python_figures
import reading_figures
import rule_cost_figures
import rule_figures
import schedule_figures
import sparse_figures
import speed_figures
import state_figures
import timetable_figures
import tuning_figures
from figure import Measurement, Setting
from sumcolor.campaign import jobs
from sumcolor.campaign.errors import exit_cleanly

MEASUREMENTS: dict[str, Measurement] = {function.__name__.replace("_", "-"): function for function in (
    engine_figures.exscol, engine_figures.hesa, engine_figures.dbg_ga, engine_figures.pmm_ea,
    speed_figures.tabucol, speed_figures.colors, speed_figures.alpha, speed_figures.threads, speed_figures.locks,
    speed_figures.memory_and_stops, portfolio_figures.easy, portfolio_figures.queens,
    portfolio_figures.hard_10, portfolio_figures.hard_60,
    portfolio_figures.published_sums, portfolio_figures.ten_minutes, portfolio_figures.presets,
    schedule_figures.best_engine,
    schedule_figures.interrupted, schedule_figures.bounds_paired, schedule_figures.hard_paired,
    schedule_figures.left_out, proof_figures.proofs, proof_figures.proof_cost,
    sparse_figures.scale, sparse_figures.sparse_copies, sparse_figures.real_graphs,
    family_figures.random_graphs, family_figures.known_optima,
    family_figures.networks, family_figures.division, family_figures.fewest_colors,
    reading_figures.reading, reading_figures.format_growth, rule_figures.weights, rule_figures.seats,
    rule_figures.first_timetables, rule_figures.tight_rules, rule_figures.weighted_bounds, rule_figures.repair,
    rule_cost_figures.light_rules, rule_cost_figures.random_weights, rule_cost_figures.toronto_paired,
    rule_cost_figures.stop_latency, python_figures.python, reading_figures.listing,
    timetable_figures.spread_60, timetable_figures.spread_10, timetable_figures.nottingham,
    timetable_figures.light_terms, timetable_figures.timetable_growth, state_figures.resumed,
    state_figures.shared, state_figures.offer_latency, state_figures.kills, state_figures.state_cost,
    tuning_figures.tuning, core_figures.many_threads, core_figures.half_the_time, core_figures.loops)}


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("graphs", type=Path, help="the folder of standard graphs")
    parser.add_argument("measurements", nargs="+", choices=MEASUREMENTS, metavar="NAME", help=", ".join(MEASUREMENTS))
    parser.add_argument("--seed", type=int, default=1)
    parser.add_argument("--time-scale", type=float, default=1, help="multiplies the time limit of every stored run")
    parser.add_argument("--head", type=Path, help="the HEAD program, for tabucol and colors")
    parser.add_argument("--release", type=Path, help="a build of the last release, to compare with")
    parser.add_argument("--results", type=Path, default=jobs.RESULTS,
                        help="stored runs are reused; empty this folder after changing the solver")
    parser.add_argument("--solver", type=Path, default=jobs.SOLVER)
    arguments = parser.parse_args()
    setting = Setting(arguments.graphs, arguments.results, arguments.solver, arguments.head, arguments.seed,
                      arguments.time_scale, arguments.release)
    missed = False
    for name in arguments.measurements:
        for figure in MEASUREMENTS[name](setting):
            print(figure, flush=True)
            missed |= not figure.holds
    sys.exit(missed)


if __name__ == "__main__":
    exit_cleanly(main)
