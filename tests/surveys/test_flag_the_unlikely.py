import pytest


def test_sound_records_raise_no_flag(field, study):
    field.mark(study, {"fork_length": 48, "poh_length": 39}, {"count": 4}, sheet_total=5, mark_position="left")
    field.recover(study, {"mark": "punch", "mark_position": "Left", "count": 1})
    assert field.flags(study) == []


def test_measured_fish_counted_again_in_the_tally_show_against_the_sheets_total(field, study):
    field.mark(study, {"fork_length": 48}, {"count": 5}, sheet_total=5)
    assert field.flags(study) == [(None, "total_differs")]


def test_a_sheet_entered_twice_is_flagged(field, study):
    field.recover(study)
    field.recover(study)
    assert field.flags(study) == [(None, "entered_twice")] * 2


def test_changing_the_season_flags_events_left_outside_it(field, study):
    field.mark(study)
    field.change(f"studies/{study['id']}/", season=2023)
    assert field.flags(study) == [(None, "outside_season")]


@pytest.mark.parametrize(
    ("row", "code"),
    [
        ({"mark": "none", "fork_length": 4.8}, "unusual_length"),
        ({"mark": "none", "fork_length": 80, "poh_length": 30}, "lengths_disagree"),
        ({"mark": "punch", "mark_position": "right", "count": 1}, "unknown_mark"),
        ({"mark": "fin_clip", "count": 1}, "unknown_mark"),
        ({"mark": "punch", "mark_position": "left", "marked_in": "upper", "count": 1}, "other_reach"),
        ({"mark": "tag", "tag_code": "99"}, "unknown_tag"),
        ({"mark": "tag", "tag_code": "01", "sex": "male"}, "sex_changed"),
    ],
)
def test_an_unlikely_row_is_saved_and_flagged(field, study, row, code):
    field.mark(study, {"sex": "female", "tag_code": "01"}, mark_position="left")
    event = field.recover(study, row)
    assert field.flags(study) == [(1, code)]
    assert "Row 1:" in field.page(f"/recovery/{event['id']}/")
    assert "Row 1:" in field.page(f"/studies/{study['id']}/records/")


@pytest.mark.parametrize(("counts", "code"), [((1, 2, 3, 4), "serial_numbers"), ((12, 8, 20), "total_row")])
def test_numbers_that_look_pasted_from_the_wrong_cells_are_flagged(field, study, counts, code):
    field.mark(study, *({"count": count} for count in counts))
    assert field.flags(study) == [(None, code)]


def test_disc_tags_that_differ_only_in_leading_zeros_are_flagged(field, study):
    field.recover(study, {"mark": "none", "disc_tag": "007"}, {"mark": "none", "disc_tag": "7"})
    assert field.flags(study) == [(2, "leading_zeros")]
