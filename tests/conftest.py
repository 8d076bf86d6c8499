import os
from contextlib import nullcontext

import dj_database_url
import pytest
from django.conf import settings

from kaiki.accounts.models import Organisation
from kaiki.config.runtime.postgres import embedded_postgres
from tests.support import Person


@pytest.fixture(scope="session")
def django_db_modify_db_settings(tmp_path_factory):
    """Tests run on a throwaway embedded PostgreSQL, or beside the database that DATABASE_URL names."""
    outside = os.environ.get("DATABASE_URL")
    with nullcontext(outside) if outside else embedded_postgres(tmp_path_factory.mktemp("postgres")) as url:
        settings.DATABASES["default"].update(dj_database_url.parse(url))
        settings.DATABASES["default"]["TEST"]["NAME"] = f"test_kaiki_{os.getpid()}"
        yield


@pytest.fixture
def organisation(db):
    return Organisation.objects.create(name="Test hatchery")


@pytest.fixture
def field(organisation):
    return Person.joining(organisation, "field")


@pytest.fixture
def manager(organisation):
    return Person.joining(organisation, "manager")


@pytest.fixture
def partner(organisation):
    return Person.joining(organisation, "partner")


@pytest.fixture
def outsider(db):
    """The manager of another organisation."""
    return Person.joining(Organisation.objects.create(name="Other hatchery"), "manager", name="outsider")


@pytest.fixture
def study(field):
    """An empty study of 2024, on a river with the reaches "lower" and "upper"."""
    return field.start_study()
