"""The graphs in a folder, by name."""
from pathlib import Path

from sumcolor.campaign.errors import BenchmarkError

# Notes, and what sumcolor itself writes.
NOT_GRAPHS = (".md", ".sol", ".cert", ".html")


def graph_name(path: Path) -> str:
    name = path.name
    for suffix in (".gz", ".xz", ".bz2", ".b", ".col"):
        name = name.removesuffix(suffix)
    return name


def find_graphs(folder: Path, names: list[str] | None = None) -> dict[str, Path]:
    """The named graphs in a folder, or all files that may be one."""
    if not folder.is_dir():
        raise BenchmarkError(f"{folder} is not a folder")
    found: dict[str, Path] = {}
    for path in sorted(folder.iterdir()):
        if (path.is_file() and not path.name.startswith(".") and path.suffix not in NOT_GRAPHS
                and found.setdefault(graph_name(path), path) != path):
            raise BenchmarkError(f"{path} and {found[graph_name(path)]} would have the same name in the results")
    missing = [name for name in names or [] if name not in found]
    if missing or not found:
        raise BenchmarkError(f"{folder} lacks {', '.join(missing) or 'graphs'}")
    return found if names is None else {name: found[name] for name in names}
