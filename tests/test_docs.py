"""The manual's examples work, and it leaves out no command, option, field or setting."""

import re
import shlex
import shutil
import subprocess
import sys
import tomllib
from pathlib import Path
from typing import get_args

import pytest
import typer.main
from pydantic import BaseModel

from drm.cli import app
from drm.domain.fields import FIELDS
from drm.findings.kinds import ALERT_KINDS, KINDS
from drm.settings import Settings
from tests.workspace import Workspace

ROOT = Path(__file__).parents[1]
PAGES = {p.name: p.read_text("utf-8") for p in (ROOT / "README.md", *ROOT.glob("docs/*.md"))}
FROM_SCRATCH = ("mill.md", "agency.md")  # these start in an empty folder; see test_guides.py


def blocks(page, language):
    return re.findall(rf"^```{language}\n(.*?)^```", PAGES[page], re.M | re.S)


def pages_with(language, but=()):
    return sorted(page for page in PAGES if blocks(page, language) and page not in but)


def type_in(workspace, block):
    """Run a block's commands. Returns what each `drm` printed."""
    printed = []
    for line in re.findall(r"^\$ (.*)", block, re.M):
        program, *arguments = shlex.split(line, comments=True)
        if program == "drm":
            printed.append(workspace.drm(*arguments).out)
        else:
            subprocess.run([program, *arguments], cwd=workspace.folder, check=True)
    return printed


def emptied(workspace):
    workspace.config.unlink()
    workspace.inbox.rmdir()
    return workspace


@pytest.fixture(scope="module")
def first_demo(tmp_path_factory):
    workspace = emptied(Workspace(tmp_path_factory.mktemp("docs") / "demo"))
    workspace.output = workspace.drm("demo", ".", "--direct")
    return workspace


@pytest.fixture
def demo(first_demo, workspace):
    shutil.copytree(first_demo.folder, workspace.folder, dirs_exist_ok=True)
    return workspace


def test_the_readme_shows_the_demo_s_real_output(first_demo):
    shown = [line for line in blocks("README.md", "text")[0].splitlines() if line != "..."]
    assert len(shown) > 5
    assert set(shown) <= set(first_demo.output.out.splitlines())


@pytest.mark.parametrize("page", pages_with("console", but=[*FROM_SCRATCH, "scheduling.md"]))
def test_commands(demo, page):
    """`drm serve` never ends, and is run with the flows' tests."""
    assert "$ drm " in PAGES[page]
    for block in blocks(page, "console"):
        type_in(demo, block)


@pytest.mark.parametrize("page", pages_with("python", but=[*FROM_SCRATCH, "scheduling.md"]))
def test_python(demo, page):
    """The flows' example needs Prefect, and is run with their tests."""
    script = "\n".join(blocks(page, "python"))
    command = [sys.executable, "-c", script]
    done = subprocess.run(command, cwd=demo.folder, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", pages_with("toml"))
def test_settings(page):
    for block in blocks(page, "toml"):
        assert Settings.model_validate(tomllib.loads(block)) != Settings()


def test_sql(demo):
    [query] = blocks("audit.md", "sql")
    assert [row["mill"] for row in demo.sql(query)] == ["Cedar Creek"]


def commands(command, name):
    yield name, command
    for word, child in getattr(command, "commands", {}).items():
        yield from commands(child, f"{name} {word}")


def test_every_command_and_option_is_documented():
    for name, command in commands(typer.main.get_command(app), "drm"):
        assert f"`{name}" in PAGES["commands.md"]
        for option in (option for parameter in command.params for option in parameter.opts):
            if option.startswith("--"):
                assert re.search(rf"{option}\b", PAGES["commands.md"]), (name, option)


def test_every_field_view_and_kind_of_alert_is_documented(demo):
    code = set(re.findall(r"\w+", " ".join(re.findall(r"`([^`\n]+)`", PAGES["commands.md"]))))
    assert {name for fields in FIELDS.values() for name in fields.names} <= code
    views = demo.sql("SELECT name FROM sqlite_master WHERE type = 'view' AND name LIKE 'v%'")
    assert [view for view in views if f"`{view['name']}`" not in PAGES["audit.md"]] == []
    assert [kind for kind in ALERT_KINDS if f"| {kind} |" not in PAGES["findings.md"]] == []
    assert [kind for kind in KINDS if f"| {kind} |" not in PAGES["findings.md"]] == []


def keys(section):
    for name, field in section.model_fields.items():
        yield name
        for kind in (field.annotation, *get_args(field.annotation)):
            if isinstance(kind, type) and issubclass(kind, BaseModel):
                yield from keys(kind)


def test_every_setting_is_documented():
    text = PAGES["settings.md"] + PAGES["files.md"] + PAGES["alerts.md"] + PAGES["adjustment.md"]
    sources = "".join(
        p.read_text("utf-8") for d in ("drm", "flows") for p in (ROOT / d).rglob("*.py")
    )
    variables = set(re.findall(r'"(DRM_[A-Z_]+)"', sources))
    # A key counts if it is named alone, as a section such as `[files]`, or with a value.
    named = set(re.findall(r"`(\w+)(?:`| =)", text)) | set(re.findall(r"(?m)^(\w+) =", text))
    for section in re.findall(r"(?m)(?:^|`)\[+([\w.]+)", text):
        named |= set(section.split("."))
    assert [key for key in (*keys(Settings), *variables) if key not in named] == []


@pytest.mark.parametrize(
    "page", [ROOT / "README.md", *sorted(ROOT.glob("docs/**/*.md"))], ids=lambda page: page.name
)
def test_links_lead_somewhere(page):
    assert page.parent != ROOT / "docs" or f"(docs/{page.name})" in PAGES["README.md"]
    for path, anchor in re.findall(r"\]\((?!https?:)([^)#]*)#?([^)]*)\)", page.read_text("utf-8")):
        target = page.parent / (path or page.name)
        assert target.exists(), path
        if anchor:
            headings = re.findall(r"^#+ (.*)", target.read_text("utf-8"), re.M)
            assert anchor in [re.sub(r"[^\w -]", "", h.lower()).replace(" ", "-") for h in headings]
