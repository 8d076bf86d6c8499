from django.apps import AppConfig, apps
from django.db.models.signals import pre_delete


class EstimationConfig(AppConfig):
    name = "kaiki.estimation"

    def ready(self) -> None:
        from kaiki.estimation import publishing, recompute
        from kaiki.estimation.escapement import drafting, page
        from kaiki.estimation.reporters import REPORTERS, Reporter
        from kaiki.estimation.tagging import drafting as tag_drafting
        from kaiki.estimation.tagging import page as tag_page
        from kaiki.estimation.tagging import summary as tag_summary
        from kaiki.records.models import Reported
        from kaiki.records.writing import subjects_changed

        REPORTERS["study"] = Reporter(
            draft=drafting.draft,
            has_answer=drafting.has_answer,
            page=page.context,
            headline=page.headline,
            template="estimation/escapement.html",
        )
        REPORTERS["tagexperiment"] = Reporter(
            draft=tag_drafting.draft,
            has_answer=tag_drafting.has_answer,
            page=tag_page.context,
            headline=tag_summary.headline,
            template="tagging/report.html",
        )
        subjects_changed.connect(recompute.after_save)
        for model in apps.get_models():
            if issubclass(model, Reported):
                pre_delete.connect(publishing.keep_what_is_published, sender=model)
