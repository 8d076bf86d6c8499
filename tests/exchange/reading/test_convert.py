import subprocess
import sys

from kaiki.config.cli import main
from tests.exchange.reading.support import FILES


def convert(tmp_path, capsys, content, *options):
    (path := tmp_path / "runs.csv").write_text(content)
    status = main(["convert", "returns", str(path), *options])
    return status, *capsys.readouterr()


def test_a_question_is_printed_with_the_options_that_answer_it(tmp_path, capsys):
    status, out, err = convert(tmp_path, capsys, "Year,Age 3\n2000,5")
    assert (status, out) == (1, "")
    assert "--answer year=brood_year" in err


def test_an_answer_settles_it(tmp_path, capsys):
    status, out, _ = convert(tmp_path, capsys, "Year,Age 3\n2000,5", "--answer", "year=brood_year")
    assert (status, out) == (0, "return_year,age,returns\n2003,3,5\n")


def test_a_mistyped_answer_is_not_passed_over(tmp_path, capsys):
    assert convert(tmp_path, capsys, "Brood,Age 3\n2000,5", "-a", "unit.returns=thousand")[:2] == (1, "")


def test_several_stocks_are_named_in_the_output(tmp_path, capsys):
    content = "stock,return_year,returns\nA,2000,5\nB,2000,6"
    assert convert(tmp_path, capsys, content)[0] == 1
    assert convert(tmp_path, capsys, content, "-a", "stock=*")[1].splitlines()[1:] == ["A,2000,,5", "B,2000,,6"]


def test_a_fault_names_its_cell_and_value(tmp_path, capsys):
    assert "runs.csv!B2: “many”" in convert(tmp_path, capsys, "Brood,Age 3\n2000,many")[2]


def test_converting_loads_no_django():
    script = "import sys; from kaiki.config.cli import main; sys.exit(main(sys.argv[1:]) or 'django' in sys.modules)"
    command = [sys.executable, "-c", script, "convert", "returns", FILES / "fukushima_years_across.xlsx"]
    assert subprocess.run(command, capture_output=True, timeout=30).returncode == 0
