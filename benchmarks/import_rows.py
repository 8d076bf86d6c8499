"""Time and memory to import simulated fish rows, history included, at two sizes to show how the time grows."""

import json
import random
import sys
import time

from harness import running_kaiki

ROWS_PER_EVENT, EVENTS_PER_STUDY = 100, 20
TARGET_SECONDS, TARGET_MB = 20, 500


def sheet(rows: int) -> bytes:
    dice = random.Random(6)
    lines = ["river,date,reach,sex,mark,condition,poh_length,disc_tag"]
    for row in range(rows):
        study, event = divmod(row // ROWS_PER_EVENT, EVENTS_PER_STUDY)
        fish = f"{dice.choice('FM')},{dice.choice(['punch', 'none', 'none'])},live,{dice.gauss(38, 3):.1f},{row:06}"
        lines.append(f"River {study % 10},{2000 + study // 10}-09-{event + 1:02},Reach {event % 2},{fish}")
    return "\n".join(lines).encode()


def main() -> int:
    for rows in (25_000, 100_000):
        with running_kaiki() as kaiki:
            start = time.perf_counter()
            answer = kaiki.upload("imports/", sheet(rows), kind="recovery", defaults=json.dumps({"species": "masu"}))
            seconds, megabytes = time.perf_counter() - start, kaiki.peak_megabytes()
            if answer["status"] != "imported":
                raise RuntimeError(answer)
            print(f"Import {rows:,} rows: {seconds:.1f} s, server's peak {megabytes:.0f} MB")
    print(f"Targets: {TARGET_SECONDS} s and {TARGET_MB} MB")
    return 0 if seconds < TARGET_SECONDS and megabytes < TARGET_MB else 1


if __name__ == "__main__":
    sys.exit(main())
