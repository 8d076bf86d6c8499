from kaiki.estimation.reporters import Reporter
from kaiki.estimation.tagging import drafting, page, summary

REPORTER = Reporter(
    draft=drafting.draft,
    has_answer=drafting.has_answer,
    page=page.context,
    headline=summary.headline,
    template="tagging/report.html",
)
