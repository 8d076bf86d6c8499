"""Where a tagged fish can be recaptured."""

from typing import Literal

Zone = Literal["fishing_ground", "local_river", "elsewhere"]
ZONES: tuple[Zone, ...] = ("fishing_ground", "local_river", "elsewhere")
