"""What the stream methods warn of, and why an estimate leads."""

from kaiki.estimation.methods.notices import gettext_noop, notice_kind

NO_FISH = notice_kind("no_fish", gettext_noop("No fish were caught, so there is no estimate."))
ONE_OCCASION = notice_kind(
    "one_occasion", gettext_noop("An estimate needs at least two rounds of fishing. Only the fish seen are given.")
)
NO_DEPLETION = notice_kind(
    "no_depletion",
    gettext_noop("The catch of new fish did not fall, so the methods that rely on a falling catch give no estimate."),
)
NOT_ESTIMABLE = notice_kind(
    "not_estimable", gettext_noop("Some methods give no estimate, because they need more fish or more recaptures.")
)
NONE_RECAUGHT = notice_kind(
    "none_recaught", gettext_noop("No marked fish were caught again, so the marks give no estimate.")
)
BELOW_CATCH = notice_kind(
    "below_catch",
    gettext_noop("At least one estimate is below what was actually caught (%(minimum)s), so it is too low."),
)
ROUGH_ESTIMATE = notice_kind(
    "rough_estimate", gettext_noop("The estimate is rough: the true number could be more than twice as large.")
)
NOT_FULLY_FISHED = notice_kind(
    "not_fully_fished",
    gettext_noop(
        "Part of the reach could not be fished. Fish that stayed there are missed, so the estimates may be too low."
    ),
)
DAILY_TOTALS_ONLY = notice_kind(
    "daily_totals_only",
    gettext_noop(
        "Some marked fish were recorded without their clips, so only the methods that use daily totals are given."
    ),
)
CLIPS_DO_NOT_ADD_UP = notice_kind(
    "clips_do_not_add_up",
    gettext_noop(
        "Round %(occasion)s: more fish carry clips %(clips)s than were released with them. Check the entries. Until"
        " then only daily totals are used."
    ),
)
MARKS_DO_NOT_ADD_UP = notice_kind(
    "marks_do_not_add_up",
    gettext_noop(
        "Round %(occasion)s: %(recaptured)s marked fish were caught, but only %(marked)s were in the stream. There "
        "is no estimate until the entries are corrected."
    ),
)
TAG_ENTERED_AGAIN = notice_kind(
    "tag_entered_again",
    gettext_noop(
        "Tag %(tag)s was entered twice in one round, or after the fish had died. The extra entries are left out."
    ),
)
UNEQUAL_EFFORT = notice_kind(
    "unequal_effort",
    gettext_noop("The effort differed between passes, but the leading estimate assumes that it was the same."),
)
NOT_CLOSED = notice_kind(
    "not_closed",
    gettext_noop(
        "Fish seem to have entered or left the reach during the survey, which makes every estimate less sure."
    ),
)
UNEQUAL_CATCHABILITY = notice_kind(
    "unequal_catchability",
    gettext_noop("The chance of being caught was not the same throughout, so the estimates may be too low."),
)
SHOCK_RESPONSE = notice_kind(
    "shock_response", gettext_noop("Being caught seems to have changed a fish's chance of being caught again.")
)
SIZE_SELECTIVE = notice_kind(
    "size_selective",
    gettext_noop("The size of newly caught fish changed from round to round. Estimate each size class separately."),
)
LEAD_BY_DAY = notice_kind(
    "lead_by_day",
    gettext_noop("This estimate uses every round and allows the chance of capture to differ from day to day."),
)
LEAD_BY_RESPONSE = notice_kind(
    "lead_by_response",
    gettext_noop(
        "Fish that had been caught before were caught at a different rate from the rest. This estimate allows for that."
    ),
)
LEAD_UNDECIDED = notice_kind(
    "lead_undecided",
    gettext_noop(
        "Either the fish reacted to being caught or the days differed: the catches cannot tell which. "
        "The interval allows for both."
    ),
)
LEAD_BY_FISH = notice_kind(
    "lead_by_fish",
    gettext_noop(
        "Some fish were much easier to catch than others. This estimate allows for that, but may still be low."
    ),
)
LEAD_BY_REMOVAL = notice_kind(
    "lead_by_removal",
    gettext_noop("This is the steadiest estimate from removal passes, above all when catches are small."),
)
LEAD_BY_EFFORT = notice_kind(
    "lead_by_effort", gettext_noop("The effort differed between passes. This estimate allows for that.")
)
NO_LEAD = notice_kind(
    "no_lead", gettext_noop("These catches give no estimate to rely on. Only the number of fish seen is certain.")
)
