import re
from collections import Counter

import pytest
from django.db import DatabaseError, connection
from django.test.utils import CaptureQueriesContext

from kaiki.estimation import recompute
from kaiki.estimation.models import Edition, Report
from kaiki.records.models import Subject

committing = pytest.mark.django_db(transaction=True)


@committing
def test_each_save_stores_both_reports_once_before_anyone_reads_them(field, study):
    field.enter_1998(study)
    assert Edition.objects.count() == 3  # the empty study, the marking, the recovery
    stored = {report.kind: report.result for report in Report.objects.filter(edition__is_latest=True)}
    assert stored["escapement"]["total"]["estimate"] == 343.5
    assert stored["mixing"]["checks"]["recapture_by_sex"]["rates"] == [13 / 54, 3 / 33]


def test_an_old_report_keeps_its_result_after_a_correction(field, study):
    _marked, recovered = field.enter_1998(study)
    before = field.report(study)
    field.send("delete", f"recovery-events/{recovered['id']}/")
    assert field.report(study)["result"]["total"]["estimate"] is None
    assert field.get(f"reports/{before['id']}/") == {**before, "is_current": False}


def test_a_change_that_moves_no_figure_makes_no_new_report(field, study):
    marked, _recovered = field.enter_1998(study)
    before = field.report(study)
    field.change(f"marking-events/{marked['id']}/", notes="rain")
    assert field.report(study) == before


def test_the_database_refuses_to_alter_a_report(field, study):
    field.report(study)
    with pytest.raises(DatabaseError, match="Cannot update"):
        Report.objects.update(result={})


@pytest.mark.parametrize("kind", ["escapement", "mixing"])
def test_a_reports_inputs_give_its_result_in_the_calculator(field, study, kind):
    field.enter_1998(study)
    report = field.report(study, kind)
    assert field.send("post", "calculate/", field.get(f"reports/{report['id']}/inputs/")).json() == report["result"]


def test_reports_of_older_methods_are_recomputed_by_their_reader(field, study):
    before = field.report(study)
    Subject.objects.update(reported_methods=0)
    Edition.objects.update(methods_version=0, fingerprint="of the older methods")
    assert field.report(study)["version"] == before["version"] + 1


@committing
def test_a_failed_estimate_keeps_the_save_hides_the_old_report_and_heals(field, study, monkeypatch):
    field.enter_1998(study)
    with monkeypatch.context() as broken:
        broken.setattr(recompute, "store", lambda *_: 1 / 0)
        field.mark(study, {"sex": "male", "count": 7}, reach="upper")
        assert field.get("reports/")["results"] == []
        page = field.page(f"/studies/{study['id']}/")
        assert "could not be computed" in page
        assert "About 344" not in page
    assert field.report(study)["result"]["total"]["marked"] == 94


@committing
def test_query_counts_do_not_grow_with_rows_events_or_studies(field, study):
    def queries(size, day):
        rows = [{"sex": "f", "mark": "punch", "marked_in": "lower", "disc_tag": f"{day}-{n}"} for n in range(size)]
        with CaptureQueriesContext(connection) as captured:
            event = field.recover(study, *rows, date=f"2024-09-{day}")
            field.change(f"recovery-events/{event['id']}/", fish=[{**row, "sex": "m"} for row in event["fish"][1:]])
            for page in ("", "records/", "history/"):
                field.page(f"/studies/{study['id']}/{page}")
            for page in ("/", f"/rivers/{study['river']}/", f"/recovery/{event['id']}/"):
                field.page(page)
            for path in ("reports/", "recovery-events/", "recovered-fish/", "studies/", "rivers/"):
                field.get(path)
        return Counter(re.search(r'"\w+"|$', query["sql"])[0] for query in captured)

    field.mark(study, {"sex": "f", "count": 500}, {"sex": "m", "count": 500})
    few = queries(3, 10)
    for season in range(2015, 2020):
        field.enter_1998(field.create("studies/", river=study["river"], species=study["species"], season=season))
        field.recover(study, {"sex": "f", "mark": "none", "count": 1}, date=f"2024-10-{season - 2000}")
    assert queries(300, 11) == few
