"""The tables of reports on field surveys."""

from collections.abc import Iterator
from datetime import date

from django.utils.translation import gettext as _

from kaiki.estimation.streams import summary as streams
from kaiki.estimation.tagging import summary as tagging
from kaiki.estimation.wording import group_name
from kaiki.exchange.writing.figures import ESTIMATE, figures
from kaiki.exchange.writing.tables import Table
from kaiki.web.types import Json


def escapement(result: Json) -> Iterator[Table]:
    groups = [(group_name(label), group) for label, group in sorted(result["groups"].items())]
    groups += [(_("Total"), result["total"]), (_("Sexes pooled, for comparison"), result["pooled"])]
    yield figures(
        _("Escapement"),
        [_("Fish"), _("Method")],
        f"marked caught recaptured {ESTIMATE} cv mark_rate sampling_rate minimum",
        ((name, result["estimator"], group) for name, group in groups),
    )


def mixing(result: Json) -> Iterator[Table]:
    titles = {
        "recapture_by_reach": _("Recapture rate by marking reach"),
        "mark_ratio_by_site": _("Mark ratio by recovery site"),
        "recapture_by_sex": _("Recapture rate by sex"),
        "sex_ratio": _("Sex ratio"),
    }
    samples = {
        "marking": _("At marking"),
        "recovery": _("At recovery"),
        "marked": _("Recovered with a mark"),
        "unmarked": _("Recovered without a mark"),
    }
    checks = [(title, result["checks"][name]) for name, title in titles.items() if result["checks"][name]]
    yield figures(_("Do the assumptions hold?"), [_("Method")], "verdict chi2 df p exact_p power", checks)
    for title, check in checks:
        strata = ((samples.get(each["label"]) or group_name(each["label"]), each) for each in check["strata"])
        yield figures(title, [_("Name")], "successes total rate lower upper", strata)

    lengths = result["lengths"]
    yield figures(
        _("POH length (cm)") if lengths["measure"] == "poh_length" else _("Fork length (cm)"),
        [_("sex"), _("Fish")],
        "n mean sd",
        (
            (group_name(sex), label, of_sex[name])
            for sex, of_sex in sorted(lengths["by_sex"].items())
            for name, label in samples.items()
        ),
    )
    regressions = ((group_name(sex), line) for sex, line in sorted(result["length_regressions"].items()))
    yield figures(_("Lengths"), [_("sex")], "n intercept slope r_squared p", regressions)
    days = ((date.fromisoformat(day["date"]), samples[day["stage"]], day) for day in result["catch_by_date"])
    yield figures(_("Catch by date"), [_("Date"), _("Fish")], "female male unknown total marked carcasses", days)


def abundance(result: Json) -> Iterator[Table]:
    populations = [(streams.name_of(population), population) for population in result["populations"]]
    quantities = {
        "lead": _("Estimate"),
        "density_per_100m2": _("For each 100 m²"),
        "biomass_kg": _("weight (kg)"),
        "survival": _("Survival"),
        "recruitment": _("Recruitment"),
    }
    yield figures(
        _("The figures"),
        [_("Species"), _("Name")],
        ESTIMATE,
        ((name, label, each[key]) for name, each in populations for key, label in quantities.items()),
    )
    yield figures(
        _("The methods compared"),
        [_("Species"), _("Method")],
        f"{ESTIMATE} aic",
        ((name, streams.method_name(found), found) for name, each in populations for found in each["estimates"]),
    )
    yield figures(
        _("Catch by occasion"),
        [_("Species"), _("Occasion or pass")],
        "caught recaptured new died effort",
        ((name, day["occasion"], day) for name, each in populations for day in each["occasions"]),
    )
    questions = {
        "closure": _("Did the same fish stay in the reach throughout?"),
        "equal_catchability": _("Was every fish equally easy to catch?"),
        "shock_experience": _("Were fish that had been shocked before caught as often as the rest?"),
        "size_selectivity": _("Were newly caught fish the same length on every occasion?"),
    }
    yield figures(
        _("Do the assumptions hold?"),
        [_("Species"), _("Name")],
        "verdict statistic df p",
        ((name, question, each["checks"][key]) for name, each in populations for key, question in questions.items()),
    )
    histories = [
        (name, found["history"], found["observed"], found["expected"])
        for name, each in populations
        for found in each["histories"] or ()
    ]
    title = _("Capture histories")
    yield Table(title, [_("Species"), title, _("Observed"), _("Expected")], histories, codes={1})


def tag_release(result: Json) -> Iterator[Table]:
    analyses = [(tagging.name_of(analysis), analysis) for analysis in result["analyses"]]
    group = _("Release group")
    yield figures(
        _("Release groups"),
        [group],
        "released effective_releases recaptured fishing_ground local_river elsewhere",
        ((name, each | each["by_zone"]) for name, each in analyses),
    )
    yield figures(
        _("The figures"),
        [group, _("Name")],
        ESTIMATE,
        ((name, *estimate) for name, each in analyses for estimate in _tag_estimates(each)),
    )
    gains = {"extra": _("More fish that escape"), "extra_local": _("Local fish")}
    yield figures(
        _("If the nets close"),
        [group, _("Days closed"), _("Name")],
        ESTIMATE,
        (
            (name, plan["days"], label, plan[key])
            for name, each in analyses
            for plan in (each["closure"] or {}).get("plans", ())
            for key, label in gains.items()
        ),
    )


def _tag_estimates(analysis: Json) -> list[tuple[str, Json]]:
    residence = analysis["residence"]
    return [
        (_("Local share"), analysis["local_share"]),
        (_("Local share, by distance"), analysis["local_share_by_distance"]["p"]),
        (_("Local share, by age"), analysis["local_share_by_age"]["share_of_release"]),
        (_("Of the nets' catch, by age"), analysis["local_share_by_age"]["share_of_catch"]),
        (_("Fishing mortality"), residence["fishing_mortality"]),
        (_("Dispersal"), residence["dispersal"]),
        (_("Caught each day"), residence["daily_catch_rate"]),
        (_("Peak day at the weirs"), analysis["run_timing"]["peak_day"]),
    ]
