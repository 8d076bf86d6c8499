import pytest
from django.db import DatabaseError

from kaiki.records.history import history_table
from kaiki.surveys.models import MarkedFish


def test_a_correction_records_who_when_before_and_after(field, manager, study):
    event = field.mark(study, {"sex": "male", "count": 5}, {"sex": "female", "count": 7})
    event["fish"][0]["count"] = 6
    manager.send("put", f"marking-events/{event['id']}/", event)
    history = field.get(f"marking-events/{event['id']}/history/")
    [correction] = [change for change in history if change["action"] == "changed"]
    assert (correction["by"], correction["before"]["count"], correction["after"]["count"]) == ("manager", 5, 6)
    assert correction["at"]
    assert [change["by"] for change in history if change["action"] == "created"] == ["field"] * 3


def test_a_deleted_event_stays_readable_in_its_studys_history(field, study):
    event = field.mark(study, {"sex": "male", "count": 4321}, crew="<b>north</b>")
    field.send("delete", f"marking-events/{event['id']}/")
    page = field.page(f"/studies/{study['id']}/history/")
    assert "field · Deleted: marking event" in page
    assert page.count("4321") == page.count("&lt;b&gt;north") == 2


@pytest.mark.django_db(transaction=True)
def test_bulk_writes_are_in_the_history_too(field, study):
    [row] = field.mark(study, {"count": 5})["fish"]
    MarkedFish.objects.update(count=9)
    assert [change["after"]["count"] for change in field.get(f"marked-fish/{row['id']}/history/")] == [9, 5]


def test_history_cannot_be_rewritten(field, study):
    field.mark(study, {"count": 5})
    with pytest.raises(DatabaseError, match="Cannot update or delete"):
        history_table(MarkedFish).update(count=1)
