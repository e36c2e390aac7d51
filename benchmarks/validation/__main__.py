"""`python -m benchmarks.validation`: run the simulations, and write their tables."""

import argparse
import sys
from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from benchmarks.validation import (
    changes,
    control,
    document,
    paper,
    planning,
    proof,
    quiet,
    real,
    requalification,
    sampling,
    verdicts,
    weak,
    window,
    worst,
)
from benchmarks.validation.study import Study

_DOCS = Path(__file__).parents[2] / "docs"
PAGES = [*sorted((_DOCS / "validation").glob("*.md")), _DOCS / "validation.md"]
_FEWEST_REPETITIONS = 10

PARTS: dict[str, Callable[[Study], dict[str, str]]] = {
    "paper": paper.tables,
    "verdicts": verdicts.tables,
    "further": verdicts.further_tables,
    "worst": worst.tables,
    "window": window.tables,
    "window-limit": window.limit_tables,
    "windows": lambda s: window.further_tables(s) | window.plan_tables(s),
    "mills": sampling.mill_tables,
    "lots": sampling.lot_tables,
    "growing": sampling.growing_tables,
    "slides": sampling.slide_tables,
    "changes": changes.tables,
    "planning": planning.tables,
    "proof": proof.tables,
    "control": control.tables,
    "quiet": quiet.tables,
    "weak": weak.tables,
    "requalification": requalification.tables,
    "auto": lambda s: verdicts.auto_tables(s) | changes.auto_tables(s) | paper.auto_tables(s),
}


def main(argv: Sequence[str] | None = None) -> None:
    parser = _parser()
    options = parser.parse_args(argv)
    if options.repetitions < _FEWEST_REPETITIONS or options.jobs < 1:
        parser.error(f"Give at least {_FEWEST_REPETITIONS} repetitions and one job.")
    default = [] if options.real else list(PARTS)
    parts = {name: PARTS[name] for name in options.parts or default}
    if options.real:
        path, value, group = options.real
        try:
            parts["real"] = partial(real.tables, groups=real.read_groups(Path(path), value, group))
        except (OSError, ValueError) as error:
            parser.error(str(error))
    study = Study(
        options.repetitions, options.seed, options.jobs, options.keep, options.rows, progress=True
    )
    # The pages say how their figures were made, so no others go into them unasked.
    usual = (study.repetitions, study.seed) == (Study.repetitions, Study.seed)
    for name, part in parts.items():
        print(name, file=sys.stderr)
        tables = {title: rows for title, rows in part(study).items() if document.has_rows(rows)}
        if options.into or (usual and name != "real"):
            document.fill(options.into or PAGES, tables, merge=bool(study.rows))
        for title, content in tables.items():
            print(f"## {title}\n\n{content}\n", flush=True)


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m benchmarks.validation",
        description="Print the validation tables. With the default repetitions and seed, the "
        "simulated ones are also written into docs/validation/, part by part.",
    )
    add = parser.add_argument
    add("--parts", nargs="+", choices=PARTS, help="default: all, or none beside --real")
    add("--rows", default="", metavar="PATTERN", help="only rows whose name matches this regex")
    add("--repetitions", type=int, default=Study.repetitions, help="default: %(default)s")
    add("--seed", type=int, default=Study.seed, help="default: %(default)s")
    add("--jobs", type=int, default=1, help="processes; the figures do not depend on it")
    add(
        "--keep",
        type=Path,
        metavar="FOLDER",
        help="keep finished simulations, and resume from them",
    )
    add("--real", nargs=3, metavar=("CSV", "VALUE", "GROUP"), help="a file and two of its columns")
    add("--into", type=Path, nargs="+", metavar="PAGE", help="write all tables into these pages")
    return parser


if __name__ == "__main__":
    main()
