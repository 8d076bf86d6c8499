"""From a study's records to the plain counts that the methods take."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from typing import cast

from kaiki.estimation.escapement.advice_inputs import advice_for
from kaiki.estimation.methods import escapement, survey_checks
from kaiki.estimation.methods.notices import Notice, gettext_noop, notice_kind
from kaiki.estimation.methods.petersen import Estimator
from kaiki.estimation.reporters import Calculation, Draft
from kaiki.records.models import Subject
from kaiki.surveys.fieldbook import Fieldbook
from kaiki.surveys.flags import flags_of
from kaiki.surveys.models import Condition, Mark, Study
from kaiki.surveys.models.events import Fish
from kaiki.web.types import Json

Counts = dict[str, int]

SEXES = ("female", "male")
# A marked fish that is sexed only when recaptured lowers that sex's estimate, by up to this share.
MOST_UNSEXED_AT_MARKING = 0.05
# Leaving fish out at recovery costs only precision, so long as it leaves the mark ratio much as it was.
MOST_UNSEXED_AT_RECOVERY = 0.5
MOST_SHIFT_IN_MARK_RATIO = 0.05

DOES_NOT_ADD_UP = notice_kind(
    "does_not_add_up",
    gettext_noop(
        "More marked fish were recovered (%(recaptured)s) than were marked (%(marked)s). "
        "A marking event may still be missing, or a fish may have been counted twice."
    ),
)
POOLED_FOR_UNSEXED = notice_kind(
    "pooled_for_unsexed",
    gettext_noop("Too many fish are of unknown sex, so females and males are estimated together."),
)
POOLED_FOR_MISMATCH = notice_kind(
    "pooled_for_mismatch",
    gettext_noop(
        "%(group)s: more were recaptured (%(recaptured)s) than were marked (%(marked)s), so females and males "
        "are estimated together. Check the sexes, and whether a marking event is missing."
    ),
)
UNSEXED_NOT_COUNTED = notice_kind(
    "unsexed_not_counted",
    gettext_noop("Fish of unknown sex (%(marked)s at marking, %(caught)s at recovery) are left out of the estimate."),
)
ONE_SEX_ONLY = notice_kind(
    "one_sex_only", gettext_noop("%(group)s: none are recorded, so the estimate does not include them.")
)
REPEATS_LEFT_OUT = notice_kind(
    "repeats_left_out", gettext_noop("Sightings of fish that were already counted (%(fish)s) are left out.")
)
UNREADABLE_LEFT_OUT = notice_kind(
    "unreadable_left_out", gettext_noop("Fish that could not be checked for a mark (%(fish)s) are left out.")
)
MARKING_OVERLAPS = notice_kind(
    "marking_overlaps_recovery",
    gettext_noop(
        "Marking went on after recovery had begun. The early recoveries could not hold the later marks, "
        "so the estimate may be too high."
    ),
)
FOREIGN_MARKS = notice_kind(
    "foreign_marks",
    gettext_noop(
        "Some recaptures (%(fish)s) carry a mark that no marking event gave. "
        "If those marks are not this study's, the estimate is too low: enter the fish as having no mark."
    ),
)
RECORDS_FLAGGED = notice_kind(
    "records_flagged", gettext_noop("Some entries look unlikely (%(entries)s). They are counted as they were entered.")
)


def drafts(subjects: Sequence[Subject]) -> dict[int, Draft]:
    studies = list(Study.objects.select_related("river", "species").filter(subject__in=subjects))
    return {book.study.subject_id: _draft(book) for book in Fieldbook.of_each(studies)}


def _draft(book: Fieldbook) -> Draft:
    study = book.study
    marking, recovery = list(_marking_rows(book)), list(_recovery_rows(book))
    checks = {"method": survey_checks.METHOD.name, "marking": marking, "recovery": recovery}
    simple = _escapement(study, marking, recovery, list(_record_notices(book)))
    return Draft(
        calculations={
            "escapement": simple,
            # Where the counts do not add up, no other method can do better.
            **({} if simple.empty_result else {"advice": advice_for(book, simple.request)}),
            "mixing": Calculation(survey_checks.METHOD, checks),
        },
        river=study.river,
        place=study.river.name,
        species=study.species,
        season=study.season,
        source=study.source,
    )


def has_answer(results: Mapping[str, Json]) -> bool:
    total = results["escapement"]["total"]
    return bool(total["marked"] and total["caught"])


def _row(day: object, fish: Fish) -> Json:
    lengths = {name: length for name in ("fork_length", "poh_length") if (length := getattr(fish, name))}
    return {"date": str(day), "sex": fish.sex, "count": fish.count, **lengths}


def _empty_day(day: object) -> Json:
    """Keeps a day on which nothing was caught in the chart of catch by date."""
    return {"date": str(day), "sex": "unknown", "count": 0}


def _marking_rows(book: Fieldbook) -> Iterator[Json]:
    order = list(book.reach_labels)
    for event in sorted(book.marking_events, key=lambda event: order.index(event.reach_id)):
        for row in [_row(event.date, fish) for fish in event.loaded_fish] or [_empty_day(event.date)]:
            yield {**row, "reach": book.reach_labels[event.reach_id]}


def _recovery_rows(book: Fieldbook) -> Iterator[Json]:
    order = list(book.reach_labels)
    for event in sorted(book.recovery_events, key=lambda event: order.index(event.reach_id)):
        site = book.site_labels[event.reach_id]
        counted = [fish for fish in event.loaded_fish if book.is_counted(fish)]
        if not counted:
            yield {**_empty_day(event.date), "site": site, "marked": False}
        for fish in counted:
            row = {**_row(event.date, fish), "site": site, "marked": fish.is_marked, "sex": book.sex_of(fish)}
            if fish.condition == Condition.CARCASS:
                row["carcass"] = True
            if fish.is_marked and (origin := book.origin(fish).reach_id):
                row["marked_in"] = book.reach_labels[origin]
            yield row


def _record_notices(book: Fieldbook) -> Iterator[Notice]:
    if repeats := sum(fish.count for fish in book.recovered_fish() if book.is_repeat(fish)):
        yield REPEATS_LEFT_OUT(fish=repeats)
    unreadable = (fish for fish in book.recovered_fish() if fish.mark == Mark.UNREADABLE and not book.is_repeat(fish))
    if unchecked := sum(fish.count for fish in unreadable):
        yield UNREADABLE_LEFT_OUT(fish=unchecked)
    recaptures = (fish for fish in book.recovered_fish() if fish.is_marked and not book.is_repeat(fish))
    foreign = sum(fish.count for fish in recaptures if book.origin(fish).doubt in ("unknown_mark", "unknown_tag"))
    if foreign and book.marking_events:
        yield FOREIGN_MARKS(fish=foreign)
    marking_days = [fish.event.date for fish in book.marked_fish() if fish.count]
    recovery_days = [fish.event.date for fish in book.recovered_fish() if fish.count]
    if marking_days and recovery_days and max(marking_days) > min(recovery_days):
        yield MARKING_OVERLAPS()
    if flags := flags_of(book):
        yield RECORDS_FLAGGED(entries=len(flags))


def _escapement(study: Study, marking: Sequence[Json], recovery: Sequence[Json], notices: list[Notice]) -> Calculation:
    tallies = {
        "marked": _by_sex(marking),
        "caught": _by_sex(recovery),
        "recaptured": _by_sex([row for row in recovery if row["marked"]]),
    }
    everyone = {name: tally.total() for name, tally in tallies.items()}
    request = {"method": escapement.METHOD.name, "estimator": study.estimator, "groups": {"all": everyone}}
    if everyone["recaptured"] > everyone["marked"]:
        empty = escapement.no_estimate(cast(Estimator, study.estimator))
        return Calculation(escapement.METHOD, request, [DOES_NOT_ADD_UP(**everyone), *notices], empty)
    if study.by_sex:
        counts = {sex: {name: tally[sex] for name, tally in tallies.items()} for sex in (*SEXES, "unknown")}
        request["groups"], why = _groups(counts, everyone)
        notices = [*why, *notices]
    return Calculation(escapement.METHOD, request, notices)


def _by_sex(rows: Sequence[Json]) -> Counter[str]:
    tally: Counter[str] = Counter()
    for row in rows:
        tally[row["sex"]] += row["count"]
    return tally


def _would_shift_mark_ratio(left_out: Counts, everyone: Counts) -> bool:
    """Whether R/C moves much without these fish. Multiplied out, since C may be zero."""
    kept = {name: everyone[name] - left_out[name] for name in ("caught", "recaptured")}
    expected = everyone["recaptured"] * kept["caught"]
    return abs(kept["recaptured"] * everyone["caught"] - expected) > MOST_SHIFT_IN_MARK_RATIO * expected


def _groups(counts: Mapping[str, Counts], everyone: Counts) -> tuple[dict[str, Counts], list[Notice]]:
    """The sexes apart where the records allow it, else all fish together, with the reason."""
    sexed = {sex: counts[sex] for sex in SEXES if any(counts[sex].values())}
    unsexed = counts["unknown"]
    if not sexed:
        return {"all": everyone}, []
    if (
        unsexed["marked"] > MOST_UNSEXED_AT_MARKING * everyone["marked"]
        or unsexed["caught"] > MOST_UNSEXED_AT_RECOVERY * everyone["caught"]
        or _would_shift_mark_ratio(unsexed, everyone)
    ):
        return {"all": everyone}, [POOLED_FOR_UNSEXED()]
    for sex, group in sexed.items():
        if group["recaptured"] > group["marked"]:
            return {"all": everyone}, [POOLED_FOR_MISMATCH(group=sex, **group)]
    notices = [ONE_SEX_ONLY(group=sex) for sex in SEXES if sex not in sexed]
    if any(unsexed.values()):
        notices.append(UNSEXED_NOT_COUNTED(**unsexed))
    return sexed, notices
