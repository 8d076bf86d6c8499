from kaiki.surveys.models.events import Condition, Mark, MarkedFish, MarkingEvent, RecoveredFish, RecoveryEvent, Sex
from kaiki.surveys.models.rivers import Reach, River
from kaiki.surveys.models.species import Species
from kaiki.surveys.models.streams import Catch, Design, Occasion, StreamSurvey
from kaiki.surveys.models.studies import Estimator, Study
from kaiki.surveys.models.tagging import Place, Recapture, ReleaseGroup, TagExperiment, TaggedFish, Zone

__all__ = [
    "Catch",
    "Condition",
    "Design",
    "Estimator",
    "Mark",
    "MarkedFish",
    "MarkingEvent",
    "Occasion",
    "Place",
    "Reach",
    "Recapture",
    "RecoveredFish",
    "RecoveryEvent",
    "ReleaseGroup",
    "River",
    "Sex",
    "Species",
    "StreamSurvey",
    "Study",
    "TagExperiment",
    "TaggedFish",
    "Zone",
]
