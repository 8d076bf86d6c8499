"""People who keep saving and importing whatever happens, and the check that none of it was lost."""

import itertools
import threading
from collections import Counter
from http.client import HTTPException

from tests.support import marking

ROWS_IN_A_SAVE = 3
DAYS_IN_A_FILE, ROWS_IN_A_DAY = 5, 20
FISH = [{"sex": "female", "count": 1}] * ROWS_IN_A_SAVE


def save(person, study, number):
    return person.send("post", "marking-events/", marking(study, *FISH, crew=f"save {number}"))


def import_file(person, study, number):
    days = [f"{study['season']}-07-{day + 1:02}" for day in range(DAYS_IN_A_FILE)]
    lines = "".join(f"{day},file {number},file {number},male,1\n" * ROWS_IN_A_DAY for day in days)
    return person.send_file("marking", f"date,reach,crew,sex,count\n{lines}", river="Test river", species="masu")


class Writers:
    """`saved` holds the names of the acknowledged writes, which each gives as its crew."""

    def __init__(self, person, study, *, savers=3, importers=1):
        self.person, self.study = person, study
        self.saved, self.refusals = set(), []
        self._numbers, self._stopping = itertools.count(), threading.Event()
        work = [("save", save)] * savers + [("file", import_file)] * importers
        self._threads = [threading.Thread(target=self._write, args=job) for job in work]

    def __enter__(self):
        for thread in self._threads:
            thread.start()
        return self

    def __exit__(self, *_):
        self._stopping.set()
        for thread in self._threads:
            thread.join()

    def have_saved_and_imported(self):
        return {name.split()[0] for name in set(self.saved)} == {"save", "file"}

    def _write(self, kind, write):
        while not self._stopping.wait(0.02):
            number = next(self._numbers)
            try:
                answer = write(self.person, self.study, number)
            except (OSError, HTTPException):
                continue
            if answer.status_code == 201:
                self.saved.add(f"{kind} {number}")
            else:
                self.refusals.append(answer)


def assert_nothing_lost(person, study, saved):
    rows = Counter()
    for event in person.all("marking-events/"):
        rows[event["crew"]] += len(event["fish"])
    whole = {"save": ROWS_IN_A_SAVE, "file": DAYS_IN_A_FILE * ROWS_IN_A_DAY}
    assert saved <= rows.keys()
    assert dict(rows) == {name: whole[name.split()[0]] for name in rows}
    assert [upload["status"] for upload in person.all("imports/")] == ["imported" for name in rows if "file" in name]

    report = person.report(study)
    request = person.get(f"reports/{report['id']}/inputs/")
    assert sum(group["marked"] for group in request["groups"].values()) == rows.total()
    fresh = person.send("post", "calculate/", request).json()
    assert [report["result"][part] for part in ("groups", "total")] == [fresh["groups"], fresh["total"]]
