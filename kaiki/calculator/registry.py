"""The methods that a request can name."""

from typing import Any

from kaiki.estimation.methods import escapement, mixing, survey_checks
from kaiki.estimation.methods.method import Method
from kaiki.estimation.methods.remedies import advice, jolly_seber, sample_size, stratified, tag_loss
from kaiki.estimation.methods.streams import capture_histories, census, depletion, removal, survey
from kaiki.estimation.methods.tagging import age, distance, experiment, residence, timing
from kaiki.forecasting.methods import brood_table, correlations, forecast

_REGISTERED: list[Method[Any]] = [
    escapement.METHOD,
    mixing.METHOD,
    survey_checks.METHOD,
    stratified.METHOD,
    tag_loss.METHOD,
    jolly_seber.METHOD,
    sample_size.METHOD,
    advice.METHOD,
    capture_histories.METHOD,
    census.METHOD,
    depletion.METHOD,
    removal.METHOD,
    survey.METHOD,
    residence.METHOD,
    timing.METHOD,
    distance.METHOD,
    age.METHOD,
    experiment.METHOD,
    forecast.METHOD,
    brood_table.METHOD,
    correlations.METHOD,
]

METHODS = {method.name: method for method in _REGISTERED}
