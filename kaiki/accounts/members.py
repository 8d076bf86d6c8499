"""Adding, changing and removing members: the rules that the page and the API share."""

from django.db import transaction
from django.utils.translation import gettext as _

from kaiki.accounts.models import MANAGERS, Membership, Organisation, Role, User
from kaiki.accounts.passwords import reset_password
from kaiki.web.errors import Refused


@transaction.atomic
def add_member(
    organisation: Organisation, username: str, role: str, *, has_account: bool = False
) -> tuple[Membership, str | None]:
    """Admit a user, and return the password if the account is new.

    The caller says whether the account exists, or a common name could admit a stranger who holds it.
    """
    _lock(organisation.pk)
    username = User.normalize_username(username)
    user = User.objects.filter(username__iexact=username).first()
    password = None
    if user and user.memberships.filter(organisation=organisation).exists():
        raise Refused(_("%(name)s is already a member.") % {"name": username}, code="already_member")
    if user and not has_account:
        raise Refused(_("The user name %(name)s is taken. Choose another.") % {"name": username}, code="name_taken")
    if user is None:
        if has_account:
            raise Refused(_("Nobody has the user name %(name)s.") % {"name": username}, code="no_such_user")
        user = User(username=username)
        password = reset_password(user)
    return Membership.objects.create(organisation=organisation, user=user, role=role), password


@transaction.atomic
def change_role(membership: Membership, role: str) -> None:
    if role != Role.MANAGER:
        _require_another_manager(membership)
    membership.role = role
    membership.save()


@transaction.atomic
def remove_member(membership: Membership) -> None:
    """End the membership. The account stays, since history names it."""
    _require_another_manager(membership)
    membership.user.tokens.filter(organisation=membership.organisation_id).delete()
    membership.delete()


def reset_members_password(membership: Membership, manager: User) -> str:
    """Whoever sets a password can log in with it, so the manager must manage all that the account can reach."""
    user = membership.user
    if user == manager:
        raise Refused(_("Change your own password under your name."), code="own_password")
    if user.is_staff or user.is_superuser or not user.roles.keys() <= set(manager.organisation_ids(MANAGERS)):
        message = _("%(name)s has access beyond your organisations. Ask the administrator to reset the password.")
        raise Refused(message % {"name": user.username}, code="not_yours")
    return reset_password(user)


def _require_another_manager(membership: Membership) -> None:
    _lock(membership.organisation_id)
    managers = Membership.objects.filter(organisation=membership.organisation_id, role=Role.MANAGER)
    if not managers.exclude(pk=membership.pk).exists():
        raise Refused(_("An organisation needs a manager. Make someone else a manager first."), code="last_manager")


def _lock(organisation_id: int) -> None:
    Organisation.objects.select_for_update(no_key=True).get(pk=organisation_id)
