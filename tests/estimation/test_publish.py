import pytest


@pytest.fixture
def published(field, manager, study):
    field.enter_1998(study)
    return manager.send("post", f"reports/{field.report(study)['id']}/publish/").json()


def correct(field, study):
    field.mark(study, {"sex": "male", "count": 7}, reach="upper")
    return field.report(study)


def test_a_partner_sees_no_draft(field, partner, study):
    field.enter_1998(study)
    draft = field.report(study)
    assert partner.get("reports/")["results"] == []
    assert partner.send("get", f"reports/{draft['id']}/").status_code == 404
    assert "Test river" not in partner.page("/")


def test_publishing_opens_both_reports_to_partners_alone(published, partner, outsider):
    reports = partner.get("reports/")["results"]
    assert {(report["kind"], report["status"]) for report in reports} == {
        ("escapement", "published"),
        ("mixing", "published"),
    }
    assert "344 ± 80" in partner.page("/")
    assert outsider.get("reports/")["results"] == []


def test_the_published_figure_stands_until_a_revision_is_published(published, field, manager, partner, study):
    revised = correct(field, study)
    assert (revised["status"], partner.report(study)) == ("draft", published)
    manager.send("post", f"reports/{revised['id']}/publish/")
    assert partner.report(study)["id"] == revised["id"]
    assert partner.get(f"reports/{published['id']}/") == {**published, "is_current": False}


def test_a_version_that_the_records_have_left_behind_cannot_be_published(field, manager, study):
    field.enter_1998(study)
    seen = field.report(study)
    correct(field, study)
    assert manager.refusal("post", f"reports/{seen['id']}/publish/", status=409) == {"": "outdated"}


def test_a_study_without_figures_cannot_be_published(manager, study):
    path = f"reports/{manager.report(study)['id']}/publish/"
    assert manager.refusal("post", path, status=409) == {"": "no_estimate"}


def test_withdrawing_does_not_bring_an_older_figure_back(published, field, manager, partner, study):
    revised = correct(field, study)
    manager.send("post", f"reports/{revised['id']}/publish/")
    assert manager.send("post", f"reports/{revised['id']}/withdraw/").json()["status"] == "withdrawn"
    assert partner.get("reports/")["results"] == []
    assert partner.send("get", f"reports/{published['id']}/").status_code == 404


def test_a_study_cannot_be_deleted_under_its_published_report(published, field, study):
    for kind in ("marking-events", "recovery-events"):
        [event] = field.get(f"{kind}/")["results"]
        field.send("delete", f"{kind}/{event['id']}/")
    assert field.refusal("delete", f"studies/{study['id']}/", status=409) == {"": "published"}
