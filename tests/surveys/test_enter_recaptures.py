import pytest

from tests.support import warning_codes


@pytest.fixture
def experiment(field):
    return field.start_tagging()


def request(experiment, **values):
    return {"experiment": experiment["id"], "tag_code": "A001", "date": "2024-09-18", "place": "Weir", **values}


def inputs(field, experiment):
    return field.get(f"reports/{field.report(experiment, 'tag_release')['id']}/inputs/")["groups"][0]["fish"]


def test_the_zone_follows_the_place_and_days_count_from_each_fishs_release(field, experiment):
    [fourth] = field.get("tagged-fish/?tag_code=A004")["results"]
    field.change(f"tagged-fish/{fourth['id']}/", date="2024-09-19")
    field.recapture(experiment, "ａ００１", "2024-09-17", "home NETS")
    field.recapture(experiment, "A002", "2024-09-18", "Weir")
    field.recapture(experiment, "A003", "2024-09-22", "Far away")
    field.recapture(experiment, "A004", "2024-09-22")
    assert [
        (fish.get("zone"), fish.get("day"), fish.get("travelled_km")) for fish in inputs(field, experiment)[:5]
    ] == [
        ("fishing_ground", 1, 5),
        ("local_river", 1, None),
        ("elsewhere", 5, None),
        ("fishing_ground", 3, 5),
        (None, None, None),
    ]


def test_a_second_recapture_is_refused_with_the_first(field, experiment):
    field.recapture(experiment, "A001")
    [error] = field.send("post", "recaptures/", request(experiment, tag_code="a001")).json()["errors"]
    assert (error["field"], "2024-09-18 at Home nets" in error["message"]) == ("tag_code", True)


@pytest.mark.parametrize(("date", "code"), [("2024-09-16", "before_release"), ("2025-09-20", "too_late")])
def test_a_date_that_cannot_follow_the_release_is_refused(field, experiment, date, code):
    assert field.refusal("post", "recaptures/", request(experiment, date=date)) == {"date": code}


@pytest.mark.parametrize("typed", ["12", "A12", "AO12", "A-012", "A102", "B012", "A0122"])
def test_an_unknown_code_is_kept_and_its_likely_fish_offered(field, experiment, typed):
    field.recapture(experiment, typed)
    [unresolved] = field.get(f"tag-experiments/{experiment['id']}/unresolved/")
    assert unresolved["near_matches"][0]["tag_code"] == "A012"
    assert "A012" in field.page(f"/tagging/{experiment['id']}/records/")
    assert "unresolved_tags" in warning_codes(field.report(experiment, "tag_release"))


def test_a_recapture_entered_before_its_release_counts_once_that_is_in_and_possible(field, experiment):
    for code in ("B1", "B2"):
        field.recapture(experiment, code, "2024-09-20")
    fish = [{"tag_code": "B1"}, {"tag_code": "B2", "date": "2024-09-21"}]
    field.create("release-groups/", experiment=experiment["id"], name="Offshore", date="2024-09-18", fish=fish)
    assert [each["recaptured"] for each in field.report(experiment, "tag_release")["result"]["analyses"]] == [0, 1, 1]
    assert "B2 was not released until 2024-09-21" in field.page(f"/tagging/{experiment['id']}/records/")


def test_a_list_is_saved_whole_or_not_at_all(field, experiment):
    def rows(*codes):
        return {
            "experiment": experiment["id"],
            "rows": [{"tag_code": c, "date": "R6.9.20", "place": "Weir"} for c in codes],
        }

    assert field.refusal("post", "recaptures/many/", rows("A001", "A002", "a001")) == {"rows.2.tag_code": "repeated"}
    assert len(field.create("recaptures/many/", **rows("A001", "A002"))["ids"]) == 2
    assert field.report(experiment, "tag_release")["result"]["analyses"][0]["by_zone"]["local_river"] == 2


def test_a_tag_code_names_one_fish_in_an_experiment(field, experiment):
    group = {"experiment": experiment["id"], "name": "Second", "date": "2024-09-18", "fish": [{"tag_code": "A001"}]}
    assert field.refusal("post", "release-groups/", group) == {"fish.0.tag_code": "repeated"}


def test_a_misspelt_place_is_pointed_out(field, experiment):
    field.recapture(experiment, "A001", place="Home net")
    assert "Is this Home nets?" in field.page(f"/tagging/{experiment['id']}/records/")
