"""Bring the Japanese catalogue up to date with the source, and compile it. Needs no GNU gettext.

Run it, fill in the empty entries of django.po, and run it again.
"""

import sys
from collections.abc import Iterator
from io import BytesIO
from pathlib import Path

from babel.messages.catalog import Catalog
from babel.messages.extract import DEFAULT_KEYWORDS, extract
from babel.messages.mofile import write_mo
from babel.messages.pofile import read_po, write_po
from django.utils.translation.template import templatize

PACKAGE = Path(__file__).resolve().parents[1] / "kaiki"
PO_FILE = PACKAGE / "locale" / "ja" / "LC_MESSAGES" / "django.po"
MO_FILE = PO_FILE.with_suffix(".mo")
KEYWORDS = {**DEFAULT_KEYWORDS, "gettext_lazy": None, "gettext_noop": None, "pgettext_lazy": ((1, "c"), 2)}

Key = tuple[str, str | None]


def messages_in_source() -> dict[Key, list[str]]:
    """The files that use each message, by its text and context."""
    files: dict[Key, list[str]] = {}
    for path in sorted(path for pattern in ("*.py", "*.html") for path in PACKAGE.rglob(pattern)):
        for key in set(_messages_in(path)):
            files.setdefault(key, []).append(path.relative_to(PACKAGE).as_posix())
    return files


def _messages_in(path: Path) -> Iterator[Key]:
    code = path.read_text(encoding="utf-8")
    if path.suffix == ".html":
        # Django turns a template into calls amid filler, whose indentation Python could not read.
        code = "\n".join(line.strip() for line in templatize(code).splitlines())
    for _line, message, _comments, context in extract("python", BytesIO(code.encode()), KEYWORDS):
        yield str(message), context


def read_catalogue() -> Catalog:
    with PO_FILE.open("rb") as file:
        return read_po(file)


def compiled(catalogue: Catalog) -> bytes:
    output = BytesIO()
    write_mo(output, catalogue)
    return output.getvalue()


def main() -> int:
    catalogue = read_catalogue()
    known = {(message.id, message.context): message.string for message in catalogue if message.id}
    for text, context in known:
        catalogue.delete(text, context)
    for (text, context), files in sorted(messages_in_source().items(), key=lambda item: (item[1], str(item[0]))):
        message = catalogue.add(text, known.get((text, context), ""), [(file, 0) for file in files], context=context)
        message.flags.clear()
    with PO_FILE.open("wb") as file:
        write_po(file, catalogue, width=0, include_lineno=False)
    MO_FILE.write_bytes(compiled(read_catalogue()))
    missing = [message.id for message in catalogue if message.id and not message.string]
    print(*missing, f"{len(missing)} of {len(catalogue)} messages lack a translation", sep="\n")
    return 1 if missing else 0


if __name__ == "__main__":
    sys.exit(main())
