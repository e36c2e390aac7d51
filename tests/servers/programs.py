"""Finding the programs of PostgreSQL and PgBouncer.

`python -m tests.servers.programs` fetches those that the machine lacks from Debian's or Ubuntu's
archive, and unpacks them in .venv/servers. That needs no root, and starts no service.
"""

import os
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path

UNPACKED = Path(__file__).parents[2] / ".venv" / "servers"
PACKAGES = {"initdb": "postgresql", "pgbouncer": "pgbouncer"}  # by a program that each holds

_ADVICE = (
    "The tests need PostgreSQL 14 or later and PgBouncer. On Debian and Ubuntu `make test` fetches "
    "them. Elsewhere, install both and put `initdb` and `pgbouncer` on PATH."
)
_JIT_LIBRARIES = ("libllvm", "libz3")  # most of the size, and the tests switch JIT off


def find(name, unpacked=UNPACKED):
    """The path of a program, or None."""
    folders = os.environ["PATH"].split(os.pathsep)
    for root in (Path("/"), unpacked):
        folders += [*sorted(root.glob("usr/lib/postgresql/*/bin"), reverse=True), root / "usr/sbin"]
    path = shutil.which(name, path=os.pathsep.join(map(str, folders)))
    return Path(path).resolve() if path else None


def require(name, unpacked=UNPACKED):
    if path := find(name, unpacked):
        return path
    raise FileNotFoundError(f"{name} was not found. {_ADVICE}")


def environment(unpacked=UNPACKED):
    """The variables that put PostgreSQL's programs, and any unpacked libraries, first."""
    first = {
        "PATH": [require("initdb", unpacked).parent],
        "LD_LIBRARY_PATH": [*unpacked.glob("usr/lib/*-linux-*"), *unpacked.glob("lib/*-linux-*")],
    }
    return {
        name: os.pathsep.join(filter(None, [*map(str, folders), os.environ.get(name)]))
        for name, folders in first.items()
    }


def unpack(packages):
    """Unpack the packages and what they need, by an index that is not the system's."""
    with tempfile.TemporaryDirectory() as scratch:
        lists, cache, tree = (Path(scratch, name) for name in ("lists", "cache", "tree"))
        for folder in (lists / "partial", cache / "archives" / "partial"):
            folder.mkdir(parents=True)
        Path(scratch).chmod(0o755)  # under root, apt downloads as a user of its own
        options = f"Dir::State::Lists={lists}", f"Dir::Cache={cache}", "Debug::NoLocking=1"
        apt = ["apt-get", "-qq", *(f"--option={option}" for option in options)]
        subprocess.run([*apt, "update"], check=True)
        download = "install", "--download-only", "--no-install-recommends"
        subprocess.run([*apt, *download, *packages], check=True)
        for archive in cache.glob("archives/*.deb"):
            if not archive.name.startswith(_JIT_LIBRARIES):
                subprocess.run(["dpkg-deb", "--extract", archive, tree], check=True)
        shutil.rmtree(UNPACKED, ignore_errors=True)
        shutil.move(tree, UNPACKED)


def main():
    if all(map(find, PACKAGES)):
        return
    if not shutil.which("apt-get"):
        sys.exit(_ADVICE)
    print(f"Fetching PostgreSQL and PgBouncer for the tests, into {UNPACKED}", flush=True)
    try:
        unpack(PACKAGES.values())  # apt leaves out what is installed
        for name in PACKAGES:
            require(name)
    except (OSError, subprocess.CalledProcessError) as error:
        sys.exit(f"They could not be fetched: {error}")


if __name__ == "__main__":
    main()
