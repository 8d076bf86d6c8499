import pytest

from kaiki.calculator.batch import InvalidJson, parse_json
from kaiki.calculator.parsing import MAX_BYTES

TEXT = '{"雌": 54}\r\n'


@pytest.mark.parametrize("encoding", ["utf-8", "utf-16-le", "utf-16-be"])
@pytest.mark.parametrize("mark", ["", "\ufeff", "\ufeff\ufeff"])
def test_unicode_is_read_with_or_without_a_byte_order_mark(encoding, mark):
    assert parse_json((mark + TEXT).encode(encoding)) == {"雌": 54}


REFUSALS = {
    "shift jis": (TEXT.encode("cp932"), "invalid_encoding", "Save the file as UTF-8"),
    "half a character": (rb'{"\ud800": 1}', "invalid_encoding", "half of a character"),
    "empty": (b" \n", "invalid_json", "empty"),
    "nan": (b"[NaN]", "invalid_json", "NaN is not a number"),
    "infinity": (b"[-Infinity]", "invalid_json", "-Infinity is not a number"),
    "overflow": (b"[1e999]", "invalid_json", "too large"),
    "endless digits": (b"9" * 5_000, "invalid_json", "too large"),
    "trailing comma": (b'{"a": 1,\n}', "invalid_json", "remove the comma"),
    "comment": (b"[\n// 1998\n1]", "invalid_json", "line 2, column 1: JSON has no comments"),
    "cut off": (b'{"a": [1', "invalid_json", "ends too soon"),
    "full-width digits": ('{"a": ５４}'.encode(), "invalid_json", "５４"),
    "duplicate key": (b'{"male": 1, "male": 2}', "duplicate_key", '"male"'),
    "deep": (b"[" * 33 + b"]" * 33, "too_deep", "32 deep"),
    "deeper than the stack": (b"[" * 200_000 + b"]" * 200_000, "too_deep", "32 deep"),
}


@pytest.mark.parametrize(("data", "code", "words"), REFUSALS.values(), ids=REFUSALS)
def test_unreadable_input_is_refused_with_its_cause(data, code, words):
    with pytest.raises(InvalidJson) as caught:
        parse_json(data)
    (error,) = caught.value.as_json()["errors"]
    assert error["code"] == code
    assert words in error["message"]


def test_too_large_an_input_is_refused():
    with pytest.raises(InvalidJson, match="32 MB"):
        parse_json(bytes(MAX_BYTES + 1))
