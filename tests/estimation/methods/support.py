from hypothesis import settings

# The same examples on every run, and no deadline to trip over on a busy machine.
quick = settings(max_examples=60, derandomize=True, deadline=None, database=None)


def codes(result):
    return [warning["code"] for warning in result["warnings"]]


def faults(result):
    return [(error["field"], error["code"]) for error in result["errors"]]
