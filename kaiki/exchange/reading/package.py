"""A Frictionless data package with a CSV for each kind."""

import json
import posixpath
from collections.abc import Iterator
from dataclasses import replace
from zipfile import ZipFile

from kaiki.exchange.kinds import KINDS
from kaiki.exchange.reading import limits, messages
from kaiki.exchange.reading.archives import open_archive
from kaiki.exchange.reading.inquiry import Refusal
from kaiki.exchange.reading.tables import Table
from kaiki.exchange.reading.text_files import split_rows
from kaiki.exchange.reading.workbooks import ZIP_MARK


def package_tables(data: bytes) -> Iterator[Table]:
    """In the order in which kinds are loaded."""
    if not data.startswith(ZIP_MARK):
        raise Refusal(messages.NOT_A_PACKAGE())
    with open_archive(data) as archive:
        paths = _paths(archive)
        for kind in filter(paths.__contains__, KINDS):
            member = archive.getinfo(paths[kind])
            with archive.open(member) as file:
                text = file.read(member.file_size + 1).decode("utf-8-sig")
            sheet = replace(split_rows(text, paths[kind], ",", may_be_export=True), is_verbatim=True)
            yield Table(sheet, kind, 0, 1, len(sheet.rows))


def _paths(archive: ZipFile) -> dict[str, str]:
    names = archive.namelist()
    try:
        # Unpacking and zipping again often adds a folder.
        index = min((name for name in names if posixpath.basename(name) == "datapackage.json"), key=len)
        with archive.open(index) as file:
            resources = json.loads(file.read(10 * limits.MEGABYTE))["resources"]
        folder = posixpath.dirname(index)
        paths = {each["name"]: posixpath.join(folder, each["path"]) for each in resources if each["name"] in KINDS}
    except (ValueError, KeyError, TypeError) as failure:
        raise Refusal(messages.NOT_A_PACKAGE()) from failure
    if not paths or not set(paths.values()) <= set(names):
        raise Refusal(messages.NOT_A_PACKAGE())
    return paths
