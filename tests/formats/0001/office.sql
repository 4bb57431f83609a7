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
INSERT INTO "appointment" VALUES('01a29120-b214-7b8d-877a-5e9cb05f0466','01a29120-addc-71d4-8286-eb473d2fa740','docking','2027-01-12','Đăng kiểm viên mẫu','dang kiem vien mau','Hòn Rớ',NULL,'2026-12-20',0,NULL,NULL);
CREATE TABLE bad_cell (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	field VARCHAR NOT NULL,
	text VARCHAR NOT NULL,
	source VARCHAR NOT NULL,
	CONSTRAINT pk_bad_cell PRIMARY KEY (id),
	CONSTRAINT fk_bad_cell_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "bad_cell" VALUES('01a29120-ade2-71f2-8545-b99362644450','01a29120-addc-71d4-8286-eb473d2fa740','crew','nhiều','list.csv');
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
INSERT INTO "certificate" VALUES('01a29120-ade1-7a60-8664-21c7325bd077','01a29120-addc-71d3-8ce9-e2fd1d501e0e',NULL,NULL,NULL,NULL,'2026-12-31',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a29120-ade1-7a61-8fde-1972e765dbb3','01a29120-addc-71d4-8286-eb473d2fa740',NULL,NULL,NULL,NULL,'2027-01-10',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a29120-ade1-7a62-8e65-d20390e0906f','01a29120-addc-71d5-89e5-f8441094a3a6',NULL,NULL,NULL,NULL,'2027-01-05',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a29120-b1b1-70e4-8573-282586253974','01a29120-addc-71d3-8ce9-e2fd1d501e0e',NULL,NULL,NULL,'261220-QFYVB-R39YM','2027-12-20','2026-12-20','2026-12-20','Văn phòng mẫu',0,'01a29120-af79-7b6b-82fe-5ae0c7aef1dc');
CREATE TABLE check_in (
	id VARCHAR NOT NULL,
	file VARCHAR NOT NULL,
	entries INTEGER NOT NULL,
	CONSTRAINT pk_check_in PRIMARY KEY (id)
);
INSERT INTO "check_in" VALUES('01a29120-b8f6-7f5f-89cc-8d732f1ea6e3','field.db',2);
CREATE TABLE checklist_copy (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	snapshot VARCHAR NOT NULL,
	CONSTRAINT pk_checklist_copy PRIMARY KEY (id),
	CONSTRAINT fk_checklist_copy_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "checklist_copy" VALUES('5bf7016f-f047-5772-b7ef-a7e790e1da33','01a29120-addc-71d3-8ce9-e2fd1d501e0e','{"version":1,"family":"tcvn-7111","kinds":["annual"],"items":[{"id":"hull-structure","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Hull structure","vi":"Kết cấu thân tàu"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"superstructure","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Superstructure or wheelhouse","vi":"Thượng tầng, lầu lái"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"openings","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Hatch coamings, doors and portholes","vi":"Thành miệng hầm hàng, cửa ra vào, cửa húp lô"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"rails","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Bulwarks and guard rails","vi":"Mạn chắn sóng, lan can bảo vệ"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"accommodation","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Accommodation","vi":"Các buồng ở"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"seatings","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Seatings of machinery and equipment","vi":"Bệ máy và các trang thiết bị"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"tanks","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Water and oil tanks","vi":"Két nước, két dầu"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"steering","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Steering gear (rudder, stock, pintles, bearings, drive)","vi":"Hệ thống lái (bánh lái, trục lái, bản lề, ổ đỡ, hệ truyền động)"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"anchors","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Anchor gear (anchors, hawse pipes, cables, windlass)","vi":"Thiết bị neo (neo, lỗ neo, xích neo, tời neo)"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"mooring","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Mooring and towing bollards","vi":"Cột bích chằng buộc, cột bích lai dắt"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"fire","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Fire equipment","vi":"Trang bị phòng cháy"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"signals","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lights, shapes and sound signals","vi":"Phương tiện tín hiệu"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"starboard-light","label":{"en":"Starboard sidelight (green)","vi":"Đèn mạn phải (xanh)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"port-light","label":{"en":"Port sidelight (red)","vi":"Đèn mạn trái (đỏ)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"masthead-light","label":{"en":"Masthead light (white)","vi":"Đèn cột (trắng)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"flashing-light","label":{"en":"Flashing masthead light","vi":"Đèn cột nhấp nháy"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"stern-light","label":{"en":"Stern light (white)","vi":"Đèn lái (trắng)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":{"en":"Our copy prints “đèn lai” (towing light), which we read as “đèn lái”.","vi":"Bản quy phạm hiện có in là “đèn lai”, ở đây hiểu là “đèn lái”."}},{"id":"white-fishing-light","label":{"en":"White fishing light","vi":"Đèn hiệu đánh cá trắng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"red-fishing-light","label":{"en":"Red fishing light","vi":"Đèn hiệu đánh cá đỏ"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"green-fishing-light","label":{"en":"Green fishing light","vi":"Đèn hiệu đánh cá xanh"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"black-cones","label":{"en":"Black cones","vi":"Hình nón đen"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":2,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Black baskets or balls may stand in. Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Được thay bằng giỏ hoặc bóng màu đen. Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"white-flags","label":{"en":"White flags","vi":"Cờ trắng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":2,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"red-flags","label":{"en":"Red flags","vi":"Cờ đỏ"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"horn","label":{"en":"Horn","vi":"Còi"},"unit":"pcs","clause":"TCVN 7111-6A 3.2.3-1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"bell","label":{"en":"Bell or gong","vi":"Chuông hoặc kẻng"},"unit":"pcs","clause":"TCVN 7111-6A 3.2.3-1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"life-saving","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Life-saving appliances","vi":"Trang bị cứu sinh"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"life-rafts","label":{"en":"Places in life rafts","vi":"Sức chở của phao bè"},"unit":"persons","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null}],"takes_thickness":false,"note":null},{"id":"radio","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Radio and communications","vi":"Trang bị vô tuyến điện và thông tin liên lạc"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"radio-100-w","label":{"en":"Radiotelephone of 100 W or more","vi":"Máy thu phát thoại từ 100 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"radio-50-w","label":{"en":"Radiotelephone of 50 W or more","vi":"Máy thu phát thoại từ 50 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"vhf","label":{"en":"Two-way VHF of 15 W or more","vi":"Bộ đàm VHF hai chiều từ 15 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"weather-receiver","label":{"en":"Weather broadcast receiver","vi":"Radio nghe thông báo thời tiết"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"distress-receiver","label":{"en":"2182 kHz watch receiver","vi":"Máy thu trực canh 2182 kHz"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"aerial-insulation","label":{"en":"Aerial insulation","vi":"Điện trở cách điện của anten"},"unit":"MΩ","clause":"TCVN 7111-6A 4.1.3-6","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"aerial-clearance","label":{"en":"Aerial''s distance from other metal","vi":"Khoảng cách từ anten đến phần kim loại khác"},"unit":"m","clause":"TCVN 7111-6A 4.1.3-6","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"navigation","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Navigation equipment","vi":"Trang bị hàng hải"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"compass","label":{"en":"Magnetic steering compass","vi":"La bàn từ lái"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"echo-sounder","label":{"en":"Echo sounder or fish finder","vi":"Máy đo sâu, dò cá"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"gps","label":{"en":"GPS receiver","vi":"Máy định vị vệ tinh GPS"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"charts","label":{"en":"Set of charts of Vietnam''s waters","vi":"Bộ hải đồ vùng biển Việt Nam"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"tide-tables","label":{"en":"Tide tables","vi":"Bảng thủy triều"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"binoculars","label":{"en":"Binoculars","vi":"Ống nhòm hàng hải"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"hand-lead","label":{"en":"Hand lead or sounding pole","vi":"Dây hoặc sào đo sâu"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"clock","label":{"en":"Clock","vi":"Đồng hồ thời gian"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"lifebuoys","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lifebuoys","vi":"Phao tròn"},"methods":["N"],"clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","figures":[{"id":"lifebuoys","label":{"en":"Lifebuoys","vi":"Phao tròn"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null},{"id":"with-light","label":{"en":"Lifebuoys with a self-igniting light","vi":"Phao tròn có đèn tự sáng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null},{"id":"with-line","label":{"en":"Lifebuoys with a lifeline","vi":"Phao tròn có dây ném"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null}],"takes_thickness":false,"note":null},{"id":"lifejackets","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lifejackets","vi":"Phao áo"},"methods":["N"],"clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","figures":[{"id":"lifejackets","label":{"en":"Lifejackets","vi":"Phao áo"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":9,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":{"en":"One each, and spares of 10 % rounded up, at least one.","vi":"Mỗi thuyền viên một cái, cộng dự trữ 10 % làm tròn lên, ít nhất một cái."}}],"takes_thickness":false,"note":null},{"id":"caulking","section":{"en":"Wooden hull","vi":"Vỏ gỗ"},"title":{"en":"Caulking and seams","vi":"Xảm và rãnh xảm"},"methods":["N"],"clause":"Tàu biển vỏ gỗ II 5.1.1","basis":"assumed","figures":[],"takes_thickness":false,"note":null},{"id":"main-engine","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Main engine","vi":"Động cơ chính"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"gearbox","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Gearbox","vi":"Hộp số"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"shafting","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Shafting, bearings and stern tube","vi":"Hệ trục, ổ đỡ, ống bao trục"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"propeller","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Propeller","vi":"Chân vịt"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"couplings","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Couplings","vi":"Các khớp nối"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"shell-fittings","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Bottom and side fittings","vi":"Phụ tùng đáy và mạn tàu"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"piping","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Piping and pumps","vi":"Các hệ thống đường ống và bơm"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"power-sources","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Power sources (batteries, generators)","vi":"Các nguồn điện (ắc quy, máy phát)"},"methods":["N","Đ","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"switchboards","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Switchboards","vi":"Các bảng điện"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"cables","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Electric cables","vi":"Lưới cáp điện"},"methods":["N","Đ","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"consumers","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Essential electrical consumers","vi":"Các phụ tải tiêu thụ điện quan trọng"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"lighting","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Signal light and lighting circuits","vi":"Hệ thống đèn tín hiệu, chiếu sáng"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"controls","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Monitoring, starting and regulating gear","vi":"Các dụng cụ kiểm tra, khởi động, điều chỉnh"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"earthing","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Lightning protection and earthing","vi":"Thiết bị thu lôi và nối đất bảo vệ"},"methods":["N","Đ"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"instruments","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Electrical measuring instruments","vi":"Các dụng cụ đo lường, kiểm tra bằng điện"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"fishing-gear","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Fishing gear (winches, booms, blocks, lights)","vi":"Trang thiết bị nghề cá (tời, cần, ròng rọc, đèn)"},"methods":["N","T"],"clause":"TCVN 7111-6B 1.5","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"stability","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Stability booklet still fits the light ship","vi":"Bản thông báo ổn định còn phù hợp với tàu không"},"methods":["N","H"],"clause":"TCVN 7111-4 1.3.2-3","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"oily-waste","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Oily-waste tank and rubbish bin","vi":"Két chứa dầu bẩn và thùng chứa rác"},"methods":["N"],"clause":"TCVN 7111-7 1.2","basis":"text","figures":[{"id":"tank-capacity","label":{"en":"Oily-waste tank capacity","vi":"Dung tích két chứa dầu bẩn"},"unit":"L","clause":"TCVN 7111-7 1.3","basis":"text","minimum":null,"maximum":null,"exclusive":true,"scaling":null,"reference_only":false,"needs":["power_kw"],"note":null}],"takes_thickness":false,"note":null},{"id":"extinguishers","section":{"en":"The office''s own items","vi":"Hạng mục riêng của đơn vị"},"title":{"en":"Bình chữa cháy","vi":"Bình chữa cháy"},"methods":["N"],"clause":"","basis":"assumed","figures":[],"takes_thickness":false,"note":null}]}');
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
INSERT INTO "conflict" VALUES('01a29120-b8e5-7a68-87f9-9225a151df1d','changed','01a29120-addc-71d4-8286-eb473d2fa740','vessel','01a29120-addc-71d4-8286-eb473d2fa740','port','{"port": "Đá Bạc"}','{"port": "Đại Lãnh"}','01a29120-b730-707a-88cb-a62aad4d8b87','field.db',NULL);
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
INSERT INTO "damage" VALUES('01a29120-b4f7-74a9-8c44-be0f4e089800','01a29120-addc-71d5-89e5-f8441094a3a6',NULL,NULL,NULL,'2026-12-20','Văn phòng mẫu','Va chạm mạn trái');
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
INSERT INTO "decision" VALUES('01a29120-b51e-7a2a-8f6a-91219bed525a','01a29120-addc-71d5-89e5-f8441094a3a6',NULL,NULL,NULL,'laid-up','2026-12-20','Văn phòng mẫu','Nằm bờ sửa chữa',NULL);
CREATE TABLE digest (
	monday DATE NOT NULL,
	address VARCHAR NOT NULL,
	ahead BOOLEAN NOT NULL,
	CONSTRAINT pk_digest PRIMARY KEY (monday, address, ahead)
);
INSERT INTO "digest" VALUES('2026-12-14','office@example.com',0);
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
INSERT INTO "extension" VALUES('01a29120-ae88-7e7e-80a3-3955d5e96f00','01a29120-addc-71d4-8286-eb473d2fa740',NULL,NULL,NULL,'docking','2027-01-15','2027-03-15','2026-12-20','Văn phòng mẫu','12/QĐ',NULL);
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
INSERT INTO "finding" VALUES('01a29120-aecf-7f50-824e-bc8fb22da5f4','01a29120-addc-71d4-8286-eb473d2fa740','Thiếu phao tròn','major',NULL,'2026-12-20','Văn phòng mẫu','2026-12-30',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE former_registration (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	registration VARCHAR NOT NULL,
	registration_key VARCHAR NOT NULL,
	until DATE NOT NULL,
	CONSTRAINT pk_former_registration PRIMARY KEY (id),
	CONSTRAINT fk_former_registration_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "former_registration" VALUES('01a29120-ae46-7178-83fc-bc77860caea0','01a29120-addc-71d5-89e5-f8441094a3a6','KH-90009-TS','KH90009TS','2026-12-20');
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
INSERT INTO "inspection" VALUES('01a29120-af79-7b6b-82fe-5ae0c7aef1dc','01a29120-addc-71d3-8ce9-e2fd1d501e0e','signed','5bf7016f-f047-5772-b7ef-a7e790e1da33','112089209b7019ae',NULL,'2026-12-20','Văn phòng mẫu','Văn phòng mẫu',NULL,NULL,NULL);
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
INSERT INTO "inspection_answer" VALUES('39fae41b-3abc-5f37-9d88-d866e6c75e96','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','hull-structure','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('c34350ae-2e79-56fa-8ab3-1bdbced3dd8c','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','superstructure','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('0da7d7c5-1eed-5996-b077-461ed2cf88fa','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','openings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('9a83c3b6-a6d5-5f97-9e89-fbdbf5be2e11','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','rails','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('affd69a0-f33e-5710-b733-93ea7dfbb4d5','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','accommodation','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('c56c2205-5648-57d8-8f63-600212a08a1e','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','seatings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('8e78d450-977f-59d2-9cb2-5cf0a9aa378d','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','tanks','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('2d4e23fc-39d2-565d-96f0-feba6e7c3140','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','steering','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('1b3b38ad-930e-530b-a46f-e602b948d29f','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','anchors','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('9b7cf9ec-7cd9-5eab-a908-ac2d76c9c267','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','mooring','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('1029a426-2a5a-5d5a-8d26-1ae081687959','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','fire','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('938a2a61-285d-58e6-be69-0a8ff904aafd','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','signals','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('7e2bc200-3ab7-5e53-ad28-899aebebbaa5','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','life-saving','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('1d3df697-fd68-55a6-bd5d-71e8815c5cc6','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','radio','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('82c7eeb3-ff51-5b89-827a-cfb779fe18e8','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','navigation','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('bb4b82f3-3499-5edb-b423-f02270dd63e7','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','lifebuoys','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('f99284be-6b81-5db0-b746-1e2bef2232b0','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','lifejackets','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('f2adeef8-a4e9-5b20-bdd4-c10479a92bad','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','caulking','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('344f5491-ad08-5866-b1c4-84c28d52cc5e','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','main-engine','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('2fcb33f0-199b-5854-941e-ba29adb251df','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','gearbox','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('411b32af-8072-56a7-b71a-66ba95284a08','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','shafting','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('911cd41d-d6b5-519e-9633-2491544a83b3','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','propeller','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('1b924b1f-fb8f-5a66-aed9-a6d5f7060261','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','couplings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('e157f344-577c-570c-92ec-a59d6fa5a2ea','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','shell-fittings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('17296a75-92c2-5b72-a7cc-dabbdcf087d7','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','piping','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('0844d4fc-8b8f-5e09-b690-c4350a3fa39c','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','power-sources','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('088a5c23-9531-571e-b3bf-533c0fdb8a33','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','switchboards','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('5f7f5fb1-d4dc-5d83-8964-707f3a7816ee','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','cables','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('a9ccd25f-ec91-50fb-9f6f-9fa86027002c','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','consumers','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('25b57b4a-0d1c-52a9-b9a5-d455f387b557','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','lighting','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('abcc41fa-a1c5-56c2-b678-8505c988a25c','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','controls','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('90aa5296-f4b2-57cd-8027-ee1ea5b5f65f','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','earthing','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('9aae5699-8302-58f8-b4b6-997fabb6b02c','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','instruments','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('6ecfee50-9cf3-5503-92e8-754928e477f8','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','fishing-gear','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('4cb619cc-9830-5bc8-b348-6dc249188409','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','stability','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('5c39fe8c-a212-558d-ad66-689b95931697','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','oily-waste','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('e06283c1-f167-5d0a-8499-956a78a8e845','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','extinguishers','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "inspection_photo" VALUES('01a29120-b031-7d0c-8f7e-63159a1625e4','01a29120-addc-71d3-8ce9-e2fd1d501e0e','01a29120-af79-7b6b-82fe-5ae0c7aef1dc','hull-structure','hull.png','Vỏ tàu','image/png',77,X'89504E470D0A1A0A0000000D4948445200000008000000060802000000716748AC0000001449444154789C6364606860C00698B08AD24902004D9A008CE425CF280000000049454E44AE426082');
CREATE TABLE inspection_seal (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	checklist_id VARCHAR NOT NULL,
	snapshot VARCHAR NOT NULL,
	CONSTRAINT pk_inspection_seal PRIMARY KEY (id),
	CONSTRAINT fk_inspection_seal_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_inspection_seal_checklist_id FOREIGN KEY(checklist_id) REFERENCES checklist_copy (id)
);
INSERT INTO "inspection_seal" VALUES('01a29120-af79-7b6b-82fe-5ae0c7aef1dc','01a29120-addc-71d3-8ce9-e2fd1d501e0e','5bf7016f-f047-5772-b7ef-a7e790e1da33','{"version":1,"id":"01a29120-af79-7b6b-82fe-5ae0c7aef1dc","status":"signed","answers":{"hull-structure":{"item_id":"hull-structure","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"superstructure":{"item_id":"superstructure","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"openings":{"item_id":"openings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"rails":{"item_id":"rails","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"accommodation":{"item_id":"accommodation","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"seatings":{"item_id":"seatings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"tanks":{"item_id":"tanks","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"steering":{"item_id":"steering","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"anchors":{"item_id":"anchors","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"mooring":{"item_id":"mooring","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"fire":{"item_id":"fire","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"signals":{"item_id":"signals","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"life-saving":{"item_id":"life-saving","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"radio":{"item_id":"radio","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"navigation":{"item_id":"navigation","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lifebuoys":{"item_id":"lifebuoys","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lifejackets":{"item_id":"lifejackets","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"caulking":{"item_id":"caulking","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"main-engine":{"item_id":"main-engine","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"gearbox":{"item_id":"gearbox","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"shafting":{"item_id":"shafting","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"propeller":{"item_id":"propeller","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"couplings":{"item_id":"couplings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"shell-fittings":{"item_id":"shell-fittings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"piping":{"item_id":"piping","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"power-sources":{"item_id":"power-sources","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"switchboards":{"item_id":"switchboards","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"cables":{"item_id":"cables","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"consumers":{"item_id":"consumers","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lighting":{"item_id":"lighting","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"controls":{"item_id":"controls","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"earthing":{"item_id":"earthing","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"instruments":{"item_id":"instruments","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"fishing-gear":{"item_id":"fishing-gear","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"stability":{"item_id":"stability","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"oily-waste":{"item_id":"oily-waste","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"extinguishers":{"item_id":"extinguishers","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null}},"photos":[{"id":"01a29120-b031-7d0c-8f7e-63159a1625e4","item_id":"hull-structure","name":"hull.png","caption":"Vỏ tàu","media_type":"image/png","size":77}],"vessel":{"registration":"KH-90001-TS","rules":"tcvn-7111","name":"Biển Đông","notation":null,"imo":null,"call_sign":null,"port":"Hòn Rớ","province":null,"purpose":null,"gear":null,"hull":"wood","sheathed":null,"built":null,"length_m":17.5,"waterline_m":null,"breadth_m":null,"depth_m":null,"draught_m":null,"tonnage":null,"power_kw":null,"crew":8,"passengers":null,"id":"01a29120-addc-71d3-8ce9-e2fd1d501e0e","owner_id":"01a29120-ade0-7dbd-8836-29f3a529f41a","owner":"Chủ Mẫu Một","owner_email":"one@example.com","owner_phone":null,"owner_address":null,"class_expiry":"2029-12-31","certificate_number":"261220-QFYVB-R39YM","certificate_expiry":"2027-12-20","standing":"upcoming","incomplete":false},"pack_title":{"en":"Small fishing vessels (TCVN 7111:2002)","vi":"Tàu cá biển cỡ nhỏ (TCVN 7111:2002)"},"next_due":[{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"annual","opens":"2027-09-30","due":"2027-12-31","deadline":"2028-03-31","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.1","last_done":"2026-12-20","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a29120-addc-71d3-8ce9-e2fd1d501e0e","owner_id":"01a29120-ade0-7dbd-8836-29f3a529f41a","record_id":"01a29120-af79-7b6b-82fe-5ae0c7aef1dc"},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"docking","opens":"2027-09-10","due":"2027-12-10","deadline":"2027-12-10","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.2","last_done":"2025-06-10","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a29120-addc-71d3-8ce9-e2fd1d501e0e","owner_id":"01a29120-ade0-7dbd-8836-29f3a529f41a","record_id":"01a29120-ade1-7f10-8d0a-2345581e0cc7"},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"special","opens":"2029-09-30","due":"2029-12-31","deadline":"2029-12-31","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.3","last_done":null,"incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a29120-addc-71d3-8ce9-e2fd1d501e0e","owner_id":"01a29120-ade0-7dbd-8836-29f3a529f41a","record_id":null},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"certificate","opens":"2027-09-20","due":"2027-12-20","deadline":"2027-12-20","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1A 4.3","last_done":"2026-12-20","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a29120-addc-71d3-8ce9-e2fd1d501e0e","owner_id":"01a29120-ade0-7dbd-8836-29f3a529f41a","record_id":"01a29120-b1b1-70e4-8573-282586253974"}],"started":"2026-12-20","inspector":"Văn phòng mẫu","place":null,"suspended_on":null,"suspension_reason":null,"completed":"2026-12-20","result":"passed","representative":"Chủ Mẫu Một","remarks":null,"docked":null,"certificate":{"id":"01a29120-b1b1-70e4-8573-282586253974","voided_on":null,"voided_by":null,"void_reason":null,"number":"261220-QFYVB-R39YM","expires":"2027-12-20","issued":"2026-12-20","issued_by":"Văn phòng mẫu","provisional":false,"survey_id":"01a29120-af79-7b6b-82fe-5ae0c7aef1dc"},"voided_on":null,"voided_by":null,"void_reason":null}');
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
INSERT INTO "journal" VALUES(1,'01a29120-ab8e-7831-84d9-33199beba01c','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','settings.update',NULL,'[["setting","office_name","insert",null],["setting","public_url","insert",null],["setting","digest_to","insert",null]]');
INSERT INTO "journal" VALUES(2,'01a29120-ac3b-72b3-8b86-fba4b11e02cd','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','rules.add',NULL,'[["rule_pack","tcvn-7111","insert",null]]');
INSERT INTO "journal" VALUES(3,'01a29120-acfa-7ae8-8e14-5bbab5bfc569','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','items.add',NULL,'[["item_file","items","insert",null]]');
INSERT INTO "journal" VALUES(4,'01a29120-ade2-7aec-8528-a90e00866042','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.import','01a29120-ade0-7dbd-8836-29f3a529f41a','[["owner","01a29120-ade0-7dbd-8836-29f3a529f41a","insert",null]]');
INSERT INTO "journal" VALUES(5,'01a29120-ade2-7aed-8694-23743ee9b4c4','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.import','01a29120-ade0-7ea0-854c-2d2cefd2345b','[["owner","01a29120-ade0-7ea0-854c-2d2cefd2345b","insert",null]]');
INSERT INTO "journal" VALUES(6,'01a29120-ade2-7aee-8f7f-c4135cf337de','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.import','01a29120-ade0-7ee1-8118-e6c5fa865ef0','[["owner","01a29120-ade0-7ee1-8118-e6c5fa865ef0","insert",null]]');
INSERT INTO "journal" VALUES(7,'01a29120-ade2-7aef-8f88-e322bd703360','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.import','01a29120-addc-71d3-8ce9-e2fd1d501e0e','[["vessel","01a29120-addc-71d3-8ce9-e2fd1d501e0e","insert",null],["certificate","01a29120-ade1-7a60-8664-21c7325bd077","insert",null],["survey","01a29120-ade1-7f0f-8972-109565d17b94","insert",null],["survey","01a29120-ade1-7f10-8d0a-2345581e0cc7","insert",null]]');
INSERT INTO "journal" VALUES(8,'01a29120-ade2-7af0-8156-c2dbd031ad96','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.import','01a29120-addc-71d4-8286-eb473d2fa740','[["vessel","01a29120-addc-71d4-8286-eb473d2fa740","insert",null],["certificate","01a29120-ade1-7a61-8fde-1972e765dbb3","insert",null],["survey","01a29120-ade1-7f11-8e85-0d019677e20e","insert",null],["survey","01a29120-ade1-7f12-8c17-2ad62812ea2e","insert",null],["bad_cell","01a29120-ade2-71f2-8545-b99362644450","insert",null]]');
INSERT INTO "journal" VALUES(9,'01a29120-ade2-7af1-8f5a-2a7c3ea3526b','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.import','01a29120-addc-71d5-89e5-f8441094a3a6','[["vessel","01a29120-addc-71d5-89e5-f8441094a3a6","insert",null],["certificate","01a29120-ade1-7a62-8e65-d20390e0906f","insert",null]]');
INSERT INTO "journal" VALUES(10,'01a29120-ae57-7937-82ed-4cb4f973c247','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.edit','01a29120-addc-71d5-89e5-f8441094a3a6','[["former_registration","01a29120-ae46-7178-83fc-bc77860caea0","insert",null],["vessel","01a29120-addc-71d5-89e5-f8441094a3a6","update",{"registration":["KH-90009-TS","KH-90003-TS"],"registration_key":["KH90009TS","KH90003TS"]}]]');
INSERT INTO "journal" VALUES(11,'01a29120-ae89-78c3-8d89-c6b7b510511d','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','extension.grant','01a29120-addc-71d4-8286-eb473d2fa740','[["extension","01a29120-ae88-7e7e-80a3-3955d5e96f00","insert",null]]');
INSERT INTO "journal" VALUES(12,'01a29120-aee2-7ee7-821e-277740c2d843','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','finding.raise','01a29120-addc-71d4-8286-eb473d2fa740','[["finding","01a29120-aecf-7f50-824e-bc8fb22da5f4","insert",null]]');
INSERT INTO "journal" VALUES(13,'01a29120-af1c-7b26-86f2-9e01c15d6035','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','finding.postpone','01a29120-addc-71d4-8286-eb473d2fa740','[["postponement","01a29120-af1b-745e-893d-5d15871cfb72","insert",null]]');
INSERT INTO "journal" VALUES(14,'01a29120-afc3-7932-8e3c-a20a9fe3885d','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','inspection.start','01a29120-addc-71d3-8ce9-e2fd1d501e0e','[["checklist_copy","5bf7016f-f047-5772-b7ef-a7e790e1da33","insert",null],["inspection","01a29120-af79-7b6b-82fe-5ae0c7aef1dc","insert",null]]');
INSERT INTO "journal" VALUES(15,'01a29120-b032-7fe0-8584-69485bd8e3d8','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','inspection.photo','01a29120-addc-71d3-8ce9-e2fd1d501e0e','[["inspection_answer","39fae41b-3abc-5f37-9d88-d866e6c75e96","insert",null],["inspection_photo","01a29120-b031-7d0c-8f7e-63159a1625e4","insert",null]]');
INSERT INTO "journal" VALUES(16,'01a29120-b17b-71e7-8c5a-c0dd7af01877','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','inspection.answer','01a29120-addc-71d3-8ce9-e2fd1d501e0e','[["inspection_answer","39fae41b-3abc-5f37-9d88-d866e6c75e96","update",{"mark":[null,"satisfactory"]}],["inspection_answer","c34350ae-2e79-56fa-8ab3-1bdbced3dd8c","insert",null],["inspection_answer","0da7d7c5-1eed-5996-b077-461ed2cf88fa","insert",null],["inspection_answer","9a83c3b6-a6d5-5f97-9e89-fbdbf5be2e11","insert",null],["inspection_answer","affd69a0-f33e-5710-b733-93ea7dfbb4d5","insert",null],["inspection_answer","c56c2205-5648-57d8-8f63-600212a08a1e","insert",null],["inspection_answer","8e78d450-977f-59d2-9cb2-5cf0a9aa378d","insert",null],["inspection_answer","2d4e23fc-39d2-565d-96f0-feba6e7c3140","insert",null],["inspection_answer","1b3b38ad-930e-530b-a46f-e602b948d29f","insert",null],["inspection_answer","9b7cf9ec-7cd9-5eab-a908-ac2d76c9c267","insert",null],["inspection_answer","1029a426-2a5a-5d5a-8d26-1ae081687959","insert",null],["inspection_answer","938a2a61-285d-58e6-be69-0a8ff904aafd","insert",null],["inspection_answer","7e2bc200-3ab7-5e53-ad28-899aebebbaa5","insert",null],["inspection_answer","1d3df697-fd68-55a6-bd5d-71e8815c5cc6","insert",null],["inspection_answer","82c7eeb3-ff51-5b89-827a-cfb779fe18e8","insert",null],["inspection_answer","bb4b82f3-3499-5edb-b423-f02270dd63e7","insert",null],["inspection_answer","f99284be-6b81-5db0-b746-1e2bef2232b0","insert",null],["inspection_answer","f2adeef8-a4e9-5b20-bdd4-c10479a92bad","insert",null],["inspection_answer","344f5491-ad08-5866-b1c4-84c28d52cc5e","insert",null],["inspection_answer","2fcb33f0-199b-5854-941e-ba29adb251df","insert",null],["inspection_answer","411b32af-8072-56a7-b71a-66ba95284a08","insert",null],["inspection_answer","911cd41d-d6b5-519e-9633-2491544a83b3","insert",null],["inspection_answer","1b924b1f-fb8f-5a66-aed9-a6d5f7060261","insert",null],["inspection_answer","e157f344-577c-570c-92ec-a59d6fa5a2ea","insert",null],["inspection_answer","17296a75-92c2-5b72-a7cc-dabbdcf087d7","insert",null],["inspection_answer","0844d4fc-8b8f-5e09-b690-c4350a3fa39c","insert",null],["inspection_answer","088a5c23-9531-571e-b3bf-533c0fdb8a33","insert",null],["inspection_answer","5f7f5fb1-d4dc-5d83-8964-707f3a7816ee","insert",null],["inspection_answer","a9ccd25f-ec91-50fb-9f6f-9fa86027002c","insert",null],["inspection_answer","25b57b4a-0d1c-52a9-b9a5-d455f387b557","insert",null],["inspection_answer","abcc41fa-a1c5-56c2-b678-8505c988a25c","insert",null],["inspection_answer","90aa5296-f4b2-57cd-8027-ee1ea5b5f65f","insert",null],["inspection_answer","9aae5699-8302-58f8-b4b6-997fabb6b02c","insert",null],["inspection_answer","6ecfee50-9cf3-5503-92e8-754928e477f8","insert",null],["inspection_answer","4cb619cc-9830-5bc8-b348-6dc249188409","insert",null],["inspection_answer","5c39fe8c-a212-558d-ad66-689b95931697","insert",null],["inspection_answer","e06283c1-f167-5d0a-8499-956a78a8e845","insert",null]]');
INSERT INTO "journal" VALUES(17,'01a29120-b1dc-79dd-8a94-65b22c30e01f','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','inspection.finish','01a29120-addc-71d3-8ce9-e2fd1d501e0e','[["survey","01a29120-af79-7b6b-82fe-5ae0c7aef1dc","insert",null],["certificate","01a29120-b1b1-70e4-8573-282586253974","insert",null],["inspection_seal","01a29120-af79-7b6b-82fe-5ae0c7aef1dc","insert",null],["inspection","01a29120-af79-7b6b-82fe-5ae0c7aef1dc","update",{"status":["draft","signed"]}]]');
INSERT INTO "journal" VALUES(18,'01a29120-b254-7610-8930-9213eab8e503','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','appointment.book','01a29120-addc-71d4-8286-eb473d2fa740','[["appointment","01a29120-b214-7b8d-877a-5e9cb05f0466","insert",null]]');
INSERT INTO "journal" VALUES(19,'01a29120-b27e-7712-8af7-a8e6d6ae9c26','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','inspector.capacity',NULL,'[["capacity","dang kiem vien mau","insert",null]]');
INSERT INTO "journal" VALUES(20,'01a29120-b4f7-7cf8-8bee-1c1b0c118e4d','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','damage.report','01a29120-addc-71d5-89e5-f8441094a3a6','[["damage","01a29120-b4f7-74a9-8c44-be0f4e089800","insert",null]]');
INSERT INTO "journal" VALUES(21,'01a29120-b522-7b38-8332-c4b1d4198914','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','decision.record','01a29120-addc-71d5-89e5-f8441094a3a6','[["decision","01a29120-b51e-7a2a-8f6a-91219bed525a","insert",null]]');
INSERT INTO "journal" VALUES(22,'01a29120-b694-7dbc-82dc-2e60533bd21d','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.edit','01a29120-addc-71d4-8286-eb473d2fa740','[["vessel","01a29120-addc-71d4-8286-eb473d2fa740","update",{"port":["Hòn Rớ","Đá Bạc"]}]]');
INSERT INTO "journal" VALUES(23,'01a29120-b6e0-72dc-8b3f-543cea995145','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','vessel.add','01a29120-b6d3-7f4d-85dc-3a84d37b3f3c','[["vessel","01a29120-b6d3-7f4d-85dc-3a84d37b3f3c","insert",null],["vessel","01a29120-b6d3-7f4d-85dc-3a84d37b3f3c","update",{"crew":[null,4]}]]');
INSERT INTO "journal" VALUES(24,'01a29120-b730-707a-88cb-a62aad4d8b87','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a29120-b605-74ce-8db3-34e92e75b066','vessel.edit','01a29120-addc-71d4-8286-eb473d2fa740','[["vessel","01a29120-addc-71d4-8286-eb473d2fa740","update",{"port":["Hòn Rớ","Đại Lãnh"]}]]');
INSERT INTO "journal" VALUES(25,'01a29120-b778-7991-82f8-39cc881d3def','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a29120-b605-74ce-8db3-34e92e75b066','vessel.add','01a29120-b6d3-7f4d-85dc-3a84d37b3f3c','[["vessel","01a29120-b6d3-7f4d-85dc-3a84d37b3f3c","insert",null],["vessel","01a29120-b6d3-7f4d-85dc-3a84d37b3f3c","update",{"crew":[null,4]}]]');
INSERT INTO "journal" VALUES(26,'01a29120-b8f7-74a8-8090-7939ae8cfc12','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','field.checkin','01a29120-addc-71d4-8286-eb473d2fa740','[["conflict","01a29120-b8e5-7a68-87f9-9225a151df1d","insert",null]]');
INSERT INTO "journal" VALUES(27,'01a29120-b8f7-74a9-812e-07b94d2e8bad','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29120-ab83-7f1e-8e73-7e9a57d20b74','field.checkin',NULL,'[["check_in","01a29120-b8f6-7f5f-89cc-8d732f1ea6e3","insert",null]]');
CREATE TABLE meta (
	"key" VARCHAR NOT NULL,
	value VARCHAR NOT NULL,
	CONSTRAINT pk_meta PRIMARY KEY ("key")
);
INSERT INTO "meta" VALUES('register_id','01a29120-ab83-7f1e-8e73-7e9a57d20b74');
INSERT INTO "meta" VALUES('copy_id','01a29120-ab83-7f1e-8e73-7e9a57d20b74');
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
INSERT INTO "obligation" VALUES('01a29120-addc-71d3-8ce9-e2fd1d501e0e',0,'annual','2027-09-30','2027-12-31','2028-03-31','text','TCVN 7111-1B 3.3.1','2026-12-20','01a29120-af79-7b6b-82fe-5ae0c7aef1dc');
INSERT INTO "obligation" VALUES('01a29120-addc-71d3-8ce9-e2fd1d501e0e',1,'docking','2027-09-10','2027-12-10','2027-12-10','text','TCVN 7111-1B 3.3.2','2025-06-10','01a29120-ade1-7f10-8d0a-2345581e0cc7');
INSERT INTO "obligation" VALUES('01a29120-addc-71d3-8ce9-e2fd1d501e0e',2,'special','2029-09-30','2029-12-31','2029-12-31','text','TCVN 7111-1B 3.3.3',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29120-addc-71d3-8ce9-e2fd1d501e0e',3,'certificate','2027-09-20','2027-12-20','2027-12-20','text','TCVN 7111-1A 4.3','2026-12-20','01a29120-b1b1-70e4-8573-282586253974');
INSERT INTO "obligation" VALUES('01a29120-addc-71d4-8286-eb473d2fa740',0,'annual','2026-12-31','2027-03-31','2027-06-30','text','TCVN 7111-1B 3.3.1','2026-03-20','01a29120-ade1-7f11-8e85-0d019677e20e');
INSERT INTO "obligation" VALUES('01a29120-addc-71d4-8286-eb473d2fa740',1,'docking','2026-10-15','2027-01-15','2027-03-15','text','TCVN 7111-1B 3.3.2','2024-07-15','01a29120-ade1-7f12-8c17-2ad62812ea2e');
INSERT INTO "obligation" VALUES('01a29120-addc-71d4-8286-eb473d2fa740',2,'special','2027-12-31','2028-03-31','2028-03-31','text','TCVN 7111-1B 3.3.3',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29120-addc-71d4-8286-eb473d2fa740',3,'certificate','2026-10-10','2027-01-10','2027-01-10','text','TCVN 7111-1A 4.3',NULL,'01a29120-ade1-7a61-8fde-1972e765dbb3');
INSERT INTO "obligation" VALUES('01a29120-addc-71d4-8286-eb473d2fa740',4,'finding','2026-12-20','2027-01-20','2027-01-20','text','',NULL,'01a29120-aecf-7f50-824e-bc8fb22da5f4');
INSERT INTO "obligation" VALUES('01a29120-b6d3-7f4d-85dc-3a84d37b3f3c',0,'annual',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.1',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29120-b6d3-7f4d-85dc-3a84d37b3f3c',1,'docking',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.2',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29120-b6d3-7f4d-85dc-3a84d37b3f3c',2,'special',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.3',NULL,NULL);
CREATE TABLE outbox (
	owner_id VARCHAR NOT NULL,
	address VARCHAR NOT NULL,
	message_id VARCHAR NOT NULL,
	contents VARCHAR NOT NULL,
	refusal VARCHAR,
	CONSTRAINT pk_outbox PRIMARY KEY (owner_id),
	CONSTRAINT fk_outbox_owner_id FOREIGN KEY(owner_id) REFERENCES owner (id)
);
INSERT INTO "outbox" VALUES('01a29120-ade0-7ee1-8118-e6c5fa865ef0','three@example.com','01a29120-b3d4-7144-8948-ce937b74f565','[]','550 No such mailbox');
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
INSERT INTO "owner" VALUES('01a29120-ade0-7dbd-8836-29f3a529f41a','Chủ Mẫu Một','chủ mẫu một','one@example.com',NULL,NULL,NULL,0,NULL);
INSERT INTO "owner" VALUES('01a29120-ade0-7ea0-854c-2d2cefd2345b','Chủ Mẫu Hai','chủ mẫu hai','two@example.com',NULL,NULL,NULL,0,NULL);
INSERT INTO "owner" VALUES('01a29120-ade0-7ee1-8118-e6c5fa865ef0','Chủ Mẫu Ba','chủ mẫu ba','three@example.com',NULL,NULL,NULL,0,NULL);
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
INSERT INTO "owner_link" VALUES('01a29120-ade0-7dbd-8836-29f3a529f41a','8166073f92bf33ad4e0048b44a21fe9b','2f3cbb26e0b5e0c5d6ae345d72e3313056a65d0dee43af9b0f7ed67ff6472595','2026-12-20','Văn phòng mẫu');
INSERT INTO "owner_link" VALUES('01a29120-ade0-7ea0-854c-2d2cefd2345b','d75440c127ec575c9e6656e2ae94e15a','e42a4a7f5a5f35091fb99dc6f83a928e406a885f01ef9c686d37889cd9c16876','2026-12-20','Văn phòng mẫu');
INSERT INTO "owner_link" VALUES('01a29120-ade0-7ee1-8118-e6c5fa865ef0','635b74473f4b2f30572267911b0342db','da4587b22ebb5611e7254447cc4e8bec13a18c79f5545ed97ef947f4b9ee97bb','2026-12-20','Văn phòng mẫu');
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
INSERT INTO "postponement" VALUES('01a29120-af1b-745e-893d-5d15871cfb72','01a29120-addc-71d4-8286-eb473d2fa740','01a29120-aecf-7f50-824e-bc8fb22da5f4','2026-12-20','2027-01-20','Văn phòng mẫu','Chờ hàng');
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
INSERT INTO "reminder" VALUES('01a29120-b4b7-7169-80fd-9a34cbcc5e8a','01a29120-addc-71d4-8286-eb473d2fa740','01a29120-ade0-7ea0-854c-2d2cefd2345b','certificate','','2027-01-10','30-days','2026-12-20',21,0,'mail','two@example.com','01a29120-b46b-75eb-862f-75bd80fc2bcf','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
INSERT INTO "reminder" VALUES('01a29120-b4b7-71d7-86a5-c898f61fce60','01a29120-addc-71d4-8286-eb473d2fa740','01a29120-ade0-7ea0-854c-2d2cefd2345b','finding','01a29120-aecf-7f50-824e-bc8fb22da5f4','2027-01-20','opening','2026-12-20',31,0,'mail','two@example.com','01a29120-b46b-75eb-862f-75bd80fc2bcf','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
INSERT INTO "reminder" VALUES('01a29120-b4b7-71f5-8964-e4f990e20661','01a29120-addc-71d4-8286-eb473d2fa740','01a29120-ade0-7ea0-854c-2d2cefd2345b','docking','','2027-03-15','opening','2026-12-20',85,0,'mail','two@example.com','01a29120-b46b-75eb-862f-75bd80fc2bcf','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
CREATE TABLE row_alias (
	entry_id VARCHAR NOT NULL,
	table_name VARCHAR NOT NULL,
	field_id VARCHAR NOT NULL,
	row_id VARCHAR NOT NULL,
	CONSTRAINT pk_row_alias PRIMARY KEY (entry_id, table_name, field_id)
);
INSERT INTO "row_alias" VALUES('01a29120-b778-7991-82f8-39cc881d3def','vessel','01a29120-b761-7a9f-874f-f72ed156d11e','01a29120-b6d3-7f4d-85dc-3a84d37b3f3c');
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
INSERT INTO "setting" VALUES('office_name','"Trạm đăng kiểm mẫu"');
INSERT INTO "setting" VALUES('public_url','"https://surveys.example.com"');
INSERT INTO "setting" VALUES('digest_to','["office@example.com"]');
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
INSERT INTO "summary" VALUES('01a29120-addc-71d3-8ce9-e2fd1d501e0e','kh-90001-ts','kh90001ts bien dong chu mau mot hon ro 261220qfyvbr39ym','chu mau mot','hon ro','tcvn-7111',NULL,'2027-09-10','2027-12-10','2027-12-10',0,'2029-12-31','261220-QFYVB-R39YM','2027-12-20','2026-12-20');
INSERT INTO "summary" VALUES('01a29120-addc-71d5-89e5-f8441094a3a6','kh-90003-ts','kh90003ts kh90009ts chu mau ba vinh luong','chu mau ba','vinh luong','tcvn-7111','laid-up',NULL,NULL,NULL,1,NULL,NULL,'2027-01-05','2026-12-20');
INSERT INTO "summary" VALUES('01a29120-addc-71d4-8286-eb473d2fa740','kh-90002-ts','kh90002ts chu mau hai da bac','chu mau hai','da bac','tcvn-7111',NULL,'2026-10-10','2027-01-10','2027-01-10',0,'2028-03-31',NULL,'2027-01-10','2026-12-20');
INSERT INTO "summary" VALUES('01a29120-b6d3-7f4d-85dc-3a84d37b3f3c','kh-90004-ts','kh90004ts','','','tcvn-7111',NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL);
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
INSERT INTO "survey" VALUES('01a29120-ade1-7f0f-8972-109565d17b94','01a29120-addc-71d3-8ce9-e2fd1d501e0e',NULL,NULL,NULL,'annual','2025-12-15','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29120-ade1-7f10-8d0a-2345581e0cc7','01a29120-addc-71d3-8ce9-e2fd1d501e0e',NULL,NULL,NULL,'docking','2025-06-10','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29120-ade1-7f11-8e85-0d019677e20e','01a29120-addc-71d4-8286-eb473d2fa740',NULL,NULL,NULL,'annual','2026-03-20','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29120-ade1-7f12-8c17-2ad62812ea2e','01a29120-addc-71d4-8286-eb473d2fa740',NULL,NULL,NULL,'docking','2024-07-15','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29120-af79-7b6b-82fe-5ae0c7aef1dc','01a29120-addc-71d3-8ce9-e2fd1d501e0e',NULL,NULL,NULL,'annual','2026-12-20','passed',NULL,NULL,NULL,'Văn phòng mẫu',NULL,NULL);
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
INSERT INTO "vessel" VALUES('01a29120-addc-71d3-8ce9-e2fd1d501e0e','KH-90001-TS','KH90001TS','tcvn-7111','01a29120-ade0-7dbd-8836-29f3a529f41a','Biển Đông',NULL,NULL,NULL,'Hòn Rớ',NULL,NULL,NULL,'wood',NULL,NULL,17.5,NULL,NULL,NULL,NULL,NULL,NULL,8,NULL,'2029-12-31','2026-12-20');
INSERT INTO "vessel" VALUES('01a29120-addc-71d4-8286-eb473d2fa740','KH-90002-TS','KH90002TS','tcvn-7111','01a29120-ade0-7ea0-854c-2d2cefd2345b',NULL,NULL,NULL,NULL,'Đá Bạc',NULL,NULL,NULL,'wood',NULL,NULL,12.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2028-03-31','2026-12-20');
INSERT INTO "vessel" VALUES('01a29120-addc-71d5-89e5-f8441094a3a6','KH-90003-TS','KH90003TS','tcvn-7111','01a29120-ade0-7ee1-8118-e6c5fa865ef0',NULL,NULL,NULL,NULL,'Vĩnh Lương',NULL,NULL,NULL,'steel',NULL,NULL,15.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "vessel" VALUES('01a29120-b6d3-7f4d-85dc-3a84d37b3f3c','KH-90004-TS','KH90004TS','tcvn-7111',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,NULL);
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
CREATE INDEX ix_reminder_owner_id ON reminder (owner_id);
CREATE INDEX ix_reminder_vessel_id_kind_deadline ON reminder (vessel_id, kind, deadline);
CREATE INDEX ix_inspection_status ON inspection (status);
CREATE INDEX ix_inspection_vessel_id ON inspection (vessel_id);
CREATE INDEX ix_inspection_seal_vessel_id ON inspection_seal (vessel_id);
CREATE INDEX ix_certificate_vessel_id ON certificate (vessel_id);
CREATE INDEX ix_finding_vessel_id ON finding (vessel_id);
CREATE INDEX ix_inspection_answer_vessel_id ON inspection_answer (vessel_id);
CREATE INDEX ix_inspection_answer_inspection_id ON inspection_answer (inspection_id);
CREATE INDEX ix_inspection_photo_vessel_id ON inspection_photo (vessel_id);
CREATE INDEX ix_inspection_photo_inspection_id ON inspection_photo (inspection_id);
CREATE INDEX ix_postponement_vessel_id ON postponement (vessel_id);
COMMIT;
