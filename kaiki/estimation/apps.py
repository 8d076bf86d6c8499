from django.apps import AppConfig
from django.db.models.signals import pre_delete


class EstimationConfig(AppConfig):
    name = "kaiki.estimation"

    def ready(self) -> None:
        from kaiki.estimation import publishing, recompute
        from kaiki.estimation.escapement import drafting, page
        from kaiki.estimation.reporters import REPORTERS, Reporter
        from kaiki.records.writing import subjects_changed
        from kaiki.surveys.models import Study

        REPORTERS["study"] = Reporter(
            draft=drafting.draft,
            has_answer=drafting.has_answer,
            page=page.context,
            template="estimation/escapement.html",
        )
        subjects_changed.connect(recompute.after_save)
        pre_delete.connect(publishing.keep_what_is_published, sender=Study)
