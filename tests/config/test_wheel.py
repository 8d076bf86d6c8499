import re
import sys
import sysconfig
import venv
from urllib.parse import urljoin

import pytest

from tests.config.processes import CHECKOUT, fetch, run, serving

pytestmark = pytest.mark.process


@pytest.fixture
def installed_kaiki(tmp_path):
    """The kaiki command of a built wheel, in an environment that borrows our libraries but not the checkout."""
    built = run(sys.executable, "-m", "build", "--no-isolation", "--outdir", tmp_path, CHECKOUT)
    assert built.returncode == 0, built.stderr
    home = tmp_path / "孵化場 の環境"
    venv.create(home, symlinks=True)
    (wheel,) = tmp_path.glob("*.whl")
    installed = run(sys.executable, "-m", "pip", "--python", home, "install", "--no-deps", "--no-index", wheel)
    assert installed.returncode == 0, installed.stderr
    # Python does not follow the .pth files in a folder added this way, and those are what lead to the checkout.
    (packages,) = home.glob("lib/python*/site-packages")
    (packages / "libraries").symlink_to(sysconfig.get_path("purelib"))
    (packages / "libraries.pth").write_text("libraries\n")
    return home / "bin" / "kaiki"


def test_a_wheel_serves_the_demo_in_japanese_with_its_static_files(installed_kaiki, tmp_path):
    with serving(tmp_path / "data", "--demo", command=[installed_kaiki], cwd=tmp_path, LC_ALL="C") as server:
        assert set(server.logins) == {"manager", "field", "partner"}
        status, page, _ = fetch(server.url, {"Accept-Language": "ja"})
        assert status == 200
        assert 'lang="ja"' in page
        assert "ログイン" in page
        assets = re.findall(r'(?:href|src)="(/static/[^"]+)"', page)
        assert any(".css" in asset for asset in assets)
        assert {asset: fetch(urljoin(server.url, asset))[0] for asset in assets} == dict.fromkeys(assets, 200)
