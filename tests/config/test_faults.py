import shutil
import subprocess
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress

import psutil
import pytest

from tests.config.clients import Remote, database_in
from tests.config.faults import Writers, assert_nothing_lost, import_file, save
from tests.config.processes import IS_ROOT, kaiki, only_error, serving, wait_until

pytestmark = pytest.mark.process

WAITING = "SELECT FROM pg_locks WHERE NOT granted AND relation = %s::regclass"


def kill_with_children(process):
    for member in [process, *process.children()]:
        with suppress(psutil.NoSuchProcess):
            member.kill()


def study_with_recoveries(person):
    study = person.start_study()
    person.recover(study, {"sex": "female", "mark": "punch", "count": 2}, {"sex": "female", "mark": "none", "count": 9})
    return study


def test_killing_the_server_and_its_database_amid_saves_and_imports_loses_nothing(data_dir, token):
    with serving(data_dir) as server:
        study = study_with_recoveries(Remote(server.url, token))
        with Writers(Remote(server.url, token), study) as writers:
            wait_until(writers.have_saved_and_imported)
            server.process.kill()
            kill_with_children(server.database)
    with serving(data_dir) as server:
        assert_nothing_lost(Remote(server.url, token), study, writers.saved)


@pytest.mark.parametrize(
    ("write", "table", "is_kept"),
    [(import_file, "exchange_import", False), (save, "estimation_report", True)],
    ids=["an import has written its rows", "a save is committed and its report is not"],
)
def test_killing_the_server_at_the_worst_moment_leaves_all_or_nothing_and_no_stale_report(
    data_dir, token, write, table, is_kept
):
    with serving(data_dir) as server, database_in(data_dir) as database, ThreadPoolExecutor() as pool:
        person = Remote(server.url, token)
        study = study_with_recoveries(person)
        save(person, study, 1)
        with database.transaction():
            database.execute(f"LOCK {table} IN SHARE MODE")
            pool.submit(write, person, study, 2)
            wait_until(lambda: database.execute(WAITING, [table]).rowcount)
            server.process.kill()
            server.process.wait()
        with serving(data_dir) as successor:
            person = Remote(successor.url, token)
            assert len(person.all("marking-events/")) == 1 + is_kept
            assert_nothing_lost(person, study, {"save 1"})


@pytest.mark.parametrize("kill", [psutil.Process.kill, kill_with_children], ids=["its first process", "all of it"])
def test_a_database_killed_amid_saves_and_imports_gives_503_then_comes_back_by_itself(data_dir, token, kill, capfd):
    with serving(data_dir) as server:
        person = Remote(server.url, token)
        study = study_with_recoveries(person)
        with Writers(person, study) as writers:
            wait_until(writers.have_saved_and_imported)
            killed = server.database
            kill(killed)
            wait_until(lambda: server.database not in (None, killed) and server.status("healthz") == 200)
            count = len(writers.saved)
            wait_until(lambda: len(writers.saved) > count + 3)
        assert_nothing_lost(person, study, writers.saved)
    assert server.database is None
    refusals = {(answer.status_code, answer.json()["errors"][0]["code"]) for answer in writers.refusals}
    assert refusals <= {(503, "database_unavailable")}

    logs = capfd.readouterr().err + (data_dir / "postgresql" / "server.log").read_text()
    assert "running again" in logs
    keys = [(data_dir / name).read_text() for name in ("secret-key", "postgresql/password")]
    assert [secret for secret in [token, *keys, *server.logins.values(), "postgresql://"] if secret in logs] == []


@pytest.fixture
def small_disk(tmp_path):
    disk = tmp_path / "disk"
    disk.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=128m", "tmpfs", disk]
    if not IS_ROOT or not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("a small disk cannot be mounted here")
    yield disk
    subprocess.run(["umount", "--lazy", disk], check=True)


def test_a_full_disk_refuses_writes_and_backups_and_needs_only_space_to_go_on(small_disk, data_dir, token):
    data_dir = shutil.copytree(data_dir, small_disk / "data")
    with serving(data_dir) as server:
        person = Remote(server.url, token)
        study = study_with_recoveries(person)
        with Writers(person, study) as writers:
            wait_until(writers.have_saved_and_imported)
            with pytest.raises(OSError, match="No space left"):
                (small_disk / "filler").write_bytes(bytes(128 * 2**20))
            wait_until(lambda: writers.refusals)
            assert "No space left" in only_error(kaiki("backup", small_disk / "kaiki.zip", "--data-dir", data_dir))
            (small_disk / "filler").unlink()
            count = len(writers.saved)
            wait_until(lambda: len(writers.saved) > count + 3)
        assert {answer.status_code for answer in writers.refusals} == {503}
        assert_nothing_lost(person, study, writers.saved)
    assert list(small_disk.iterdir()) == [data_dir]


def test_twenty_writers_through_two_web_processes_on_one_database_leave_a_true_report(outside_database, tmp_path):
    shared = {"DATABASE_URL": outside_database, "KAIKI_SECRET_KEY": "the same for both"}
    with serving(tmp_path / "a", **shared) as first, serving(tmp_path / "b", **shared) as second:
        token = kaiki("token", *first.logins, "--data-dir", tmp_path / "a", **shared).stdout.strip()
        people = [Remote(server.url, token) for server in (first, second)]
        study = study_with_recoveries(people[0])
        with ThreadPoolExecutor(20) as pool:
            answers = list(pool.map(lambda number: save(people[number % 2], study, number), range(60)))
        assert {answer.status_code for answer in answers} == {201}
        for person in people:
            assert_nothing_lost(person, study, {f"save {number}" for number in range(60)})
