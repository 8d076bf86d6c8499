"""The normal distribution, as intervals use it."""

from scipy import special


def normal_quantile(confidence: float) -> float:
    return float(special.ndtri((1 + confidence) / 2))
