"""From single sightings to the Jolly-Seber table."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Annotated

from pydantic import Field

from kaiki.estimation.methods.remedies.jolly_seber import JollySeber, jolly_seber
from kaiki.estimation.methods.remedies.notices import SEEN_AFTER_REMOVAL
from kaiki.estimation.methods.remedies.tables import MAX_STRATA
from kaiki.estimation.methods.requests import MAX_COUNT, Label, StrictModel


class Sighting(StrictModel):
    """One tagged `fish`, or `count` untagged ones. Carcasses and removals are not `released`."""

    occasion: Annotated[int, Field(ge=1, le=MAX_STRATA)]
    fish: Label | None = None
    count: Annotated[int, Field(ge=0, le=MAX_COUNT)] = 1
    released: bool


def from_sightings(sightings: Sequence[Sighting], confidence: float) -> JollySeber:
    """A tagged fish counts once on each occasion. Occasions without fish are skipped."""
    caught: Counter[int] = Counter()
    released: Counter[int] = Counter()
    returned: Counter[int] = Counter()
    tagged: defaultdict[int, dict[str, bool]] = defaultdict(dict)
    for each in sightings:
        if not each.count:
            continue
        if each.fish is None:
            caught[each.occasion] += each.count
            returned[each.occasion] += each.count * each.released
        else:
            present = tagged[each.occasion]
            present[each.fish] = each.released and present.get(each.fish, True)

    moves: Counter[tuple[int, int]] = Counter()
    last_seen: dict[str, int] = {}
    gone: set[str] = set()
    left_out = 0
    for occasion, present in sorted(tagged.items()):
        for fish, alive in present.items():
            if fish in gone:
                left_out += 1
                continue
            caught[occasion] += 1
            if fish in last_seen:
                moves[last_seen[fish], occasion] += 1
            if alive:
                released[occasion] += 1
                last_seen[fish] = occasion
            else:
                gone.add(fish)

    numbers = sorted(caught)
    found = jolly_seber(
        [caught[number] for number in numbers],
        [released[number] for number in numbers],
        [[moves[start, end] for end in numbers] for start in numbers],
        returned_untagged=[returned[number] for number in numbers],
        numbers=numbers,
        confidence=confidence,
    )
    return replace(found, warnings=(*found.warnings, SEEN_AFTER_REMOVAL(sightings=left_out))) if left_out else found
