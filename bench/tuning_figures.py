"""What the tuner gains over the defaults."""
import re
import subprocess
import sys
from pathlib import Path

import families
from figure import Figure, Setting

KINDS = ("random-800-400", "geometric-2000-60", "exams-700-9000")
GRAPHS_OF_A_KIND, BUDGET_SECONDS = 6, 1200
TUNER = Path(__file__).resolve().parents[1] / "tools" / "tune"


def tuning(setting: Setting) -> list[Figure]:
    """The time scale shortens the budget, and not the runs."""
    wins = 0
    changes: list[float] = []
    for kind in KINDS:
        folder = setting.results / f"tuning-{kind}"
        (folder / "graphs").mkdir(parents=True, exist_ok=True)
        for seed in range(setting.seed, setting.seed + GRAPHS_OF_A_KIND):
            made = families.generate(kind, seed, setting.results)
            (folder / "graphs" / f"g{seed}{made.suffix}").write_bytes(made.read_bytes())
        told = subprocess.run([sys.executable, TUNER, folder / "graphs", "-t", "1", "-j", "2", "--budget",
                               f"{BUDGET_SECONDS * setting.time_scale:g}", "-o", folder / "tuned.json", "--solver",
                               setting.solver], stdout=subprocess.PIPE, text=True, check=True).stdout
        print(kind, told, sep="\n", flush=True)
        wins += "are better than" in told
        changes += map(float, re.findall(r"([-+][\d.]+)% on average", told))
    return [Figure("kinds on which tuning beats the defaults", wins, 1, higher_is_better=True),
            Figure("the worst change on held-out graphs, percent", max(changes), 0)]
