import re

from kaiki.accounts.models import Membership, User
from tests.support import PASSWORD


def membership_of(person):
    return Membership.objects.get(user=person.user).pk


def test_a_new_member_gets_a_password_that_is_shown_once(manager, organisation):
    page = f"/organisations/{organisation.pk}/"
    [password] = re.findall("<code>(.+)</code>", manager.browser.post(page, {"username": "班1", "role": "field"}).text)
    assert User.objects.get(username="班1").check_password(password)
    assert password not in manager.page(page)


def test_an_existing_account_is_admitted_only_when_that_is_meant(manager, outsider):
    request = {"username": "Outsider", "role": "partner"}
    assert manager.refusal("post", "members/", request, 409) == {"": "name_taken"}
    assert manager.create("members/", **request, has_account=True)["password"] is None
    assert len(outsider.get("organisations/")["results"]) == 2


def test_the_last_manager_can_neither_leave_nor_step_down(manager, field):
    own = f"members/{membership_of(manager)}/"
    assert manager.refusal("delete", own, status=409) == {"": "last_manager"}
    assert manager.refusal("patch", own, {"role": "field"}, 409) == {"": "last_manager"}
    manager.change(f"members/{membership_of(field)}/", role="manager")
    assert manager.change(own, role="field")["role"] == "field"


def test_a_removed_member_loses_access_and_history_says_who_removed_them(manager, field, study, organisation):
    manager.browser.post(f"/members/{membership_of(field)}/", {"remove": ""})
    assert field.send("get", f"studies/{study['id']}/").status_code == 403
    assert "manager · Deleted: member" in manager.page(f"/organisations/{organisation.pk}/history/")


def test_only_its_managers_rename_an_organisation(manager, field, organisation):
    path = f"organisations/{organisation.pk}/"
    assert field.send("patch", path, {"name": "Theirs"}).status_code == 404
    assert manager.change(path, name="Ours")["name"] == "Ours"


def test_a_manager_resets_a_password_only_for_an_account_that_is_wholly_theirs(manager, field, outsider):
    [password] = re.findall(
        "<code>(.+)</code>", manager.browser.post(f"/members/{membership_of(field)}/", {"reset": ""}).text
    )
    assert User.objects.get(username="field").check_password(password)
    admitted = manager.create("members/", username="outsider", role="partner", has_account=True)
    assert (
        "access beyond your organisations"
        in manager.browser.post(f"/members/{admitted['id']}/", {"reset": ""}, follow=True).text
    )
    assert User.objects.get(username="outsider").check_password(PASSWORD)
