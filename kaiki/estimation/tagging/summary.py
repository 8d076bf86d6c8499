"""The top of a tag experiment's report, and the closure planner's answer."""

from collections.abc import Sequence
from itertools import combinations

from django.utils.translation import gettext as _

from kaiki.estimation.reporters import Results
from kaiki.estimation.summaries import Answer, Headline, Trust
from kaiki.estimation.wording import in_words
from kaiki.web.templatetags.figures import figure, interval, percent, roughly
from kaiki.web.types import Json

# Wider than this, a share hardly tells "mostly ours" from "mostly others'".
WIDE_SHARE = 0.3


def name_of(analysis: Json) -> str:
    return _("All groups together") if analysis["name"] is None else str(analysis["name"])


def answer(analysis: Json) -> Answer:
    share, catch = analysis["local_share"], analysis["residence"]["daily_catch_rate"]
    peak = analysis["run_timing"]["peak_day"]
    sentences = []
    if share["estimate"] is not None:
        sentences.append(
            _("The true share is likely %(interval)s (95%% interval).") % {"interval": interval(share, "percent")}
        )
    if catch["estimate"] is not None:
        sentences.append(
            _("Each day the nets take %(rate)s (%(interval)s) of the fish on the ground.")
            % {"rate": percent(catch["estimate"]), "interval": interval(catch, "percent")}
        )
    if peak["estimate"] is not None:
        sentences.append(
            _("Local fish reach the weirs about %(days)s days (%(interval)s) after release.")
            % {"days": figure(peak["estimate"], 1), "interval": interval(peak, "1")}
        )
    if share["estimate"] is None:
        return Answer(_("These records cannot tell what share of the fish is local."), " ".join(sentences))
    sentence = _("About %(share)s of the fish at this net are bound for local rivers.")
    return Answer(sentence % {"share": percent(share["estimate"])}, " ".join(sentences))


def trust(analysis: Json, analyses: Sequence[Json]) -> Trust:
    share = analysis["local_share"]
    if share["estimate"] is None:
        return Trust(
            "unsure", _("Not enough to go on"), [_("Neither method gives a share to rely on. The reasons are below.")]
        )
    basis = {
        "distance": _("The share is estimated from where fish released at different distances were recaptured."),
        "age": _("The share is estimated from the ages of the fish recaptured in each zone."),
    }[share["method"]]
    doubts = [in_words(warning) for warning in analysis[f"local_share_by_{share['method']}"]["warnings"]]
    groups = [each["local_share"] for each in analyses if each["kind"] == "group"]
    if analysis["kind"] == "all" and any(_disagree(*pair) for pair in combinations(groups, 2)):
        doubts.append(_("The groups' local shares differ, so this is only their average. Read each group's own."))
    if _disagree(analysis["local_share_by_distance"]["p"], analysis["local_share_by_age"]["share_of_release"]):
        return Trust("bad", _("Use with care"), [_("The two estimates of the local share disagree."), basis, *doubts])
    if doubts or share["upper"] - share["lower"] > WIDE_SHARE:
        return Trust("unsure", _("A rough estimate"), [basis, *doubts])
    return Trust("good", _("No problem found"), [basis])


def _disagree(one: Json, other: Json) -> bool:
    if None in (one["estimate"], other["estimate"]):
        return False
    return bool(one["upper"] < other["lower"] or other["upper"] < one["lower"])


def headline(results: Results) -> Headline:
    analyses = results["tag_release"]["analyses"]
    if not analyses:
        return Headline(None, figure(None), figure(None), Trust("unsure", _("Not enough to go on"), []))
    share = analyses[-1]["local_share"]
    return Headline(share, percent(share["estimate"]), interval(share, "percent"), trust(analyses[-1], analyses))


def closure_in_words(analysis: Json, days: int, arriving: int) -> list[str]:
    closure = analysis["closure"]
    plan = next((plan for plan in closure["plans"] if plan["days"] == days), None)
    if plan is None or plan["extra"]["estimate"] is None:
        return [_("Planning a closure needs the fishing mortality and dispersal, which these records do not give.")]

    def fish(share: Json) -> Json:
        scaled = {name: None if value is None else value * arriving for name, value in share.items()}
        return {"fish": roughly(scaled["estimate"]), "interval": interval(scaled, "roughly")}

    sentences = [
        _(
            "Of %(arriving)s fish that arrive, a closure of %(days)s days lets about %(fish)s (%(interval)s) "
            "more escape the nets."
        )
        % {"arriving": figure(arriving), "days": days, **fish(plan["extra"])}
    ]
    if plan["extra_local"]["estimate"] is not None:
        sentences.append(
            _("About %(fish)s (%(interval)s) of those are bound for local rivers.") % fish(plan["extra_local"])
        )
    elif plan["extra_local"]["lower"] is not None:
        sentences.append(
            _("How many of those are local is unknown: anything in %(interval)s.") % fish(plan["extra_local"])
        )
    if (day := plan["extra_weir_day"])["estimate"] is not None:
        sentences.append(
            _("Expect them at the weirs about %(days)s days (%(interval)s) after they arrive on the ground.")
            % {"days": figure(day["estimate"], 1), "interval": interval(day, "1")}
        )
    return sentences
