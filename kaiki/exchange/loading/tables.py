"""Which loader takes which kind of table."""

from collections.abc import Mapping, Sequence

from kaiki.exchange.loading import events, settings, stocks, tagging
from kaiki.exchange.loading.directory import Directory
from kaiki.exchange.loading.load import Load
from kaiki.exchange.reading.result import Line

# In the order of loading. Returns come before releases, since a new stock takes its range of ages from them.
LOADERS: dict[str, settings.Loader] = {
    "species": settings.load_species,
    "rivers": settings.load_rivers,
    "reaches": settings.load_reaches,
    "studies": settings.load_studies,
    "stream_surveys": settings.load_stream_surveys,
    "experiments": settings.load_experiments,
    "places": settings.load_places,
    "groups": settings.load_groups,
    "stocks": settings.load_stocks,
    "marking": events.load_marking,
    "recovery": events.load_recovery,
    "electrofishing": events.load_electrofishing,
    "tagged_fish": tagging.load_tagged_fish,
    "recaptures": tagging.load_recaptures,
    "returns": stocks.load_figures,
    "samples": stocks.load_figures,
    "releases": stocks.load_figures,
}


def load_tables(load: Load, tables: Mapping[str, Sequence[Line]]) -> None:
    for kind, loader in LOADERS.items():
        if tables.get(kind):
            loader(Directory(load), tables[kind])
