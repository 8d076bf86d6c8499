import pytest

from tests.config.processes import kaiki, only_error, postmaster, serving

pytestmark = pytest.mark.process


def test_a_token_made_while_stopped_works_at_the_next_start(data_dir, username):
    (token,) = kaiki("token", username, KAIKI_DATA_DIR=data_dir).stdout.splitlines()
    assert postmaster(data_dir / "postgresql") is None
    with serving(data_dir) as server:
        assert server.status("api/v1/rivers/", {"Authorization": f"Bearer {token}"}) == 200


def test_a_new_password_ends_the_reminder_of_the_first(first_start, data_dir, username):
    (password,) = kaiki("password", username, "--data-dir", data_dir).stdout.splitlines()
    assert password != first_start.logins[username]
    with serving(data_dir) as server:
        assert server.logins == {}
    assert not (data_dir / "first-logins.json").exists()


def test_an_unknown_user_is_named_in_the_error(data_dir):
    assert "no user named 'unknown'" in only_error(kaiki("token", "unknown", "--data-dir", data_dir))


@pytest.mark.parametrize("command", ["token", "password"])
def test_a_mistyped_data_folder_is_not_created(tmp_path, command):
    assert "no Kaiki data" in only_error(kaiki(command, "manager", "--data-dir", tmp_path / "typo"))
    assert not (tmp_path / "typo").exists()
