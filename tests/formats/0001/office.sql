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
INSERT INTO "appointment" VALUES('01a2914e-81a6-7594-8b4c-3f6f7eb70ec4','01a2914e-802b-7d24-84e3-2b9a61ec7a18','docking','2027-01-12','Đăng kiểm viên mẫu','dang kiem vien mau','Hòn Rớ',NULL,'2026-12-20',0,NULL,NULL);
CREATE TABLE bad_cell (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	field VARCHAR NOT NULL,
	text VARCHAR NOT NULL,
	source VARCHAR NOT NULL,
	CONSTRAINT pk_bad_cell PRIMARY KEY (id),
	CONSTRAINT fk_bad_cell_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "bad_cell" VALUES('01a2914e-802e-70ef-8a60-5dd7913f73fb','01a2914e-802b-7d24-84e3-2b9a61ec7a18','crew','nhiều','list.csv');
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
INSERT INTO "certificate" VALUES('01a2914e-802d-799f-8fea-327fcd56f272','01a2914e-802b-7d23-8a9c-0f91308fe69c',NULL,NULL,NULL,NULL,'2026-12-31',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a2914e-802d-79a0-8d9f-3e997cb11ac5','01a2914e-802b-7d24-84e3-2b9a61ec7a18',NULL,NULL,NULL,NULL,'2027-01-10',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a2914e-802d-79a1-8a3d-12b5b78039a3','01a2914e-802b-7d25-8e30-b2bb9e96bcbb',NULL,NULL,NULL,NULL,'2027-01-05',NULL,'2026-12-20',NULL,0,NULL);
INSERT INTO "certificate" VALUES('01a2914e-817b-7e87-8035-32acdb0c1776','01a2914e-802b-7d23-8a9c-0f91308fe69c',NULL,NULL,NULL,'261220-KC4YR-53JRF','2027-12-20','2026-12-20','2026-12-20','Văn phòng mẫu',0,'01a2914e-810c-73e3-8237-e41a45b8df35');
CREATE TABLE check_in (
	id VARCHAR NOT NULL,
	file VARCHAR NOT NULL,
	entries INTEGER NOT NULL,
	CONSTRAINT pk_check_in PRIMARY KEY (id)
);
INSERT INTO "check_in" VALUES('01a2914e-84c4-727e-8d7d-410910a462c6','field.db',2);
CREATE TABLE checklist_copy (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	snapshot VARCHAR NOT NULL,
	CONSTRAINT pk_checklist_copy PRIMARY KEY (id),
	CONSTRAINT fk_checklist_copy_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "checklist_copy" VALUES('0fd1ca7c-ee95-5cad-a0f8-9aab9b81a3b7','01a2914e-802b-7d23-8a9c-0f91308fe69c','{"version":1,"family":"tcvn-7111","kinds":["annual"],"items":[{"id":"hull-structure","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Hull structure","vi":"Kết cấu thân tàu"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"superstructure","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Superstructure or wheelhouse","vi":"Thượng tầng, lầu lái"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"openings","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Hatch coamings, doors and portholes","vi":"Thành miệng hầm hàng, cửa ra vào, cửa húp lô"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"rails","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Bulwarks and guard rails","vi":"Mạn chắn sóng, lan can bảo vệ"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"accommodation","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Accommodation","vi":"Các buồng ở"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"seatings","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Seatings of machinery and equipment","vi":"Bệ máy và các trang thiết bị"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"tanks","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Water and oil tanks","vi":"Két nước, két dầu"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":true,"note":null},{"id":"steering","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Steering gear (rudder, stock, pintles, bearings, drive)","vi":"Hệ thống lái (bánh lái, trục lái, bản lề, ổ đỡ, hệ truyền động)"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"anchors","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Anchor gear (anchors, hawse pipes, cables, windlass)","vi":"Thiết bị neo (neo, lỗ neo, xích neo, tời neo)"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"mooring","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Mooring and towing bollards","vi":"Cột bích chằng buộc, cột bích lai dắt"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"fire","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Fire equipment","vi":"Trang bị phòng cháy"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"signals","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lights, shapes and sound signals","vi":"Phương tiện tín hiệu"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"starboard-light","label":{"en":"Starboard sidelight (green)","vi":"Đèn mạn phải (xanh)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"port-light","label":{"en":"Port sidelight (red)","vi":"Đèn mạn trái (đỏ)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"masthead-light","label":{"en":"Masthead light (white)","vi":"Đèn cột (trắng)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"flashing-light","label":{"en":"Flashing masthead light","vi":"Đèn cột nhấp nháy"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"stern-light","label":{"en":"Stern light (white)","vi":"Đèn lái (trắng)"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":{"en":"Our copy prints “đèn lai” (towing light), which we read as “đèn lái”.","vi":"Bản quy phạm hiện có in là “đèn lai”, ở đây hiểu là “đèn lái”."}},{"id":"white-fishing-light","label":{"en":"White fishing light","vi":"Đèn hiệu đánh cá trắng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"red-fishing-light","label":{"en":"Red fishing light","vi":"Đèn hiệu đánh cá đỏ"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"green-fishing-light","label":{"en":"Green fishing light","vi":"Đèn hiệu đánh cá xanh"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"black-cones","label":{"en":"Black cones","vi":"Hình nón đen"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":2,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Black baskets or balls may stand in. Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Được thay bằng giỏ hoặc bóng màu đen. Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"white-flags","label":{"en":"White flags","vi":"Cờ trắng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"assumed","minimum":2,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["waterline_m"],"note":{"en":"Worked out from the overall length. Give the waterline length: under 15 m, less is required.","vi":"Tạm tính theo chiều dài toàn bộ. Hãy nhập chiều dài đường nước: dưới 15 m thì định mức thấp hơn."}},{"id":"red-flags","label":{"en":"Red flags","vi":"Cờ đỏ"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/3.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"horn","label":{"en":"Horn","vi":"Còi"},"unit":"pcs","clause":"TCVN 7111-6A 3.2.3-1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"bell","label":{"en":"Bell or gong","vi":"Chuông hoặc kẻng"},"unit":"pcs","clause":"TCVN 7111-6A 3.2.3-1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"life-saving","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Life-saving appliances","vi":"Trang bị cứu sinh"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"life-rafts","label":{"en":"Places in life rafts","vi":"Sức chở của phao bè"},"unit":"persons","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null}],"takes_thickness":false,"note":null},{"id":"radio","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Radio and communications","vi":"Trang bị vô tuyến điện và thông tin liên lạc"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"radio-100-w","label":{"en":"Radiotelephone of 100 W or more","vi":"Máy thu phát thoại từ 100 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"radio-50-w","label":{"en":"Radiotelephone of 50 W or more","vi":"Máy thu phát thoại từ 50 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"vhf","label":{"en":"Two-way VHF of 15 W or more","vi":"Bộ đàm VHF hai chiều từ 15 W"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"weather-receiver","label":{"en":"Weather broadcast receiver","vi":"Radio nghe thông báo thời tiết"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"distress-receiver","label":{"en":"2182 kHz watch receiver","vi":"Máy thu trực canh 2182 kHz"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/4.2.1","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"aerial-insulation","label":{"en":"Aerial insulation","vi":"Điện trở cách điện của anten"},"unit":"MΩ","clause":"TCVN 7111-6A 4.1.3-6","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"aerial-clearance","label":{"en":"Aerial''s distance from other metal","vi":"Khoảng cách từ anten đến phần kim loại khác"},"unit":"m","clause":"TCVN 7111-6A 4.1.3-6","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"navigation","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Navigation equipment","vi":"Trang bị hàng hải"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[{"id":"compass","label":{"en":"Magnetic steering compass","vi":"La bàn từ lái"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"echo-sounder","label":{"en":"Echo sounder or fish finder","vi":"Máy đo sâu, dò cá"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"gps","label":{"en":"GPS receiver","vi":"Máy định vị vệ tinh GPS"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"charts","label":{"en":"Set of charts of Vietnam''s waters","vi":"Bộ hải đồ vùng biển Việt Nam"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"tide-tables","label":{"en":"Tide tables","vi":"Bảng thủy triều"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"binoculars","label":{"en":"Binoculars","vi":"Ống nhòm hàng hải"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation"],"note":null},{"id":"hand-lead","label":{"en":"Hand lead or sounding pole","vi":"Dây hoặc sào đo sâu"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null},{"id":"clock","label":{"en":"Clock","vi":"Đồng hồ thời gian"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/5.2.2","basis":"text","minimum":1,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":null}],"takes_thickness":false,"note":null},{"id":"lifebuoys","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lifebuoys","vi":"Phao tròn"},"methods":["N"],"clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","figures":[{"id":"lifebuoys","label":{"en":"Lifebuoys","vi":"Phao tròn"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null},{"id":"with-light","label":{"en":"Lifebuoys with a self-igniting light","vi":"Phao tròn có đèn tự sáng"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null},{"id":"with-line","label":{"en":"Lifebuoys with a lifeline","vi":"Phao tròn có dây ném"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":null,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":["notation","waterline_m"],"note":null}],"takes_thickness":false,"note":null},{"id":"lifejackets","section":{"en":"Hull and equipment","vi":"Vỏ tàu và trang thiết bị"},"title":{"en":"Lifejackets","vi":"Phao áo"},"methods":["N"],"clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","figures":[{"id":"lifejackets","label":{"en":"Lifejackets","vi":"Phao áo"},"unit":"pcs","clause":"TCVN 7111 Bảng 6-A/2.2","basis":"text","minimum":9,"maximum":null,"exclusive":false,"scaling":null,"reference_only":false,"needs":[],"note":{"en":"One each, and spares of 10 % rounded up, at least one.","vi":"Mỗi thuyền viên một cái, cộng dự trữ 10 % làm tròn lên, ít nhất một cái."}}],"takes_thickness":false,"note":null},{"id":"caulking","section":{"en":"Wooden hull","vi":"Vỏ gỗ"},"title":{"en":"Caulking and seams","vi":"Xảm và rãnh xảm"},"methods":["N"],"clause":"Tàu biển vỏ gỗ II 5.1.1","basis":"assumed","figures":[],"takes_thickness":false,"note":null},{"id":"main-engine","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Main engine","vi":"Động cơ chính"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"gearbox","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Gearbox","vi":"Hộp số"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"shafting","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Shafting, bearings and stern tube","vi":"Hệ trục, ổ đỡ, ống bao trục"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"propeller","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Propeller","vi":"Chân vịt"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"couplings","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Couplings","vi":"Các khớp nối"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"shell-fittings","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Bottom and side fittings","vi":"Phụ tùng đáy và mạn tàu"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"piping","section":{"en":"Machinery","vi":"Thiết bị động lực"},"title":{"en":"Piping and pumps","vi":"Các hệ thống đường ống và bơm"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"power-sources","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Power sources (batteries, generators)","vi":"Các nguồn điện (ắc quy, máy phát)"},"methods":["N","Đ","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"switchboards","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Switchboards","vi":"Các bảng điện"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"cables","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Electric cables","vi":"Lưới cáp điện"},"methods":["N","Đ","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"consumers","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Essential electrical consumers","vi":"Các phụ tải tiêu thụ điện quan trọng"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"lighting","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Signal light and lighting circuits","vi":"Hệ thống đèn tín hiệu, chiếu sáng"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"controls","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Monitoring, starting and regulating gear","vi":"Các dụng cụ kiểm tra, khởi động, điều chỉnh"},"methods":["N"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"earthing","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Lightning protection and earthing","vi":"Thiết bị thu lôi và nối đất bảo vệ"},"methods":["N","Đ"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"instruments","section":{"en":"Electrical equipment","vi":"Thiết bị điện"},"title":{"en":"Electrical measuring instruments","vi":"Các dụng cụ đo lường, kiểm tra bằng điện"},"methods":["N","T"],"clause":"TCVN 7111 Bảng 1-B/4.1","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"fishing-gear","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Fishing gear (winches, booms, blocks, lights)","vi":"Trang thiết bị nghề cá (tời, cần, ròng rọc, đèn)"},"methods":["N","T"],"clause":"TCVN 7111-6B 1.5","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"stability","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Stability booklet still fits the light ship","vi":"Bản thông báo ổn định còn phù hợp với tàu không"},"methods":["N","H"],"clause":"TCVN 7111-4 1.3.2-3","basis":"text","figures":[],"takes_thickness":false,"note":null},{"id":"oily-waste","section":{"en":"Fishing gear, stability and pollution","vi":"Nghề cá, ổn định và ngăn ngừa ô nhiễm"},"title":{"en":"Oily-waste tank and rubbish bin","vi":"Két chứa dầu bẩn và thùng chứa rác"},"methods":["N"],"clause":"TCVN 7111-7 1.2","basis":"text","figures":[{"id":"tank-capacity","label":{"en":"Oily-waste tank capacity","vi":"Dung tích két chứa dầu bẩn"},"unit":"L","clause":"TCVN 7111-7 1.3","basis":"text","minimum":null,"maximum":null,"exclusive":true,"scaling":null,"reference_only":false,"needs":["power_kw"],"note":null}],"takes_thickness":false,"note":null},{"id":"extinguishers","section":{"en":"The office''s own items","vi":"Hạng mục riêng của đơn vị"},"title":{"en":"Bình chữa cháy","vi":"Bình chữa cháy"},"methods":["N"],"clause":"","basis":"assumed","figures":[],"takes_thickness":false,"note":null}]}');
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
INSERT INTO "conflict" VALUES('01a2914e-84c0-75cb-8ca3-cc746724c4d0','changed','01a2914e-802b-7d24-84e3-2b9a61ec7a18','vessel','01a2914e-802b-7d24-84e3-2b9a61ec7a18','port','{"port": "Đá Bạc"}','{"port": "Đại Lãnh"}','01a2914e-8422-7930-8416-5a121f1f8f16','field.db',NULL);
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
INSERT INTO "damage" VALUES('01a2914e-832c-791a-8896-b4a8dc553827','01a2914e-802b-7d25-8e30-b2bb9e96bcbb',NULL,NULL,NULL,'2026-12-20','Văn phòng mẫu','Va chạm mạn trái');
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
INSERT INTO "decision" VALUES('01a2914e-833b-7ab1-8804-cc4781ad4a42','01a2914e-802b-7d25-8e30-b2bb9e96bcbb',NULL,NULL,NULL,'laid-up','2026-12-20','Văn phòng mẫu','Nằm bờ sửa chữa',NULL);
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
INSERT INTO "extension" VALUES('01a2914e-80b6-7f99-864b-0e1e881b2c8e','01a2914e-802b-7d24-84e3-2b9a61ec7a18',NULL,NULL,NULL,'docking','2027-01-15','2027-03-15','2026-12-20','Văn phòng mẫu','12/QĐ',NULL);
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
INSERT INTO "finding" VALUES('01a2914e-80cb-70ca-83d5-41aae020a3cb','01a2914e-802b-7d24-84e3-2b9a61ec7a18','Thiếu phao tròn','major',NULL,'2026-12-20','Văn phòng mẫu','2026-12-30',NULL,NULL,NULL,NULL,NULL);
CREATE TABLE former_registration (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	registration VARCHAR NOT NULL,
	registration_key VARCHAR NOT NULL,
	until DATE NOT NULL,
	CONSTRAINT pk_former_registration PRIMARY KEY (id),
	CONSTRAINT fk_former_registration_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id)
);
INSERT INTO "former_registration" VALUES('01a2914e-8097-7183-8369-14183eb5948a','01a2914e-802b-7d25-8e30-b2bb9e96bcbb','KH-90009-TS','KH90009TS','2026-12-20');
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
INSERT INTO "inspection" VALUES('01a2914e-810c-73e3-8237-e41a45b8df35','01a2914e-802b-7d23-8a9c-0f91308fe69c','signed','0fd1ca7c-ee95-5cad-a0f8-9aab9b81a3b7','112089209b7019ae',NULL,'2026-12-20','Văn phòng mẫu','Văn phòng mẫu',NULL,NULL,NULL);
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
INSERT INTO "inspection_answer" VALUES('38d94b35-2521-53ab-bf27-9bb5fdaeb62d','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','hull-structure','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('c3a7c7fb-2272-5150-b76c-1bf79a9a0382','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','superstructure','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('95510906-6551-5cb1-8ae2-fc073f5fe7b0','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','openings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('95d95bd6-8f41-5513-9f12-a1f018ba9854','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','rails','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('7eebbf2a-8d6c-54d1-8846-3bd3d654cee2','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','accommodation','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('0d935dc9-ce90-586a-b44f-aff994f41263','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','seatings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('457f424d-e1f4-579c-ac36-89349c1a9c13','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','tanks','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('5a0ddab8-8971-527a-9ed2-67e1b9b9c148','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','steering','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('f6f94f06-3438-59d6-b5f9-8e815bd506e0','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','anchors','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('0ea30cd9-4a08-56be-9314-f05cc4f4d6f9','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','mooring','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('6185de84-41fc-5afe-934a-3326ab5346f9','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','fire','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('7656f175-6a8c-54a1-8524-c7cd47db5273','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','signals','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('a5df5664-d4bf-5510-8eb2-d5f412983309','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','life-saving','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('4a1d4e84-f076-5b71-b81a-506a968a3644','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','radio','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('6642923d-01bd-5885-96fc-1bf3965c5e67','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','navigation','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('bf5b4c19-7eb4-5e06-a799-752d2490db99','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','lifebuoys','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('243a88d6-e91f-54a0-ba20-4fecbdd8eec5','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','lifejackets','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('cd4efc7c-1ea7-5ed0-9249-48a65c481089','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','caulking','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('815d5265-80a2-5f73-9095-b34196c968fb','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','main-engine','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('ff9d5843-1531-56d6-875a-267f60b78c64','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','gearbox','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('b0a62d5e-1c18-5a88-8f30-c9d66efc68e9','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','shafting','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('a344bb8a-ba88-53f1-a157-bc042fc3998c','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','propeller','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('b6930111-c72f-5296-8afe-0ac644333fe4','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','couplings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('0d85c42c-93d1-5ac7-b7c9-0af0091714bf','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','shell-fittings','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('796898bb-754f-58d1-a683-11ab45b0d095','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','piping','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('9d7a193e-60e2-5605-a5a0-1717005470f9','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','power-sources','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('062d879d-3f71-5447-a5e6-d96498163046','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','switchboards','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('575e3d6b-c87a-5f6c-9513-a581a5500c87','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','cables','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('896c2860-5a92-5f93-ac2a-1affccb34fc2','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','consumers','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('a16590a3-3846-501d-b4fa-69c12cdc2424','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','lighting','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('2dca5588-9e47-5e7d-aecc-71bddde00a2b','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','controls','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('17462c22-0ec9-5937-ba8f-f5211b58afd3','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','earthing','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('7b3b1135-8624-5ea7-8a28-4b33952b413a','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','instruments','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('3d83d6d0-404e-54e0-9452-4aaf8e88a75d','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','fishing-gear','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('7c82c72c-f8dd-5526-8298-b4ef7a7ae08f','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','stability','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('acc9bd4e-637e-5000-914a-2429e40e9b19','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','oily-waste','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "inspection_answer" VALUES('e128cafe-1fc0-50ec-9df7-34e2e71268a9','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','extinguishers','satisfactory',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
INSERT INTO "inspection_photo" VALUES('01a2914e-8147-73a9-8520-603198701e3a','01a2914e-802b-7d23-8a9c-0f91308fe69c','01a2914e-810c-73e3-8237-e41a45b8df35','hull-structure','hull.png','Vỏ tàu','image/png',77,X'89504E470D0A1A0A0000000D4948445200000008000000060802000000716748AC0000001449444154789C6364606860C00698B08AD24902004D9A008CE425CF280000000049454E44AE426082');
CREATE TABLE inspection_seal (
	id VARCHAR NOT NULL,
	vessel_id VARCHAR NOT NULL,
	checklist_id VARCHAR NOT NULL,
	snapshot VARCHAR NOT NULL,
	CONSTRAINT pk_inspection_seal PRIMARY KEY (id),
	CONSTRAINT fk_inspection_seal_vessel_id FOREIGN KEY(vessel_id) REFERENCES vessel (id),
	CONSTRAINT fk_inspection_seal_checklist_id FOREIGN KEY(checklist_id) REFERENCES checklist_copy (id)
);
INSERT INTO "inspection_seal" VALUES('01a2914e-810c-73e3-8237-e41a45b8df35','01a2914e-802b-7d23-8a9c-0f91308fe69c','0fd1ca7c-ee95-5cad-a0f8-9aab9b81a3b7','{"version":1,"id":"01a2914e-810c-73e3-8237-e41a45b8df35","status":"signed","answers":{"hull-structure":{"item_id":"hull-structure","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"superstructure":{"item_id":"superstructure","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"openings":{"item_id":"openings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"rails":{"item_id":"rails","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"accommodation":{"item_id":"accommodation","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"seatings":{"item_id":"seatings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"tanks":{"item_id":"tanks","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"steering":{"item_id":"steering","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"anchors":{"item_id":"anchors","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"mooring":{"item_id":"mooring","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"fire":{"item_id":"fire","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"signals":{"item_id":"signals","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"life-saving":{"item_id":"life-saving","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"radio":{"item_id":"radio","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"navigation":{"item_id":"navigation","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lifebuoys":{"item_id":"lifebuoys","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lifejackets":{"item_id":"lifejackets","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"caulking":{"item_id":"caulking","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"main-engine":{"item_id":"main-engine","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"gearbox":{"item_id":"gearbox","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"shafting":{"item_id":"shafting","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"propeller":{"item_id":"propeller","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"couplings":{"item_id":"couplings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"shell-fittings":{"item_id":"shell-fittings","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"piping":{"item_id":"piping","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"power-sources":{"item_id":"power-sources","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"switchboards":{"item_id":"switchboards","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"cables":{"item_id":"cables","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"consumers":{"item_id":"consumers","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"lighting":{"item_id":"lighting","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"controls":{"item_id":"controls","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"earthing":{"item_id":"earthing","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"instruments":{"item_id":"instruments","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"fishing-gear":{"item_id":"fishing-gear","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"stability":{"item_id":"stability","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"oily-waste":{"item_id":"oily-waste","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null},"extinguishers":{"item_id":"extinguishers","mark":"satisfactory","readings":{},"thicknesses":[],"judged":"not-judged","overruling":null,"note":null,"finding":null}},"photos":[{"id":"01a2914e-8147-73a9-8520-603198701e3a","item_id":"hull-structure","name":"hull.png","caption":"Vỏ tàu","media_type":"image/png","size":77}],"vessel":{"registration":"KH-90001-TS","rules":"tcvn-7111","name":"Biển Đông","notation":null,"imo":null,"call_sign":null,"port":"Hòn Rớ","province":null,"purpose":null,"gear":null,"hull":"wood","sheathed":null,"built":null,"length_m":17.5,"waterline_m":null,"breadth_m":null,"depth_m":null,"draught_m":null,"tonnage":null,"power_kw":null,"crew":8,"passengers":null,"id":"01a2914e-802b-7d23-8a9c-0f91308fe69c","owner_id":"01a2914e-802b-7f63-8277-d4adda1ec769","owner":"Chủ Mẫu Một","owner_email":"one@example.com","owner_phone":null,"owner_address":null,"class_expiry":"2029-12-31","certificate_number":"261220-KC4YR-53JRF","certificate_expiry":"2027-12-20","standing":"upcoming","incomplete":false},"pack_title":{"en":"Small fishing vessels (TCVN 7111:2002)","vi":"Tàu cá biển cỡ nhỏ (TCVN 7111:2002)"},"next_due":[{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"annual","opens":"2027-09-30","due":"2027-12-31","deadline":"2028-03-31","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.1","last_done":"2026-12-20","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a2914e-802b-7d23-8a9c-0f91308fe69c","owner_id":"01a2914e-802b-7f63-8277-d4adda1ec769","record_id":"01a2914e-810c-73e3-8237-e41a45b8df35"},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"docking","opens":"2027-09-10","due":"2027-12-10","deadline":"2027-12-10","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.2","last_done":"2025-06-10","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a2914e-802b-7d23-8a9c-0f91308fe69c","owner_id":"01a2914e-802b-7f63-8277-d4adda1ec769","record_id":"01a2914e-802d-7cd5-8f5e-1047e284938d"},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"special","opens":"2029-09-30","due":"2029-12-31","deadline":"2029-12-31","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1B 3.3.3","last_done":null,"incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a2914e-802b-7d23-8a9c-0f91308fe69c","owner_id":"01a2914e-802b-7f63-8277-d4adda1ec769","record_id":null},{"registration":"KH-90001-TS","name":"Biển Đông","owner":"Chủ Mẫu Một","kind":"certificate","opens":"2027-09-20","due":"2027-12-20","deadline":"2027-12-20","state":"upcoming","standing":"upcoming","basis":"text","clause":"TCVN 7111-1A 4.3","last_done":"2026-12-20","incomplete":false,"port":"Hòn Rớ","rules":"tcvn-7111","owner_phone":null,"vessel_id":"01a2914e-802b-7d23-8a9c-0f91308fe69c","owner_id":"01a2914e-802b-7f63-8277-d4adda1ec769","record_id":"01a2914e-817b-7e87-8035-32acdb0c1776"}],"started":"2026-12-20","inspector":"Văn phòng mẫu","place":null,"suspended_on":null,"suspension_reason":null,"completed":"2026-12-20","result":"passed","representative":"Chủ Mẫu Một","remarks":null,"docked":null,"certificate":{"id":"01a2914e-817b-7e87-8035-32acdb0c1776","voided_on":null,"voided_by":null,"void_reason":null,"number":"261220-KC4YR-53JRF","expires":"2027-12-20","issued":"2026-12-20","issued_by":"Văn phòng mẫu","provisional":false,"survey_id":"01a2914e-810c-73e3-8237-e41a45b8df35"},"voided_on":null,"voided_by":null,"void_reason":null}');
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
INSERT INTO "journal" VALUES(1,'01a2914e-7ef4-7e0d-8d30-1f4470bd2771','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','settings.update',NULL,'[["setting","office_name","insert",null],["setting","public_url","insert",null],["setting","digest_to","insert",null]]');
INSERT INTO "journal" VALUES(2,'01a2914e-7f2c-78e8-8216-4c5e0e8fe2f8','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','rules.add',NULL,'[["rule_pack","tcvn-7111","insert",null]]');
INSERT INTO "journal" VALUES(3,'01a2914e-7f9a-7c06-89fc-1c0d307a1409','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','items.add',NULL,'[["item_file","items","insert",null]]');
INSERT INTO "journal" VALUES(4,'01a2914e-802e-7663-84b1-d7de49c7b425','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.import','01a2914e-802b-7f63-8277-d4adda1ec769','[["owner","01a2914e-802b-7f63-8277-d4adda1ec769","insert",null]]');
INSERT INTO "journal" VALUES(5,'01a2914e-802e-7664-8c05-df5eb1108274','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.import','01a2914e-802b-7f64-8559-9782e915e7d8','[["owner","01a2914e-802b-7f64-8559-9782e915e7d8","insert",null]]');
INSERT INTO "journal" VALUES(6,'01a2914e-802e-7665-8101-994df2f1f944','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.import','01a2914e-802b-7f65-8ed9-683ea4d3eaf4','[["owner","01a2914e-802b-7f65-8ed9-683ea4d3eaf4","insert",null]]');
INSERT INTO "journal" VALUES(7,'01a2914e-802e-7666-81bc-94d988471581','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.import','01a2914e-802b-7d23-8a9c-0f91308fe69c','[["vessel","01a2914e-802b-7d23-8a9c-0f91308fe69c","insert",null],["certificate","01a2914e-802d-799f-8fea-327fcd56f272","insert",null],["survey","01a2914e-802d-7cd4-8d43-8ccdea497250","insert",null],["survey","01a2914e-802d-7cd5-8f5e-1047e284938d","insert",null]]');
INSERT INTO "journal" VALUES(8,'01a2914e-802e-7667-845a-d2ae83245647','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.import','01a2914e-802b-7d24-84e3-2b9a61ec7a18','[["vessel","01a2914e-802b-7d24-84e3-2b9a61ec7a18","insert",null],["certificate","01a2914e-802d-79a0-8d9f-3e997cb11ac5","insert",null],["survey","01a2914e-802d-7cd6-8744-ba789f23f641","insert",null],["survey","01a2914e-802d-7cd7-8e38-eb6e25579a0c","insert",null],["bad_cell","01a2914e-802e-70ef-8a60-5dd7913f73fb","insert",null]]');
INSERT INTO "journal" VALUES(9,'01a2914e-802e-7668-82e4-0c646e5a4d06','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.import','01a2914e-802b-7d25-8e30-b2bb9e96bcbb','[["vessel","01a2914e-802b-7d25-8e30-b2bb9e96bcbb","insert",null],["certificate","01a2914e-802d-79a1-8a3d-12b5b78039a3","insert",null]]');
INSERT INTO "journal" VALUES(10,'01a2914e-80a3-7286-8fbc-c41f27cb1fef','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.edit','01a2914e-802b-7d25-8e30-b2bb9e96bcbb','[["former_registration","01a2914e-8097-7183-8369-14183eb5948a","insert",null],["vessel","01a2914e-802b-7d25-8e30-b2bb9e96bcbb","update",{"registration":["KH-90009-TS","KH-90003-TS"],"registration_key":["KH90009TS","KH90003TS"]}]]');
INSERT INTO "journal" VALUES(11,'01a2914e-80b7-781d-8d6a-dbb093adff87','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','extension.grant','01a2914e-802b-7d24-84e3-2b9a61ec7a18','[["extension","01a2914e-80b6-7f99-864b-0e1e881b2c8e","insert",null]]');
INSERT INTO "journal" VALUES(12,'01a2914e-80cf-78b9-8bab-0074b6a7e8f5','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','finding.raise','01a2914e-802b-7d24-84e3-2b9a61ec7a18','[["finding","01a2914e-80cb-70ca-83d5-41aae020a3cb","insert",null]]');
INSERT INTO "journal" VALUES(13,'01a2914e-80e3-753c-8259-3adfbf3e36a6','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','finding.postpone','01a2914e-802b-7d24-84e3-2b9a61ec7a18','[["postponement","01a2914e-80e1-799a-8815-433ab3b4fbe6","insert",null]]');
INSERT INTO "journal" VALUES(14,'01a2914e-811f-768c-8bc3-1bac21f1201a','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','inspection.start','01a2914e-802b-7d23-8a9c-0f91308fe69c','[["checklist_copy","0fd1ca7c-ee95-5cad-a0f8-9aab9b81a3b7","insert",null],["inspection","01a2914e-810c-73e3-8237-e41a45b8df35","insert",null]]');
INSERT INTO "journal" VALUES(15,'01a2914e-8148-7b9b-8a23-ab379b006fd7','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','inspection.photo','01a2914e-802b-7d23-8a9c-0f91308fe69c','[["inspection_answer","38d94b35-2521-53ab-bf27-9bb5fdaeb62d","insert",null],["inspection_photo","01a2914e-8147-73a9-8520-603198701e3a","insert",null]]');
INSERT INTO "journal" VALUES(16,'01a2914e-8160-75df-869b-b03b11276f7a','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','inspection.answer','01a2914e-802b-7d23-8a9c-0f91308fe69c','[["inspection_answer","38d94b35-2521-53ab-bf27-9bb5fdaeb62d","update",{"mark":[null,"satisfactory"]}],["inspection_answer","c3a7c7fb-2272-5150-b76c-1bf79a9a0382","insert",null],["inspection_answer","95510906-6551-5cb1-8ae2-fc073f5fe7b0","insert",null],["inspection_answer","95d95bd6-8f41-5513-9f12-a1f018ba9854","insert",null],["inspection_answer","7eebbf2a-8d6c-54d1-8846-3bd3d654cee2","insert",null],["inspection_answer","0d935dc9-ce90-586a-b44f-aff994f41263","insert",null],["inspection_answer","457f424d-e1f4-579c-ac36-89349c1a9c13","insert",null],["inspection_answer","5a0ddab8-8971-527a-9ed2-67e1b9b9c148","insert",null],["inspection_answer","f6f94f06-3438-59d6-b5f9-8e815bd506e0","insert",null],["inspection_answer","0ea30cd9-4a08-56be-9314-f05cc4f4d6f9","insert",null],["inspection_answer","6185de84-41fc-5afe-934a-3326ab5346f9","insert",null],["inspection_answer","7656f175-6a8c-54a1-8524-c7cd47db5273","insert",null],["inspection_answer","a5df5664-d4bf-5510-8eb2-d5f412983309","insert",null],["inspection_answer","4a1d4e84-f076-5b71-b81a-506a968a3644","insert",null],["inspection_answer","6642923d-01bd-5885-96fc-1bf3965c5e67","insert",null],["inspection_answer","bf5b4c19-7eb4-5e06-a799-752d2490db99","insert",null],["inspection_answer","243a88d6-e91f-54a0-ba20-4fecbdd8eec5","insert",null],["inspection_answer","cd4efc7c-1ea7-5ed0-9249-48a65c481089","insert",null],["inspection_answer","815d5265-80a2-5f73-9095-b34196c968fb","insert",null],["inspection_answer","ff9d5843-1531-56d6-875a-267f60b78c64","insert",null],["inspection_answer","b0a62d5e-1c18-5a88-8f30-c9d66efc68e9","insert",null],["inspection_answer","a344bb8a-ba88-53f1-a157-bc042fc3998c","insert",null],["inspection_answer","b6930111-c72f-5296-8afe-0ac644333fe4","insert",null],["inspection_answer","0d85c42c-93d1-5ac7-b7c9-0af0091714bf","insert",null],["inspection_answer","796898bb-754f-58d1-a683-11ab45b0d095","insert",null],["inspection_answer","9d7a193e-60e2-5605-a5a0-1717005470f9","insert",null],["inspection_answer","062d879d-3f71-5447-a5e6-d96498163046","insert",null],["inspection_answer","575e3d6b-c87a-5f6c-9513-a581a5500c87","insert",null],["inspection_answer","896c2860-5a92-5f93-ac2a-1affccb34fc2","insert",null],["inspection_answer","a16590a3-3846-501d-b4fa-69c12cdc2424","insert",null],["inspection_answer","2dca5588-9e47-5e7d-aecc-71bddde00a2b","insert",null],["inspection_answer","17462c22-0ec9-5937-ba8f-f5211b58afd3","insert",null],["inspection_answer","7b3b1135-8624-5ea7-8a28-4b33952b413a","insert",null],["inspection_answer","3d83d6d0-404e-54e0-9452-4aaf8e88a75d","insert",null],["inspection_answer","7c82c72c-f8dd-5526-8298-b4ef7a7ae08f","insert",null],["inspection_answer","acc9bd4e-637e-5000-914a-2429e40e9b19","insert",null],["inspection_answer","e128cafe-1fc0-50ec-9df7-34e2e71268a9","insert",null]]');
INSERT INTO "journal" VALUES(17,'01a2914e-818a-75a1-8796-2aaf6c64fa83','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','inspection.finish','01a2914e-802b-7d23-8a9c-0f91308fe69c','[["survey","01a2914e-810c-73e3-8237-e41a45b8df35","insert",null],["certificate","01a2914e-817b-7e87-8035-32acdb0c1776","insert",null],["inspection_seal","01a2914e-810c-73e3-8237-e41a45b8df35","insert",null],["inspection","01a2914e-810c-73e3-8237-e41a45b8df35","update",{"status":["draft","signed"]}]]');
INSERT INTO "journal" VALUES(18,'01a2914e-81e0-74a8-85c0-49c0ba749398','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','appointment.book','01a2914e-802b-7d24-84e3-2b9a61ec7a18','[["appointment","01a2914e-81a6-7594-8b4c-3f6f7eb70ec4","insert",null]]');
INSERT INTO "journal" VALUES(19,'01a2914e-81ed-724c-8520-1d04f13bc0cd','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','inspector.capacity',NULL,'[["capacity","dang kiem vien mau","insert",null]]');
INSERT INTO "journal" VALUES(20,'01a2914e-832d-738d-883b-c05fb5295594','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','damage.report','01a2914e-802b-7d25-8e30-b2bb9e96bcbb','[["damage","01a2914e-832c-791a-8896-b4a8dc553827","insert",null]]');
INSERT INTO "journal" VALUES(21,'01a2914e-833c-738f-8ec9-7e24d6849e3f','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','decision.record','01a2914e-802b-7d25-8e30-b2bb9e96bcbb','[["decision","01a2914e-833b-7ab1-8804-cc4781ad4a42","insert",null]]');
INSERT INTO "journal" VALUES(22,'01a2914e-83f6-7c82-8e51-505542d55550','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.edit','01a2914e-802b-7d24-84e3-2b9a61ec7a18','[["vessel","01a2914e-802b-7d24-84e3-2b9a61ec7a18","update",{"port":["Hòn Rớ","Đá Bạc"]}]]');
INSERT INTO "journal" VALUES(23,'01a2914e-840b-751a-8c7e-81115af3ae8c','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','vessel.add','01a2914e-8406-7294-86c9-1d4793c1dde9','[["vessel","01a2914e-8406-7294-86c9-1d4793c1dde9","insert",null],["vessel","01a2914e-8406-7294-86c9-1d4793c1dde9","update",{"crew":[null,4]}]]');
INSERT INTO "journal" VALUES(24,'01a2914e-8422-7930-8416-5a121f1f8f16','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a2914e-83b4-7010-8370-594adfe92a93','vessel.edit','01a2914e-802b-7d24-84e3-2b9a61ec7a18','[["vessel","01a2914e-802b-7d24-84e3-2b9a61ec7a18","update",{"port":["Hòn Rớ","Đại Lãnh"]}]]');
INSERT INTO "journal" VALUES(25,'01a2914e-8438-75e9-847e-bec6eb6da966','2026-12-20T03:00:00+00:00','Đăng kiểm viên mẫu','01a2914e-83b4-7010-8370-594adfe92a93','vessel.add','01a2914e-8406-7294-86c9-1d4793c1dde9','[["vessel","01a2914e-8406-7294-86c9-1d4793c1dde9","insert",null],["vessel","01a2914e-8406-7294-86c9-1d4793c1dde9","update",{"crew":[null,4]}]]');
INSERT INTO "journal" VALUES(26,'01a2914e-84c4-78ab-8f3e-8ba0cb18b231','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','field.checkin','01a2914e-802b-7d24-84e3-2b9a61ec7a18','[["conflict","01a2914e-84c0-75cb-8ca3-cc746724c4d0","insert",null]]');
INSERT INTO "journal" VALUES(27,'01a2914e-84c4-78ac-8ba6-416f22a4b8ef','2026-12-20T03:00:00+00:00','Văn phòng mẫu','01a2914e-7eed-723f-83d6-ff6f7c9b6a02','field.checkin',NULL,'[["check_in","01a2914e-84c4-727e-8d7d-410910a462c6","insert",null]]');
CREATE TABLE meta (
	"key" VARCHAR NOT NULL,
	value VARCHAR NOT NULL,
	CONSTRAINT pk_meta PRIMARY KEY ("key")
);
INSERT INTO "meta" VALUES('register_id','01a2914e-7eed-723f-83d6-ff6f7c9b6a02');
INSERT INTO "meta" VALUES('copy_id','01a2914e-7eed-723f-83d6-ff6f7c9b6a02');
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
INSERT INTO "obligation" VALUES('01a2914e-802b-7d23-8a9c-0f91308fe69c',0,'annual','2027-09-30','2027-12-31','2028-03-31','text','TCVN 7111-1B 3.3.1','2026-12-20','01a2914e-810c-73e3-8237-e41a45b8df35');
INSERT INTO "obligation" VALUES('01a2914e-802b-7d23-8a9c-0f91308fe69c',1,'docking','2027-09-10','2027-12-10','2027-12-10','text','TCVN 7111-1B 3.3.2','2025-06-10','01a2914e-802d-7cd5-8f5e-1047e284938d');
INSERT INTO "obligation" VALUES('01a2914e-802b-7d23-8a9c-0f91308fe69c',2,'special','2029-09-30','2029-12-31','2029-12-31','text','TCVN 7111-1B 3.3.3',NULL,NULL);
INSERT INTO "obligation" VALUES('01a2914e-802b-7d23-8a9c-0f91308fe69c',3,'certificate','2027-09-20','2027-12-20','2027-12-20','text','TCVN 7111-1A 4.3','2026-12-20','01a2914e-817b-7e87-8035-32acdb0c1776');
INSERT INTO "obligation" VALUES('01a2914e-802b-7d24-84e3-2b9a61ec7a18',0,'annual','2026-12-31','2027-03-31','2027-06-30','text','TCVN 7111-1B 3.3.1','2026-03-20','01a2914e-802d-7cd6-8744-ba789f23f641');
INSERT INTO "obligation" VALUES('01a2914e-802b-7d24-84e3-2b9a61ec7a18',1,'docking','2026-10-15','2027-01-15','2027-03-15','text','TCVN 7111-1B 3.3.2','2024-07-15','01a2914e-802d-7cd7-8e38-eb6e25579a0c');
INSERT INTO "obligation" VALUES('01a2914e-802b-7d24-84e3-2b9a61ec7a18',2,'special','2027-12-31','2028-03-31','2028-03-31','text','TCVN 7111-1B 3.3.3',NULL,NULL);
INSERT INTO "obligation" VALUES('01a2914e-802b-7d24-84e3-2b9a61ec7a18',3,'certificate','2026-10-10','2027-01-10','2027-01-10','text','TCVN 7111-1A 4.3',NULL,'01a2914e-802d-79a0-8d9f-3e997cb11ac5');
INSERT INTO "obligation" VALUES('01a2914e-802b-7d24-84e3-2b9a61ec7a18',4,'finding','2026-12-20','2027-01-20','2027-01-20','text','',NULL,'01a2914e-80cb-70ca-83d5-41aae020a3cb');
INSERT INTO "obligation" VALUES('01a2914e-8406-7294-86c9-1d4793c1dde9',0,'annual',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.1',NULL,NULL);
INSERT INTO "obligation" VALUES('01a2914e-8406-7294-86c9-1d4793c1dde9',1,'docking',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.2',NULL,NULL);
INSERT INTO "obligation" VALUES('01a2914e-8406-7294-86c9-1d4793c1dde9',2,'special',NULL,NULL,NULL,'text','TCVN 7111-1B 3.3.3',NULL,NULL);
CREATE TABLE outbox (
	owner_id VARCHAR NOT NULL,
	address VARCHAR NOT NULL,
	message_id VARCHAR NOT NULL,
	contents VARCHAR NOT NULL,
	refusal VARCHAR,
	CONSTRAINT pk_outbox PRIMARY KEY (owner_id),
	CONSTRAINT fk_outbox_owner_id FOREIGN KEY(owner_id) REFERENCES owner (id)
);
INSERT INTO "outbox" VALUES('01a2914e-802b-7f65-8ed9-683ea4d3eaf4','three@example.com','01a2914e-82b3-77a4-8f73-6ef773e0e266','[]','550 No such mailbox');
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
INSERT INTO "owner" VALUES('01a2914e-802b-7f63-8277-d4adda1ec769','Chủ Mẫu Một','chủ mẫu một','one@example.com',NULL,NULL,NULL,0,NULL);
INSERT INTO "owner" VALUES('01a2914e-802b-7f64-8559-9782e915e7d8','Chủ Mẫu Hai','chủ mẫu hai','two@example.com',NULL,NULL,NULL,0,NULL);
INSERT INTO "owner" VALUES('01a2914e-802b-7f65-8ed9-683ea4d3eaf4','Chủ Mẫu Ba','chủ mẫu ba','three@example.com',NULL,NULL,NULL,0,NULL);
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
INSERT INTO "owner_link" VALUES('01a2914e-802b-7f63-8277-d4adda1ec769','710c29b459b2d5613e28f41d8ea39e0c','7c3faf7dd7b79c1bc22d8f7f4b2fd3faf003333c3a029cd63f4b4fb7d9372fd0','2026-12-20','Văn phòng mẫu');
INSERT INTO "owner_link" VALUES('01a2914e-802b-7f64-8559-9782e915e7d8','244c966e7528b8dec53f0f148774e285','93a45a295c73f79b74891e7c7da20ed3b046114cc47ab0b47e51962a8a93b091','2026-12-20','Văn phòng mẫu');
INSERT INTO "owner_link" VALUES('01a2914e-802b-7f65-8ed9-683ea4d3eaf4','326273bbe393de81f4c0e4871166e604','87659c2a5296966901b5573aa84b6286af598c4b6aad5e81b77157f258b0deac','2026-12-20','Văn phòng mẫu');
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
INSERT INTO "postponement" VALUES('01a2914e-80e1-799a-8815-433ab3b4fbe6','01a2914e-802b-7d24-84e3-2b9a61ec7a18','01a2914e-80cb-70ca-83d5-41aae020a3cb','2026-12-20','2027-01-20','Văn phòng mẫu','Chờ hàng');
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
INSERT INTO "reminder" VALUES('01a2914e-830f-7039-86db-81723664fc5e','01a2914e-802b-7d24-84e3-2b9a61ec7a18','01a2914e-802b-7f64-8559-9782e915e7d8','certificate','','2027-01-10','30-days','2026-12-20',21,0,'mail','two@example.com','01a2914e-82e8-7f82-8dc7-cadbe84b5c99','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
INSERT INTO "reminder" VALUES('01a2914e-830f-70cf-8e40-4b7f28054258','01a2914e-802b-7d24-84e3-2b9a61ec7a18','01a2914e-802b-7f64-8559-9782e915e7d8','finding','01a2914e-80cb-70ca-83d5-41aae020a3cb','2027-01-20','opening','2026-12-20',31,0,'mail','two@example.com','01a2914e-82e8-7f82-8dc7-cadbe84b5c99','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
INSERT INTO "reminder" VALUES('01a2914e-830f-7100-8d56-a482dfda7902','01a2914e-802b-7d24-84e3-2b9a61ec7a18','01a2914e-802b-7f64-8559-9782e915e7d8','docking','','2027-03-15','opening','2026-12-20',85,0,'mail','two@example.com','01a2914e-82e8-7f82-8dc7-cadbe84b5c99','2026-12-20T03:00:00+00:00','Văn phòng mẫu',NULL,NULL);
CREATE TABLE row_alias (
	entry_id VARCHAR NOT NULL,
	table_name VARCHAR NOT NULL,
	field_id VARCHAR NOT NULL,
	row_id VARCHAR NOT NULL,
	CONSTRAINT pk_row_alias PRIMARY KEY (entry_id, table_name, field_id)
);
INSERT INTO "row_alias" VALUES('01a2914e-8438-75e9-847e-bec6eb6da966','vessel','01a2914e-8432-78b1-886b-016fd33e842f','01a2914e-8406-7294-86c9-1d4793c1dde9');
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
INSERT INTO "summary" VALUES('01a2914e-802b-7d23-8a9c-0f91308fe69c','kh-90001-ts','kh90001ts bien dong chu mau mot hon ro 261220kc4yr53jrf','chu mau mot','hon ro','tcvn-7111',NULL,'2027-09-10','2027-12-10','2027-12-10',0,'2029-12-31','261220-KC4YR-53JRF','2027-12-20','2026-12-20');
INSERT INTO "summary" VALUES('01a2914e-802b-7d25-8e30-b2bb9e96bcbb','kh-90003-ts','kh90003ts kh90009ts chu mau ba vinh luong','chu mau ba','vinh luong','tcvn-7111','laid-up',NULL,NULL,NULL,1,NULL,NULL,'2027-01-05','2026-12-20');
INSERT INTO "summary" VALUES('01a2914e-802b-7d24-84e3-2b9a61ec7a18','kh-90002-ts','kh90002ts chu mau hai da bac','chu mau hai','da bac','tcvn-7111',NULL,'2026-10-10','2027-01-10','2027-01-10',0,'2028-03-31',NULL,'2027-01-10','2026-12-20');
INSERT INTO "summary" VALUES('01a2914e-8406-7294-86c9-1d4793c1dde9','kh-90004-ts','kh90004ts','','','tcvn-7111',NULL,NULL,NULL,NULL,1,NULL,NULL,NULL,NULL);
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
INSERT INTO "survey" VALUES('01a2914e-802d-7cd4-8d43-8ccdea497250','01a2914e-802b-7d23-8a9c-0f91308fe69c',NULL,NULL,NULL,'annual','2025-12-15','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a2914e-802d-7cd5-8f5e-1047e284938d','01a2914e-802b-7d23-8a9c-0f91308fe69c',NULL,NULL,NULL,'docking','2025-06-10','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a2914e-802d-7cd6-8744-ba789f23f641','01a2914e-802b-7d24-84e3-2b9a61ec7a18',NULL,NULL,NULL,'annual','2026-03-20','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a2914e-802d-7cd7-8e38-eb6e25579a0c','01a2914e-802b-7d24-84e3-2b9a61ec7a18',NULL,NULL,NULL,'docking','2024-07-15','passed',NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "survey" VALUES('01a2914e-810c-73e3-8237-e41a45b8df35','01a2914e-802b-7d23-8a9c-0f91308fe69c',NULL,NULL,NULL,'annual','2026-12-20','passed',NULL,NULL,NULL,'Văn phòng mẫu',NULL,NULL);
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
INSERT INTO "vessel" VALUES('01a2914e-802b-7d23-8a9c-0f91308fe69c','KH-90001-TS','KH90001TS','tcvn-7111','01a2914e-802b-7f63-8277-d4adda1ec769','Biển Đông',NULL,NULL,NULL,'Hòn Rớ',NULL,NULL,NULL,'wood',NULL,NULL,17.5,NULL,NULL,NULL,NULL,NULL,NULL,8,NULL,'2029-12-31','2026-12-20');
INSERT INTO "vessel" VALUES('01a2914e-802b-7d24-84e3-2b9a61ec7a18','KH-90002-TS','KH90002TS','tcvn-7111','01a2914e-802b-7f64-8559-9782e915e7d8',NULL,NULL,NULL,NULL,'Đá Bạc',NULL,NULL,NULL,'wood',NULL,NULL,12.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2028-03-31','2026-12-20');
INSERT INTO "vessel" VALUES('01a2914e-802b-7d25-8e30-b2bb9e96bcbb','KH-90003-TS','KH90003TS','tcvn-7111','01a2914e-802b-7f65-8ed9-683ea4d3eaf4',NULL,NULL,NULL,NULL,'Vĩnh Lương',NULL,NULL,NULL,'steel',NULL,NULL,15.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "vessel" VALUES('01a2914e-8406-7294-86c9-1d4793c1dde9','KH-90004-TS','KH90004TS','tcvn-7111',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,4,NULL,NULL,NULL);
CREATE INDEX ix_summary_latest_fact ON summary (latest_fact);
CREATE INDEX ix_summary_held ON summary (held) WHERE held IS NOT NULL;
CREATE INDEX ix_summary_deadline ON summary (deadline);
CREATE INDEX ix_obligation_deadline ON obligation (deadline);
CREATE INDEX ix_owner_name_key ON owner (name_key);
CREATE INDEX ix_journal_subject_id ON journal (subject_id);
CREATE INDEX ix_vessel_owner_id ON vessel (owner_id);
CREATE INDEX ix_appointment_vessel_id ON appointment (vessel_id);
CREATE INDEX ix_appointment_day ON appointment (day);
CREATE INDEX ix_conflict_vessel_id ON "conflict" (vessel_id);
CREATE INDEX ix_conflict_row_id ON "conflict" (row_id);
CREATE INDEX ix_former_registration_registration_key ON former_registration (registration_key);
CREATE INDEX ix_former_registration_vessel_id ON former_registration (vessel_id);
CREATE INDEX ix_bad_cell_vessel_id ON bad_cell (vessel_id);
CREATE INDEX ix_checklist_copy_vessel_id ON checklist_copy (vessel_id);
CREATE INDEX ix_survey_vessel_id ON survey (vessel_id);
CREATE INDEX ix_extension_vessel_id ON extension (vessel_id);
CREATE INDEX ix_damage_vessel_id ON damage (vessel_id);
CREATE INDEX ix_decision_vessel_id ON decision (vessel_id);
CREATE INDEX ix_reminder_vessel_id_kind_deadline ON reminder (vessel_id, kind, deadline);
CREATE INDEX ix_reminder_owner_id ON reminder (owner_id);
CREATE INDEX ix_inspection_status ON inspection (status);
CREATE INDEX ix_inspection_vessel_id ON inspection (vessel_id);
CREATE INDEX ix_inspection_seal_vessel_id ON inspection_seal (vessel_id);
CREATE INDEX ix_certificate_vessel_id ON certificate (vessel_id);
CREATE INDEX ix_finding_vessel_id ON finding (vessel_id);
CREATE INDEX ix_inspection_answer_vessel_id ON inspection_answer (vessel_id);
CREATE INDEX ix_inspection_answer_inspection_id ON inspection_answer (inspection_id);
CREATE INDEX ix_inspection_photo_inspection_id ON inspection_photo (inspection_id);
CREATE INDEX ix_inspection_photo_vessel_id ON inspection_photo (vessel_id);
CREATE INDEX ix_postponement_vessel_id ON postponement (vessel_id);
COMMIT;
