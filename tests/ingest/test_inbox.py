import os
import stat
import sys
from pathlib import Path
from types import SimpleNamespace

import pytest
from pydantic import ValidationError

from drm.ingest import fields_from_name, inbox_files, limits, load_bytes, settled_bytes
from drm.settings import Settings
from tests.ingest.forms import warnings

CONTENT = b"year,mor\n" + b"2024,45.2\n" * 20


def written(path, content=CONTENT, old=False):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(content)
    if old:
        os.utime(path, (1e9, 1e9))
    return path


@pytest.fixture
def waits(monkeypatch):
    asked = []
    monkeypatch.setattr("drm.ingest.inbox.time.sleep", asked.append)
    return asked


def test_what_the_inbox_lists(tmp_path):
    listed = ["a/b.xlsx", "notes.pdf", "z.csv"]
    litter = [".a.csv", ".git/x", "~$b.xlsx", ".~lock.c.ods#", "a/Thumbs.db", "d.csv.crdownload"]
    for name in listed + litter:
        written(tmp_path / name)
    (tmp_path / "a" / "loop").symlink_to(tmp_path)
    assert inbox_files(tmp_path) == [tmp_path / name for name in listed]
    assert inbox_files(tmp_path / "absent") == []


def test_what_windows_hides_is_not_listed(tmp_path, monkeypatch):
    for name in ("a.csv", "hidden.csv", "hidden/b.csv"):
        written(tmp_path / name)

    def as_on_windows(path):
        hidden = stat.FILE_ATTRIBUTE_HIDDEN if path.stem == "hidden" else 0
        return SimpleNamespace(st_file_attributes=stat.FILE_ATTRIBUTE_ARCHIVE | hidden)

    monkeypatch.setattr(Path, "lstat", as_on_windows)
    assert inbox_files(tmp_path) == [tmp_path / "a.csv"]


def test_one_wait_and_only_for_fresh_files(tmp_path, waits):
    old = written(tmp_path / "old", old=True)
    assert [*settled_bytes([old], Settings())] == [(old, CONTENT)]
    assert waits == []
    paths = [old, written(tmp_path / "a"), written(tmp_path / "b")]
    slow = Settings(files={"settle_seconds": 600})
    assert [content for _, content in settled_bytes(paths, slow)] == [CONTENT] * 3
    assert len(waits) == 1


def test_a_file_that_grows_or_goes_is_left(tmp_path, monkeypatch):
    grows, goes = written(tmp_path / "a"), written(tmp_path / "b")
    monkeypatch.setattr(
        "drm.ingest.inbox.time.sleep", lambda _: (written(grows, CONTENT * 2), goes.unlink())
    )
    slow = Settings(files={"settle_seconds": 600})
    assert [*settled_bytes([grows, goes], slow)] == [(grows, None), (goes, None)]


def test_a_copy_that_stalls_in_a_row_is_left_for_a_while(tmp_path, waits):
    path = written(tmp_path / "a", CONTENT[:-4])
    assert [*settled_bytes([path], Settings())] == [(path, None)]
    written(path, CONTENT[:-4], old=True)
    assert [*settled_bytes([path], Settings())] == [(path, CONTENT[:-4])]


@pytest.mark.skipif(sys.platform == "darwin", reason="macOS does not tell who writes a file")
def test_a_file_that_is_open_for_writing_is_left(tmp_path):
    path = written(tmp_path / "a", old=True)
    with path.open("ab"):
        assert [*settled_bytes([path], Settings())] == [(path, None)]
    with path.open("rb"):
        assert [*settled_bytes([path], Settings())] == [(path, CONTENT)]


def test_what_cannot_be_read_is_refused(tmp_path, waits):
    os.truncate(written(tmp_path / "huge"), limits.FILE_BYTES + 1)
    os.mkfifo(tmp_path / "pipe")
    (tmp_path / "link").symlink_to(tmp_path / "absent")
    listed = [str(content) for _, content in settled_bytes(inbox_files(tmp_path), Settings())]
    assert listed == [
        "huge: is over the limit of 256 MB. Split the file.",
        "link: cannot be read: No such file or directory.",
        "pipe: is not a file.",
    ]
    assert "is not a file" in str(load_bytes(tmp_path))


@pytest.mark.parametrize(
    ("pattern", "name", "fields"),
    [
        ("{mill}_{year}.csv", "new/Cedar_Creek_2024.CSV", {"mill": "Cedar_Creek", "year": "2024"}),
        ("{region}/{mill}.*", "North/007.xlsx", {"region": "North", "mill": "007"}),
        ("{year}/*{year}*", "2024/tests 2024 (1).csv", {"year": "2024"}),
        ("{year}/*{year}*", "2024/tests 2023.csv", {}),
        ("{region}_{mill}.csv", "North_Cedar_Creek.csv", {}),
        ("{mill}.*", "St. Anne.csv", {"mill": "St. Anne"}),
        ("{mill}_{year}.csv", "notes.csv", {}),
        (None, "A_2024.csv", {}),
    ],
)
def test_fields_from_a_name(pattern, name, fields):
    assert fields_from_name(name, Settings(files={"pattern": pattern})) == fields


def test_a_field_that_the_pattern_missed_is_reported():
    assert "gives the mill" in warnings(CONTENT, files={"pattern": "{mill}.csv"})


@pytest.mark.parametrize(
    "files",
    [{"pattern": "{site}.csv"}, {"pattern": "*.csv"}, {"encoding": "x"}, {"encoding": "hex"}],
)
def test_wrong_settings(files):
    with pytest.raises(ValidationError):
        Settings(files=files)
