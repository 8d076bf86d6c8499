from kaiki.estimation.reporters import Reporter
from kaiki.estimation.streams import drafting, page, summary

REPORTER = Reporter(
    draft=drafting.draft,
    has_answer=drafting.has_answer,
    page=page.context,
    headline=summary.headline,
    template="streams/report.html",
)
