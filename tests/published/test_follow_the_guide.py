"""The examples of docs/api.md, run as they are written."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from kaiki.accounts.tokens import issue_token

GUIDE = Path(__file__).parents[2] / "docs" / "api.md"
pytestmark = pytest.mark.process


@pytest.fixture
def run_example(live_server, manager, partner, study, tmp_path):
    manager.enter_1998(study)
    manager.send("post", f"reports/{manager.report(study)['id']}/publish/")
    token = issue_token(partner.user, name="guide")

    def run(language, *interpreter):
        [example] = re.findall(rf"```{language}\n(.*?)```", GUIDE.read_text("utf-8"), re.DOTALL)
        environment = {**os.environ, "KAIKI_URL": live_server.url, "KAIKI_TOKEN": token}
        done = subprocess.run(
            [*interpreter, example], env=environment, cwd=tmp_path, capture_output=True, encoding="utf-8", timeout=60
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


@pytest.mark.skipif(not shutil.which("curl"), reason="curl is not installed")
def test_the_curl_example_gets_json_and_saves_csv(run_example, tmp_path):
    assert '"estimate":343.5' in run_example("sh", "sh", "-ec")
    assert ",343.5," in (tmp_path / "escapements.csv").read_text("utf-8")


def test_the_pandas_example_prints_the_estimate(run_example):
    assert re.search(r"Test river +2024 +343\.5", run_example("python", sys.executable, "-c"))
