"""A checked file's findings, in the reader's language."""

from collections.abc import Iterator
from typing import Any

from django.apps import apps
from django.utils.translation import get_language
from django.utils.translation import gettext as _

from kaiki.estimation.wording import in_words
from kaiki.exchange.kinds import KINDS, SPECIES, Column, Kind
from kaiki.exchange.loading.load import SPECIES_CALLED
from kaiki.exchange.models import Import
from kaiki.forecasting.models import Stock
from kaiki.surveys.models import Design, Reach, ReleaseGroup, River, Species, TagExperiment
from kaiki.web.types import Json

PACKAGE = "package"


def title(of: Kind | Column) -> str:
    return of.japanese if get_language() == "ja" else of.english


def kind_choices() -> list[tuple[str, str]]:
    records = ("returns", "releases", "samples", "marking", "recovery", "electrofishing", "tagged_fish", "recaptures")
    names = [*records, *(name for name in KINDS if name not in records)]
    return [*((name, title(KINDS[name])) for name in names), (PACKAGE, _("All data (a Kaiki data package)"))]


def review_of(upload: Import) -> Json:
    review = upload.review
    titles = {
        column.name: title(column)
        for kind in (*KINDS.values(), KINDS.get(upload.kind))
        if kind
        for column in kind.columns
    }

    def words(text: Any) -> str:
        if isinstance(text, dict) and text["code"] == "file_missing_column":
            text = {**text, "params": {**text["params"], "column": titles.get(text["params"]["column"], "")}}
        return in_words(text) if isinstance(text, dict) else str(text)

    def option(value: str, label: Any) -> Json:
        return {"value": value, "label": titles.get(value, value) if label == value else words(label)}

    return {
        "settings": [
            {**setting, "label": words(setting["label"]), "options": [option(*each) for each in setting["options"]]}
            for setting in review["settings"]
        ],
        "faults": [
            {
                **{name: fault[name] for name in ("sheet", "cell", "value")},
                "column": titles.get(fault.get("column", ""), ""),
                "message": words(fault["message"]),
            }
            for fault in review["faults"]
        ],
        "notes": [words(note) for note in review["notes"]],
        "lacking": review["lacking"],
        "plan": review["plan"],
    }


def plan_in_words(plan: Json) -> Json:
    outcomes = {"added": _("Added"), "changed": _("Corrected")}

    def name(item: Json) -> Any:
        return apps.get_model(item["record"])._meta.verbose_name

    titles = {column.name: title(column) for kind in KINDS.values() for column in kind.columns}
    return {
        **plan,
        "sums": [{**each, "what": titles[each["column"]]} for each in plan.get("sums", ())],
        "counts": [{**each, "what": name(each)} for each in plan["counts"]],
        "details": [{**each, "what": name(each), "verb": outcomes[each["outcome"]]} for each in plan["details"]],
    }


def default_fields(upload: Import) -> Iterator[Json]:
    """A box for each thing that the file does not say about where its lines belong, with the names in use."""
    known: dict[str, Any] = {
        "river": River.objects.filter(organisation=upload.organisation_id),
        "reach": Reach.objects.filter(river__organisation=upload.organisation_id),
        "species": Species.objects.filter(organisation=upload.organisation_id),
        "stock": Stock.objects.filter(organisation=upload.organisation_id),
        "experiment": TagExperiment.objects.filter(organisation=upload.organisation_id),
        "group": ReleaseGroup.objects.filter(experiment__organisation=upload.organisation_id),
    }
    species = [(each.code, str(each)) for each in known["species"]]
    unknown = [SPECIES_CALLED + name for name in upload.review.get("unknown_species", ())]
    for key in sorted({*unknown, *(key for key in upload.defaults if key.startswith(SPECIES_CALLED))}):
        yield {
            "name": key,
            "label": f"{title(SPECIES)}: {key.removeprefix(SPECIES_CALLED)}",
            "value": upload.defaults.get(key, ""),
            "is_lacking": key in unknown,
            "options": species,
        }
    for column in KINDS[upload.kind].columns if upload.kind in KINDS else ():
        is_lacking = column.name in upload.review["lacking"]
        if (
            is_lacking
            or column.name in upload.defaults
            or (column.context and column.name not in upload.review["columns"])
        ):
            closed = {"species": species, "design": Design.choices}.get(column.name)
            yield {
                "name": column.name,
                "label": title(column),
                "value": upload.defaults.get(column.name, ""),
                "is_lacking": is_lacking,
                "options": closed,
                "suggestions": sorted(set(known[column.name].values_list("name", flat=True)))
                if column.name in known and not closed
                else (),
            }
