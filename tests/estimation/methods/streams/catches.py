from kaiki.estimation.methods.streams import survey

# Miura, Shiraishi and Ishida, Table 2.
KATSURADANI = {
    "1111": 8, "1110": 2, "1101": 3, "1011": 2, "0111": 5, "1100": 4, "1010": 4, "0110": 5,
    "1001": 6, "0101": 3, "0011": 1, "1000": 5, "0100": 8, "0010": 6, "0001": 3,
}  # fmt: skip


def clip_rows(histories, deaths=None):
    rows = []
    for history, fish in histories.items():
        days = [day for day, caught in enumerate(history, 1) if caught == "1"]
        for n, day in enumerate(days):
            dead = (deaths or {}).get(history, 0) if day == days[-1] else 0
            rows.append({"occasion": day, "count": fish - dead, "clips": days[:n]})
            rows.append({"occasion": day, "count": dead, "clips": days[:n], "died": True})
    return rows


def run_survey(*populations, occasions=4, **fields):
    listed = [{"species": "amago", "rows": rows} for rows in populations]
    return survey.METHOD.run({"design": "marking", "efforts": [None] * occasions, "populations": listed, **fields})


def population(rows, **fields):
    return run_survey(rows, **fields)["populations"][0]


def passes(*catch):
    return [{"occasion": number, "count": count} for number, count in enumerate(catch, 1)]


def estimates(found):
    return {each["method"]: each["estimate"] for each in found["estimates"]}
