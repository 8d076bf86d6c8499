"""Acting as a user, through the API and the pages."""

import json

from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import Client
from rest_framework.test import APIClient

from kaiki.accounts.models import Membership, User
from kaiki.accounts.tokens import issue_token

PASSWORD = "a password for tests"
SUBJECTS = {"abundance": "stream_survey", "forecast": "stock", "brood_table": "stock", "tag_release": "tag_experiment"}


class Person:
    def __init__(self, user):
        self.user = user
        self.api = APIClient(headers={"Authorization": f"Bearer {issue_token(user, name='test')}"})
        self.browser = Client()
        self.browser.force_login(user)

    @classmethod
    def joining(cls, organisation, role, name=None):
        user = User.objects.create_user(name or role, password=PASSWORD)
        Membership.objects.create(organisation=organisation, user=user, role=role)
        return cls(user)

    def send(self, method, path, body=None, **headers):
        return getattr(self.api, method)(f"/api/v1/{path}", body, headers=headers)

    def get(self, path):
        return self._answer(self.send("get", path), 200)

    def create(self, path, **body):
        return self._answer(self.send("post", path, body), 201)

    def change(self, path, **body):
        return self._answer(self.send("patch", path, body), 200)

    def refusal(self, method, path, body=None, status=400):
        """The code of each error, by field."""
        return {
            error["field"]: error["code"] for error in self._answer(self.send(method, path, body), status)["errors"]
        }

    def page(self, path):
        response = self.browser.get(path)
        assert response.status_code == 200
        return response.text

    def start_study(self, name="Test river", season=2024, **options):
        river = self.create("rivers/", name=name, reaches=[{"name": "lower"}, {"name": "upper"}])
        [masu] = self.get("species/?code=masu")["results"]
        return self.create("studies/", river=river["id"], species=masu["id"], season=season, **options)

    def mark(self, study, *fish, **event):
        return self.create("marking-events/", **marking(study, *fish, **event))

    def recover(self, study, *fish, **event):
        return self.create("recovery-events/", **recovery(study, *fish, **event))

    def enter_1998(self, study):
        """The counts of Miyakoshi et al.'s Table 1 for 1998, which give 343.5 ± 79.8."""
        marked = self.mark(study, {"sex": "female", "count": 54}, {"sex": "male", "count": 33})
        recovered = self.recover(
            study,
            {"sex": "female", "mark": "punch", "count": 13},
            {"sex": "female", "mark": "none", "count": 28},
            {"sex": "male", "mark": "punch", "count": 3},
            {"sex": "male", "mark": "none", "count": 17},
        )
        return marked, recovered

    def start_stock(self, name="Test stock", returns=None, **options):
        """A chum stock of ages 3 to 5, with returns by season."""
        [chum] = self.get("species/?code=chum")["results"]
        stock = self.create("stocks/", name=name, species=chum["id"], youngest_age=3, oldest_age=5, **options)
        ages = ("age_3", "age_4", "age_5")
        rows = [{"season": season, **dict(zip(ages, fish, strict=True))} for season, fish in (returns or {}).items()]
        self.save_table(stock, "seasons", *rows)
        return stock

    def save_table(self, stock, layout, *rows):
        return self._answer(self.send("put", f"stocks/{stock['id']}/tables/{layout}/", {"rows": list(rows)}), 200)

    def start_tagging(self, name="Test coast", fish=20):
        """An experiment with the tags A001 and up, released on 17 September 2024."""
        [chum] = self.get("species/?code=chum")["results"]
        places = [{"name": "Home nets", "zone": "漁場", "distance_km": 5}, {"name": "Weir", "zone": "local_river"}]
        experiment = self.create("tag-experiments/", name=name, species=chum["id"], season=2024, places=places)
        rows = [{"tag_code": f"A{number:03}", "distance": number} for number in range(1, fish + 1)]
        self.create("release-groups/", experiment=experiment["id"], name="Inshore", date="2024-09-17", fish=rows)
        return experiment

    def recapture(self, experiment, tag_code, date="2024-09-18", place="Home nets"):
        return self.create("recaptures/", experiment=experiment["id"], tag_code=tag_code, date=date, place=place)

    def start_stream_survey(self, river=None, **options):
        river = river or self.create("rivers/", name="Test brook", reaches=[{"name": "pool"}])["id"]
        reach = self.get(f"reaches/?river={river}")["results"][0]
        [amago] = self.get("species/?code=amago")["results"]
        options = {"design": "marking", **options}
        return self.create("stream-surveys/", reach=reach["id"], species=amago["id"], date="2024-07-27", **options)

    def fish_occasion(self, survey, number, *fish, **options):
        return self.create("occasions/", survey=survey["id"], number=number, fish=list(fish), **options)

    def upload(self, kind, content, name="sheet.csv", dry_run=False, answers=None, **defaults):
        file = SimpleUploadedFile(name, content.encode() if isinstance(content, str) else content)
        form = {
            "kind": kind,
            "file": file,
            "dry_run": dry_run,
            "answers": json.dumps(answers or {}),
            "defaults": json.dumps(defaults),
        }
        return self._answer(self.api.post("/api/v1/imports/", form, format="multipart"), 201)

    def report(self, record, kind="escapement"):
        subject = SUBJECTS.get(kind, "study")
        [report] = self.get(f"reports/?{subject}={record['id']}&kind={kind}")["results"]
        return report

    def flags(self, study):
        return [(flag["row"], flag["code"]) for flag in self.get(f"studies/{study['id']}/flags/")]

    @staticmethod
    def _answer(response, status):
        assert response.status_code == status, response.text
        return response.json()


def marking(study, *fish, **event):
    return {"study": study["id"], "date": f"{study['season']}-08-01", "reach": "lower", "fish": list(fish), **event}


def recovery(study, *fish, **event):
    return marking(study, *fish, **{"date": f"{study['season']}-09-10", "reach": "upper", **event})


def warning_codes(report):
    return {warning["code"] for warning in report["result"]["warnings"]}
