import io
import json
import sys

import pytest

from kaiki.calculator.command import run
from tests.estimation.methods.support import faults

REQUEST = {"method": "escapement", "groups": {"雌": {"marked": 54, "caught": 41, "recaptured": 13}}}


@pytest.fixture
def file(tmp_path):
    path = tmp_path / "左股川 1998.json"
    path.write_text(json.dumps(REQUEST, ensure_ascii=False), encoding="utf-8")
    return path


def test_a_file_is_answered_on_standard_output(file, capsys):
    assert run(str(file)) == 0
    printed = capsys.readouterr().out
    assert json.loads(printed)["total"]["estimate"] == 165
    assert "雌" in printed


def test_a_dash_reads_standard_input_and_any_error_makes_the_status_1(monkeypatch, capsys):
    monkeypatch.setattr(sys, "stdin", io.TextIOWrapper(io.BytesIO(json.dumps([{}, REQUEST]).encode("utf-16"))))
    assert run("-") == 1
    bad, good = json.loads(capsys.readouterr().out)
    assert (faults(bad), good["total"]["estimate"]) == ([("method", "required")], 165)


@pytest.mark.parametrize("encoding", ["ascii", "cp932", "cp1252"])
def test_japanese_labels_survive_any_console(file, monkeypatch, encoding):
    console = io.TextIOWrapper(io.BytesIO(), encoding=encoding, write_through=True)
    monkeypatch.setattr(sys, "stdout", console)
    assert run(str(file)) == 0
    assert list(json.loads(console.buffer.getvalue().decode("ascii"))["groups"]) == ["雌"]


def test_a_missing_file_is_reported_as_json(tmp_path, capsys):
    assert run(str(tmp_path / "absent.json")) == 1
    result = json.loads(capsys.readouterr().out)
    assert faults(result) == [("", "unreadable_file")]
    assert "absent.json" in result["errors"][0]["message"]


def test_bad_json_is_reported_as_json(file, capsys):
    file.write_bytes(b"marked,caught\n54,41\n")
    assert run(str(file)) == 1
    assert faults(json.loads(capsys.readouterr().out)) == [("", "invalid_json")]
