"""Measure every figure of docs/performance.md, and print them as its table."""

import argparse
import importlib
import os
import tempfile

PARTS = ("model", "workbook", "pipeline", "everyday", "daily", "reports")


def main() -> None:
    parser = argparse.ArgumentParser("python -m benchmarks.performance", description=__doc__)
    parser.add_argument("--part", choices=PARTS, help="only this part")
    parser.add_argument("--quick", action="store_true", help="smaller sizes, to try it out")
    parser.add_argument(
        "--cpu", action="store_true", help="time commands by CPU, on a busy machine"
    )
    arguments = parser.parse_args()

    for library in ("OPENBLAS", "MKL", "OMP"):  # one thread for us and for every peer
        os.environ[f"{library}_NUM_THREADS"] = "1"
    for name in ("DRM_CONFIG", "DRM_DATABASE_URL", "DRM_ALERT_URLS"):  # keep off real ones
        os.environ.pop(name, None)

    if arguments.cpu:
        os.environ["BENCHMARK_CPU_TIME"] = "1"

    print("| figure | ratio | target | met | measured |\n|---|---|---|---|---|")
    with tempfile.TemporaryDirectory() as bytecode:  # an installed package has it, as peers do
        os.environ.pop("PYTHONDONTWRITEBYTECODE", None)
        os.environ["PYTHONPYCACHEPREFIX"] = bytecode
        for part in [arguments.part] if arguments.part else PARTS:
            module = importlib.import_module(f"benchmarks.performance.{part}")
            for figure in module.measure(arguments.quick):
                print(figure.row(), flush=True)


if __name__ == "__main__":
    main()
