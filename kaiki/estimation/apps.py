from django.apps import AppConfig, apps
from django.db.models.signals import pre_delete


class EstimationConfig(AppConfig):
    name = "kaiki.estimation"

    def ready(self) -> None:
        from kaiki.estimation import publishing, recompute
        from kaiki.estimation.escapement.reporter import REPORTER as ESCAPEMENT
        from kaiki.estimation.reporters import REPORTERS
        from kaiki.estimation.streams.reporter import REPORTER as STREAMS
        from kaiki.estimation.tagging.reporter import REPORTER as TAGGING
        from kaiki.records.models import Reported
        from kaiki.records.writing import subjects_changed

        REPORTERS.update(study=ESCAPEMENT, tagexperiment=TAGGING, streamsurvey=STREAMS)
        subjects_changed.connect(recompute.after_save)
        for model in apps.get_models():
            if issubclass(model, Reported):
                pre_delete.connect(publishing.keep_what_is_published, sender=model)
