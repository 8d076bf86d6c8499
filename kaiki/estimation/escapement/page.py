"""Everything that the escapement dashboard shows, taken from stored results alone."""

from collections.abc import Iterator

from django.db.models import QuerySet
from django.http import HttpRequest
from django.utils.translation import gettext as _

from kaiki.accounts.authentication import user_of
from kaiki.accounts.models import User
from kaiki.estimation.escapement import charts, summary
from kaiki.estimation.escapement.advice_page import advice_context
from kaiki.estimation.escapement.assumptions import findings
from kaiki.estimation.models import Edition
from kaiki.estimation.reading import current_editions
from kaiki.estimation.reporters import Results
from kaiki.estimation.summaries import Finding, Headline, notes
from kaiki.estimation.wording import group_name
from kaiki.surveys.models import Estimator
from kaiki.web.templatetags.figures import figure, interval
from kaiki.web.types import Json

# The rest of the checks' warnings repeat a finding or a warning of the estimate.
CHECK_NOTES = {"unknown_origin", "reach_does_not_add_up"}


def context(edition: Edition, results: Results, request: HttpRequest) -> Json:
    result, checks = results["escapement"], results["mixing"]
    found, lead = _findings(results), summary.lead_of(results)
    is_rejected = any(finding.key in summary.MIXING and finding.verdict == "differs" for finding in found)
    rows = list(_rows(result))
    drawn = (
        charts.estimates(rows[:3]),
        charts.trend(_totals_by_season(edition, user_of(request)) | {edition.season: lead}, season=edition.season),
        charts.rates(
            "by-reach", _("Recapture rate by marking reach"), _("Recaptured"), checks["checks"]["recapture_by_reach"]
        ),
        charts.rates(
            "by-site", _("Mark ratio by recovery site"), _("With a mark"), checks["checks"]["mark_ratio_by_site"]
        ),
        charts.catch_by_date(checks["catch_by_date"]),
        charts.lengths(checks["lengths"]),
    )
    return {
        "result": result,
        "answer": summary.answer(result, lead),
        "trust": summary.trust(result, lead, found),
        "advice": advice_context(results["advice"], result, mixing_is_rejected=is_rejected)
        if "advice" in results and edition.has_answer
        else None,
        "notes": [
            *notes(result["warnings"], apart_from=summary.REASONS),
            *notes(warning for warning in checks["warnings"] if warning["code"] in CHECK_NOTES),
        ],
        "findings": found,
        "charts": [chart for chart in drawn if chart],
        "rows": rows,
        "days": checks["catch_by_date"],
        "measure": charts.measure_name(checks["lengths"]["measure"]),
        "lengths": [
            (name, [samples[stage] for stage in ("marking", "recovery", "marked", "unmarked")])
            for name, samples in _by_group_name(checks["lengths"]["by_sex"])
        ],
        "regressions": _by_group_name(checks["length_regressions"]),
        "estimator": Estimator(result["estimator"]).label,
    }


def headline(results: Results) -> Headline:
    result = results["escapement"]
    total = summary.lead_of(results)
    estimate = figure(total["estimate"]) + (f" ± {figure(total['se'])}" if total["se"] is not None else "")
    limits = interval(total if total["marked"] and total["caught"] else None)
    return Headline(total, estimate, limits, summary.trust(result, total, _findings(results)))


def trend_totals(editions: QuerySet[Edition]) -> dict[int, Json]:
    return {season: found for season, found in editions.values_list("season", "headline") if found}


def _findings(results: Results) -> list[Finding]:
    return findings(results["mixing"], sexes_apart="all" not in results["escapement"]["groups"])


def _by_group_name(by_sex: Json) -> list[tuple[str, Json]]:
    return [(group_name(sex), found) for sex, found in sorted(by_sex.items())]


def _rows(result: Json) -> Iterator[tuple[str, Json]]:
    yield from _by_group_name(result["groups"])
    if len(result["groups"]) > 1:
        yield _("Total"), result["total"]
        yield _("Sexes pooled, for comparison"), result["pooled"]


def _totals_by_season(edition: Edition, user: User) -> dict[int, Json]:
    if edition.river_id is None:
        return {}
    seasons = current_editions(user, study__river=edition.river_id).filter(species=edition.species)
    return trend_totals(seasons.filter(river=edition.river_id))
