"""Uploaded files, and what became of them."""

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils.translation import gettext_lazy as _

from kaiki.accounts.models import Organisation, Owned


class ImportStatus(models.TextChoices):
    NEEDS_ANSWERS = "needs_answers", _("Needs answers")
    HAS_FAULTS = "has_faults", _("Has errors")
    READY = "ready", _("Ready to import")
    IMPORTED = "imported", _("Imported")
    UNDONE = "undone", _("Undone")


class Import(Owned):
    organisation = models.ForeignKey(Organisation, models.PROTECT, "imports")
    user = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, "+")
    created_at = models.DateTimeField(auto_now_add=True)
    name = models.CharField(max_length=255)
    content = models.BinaryField()
    kind = models.CharField(max_length=30)
    answers = models.JSONField(default=dict)
    defaults = models.JSONField(default=dict)

    status = models.CharField(max_length=20, choices=ImportStatus)
    # What the last check found, kept so that showing it needs no second reading of the file.
    review = models.JSONField(default=dict)
    signature = models.CharField(max_length=200, blank=True)
    save_id = models.UUIDField(null=True)

    class Meta:
        verbose_name = _("import")

    def __str__(self) -> str:
        return self.name

    def get_absolute_url(self) -> str:
        return reverse("import", args=[self.pk])

    @property
    def is_open(self) -> bool:
        return self.status not in (ImportStatus.IMPORTED, ImportStatus.UNDONE)


class Progress(models.Model):
    """How far a user's import has come. With no foreign key, writing it never waits for the import's locks."""

    user_id = models.BigIntegerField(primary_key=True)
    done = models.PositiveIntegerField()
    total = models.PositiveIntegerField()

    def __str__(self) -> str:
        return f"{self.done}/{self.total}"
