import subprocess
import sys

import pytest

from kaiki.estimation.methods.escapement import FEW_RECAPTURES
from kaiki.estimation.methods.notices import notice_kind, template_for


def test_a_stored_notice_can_be_worded_again_from_its_code_and_params():
    stored = FEW_RECAPTURES(group="male", recaptured=3).as_json()
    assert stored["message"] == "male: the estimate is rough, because few marked fish were recaptured (3)."
    assert template_for(stored["code"]) % stored["params"] == stored["message"]


@pytest.mark.process
def test_a_fresh_process_loads_the_methods_only_when_it_needs_a_template():
    script = (
        "import sys; from kaiki.estimation.methods.notices import template_for;"
        "print('numpy' in sys.modules, template_for('few_recaptures'))"
    )
    printed = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True, check=True).stdout
    assert printed.startswith("False %(group)s: the estimate is rough")


def test_an_unknown_code_has_no_template():
    with pytest.raises(KeyError):
        template_for("never_defined")


def test_a_code_cannot_have_two_templates():
    with pytest.raises(ValueError, match="already has another template"):
        notice_kind("few_recaptures", "Something else.")


@pytest.mark.parametrize("template", ["%(fish)d fish", "%s fish", "95% of fish"])
def test_only_named_text_placeholders_are_allowed(template):
    with pytest.raises(ValueError, match="may only use"):
        notice_kind("badly_written", template)


def test_a_notice_cannot_be_made_without_its_params():
    with pytest.raises(TypeError, match="needs recaptured"):
        FEW_RECAPTURES(group="male")
