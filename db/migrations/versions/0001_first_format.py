"""The first format. A released migration is never edited: a change gets a new one."""

import sqlalchemy as sa
from alembic import op

revision = "0001"
down_revision = None


def upgrade() -> None:
    op.create_table(
        "capacity",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("inspector", sa.String, nullable=False),
        sa.Column("visits_per_day", sa.Integer, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_capacity"),
    )

    op.create_table(
        "check_in",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("file", sa.String, nullable=False),
        sa.Column("entries", sa.Integer, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_check_in"),
    )

    op.create_table(
        "digest",
        sa.Column("monday", sa.Date, nullable=False),
        sa.Column("address", sa.String, nullable=False),
        sa.Column("ahead", sa.Boolean, nullable=False),
        sa.PrimaryKeyConstraint("monday", "address", "ahead", name="pk_digest"),
    )

    op.create_table(
        "item_file",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("source", sa.String, nullable=False),
        sa.Column("packs", sa.String, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_item_file"),
    )

    op.create_table(
        "journal",
        sa.Column("seq", sa.Integer, nullable=False),
        sa.Column("id", sa.String, nullable=False),
        sa.Column("at", sa.String, nullable=False),
        sa.Column("actor", sa.String, nullable=False),
        sa.Column("origin", sa.String, nullable=False),
        sa.Column("operation", sa.String, nullable=False),
        sa.Column("subject_id", sa.String),
        sa.Column("changes", sa.String, nullable=False),
        sa.PrimaryKeyConstraint("seq", name="pk_journal"),
        sa.UniqueConstraint("id", name="uq_journal_id"),
    )
    op.create_index("ix_journal_subject_id", "journal", ["subject_id"])

    op.create_table(
        "meta",
        sa.Column("key", sa.String, nullable=False),
        sa.Column("value", sa.String, nullable=False),
        sa.PrimaryKeyConstraint("key", name="pk_meta"),
    )

    op.create_table(
        "obligation",
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("place", sa.Integer, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("opens", sa.Date),
        sa.Column("due", sa.Date),
        sa.Column("deadline", sa.Date),
        sa.Column("basis", sa.String, nullable=False),
        sa.Column("clause", sa.String, nullable=False),
        sa.Column("last_done", sa.Date),
        sa.Column("record_id", sa.String),
        sa.PrimaryKeyConstraint("vessel_id", "place", name="pk_obligation"),
        sqlite_with_rowid=False,
    )
    op.create_index("ix_obligation_deadline", "obligation", ["deadline"])

    op.create_table(
        "owner",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("name", sa.String, nullable=False),
        sa.Column("name_key", sa.String, nullable=False),
        sa.Column("email", sa.String),
        sa.Column("phone", sa.String),
        sa.Column("address", sa.String),
        sa.Column("language", sa.String),
        sa.Column("opted_out", sa.Boolean, nullable=False),
        sa.Column("merged_into", sa.String),
        sa.PrimaryKeyConstraint("id", name="pk_owner"),
    )
    op.create_index("ix_owner_name_key", "owner", ["name_key"])

    op.create_table(
        "row_alias",
        sa.Column("entry_id", sa.String, nullable=False),
        sa.Column("table_name", sa.String, nullable=False),
        sa.Column("field_id", sa.String, nullable=False),
        sa.Column("row_id", sa.String, nullable=False),
        sa.PrimaryKeyConstraint("entry_id", "table_name", "field_id", name="pk_row_alias"),
    )

    op.create_table(
        "rule_pack",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("source", sa.String, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_rule_pack"),
    )

    op.create_table(
        "setting",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("value", sa.String, nullable=False),
        sa.PrimaryKeyConstraint("id", name="pk_setting"),
    )

    op.create_table(
        "summary",
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("sort_key", sa.String, nullable=False),
        sa.Column("search", sa.String, nullable=False),
        sa.Column("owner_search", sa.String, nullable=False),
        sa.Column("port_search", sa.String, nullable=False),
        sa.Column("rules", sa.String, nullable=False),
        sa.Column("held", sa.String),
        sa.Column("opens", sa.Date),
        sa.Column("due", sa.Date),
        sa.Column("deadline", sa.Date),
        sa.Column("incomplete", sa.Boolean, nullable=False),
        sa.Column("class_expiry", sa.Date),
        sa.Column("certificate_number", sa.String),
        sa.Column("certificate_expiry", sa.Date),
        sa.Column("latest_fact", sa.Date),
        sa.PrimaryKeyConstraint("vessel_id", name="pk_summary"),
    )
    op.create_index("ix_summary_dates", "summary", ["deadline", "due", "opens"])
    op.create_index(
        "ix_summary_held", "summary", ["held"], sqlite_where=sa.text("held IS NOT NULL")
    )
    op.create_index("ix_summary_latest_fact", "summary", ["latest_fact"])

    op.create_table(
        "outbox",
        sa.Column("owner_id", sa.String, nullable=False),
        sa.Column("address", sa.String, nullable=False),
        sa.Column("message_id", sa.String, nullable=False),
        sa.Column("contents", sa.String, nullable=False),
        sa.Column("refusal", sa.String),
        sa.ForeignKeyConstraint(["owner_id"], ["owner.id"], name="fk_outbox_owner_id"),
        sa.PrimaryKeyConstraint("owner_id", name="pk_outbox"),
    )

    op.create_table(
        "owner_link",
        sa.Column("owner_id", sa.String, nullable=False),
        sa.Column("secret", sa.String),
        sa.Column("secret_hash", sa.String),
        sa.Column("changed", sa.Date, nullable=False),
        sa.Column("changed_by", sa.String, nullable=False),
        sa.ForeignKeyConstraint(["owner_id"], ["owner.id"], name="fk_owner_link_owner_id"),
        sa.PrimaryKeyConstraint("owner_id", name="pk_owner_link"),
        sa.UniqueConstraint("secret_hash", name="uq_owner_link_secret_hash"),
    )

    op.create_table(
        "vessel",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("registration", sa.String, nullable=False),
        sa.Column("registration_key", sa.String, nullable=False),
        sa.Column("rules", sa.String, nullable=False),
        sa.Column("owner_id", sa.String),
        sa.Column("name", sa.String),
        sa.Column("notation", sa.String),
        sa.Column("imo", sa.String),
        sa.Column("call_sign", sa.String),
        sa.Column("port", sa.String),
        sa.Column("province", sa.String),
        sa.Column("purpose", sa.String),
        sa.Column("gear", sa.String),
        sa.Column("hull", sa.String),
        sa.Column("sheathed", sa.Boolean),
        sa.Column("built", sa.Integer),
        sa.Column("length_m", sa.Float),
        sa.Column("waterline_m", sa.Float),
        sa.Column("breadth_m", sa.Float),
        sa.Column("depth_m", sa.Float),
        sa.Column("draught_m", sa.Float),
        sa.Column("tonnage", sa.Float),
        sa.Column("power_kw", sa.Float),
        sa.Column("crew", sa.Integer),
        sa.Column("passengers", sa.Integer),
        sa.Column("class_expiry", sa.Date),
        sa.Column("class_expiry_entered", sa.Date),
        sa.ForeignKeyConstraint(["owner_id"], ["owner.id"], name="fk_vessel_owner_id"),
        sa.PrimaryKeyConstraint("id", name="pk_vessel"),
        sa.UniqueConstraint("registration_key", name="uq_vessel_registration_key"),
    )
    op.create_index("ix_vessel_owner_id", "vessel", ["owner_id"])

    op.create_table(
        "appointment",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("kinds", sa.String, nullable=False),
        sa.Column("day", sa.Date, nullable=False),
        sa.Column("inspector", sa.String, nullable=False),
        sa.Column("inspector_key", sa.String, nullable=False),
        sa.Column("place", sa.String),
        sa.Column("note", sa.String),
        sa.Column("booked_on", sa.Date, nullable=False),
        sa.Column("revision", sa.Integer, nullable=False),
        sa.Column("cancelled_on", sa.Date),
        sa.Column("cancel_reason", sa.String),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_appointment_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_appointment"),
    )
    op.create_index("ix_appointment_day", "appointment", ["day"])
    op.create_index("ix_appointment_vessel_id", "appointment", ["vessel_id"])

    op.create_table(
        "bad_cell",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("field", sa.String, nullable=False),
        sa.Column("text", sa.String, nullable=False),
        sa.Column("source", sa.String, nullable=False),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_bad_cell_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_bad_cell"),
    )
    op.create_index("ix_bad_cell_vessel_id", "bad_cell", ["vessel_id"])

    op.create_table(
        "checklist_copy",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("snapshot", sa.String, nullable=False),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_checklist_copy_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_checklist_copy"),
    )
    op.create_index("ix_checklist_copy_vessel_id", "checklist_copy", ["vessel_id"])

    op.create_table(
        "conflict",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String),
        sa.Column("table_name", sa.String, nullable=False),
        sa.Column("row_id", sa.String, nullable=False),
        sa.Column("part", sa.String, nullable=False),
        sa.Column("office_values", sa.String, nullable=False),
        sa.Column("field_values", sa.String, nullable=False),
        sa.Column("entry_id", sa.String, nullable=False),
        sa.Column("file", sa.String, nullable=False),
        sa.Column("kept", sa.String),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_conflict_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_conflict"),
    )
    op.create_index("ix_conflict_row_id", "conflict", ["row_id"])
    op.create_index("ix_conflict_vessel_id", "conflict", ["vessel_id"])

    op.create_table(
        "damage",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("voided_on", sa.Date),
        sa.Column("voided_by", sa.String),
        sa.Column("void_reason", sa.String),
        sa.Column("day", sa.Date, nullable=False),
        sa.Column("reported_by", sa.String, nullable=False),
        sa.Column("description", sa.String, nullable=False),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_damage_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_damage"),
    )
    op.create_index("ix_damage_vessel_id", "damage", ["vessel_id"])

    op.create_table(
        "decision",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("voided_on", sa.Date),
        sa.Column("voided_by", sa.String),
        sa.Column("void_reason", sa.String),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("day", sa.Date, nullable=False),
        sa.Column("decided_by", sa.String, nullable=False),
        sa.Column("reason", sa.String, nullable=False),
        sa.Column("reference", sa.String),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_decision_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_decision"),
    )
    op.create_index("ix_decision_vessel_id", "decision", ["vessel_id"])

    op.create_table(
        "extension",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("voided_on", sa.Date),
        sa.Column("voided_by", sa.String),
        sa.Column("void_reason", sa.String),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("due", sa.Date, nullable=False),
        sa.Column("until", sa.Date, nullable=False),
        sa.Column("granted", sa.Date, nullable=False),
        sa.Column("granted_by", sa.String, nullable=False),
        sa.Column("reference", sa.String, nullable=False),
        sa.Column("reason", sa.String),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_extension_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_extension"),
    )
    op.create_index("ix_extension_vessel_id", "extension", ["vessel_id"])

    op.create_table(
        "former_registration",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("registration", sa.String, nullable=False),
        sa.Column("registration_key", sa.String, nullable=False),
        sa.Column("until", sa.Date, nullable=False),
        sa.ForeignKeyConstraint(
            ["vessel_id"], ["vessel.id"], name="fk_former_registration_vessel_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_former_registration"),
    )
    op.create_index(
        "ix_former_registration_registration_key", "former_registration", ["registration_key"]
    )
    op.create_index("ix_former_registration_vessel_id", "former_registration", ["vessel_id"])

    op.create_table(
        "reminder",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("owner_id", sa.String, nullable=False),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("finding_id", sa.String, nullable=False),
        sa.Column("deadline", sa.Date, nullable=False),
        sa.Column("step", sa.String, nullable=False),
        sa.Column("day", sa.Date, nullable=False),
        sa.Column("days_left", sa.Integer, nullable=False),
        sa.Column("ahead", sa.Boolean, nullable=False),
        sa.Column("channel", sa.String, nullable=False),
        sa.Column("address", sa.String),
        sa.Column("message_id", sa.String, nullable=False),
        sa.Column("sent_at", sa.String, nullable=False),
        sa.Column("sent_by", sa.String, nullable=False),
        sa.Column("note", sa.String),
        sa.Column("superseded_by", sa.String),
        sa.ForeignKeyConstraint(["owner_id"], ["owner.id"], name="fk_reminder_owner_id"),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_reminder_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_reminder"),
    )
    op.create_index("ix_reminder_owner_id", "reminder", ["owner_id"])
    op.create_index(
        "ix_reminder_vessel_id_kind_deadline", "reminder", ["vessel_id", "kind", "deadline"]
    )

    op.create_table(
        "survey",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("voided_on", sa.Date),
        sa.Column("voided_by", sa.String),
        sa.Column("void_reason", sa.String),
        sa.Column("kind", sa.String, nullable=False),
        sa.Column("completed", sa.Date, nullable=False),
        sa.Column("result", sa.String, nullable=False),
        sa.Column("visit_id", sa.String),
        sa.Column("class_expiry", sa.Date),
        sa.Column("docked", sa.Date),
        sa.Column("inspector", sa.String),
        sa.Column("place", sa.String),
        sa.Column("remarks", sa.String),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_survey_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_survey"),
    )
    op.create_index("ix_survey_vessel_id", "survey", ["vessel_id"])

    op.create_table(
        "certificate",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("voided_on", sa.Date),
        sa.Column("voided_by", sa.String),
        sa.Column("void_reason", sa.String),
        sa.Column("number", sa.String),
        sa.Column("expires", sa.Date, nullable=False),
        sa.Column("issued", sa.Date),
        sa.Column("entered", sa.Date, nullable=False),
        sa.Column("issued_by", sa.String),
        sa.Column("provisional", sa.Boolean, nullable=False),
        sa.Column("survey_id", sa.String),
        sa.ForeignKeyConstraint(["survey_id"], ["survey.id"], name="fk_certificate_survey_id"),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_certificate_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_certificate"),
    )
    op.create_index("ix_certificate_vessel_id", "certificate", ["vessel_id"])

    op.create_table(
        "finding",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("description", sa.String, nullable=False),
        sa.Column("severity", sa.String, nullable=False),
        sa.Column("clause", sa.String),
        sa.Column("raised", sa.Date, nullable=False),
        sa.Column("raised_by", sa.String, nullable=False),
        sa.Column("fix_by", sa.Date),
        sa.Column("survey_id", sa.String),
        sa.Column("item_id", sa.String),
        sa.Column("closed", sa.Date),
        sa.Column("closed_by", sa.String),
        sa.Column("closing_note", sa.String),
        sa.ForeignKeyConstraint(["survey_id"], ["survey.id"], name="fk_finding_survey_id"),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_finding_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_finding"),
    )
    op.create_index("ix_finding_vessel_id", "finding", ["vessel_id"])

    op.create_table(
        "inspection",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("status", sa.String, nullable=False),
        sa.Column("checklist_id", sa.String, nullable=False),
        sa.Column("fitted_to", sa.String, nullable=False),
        sa.Column("picked", sa.String),
        sa.Column("started", sa.Date, nullable=False),
        sa.Column("started_by", sa.String, nullable=False),
        sa.Column("inspector", sa.String, nullable=False),
        sa.Column("place", sa.String),
        sa.Column("suspended_on", sa.Date),
        sa.Column("suspension_reason", sa.String),
        sa.ForeignKeyConstraint(
            ["checklist_id"], ["checklist_copy.id"], name="fk_inspection_checklist_id"
        ),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_inspection_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_inspection"),
    )
    op.create_index("ix_inspection_status", "inspection", ["status"])
    op.create_index("ix_inspection_vessel_id", "inspection", ["vessel_id"])

    op.create_table(
        "inspection_seal",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("checklist_id", sa.String, nullable=False),
        sa.Column("snapshot", sa.String, nullable=False),
        sa.ForeignKeyConstraint(
            ["checklist_id"], ["checklist_copy.id"], name="fk_inspection_seal_checklist_id"
        ),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_inspection_seal_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_inspection_seal"),
    )
    op.create_index("ix_inspection_seal_vessel_id", "inspection_seal", ["vessel_id"])

    op.create_table(
        "inspection_answer",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("inspection_id", sa.String, nullable=False),
        sa.Column("item_id", sa.String, nullable=False),
        sa.Column("mark", sa.String),
        sa.Column("readings", sa.String),
        sa.Column("thicknesses", sa.String),
        sa.Column("overruling", sa.String),
        sa.Column("note", sa.String),
        sa.Column("finding", sa.String),
        sa.Column("severity", sa.String),
        sa.Column("clause", sa.String),
        sa.Column("fix_by", sa.Date),
        sa.ForeignKeyConstraint(
            ["inspection_id"], ["inspection.id"], name="fk_inspection_answer_inspection_id"
        ),
        sa.ForeignKeyConstraint(
            ["vessel_id"], ["vessel.id"], name="fk_inspection_answer_vessel_id"
        ),
        sa.PrimaryKeyConstraint("id", name="pk_inspection_answer"),
    )
    op.create_index("ix_inspection_answer_inspection_id", "inspection_answer", ["inspection_id"])
    op.create_index("ix_inspection_answer_vessel_id", "inspection_answer", ["vessel_id"])

    op.create_table(
        "inspection_photo",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("inspection_id", sa.String, nullable=False),
        sa.Column("item_id", sa.String, nullable=False),
        sa.Column("name", sa.String, nullable=False),
        sa.Column("caption", sa.String),
        sa.Column("media_type", sa.String, nullable=False),
        sa.Column("size", sa.Integer, nullable=False),
        sa.Column("content", sa.LargeBinary, nullable=False),
        sa.ForeignKeyConstraint(
            ["inspection_id"], ["inspection.id"], name="fk_inspection_photo_inspection_id"
        ),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_inspection_photo_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_inspection_photo"),
    )
    op.create_index("ix_inspection_photo_inspection_id", "inspection_photo", ["inspection_id"])
    op.create_index("ix_inspection_photo_vessel_id", "inspection_photo", ["vessel_id"])

    op.create_table(
        "postponement",
        sa.Column("id", sa.String, nullable=False),
        sa.Column("vessel_id", sa.String, nullable=False),
        sa.Column("finding_id", sa.String, nullable=False),
        sa.Column("day", sa.Date, nullable=False),
        sa.Column("fix_by", sa.Date, nullable=False),
        sa.Column("postponed_by", sa.String, nullable=False),
        sa.Column("reason", sa.String, nullable=False),
        sa.ForeignKeyConstraint(["finding_id"], ["finding.id"], name="fk_postponement_finding_id"),
        sa.ForeignKeyConstraint(["vessel_id"], ["vessel.id"], name="fk_postponement_vessel_id"),
        sa.PrimaryKeyConstraint("id", name="pk_postponement"),
    )
    op.create_index("ix_postponement_vessel_id", "postponement", ["vessel_id"])
