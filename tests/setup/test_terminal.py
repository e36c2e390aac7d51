"""`drm setup` as a person meets it: in a real terminal, up to the first verdict."""

import os
import sys

import pytest

pexpect = pytest.importorskip("pexpect")
pytestmark = pytest.mark.skipif(os.name == "nt", reason="pexpect needs a POSIX terminal")


def start(workspace, *arguments):
    command = ["-m", "drm", "setup", *map(str, arguments)]
    options = {"encoding": "utf-8", "timeout": 120, "dimensions": (40, 200)}
    return pexpect.spawn(sys.executable, command, cwd=workspace.folder, **options)


def type_answers(terminal, answers):
    for question, answer in answers:
        terminal.expect(question.replace(" ", r"\s+"))
        terminal.sendline(answer)


def ending(terminal):
    """Wait for the command to end. Returns its exit status and its last output."""
    terminal.expect(pexpect.EOF)
    terminal.close()
    return terminal.exitstatus, " ".join(terminal.before.split())


def test_from_an_empty_folder_to_a_first_verdict(empty, write_workbook):
    terminal = start(empty, write_workbook("Elk River 2025.xlsx", monthly=15))
    terminal.expect(r"2 +Grade +No.2 \| SS +not used")
    type_answers(
        terminal,
        [
            ("Which row holds the headings", ""),
            ("holds the strength", "Operator"),
            ("Choose a column of numbers", "5"),
            (r"\[bending strength\]", ""),
            ("holds the date", "1"),
            ("tell the product", "2 3"),
            (r"\[Elk River\]", ""),
            ("names the pack", "4"),
            (r"January 3 \(month first\) Type a number", "2"),
            ("In which unit", "psi"),
            ("Press Enter if that is right", ""),
            ('"No.2 2x4", in psi', "1,500"),
            ('"SS 2x6", in psi', "7500"),
            ("during the year", ""),
            ("Save these answers", ""),
            ("Copy the file", ""),
            ("Check the boards now", ""),
        ],
    )
    status, output = ending(terminal)
    assert status == 0
    assert "Action needed" in output
    checks = empty.list("checks", "--scope", "mill")
    verdicts = {(check["mill"], check["product"]): check["verdict"] for check in checks}
    assert verdicts == {("Elk River", "No.2 2x4"): "pass", ("Elk River", "SS 2x6"): "fail"}


@pytest.mark.parametrize(("key", "expected_status"), [("c", 130), ("d", 1)])
def test_ctrl_c_and_ctrl_d_leave_nothing(empty, key, expected_status):
    (empty.folder / "Elk.csv").write_text("Year,MOR (MPa)\n2025,41.5\n")
    terminal = start(empty, "Elk.csv")
    type_answers(terminal, [("Which mill", ""), ("Press Enter if", "")])
    terminal.expect("in MPa: ")
    terminal.sendcontrol(key)
    status, output = ending(terminal)
    assert (status, "Traceback" in output) == (expected_status, False)
    assert "Nothing was saved" in output
    assert [path.name for path in empty.folder.iterdir()] == ["Elk.csv"]


def answer_with(monkeypatch, *answers):
    typed = iter(answers)
    monkeypatch.setattr("builtins.input", lambda prompt: print(prompt) or next(typed))


def test_stored_boards_follow_new_answers(workspace, monkeypatch):
    path = workspace.inbox / "Elk River.csv"
    path.write_text("Year,MOR (MPa)\n" + "".join(f"2025,{30 + n}.5\n" for n in range(20)))
    workspace.run()
    answer_with(monkeypatch, "Elk River", "", "", "")
    workspace.drm("setup", path)
    samples = workspace.list("samples", "--scope", "mill")
    assert [(sample["mill"], sample["n"]) for sample in samples] == [("Elk River", 20)]
    assert [sample["n"] for sample in workspace.list("samples", "--scope", "all")] == [20]


def test_a_file_s_text_cannot_steer_the_terminal(workspace, monkeypatch):
    path = workspace.inbox / "a.csv"
    path.write_text("Year,Mill,MOR (MPa),\x1b[2JNote\n2025,A,41.5,\x1b[31mred\n")
    answer_with(monkeypatch, "", "", "no")
    assert "\x1b" not in workspace.drm("setup", path).out


@pytest.mark.parametrize(
    ("content", "status", "cause"), [(None, 2, "no such file"), (b"%PDF-1.7", 1, "PDF")]
)
def test_a_file_that_has_no_table(empty, content, status, cause):
    if content:
        (empty.folder / "a.xlsx").write_bytes(content)
    assert cause in empty.drm("setup", "a.xlsx", status=status).err
    assert not empty.config.exists()
