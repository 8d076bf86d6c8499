"""What an import adds, changes and leaves alone."""

import hashlib
from collections import Counter
from dataclasses import dataclass, field
from typing import Any

from kaiki.web.types import Json

MOST_DETAILS = 200
OUTCOMES = ("added", "changed", "removed", "unchanged")


@dataclass
class Plan:
    counts: Counter[tuple[str, str]] = field(default_factory=Counter)
    details: list[Json] = field(default_factory=list)
    # What the file holds, so that a wrong unit or column shows.
    fish: int | None = None
    sums: list[Json] = field(default_factory=list)
    # Recaptures whose code matches no fish.
    unresolved: int = 0
    _digest: Any = field(default_factory=hashlib.sha256)

    def count(self, model: Any, outcome: str, records: int = 1) -> None:
        if records:
            self.counts[model._meta.label, outcome] += records

    def count_fish(self, fish: int) -> None:
        self.fish = (self.fish or 0) + fish

    def describe(self, model: Any, outcome: str, name: object, difference: str = "") -> None:
        """List a record that is worth a look: one that is changed, or a new one that others will belong to."""
        self._digest.update(f"{model._meta.label} {outcome} {difference}\n".encode())
        if len(self.details) < MOST_DETAILS:
            self.details.append(
                {"record": model._meta.label, "outcome": outcome, "name": str(name), "difference": difference}
            )

    def as_json(self) -> Json:
        records = dict.fromkeys(label for label, _outcome in self.counts)
        counts = [
            {"record": label, **{outcome: self.counts[label, outcome] for outcome in OUTCOMES}} for label in records
        ]
        digest = self._digest.copy()
        digest.update(repr(counts).encode())
        return {
            "counts": counts,
            "details": self.details,
            "fish": self.fish,
            "sums": self.sums,
            "unresolved": self.unresolved,
            "changes_nothing": all(outcome == "unchanged" for _label, outcome in self.counts),
            "digest": digest.hexdigest(),
        }
