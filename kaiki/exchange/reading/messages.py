"""Everything that the reader says to people."""

from kaiki.estimation.methods.notices import gettext_noop, notice_kind

# What cannot be opened
TOO_LARGE = notice_kind(
    "file_too_large",
    gettext_noop(
        "The file is over a limit: %(megabytes)s MB, %(unpacked)s MB unpacked, %(rows)s rows or %(cells)s cells. "
        "Split it, or delete unused rows and columns."
    ),
)
UNREADABLE = notice_kind(
    "file_unreadable",
    gettext_noop("The file is damaged, locked with a password or not a table. Save it again as XLSX or CSV."),
)
BAD_BYTES = notice_kind(
    "file_bad_bytes",
    gettext_noop("This row holds a character in an unknown encoding. Type it again, and save the file as UTF-8."),
)
OPEN_QUOTE = notice_kind(
    "file_open_quote", gettext_noop("A quotation mark in this row is never closed. Close it or remove it.")
)
NO_TABLE = notice_kind(
    "file_no_table",
    gettext_noop("No headings with rows under them were found. Put a heading over each column, as in the template."),
)
NOT_A_PACKAGE = notice_kind(
    "file_not_a_package",
    gettext_noop("This is not a complete data package. Export it again, and choose the zip file as it is."),
)

# What is wrong in a table
MISSING_COLUMN = notice_kind(
    "file_missing_column", gettext_noop("No column was found for %(column)s. Say which column holds it, or add one.")
)
BLANK = notice_kind("file_blank", gettext_noop("This cell is empty. Fill it in, or delete the row."))
BAD_NUMBER = notice_kind(
    "file_bad_number", gettext_noop("“%(value)s” is not a number. Write it like 1234 or 38.5, or leave the cell empty.")
)
BAD_WHOLE = notice_kind("file_bad_whole", gettext_noop("“%(value)s” is not a whole number of 0 or more. Correct it."))
BAD_YEAR = notice_kind("file_bad_year", gettext_noop("“%(value)s” is not a year. Write it like 2004 or H16."))
BAD_DATE = notice_kind("file_bad_date", gettext_noop("“%(value)s” is not a date. Write it like 2024-09-17 or R6.9.17."))
BAD_AGE = notice_kind(
    "file_bad_age", gettext_noop("“%(value)s” is not an age. Write it like 4, or like 0.3 for a European age.")
)
BAD_CHOICE = notice_kind(
    "file_bad_choice", gettext_noop("“%(value)s” is not understood here. Write one of: %(choices)s.")
)
BEYOND_HEADINGS = notice_kind(
    "file_beyond_headings",
    gettext_noop(
        "This row does not line up with the headings. Put quotation marks around values that hold the separator."
    ),
)
YEARS_DISAGREE = notice_kind(
    "file_years_disagree", gettext_noop("The return year is not the brood year plus the age. Correct one of the three.")
)
TWO_RELEASES = notice_kind(
    "file_two_releases", gettext_noop("This brood has another number released in %(cell)s. Make the two agree.")
)
WRONG_TOTAL = notice_kind(
    "file_wrong_total",
    gettext_noop(
        "The total is %(total)s, but its parts add up to %(parts)s. Correct the figures, or choose to pass over "
        "such totals."
    ),
)
MORE_FAULTS = notice_kind(
    "file_more_faults", gettext_noop("There are %(count)s more faults. Correct those above and try again.")
)

# What was done
TOTALS_CHECKED = notice_kind(
    "file_totals_checked", gettext_noop("Totals that agree with their parts, and are not imported: %(count)s.")
)
TOTALS_PASSED = notice_kind(
    "file_totals_passed", gettext_noop("Totals that differ from their parts, and are not imported: %(cells)s.")
)
ROWS_SKIPPED = notice_kind(
    "file_rows_skipped", gettext_noop("Rows left out as titles, notes, totals or averages: %(rows)s.")
)
COLUMNS_SKIPPED = notice_kind("file_columns_skipped", gettext_noop("Columns left out: %(columns)s."))
ROUNDED = notice_kind("file_rounded", gettext_noop("Figures rounded to whole fish: %(count)s."))

# Settings
ENCODING = notice_kind(
    "file_encoding", gettext_noop("Character encoding (if none looks right, save the file as UTF-8)")
)
TABLE = notice_kind("file_table", gettext_noop("Table"))
HEADER_ROW = notice_kind("file_header_row", gettext_noop("First row of the headings"))
HEADER_ROWS = notice_kind("file_header_rows", gettext_noop("Number of heading rows"))
COLUMN = notice_kind("file_column", gettext_noop("Column %(place)s: %(heading)s"))
UNIT = notice_kind("file_unit", gettext_noop("Unit of %(heading)s"))
YEAR = notice_kind("file_year", gettext_noop("Kind of year"))
DATE_ORDER = notice_kind("file_date_order", gettext_noop("Order of dates such as %(value)s"))
DATE_YEAR = notice_kind("file_date_year", gettext_noop("Year of dates such as %(value)s"))
DECIMAL = notice_kind("file_decimal", gettext_noop("Meaning of %(value)s"))
DITTO = notice_kind("file_ditto", gettext_noop("Empty cells under a value in %(heading)s"))
REPEATS = notice_kind("file_repeats", gettext_noop("Rows that repeat, as at %(cell)s"))
STOCK = notice_kind("file_stock", gettext_noop("Stock to import"))
TOTALS = notice_kind("file_totals", gettext_noop("Totals that differ from their parts"))

# Their options
IGNORE = notice_kind("file_ignore", gettext_noop("Leave out"))
AGE = notice_kind("file_age", gettext_noop("Returns at age %(age)s"))
FEMALES = notice_kind("file_females", gettext_noop("Number of females"))
MALES = notice_kind("file_males", gettext_noop("Number of males"))
UNSEXED = notice_kind("file_unsexed", gettext_noop("Number of unknown sex"))
PASS = notice_kind("file_pass", gettext_noop("Number caught in pass %(number)s"))
MARKED = notice_kind("file_marked", gettext_noop("Number of marked fish %(sign)s"))
UNMARKED = notice_kind("file_unmarked", gettext_noop("Number of unmarked fish %(sign)s"))
TOTAL = notice_kind("file_total", gettext_noop("Total of all ages"))
ANY_YEAR = notice_kind("file_any_year", gettext_noop("Year"))
BROOD_YEAR = notice_kind("file_brood_year", gettext_noop("Brood year"))
RETURN_YEAR = notice_kind("file_return_year", gettext_noop("Return year"))
RELEASE_YEAR = notice_kind("file_release_year", gettext_noop("Year of release (brood year + 1)"))
RELEASED = notice_kind("file_released", gettext_noop("Fry released"))
AS_ABOVE = notice_kind("file_as_above", gettext_noop("Same as above"))
LEAVE_EMPTY = notice_kind("file_leave_empty", gettext_noop("Leave empty"))
ADD_UP = notice_kind("file_add_up", gettext_noop("Add them up"))
KEEP_FIRST = notice_kind("file_keep_first", gettext_noop("Keep the first"))
KEEP_LAST = notice_kind("file_keep_last", gettext_noop("Keep the last"))
ALL_APART = notice_kind("file_all_apart", gettext_noop("All, each as its own stock"))
ALL_TOGETHER = notice_kind("file_all_together", gettext_noop("All, added up as one stock"))
REFUSE = notice_kind("file_refuse", gettext_noop("Stop and show them"))
PASS_OVER = notice_kind("file_pass_over", gettext_noop("Pass over them"))
