"""Keep the `reports` folder in order: which page belongs to which run, and which pages to delete.

A run's page is called `run-N.html`. The name alone proves nothing, because run numbers are used
again after a database is restored from a backup. A page belongs to the run whose digest it holds.
"""

import re
from contextlib import suppress
from pathlib import Path

from drm.domain import paths
from drm.domain.runs import Run
from drm.monitor.report_names import short_hash
from drm.settings import Settings

# Comments at the end of a page that `drm report --output` wrote under a name like a run's own.
_REQUESTED = b"<!-- Asked for by name: reports_kept leaves this page. -->\n"
_PARTIAL = b"<!-- This page shows only a part of the run. -->\n"


def page_path(settings: Settings, run_id: int) -> Path:
    return settings.reports / f"run-{run_id}.html"


def pages_by_run(folder: Path) -> dict[int, Path]:
    """Return the files in the folder that are named like a run's page, by run number."""
    files = folder.iterdir() if paths.is_dir(folder) else ()
    return {run_id: path for path in files if (run_id := _run_number(path))}


def closing_comments(path: Path, *, is_partial: bool) -> bytes:
    """Return HTML comments to append to a page whose file name the user chose.

    They are needed only if the name looks like `run-N.html`, and otherwise the result is empty. One
    comment keeps later runs from deleting the page. With `is_partial`, a second comment keeps them
    from mistaking the page for a run's full report.
    """
    return _PARTIAL * is_partial + _REQUESTED if _run_number(path) else b""


def is_page_of(path: Path, run: Run | None) -> bool:
    """Return whether the file is the complete page of this run."""
    if run is None or not paths.is_file(path):
        return False
    content = path.read_bytes()
    is_html = content[:100].lstrip().lower().startswith(b"<!doctype html>")
    return (
        is_html and run.digest.encode() in content and not content.endswith(_PARTIAL + _REQUESTED)
    )


def was_written_by_a_run(path: Path) -> bool:
    """Return whether a run left this page, as opposed to a person who chose the same name."""
    if not paths.is_file(path):
        return False
    content = path.read_bytes()
    has_title = f", run {_run_number(path)}</title>".encode() in content
    return has_title and not content.endswith(_REQUESTED)


def set_aside(path: Path) -> None:
    """Free the name `path` by renaming the file that has it, if there is one.

    The file is not deleted, because it may be the only copy of a report.
    """
    if paths.is_file(path):
        path.replace(path.with_stem(f"{path.stem}-replaced-{short_hash(path.read_bytes())}"))


def set_aside_if_foreign(path: Path, run: Run | None) -> bool:
    """Rename the page at `path` if a different run with the same number wrote it.

    That happens after a database is restored from a backup. Returns whether the page was renamed.
    """
    with suppress(OSError):  # the next run tries again
        if was_written_by_a_run(path) and not is_page_of(path, run):
            set_aside(path)
            return True
    return False


def delete_pages_before(folder: Path, oldest_kept: int) -> None:
    """Delete the pages that were written by runs with a number under `oldest_kept`."""
    for run_id, path in pages_by_run(folder).items():
        with suppress(OSError):  # the next run tries again
            if run_id < oldest_kept and was_written_by_a_run(path):
                path.unlink()


def free_space(settings: Settings) -> None:
    """Delete all but the newest `reports_kept` pages, without using the database.

    A run calls this first, because on a full disk it could not store its results.
    """
    if not settings.reports_kept:
        return
    with suppress(OSError):  # a folder that cannot be read is reported when the page is written
        pages = pages_by_run(settings.reports)
        if len(pages) > settings.reports_kept:
            run_ids = sorted(run_id for run_id in pages if was_written_by_a_run(pages[run_id]))
            kept = run_ids[-settings.reports_kept :]
            delete_pages_before(settings.reports, min(kept, default=0))


def _run_number(path: Path) -> int | None:
    match = re.fullmatch(r"run-([1-9][0-9]*)\.html", path.name)
    return int(match[1]) if match else None
