"""The administrator's pages: organisations, accounts and tokens. Field records are not edited here."""

from typing import Any

from django.contrib import admin
from django.contrib.auth.admin import UserAdmin
from django.contrib.auth.models import Group
from django.http import HttpRequest

from kaiki.accounts.models import ApiToken, Membership, Organisation, User

admin.site.site_header = admin.site.site_title = "Kaiki"
admin.site.unregister(Group)


class MembershipInline(admin.TabularInline[Membership, Any]):
    model = Membership
    extra = 1


@admin.register(Organisation)
class OrganisationAdmin(admin.ModelAdmin[Organisation]):
    inlines = (MembershipInline,)


@admin.register(User)
class AccountAdmin(UserAdmin[User]):
    def has_delete_permission(self, request: HttpRequest, obj: User | None = None) -> bool:
        # History names its authors by account, so accounts are switched off instead.
        return False


@admin.register(ApiToken)
class ApiTokenAdmin(admin.ModelAdmin[ApiToken]):
    list_display = ("name", "user", "created_at")
    readonly_fields = ("user",)

    def has_add_permission(self, request: HttpRequest) -> bool:
        return False
