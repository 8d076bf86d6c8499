from django.db import migrations, models


class Migration(migrations.Migration):
    dependencies = [
        ("surveys", "0001_initial"),
    ]

    operations = [
        migrations.AddIndex(
            model_name="markedfish",
            index=models.Index(
                condition=models.Q(("tag_code", ""), _negated=True), fields=["tag_code"], name="markedfish_by_tag"
            ),
        ),
        migrations.AddIndex(
            model_name="recoveredfish",
            index=models.Index(
                condition=models.Q(("tag_code", ""), _negated=True), fields=["tag_code"], name="recoveredfish_by_tag"
            ),
        ),
        migrations.AddIndex(
            model_name="recoveredfish",
            index=models.Index(
                condition=models.Q(("disc_tag", ""), _negated=True),
                fields=["disc_tag"],
                name="recoveredfish_by_disc_tag",
            ),
        ),
    ]
