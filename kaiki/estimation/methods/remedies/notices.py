"""The warnings of these methods, and the reasons for advice."""

from kaiki.estimation.methods.notices import gettext_noop, notice_kind

SINGULAR_STRATA = notice_kind(
    "singular_strata",
    gettext_noop(
        "There is no stratified estimate: the recaptures cannot tell these reaches or weeks apart. Join some "
        "neighbours."
    ),
)
BOUNDARY_FIT = notice_kind(
    "boundary_fit",
    gettext_noop(
        "The stratified estimate is doubtful: it fits only if some reach or week had no unmarked fish. Join some "
        "neighbours."
    ),
)
ORIGINS_SHARED_OUT = notice_kind(
    "origins_shared_out",
    gettext_noop(
        "Recaptured fish of unknown origin (%(recaptured)s) count as marked. They are shared out like the other "
        "marked fish recovered in the same reach or week."
    ),
)
STRATA_DO_NOT_ADD_UP = notice_kind(
    "strata_do_not_add_up",
    gettext_noop(
        "There is no stratified estimate: in some reach or week more marks were recovered than were released."
    ),
)
RETENTION_UNKNOWN = notice_kind(
    "retention_unknown", gettext_noop("Tag loss cannot be estimated: too few fish with two marks were recovered.")
)
TAGS_DO_NOT_ADD_UP = notice_kind(
    "tags_do_not_add_up",
    gettext_noop("Tag loss cannot be estimated: more fish with one or two tags were recovered than were released."),
)
SURVIVAL_ABOVE_ONE = notice_kind(
    "survival_above_one",
    gettext_noop(
        "Survival comes out above 100%% after some occasions (%(occasions)s). This can happen by chance when few "
        "fish die."
    ),
)
TOO_FEW_RESIGHTINGS = notice_kind(
    "too_few_resightings",
    gettext_noop(
        "The open-population estimate of the run needs at least three occasions, with tagged fish caught again on "
        "each one after the first."
    ),
)
SEEN_AFTER_REMOVAL = notice_kind(
    "seen_after_removal",
    gettext_noop("Sightings of fish already recorded as dead or removed (%(sightings)s) are left out."),
)
PLAN_FEW_RECAPTURES = notice_kind(
    "plan_few_recaptures",
    gettext_noop(
        "This plan expects few recaptures (%(recaptured)s), so the result may be less precise than planned. Aim for"
        " at least 7."
    ),
)
CHOICE_UNAVAILABLE = notice_kind(
    "choice_unavailable",
    gettext_noop("The chosen method gives no estimate from these records, so the advised one is used."),
)
ONE_REMEDY_ONLY = notice_kind(
    "one_remedy_only",
    gettext_noop(
        "More than one assumption seems to fail. The advised estimate makes only the largest correction, so it may "
        "still be too high or too low."
    ),
)
MIXING_NOT_REMEDIED = notice_kind(
    "mixing_not_remedied",
    gettext_noop(
        "Both mixing tests fail, but these reaches or weeks give no usable stratified estimate. The advised "
        "estimate may be too high or too low."
    ),
)

ADVISE_SIMPLE = notice_kind(
    "advise_simple",
    gettext_noop(
        "Use the simple estimate: the records show no clear need for a correction. With few recaptures, a problem "
        "can go unnoticed."
    ),
)
ADVISE_SIMPLE_FOR_NOW = notice_kind(
    "advise_simple_for_now",
    gettext_noop(
        "Use the simple estimate with caution: marked and unmarked fish did not mix evenly, and the records do not "
        "allow a correction."
    ),
)
ADVISE_STRATIFIED = notice_kind(
    "advise_stratified",
    gettext_noop(
        "Use the stratified estimate: both mixing tests fail, so marked and unmarked fish did not mix evenly."
    ),
)
ADVISE_TAG_LOSS = notice_kind(
    "advise_tag_loss",
    gettext_noop("Use the estimate corrected for tag loss: about %(percent)s%% of the marked fish lost every mark."),
)
ADVISE_JOLLY_SEBER = notice_kind(
    "advise_jolly_seber",
    gettext_noop("Use the open-population estimate: fish both arrived and died or left during the survey."),
)
ADVISE_ONLY_ESTIMATE = notice_kind(
    "advise_only_estimate", gettext_noop("Use this estimate: the records give no simple one.")
)
ADVISE_NOTHING = notice_kind("advise_nothing", gettext_noop("No method gives an estimate from these records yet."))
