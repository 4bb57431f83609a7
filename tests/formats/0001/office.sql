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
INSERT INTO "certificate" VALUES('01a29151-81f4-7a89-8a39-356c88899e4c','01a29151-81ed-780b-803c-678f04720b45',NULL,NULL,NULL,NULL,'2026-12-31',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a29151-81f4-7a8a-8f1d-9e49f3cfcd33','01a29151-81ed-780c-83cb-ce4b1fba5018',NULL,NULL,NULL,NULL,'2027-01-10',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a29151-81f4-7a8b-847a-0fa5e4114761','01a29151-81ed-780d-85c2-a76696c581c6',NULL,NULL,NULL,NULL,'2027-01-05',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a29151-83a5-7c78-807f-d4c461f1ae74','01a29151-81ed-780b-803c-678f04720b45',NULL,NULL,NULL,'261220-T4RA9-8WQ6Z','2027-12-20','2026-12-20','2026-12-20','Văn phòng mẫu',0,'01a29151-831e-722e-81e7-5c1d668eb143');
CREATE TABLE check_in (
	id VARCHAR NOT NULL,
	file VARCHAR NOT NULL,
	entries INTEGER NOT NULL,
	CONSTRAINT pk_check_in PRIMARY KEY (id)
);
INSERT INTO "check_in" VALUES('01a29151-8706-753b-8293-28346ce052cc','field.db',2);
CREATE TABLE checklist_copy (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	snapshot VARCHAR NOT NULL,
	CONSTRAINT pk_checklist_copy PRIMARY KEY (id),
	CONSTRAINT fk_checklist_copy_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "checklist_copy" VALUES('1e0cd982-397d-535b-8d30-9a22b6761a78','01a29151-81ed-780b-803c-678f04720b45','{"version":1,"family":"tcvn-7111","kinds":["annual"],"items":[{"id":"hull-structure","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Hull structure","vi":"Kết cấu thân tàu"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"superstructure","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Superstructure or wheelhouse","vi":"Thượng tầng, lầu lái"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"openings","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Hatch coamings, doors and portholes","vi":"Thành miệng hầm hàng, cửa ra vào, cửa húp lô"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"rails","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Bulwarks and guard rails","vi":"Mạn chắn sóng, lan can bảo vệ"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"accommodation","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Accommodation","vi":"Các buồng ở"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"seatings","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Seatings of machinery and equipment","vi":"Bệ máy và các trang thiết bị"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"tanks","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Water and oil tanks","vi":"Két nước, két dầu"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"steering","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Steering gear (rudder, stock, pintles, bearings, drive)","vi":"Hệ thống lái (bánh lái, trục lái, bản lề, ổ đỡ, hệ truyền động)"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"anchors","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Anchor gear (anchors, hawse pipes, cables, windlass)","vi":"Thiết bị neo (neo, lỗ neo, xích neo, tời neo)"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"mooring","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Mooring and towing bollards","vi":"Cột bích chằng buộc, cột bích lai dắt"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"fire","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Fire equipment","vi":"Trang bị phòng cháy"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"signals","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lights, shapes and sound signals","vi":"Phương tiện tín hiệu"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"starboard-light","label":{"en":"Starboard sidelight (green)","vi":"Đèn mạn phải (xanh)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"port-light","label":{"en":"Port sidelight (red)","vi":"Đèn mạn trái (đỏ)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"masthead-light","label":{"en":"Masthead light (white)","vi":"Đèn cột (trắng)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"flashing-light","label":{"en":"Flashing masthead light","vi":"Đèn cột nhấp nháy"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"stern-light","label":{"en":"Stern light (white)","vi":"Đèn lái (trắng)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":{"en":"Our copy prints “đèn lai” (towing light), which we read as “đèn lái”.","vi":"Bản quy phạm hiện có in là “đèn lai”, ở đây hiểu là “đèn lái”."}},{"id":"white-fishing-light","label":{"en":"White fishing light","vi":"Đèn hiệu đánh cá trắng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"red-fishing-light","label":{"en":"Red fishing light","vi":"Đèn hiệu đánh cá đỏ"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"green-fishing-light","label":{"en":"Green fishing light","vi":"Đèn hiệu đánh cá xanh"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"black-cones","label":{"en":"Black cones","vi":"Hình nón đen"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":2,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Black baskets or balls may stand in. Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Được thay bằng giỏ hoặc bóng màu đen. Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"white-flags","label":{"en":"White flags","vi":"Cờ trắng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":2,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"red-flags","label":{"en":"Red flags","vi":"Cờ đỏ"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"horn","label":{"en":"Horn","vi":"Còi"},"unit":"pcs","clause":"TCVN 7111-6A 3.2.3-1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"bell","label":{"en":"Bell or gong","vi":"Chuông hoặc kẻng"},"unit":"pcs","clause":"TCVN 7111-6A 3.2.3-1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"life-saving","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Life-saving appliances","vi":"Trang bị cứu sinh"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"life-rafts","label":{"en":"Places in life rafts","vi":"Sức chở của phao bè"},"unit":"persons","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null}],"takes_thickness":false,"note":null},{"id":"radio","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Radio and communications","vi":"Trang bị vô tuyến điện và thông tin liên lạc"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"radio-100-w","label":{"en":"Radiotelephone of 100 W or more","vi":"Máy thu phát thoại từ 100 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"radio-50-w","label":{"en":"Radiotelephone of 50 W or more","vi":"Máy thu phát thoại từ 50 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"vhf","label":{"en":"Two-way VHF of 15 W or more","vi":"Bộ đàm VHF hai chiều từ 15 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"weather-receiver","label":{"en":"Weather broadcast receiver","vi":"Radio nghe thông báo thời tiết"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"distress-receiver","label":{"en":"2182 kHz watch receiver","vi":"Máy thu trực canh 2182 kHz"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"aerial-insulation","label":{"en":"Aerial insulation","vi":"Điện trở cách điện của anten"},"unit":"MΩ","clause":"TCVN 7111-6A 4.1.3-6","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"aerial-clearance","label":{"en":"Aerial''s distance from other metal","vi":"Khoảng cách từ anten đến phần kim loại khác"},"unit":"m","clause":"TCVN 7111-6A 4.1.3-6","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"navigation","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Navigation equipment","vi":"Trang bị hàng hải"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"compass","label":{"en":"Magnetic steering compass","vi":"La bàn từ lái"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"echo-sounder","label":{"en":"Echo sounder or fish finder","vi":"Máy đo sâu, dò cá"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"gps","label":{"en":"GPS receiver","vi":"Máy định vị vệ tinh GPS"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"charts","label":{"en":"Set of charts of Vietnam''s waters","vi":"Bộ hải đồ vùng biển Việt Nam"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"tide-tables","label":{"en":"Tide tables","vi":"Bảng thủy triều"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"binoculars","label":{"en":"Binoculars","vi":"Ống nhòm hàng hải"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"hand-lead","label":{"en":"Hand lead or sounding pole","vi":"Dây hoặc sào đo sâu"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"clock","label":{"en":"Clock","vi":"Đồng hồ thời gian"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"lifebuoys","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lifebuoys","vi":"Phao tròn"},"methods":["N"],"clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","figures":[{"id":"lifebuoys","label":{"en":"Lifebuoys","vi":"Phao tròn"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null},{"id":"with-light","label":{"en":"Lifebuoys with a self-igniting light","vi":"Phao tròn có đèn tự sáng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null},{"id":"with-line","label":{"en":"Lifebuoys with a lifeline","vi":"Phao tròn có dây ném"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null}],"takes_thickness":false,"note":null},{"id":"lifejackets","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lifejackets","vi":"Phao áo"},"methods":["N"],"clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","figures":[{"id":"lifejackets","label":{"en":"Lifejackets","vi":"Phao áo"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":9,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":{"en":"One each, and spares of 10 % rounded up, at least one.","vi":"Mỗi thuyền viên một cái, cộng dự trữ 10 % làm tròn lên, ít nhất một cái."}}],"takes_thickness":false,"note":null},{"id":"caulking","section":{"en":"Wooden hull","vi":"Vỏ gỗ"},"title":{"en":"Caulking and seams","vi":"Xảm và rãnh xảm"},"methods":["N"],"clause":"Tàu biển vỏ gỗ II 5.1.1","basis":"assumed","figures":[],"takes_thickness":false,"note":null},{"id":"main-engine","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Main engine","vi":"Động cơ chính"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"gearbox","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Gearbox","vi":"Hộp số"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"shafting","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Shafting, bearings and stern tube","vi":"Hệ trục, ổ đỡ, ống bao trục"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"propeller","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Propeller","vi":"Chân vịt"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"couplings","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Couplings","vi":"Các khớp nối"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"shell-fittings","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Bottom and side fittings","vi":"Phụ tùng đáy và mạn tàu"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"piping","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Piping and pumps","vi":"Các hệ thống đường ống và bơm"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"power-sources","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Power sources (batteries, generators)","vi":"Các nguồn điện (ắc quy, máy phát)"},"methods":["N","Đ","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"switchboards","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Switchboards","vi":"Các bảng điện"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"cables","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Electric cables","vi":"Lưới cáp điện"},"methods":["N","Đ","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"consumers","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Essential electrical consumers","vi":"Các phụ tải tiêu thụ điện quan trọng"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"lighting","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Signal light and lighting circuits","vi":"Hệ thống đèn tín hiệu, chiếu sáng"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"controls","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Monitoring, starting and regulating gear","vi":"Các dụng cụ kiểm tra, khởi động, điều chỉnh"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"earthing","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Lightning protection and earthing","vi":"Thiết bị thu lôi và nối đất bảo vệ"},"methods":["N","Đ"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"instruments","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Electrical measuring instruments","vi":"Các dụng cụ đo lường, kiểm tra bằng điện"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"fishing-gear","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Fishing gear (winches, booms, blocks, lights)","vi":"Trang thiết bị nghề cá (tời, cần, ròng rọc, đèn)"},"methods":["N","T"],"clause":"TCVN 7111-6B 1.5","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"stability","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Stability booklet still fits the light ship","vi":"Bản thông báo ổn định còn phù hợp với tàu không"},"methods":["N","H"],"clause":"TCVN 7111-4 1.3.2-3","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"oily-waste","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Oily-waste tank and rubbish bin","vi":"Két chứa dầu bẩn và thùng chứa rác"},"methods":["N"],"clause":"TCVN 7111-7 1.2","basis":"text","figures":[{"id":"tank-capacity","label":{"en":"Oily-waste tank capacity","vi":"Dung tích két chứa dầu bẩn"},"unit":"L","clause":"TCVN 7111-7 1.3","basis":"text","minimum":null,"maximum":null,"exclusive":true,"scaling":null,"reference_only":false,"needs":["power_kw"],"note":null}],"takes_thickness":false,"note":null},{"id":"extinguishers","section":{"en":"The office''s own items","vi":"Hạng mục riêng của đơn vị"},"title":{"en":"Bình chữa cháy","vi":"Bình chữa cháy"},"methods":["N"],"clause":"","basis":"assumed","figures":[],"takes_thickness":false,"note":null}]}');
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
INSERT INTO "conflict" VALUES('01a29151-8702-75e3-8edc-b4b279eed8e8','changed','01a29151-81ed-780c-83cb-ce4b1fba5018','vessel','01a29151-81ed-780c-83cb-ce4b1fba5018','port','{"port": "Đá Bạc"}','{"port": "Đại Lãnh"}','01a29151-865e-7d67-8bda-18bd743b0577','field.db',NULL);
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
INSERT INTO "damage" VALUES('01a29151-8572-7866-8121-4ce675132515','01a29151-81ed-780d-85c2-a76696c581c6',NULL,NULL,NULL,'2026-12-20','Văn phòng mẫu','Va chạm mạn trái');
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
INSERT INTO "decision" VALUES('01a29151-8581-708b-8941-56c58a56f92b','01a29151-81ed-780d-85c2-a76696c581c6',NULL,NULL,NULL,'laid-up','2026-12-20','Văn phòng mẫu','Nằm bờ sửa chữa',NULL);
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
INSERT INTO "former_registration" VALUES('01a29151-8283-7ece-8c30-482337be68a2','01a29151-81ed-780d-85c2-a76696c581c6','KH-90009-TS','KH90009TS','2026-12-20');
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
INSERT INTO "inspection" VALUES('01a29151-831e-722e-81e7-5c1d668eb143','01a29151-81ed-780b-803c-678f04720b45','signed','1e0cd982-397d-535b-8d30-9a22b6761a78','112089209b7019ae',NULL,'2026-12-20','Văn phòng mẫu','Văn phòng mẫu',NULL,NULL,NULL);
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
INSERT INTO "inspection_answer" VALUES('364a1dbe-811b-58aa-bb68-1f259375b35c','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','hull-structure','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('1cbf5a4d-cd00-53f7-9140-3c151d4ae418','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','superstructure','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('f65c9701-9c32-5e87-93a1-fda4b04cd51f','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','openings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('cfb9bdd4-ff79-5320-8541-58223bed17e4','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','rails','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('9e3161c4-2e47-5fe0-999d-458066caaefd','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','accommodation','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('f6b8e816-3b67-533a-8138-8d259312076d','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','seatings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('d2cc3b44-0c60-56b3-a412-e296de5f1da8','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','tanks','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('1cd9cfc9-5649-5538-a5ed-750c3cfe702a','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','steering','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('f474b2a4-f0d5-56f4-adf6-2309f2b818a6','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','anchors','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('294a17a2-c048-525f-8a4a-87f892212151','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','mooring','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('fd0b909d-d0fe-5efb-a93b-9eca51fd6e18','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','fire','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('a16aa320-3cd0-548f-abe4-9e4b9145ca23','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','signals','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('bc454e2b-c11a-5520-bbb2-7cddd55dfc35','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','life-saving','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('3587b7ad-a75d-5565-8729-a893b6f2bd24','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','radio','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('55f115bd-f118-5379-b7f5-9c81d41d5997','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','navigation','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('2eac1e22-b147-586f-842f-726939b7f3fd','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','lifebuoys','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('4be8de27-b84f-58bd-854c-9e940319d8f1','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','lifejackets','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('532cfc5b-533e-5be6-a370-3239d6022c38','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','caulking','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('9309127f-8058-513e-888d-1723e0bb3549','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','main-engine','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('c6060199-dfe2-5cdd-8ef0-89c57edb534b','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','gearbox','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('24e9bf50-3574-5ddb-b8d1-e74a50c1466e','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','shafting','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('49e4d356-5efd-5e91-9018-ee65f4a901b4','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','propeller','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('8a6882be-ac82-551c-97d2-68f5749243e6','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','couplings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('6248599d-1583-5c94-8bce-1ada1f66f428','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','shell-fittings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('0e40f41e-7202-55bb-8a85-794f5d39b252','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','piping','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('d4a6b4e7-8b49-599f-b251-54a6eb622b34','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','power-sources','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('3c011826-a214-5c73-8bf0-ff6bc42332d1','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','switchboards','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('142154c6-614f-5ffe-9d9e-e77a50b774fb','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','cables','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('c720a667-4ad5-5a91-9d61-fa5e079b30ef','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','consumers','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('7fae9d68-13b4-5c80-a04c-219d1e356947','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','lighting','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('91a446e4-94d7-50da-88bf-89215035e117','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','controls','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('ca9bf866-5b99-585f-a633-3c99dae8d6ee','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','earthing','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('efce3b3e-159c-5e7b-ae42-bac2b552687f','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','instruments','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('071581fc-5498-521d-8f9c-fe79dd1287d0','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','fishing-gear','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('d79aaf24-57b0-5e54-9840-6134f2332ddd','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','stability','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('d6b3d1c4-39dc-5651-b0c1-2f45a6f171a0','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','oily-waste','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('d0ed66a0-15e5-5eb7-966d-7ec52ec38dcd','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','extinguishers','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "inspection_photo" VALUES('01a29151-836f-75ec-8203-22dd6af77248','01a29151-81ed-780b-803c-678f04720b45','01a29151-831e-722e-81e7-5c1d668eb143','hull-structure','hull.png','Vỏ tàu','image/png',77,X'89504E470D0A1A0A0000000D4948445200000008000000060802000000716748AC0000001449444154789C6364606860C00698B08AD24902004D9A008CE425CF280000000049454E44AE426082');
CREATE TABLE inspection_seal (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	checklist_id VARCHAR NOT NULL,
	snapshot VARCHAR NOT NULL,
	CONSTRAINT pk_inspection_seal PRIMARY KEY (id),
	CONSTRAINT fk_inspection_seal_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_inspection_seal_checklist_id FOREIGN KEY(checklist_id) REFERENCES checklist_copy (id)
);
INSERT INTO "inspection_seal" VALUES('01a29151-831e-722e-81e7-5c1d668eb143','01a29151-81ed-780b-803c-678f04720b45','1e0cd982-397d-535b-8d30-9a22b6761a78','{"version":1,"id":"01a29151-831e-722e-81e7-5c1d668eb143","status":"signed","answers":{"hull-structure":{"item_id":"hull-structure","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"superstructure":{"item_id":"superstructure","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"openings":{"item_id":"openings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"rails":{"item_id":"rails","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"accommodation":{"item_id":"accommodation","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"seatings":{"item_id":"seatings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"tanks":{"item_id":"tanks","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"steering":{"item_id":"steering","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"anchors":{"item_id":"anchors","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"mooring":{"item_id":"mooring","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"fire":{"item_id":"fire","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"signals":{"item_id":"signals","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"life-saving":{"item_id":"life-saving","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"radio":{"item_id":"radio","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"navigation":{"item_id":"navigation","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lifebuoys":{"item_id":"lifebuoys","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lifejackets":{"item_id":"lifejackets","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"caulking":{"item_id":"caulking","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"main-engine":{"item_id":"main-engine","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"gearbox":{"item_id":"gearbox","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"shafting":{"item_id":"shafting","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"propeller":{"item_id":"propeller","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"couplings":{"item_id":"couplings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"shell-fittings":{"item_id":"shell-fittings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"piping":{"item_id":"piping","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"power-sources":{"item_id":"power-sources","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"switchboards":{"item_id":"switchboards","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"cables":{"item_id":"cables","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"consumers":{"item_id":"consumers","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lighting":{"item_id":"lighting","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"controls":{"item_id":"controls","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"earthing":{"item_id":"earthing","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"instruments":{"item_id":"instruments","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"fishing-gear":{"item_id":"fishing-gear","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"stability":{"item_id":"stability","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"oily-waste":{"item_id":"oily-waste","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"extinguishers":{"item_id":"extinguishers","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null}},"photos":[{"id":"01a29151-836f-75ec-8203-22dd6af77248","item_id":"hull-structure","name":"hull.png","caption":"Vỏ tàu","media_type":"image/png","size":77}],"vessel":{"registration":"KH-90001-TS","rules":"tcvn-7111","name":"Biển Đông","notation":null,"imo":null,"call_sign":null,"port":"Hòn Rớ","province":null,"purpose":null,"gear":null,"hull":"wood","sheathed":null,"built":null,"length_m":17.5,"waterline_m":null,"breadth_m":null,"depth_m":null,"draught_m":null,"tonnage":null,"power_kw":null,"crew":8,"passengers":null,"id":"01a29151-81ed-780b-803c-678f04720b45","owner_id":"01a29151-81ed-7b4c-87bd-92a0ebad63f8","owner":"Chủ Mẫu Một","owner_email":"one@example.com","owner_phone":null,"owner_address":null,"class_expiry":"2029-12-31","certificate_number":"261220-T4RA9-8WQ6Z","certificate_expiry":"2027-12-20","standing":"upcoming","incomplete":false},"pack_title":{"en":"Small fishing vessels (TCVN 7111:2002)","vi":"Tàu cá biển cỡ nhỏ (TCVN 7111:2002)"},"next_due":[{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"annual","opens":"2027-09-30","due":"2027-12-31","deadline":"2028-03-31","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.1","last_done":"2026-12-20","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a29151-81ed-780b-803c-678f04720b45","owner_id":"01a29151-81ed-7b4c-87bd-92a0ebad63f8","record_id":"01a29151-831e-722e-81e7-5c1d668eb143"},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"docking","opens":"2027-09-10","due":"2027-12-10","deadline":"2027-12-10","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.2","last_done":"2025-06-10","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a29151-81ed-780b-803c-678f04720b45","owner_id":"01a29151-81ed-7b4c-87bd-92a0ebad63f8","record_id":"01a29151-81f4-7f92-8620-22c58d2741da"},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"special","opens":"2029-09-30","due":"2029-12-31","deadline":"2029-12-31","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.3","last_done":null,"incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a29151-81ed-780b-803c-678f04720b45","owner_id":"01a29151-81ed-7b4c-87bd-92a0ebad63f8","record_id":null},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"certificate","opens":"2027-09-20","due":"2027-12-20","deadline":"2027-12-20","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1A 4.3","last_done":"2026-12-20","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a29151-81ed-780b-803c-678f04720b45","owner_id":"01a29151-81ed-7b4c-87bd-92a0ebad63f8","record_id":"01a29151-83a5-7c78-807f-d4c461f1ae74"}],"started":"2026-12-20","inspector":"Văn phòng mẫu","place":null,"suspended_on":null,"suspension_reason":null,"completed":"2026-12-20","result":"passed","representative":"Chủ Mẫu Một","remarks":null,"docked":null,"certificate":{"id":"01a29151-83a5-7c78-807f-d4c461f1ae74","voided_on":null,"voided_by":null,"void_reason":null,"number":"261220-T4RA9-8WQ6Z","expires":"2027-12-20","issued":"2026-12-20","issued_by":"Văn phòng mẫu","provisional":false,"survey_id":"01a29151-831e-722e-81e7-5c1d668eb143"},"voided_on":null,"voided_by":null,"void_reason":null}');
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
INSERT INTO "journal" VALUES(4,'01a29151-81f5-7d2d-88b1-be6581f572f4','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.import','01a29151-81ed-7b4c-87bd-92a0ebad63f8','[["owner","01a29151-81ed-7b4c-87bd-92a0ebad63f8","insert",null]]');
INSERT INTO "journal" VALUES(5,'01a29151-81f5-7d2e-8cf9-3aaf6043c3f8','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.import','01a29151-81ed-7b4d-8a93-ee5891ced6c6','[["owner","01a29151-81ed-7b4d-8a93-ee5891ced6c6","insert",null]]');
INSERT INTO "journal" VALUES(6,'01a29151-81f5-7d2f-8654-69e4dae2876d','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.import','01a29151-81ed-7b4e-8bc8-332190d94f60','[["owner","01a29151-81ed-7b4e-8bc8-332190d94f60","insert",null]]');
INSERT INTO "journal" VALUES(7,'01a29151-81f5-7d30-8f75-9492c219cc7a','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.import','01a29151-81ed-780b-803c-678f04720b45','[["vessel","01a29151-81ed-780b-803c-678f04720b45","insert",null],["certificate","01a29151-81f4-7a89-8a39-356c88899e4c","insert",null],["survey","01a29151-81f4-7f91-8f76-1c5af260560a","insert",null],["survey","01a29151-81f4-7f92-8620-22c58d2741da","insert",null]]');
INSERT INTO "journal" VALUES(8,'01a29151-81f5-7d31-87a2-a10a84669cb4','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.import','01a29151-81ed-780c-83cb-ce4b1fba5018','[["vessel","01a29151-81ed-780c-83cb-ce4b1fba5018","insert",null],["certificate","01a29151-81f4-7a8a-8f1d-9e49f3cfcd33","insert",null],["survey","01a29151-81f4-7f93-8ff9-dbe45cc49a58","insert",null],["survey","01a29151-81f4-7f94-880f-b8d6dea4808b","insert",null],["bad_cell","01a29151-81f5-7373-894e-8a3e69ff895c","insert",null]]');
INSERT INTO "journal" VALUES(9,'01a29151-81f5-7d32-85c1-b55c4085aa7a','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.import','01a29151-81ed-780d-85c2-a76696c581c6','[["vessel","01a29151-81ed-780d-85c2-a76696c581c6","insert",null],["certificate","01a29151-81f4-7a8b-847a-0fa5e4114761","insert",null]]');
INSERT INTO "journal" VALUES(10,'01a29151-8291-7290-819a-cb010a38a53c','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.edit','01a29151-81ed-780d-85c2-a76696c581c6','[["former_registration","01a29151-8283-7ece-8c30-482337be68a2","insert",null],["vessel","01a29151-81ed-780d-85c2-a76696c581c6","update",{"registration":["KH-90009-TS","KH-90003-TS"],"registration_key":["KH90009TS","KH90003TS"]}]]');
INSERT INTO "journal" VALUES(11,'01a29151-82a6-73b8-8b9b-5124d0596d85','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','extension.grant','01a29151-81ed-780c-83cb-ce4b1fba5018','[["extension","01a29151-82a5-77ab-858a-6267a3f238ce","insert",null]]');
INSERT INTO "journal" VALUES(12,'01a29151-82c3-715f-8af9-68ddbbbb10b5','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','finding.raise','01a29151-81ed-780c-83cb-ce4b1fba5018','[["finding","01a29151-82be-76f5-8830-477831889495","insert",null]]');
INSERT INTO "journal" VALUES(13,'01a29151-82d4-7f82-8f99-78848524955f','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','finding.postpone','01a29151-81ed-780c-83cb-ce4b1fba5018','[["postponement","01a29151-82d3-7535-8e94-f549f2e4deb0","insert",null]]');
INSERT INTO "journal" VALUES(14,'01a29151-8349-7aa1-8af8-feb7f2dc3a8c','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','inspection.start','01a29151-81ed-780b-803c-678f04720b45','[["checklist_copy","1e0cd982-397d-535b-8d30-9a22b6761a78","insert",null],["inspection","01a29151-831e-722e-81e7-5c1d668eb143","insert",null]]');
INSERT INTO "journal" VALUES(15,'01a29151-8371-72d5-8c4a-0aebc36e8c8c','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','inspection.photo','01a29151-81ed-780b-803c-678f04720b45','[["inspection_answer","364a1dbe-811b-58aa-bb68-1f259375b35c","insert",null],["inspection_photo","01a29151-836f-75ec-8203-22dd6af77248","insert",null]]');
INSERT INTO "journal" VALUES(16,'01a29151-838a-76af-8e71-cb0b05e021a1','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','inspection.answer','01a29151-81ed-780b-803c-678f04720b45','[["inspection_answer","364a1dbe-811b-58aa-bb68-1f259375b35c","update",{"mark":[null,"satisfactory"]}],["inspection_answer","1cbf5a4d-cd00-53f7-9140-3c151d4ae418","insert",null],["inspection_answer","f65c9701-9c32-5e87-93a1-fda4b04cd51f","insert",null],["inspection_answer","cfb9bdd4-ff79-5320-8541-58223bed17e4","insert",null],["inspection_answer","9e3161c4-2e47-5fe0-999d-458066caaefd","insert",null],["inspection_answer","f6b8e816-3b67-533a-8138-8d259312076d","insert",null],["inspection_answer","d2cc3b44-0c60-56b3-a412-e296de5f1da8","insert",null],["inspection_answer","1cd9cfc9-5649-5538-a5ed-750c3cfe702a","insert",null],["inspection_answer","f474b2a4-f0d5-56f4-adf6-2309f2b818a6","insert",null],["inspection_answer","294a17a2-c048-525f-8a4a-87f892212151","insert",null],["inspection_answer","fd0b909d-d0fe-5efb-a93b-9eca51fd6e18","insert",null],["inspection_answer","a16aa320-3cd0-548f-abe4-9e4b9145ca23","insert",null],["inspection_answer","bc454e2b-c11a-5520-bbb2-7cddd55dfc35","insert",null],["inspection_answer","3587b7ad-a75d-5565-8729-a893b6f2bd24","insert",null],["inspection_answer","55f115bd-f118-5379-b7f5-9c81d41d5997","insert",null],["inspection_answer","2eac1e22-b147-586f-842f-726939b7f3fd","insert",null],["inspection_answer","4be8de27-b84f-58bd-854c-9e940319d8f1","insert",null],["inspection_answer","532cfc5b-533e-5be6-a370-3239d6022c38","insert",null],["inspection_answer","9309127f-8058-513e-888d-1723e0bb3549","insert",null],["inspection_answer","c6060199-dfe2-5cdd-8ef0-89c57edb534b","insert",null],["inspection_answer","24e9bf50-3574-5ddb-b8d1-e74a50c1466e","insert",null],["inspection_answer","49e4d356-5efd-5e91-9018-ee65f4a901b4","insert",null],["inspection_answer","8a6882be-ac82-551c-97d2-68f5749243e6","insert",null],["inspection_answer","6248599d-1583-5c94-8bce-1ada1f66f428","insert",null],["inspection_answer","0e40f41e-7202-55bb-8a85-794f5d39b252","insert",null],["inspection_answer","d4a6b4e7-8b49-599f-b251-54a6eb622b34","insert",null],["inspection_answer","3c011826-a214-5c73-8bf0-ff6bc42332d1","insert",null],["inspection_answer","142154c6-614f-5ffe-9d9e-e77a50b774fb","insert",null],["inspection_answer","c720a667-4ad5-5a91-9d61-fa5e079b30ef","insert",null],["inspection_answer","7fae9d68-13b4-5c80-a04c-219d1e356947","insert",null],["inspection_answer","91a446e4-94d7-50da-88bf-89215035e117","insert",null],["inspection_answer","ca9bf866-5b99-585f-a633-3c99dae8d6ee","insert",null],["inspection_answer","efce3b3e-159c-5e7b-ae42-bac2b552687f","insert",null],["inspection_answer","071581fc-5498-521d-8f9c-fe79dd1287d0","insert",null],["inspection_answer","d79aaf24-57b0-5e54-9840-6134f2332ddd","insert",null],["inspection_answer","d6b3d1c4-39dc-5651-b0c1-2f45a6f171a0","insert",null],["inspection_answer","d0ed66a0-15e5-5eb7-966d-7ec52ec38dcd","insert",null]]');
INSERT INTO "journal" VALUES(17,'01a29151-83b8-7577-8fcf-1c8c2617ee36','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','inspection.finish','01a29151-81ed-780b-803c-678f04720b45','[["survey","01a29151-831e-722e-81e7-5c1d668eb143","insert",null],["certificate","01a29151-83a5-7c78-807f-d4c461f1ae74","insert",null],["inspection_seal","01a29151-831e-722e-81e7-5c1d668eb143","insert",null],["inspection","01a29151-831e-722e-81e7-5c1d668eb143","update",{"status":["draft","signed"]}]]');
INSERT INTO "journal" VALUES(18,'01a29151-840b-7619-80fd-53d620c83a14','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','appointment.book','01a29151-81ed-780c-83cb-ce4b1fba5018','[["appointment","01a29151-83d3-77ff-8a26-36af2ad53cbf","insert",null]]');
INSERT INTO "journal" VALUES(19,'01a29151-8413-735c-89a4-7b3da87db81f','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','inspector.capacity',NULL,'[["capacity","dang kiem vien mau","insert",null]]');
INSERT INTO "journal" VALUES(20,'01a29151-8573-71c7-8bd5-095057c715fd','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','damage.report','01a29151-81ed-780d-85c2-a76696c581c6','[["damage","01a29151-8572-7866-8121-4ce675132515","insert",null]]');
INSERT INTO "journal" VALUES(21,'01a29151-8581-7953-8830-1f5a8c607cdb','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','decision.record','01a29151-81ed-780d-85c2-a76696c581c6','[["decision","01a29151-8581-708b-8941-56c58a56f92b","insert",null]]');
INSERT INTO "journal" VALUES(22,'01a29151-8631-7fad-8bf0-dc9f1b56d5c3','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.edit','01a29151-81ed-780c-83cb-ce4b1fba5018','[["vessel","01a29151-81ed-780c-83cb-ce4b1fba5018","update",{"port":["Hòn Rớ","Đá Bạc"]}]]');
INSERT INTO "journal" VALUES(23,'01a29151-8643-7f7c-8424-78b6e36a1acd','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','vessel.add','01a29151-863f-7799-8d4c-b40174c84637','[["vessel","01a29151-863f-7799-8d4c-b40174c84637","insert",null],["vessel","01a29151-863f-7799-8d4c-b40174c84637","update",{"crew":[null,4]}]]');
INSERT INTO "journal" VALUES(24,'01a29151-865e-7d67-8bda-18bd743b0577','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a29151-85e7-78af-8bd5-63c5d2f179f4','vessel.edit','01a29151-81ed-780c-83cb-ce4b1fba5018','[["vessel","01a29151-81ed-780c-83cb-ce4b1fba5018","update",{"port":["Hòn Rớ","Đại Lãnh"]}]]');
INSERT INTO "journal" VALUES(25,'01a29151-8671-7a2b-8d84-1a052d26e16c','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a29151-85e7-78af-8bd5-63c5d2f179f4','vessel.add','01a29151-863f-7799-8d4c-b40174c84637','[["vessel","01a29151-863f-7799-8d4c-b40174c84637","insert",null],["vessel","01a29151-863f-7799-8d4c-b40174c84637","update",{"crew":[null,4]}]]');
INSERT INTO "journal" VALUES(26,'01a29151-8706-7a9e-83d3-94279d468bfa','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','field.checkin','01a29151-81ed-780c-83cb-ce4b1fba5018','[["conflict","01a29151-8702-75e3-8edc-b4b279eed8e8","insert",null]]');
INSERT INTO "journal" VALUES(27,'01a29151-8706-7a9f-8637-c548b3686b27','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a29151-8078-7b5b-8f29-eabedefe0189','field.checkin',NULL,'[["check_in","01a29151-8706-753b-8293-28346ce052cc","insert",null]]');
CREATE TABLE meta (
	"key" VARCHAR NOT NULL,
	value VARCHAR NOT NULL,
	CONSTRAINT pk_meta PRIMARY KEY ("key")
);
INSERT INTO "meta" VALUES('register_id','01a29151-8078-7b5b-8f29-eabedefe0189');
INSERT INTO "meta" VALUES('copy_id','01a29151-8078-7b5b-8f29-eabedefe0189');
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
INSERT INTO "obligation" VALUES('01a29151-81ed-780b-803c-678f04720b45',0,'annual','2027-09-30','2027-12-31','2028-03-31','text','TCVN 7111-1B 3.3.1','2026-12-20','01a29151-831e-722e-81e7-5c1d668eb143');
INSERT INTO "obligation" VALUES('01a29151-81ed-780b-803c-678f04720b45',1,'docking','2027-09-10','2027-12-10','2027-12-10','text','TCVN 7111-1B 3.3.2','2025-06-10','01a29151-81f4-7f92-8620-22c58d2741da');
INSERT INTO "obligation" VALUES('01a29151-81ed-780b-803c-678f04720b45',2,'special','2029-09-30','2029-12-31','2029-12-31','text','TCVN 7111-1B 3.3.3',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29151-81ed-780b-803c-678f04720b45',3,'certificate','2027-09-20','2027-12-20','2027-12-20','text','TCVN 7111-1A 4.3','2026-12-20','01a29151-83a5-7c78-807f-d4c461f1ae74');
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',0,'annual','2026-12-31','2027-03-31','2027-06-30','text','TCVN 7111-1B 3.3.1','2026-03-20','01a29151-81f4-7f93-8ff9-dbe45cc49a58');
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',1,'docking','2026-10-15','2027-01-15','2027-03-15','text','TCVN 7111-1B 3.3.2','2024-07-15','01a29151-81f4-7f94-880f-b8d6dea4808b');
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',2,'special','2027-12-31','2028-03-31','2028-03-31','text','TCVN 7111-1B 3.3.3',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',3,'certificate','2026-10-10','2027-01-10','2027-01-10','text','TCVN 7111-1A 4.3',NULL,'01a29151-81f4-7a8a-8f1d-9e49f3cfcd33');
INSERT INTO "obligation" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018',4,'finding','2026-12-20','2027-01-20','2027-01-20','text','',NULL,'01a29151-82be-76f5-8830-477831889495');
INSERT INTO "obligation" VALUES('01a29151-863f-7799-8d4c-b40174c84637',0,'annual',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.1',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29151-863f-7799-8d4c-b40174c84637',1,'docking',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.2',NULL,NULL);
INSERT INTO "obligation" VALUES('01a29151-863f-7799-8d4c-b40174c84637',2,'special',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.3',NULL,NULL);
CREATE TABLE outbox (
	owner_id VARCHAR NOT NULL,
	address VARCHAR NOT NULL,
	message_id VARCHAR NOT NULL,
	contents VARCHAR NOT NULL,
	refusal VARCHAR,
	CONSTRAINT pk_outbox PRIMARY KEY (owner_id),
	CONSTRAINT fk_outbox_owner_id FOREIGN KEY(owner_id) REFERENCES owner (id)
);
INSERT INTO "outbox" VALUES('01a29151-81ed-7b4e-8bc8-332190d94f60','three@example.com','01a29151-8502-7b15-80c1-5a165a6bfbb8','[]','550 No such mailbox');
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
INSERT INTO "owner" VALUES('01a29151-81ed-7b4c-87bd-92a0ebad63f8','Chủ Mẫu Một','chủ mẫu một','one@example.com',NULL,NULL,NULL,0,NULL);
INSERT INTO "owner" VALUES('01a29151-81ed-7b4d-8a93-ee5891ced6c6','Chủ Mẫu Hai','chủ mẫu hai','two@example.com',NULL,NULL,NULL,0,NULL);
INSERT INTO "owner" VALUES('01a29151-81ed-7b4e-8bc8-332190d94f60','Chủ Mẫu Ba','chủ mẫu ba','three@example.com',NULL,NULL,NULL,0,NULL);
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
INSERT INTO "owner_link" VALUES('01a29151-81ed-7b4c-87bd-92a0ebad63f8','3af527adc6ffe534c72b45f39d5d434c','a1de5fe2f9e7c0a71fdff6cfe8e8442ba54deb6454095c1d783b0c601ebbe969','2026-12-20','Văn phòng mẫu');
INSERT INTO "owner_link" VALUES('01a29151-81ed-7b4d-8a93-ee5891ced6c6','6899e22b74b7bfae8241670fd068eeb0','ff204d449c13e7507826c5237623bb74b03056f8995dd715f9339588f1c52045','2026-12-20','Văn phòng mẫu');
INSERT INTO "owner_link" VALUES('01a29151-81ed-7b4e-8bc8-332190d94f60','edca03e979da2b1478e3280f90a224f3','f38753dd393cbd7def2d0db7bd622fe141a3e86110f2ed360108c6caa0f2ed3a','2026-12-20','Văn phòng mẫu');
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
INSERT INTO "reminder" VALUES('01a29151-855b-7b3f-8e09-1401d2eea90f','01a29151-81ed-780c-83cb-ce4b1fba5018','01a29151-81ed-7b4d-8a93-ee5891ced6c6','certificate','','2027-01-10','30-days','2026-12-20',21,0,'mail','two@example.com','01a29151-8536-7c89-8c5c-130a35ef97a9','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
INSERT INTO "reminder" VALUES('01a29151-855b-7bda-841e-9cd7d3cd1d9f','01a29151-81ed-780c-83cb-ce4b1fba5018','01a29151-81ed-7b4d-8a93-ee5891ced6c6','finding','01a29151-82be-76f5-8830-477831889495','2027-01-20','opening','2026-12-20',31,0,'mail','two@example.com','01a29151-8536-7c89-8c5c-130a35ef97a9','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
INSERT INTO "reminder" VALUES('01a29151-855b-7c08-886f-ca9712bcf926','01a29151-81ed-780c-83cb-ce4b1fba5018','01a29151-81ed-7b4d-8a93-ee5891ced6c6','docking','','2027-03-15','opening','2026-12-20',85,0,'mail','two@example.com','01a29151-8536-7c89-8c5c-130a35ef97a9','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
CREATE TABLE row_alias (
	entry_id VARCHAR NOT NULL,
	table_name VARCHAR NOT NULL,
	field_id VARCHAR NOT NULL,
	row_id VARCHAR NOT NULL,
	CONSTRAINT pk_row_alias PRIMARY KEY (entry_id, table_name, field_id)
);
INSERT INTO "row_alias" VALUES('01a29151-8671-7a2b-8d84-1a052d26e16c','vessel','01a29151-866c-7d7a-8059-613cdf29690d','01a29151-863f-7799-8d4c-b40174c84637');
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
INSERT INTO "summary" VALUES('01a29151-81ed-780b-803c-678f04720b45','kh-90001-ts','kh90001ts bien dong chu mau mot hon ro 261220t4ra98wq6z','chu mau mot','hon ro','tcvn-7111',NULL,'2027-09-10','2027-12-10','2027-12-10',0,'2029-12-31','261220-T4RA9-8WQ6Z','2027-12-20','2026-12-20');
INSERT INTO "summary" VALUES('01a29151-81ed-780d-85c2-a76696c581c6','kh-90003-ts','kh90003ts kh90009ts chu mau ba vinh luong','chu mau ba','vinh luong','tcvn-7111','laid-up',NULL,NULL,NULL,1,NULL,NULL,'2027-01-05','2026-12-20');
INSERT INTO "summary" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018','kh-90002-ts','kh90002ts chu mau hai da bac','chu mau hai','da bac','tcvn-7111',NULL,'2026-10-10','2027-01-10','2027-01-10',0,'2028-03-31',NULL,'2027-01-10','2026-12-20');
INSERT INTO "summary" VALUES('01a29151-863f-7799-8d4c-b40174c84637','kh-90004-ts','kh90004ts','','','tcvn-7111',NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL);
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
INSERT INTO "survey" VALUES('01a29151-81f4-7f91-8f76-1c5af260560a','01a29151-81ed-780b-803c-678f04720b45',NULL,NULL,NULL,'annual','2025-12-15','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29151-81f4-7f92-8620-22c58d2741da','01a29151-81ed-780b-803c-678f04720b45',NULL,NULL,NULL,'docking','2025-06-10','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29151-81f4-7f93-8ff9-dbe45cc49a58','01a29151-81ed-780c-83cb-ce4b1fba5018',NULL,NULL,NULL,'annual','2026-03-20','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29151-81f4-7f94-880f-b8d6dea4808b','01a29151-81ed-780c-83cb-ce4b1fba5018',NULL,NULL,NULL,'docking','2024-07-15','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a29151-831e-722e-81e7-5c1d668eb143','01a29151-81ed-780b-803c-678f04720b45',NULL,NULL,NULL,'annual','2026-12-20','passed',NULL,NULL,NULL,'Văn phòng mẫu',NULL,NULL);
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
INSERT INTO "vessel" VALUES('01a29151-81ed-780b-803c-678f04720b45','KH-90001-TS','KH90001TS','tcvn-7111','01a29151-81ed-7b4c-87bd-92a0ebad63f8','Biển Đông',NULL,NULL,NULL,'Hòn Rớ',NULL,NULL,NULL,'wood',NULL,NULL,17.5,NULL,NULL,NULL,NULL,NULL,NULL,8,NULL,'2029-12-31','2026-12-20');
INSERT INTO "vessel" VALUES('01a29151-81ed-780c-83cb-ce4b1fba5018','KH-90002-TS','KH90002TS','tcvn-7111','01a29151-81ed-7b4d-8a93-ee5891ced6c6',NULL,NULL,NULL,NULL,'Đá Bạc',NULL,NULL,NULL,'wood',NULL,NULL,12.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2028-03-31','2026-12-20');
INSERT INTO "vessel" VALUES('01a29151-81ed-780d-85c2-a76696c581c6','KH-90003-TS','KH90003TS','tcvn-7111','01a29151-81ed-7b4e-8bc8-332190d94f60',NULL,NULL,NULL,NULL,'Vĩnh Lương',NULL,NULL,NULL,'steel',NULL,NULL,15.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "vessel" VALUES('01a29151-863f-7799-8d4c-b40174c84637','KH-90004-TS','KH90004TS','tcvn-7111',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,NULL);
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
