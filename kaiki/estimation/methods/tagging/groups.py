"""A release group and its fish, as a request gives them."""

from typing import Annotated

from pydantic import Field

from kaiki.estimation.methods.requests import Count, Label, StrictModel
from kaiki.estimation.methods.tagging.distance import MAX_FISH, Distance
from kaiki.estimation.methods.tagging.timing import Day
from kaiki.estimation.methods.tagging.zones import Zone


class TaggedFish(StrictModel):
    """A fish with no zone was never recaptured."""

    zone: Zone | None = None
    day: Day | None = None
    distance: Distance | None = None
    age: Annotated[Count, Field(le=99)] | None = None
    fork_length: Annotated[float, Field(ge=0, le=10_000)] | None = None
    travelled_km: Distance | None = None


class ReleaseGroup(StrictModel):
    name: Label
    join: Label | None = None
    effective_releases: Count | None = None
    last_day: Day | None = None
    fish: Annotated[list[TaggedFish], Field(max_length=MAX_FISH)]

    @property
    def recaptures(self) -> list[TaggedFish]:
        return [fish for fish in self.fish if fish.zone]
