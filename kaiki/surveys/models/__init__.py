from kaiki.surveys.models.events import Condition, Mark, MarkedFish, MarkingEvent, RecoveredFish, RecoveryEvent, Sex
from kaiki.surveys.models.rivers import Reach, River
from kaiki.surveys.models.species import Species
from kaiki.surveys.models.studies import Estimator, Study

__all__ = [
    "Condition",
    "Estimator",
    "Mark",
    "MarkedFish",
    "MarkingEvent",
    "Reach",
    "RecoveredFish",
    "RecoveryEvent",
    "River",
    "Sex",
    "Species",
    "Study",
]
