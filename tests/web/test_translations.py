import ast
import re

from django.conf import settings

from scripts.translations import MO_FILE, compiled, messages_in_source, read_catalogue

PLACEHOLDER = re.compile(r"%\(\w+\)s|%%|\{\w+\}")
# Everything in a template that is not plain text for the reader.
NOT_TEXT = re.compile(
    r"\{% block width.*?endblock %\}|\{% blocktranslate.*?endblocktranslate %\}|\{%.*?%\}|\{\{.*?\}\}|\{#.*?#\}",
    re.DOTALL,
)
SAME_IN_BOTH = {"Kaiki", "API", "English", "POH", "AIC", "XLSX", "CSV", "Darroch", "Schaefer"}


def translations():
    return {(message.id, message.context): message for message in read_catalogue() if message.id}


def test_every_message_has_a_japanese_translation():
    translated = {key for key, message in translations().items() if message.string and not message.fuzzy}
    assert messages_in_source().keys() - translated == set()


def test_no_translation_outlives_its_message():
    assert translations().keys() - messages_in_source().keys() == set()


def test_translations_keep_their_placeholders():
    for message in translations().values():
        assert set(PLACEHOLDER.findall(message.string)) == set(PLACEHOLDER.findall(message.id)), message.id


def test_the_compiled_catalogue_is_up_to_date():
    assert MO_FILE.read_bytes() == compiled(read_catalogue()), "run scripts/translations.py"


def test_no_template_holds_words_that_bypass_translation():
    for path in (settings.PACKAGE_DIR / "templates").rglob("*.html"):
        markup = NOT_TEXT.sub(" ", path.read_text(encoding="utf-8"))
        if "<" in markup:
            assert set(re.findall("[A-Za-z]{3,}", re.sub("<[^>]*>", " ", markup))) <= SAME_IN_BOTH, path.name


def test_no_message_hides_in_an_f_string_where_extraction_cannot_see_it():
    for path in settings.PACKAGE_DIR.rglob("*.py"):
        strings = [node for node in ast.walk(ast.parse(path.read_bytes())) if isinstance(node, ast.JoinedStr)]
        assert [text for text in map(ast.unparse, strings) if re.search(r"\b_\(", text)] == []


def test_the_language_follows_the_browser_until_it_is_switched(client, db):
    japanese = {"Accept-Language": "ja"}
    assert "ログイン" in client.get("/login/", headers=japanese).text
    client.get("/login/?lang=en", headers=japanese)
    assert "<h1>Log in</h1>" in client.get("/login/", headers=japanese).text
