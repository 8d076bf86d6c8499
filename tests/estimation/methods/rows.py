"""Short ways to write the rows of a survey_checks request."""

from kaiki.estimation.methods.survey_checks import METHOD


def released(count=1, **fields):
    return {"date": "1998-07-28", "reach": "upper", "sex": "female", "count": count, **fields}


def recovered(count=1, **fields):
    marked = "marked_in" in fields
    return {"date": "1998-09-10", "site": "main", "sex": "female", "marked": marked, "count": count, **fields}


def check(marking=(), recovery=()):
    return METHOD.run({"marking": list(marking), "recovery": list(recovery)})
