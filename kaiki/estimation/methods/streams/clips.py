"""From the clips and tags that staff see to capture histories, or failing that to daily totals."""

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

from kaiki.estimation.methods.notices import Notice
from kaiki.estimation.methods.streams import notices
from kaiki.estimation.methods.streams.histories import Histories, Occasion, tally
from kaiki.estimation.methods.streams.survey_request import CatchRow


@dataclass(frozen=True)
class Catches:
    """`newly_caught` holds each occasion's rows of fish not seen before."""

    occasions: tuple[Occasion, ...]
    newly_caught: Sequence[Sequence[CatchRow]]
    histories: Histories | None = None
    adds_up: bool = True
    warnings: tuple[Notice, ...] = ()

    @property
    def minimum(self) -> int:
        return max([sum(day.new for day in self.occasions), *(day.caught for day in self.occasions)])


def read_removals(rows: Sequence[CatchRow], occasions: int) -> Catches:
    """Fish are held out of the stream, so each is new whatever marks it carries."""
    days = _by_day(rows, occasions)
    caught = [sum(row.count for row in day) for day in days]
    return Catches(tally(caught, caught, [sum(row.count for row in day if row.died) for day in days]), days)


def read_marks(rows: Sequence[CatchRow], occasions: int) -> Catches:
    stream = _Stream()
    for number, day in enumerate(_by_day(rows, occasions), 1):
        stream.fish(number, day)
    totals = tally(stream.caught, [sum(row.count for row in day) for day in stream.newly_caught], stream.died)
    warnings = [] if stream.repeated_tag is None else [notices.TAG_ENTERED_AGAIN(tag=stream.repeated_tag)]
    for each in totals:
        if each.recaptured > each.marked_at_large:
            fault = notices.MARKS_DO_NOT_ADD_UP(
                occasion=each.occasion, recaptured=each.recaptured, marked=each.marked_at_large
            )
            return Catches(totals, stream.newly_caught, adds_up=False, warnings=(fault, *warnings))
    # Fish with unknown clips leave the pool wrong, so a mismatch after them means nothing.
    if obstacle := notices.DAILY_TOTALS_ONLY() if stream.clips_unknown else stream.mismatch:
        return Catches(totals, stream.newly_caught, warnings=(obstacle, *warnings))
    return Catches(totals, stream.newly_caught, stream.histories() if occasions else None, warnings=tuple(warnings))


def _by_day(rows: Sequence[CatchRow], occasions: int) -> list[list[CatchRow]]:
    days: list[list[CatchRow]] = [[] for _ in range(occasions)]
    for row in rows:
        if row.count:
            days[row.occasion - 1].append(row)
    return days


class _Stream:
    """The marked fish, counted by the clips they carry: bit i − 1 stands for the clip of occasion i."""

    def __init__(self) -> None:
        self.alive: defaultdict[int, int] = defaultdict(int)
        self.dead: defaultdict[int, int] = defaultdict(int)
        self.tags: dict[str, int] = {}
        self.dead_tags: set[str] = set()
        self.caught: list[int] = []
        self.died: list[int] = []
        self.newly_caught: list[list[CatchRow]] = []
        self.clips_unknown = False
        self.mismatch: Notice | None = None
        self.repeated_tag: str | None = None

    def fish(self, occasion: int, rows: Sequence[CatchRow]) -> None:
        today = 1 << (occasion - 1)
        caught = died = 0
        new = []
        for row in rows:
            count, clips = row.count, 0
            for clip in row.clips:
                clips |= 1 << (clip - 1)
            # One tag cannot stand for several fish.
            if (tag := row.tag) and count == 1:
                known = self.tags.get(tag, 0)
                if known & today or tag in self.dead_tags:
                    self.repeated_tag = self.repeated_tag or tag
                    continue
                clips |= known
                self.tags[tag] = clips | today
                if row.died:
                    self.dead_tags.add(tag)
            if clips:
                self._take(clips, count, occasion)
            elif row.marked_before:
                self.clips_unknown = True
            else:
                new.append(row)
            caught += count
            if row.died:
                died += count
                self.dead[clips | today] += count
            else:
                self.alive[clips | today] += count
        self.caught.append(caught)
        self.died.append(died)
        self.newly_caught.append(new)

    def histories(self) -> Histories:
        k = len(self.caught)
        fish = {f"{clips:0{k}b}"[::-1]: count for clips, count in self.alive.items() if count}
        deaths = {f"{clips:0{k}b}"[::-1]: count for clips, count in self.dead.items()}
        for history, count in deaths.items():
            fish[history] = fish.get(history, 0) + count
        return Histories.from_text(fish, deaths, k)

    def _take(self, clips: int, count: int, occasion: int) -> None:
        self.alive[clips] -= count
        if self.mismatch is None and (self.alive[clips] < 0 or clips.bit_length() >= occasion):
            listed = "+".join(str(bit + 1) for bit in range(clips.bit_length()) if clips >> bit & 1)
            self.mismatch = notices.CLIPS_DO_NOT_ADD_UP(occasion=occasion, clips=listed)
