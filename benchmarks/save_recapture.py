"""Time from saving one recapture to holding the fresh dashboard, in a simulated group of 500 tagged fish."""

import random
import sys
from typing import Any

from harness import meets, running_kaiki

FISH, RECAPTURED = 500, 300
ZONES = ("fishing_ground", "local_river", "elsewhere")


def main() -> int:
    dice = random.Random(2004)

    def recapture(number: int) -> dict[str, Any]:
        [place] = dice.choices(ZONES, (0.6, 0.3 * (1 - number / FISH), 0.3 * number / FISH))
        day = min(int(dice.expovariate(0.6)) + (5 if place == "local_river" else 1), 20)
        return {"tag_code": str(number), "date": f"2024-09-{1 + day}", "place": place}

    with running_kaiki() as kaiki:
        species = kaiki.api("GET", "species/")["results"][0]["id"]
        places = [{"name": zone, "zone": zone, "distance_km": 10 + 30 * index} for index, zone in enumerate(ZONES)]
        experiment = kaiki.api(
            "POST", "tag-experiments/", {"name": "Simulated", "species": species, "season": 2024, "places": places}
        )["id"]
        fish = [
            {"tag_code": str(n), "distance": n, "age": dice.choice((3, 4, 4, 5)), "fork_length": 66}
            for n in range(FISH)
        ]
        kaiki.api(
            "POST", "release-groups/", {"experiment": experiment, "name": "One", "date": "2024-09-01", "fish": fish}
        )
        order = dice.sample(range(FISH), FISH)
        kaiki.api(
            "POST", "recaptures/many/", {"experiment": experiment, "rows": [recapture(n) for n in order[:RECAPTURED]]}
        )

        def save_and_read(run: int) -> None:
            kaiki.api("POST", "recaptures/", {"experiment": experiment, **recapture(order[RECAPTURED + run])})
            if f"<td>{RECAPTURED + run + 1} (" not in kaiki.page(f"/tagging/{experiment}/"):
                raise RuntimeError("The dashboard is not fresh")

        return 0 if meets("Save a recapture to dashboard, 500 fish", 1000, save_and_read) else 1


if __name__ == "__main__":
    sys.exit(main())
