from kaiki.accounts.models import Membership
from tests.support import marking


def test_a_river_cannot_flow_into_its_own_tributary(field, study):
    brook = field.create("rivers/", name="Brook", parent=study["river"])
    assert field.refusal("patch", f"rivers/{study['river']}/", {"parent": brook["id"]}) == {"parent": "loop"}


def test_two_rivers_may_share_a_name_only_in_different_regions(field, study):
    assert field.refusal("post", "rivers/", {"name": "Test river"}) == {"name": "repeated"}
    assert field.create("rivers/", name="Test river", region="North")["id"] != study["river"]


def test_reach_names_are_distinct_but_can_be_swapped(field, study):
    path = f"rivers/{study['river']}/"
    lower, upper = field.get(path)["reaches"]
    assert field.refusal("post", "reaches/", {"river": study["river"], "name": "Upper"}) == {"name": "repeated"}
    swapped = field.change(path, reaches=[{**lower, "name": "upper"}, {**upper, "name": "lower"}])
    assert [reach["name"] for reach in swapped["reaches"]] == ["upper", "lower"]


def test_what_other_records_use_cannot_be_deleted(field, study):
    event = field.mark(study, {"count": 1})
    for path in (f"rivers/{study['river']}/", f"reaches/{event['reach']}/", f"studies/{study['id']}/"):
        assert field.refusal("delete", path, status=409) == {"": "in_use"}
    assert field.refusal("patch", f"rivers/{study['river']}/", {"reaches": []}, 409) == {"": "in_use"}


def test_an_empty_study_and_then_its_river_can_be_deleted(field, study):
    field.report(study)
    for path in (f"studies/{study['id']}/", f"rivers/{study['river']}/"):
        assert field.send("delete", path).status_code == 204
    assert field.get("reports/")["results"] == []


def test_a_season_has_one_study_of_each_species(field, study):
    again = {name: study[name] for name in ("river", "species", "season")}
    assert field.refusal("post", "studies/", again) == {"season": "repeated"}


def test_a_study_cannot_move_away_from_its_events(field, study):
    field.mark(study)
    other = field.create("rivers/", name="Other")
    assert field.refusal("patch", f"studies/{study['id']}/", {"river": other["id"]}) == {"river": "events_elsewhere"}


def test_an_organisation_adds_a_species_of_its_own(field):
    assert field.refusal("post", "species/", {"code": "chum", "name_en": "Dog salmon"}) == {"code": "repeated"}
    assert field.create("species/", code="itou", name_ja="イトウ")["name_ja"] == "イトウ"


def test_another_organisations_records_cannot_be_referred_to(outsider, study, organisation):
    assert outsider.refusal("post", "marking-events/", marking(study)) == {"study": "does_not_exist"}
    request = {"name": "Theirs", "parent": study["river"], "organisation": organisation.pk}
    assert outsider.refusal("post", "rivers/", request) == {
        "parent": "does_not_exist",
        "organisation": "does_not_exist",
    }


def test_someone_on_two_staffs_says_whose_a_record_is(outsider, study, organisation):
    [own_species, *_] = outsider.get("species/")["results"]
    Membership.objects.create(organisation=organisation, user=outsider.user, role="field")
    assert outsider.refusal("post", "rivers/", {"name": "Whose"}) == {"organisation": "required"}
    request = {"river": study["river"], "species": own_species["id"], "season": 2020}
    assert outsider.refusal("post", "studies/", request) == {"species": "other_organisation"}
