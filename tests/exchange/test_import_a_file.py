import pytest

from kaiki.exchange import progress
from kaiki.surveys.models import MarkedFish, River

MARKING = "日付,区間,雌雄,尾数\n1998/7/28,下流,♀,54\n1998/7/28,下流,♂,33\n"
RECOVERY = "date,reach,sex,mark,count\n" + "".join(
    f"1998-09-10,上流,{fish}\n" for fish in ("f,yes,13", "f,no,28", "m,yes,3", "m,no,17")
)
WHERE = {"river": "左股川", "species": "サクラマス"}


def counts(upload):
    return {
        each["record"].split(".")[1]: [each[name] for name in ("added", "changed", "removed", "unchanged")]
        for each in upload["plan"]["counts"]
    }


def step(person, upload, name):
    return person.send("post", f"imports/{upload['id']}/{name}/")


def test_two_files_make_the_river_and_study_and_give_the_papers_estimate(field):
    field.upload("marking", MARKING, **WHERE)
    assert counts(field.upload("recovery", RECOVERY, river="左股川")) == {
        "Reach": [1, 0, 0, 0],
        "RecoveredFish": [4, 0, 0, 0],
        "RecoveryEvent": [1, 0, 0, 0],
    }
    [study] = field.get("studies/")["results"]
    assert (study["season"], field.report(study)["result"]["total"]["estimate"]) == (1998, 343.5)


def test_a_dry_run_saves_nothing_until_it_is_confirmed(field):
    upload = field.upload("marking", MARKING, dry_run=True)
    assert (upload["status"], upload["lacking"]) == ("needs_answers", ["river"])
    assert field.change(f"imports/{upload['id']}/", defaults=WHERE)["status"] == "ready"
    assert not River.objects.exists()
    assert [step(field, upload, "confirm").json()["status"] for _ in range(2)] == ["imported"] * 2
    assert MarkedFish.objects.count() == 2


def test_a_repeat_changes_nothing_and_a_correction_only_what_differs(field):
    field.upload("marking", MARKING, **WHERE)
    [event] = field.get("marking-events/")["results"]
    assert field.upload("marking", MARKING, **WHERE)["plan"]["changes_nothing"]
    assert field.get("marking-events/")["results"] == [event]
    assert counts(field.upload("marking", MARKING.replace("33", "34"), **WHERE))["MarkedFish"] == [1, 0, 1, 1]


def test_all_errors_come_at_once_with_their_cells_and_nothing_is_saved(field):
    sheet = "date,reach,count,fork_length\n1998-07-28,a,1,45\n1998-07-28,a,3,45\n1998-07-29,a,x,\n2199-07-30,a,1,\n"
    upload = field.upload("marking", sheet, **WHERE)
    assert (upload["status"], {(fault["cell"], fault["value"]) for fault in upload["faults"]}) == (
        "has_faults",
        {("C3", "3"), ("C4", "x"), ("A5", "2199-07-30")},
    )
    assert not River.objects.exists()
    assert "A row with a length or a tag is one fish" in field.page(f"/imports/{upload['id']}/")


def test_a_plan_that_the_records_have_left_behind_is_not_carried_out(field):
    checked = field.upload("marking", MARKING, dry_run=True, **WHERE)
    field.upload("marking", MARKING.replace("33", "34"), **WHERE)
    assert step(field, checked, "confirm").status_code == 409
    assert sorted(MarkedFish.objects.values_list("count", flat=True)) == [34, 54]


@pytest.mark.django_db(transaction=True)
def test_imports_are_undone_in_turn_back_to_nothing(field):
    first = field.upload("marking", MARKING, **WHERE)
    [event] = field.get("marking-events/")["results"]
    second = field.upload("marking", MARKING.replace("33", "34"), **WHERE)
    assert step(field, first, "undo").json()["errors"][0]["code"] == "changed_since"
    step(field, second, "undo")
    assert field.get("marking-events/")["results"][0]["fish"] == event["fish"]
    assert field.get("reports/?kind=escapement")["results"][0]["result"]["total"]["marked"] == 87
    assert step(field, first, "undo").json()["status"] == "undone"
    assert (River.objects.count(), field.get("reports/")["results"]) == (0, [])


def test_an_undo_never_takes_later_work_with_it(field):
    upload = field.upload("marking", MARKING, **WHERE)
    [study] = field.get("studies/")["results"]
    field.recover(study, reach="下流")
    assert step(field, upload, "undo").json()["errors"][0]["code"] == "cannot_rewind"
    assert MarkedFish.objects.count() == 2


def test_ages_that_arrive_later_find_their_fish(field):
    field.start_tagging(fish=3)
    assert counts(field.upload("tagged_fish", "標識番号,年齢\nA002,4\n", experiment="Test coast"))["TaggedFish"] == [
        0,
        1,
        0,
        2,
    ]
    assert [(fish["age"], fish["distance"]) for fish in field.get("tagged-fish/")["results"]] == [
        (None, 1),
        (4, 2),
        (None, 3),
    ]


def test_returns_widen_the_stock_and_leave_other_seasons_alone(field):
    stock = field.start_stock(returns={2003: (1, 2, 3), 2004: (4, 5, 6)})
    upload = field.upload("returns", "return_year,age,returns\n2004,4,50\n2004,6,7\n", stock="test STOCK")
    assert "5 → 50" in field.page(f"/imports/{upload['id']}/")
    seasons = field.report(stock, "brood_table")["result"]["seasons"]
    assert [season["ages"] for season in seasons.values()] == [
        {"3": 1, "4": 2, "5": 3},
        {"3": 4, "4": 50, "5": 6, "6": 7},
    ]


def test_an_answer_is_remembered_for_the_next_file_of_that_layout(field):
    sheet = "Year,Age 3,Age 4\n2000,10,20\n2001,11,21\n"
    asked = field.upload("returns", sheet, stock="A", species="chum")
    [question] = [setting for setting in asked["settings"] if setting["value"] is None]
    field.change(f"imports/{asked['id']}/", answers={question["key"]: question["options"][0]["value"]})
    step(field, asked, "confirm")
    assert field.upload("returns", sheet.replace("20\n", "25\n"), stock="B", species="chum")["status"] == "imported"


@pytest.mark.django_db(transaction=True)
def test_progress_can_be_read_while_the_work_goes_on(field, monkeypatch):
    monkeypatch.setattr(progress, "EVERY_SECONDS", 0)
    with progress.reporting(field.user.pk, 10) as advance:
        advance(4)
        assert field.get("imports/progress/") == {"done": 4, "total": 10}
    assert field.get("imports/progress/") == {"done": 0, "total": 0}
