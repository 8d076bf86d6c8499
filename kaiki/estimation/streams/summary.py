"""The top of an electrofishing report, and the verdict on each assumption."""

from collections.abc import Iterator

from django.utils.translation import gettext as _

from kaiki.estimation.reporters import Results
from kaiki.estimation.summaries import Answer, Finding, Headline, Trust, reading_of, told
from kaiki.estimation.wording import in_words
from kaiki.surveys.models.species import name_in_language
from kaiki.web.templatetags.figures import figure, interval, p_value
from kaiki.web.types import Json

# An interval that reaches past twice the estimate says little more than "at least so many".
WIDE = 2
DOUBTS = {"not_fully_fished", "clips_do_not_add_up", "marks_do_not_add_up", "tag_entered_again", "unequal_effort"}


def name_of(population: Json) -> str:
    return f"{name_in_language(population['species_ja'], population['species_en'])} {population['size_class']}".strip()


def method_name(estimate: Json) -> str:
    names = {
        "petersen": _("Petersen, occasion %(occasion)s") % {"occasion": estimate.get("occasion")},
        "schnabel": "Schnabel",
        "schumacher": "Schumacher–Eschmeyer",
        "triple_catch": _("Bailey's triple catch"),
        "leslie": "Leslie",
        "leslie_effort_adjusted": _("Leslie, with effort"),
        "delury": "DeLury",
        "zippin": "Zippin",
        "carle_strub": "Carle–Strub",
        "M0": _("M0 (constant)"),
        "Mt": _("Mt (varies by day)"),
        "Mb": _("Mb (changed by capture)"),
        "Mh": _("Mh (varies by fish)"),
    }
    return names[estimate["method"]]


def lead_of(population: Json) -> Json:
    return {**population["lead"], "minimum": population["minimum"]}


def answer(population: Json) -> Answer:
    lead = lead_of(population)
    words = {"name": name_of(population), "fish": figure(lead["estimate"]), "seen": figure(lead["minimum"])}
    if lead["estimate"] is None:
        return Answer(_("%(name)s: at least %(seen)s fish live in this reach.") % words, "")
    sentences = [
        _("The true number is likely %(interval)s (95%% interval); %(seen)s different fish were seen.")
        % {**words, "interval": interval(lead)}
    ]
    for key, sentence, places in (
        ("density_per_100m2", _("That is %(value)s (%(interval)s) for each 100 m²."), 1),
        ("biomass_kg", _("Together they weigh about %(value)s kg (%(interval)s)."), 2),
    ):
        if population[key]["estimate"] is not None:
            found = population[key]
            sentences.append(
                sentence % {"value": figure(found["estimate"], places), "interval": interval(found, str(places))}
            )
    return Answer(_("%(name)s: about %(fish)s fish live in this reach.") % words, " ".join(sentences))


def findings(population: Json, design: str) -> Iterator[Finding]:
    questions = {
        "closure": _("Did the same fish stay in the reach throughout?"),
        "equal_catchability": _("Was every fish equally easy to catch?"),
        "shock_experience": _("Were fish that had been shocked before caught as often as the rest?"),
        "size_selectivity": _("Were newly caught fish the same length on every occasion?"),
    }
    for key, question in questions.items():
        check = population["checks"][key]
        if design == "removal" and key in ("closure", "shock_experience"):
            continue
        tone, reading = reading_of(check["verdict"])
        reading = _("No") if check["verdict"] == "differs" else reading
        statistics = "" if check["p"] is None else f"p {p_value(check['p'])}"
        yield Finding(key, question, check["verdict"], tone, reading, _detail(key, population), statistics)


def _detail(key: str, population: Json) -> str:
    survival, recruitment = population["survival"], population["recruitment"]
    if key != "closure" or survival["estimate"] is None:
        return ""
    return _(
        "Survival %(survival)s (%(survival_limits)s) and recruitment %(recruitment)s (%(limits)s). Both are 1 in "
        "a closed reach."
    ) % {
        "survival": figure(survival["estimate"], 2),
        "survival_limits": interval(survival, "2"),
        "recruitment": figure(recruitment["estimate"], 2),
        "limits": interval(recruitment, "2"),
    }


def trust(population: Json, result: Json) -> Trust:
    lead = population["lead"]
    doubts = list(dict.fromkeys([*told(result, DOUBTS), *told(population, DOUBTS)]))
    why = [*doubts, in_words(lead["reason"])]
    if lead["estimate"] is None:
        return Trust("unsure", _("Not enough to go on"), why)
    failed = [finding.question for finding in findings(population, result["design"]) if finding.verdict == "differs"]
    broken = [_("This check failed: %(question)s") % {"question": question} for question in failed]
    if broken or doubts:
        return Trust("bad", _("Use with care"), [*broken, *why])
    if lead["upper"] is None or lead["upper"] > WIDE * lead["estimate"]:
        return Trust("unsure", _("A rough estimate"), why)
    if any(finding.verdict == "too_few" for finding in findings(population, result["design"])):
        unsure = _("There were too few fish to confirm the assumptions. If some fish avoid the gear, there are more.")
        return Trust("plain", _("Assumptions not confirmed"), [*why, unsure])
    return Trust("good", _("No problem found"), why)


def headline(results: Results) -> Headline:
    result = results["abundance"]
    if not result["populations"]:
        return Headline(None, figure(None), figure(None), Trust("unsure", _("Not enough to go on"), []))
    population = result["populations"][0]
    lead = lead_of(population)
    which = " …" if len(result["populations"]) > 1 else ""
    return Headline(lead, figure(lead["estimate"]) + which, interval(lead), trust(population, result))
