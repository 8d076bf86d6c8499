"""The first log-in of a new installation."""

from django.db import transaction

from kaiki.accounts.models import Membership, Organisation, Role, User
from kaiki.accounts.passwords import reset_password


@transaction.atomic
def create_first_manager() -> dict[str, str]:
    """Return the new user name with its password, or nothing where there are users already."""
    if User.objects.exists():
        return {}
    user = User(username="admin", is_staff=True, is_superuser=True)
    password = reset_password(user)
    organisation = Organisation.objects.create(name="ふ化場 Hatchery")
    Membership.objects.create(organisation=organisation, user=user, role=Role.MANAGER)
    return {user.username: password}
