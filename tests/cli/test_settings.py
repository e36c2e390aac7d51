"""Finding drm.toml, and what is said when it is wrong."""

import os
import re
import tomllib

import pytest

from drm.errors import UsageError
from drm.settings import config
from tests.workspace import STANDARD, boards


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ('inbx = "a"', 'drm.toml, inbx: unknown key. Did you mean "inbox"?'),
        (
            '[properties.mor]\nunits = "MPa"',
            'properties.mor.units: unknown key. Did you mean "unit"?',
        ),
        ('[[standards]]\nproperty = "mor"\nminimun = 2', 'Did you mean "minimum"?'),
        (
            '[alerts]\nclosed = [{ mil = "A" }]',
            'alerts.closed[1].mil: unknown key. Did you mean "mill"',
        ),
        ('[[standards]]\nproperty = "mor"', "the standard for mor, minimum: is missing"),
        ("[[standards]]\nminimum = 2", "a standard, property: is missing"),
        (
            f'{STANDARD}[[standards]]\nproperty = "mor"\nproduct = "C24"\nminimum = "3 kg"',
            'the standard for mor of "C24" has its minimum in "kg"',
        ),
        (f'{STANDARD}scopes = ["plant"]', "the standard for mor, scopes[1]: should be"),
        ('[[standards]]\nproperty = "mor"\nminimum = nan', "finite"),
        ('[[standards]]\nproperty = "mor"\nminimum = 2\nquantile = 5', "less than 1"),
        ('[[standards]]\nproperty = "mor"\nminimum = 2\nconfidence = 0.05', "confidence"),
        ('[[standards]]\nproperty="mor"\nminimum=2\nfrom_year=2024\nto_year=2020', "after to_year"),
        ('[properties.mor]\nbasis = ["x", "cube"]', "a list of terms from x, x2"),
        ('[properties.mor]\nmethod = "fast"', "'guarded', 'wald' or 'own'"),
        ("[properties.mor]\n[properties.MOR]", "also spelt"),
        ("[properties.year]", "cannot be the name of a property"),
        ('[columns]\nmil = "Site"', 'Did you mean "mill"?'),
        ('[alerts]\ndue = "31 March"', '"03-31"'),
        ('[alerts]\nurls = "json://hush"', "alerts.urls: should be a list"),
        ('database = "mysql://me:hush@h/d"', "must look like"),
        ("inbox = ", "line 1"),
        (f'{STANDARD}lot = "Pack #"', "for mor, lot: belongs under [columns]. Move it there"),
        (f'{STANDARD}due = "03-31"', "belongs under [alerts]"),
        (
            f'{STANDARD}inbox = "in"',
            "top of the file. Move it above the first [heading]. See line 8",
        ),
        ('[aliases.mill]\nlot = "Pack #"', "belongs under [columns]"),
        ('[columns]\ndue = "03-31"', "belongs under [alerts]"),
        ('[columns]\nlot = "A"\n[columns]', "line 3: [columns] is there twice"),
        (f"{STANDARD}minimum = 3", "line 8: this key is given twice"),
        (f"{STANDARD}[standards]", "write [[standards]], with double brackets"),
        ('[standards]\nproperty = "mor"', "written [[standards]]"),
        ('[[alerts.routes]]\nname = "A"\nurls = ["json://hush"]\nmills = "A"', 'mean "mill"?'),
        ("[[files]]", "written [files]"),
        (f'{STANDARD}window = "5"', "should be a whole number, without quotes"),
        ("title = “Spruce”", "straight quotes"),
        ('[aliases.mill]\nCedar Crk = "Cedar Creek"', "a key with spaces"),
        (r'database = "postgresql://h/d?password=hush\h"', "single quotes"),
    ],
)
def test_wrong_settings(workspace, text, said):
    workspace.config.write_text(text + "\n", "utf-8")
    output = workspace.drm("checks", status=2)
    assert said in output.err
    assert "hush" not in output.err


@pytest.mark.parametrize(
    "path",
    [
        r"C:\Users\Ann\inbox",
        r"C:\temp\new",
        r"C:\export\x64",
        r"C:\lab",
        "D:\\",
        r"\\nas\tests",
        r"\\nas\share",
        r"C:\O'Brien\lab",
    ],
)
@pytest.mark.parametrize(
    ("table", "key", "start"),
    [("", "inbox", ""), ("", "database", "sqlite:///"), ("[[layouts]]\n", "match", "")],
)
def test_the_advice_on_a_windows_path_gives_that_path(tmp_path, path, table, key, start):
    file = tmp_path / "drm.toml"
    file.write_text(f'{table}{key} = "{start}{path}"  # the laboratory\n')
    with pytest.raises(UsageError) as refusal:
        config.load(file)
    advised = re.search(rf"{key} = .*(?=\.$)", str(refusal.value))[0]
    assert tomllib.loads(advised)[key].replace("/", "\\") == (start + path).replace("/", "\\")
    file.write_text(table + advised)
    config.load(file)


def test_escapes_that_are_meant_are_kept(tmp_path):
    file = tmp_path / "drm.toml"
    file.write_text('reports = "new\\\\br\\u00fbl\\u00e9"\n[columns]\nmor = "MOR\\n(MPa)"\n')
    settings = config.load(file)
    assert (settings.reports, settings.columns["mor"]) == (tmp_path / "new\\brûlé", "MOR\n(MPa)")


def test_paths_are_relative_to_the_file(workspace, tmp_path, monkeypatch):
    other = tmp_path / ("else where #1" if os.name == "nt" else "else where #1?") / "other.toml"
    workspace.drm("init", "--config", other)
    workspace.drm("--config", other, "ingest", workspace.write("a.csv", boards(2024)))
    assert (other.parent / "drm.db").exists()
    assert workspace.list("samples") == []
    assert len(workspace.list("samples", "--config", other)) == 1
    monkeypatch.setenv("DRM_CONFIG", str(other))
    assert len(workspace.list("samples")) == 1
    monkeypatch.setenv("DRM_DATABASE_URL", "sqlite:///another.db")
    assert workspace.list("samples") == []


def test_init_overwrites_nothing_and_its_comments_are_valid(workspace):
    workspace.drm("init", status=2)
    workspace.config.unlink()
    workspace.drm("init")
    assert config.load(workspace.config).standards == ()
    text = re.sub(r'(?m)^# (?=\[|\w+ = |")', "", workspace.config.read_text())
    workspace.config.write_text(text, "utf-8-sig")
    assert config.load(workspace.config).standards[0].minimum == 22


def test_a_run_in_the_wrong_folder_is_an_error(workspace):
    workspace.config.unlink()
    workspace.inbox.rmdir()
    assert "drm init" in workspace.run(status=2).err
    workspace.drm("checks", "--config", "absent.toml", status=2)


@pytest.mark.parametrize(
    "text",
    [
        '[columns]\nkind = "Kind"',
        '[columns]\nminimum = "Min"',
        '[aliases.product]\nwindow = "Window stock"\nkind = "Kind 1"\nmissing = "Ungraded"',
        '[aliases.mill]\nclosed = "Old Ferry"\ndue = "Due West"',
        '[columns]\nunit = "Unit load"\n[[standards]]\nproperty = "unit"\nminimum = 2',
    ],
)
def test_a_name_that_is_also_a_setting_loads_as_in_earlier_releases(tmp_path, text):
    file = tmp_path / "drm.toml"
    file.write_text(text)
    settings, written = config.load(file), tomllib.loads(text)
    assert settings.columns == written.get("columns", {})
    assert settings.aliases.model_dump(exclude_defaults=True) == written.get("aliases", {})
