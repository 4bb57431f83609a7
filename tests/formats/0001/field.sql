-- Made-up records, as the release of this format wrote them. Never edit this file.
BEGIN TRANSACTION;
CREATE TABLE appointment (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	kinds VARCHAR NOT NULL,
	day DATE NOT NULL,
	inspector VARCHAR NOT NULL,
	inspector_key VARCHAR NOT NULL,
	place VARCHAR,
	note VARCHAR,
	booked_on DATE NOT NULL,
	revision INTEGER NOT NULL,
	cancelled_on DATE,
	cancel_reason VARCHAR,
	CONSTRAINT pk_appointment PRIMARY KEY (id),
	CONSTRAINT fk_appointment_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "appointment" VALUES('01a29151-83d3-77ff-8a26-36af2ad53cbf','01a29151-81ed-780c-83cb-ce4b1fba5018','docking','2027-01-12','Đăng kiểm viên mẫu','dang kiem vien mau','Hòn Rớ',NULL,'2026-12-20',0,NULL,NULL);
CREATE TABLE bad_cell (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	field VARCHAR NOT NULL,
	text VARCHAR NOT NULL,
	source VARCHAR NOT NULL,
	CONSTRAINT pk_bad_cell PRIMARY KEY (id),
	CONSTRAINT fk_bad_cell_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "bad_cell" VALUES('01a29151-81f5-7373-894e-8a3e69ff895c','01a29151-81ed-780c-83cb-ce4b1fba5018','crew','nhiều','list.csv');
CREATE TABLE capacity (
	id VARCHAR NOT NULL,
	inspector VARCHAR NOT NULL,
	visits_per_day INTEGER NOT NULL,
	CONSTRAINT pk_capacity PRIMARY KEY (id)
);
INSERT INTO "capacity" VALUES('dang kiem vien mau','Đăng kiểm viên mẫu',4);
CREATE TABLE certificate (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	voided_on DATE,
	voided_by VARCHAR,
	void_reason VARCHAR,
	number VARCHAR,
	expires DATE NOT NULL,
	issued DATE,
	entered DATE NOT NULL,
	issued_by VARCHAR,
	provisional BOOLEAN NOT NULL,
	survey_id VARCHAR,
	CONSTRAINT pk_certificate PRIMARY KEY (id),
	CONSTRAINT fk_certificate_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_certificate_survey_id FOREIGN KEY(survey_id) REFERENCES survey (id)
);
INSERT INTO "certificate" VALUES('01a29151-81f4-7a8a-8f1d-9e49f3cfcd33','01a29151-81ed-780c-83cb-ce4b1fba5018',NULL,NULL,NULL,NULL,'2027-01-10',NULL,'2026-12-20',NULL,0,NULL);
CREATE TABLE check_in (
	id VARCHAR NOT NULL,
	file VARCHAR NOT NULL,
	entries INTEGER NOT NULL,
	CONSTRAINT pk_check_in PRIMARY KEY (id)
);
CREATE TABLE checklist_copy (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	snapshot VARCHAR NOT NULL,
	CONSTRAINT pk_checklist_copy PRIMARY KEY (id),
	CONSTRAINT fk_checklist_copy_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
CREATE TABLE "conflict" (
	id VARCHAR NOT NULL,
	kind VARCHAR NOT NULL,
	vessel_id VARCHAR,
	table_name VARCHAR NOT NULL,
	row_id VARCHAR NOT NULL,
	part VARCHAR NOT NULL,
	office_values VARCHAR NOT NULL,
	field_values VARCHAR NOT NULL,
	entry_id VARCHAR NOT NULL,
	file VARCHAR NOT NULL,
	kept VARCHAR,
	CONSTRAINT pk_conflict PRIMARY KEY (id),
	CONSTRAINT fk_conflict_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
CREATE TABLE damage (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	voided_on DATE,
	voided_by VARCHAR,
	void_reason VARCHAR,
	day DATE NOT NULL,
	reported_by VARCHAR NOT NULL,
	description VARCHAR NOT NULL,
	CONSTRAINT pk_damage PRIMARY KEY (id),
	CONSTRAINT fk_damage_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
CREATE TABLE decision (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	voided_on DATE,
	voided_by VARCHAR,
	void_reason VARCHAR,
	kind VARCHAR NOT NULL,
	day DATE NOT NULL,
	decided_by VARCHAR NOT NULL,
	reason VARCHAR NOT NULL,
	reference VARCHAR,
	CONSTRAINT pk_decision PRIMARY KEY (id),
	CONSTRAINT fk_decision_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
CREATE TABLE digest (
	monday DATE NOT NULL,
	address VARCHAR NOT NULL,
	ahead BOOLEAN NOT NULL,
	CONSTRAINT pk_digest PRIMARY KEY (monday, address, ahead)
);
CREATE TABLE extension (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	voided_on DATE,
	voided_by VARCHAR,
	void_reason VARCHAR,
	kind VARCHAR NOT NULL,
	due DATE NOT NULL,
	until DATE NOT NULL,
	granted DATE NOT NULL,
	granted_by VARCHAR NOT NULL,
	reference VARCHAR NOT NULL,
	reason VARCHAR,
	CONSTRAINT pk_extension PRIMARY KEY (id),
	CONSTRAINT fk_extension_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "extension" VALUES('01a29151-82a5-77ab-858a-6267a3f238ce','01a29151-81ed-780c-83cb-ce4b1fba5018',NULL,NULL,NULL,'docking','2027-01-15','2027-03-15','2026-12-20','Văn phòng mẫu','12/QĐ',NULL);
CREATE TABLE finding (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	description VARCHAR NOT NULL,
	severity VARCHAR NOT NULL,
	clause VARCHAR,
	raised DATE NOT NULL,
	raised_by VARCHAR NOT NULL,
	fix_by DATE,
	survey_id VARCHAR,
	item_id VARCHAR,
	closed DATE,
	closed_by VARCHAR,
	closing_note VARCHAR,
	CONSTRAINT pk_finding PRIMARY KEY (id),
	CONSTRAINT fk_finding_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_finding_survey_id FOREIGN KEY(survey_id) REFERENCES survey (id)
);
INSERT INTO "finding" VALUES('01a29151-82be-76f5-8830-477831889495','01a29151-81ed-780c-83cb-ce4b1fba5018','Thiếu phao tròn','major',NULL,'2026-12-20','Văn phòng mẫu','2026-12-30',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE former_registration (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	registration VARCHAR NOT NULL,
	registration_key VARCHAR NOT NULL,
	until DATE NOT NULL,
	CONSTRAINT pk_former_registration PRIMARY KEY (id),
	CONSTRAINT fk_former_registration_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
CREATE TABLE inspection (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	status VARCHAR NOT NULL,
	checklist_id VARCHAR NOT NULL,
	fitted_to VARCHAR NOT NULL,
	picked VARCHAR,
	started DATE NOT NULL,
	started_by VARCHAR NOT NULL,
	inspector VARCHAR NOT NULL,
	place VARCHAR,
	suspended_on DATE,
	suspension_reason VARCHAR,
	CONSTRAINT pk_inspection PRIMARY KEY (id),
	CONSTRAINT fk_inspection_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_inspection_checklist_id FOREIGN KEY(checklist_id) REFERENCES checklist_copy (id)
);
CREATE TABLE inspection_answer (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	inspection_id VARCHAR NOT NULL,
	item_id VARCHAR NOT NULL,
	mark VARCHAR,
	readings VARCHAR,
	thicknesses VARCHAR,
	overruling VARCHAR,
	note VARCHAR,
	finding VARCHAR,
	severity VARCHAR,
	clause VARCHAR,
	fix_by DATE,
	CONSTRAINT pk_inspection_answer PRIMARY KEY (id),
	CONSTRAINT fk_inspection_answer_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_inspection_answer_inspection_id FOREIGN KEY(inspection_id) REFERENCES inspection (id)
);
CREATE TABLE inspection_photo (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	inspection_id VARCHAR NOT NULL,
	item_id VARCHAR NOT NULL,
	name VARCHAR NOT NULL,
	caption VARCHAR,
	media_type VARCHAR NOT NULL,
	size INTEGER NOT NULL,
	content BLOB NOT NULL,
	CONSTRAINT pk_inspection_photo PRIMARY KEY (id),
	CONSTRAINT fk_inspection_photo_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_inspection_photo_inspection_id FOREIGN KEY(inspection_id) REFERENCES inspection (id)
);
CREATE TABLE inspection_seal (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	checklist_id VARCHAR NOT NULL,
	snapshot VARCHAR NOT NULL,
	CONSTRAINT pk_inspection_seal PRIMARY KEY (id),
	CONSTRAINT fk_inspection_seal_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_inspection_seal_checklist_id FOREIGN KEY(checklist_id) REFERENCES checklist_copy (id)
);
CREATE TABLE item_file (
	id VARCHAR NOT NULL,
	source VARCHAR NOT NULL,
	packs VARCHAR NOT NULL,
	CONSTRAINT pk_item_file PRIMARY KEY (id)
);
INSERT INTO "item_file" VALUES('items','[[item]]
id = "extinguishers"
title = "Bình chữa cháy"
methods = ["N"]
','tcvn-7111 qcvn-03 qcvn-84 tcvn-6259-8a wooden-seagoing harmonised');
CREATE TABLE journal (
	seq INTEGER NOT NULL,
	id VARCHAR NOT NULL,
	at VARCHAR NOT NULL,
	actor VARCHAR NOT NULL,
	origin VARCHAR NOT NULL,
	operation VARCHAR NOT NULL,
	subject_id VARCHAR,
	changes VARCHAR NOT NULL,
	CONSTRAINT pk_journal PRIMARY KEY (seq),
	CONSTRAINT uq_journal_id UNIQUE (id)
);
INSERT INTO "journal" VALUES(1,'01a29151-807f-7f47-8c33-30c55f814d41','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','settings.update',NULL,'[["setting","office_name","insert",null],["setting","public_url","insert",null],["setting","digest_to","insert",null]]');
INSERT INTO "journal" VALUES(2,'01a29151-80cb-78c2-870c-3d1ed6fe9b1d','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','rules.add',NULL,'[["rule_pack","tcvn-7111","insert",null]]');
INSERT INTO "journal" VALUES(3,'01a29151-8141-79bf-860f-79d47a4984ad','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','items.add',NULL,'[["item_file","items","insert",null]]');
INSERT INTO "journal" VALUES(5,'01a29151-81f5-7d2e-8cf9-3aaf6043c3f8','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.import','01a29151-81ed-7b4d-8a93-ee5891ced6c6','[["owner","01a29151-81ed-7b4d-8a93-ee5891ced6c6","insert",null]]');
INSERT INTO "journal" VALUES(8,'01a29151-81f5-7d31-87a2-a10a84669cb4','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.import','01a29151-81ed-780c-83cb-ce4b1fba5018','[["vessel","01a29151-81ed-780c-83cb-ce4b1fba5018","insert",null],["certificate","01a29151-81f4-7a8a-8f1d-9e49f3cfcd33","insert",null],["survey","01a29151-81f4-7f93-8ff9-dbe45cc49a58","insert",null],["survey","01a29151-81f4-7f94-880f-b8d6dea4808b","insert",null],["bad_cell","01a29151-81f5-7373-894e-8a3e69ff895c","insert",null]]');
INSERT INTO "journal" VALUES(11,'01a29151-82a6-73b8-8b9b-5124d0596d85','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','extension.grant','01a29151-81ed-780c-83cb-ce4b1fba5018','[["extension","01a29151-82a5-77ab-858a-6267a3f238ce","insert",null]]');
INSERT INTO "journal" VALUES(12,'01a29151-82c3-715f-8af9-68ddbbbb10b5','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','finding.raise','01a29151-81ed-780c-83cb-ce4b1fba5018','[["finding","01a29151-82be-76f5-8830-477831889495","insert",null]]');
INSERT INTO "journal" VALUES(13,'01a29151-82d4-7f82-8f99-78848524955f','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','finding.postpone','01a29151-81ed-780c-83cb-ce4b1fba5018','[["postponement","01a29151-82d3-7535-8e94-f549f2e4deb0","insert",null]]');
INSERT INTO "journal" VALUES(18,'01a29151-840b-7619-80fd-53d620c83a14','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','appointment.book','01a29151-81ed-780c-83cb-ce4b1fba5018','[["appointment","01a29151-83d3-77ff-8a26-36af2ad53cbf","insert",null]]');
INSERT INTO "journal" VALUES(19,'01a29151-8413-735c-89a4-7b3da87db81f','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','inspector.capacity',NULL,'[["capacity","dang kiem vien mau","insert",null]]');
INSERT INTO "journal" VALUES(20,'01a29151-865e-7d67-8bda-18bd743b0577','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a29151-85e7-78af-8bd5-63c5d2f179f4','vessel.edit','01a29151-81ed-780c-83cb-ce4b1fba5018','[["vessel","01a29151-81ed-780c-83cb-ce4b1fba5018","update",{"port":["Hòn Rớ","Đại Lãnh"]}]]');
INSERT INTO "journal" VALUES(21,'01a29151-8671-7a2b-8d84-1a052d26e16c','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a29151-85e7-78af-8bd5-63c5d2f179f4','vessel.add','01a29151-866c-7d7a-8059-613cdf29690d','[["vessel","01a29151-866c-7d7a-8059-613cdf29690d","insert",null],["vessel","01a29151-866c-7d7a-8059-613cdf29690d","update",{"crew":[null,4]}]]');
INSERT INTO "journal" VALUES(22,'01a29151-8732-7c1d-8e09-d4b81135a864','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a29151-85e7-78af-8bd5-63c5d2f179f4','survey.record','01a29151-81ed-780c-83cb-ce4b1fba5018','[["survey","01a29151-8728-7158-8f5c-959ba151a341","insert",null]]');
CREATE TABLE meta (
	"key" VARCHAR NOT NULL,
	value VARCHAR NOT NULL,
	CONSTRAINT pk_meta PRIMARY KEY ("key")
);
INSERT INTO "meta" VALUES('copy_id','01a29151-85e7-78af-8bd5-63c5d2f179f4');
INSERT INTO "meta" VALUES('office_entry','01a29151-8581-7953-8830-1f5a8c607cdb');
INSERT INTO "meta" VALUES('register_id','01a29151-8078-7b5b-8f29-eabedefe0189');
INSERT INTO "meta" VALUES('checked_out','2026-12-20T03:00:00+00:00');
INSERT INTO "meta" VALUES('rules_stamp','1-c7ac70e1');
CREATE TABLE obligation (
	vessel_id VARCHAR NOT NULL,
	place INTEGER NOT NULL,
	kind VARCHAR NOT NULL,
	opens DATE,
	due DATE,
	deadline DATE,
	basis VARCHAR NOT NULL,
	clause VARCHAR NOT NULL,
	last_done DATE,
	record_id VARCHAR,
	CONSTRAINT pk_obligation PRIMARY KEY (vessel_id, place)
)
 WITHOUT ROWID

;
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',0,'annual','2026-12-31','2027-03-31','2027-06-30','text','TCVN 7111-1B 3.3.1','2026-03-20','01a29151-81f4-7f93-8ff9-dbe45cc49a58');
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',1,'docking','2027-12-31','2028-03-31','2028-03-31','text','TCVN 7111-1B 3.3.2','2026-12-19','01a29151-8728-7158-8f5c-959ba151a341');
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',2,'special','2027-12-31','2028-03-31','2028-03-31','text','TCVN 7111-1B 3.3.3',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',3,'certificate','2026-10-10','2027-01-10','2027-01-10','text','TCVN 7111-1A 4.3',NULL,'01a29151-81f4-7a8a-8f1d-9e49f3cfcd33');
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',4,'finding','2026-12-20','2027-01-20','2027-01-20','text','',NULL,'01a29151-82be-76f5-8830-477831889495');
INSERT INTO "obligation" VALUES('01a29151-866c-7d7a-8059-613cdf29690d',0,'annual',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.1',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29151-866c-7d7a-8059-613cdf29690d',1,'docking',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.2',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29151-866c-7d7a-8059-613cdf29690d',2,'special',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.3',NULL,NULL);
CREATE TABLE outbox (
	owner_id VARCHAR NOT NULL,
	address VARCHAR NOT NULL,
	message_id VARCHAR NOT NULL,
	contents VARCHAR NOT NULL,
	refusal VARCHAR,
	CONSTRAINT pk_outbox PRIMARY KEY (owner_id),
	CONSTRAINT fk_outbox_owner_id FOREIGN KEY(owner_id) REFERENCES owner (id)
);
CREATE TABLE owner (
	id VARCHAR NOT NULL,
	name VARCHAR NOT NULL,
	name_key VARCHAR NOT NULL,
	email VARCHAR,
	phone VARCHAR,
	address VARCHAR,
	language VARCHAR,
	opted_out BOOLEAN NOT NULL,
	merged_into VARCHAR,
	CONSTRAINT pk_owner PRIMARY KEY (id)
);
INSERT INTO "owner" VALUES('01a29151-81ed-7b4d-8a93-ee5891ced6c6','Chủ Mẫu Hai','chủ mẫu hai','two@example.com',NULL,NULL,NULL,0,NULL);
CREATE TABLE owner_link (
	owner_id VARCHAR NOT NULL,
	secret VARCHAR,
	secret_hash VARCHAR,
	changed DATE NOT NULL,
	changed_by VARCHAR NOT NULL,
	CONSTRAINT pk_owner_link PRIMARY KEY (owner_id),
	CONSTRAINT fk_owner_link_owner_id FOREIGN KEY(owner_id) REFERENCES owner (id),
	CONSTRAINT uq_owner_link_secret_hash UNIQUE (secret_hash)
);
CREATE TABLE postponement (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	finding_id VARCHAR NOT NULL,
	day DATE NOT NULL,
	fix_by DATE NOT NULL,
	postponed_by VARCHAR NOT NULL,
	reason VARCHAR NOT NULL,
	CONSTRAINT pk_postponement PRIMARY KEY (id),
	CONSTRAINT fk_postponement_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_postponement_finding_id FOREIGN KEY(finding_id) REFERENCES finding (id)
);
INSERT INTO "postponement" VALUES('01a29151-82d3-7535-8e94-f549f2e4deb0','01a29151-81ed-780c-83cb-ce4b1fba5018','01a29151-82be-76f5-8830-477831889495','2026-12-20','2027-01-20','Văn phòng mẫu','Chờ hàng');
CREATE TABLE register_format (
	version_num VARCHAR(32) NOT NULL,
	CONSTRAINT register_format_pkc PRIMARY KEY (version_num)
);
INSERT INTO "register_format" VALUES('0001');
CREATE TABLE reminder (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	owner_id VARCHAR NOT NULL,
	kind VARCHAR NOT NULL,
	finding_id VARCHAR NOT NULL,
	deadline DATE NOT NULL,
	step VARCHAR NOT NULL,
	day DATE NOT NULL,
	days_left INTEGER NOT NULL,
	ahead BOOLEAN NOT NULL,
	channel VARCHAR NOT NULL,
	address VARCHAR,
	message_id VARCHAR NOT NULL,
	sent_at VARCHAR NOT NULL,
	sent_by VARCHAR NOT NULL,
	note VARCHAR,
	superseded_by VARCHAR,
	CONSTRAINT pk_reminder PRIMARY KEY (id),
	CONSTRAINT fk_reminder_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_reminder_owner_id FOREIGN KEY(owner_id) REFERENCES owner (id)
);
CREATE TABLE row_alias (
	entry_id VARCHAR NOT NULL,
	table_name VARCHAR NOT NULL,
	field_id VARCHAR NOT NULL,
	row_id VARCHAR NOT NULL,
	CONSTRAINT pk_row_alias PRIMARY KEY (entry_id, table_name, field_id)
);
CREATE TABLE rule_pack (
	id VARCHAR NOT NULL,
	source VARCHAR NOT NULL,
	CONSTRAINT pk_rule_pack PRIMARY KEY (id)
);
INSERT INTO "rule_pack" VALUES('tcvn-7111','id = "tcvn-7111"
title.en = "Small fishing vessels (TCVN 7111:2002)"
title.vi = "Tàu cá biển cỡ nhỏ (TCVN 7111:2002)"

[cycle]
months = 60
basis = "text"
clause = "TCVN 7111-1B 3.3.3"

[annual]
before = 3
after = 3
basis = "text"
clause = "TCVN 7111-1B 3.3.1"

[docking]
months = 30
basis = "text"
clause = "TCVN 7111-1B 3.3.2"

[docking_extension]
months = 6
to_anniversary = true
basis = "text"
clause = "TCVN 7111-1B 3.3.2-2"

[certificate]
lasts = "year"
basis = "text"
clause = "TCVN 7111-1A 4.3"

[exemption]
under_length_m = 12
basis = "reported"
clause = "Luật Thủy sản 2017, Điều 67"

[scope]
max_waterline_m = 20
basis = "text"
clause = "TCVN 7111-1A 2.1.2"

[withdrawal]
basis = "text"
clause = "TCVN 7111-1A 2.2.3, 2.2.4"
');
CREATE TABLE setting (
	id VARCHAR NOT NULL,
	value VARCHAR NOT NULL,
	CONSTRAINT pk_setting PRIMARY KEY (id)
);
INSERT INTO "setting" VALUES('digest_to','["office@example.com"]');
INSERT INTO "setting" VALUES('office_name','"Trạm đăng kiểm mẫu"');
INSERT INTO "setting" VALUES('public_url','"https://surveys.example.com"');
CREATE TABLE summary (
	vessel_id VARCHAR NOT NULL,
	sort_key VARCHAR NOT NULL,
	search VARCHAR NOT NULL,
	owner_search VARCHAR NOT NULL,
	port_search VARCHAR NOT NULL,
	rules VARCHAR NOT NULL,
	held VARCHAR,
	opens DATE,
	due DATE,
	deadline DATE,
	incomplete BOOLEAN NOT NULL,
	class_expiry DATE,
	certificate_number VARCHAR,
	certificate_expiry DATE,
	latest_fact DATE,
	CONSTRAINT pk_summary PRIMARY KEY (vessel_id)
);
INSERT INTO "summary" VALUES('01a29151-866c-7d7a-8059-613cdf29690d','kh-90004-ts','kh90004ts','','','tcvn-7111',NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL);
INSERT INTO "summary" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018','kh-90002-ts','kh90002ts chu mau hai dai lanh','chu mau hai','dai lanh','tcvn-7111',NULL,'2026-10-10','2027-01-10','2027-01-10',0,'2028-03-31',NULL,'2027-01-10','2026-12-20');
CREATE TABLE survey (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	voided_on DATE,
	voided_by VARCHAR,
	void_reason VARCHAR,
	kind VARCHAR NOT NULL,
	completed DATE NOT NULL,
	result VARCHAR NOT NULL,
	visit_id VARCHAR,
	class_expiry DATE,
	docked DATE,
	inspector VARCHAR,
	place VARCHAR,
	remarks VARCHAR,
	CONSTRAINT pk_survey PRIMARY KEY (id),
	CONSTRAINT fk_survey_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "survey" VALUES('01a29151-81f4-7f93-8ff9-dbe45cc49a58','01a29151-81ed-780c-83cb-ce4b1fba5018',NULL,NULL,NULL,'annual','2026-03-20','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29151-81f4-7f94-880f-b8d6dea4808b','01a29151-81ed-780c-83cb-ce4b1fba5018',NULL,NULL,NULL,'docking','2024-07-15','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29151-8728-7158-8f5c-959ba151a341','01a29151-81ed-780c-83cb-ce4b1fba5018',NULL,NULL,NULL,'docking','2026-12-19','passed',NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE vessel (
	id VARCHAR NOT NULL,
	registration VARCHAR NOT NULL,
	registration_key VARCHAR NOT NULL,
	rules VARCHAR NOT NULL,
	owner_id VARCHAR,
	name VARCHAR,
	notation VARCHAR,
	imo VARCHAR,
	call_sign VARCHAR,
	port VARCHAR,
	province VARCHAR,
	purpose VARCHAR,
	gear VARCHAR,
	hull VARCHAR,
	sheathed BOOLEAN,
	built INTEGER,
	length_m FLOAT,
	waterline_m FLOAT,
	breadth_m FLOAT,
	depth_m FLOAT,
	draught_m FLOAT,
	tonnage FLOAT,
	power_kw FLOAT,
	crew INTEGER,
	passengers INTEGER,
	class_expiry DATE,
	class_expiry_entered DATE,
	CONSTRAINT pk_vessel PRIMARY KEY (id),
	CONSTRAINT uq_vessel_registration_key UNIQUE (registration_key),
	CONSTRAINT fk_vessel_owner_id FOREIGN KEY(owner_id) REFERENCES owner (id)
);
INSERT INTO "vessel" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018','KH-90002-TS','KH90002TS','tcvn-7111','01a29151-81ed-7b4d-8a93-ee5891ced6c6',NULL,NULL,NULL,NULL,'Đại Lãnh',NULL,NULL,NULL,'wood',NULL,NULL,12.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2028-03-31','2026-12-20');
INSERT INTO "vessel" VALUES('01a29151-866c-7d7a-8059-613cdf29690d','KH-90004-TS','KH90004TS','tcvn-7111',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,NULL);
CREATE INDEX ix_summary_dates ON summary (deadline, due, opens);
CREATE INDEX ix_summary_held ON summary (held) WHERE held IS NOT NULL;
CREATE INDEX ix_summary_latest_fact ON summary (latest_fact);
CREATE INDEX ix_obligation_deadline ON obligation (deadline);
CREATE INDEX ix_owner_name_key ON owner (name_key);
CREATE INDEX ix_journal_subject_id ON journal (subject_id);
CREATE INDEX ix_vessel_owner_id ON vessel (owner_id);
CREATE INDEX ix_appointment_vessel_id ON appointment (vessel_id);
CREATE INDEX ix_appointment_day ON appointment (day);
CREATE INDEX ix_conflict_row_id ON "conflict" (row_id);
CREATE INDEX ix_conflict_vessel_id ON "conflict" (vessel_id);
CREATE INDEX ix_former_registration_vessel_id ON former_registration (vessel_id);
CREATE INDEX ix_former_registration_registration_key ON former_registration (registration_key);
CREATE INDEX ix_bad_cell_vessel_id ON bad_cell (vessel_id);
CREATE INDEX ix_checklist_copy_vessel_id ON checklist_copy (vessel_id);
CREATE INDEX ix_survey_vessel_id ON survey (vessel_id);
CREATE INDEX ix_extension_vessel_id ON extension (vessel_id);
CREATE INDEX ix_damage_vessel_id ON damage (vessel_id);
CREATE INDEX ix_decision_vessel_id ON decision (vessel_id);
CREATE INDEX ix_reminder_vessel_id_kind_deadline ON reminder (vessel_id, kind, deadline);
CREATE INDEX ix_reminder_owner_id ON reminder (owner_id);
CREATE INDEX ix_inspection_vessel_id ON inspection (vessel_id);
CREATE INDEX ix_inspection_status ON inspection (status);
CREATE INDEX ix_inspection_seal_vessel_id ON inspection_seal (vessel_id);
CREATE INDEX ix_certificate_vessel_id ON certificate (vessel_id);
CREATE INDEX ix_finding_vessel_id ON finding (vessel_id);
CREATE INDEX ix_inspection_answer_inspection_id ON inspection_answer (inspection_id);
CREATE INDEX ix_inspection_answer_vessel_id ON inspection_answer (vessel_id);
CREATE INDEX ix_inspection_photo_vessel_id ON inspection_photo (vessel_id);
CREATE INDEX ix_inspection_photo_inspection_id ON inspection_photo (inspection_id);
CREATE INDEX ix_postponement_vessel_id ON postponement (vessel_id);
COMMIT;
