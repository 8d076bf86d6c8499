"""From a study's records to the tables that the stratified, tag-loss and open-population methods take."""

from collections import Counter
from collections.abc import Sequence
from datetime import date, timedelta
from itertools import accumulate

from kaiki.estimation.methods.notices import Notice, gettext_noop, notice_kind
from kaiki.estimation.methods.remedies import advice
from kaiki.estimation.reporters import Calculation
from kaiki.records.spelling import word_key
from kaiki.surveys.fieldbook import Fieldbook
from kaiki.surveys.models import Condition, Mark, MarkingEvent, RecoveredFish, RecoveryEvent
from kaiki.surveys.models.events import MarksSeen, SecondMark
from kaiki.surveys.models.studies import Strata
from kaiki.web.types import Json

MOST_STRATA = 60
LEAST_OCCASIONS = 3

MANAGERS_REASON = notice_kind(
    "managers_reason", gettext_noop("A manager chose this estimate. The reason given: %(reason)s")
)
TAG_LOSS_UNCLEAR = notice_kind(
    "tag_loss_unclear",
    gettext_noop(
        "Tag loss is not estimated. It needs one kind of second mark throughout, "
        "and “marks left” for every recapture that was given two marks, and for no other."
    ),
)


def advice_for(book: Fieldbook, simple: Json) -> Calculation:
    study = book.study
    counted = [fish for fish in book.recovered_fish() if fish.count and book.is_counted(fish)]
    tag_loss, notices = _tag_loss(book, counted)
    if study.chosen_estimate:
        notices.append(MANAGERS_REASON(reason=study.choice_reason))
    request = {
        **simple,
        "method": advice.METHOD.name,
        "strata": _strata(book, counted, list(simple["groups"]) if study.strata_by_sex else ["all"]),
        "tag_loss": tag_loss,
        "sightings": _sightings(book),
        "choice": study.chosen_estimate or None,
    }
    return Calculation(advice.METHOD, request, notices)


def _week(day: date) -> str:
    """A week is named by its Monday."""
    return str(day - timedelta(days=day.weekday()))


def _strata(book: Fieldbook, counted: Sequence[RecoveredFish], groups: Sequence[str]) -> Json | None:
    by_week = book.study.strata == Strata.WEEK

    def stratum(event: MarkingEvent | RecoveryEvent) -> str:
        labels = book.reach_labels if isinstance(event, MarkingEvent) else book.site_labels
        return _week(event.date) if by_week else labels[event.reach_id]

    def origin(fish: RecoveredFish) -> str | None:
        possible = {stratum(event) for event in book.origin(fish).events}
        return possible.pop() if len(possible) == 1 else None

    def group(sex: str) -> str:
        return "all" if groups == ["all"] else sex

    marked: Counter[tuple[str, str]] = Counter()
    for released in book.marked_fish():
        marked[group(released.sex), stratum(released.event)] += released.count
    unmarked: Counter[tuple[str, str]] = Counter()
    recaptured: Counter[tuple[str, str | None, str]] = Counter()
    for fish in counted:
        if fish.is_marked:
            recaptured[group(book.sex_of(fish)), origin(fish), stratum(fish.event)] += fish.count
        else:
            unmarked[group(fish.sex), stratum(fish.event)] += fish.count

    # Neighbours are adjacent: weeks in time, and reaches along the river.
    in_use = ({label for (_group, label), fish in marked.items() if fish}, {stratum(fish.event) for fish in counted})
    rows, columns = (
        sorted(labels) if by_week else [label for label in dict.fromkeys(order.values()) if label in labels]
        for labels, order in zip(in_use, (book.reach_labels, book.site_labels), strict=True)
    )
    if not (0 < len(rows) <= MOST_STRATA and 0 < len(columns) <= MOST_STRATA):
        return None
    study = book.study
    return {
        "rows": rows,
        "columns": columns,
        "row_pool": _pool(rows, study.joined_rows) if study.own_pooling else None,
        "column_pool": _pool(columns, study.joined_columns) if study.own_pooling else None,
        "tables": {
            name: {
                "marked": [marked[name, row] for row in rows],
                "unmarked": [unmarked[name, column] for column in columns],
                "recaptures": [[recaptured[name, row, column] for column in columns] for row in rows],
                "unknown_origin": [recaptured[name, None, column] for column in columns],
            }
            for name in groups
        },
    }


def _pool(labels: Sequence[str], joined: str) -> list[int]:
    with_the_one_before = set(joined.splitlines())
    return list(accumulate(int(index == 0 or label not in with_the_one_before) for index, label in enumerate(labels)))


def _tag_loss(book: Fieldbook, counted: Sequence[RecoveredFish]) -> tuple[Json | None, list[Notice]]:
    kinds = {event.second_mark for event in book.marking_events} - {""}
    if not kinds:
        return None, []
    tagged = Counter[bool]()
    for released in book.marked_fish():
        tagged[bool(released.event.second_mark)] += released.count
    seen = Counter[str]()
    is_clear = len(kinds) == 1
    for fish in counted:
        seen[fish.marks_seen if fish.is_marked else "none"] += fish.count
        if fish.is_marked and (events := book.origin(fish).events):
            is_clear &= any(bool(event.second_mark) == bool(fish.marks_seen) for event in events)
    if not is_clear or seen[""] > tagged[False] or seen[MarksSeen.BOTH] + seen[MarksSeen.ONE] > tagged[True]:
        return None, [TAG_LOSS_UNCLEAR()]
    return {
        "single_tagged": tagged[False],
        "double_tagged": tagged[True],
        "single_recovered": seen[""],
        "double_recovered_both": seen[MarksSeen.BOTH],
        "double_recovered_one": seen[MarksSeen.ONE],
        "untagged_caught": seen["none"],
        "permanent": kinds == {SecondMark.PERMANENT},
    }, []


def _sightings(book: Fieldbook) -> list[Json] | None:
    """Each week is an occasion. None unless some tagged fish was recovered more than once."""
    if not book.first_sightings:
        return None
    seen: dict[tuple[str, object], Json] = {}
    for released in book.marked_fish():
        name = f"m{released.pk}" if released.tag_code else None
        seen[_week(released.event.date), name or ("m", released.pk)] = {
            "fish": name,
            "count": released.count,
            "released": True,
        }
    for fish in book.recovered_fish():
        if fish.seen_before or (fish.mark == Mark.UNREADABLE and not fish.disc_tag):
            continue
        first = book.first_sightings.get(fish.pk, fish)
        tagged = book.tagged_as(first)
        name = f"m{tagged.pk}" if tagged else f"r{first.pk}" if word_key(first.disc_tag + first.tag_code) else None
        is_released = fish.condition not in (Condition.CARCASS, Condition.REMOVED)
        seen[_week(fish.event.date), name or ("r", fish.pk)] = {
            "fish": name,
            "count": fish.count,
            "released": is_released,
        }
    weeks = sorted({week for (week, _fish), sighting in seen.items() if sighting["count"]})
    if not LEAST_OCCASIONS <= len(weeks) <= MOST_STRATA:
        return None
    # Numbered afresh, so that the request does not depend on the rows' ids.
    numbers: dict[str, str] = {}
    return [
        {
            **each,
            "occasion": weeks.index(week) + 1,
            "fish": each["fish"] and numbers.setdefault(each["fish"], str(len(numbers))),
        }
        for (week, _fish), each in seen.items()
        if each["count"]
    ]
