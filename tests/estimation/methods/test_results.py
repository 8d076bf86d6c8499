import json

import numpy as np
import pytest

from kaiki.estimation.methods.results import Estimate, to_json


def test_numbers_that_json_lacks_become_null():
    estimate = Estimate(estimate=np.float64(1.5), se=float("nan"), lower=-0.0, upper=np.inf)
    assert json.dumps(to_json(estimate)) == '{"estimate": 1.5, "se": null, "lower": 0.0, "upper": null}'


def test_numpy_values_become_plain_ones():
    plain = to_json({"values": (np.int64(3), np.float32(0.5), np.True_, np.array([1.0, np.nan]))})
    assert repr(plain) == "{'values': [3, 0.5, True, [1.0, None]]}"


def test_a_value_with_no_json_form_is_a_fault():
    with pytest.raises(TypeError, match="set has no JSON form"):
        to_json({1, 2})
