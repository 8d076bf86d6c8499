"""Forms of the organisation page."""

from typing import Any

from django import forms
from django.contrib.auth.validators import UnicodeUsernameValidator
from django.utils.translation import gettext_lazy as _

from kaiki.accounts.models import Organisation, Role, User


class RoleForm(forms.Form):
    role = forms.ChoiceField(label=_("Role"), choices=Role.choices)


class NewMemberForm(RoleForm):
    username = forms.CharField(label=_("User name"), max_length=150, validators=[UnicodeUsernameValidator()])
    has_account = forms.BooleanField(label=_("This person already has an account here"), required=False)

    field_order = ("username", "role", "has_account")


class OrganisationForm(forms.ModelForm[Organisation]):
    class Meta:
        model = Organisation
        fields = ("name",)


class TokenForm(forms.Form):
    name = forms.CharField(label=_("What it is for"), max_length=100)
    days = forms.IntegerField(label=_("Days until it expires"), min_value=1, max_value=3650, initial=365)
    is_read_only = forms.BooleanField(label=_("It can only read"), required=False, initial=True)


class MembersTokenForm(TokenForm):
    user = forms.ModelChoiceField(User.objects.none(), label=_("Member"))

    field_order = ("user",)

    def __init__(self, *arguments: Any, organisation: Organisation) -> None:
        super().__init__(*arguments)
        members = User.objects.filter(memberships__organisation=organisation).order_by("username")
        self.fields["user"].queryset = members  # type: ignore[attr-defined]
