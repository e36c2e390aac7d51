BEGIN TRANSACTION;
CREATE TABLE acknowledgements (
	id INTEGER NOT NULL, 
	alert_id INTEGER NOT NULL, 
	acknowledged DATETIME NOT NULL, 
	who TEXT NOT NULL, 
	reason TEXT, 
	PRIMARY KEY (id), 
	FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
INSERT INTO "acknowledgements" VALUES(1,1,'2026-03-02 12:00:03.501323','quality',NULL);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0004');
CREATE TABLE alerts (
	id INTEGER NOT NULL, 
	run_id INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	message TEXT NOT NULL, 
	product TEXT, 
	property TEXT, 
	scope TEXT, 
	region TEXT, 
	mill TEXT, 
	year INTEGER, 
	topics JSON NOT NULL, severity TEXT, newest_boards TEXT, parts JSON, incident INTEGER, opens_incident BOOLEAN, 
	PRIMARY KEY (id), 
	FOREIGN KEY(run_id) REFERENCES runs (id)
);
INSERT INTO "alerts" VALUES(1,1,'fail','Brûlé, 2024, MOR: fails. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 11.3 MPa (at most 14.2). Find the cause, then record the fix with `drm resolve --mill Brûlé --fixed-on DATE --reason TEXT`.',NULL,'mor','mill',NULL,'Brûlé',2024,'["{\"kind\": \"fail\", \"subject\": [null, \"mor\", \"mill\", null, \"Br\\u00fbl\\u00e9\", 2024], \"detail\": [0.05]}"]','action','2024','[{"product": null, "property": "mor", "region": null, "mill": "Br\u00fbl\u00e9", "text": "Br\u00fbl\u00e9, 2024, MOR: fails. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 11.3 MPa (at most 14.2). Find the cause, and report the date on which it was fixed."}]',1,1);
INSERT INTO "alerts" VALUES(2,1,'refused','File 2 was refused. bad.csv, row 2, column "mor": "4x.2" is not a number. Once that is put right, the next run takes it. If it was sent by mistake, `drm retract 2` dismisses it.',NULL,NULL,NULL,NULL,NULL,NULL,'["{\"kind\": \"refused\", \"subject\": [2], \"detail\": [\"refused\", \"2\"]}"]','action',NULL,NULL,2,1);
INSERT INTO "alerts" VALUES(3,1,'declined','Brûlé, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.',NULL,'mor','mill',NULL,'Brûlé',2024,'["{\"kind\": \"declined\", \"subject\": [null, \"mor\", \"mill\", null, \"Br\\u00fbl\\u00e9\", 2024], \"detail\": [0.05]}"]','action','2024','[{"product": null, "property": "mor", "region": null, "mill": "Br\u00fbl\u00e9", "text": "Br\u00fbl\u00e9, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4)."}]',1,1);
INSERT INTO "alerts" VALUES(4,2,'unadjusted','Brûlé, 2024, MOR: 20 boards of 20 could not be adjusted, for lack of a moisture or a size. Complete the file, and save it in the inbox under the same name.',NULL,'mor','mill',NULL,'Brûlé',2024,'["{\"kind\": \"unadjusted\", \"subject\": null, \"detail\": [\"unadjusted\", null, \"mor\", 2024]}"]','action','2024','[{"product": null, "property": "mor", "region": null, "mill": "Br\u00fbl\u00e9", "text": "Br\u00fbl\u00e9, 2024, MOR: 20 boards of 20 could not be adjusted, for lack of a moisture or a size."}]',1,1);
INSERT INTO "alerts" VALUES(5,2,'below baseline','Brûlé, 2024, MOR: below the baseline. Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%.',NULL,'mor','mill',NULL,'Brûlé',2024,'["{\"kind\": \"below baseline\", \"subject\": [null, \"mor\", \"mill\", null, \"Br\\u00fbl\\u00e9\", 2024], \"detail\": [0.05]}"]','watch','2024','[{"product": null, "property": "mor", "region": null, "mill": "Br\u00fbl\u00e9", "text": "Br\u00fbl\u00e9, 2024, MOR: below the baseline. Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%."}]',2,1);
INSERT INTO "alerts" VALUES(6,2,'resolved','Brûlé, 2024, MOR: the failure was resolved by quality on 2026-03-02. The reason: downgraded If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.',NULL,'mor','mill',NULL,'Brûlé',2024,'["{\"kind\": \"resolved\", \"subject\": [null, \"mor\", \"mill\", null, \"Br\\u00fbl\\u00e9\", 2024], \"detail\": [0.05]}"]','info','2024','[{"product": null, "property": "mor", "region": null, "mill": "Br\u00fbl\u00e9", "text": "Br\u00fbl\u00e9, 2024, MOR: The failure was resolved on 2026-03-02."}]',2,0);
INSERT INTO "alerts" VALUES(7,3,'fail','Region South, Pine, 2025, MOR: fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5). Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.','Pine','mor','region','South',NULL,2025,'["{\"kind\": \"fail\", \"subject\": [\"Pine\", \"mor\", \"region\", \"South\", null, 2025], \"detail\": [0.05]}"]','action','2025','[{"product": "Pine", "property": "mor", "region": "South", "mill": null, "text": "Region South, Pine, 2025, MOR: fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5). Find the cause, and report the date on which it was fixed."}]',1,1);
INSERT INTO "alerts" VALUES(8,3,'fail','Region West, Pine, 2025, MOR: fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025. Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.','Pine','mor','region','West',NULL,2025,'["{\"kind\": \"fail\", \"subject\": [\"Pine\", \"mor\", \"region\", \"West\", null, 2025], \"detail\": [0.05]}"]','action','2025-06-15','[{"product": "Pine", "property": "mor", "region": "West", "mill": null, "text": "Region West, Pine, 2025, MOR: fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025. Find the cause, and report the date on which it was fixed."}]',2,1);
INSERT INTO "alerts" VALUES(9,3,'weak mill','Brûlé, 2024, MOR: a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.',NULL,'mor','mill',NULL,'Brûlé',2024,'["{\"kind\": \"weak mill\", \"subject\": [null, \"mor\", \"mill\", null, \"Br\\u00fbl\\u00e9\", 2024], \"detail\": [0.05]}"]','action','2024','[{"product": null, "property": "mor", "region": null, "mill": "Br\u00fbl\u00e9", "text": "Br\u00fbl\u00e9, 2024, MOR: a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Find the cause, and report the date on which it was fixed."}]',3,1);
INSERT INTO "alerts" VALUES(10,3,'weak mill','Weak (South), Pine, 2025, MOR: a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.','Pine','mor','mill','South','Weak',2025,'["{\"kind\": \"weak mill\", \"subject\": [\"Pine\", \"mor\", \"mill\", \"South\", \"Weak\", 2025], \"detail\": [0.05]}"]','action','2025','[{"product": "Pine", "property": "mor", "region": "South", "mill": "Weak", "text": "Weak (South), Pine, 2025, MOR: a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Find the cause, and report the date on which it was fixed."}]',1,1);
INSERT INTO "alerts" VALUES(11,3,'recent drop','M (West), Pine, MOR: a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before. Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.','Pine','mor','mill','West','M',2025,'["{\"kind\": \"recent drop\", \"subject\": [\"Pine\", \"mor\", \"mill\", \"West\", \"M\"], \"detail\": []}"]','action','2025-06-15','[{"product": "Pine", "property": "mor", "region": "West", "mill": "M", "text": "M (West), Pine, MOR: a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before. Find the cause, and report the date on which it was fixed."}]',2,1);
INSERT INTO "alerts" VALUES(12,3,'doubt','Strong (Hills), Pine, 2025, MOR: file 7 is in doubt (missing values), and cannot give a pass. f.csv, column "mor": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more). So for 1 more sample. If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`). `drm status` has those lines.','Pine','mor','mill',NULL,NULL,2025,'["{\"kind\": \"doubt\", \"subject\": [7], \"detail\": [\"missing values\"]}"]','action','2025','[{"product": "Pine", "property": "mor", "region": "Hills", "mill": "Strong", "text": "Strong (Hills), Pine, 2025, MOR: one of its files is in doubt. The details may concern other places: ask whoever sent this page."}, {"product": "Pine", "property": "mor", "region": "South", "mill": "Gaps", "text": "Gaps (South), Pine, 2025, MOR: one of its files is in doubt. The details may concern other places: ask whoever sent this page."}]',4,1);
INSERT INTO "alerts" VALUES(13,3,'declined','Region West, Pine, 2025, MOR: declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.','Pine','mor','region','West',NULL,2025,'["{\"kind\": \"declined\", \"subject\": [\"Pine\", \"mor\", \"region\", \"West\", null, 2025], \"detail\": [0.05]}"]','action','2025-06-15','[{"product": "Pine", "property": "mor", "region": "West", "mill": null, "text": "Region West, Pine, 2025, MOR: declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0)."}]',2,1);
INSERT INTO "alerts" VALUES(14,3,'declined','No region, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).',NULL,'mor','region',NULL,NULL,2024,'["{\"kind\": \"declined\", \"subject\": [null, \"mor\", \"region\", null, null, 2024], \"detail\": [0.05]}"]','watch','2024','[{"product": null, "property": "mor", "region": null, "mill": null, "text": "No region, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1)."}]',3,1);
INSERT INTO "alerts" VALUES(15,5,'fail','Region Coast, Oak, 2025, MOR: fails. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 8.9 MPa (at most 10.7). Find the cause, then record the fix with `drm resolve --region Coast --fixed-on DATE --reason TEXT`.','Oak','mor','region','Coast',NULL,2025,'["{\"kind\": \"fail\", \"subject\": [\"Oak\", \"mor\", \"region\", \"Coast\", null, 2025], \"detail\": [0.05]}"]','action','2025-01-15','[{"product": "Oak", "property": "mor", "region": "Coast", "mill": null, "text": "Region Coast, Oak, 2025, MOR: fails. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 8.9 MPa (at most 10.7). Find the cause, and report the date on which it was fixed."}]',1,1);
INSERT INTO "alerts" VALUES(16,5,'weak mill','Elk (Coast), Oak, 2025, MOR: a weak mill. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.','Oak','mor','mill','Coast','Elk',2025,'["{\"kind\": \"weak mill\", \"subject\": [\"Oak\", \"mor\", \"mill\", \"Coast\", \"Elk\", 2025], \"detail\": [0.05]}"]','action','2025-01-15','[{"product": "Oak", "property": "mor", "region": "Coast", "mill": "Elk", "text": "Elk (Coast), Oak, 2025, MOR: a weak mill. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Find the cause, and report the date on which it was fixed."}]',1,1);
INSERT INTO "alerts" VALUES(17,6,'requalified','Region Coast, Oak, 2025, MOR: requalified. The 80 boards tested since the fix on 2025-06-01 pass. 0 of 80 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 33.2 MPa (at least 23.1). The failure of 2025 stays on record.','Oak','mor','region','Coast',NULL,2025,'["{\"kind\": \"requalified\", \"subject\": [\"Oak\", \"mor\", \"region\", \"Coast\", null, 2025], \"detail\": [0.05]}"]','info','2025-07-15','[{"product": "Oak", "property": "mor", "region": "Coast", "mill": null, "text": "Region Coast, Oak, 2025, MOR: requalified. The 80 boards tested since the fix on 2025-06-01 pass. 0 of 80 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 33.2 MPa (at least 23.1). The failure of 2025 stays on record."}]',4,0);
CREATE TABLE baselines (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	reason TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	previous_year INTEGER NOT NULL, 
	statistic TEXT NOT NULL, 
	method TEXT NOT NULL, 
	notes TEXT NOT NULL, 
	verdict TEXT NOT NULL, 
	quantile DOUBLE, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	p_value DOUBLE, 
	p_adjusted DOUBLE, 
	percent DOUBLE, 
	rank_p_value DOUBLE, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "baselines" VALUES(2,0,NULL,'Brûlé',NULL,2024,20,2023,'quantile','guarded','','declined',0.05,-1.52989819452863358146e+01,-2.40697657227994952231e+01,-6.52819816777317640799e+00,1.26187201183591227865e-03,1.26187201183591227865e-03,-5.74406275380499806723e+01,2.05977267033819651047e-07);
INSERT INTO "baselines" VALUES(3,0,NULL,NULL,NULL,2024,20,2023,'quantile','guarded','sampled_mills, one_mill','inconclusive',0.05,-1.52989819452863358146e+01,-5.45764692483472515496e+01,2.39785053577745799202e+01,4.32384909862749911013e-01,4.32384909862749911013e-01,-5.74406275380499806723e+01,2.05977267033819651047e-07);
INSERT INTO "baselines" VALUES(4,0,'North','A',NULL,2024,16,2023,'quantile','guarded','lots, survivors','inconclusive',0.05,8.85395673897555468556e-01,-2.46505038012440920165e+01,2.64212951490392029536e+01,9.34412995564791737379e-01,1.0,4.22021395317153480419e+00,9.68598504872187793246e-01);
INSERT INTO "baselines" VALUES(4,1,'North','B',NULL,2024,16,2023,'quantile','guarded','lots, survivors','inconclusive',0.05,1.02582176141104852717e+00,-1.58062941488584876026e+01,1.78579376716805846569e+01,8.86043628068728938984e-01,1.0,4.18700847146137533627e+00,1.0);
INSERT INTO "baselines" VALUES(4,2,'North','C',NULL,2024,16,2023,'quantile','guarded','lots, survivors','inconclusive',0.05,1.87038314649843329107e-01,-26.8382455502043,2.72123221795039853536e+01,9.86831248091610269135e-01,1.0,8.30778077396385206121e-01,1.0);
INSERT INTO "baselines" VALUES(5,0,'North',NULL,NULL,2024,48,2023,'quantile','guarded','sampled_mills, few_lots, survivors','inconclusive',0.05,7.20247990296780216112e-01,-1.53790445215107745018e+01,1.68195405021043349331e+01,9.29406513257415300977e-01,9.29406513257415300977e-01,3.27459613467851839985e+00,9.93892231895848077272e-01);
CREATE TABLE batches (
	id INTEGER NOT NULL, 
	file_id INTEGER NOT NULL, 
	property TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	product TEXT, 
	region TEXT, 
	mill TEXT, 
	unit TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	min DOUBLE NOT NULL, 
	mean DOUBLE NOT NULL, 
	median DOUBLE NOT NULL, 
	max DOUBLE NOT NULL, survivors INTEGER DEFAULT '0' NOT NULL, origin_file_id INTEGER, source_file_id INTEGER, 
	PRIMARY KEY (id), 
	FOREIGN KEY(file_id) REFERENCES files (id)
);
INSERT INTO "batches" VALUES(1,1,'mor','bd3e45a23e58f25e1c9c3e1f33f7f2ba15670f9c3a3534ec513255865c14eb20',NULL,NULL,'Brûlé','MPa',2022,20,20.1,45.835,47.5,66.1,0,NULL,NULL);
INSERT INTO "batches" VALUES(2,1,'mor','795da4869d98afeb67f50e8986232e38990007ba2fe8f03c28b8deb37ac41f1c',NULL,NULL,'Brûlé','MPa',2023,20,22.5,42.365,43.2,62.1,0,NULL,NULL);
INSERT INTO "batches" VALUES(3,1,'mor','22f2f3a380b192852391fbab5a4583dd186b7b69601ad1a6338ce9af17c8a12d',NULL,NULL,'Brûlé','MPa',2024,20,10.0,19.555,20.0,28.7,0,NULL,NULL);
INSERT INTO "batches" VALUES(4,3,'mor','1047fe388f965f93d9d3be5199c15d8ba1ea0a60b1c7b3159ebb222084dc97d0',NULL,NULL,'Brûlé','MPa',2023,20,21.4,44.27,45.7,65.7,0,1,NULL);
INSERT INTO "batches" VALUES(5,4,'mor','c09f73df2317af125c1040258260d3d347373e0005db8df79862d3eb6f65be0a','Fir','North','A','MPa',2023,16,16.6,4.22437500000000056834e+01,43.4,61.7,0,NULL,NULL);
INSERT INTO "batches" VALUES(6,4,'mor','6498e31e6e0fd2fb2f3417f9d533ddca2e8f8124c0ad1186f7cef90bebf40c97','Fir','North','B','MPa',2023,16,23.0,4.29124999999999943165e+01,44.1,62.8,0,NULL,NULL);
INSERT INTO "batches" VALUES(7,4,'mor','c7a55d9fccdc1c93300ed137318a9e3a4b9be71fcff4fccaa55b3c80936ae4a3','Fir','North','C','MPa',2023,16,20.4,42.40625,43.9,62.6,0,NULL,NULL);
INSERT INTO "batches" VALUES(8,4,'mor','67c76a349aa06dedb28a5616f2fa4251eeb8ee0736942ab776796d6443b621a1','Fir','North','A','MPa',2024,16,20.8,39.2375,43.8,45.0,7,NULL,NULL);
INSERT INTO "batches" VALUES(9,4,'mor','84c24ad2006f6eebe985ba225cc466cf0049163cacd388e211acd4036cf23db3','Fir','North','B','MPa',2024,16,23.5,39.5,43.2,45.0,7,NULL,NULL);
INSERT INTO "batches" VALUES(10,4,'mor','4db2384c5ba356a131775ee7f70f88bf73bb69c6d19b8d3bab25b7da83522739','Fir','North','C','MPa',2024,16,21.0,39.25625,43.4,45.0,7,NULL,NULL);
INSERT INTO "batches" VALUES(11,5,'mor','39f1c50548cefecbd555715256e207d3f402148d8c269d993b995d04c5084e9c','Pine','East','W','MPa',2023,30,18.5,44.1,45.4,64.7,0,NULL,NULL);
INSERT INTO "batches" VALUES(12,5,'mor','fafc3b5b20471ffcbf77644c5bc3dc2e1ddb747fc33820f4e1247787b665360a','Pine','East','W','MPa',2024,30,20.5,4.42866666666666688447e+01,44.9,68.7,0,NULL,NULL);
INSERT INTO "batches" VALUES(13,5,'mor','8c177926ba24c190defea5f72ccfb5dab13fa21153bd9c9507472f2435f7f89f','Pine','East','W','MPa',2025,30,20.5,4.43766666666666580436e+01,45.0,70.8,0,NULL,NULL);
INSERT INTO "batches" VALUES(14,5,'mor','bd15de679290a02d3b94f14690b0f39e54d12ce98e9866d7d39030c4932da6f1','Pine','South','Weak','MPa',2025,10,7.9,1.40800000000000018478e+01,14.5,18.9,0,NULL,NULL);
INSERT INTO "batches" VALUES(15,6,'mor','cc325b4329c2f227f2680ea602489e2a307ff31063c0ace8c38128345697cd3b','Pine','West','M','MPa',2024,120,21.7,4.77833333333333314368e+01,48.7,70.9,0,NULL,NULL);
INSERT INTO "batches" VALUES(16,6,'mor','a6e47a58db4b56b7e5a21764698cfda331c89b6118f107720466df6ada86b0da','Pine','West','M','MPa',2025,60,13.2,3.67083333333333285955e+01,33.3,69.2,0,NULL,NULL);
INSERT INTO "batches" VALUES(17,7,'mor','642c01c482c86f6aff2a9708f25189bdaa465d849eacabcafef72a86ad703b16','Pine','South','Gaps','MPa',2025,32,40.1,5.16687499999999957358e+01,51.1,71.3,0,NULL,NULL);
INSERT INTO "batches" VALUES(18,7,'mor','f8b2221bef2cd832e0b7c5d83401d389da6dd68053013be6a02a756087dcb72a','Pine','Hills','Strong','MPa',2025,78,40.9,6.01756410256410205743e+01,59.7,89.9,0,NULL,NULL);
INSERT INTO "batches" VALUES(19,8,'mor','8798c4fd53e193ca216475a02bf38ec6922d659cf872e56fabdaaa2718ca11fe','Oak','Coast','Elk','MPa',2025,40,7.5,1.59399999999999977262e+01,16.2,24.2,0,NULL,NULL);
INSERT INTO "batches" VALUES(20,9,'mor','4abe9ab6192c37d94462b608340e45178c569cfc6c8309e87d1b7d930033b28c','Oak','Coast','Elk','MPa',2025,80,23.1,6.00550000000000068229e+01,61.0,94.7,0,NULL,NULL);
INSERT INTO "batches" VALUES(21,9,'mor','35d0b1471ab28fd2db1b7953ebc77f12eeb0862150bb03062436ccdf56a0481b','Oak','Coast','Elk','MPa',2025,39,7.5,1.57871794871794879355e+01,15.9,23.7,0,8,NULL);
CREATE TABLE changes (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	previous_year INTEGER NOT NULL, 
	statistic TEXT NOT NULL, 
	quantile DOUBLE, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	method TEXT NOT NULL, 
	notes TEXT NOT NULL, 
	reason TEXT, 
	p_value DOUBLE, 
	p_adjusted DOUBLE, 
	verdict TEXT NOT NULL, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "changes" VALUES(1,0,NULL,'Brûlé',2023,20,2022,'quantile',0.05,-1.80627281377894632896e-01,-1.08706739521601640778e+01,1.05094193894043748112e+01,'guarded','',NULL,9.72844476382899614463e-01,9.72844476382899614463e-01,'inconclusive');
INSERT INTO "changes" VALUES(1,1,NULL,'Brûlé',2024,20,2023,'quantile',0.05,-1.40654645303846965727e+01,-2.23511454593772285193e+01,-5.77978360139216285062e+00,'guarded','',NULL,1.594563653004620659e-03,1.594563653004620659e-03,'declined');
INSERT INTO "changes" VALUES(3,0,NULL,NULL,2023,20,2022,'quantile',0.05,6.23569279995280112416e-01,-5.15952554120791120331e+01,5.28423939720696722588e+01,'guarded','sampled_mills, one_mill',NULL,9.80828230972391357234e-01,9.80828230972391357234e-01,'inconclusive');
INSERT INTO "changes" VALUES(3,1,NULL,NULL,2024,20,2023,'quantile',0.05,-1.52989819452863358146e+01,-5.45764692483472515496e+01,2.39785053577745799202e+01,'guarded','sampled_mills, one_mill',NULL,4.32384909862749911013e-01,4.32384909862749911013e-01,'inconclusive');
INSERT INTO "changes" VALUES(4,0,'North','A',2024,16,2023,'quantile',0.05,8.85395673897555468556e-01,-2.46505038012440920165e+01,2.64212951490392029536e+01,'guarded','lots, survivors',NULL,9.34412995564791737379e-01,1.0,'inconclusive');
INSERT INTO "changes" VALUES(4,1,'North','B',2024,16,2023,'quantile',0.05,1.02582176141104852717e+00,-1.58062941488584876026e+01,1.78579376716805846569e+01,'guarded','lots, survivors',NULL,8.86043628068728938984e-01,1.0,'inconclusive');
INSERT INTO "changes" VALUES(4,2,'North','C',2024,16,2023,'quantile',0.05,1.87038314649843329107e-01,-26.8382455502043,2.72123221795039853536e+01,'guarded','lots, survivors',NULL,9.86831248091610269135e-01,1.0,'inconclusive');
INSERT INTO "changes" VALUES(5,0,'North',NULL,2024,48,2023,'quantile',0.05,7.20247990296780216112e-01,-1.53790445215107745018e+01,1.68195405021043349331e+01,'guarded','sampled_mills, few_lots, survivors',NULL,9.29406513257415300977e-01,9.29406513257415300977e-01,'inconclusive');
INSERT INTO "changes" VALUES(6,0,NULL,NULL,2023,20,2022,'quantile',0.05,6.23569279995280112416e-01,-1.00619790939290751905e+01,1.13091176539196354151e+01,'guarded','these_mills',NULL,9.06524439859909159089e-01,9.06524439859909159089e-01,'inconclusive');
INSERT INTO "changes" VALUES(6,1,NULL,NULL,2024,20,2023,'quantile',0.05,-1.52989819452863358146e+01,-2.40697657227994952231e+01,-6.52819816777317640799e+00,'guarded','these_mills',NULL,1.26187201183591227865e-03,1.26187201183591227865e-03,'declined');
INSERT INTO "changes" VALUES(7,0,'North',NULL,2024,48,2023,'quantile',0.05,1.33787803960700912853e+00,-8.27494710285933265936e+00,1.09507031820733509159e+01,'guarded','these_mills, lots, survivors',NULL,7.75527363537557912209e-01,7.75527363537557912209e-01,'inconclusive');
INSERT INTO "changes" VALUES(8,0,'East',NULL,2024,30,2023,'quantile',0.05,5.25121104997097631894e-01,-7.41635453949378398164e+00,8.46659674948798,'guarded','these_mills',NULL,8.9515512479227665743e-01,8.9515512479227665743e-01,'inconclusive');
INSERT INTO "changes" VALUES(8,1,'East',NULL,2025,30,2024,'quantile',0.05,-3.53645283634236307079e-02,-8.10770812938666907143e+00,8.03697907265982181002e+00,'guarded','these_mills',NULL,9.93033160989226115766e-01,9.93033160989226115766e-01,'inconclusive');
INSERT INTO "changes" VALUES(8,2,'West',NULL,2025,60,2024,'quantile',0.05,-1.2333468235600323126e+01,-1.80091876840290581185e+01,-6.65774878717158635765e+00,'guarded','these_mills',NULL,3.12868188222526147769e-05,6.25736376445052295538e-05,'declined');
CREATE TABLE check_statuses (
	run_id INTEGER NOT NULL, 
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	status TEXT NOT NULL, 
	PRIMARY KEY (run_id, fit_id, position), 
	FOREIGN KEY(run_id) REFERENCES runs (id), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "check_statuses" VALUES(2,2,0,'unadjusted');
INSERT INTO "check_statuses" VALUES(2,2,1,'unadjusted');
INSERT INTO "check_statuses" VALUES(2,3,0,'unadjusted');
INSERT INTO "check_statuses" VALUES(2,3,1,'unadjusted');
INSERT INTO "check_statuses" VALUES(3,8,3,'doubt');
CREATE TABLE checks (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	statistic TEXT NOT NULL, 
	quantile DOUBLE, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	method TEXT NOT NULL, 
	notes TEXT NOT NULL, 
	reason TEXT, 
	minimum DOUBLE NOT NULL, 
	confidence DOUBLE NOT NULL, 
	verdict TEXT NOT NULL, 
	effective_size DOUBLE, 
	tolerance_limit DOUBLE, 
	specimens_needed INTEGER, planned INTEGER, under INTEGER, window_from INTEGER, window_n INTEGER, lots INTEGER, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "checks" VALUES(1,0,NULL,'Brûlé',2022,20,'quantile',0.05,2.5548403461867458474e+01,NULL,33.1,'guarded','floor, too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'inconclusive',2.53034109990570534867e+01,NULL,47,NULL,0,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(1,1,NULL,'Brûlé',2023,20,'quantile',0.05,2.53677761804895638428e+01,NULL,30.1,'guarded','floor, too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'inconclusive',2.54722995696535363667e+01,NULL,46,NULL,0,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(1,2,NULL,'Brûlé',2024,20,'quantile',0.05,1.1302311650104867269e+01,NULL,1.41969071762037746253e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'fail',2.0184337442198927448e+01,NULL,NULL,NULL,10,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(2,0,NULL,'Brûlé',2022,20,'quantile',0.05,2.60108576074058746026e+01,NULL,33.1,'guarded','floor, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',2.56271038580715924135e+01,NULL,46,60,0,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(2,1,NULL,'Brûlé',2023,20,'quantile',0.05,2.66344268874011547154e+01,NULL,3.20811859518693864856e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',2.62400883050302802246e+01,NULL,45,60,0,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(2,2,NULL,'Brûlé',2024,20,'quantile',0.05,1.13354449421148189007e+01,NULL,1.42201003617570940207e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'fail',2.02475815269201078186e+01,NULL,NULL,60,10,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(3,0,NULL,NULL,2022,20,'quantile',0.05,2.60108576074058746026e+01,NULL,4.46154783740954172807e+01,'guarded','sampled_mills, one_mill','All specimens come from one mill, which says little about other mills.',19.9947961502,0.95,'inconclusive',1.28135519290357957622e+00,NULL,NULL,60,0,NULL,NULL,1);
INSERT INTO "checks" VALUES(3,1,NULL,NULL,2023,20,'quantile',0.05,2.66344268874011547154e+01,NULL,4.2046955332455631547e+01,'guarded','sampled_mills, one_mill','All specimens come from one mill, which says little about other mills.',19.9947961502,0.95,'inconclusive',1.31200441525151401123e+00,NULL,NULL,60,0,NULL,NULL,1);
INSERT INTO "checks" VALUES(3,2,NULL,NULL,2024,20,'quantile',0.05,1.13354449421148189007e+01,NULL,1.99310559210852069611e+01,'guarded','sampled_mills, one_mill','All specimens come from one mill, which says little about other mills.',19.9947961502,0.95,'fail',1.01237907634600543538e+00,NULL,NULL,60,10,NULL,NULL,1);
INSERT INTO "checks" VALUES(4,0,'North','A',2023,16,'quantile',0.05,2.09798764641345094608e+01,NULL,3.19367813524449957181e+01,'guarded','lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',8.96672637226046376213e+00,NULL,1636,60,1,NULL,NULL,4);
INSERT INTO "checks" VALUES(4,1,'North','A',2024,16,'quantile',0.05,2.18652721380320649293e+01,NULL,34.8188656335534,'guarded','lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',4.40256427960225416029e+00,NULL,213,60,0,NULL,NULL,4);
INSERT INTO "checks" VALUES(4,2,'North','B',2023,16,'quantile',0.05,2.45001119152980812994e+01,NULL,3.34754165752438481717e+01,'guarded','lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',8.22717404042714228751e+00,NULL,119,60,0,NULL,NULL,4);
INSERT INTO "checks" VALUES(4,3,'North','B',2024,16,'quantile',0.05,2.55259336767091298274e+01,NULL,3.26339999999999932347e+01,'guarded','lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',9.02635942613414,NULL,104,60,0,NULL,NULL,4);
INSERT INTO "checks" VALUES(4,4,'North','C',2023,16,'quantile',0.05,2.25136314665417707208e+01,NULL,3.33679999999999949973e+01,'guarded','lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',4.94817159990916710654e+00,NULL,280,60,0,NULL,NULL,4);
INSERT INTO "checks" VALUES(4,5,'North','C',2024,16,'quantile',0.05,2.27006697811916140499e+01,NULL,3.33712957817411890468e+01,'guarded','lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',6.21396445113875817156e+00,NULL,151,60,0,NULL,NULL,4);
INSERT INTO "checks" VALUES(5,0,'North',NULL,2023,48,'quantile',0.05,2.19950174212091091878e+01,NULL,3.07170384083068839222e+01,'guarded','sampled_mills, few_lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',1.83613017046195778902e+01,16.6,272,60,1,NULL,NULL,3);
INSERT INTO "checks" VALUES(5,1,'North',NULL,2024,48,'quantile',0.05,2.27152654115058894035e+01,NULL,3.08446712262070974483e+01,'guarded','sampled_mills, few_lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',19.9947961502,0.95,'inconclusive',1.83502254671696718446e+01,20.176,156,60,0,NULL,NULL,3);
INSERT INTO "checks" VALUES(6,0,NULL,NULL,2022,20,'quantile',0.05,2.60108576074058746026e+01,NULL,33.1,'guarded','floor, these_mills, no_window_first, too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'inconclusive',2.56271038580715924135e+01,NULL,46,NULL,0,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(6,1,NULL,NULL,2023,20,'quantile',0.05,2.66344268874011547154e+01,1.54389635728326801711e+01,31.9,'guarded','these_mills, window',NULL,20.0,0.95,'inconclusive',2.62400883050302802246e+01,NULL,45,NULL,0,2022,40,NULL);
INSERT INTO "checks" VALUES(6,2,NULL,NULL,2024,20,'quantile',0.05,1.13354449421148189007e+01,8.78185751435040096168e+00,13.9,'guarded','these_mills, window',NULL,20.0,0.95,'fail',2.02475815269201078186e+01,NULL,NULL,NULL,10,2022,60,NULL);
INSERT INTO "checks" VALUES(7,0,'North',NULL,2023,48,'quantile',0.05,2.22029395334034340692e+01,16.6,2.79671887449325744516e+01,'guarded','these_mills, lots, no_window_first',NULL,20.0,0.95,'inconclusive',4.45763612374407287592e+01,16.6,311,NULL,1,NULL,NULL,12);
INSERT INTO "checks" VALUES(7,1,'North',NULL,2024,48,'quantile',0.05,2.35408175730104431968e+01,1.94594307562064372518e+01,2.76995359765585256192e+01,'guarded','these_mills, lots, window, survivors',NULL,20.0,0.95,'inconclusive',39.8929625792967,20.8,185,NULL,0,2023,96,12);
INSERT INTO "checks" VALUES(8,0,'East',NULL,2023,30,'quantile',0.05,2.51532048492589233035e+01,NULL,2.98129017994483547226e+01,'guarded','floor, these_mills, no_window_first, too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'inconclusive',4.74714809330334119863e+01,18.5,244,NULL,1,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(8,1,'East',NULL,2024,30,'quantile',0.05,2.56783259542560209358e+01,1.92415522095749587094e+01,2.9105264899475731255e+01,'guarded','floor, these_mills, window',NULL,20.0,0.95,'inconclusive',4.69521180255511580989e+01,20.5,39,NULL,0,2023,60,NULL);
INSERT INTO "checks" VALUES(8,2,'East',NULL,2025,30,'quantile',0.05,2.56429614258925973055e+01,2.01074823331697558623e+01,2.93293317323652864558e+01,'guarded','floor, these_mills, window',NULL,20.0,0.95,'pass',4.64607737487611487364e+01,20.5,NULL,NULL,0,2023,90,NULL);
INSERT INTO "checks" VALUES(8,3,'Hills',NULL,2025,78,'quantile',0.05,4.26477805620624508256e+01,40.9,45.1,'guarded','these_mills, no_window_first',NULL,20.0,0.95,'pass',1.27991286300529580441e+02,41.9,NULL,NULL,0,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(8,4,'South',NULL,2025,42,'quantile',0.05,1.25822937391097138264e+01,7.9,14.5,'guarded','these_mills, no_window_first',NULL,20.0,0.95,'fail',5.15370623447665465732e+01,7.9,NULL,NULL,10,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(8,5,'West',NULL,2024,120,'quantile',0.05,2.70857490700997622918e+01,2.37676775658562746676e+01,29.3,'guarded','these_mills, no_window_first',NULL,20.0,0.95,'pass',1.64328223631398060433e+02,25.0,NULL,NULL,0,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(8,6,'West',NULL,2025,60,'quantile',0.05,1.4752280834499439166e+01,1.38705260957889109363e+01,1.91022551356192771265e+01,'guarded','floor, these_mills, window',NULL,20.0,0.95,'fail',7.84478481662227409296e+01,14.6,NULL,NULL,6,2024,180,NULL);
INSERT INTO "checks" VALUES(9,0,'Coast',NULL,2025,40,'quantile',0.05,8.9,NULL,10.7,'guarded','alone_in_pool, these_mills, no_window_first, too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'fail',40.0,7.5,NULL,NULL,33,NULL,NULL,NULL);
INSERT INTO "checks" VALUES(10,0,'Coast',NULL,2025,119,'quantile',0.05,11.635,8.5,13.4,'guarded','alone_in_pool, these_mills, no_window_first',NULL,20.0,0.95,'fail',119.0,10.0,NULL,NULL,33,NULL,NULL,NULL);
CREATE TABLE contents (
	sha256 TEXT NOT NULL, 
	content BLOB NOT NULL, 
	PRIMARY KEY (sha256)
);
INSERT INTO "contents" VALUES('9cc6d6a7b68e6622d66d1ceeac5294458646d6acb1c6e7b6d0f91610f6ae90e6',X'796561722C6D696C6C2C6D6F720D0A323032322C4272C3BB6CC3A92C34382E370D0A323032322C4272C3BB6CC3A92C34302E380D0A323032322C4272C3BB6CC3A92C35312E320D0A323032322C4272C3BB6CC3A92C33332E310D0A323032322C4272C3BB6CC3A92C36302E320D0A323032322C4272C3BB6CC3A92C36322E350D0A323032322C4272C3BB6CC3A92C33352E320D0A323032322C4272C3BB6CC3A92C34322E310D0A323032322C4272C3BB6CC3A92C34392E390D0A323032322C4272C3BB6CC3A92C35362E390D0A323032322C4272C3BB6CC3A92C35332E350D0A323032322C4272C3BB6CC3A92C36362E310D0A323032322C4272C3BB6CC3A92C34352E390D0A323032322C4272C3BB6CC3A92C33392E320D0A323032322C4272C3BB6CC3A92C32382E360D0A323032322C4272C3BB6CC3A92C34372E350D0A323032322C4272C3BB6CC3A92C34332E360D0A323032322C4272C3BB6CC3A92C35352E310D0A323032322C4272C3BB6CC3A92C33362E350D0A323032322C4272C3BB6CC3A92C32302E310D0A323032332C4272C3BB6CC3A92C34332E320D0A323032332C4272C3BB6CC3A92C33372E360D0A323032332C4272C3BB6CC3A92C33352E340D0A323032332C4272C3BB6CC3A92C34322E300D0A323032332C4272C3BB6CC3A92C35302E320D0A323032332C4272C3BB6CC3A92C34302E370D0A323032332C4272C3BB6CC3A92C35332E330D0A323032332C4272C3BB6CC3A92C34352E300D0A323032332C4272C3BB6CC3A92C36322E310D0A323032332C4272C3BB6CC3A92C33302E310D0A323032332C4272C3BB6CC3A92C34392E330D0A323032332C4272C3BB6CC3A92C35342E310D0A323032332C4272C3BB6CC3A92C33312E340D0A323032332C4272C3BB6CC3A92C34372E320D0A323032332C4272C3BB6CC3A92C33332E360D0A323032332C4272C3BB6CC3A92C32322E350D0A323032332C4272C3BB6CC3A92C33392E340D0A323032332C4272C3BB6CC3A92C35372E360D0A323032332C4272C3BB6CC3A92C34352E370D0A323032332C4272C3BB6CC3A92C32362E390D0A323032342C4272C3BB6CC3A92C31332E390D0A323032342C4272C3BB6CC3A92C32342E340D0A323032342C4272C3BB6CC3A92C31372E310D0A323032342C4272C3BB6CC3A92C32302E360D0A323032342C4272C3BB6CC3A92C32342E380D0A323032342C4272C3BB6CC3A92C32332E330D0A323032342C4272C3BB6CC3A92C32312E310D0A323032342C4272C3BB6CC3A92C31362E350D0A323032342C4272C3BB6CC3A92C31382E390D0A323032342C4272C3BB6CC3A92C31322E350D0A323032342C4272C3BB6CC3A92C31302E300D0A323032342C4272C3BB6CC3A92C32382E370D0A323032342C4272C3BB6CC3A92C32322E300D0A323032342C4272C3BB6CC3A92C32362E390D0A323032342C4272C3BB6CC3A92C31352E360D0A323032342C4272C3BB6CC3A92C31342E380D0A323032342C4272C3BB6CC3A92C31382E320D0A323032342C4272C3BB6CC3A92C32302E300D0A323032342C4272C3BB6CC3A92C32322E330D0A323032342C4272C3BB6CC3A92C31392E350D0A');
INSERT INTO "contents" VALUES('5f183c16b47248207528119476259bb15fe35e8d23a4345cc35f1bd612fe0661',X'796561722C6D6F720D0A323032342C34782E320D0A');
INSERT INTO "contents" VALUES('dff7f826d61b83b2b0b82eedc86922fbd8f7132e0a7afb0465d4faf68978f5c8',X'796561722C6D696C6C2C6D6F720D0A323032322C4272C3BB6CC3A92C34382E370D0A323032322C4272C3BB6CC3A92C34302E380D0A323032322C4272C3BB6CC3A92C35312E320D0A323032322C4272C3BB6CC3A92C33332E310D0A323032322C4272C3BB6CC3A92C36302E320D0A323032322C4272C3BB6CC3A92C36322E350D0A323032322C4272C3BB6CC3A92C33352E320D0A323032322C4272C3BB6CC3A92C34322E310D0A323032322C4272C3BB6CC3A92C34392E390D0A323032322C4272C3BB6CC3A92C35362E390D0A323032322C4272C3BB6CC3A92C35332E350D0A323032322C4272C3BB6CC3A92C36362E310D0A323032322C4272C3BB6CC3A92C34352E390D0A323032322C4272C3BB6CC3A92C33392E320D0A323032322C4272C3BB6CC3A92C32382E360D0A323032322C4272C3BB6CC3A92C34372E350D0A323032322C4272C3BB6CC3A92C34332E360D0A323032322C4272C3BB6CC3A92C35352E310D0A323032322C4272C3BB6CC3A92C33362E350D0A323032322C4272C3BB6CC3A92C32302E310D0A323032332C4272C3BB6CC3A92C35362E370D0A323032332C4272C3BB6CC3A92C32382E370D0A323032332C4272C3BB6CC3A92C33312E390D0A323032332C4272C3BB6CC3A92C35332E300D0A323032332C4272C3BB6CC3A92C35342E350D0A323032332C4272C3BB6CC3A92C34392E310D0A323032332C4272C3BB6CC3A92C34382E360D0A323032332C4272C3BB6CC3A92C33382E330D0A323032332C4272C3BB6CC3A92C34332E370D0A323032332C4272C3BB6CC3A92C33362E300D0A323032332C4272C3BB6CC3A92C34362E340D0A323032332C4272C3BB6CC3A92C33332E300D0A323032332C4272C3BB6CC3A92C32312E340D0A323032332C4272C3BB6CC3A92C35392E320D0A323032332C4272C3BB6CC3A92C33392E360D0A323032332C4272C3BB6CC3A92C34312E380D0A323032332C4272C3BB6CC3A92C36352E370D0A323032332C4272C3BB6CC3A92C34302E360D0A323032332C4272C3BB6CC3A92C34352E370D0A323032332C4272C3BB6CC3A92C35312E350D0A');
INSERT INTO "contents" VALUES('ad701b4cfc2c1349702d1404178babf8fd2996c8a99729c3fd879735192b1b75',X'796561722C726567696F6E2C6D696C6C2C70726F647563742C6D6F722C6C6F742C6D6F6973747572650D0A323032332C4E6F7274682C412C4669722C35372E372C302C31320D0A323032332C4E6F7274682C412C4669722C33342E322C302C31330D0A323032332C4E6F7274682C412C4669722C35312E362C302C31340D0A323032332C4E6F7274682C412C4669722C33382E382C302C31350D0A323032332C4E6F7274682C412C4669722C33362E322C312C31360D0A323032332C4E6F7274682C412C4669722C33312E362C312C31320D0A323032332C4E6F7274682C412C4669722C34302E382C312C31330D0A323032332C4E6F7274682C412C4669722C34362E342C312C31340D0A323032332C4E6F7274682C412C4669722C34312E392C322C31350D0A323032332C4E6F7274682C412C4669722C32372E362C322C31360D0A323032332C4E6F7274682C412C4669722C34382E382C322C31320D0A323032332C4E6F7274682C412C4669722C34332E342C322C31330D0A323032332C4E6F7274682C412C4669722C34352E302C332C31340D0A323032332C4E6F7274682C412C4669722C31362E362C332C31350D0A323032332C4E6F7274682C412C4669722C36312E372C332C31360D0A323032332C4E6F7274682C412C4669722C35332E362C332C31320D0A323032332C4E6F7274682C422C4669722C34372E372C302C31320D0A323032332C4E6F7274682C422C4669722C34392E322C302C31330D0A323032332C4E6F7274682C422C4669722C34302E352C302C31340D0A323032332C4E6F7274682C422C4669722C33312E382C302C31350D0A323032332C4E6F7274682C422C4669722C33342E342C312C31360D0A323032332C4E6F7274682C422C4669722C32382E332C312C31320D0A323032332C4E6F7274682C422C4669722C33392E302C312C31330D0A323032332C4E6F7274682C422C4669722C35362E332C312C31340D0A323032332C4E6F7274682C422C4669722C34352E332C322C31350D0A323032332C4E6F7274682C422C4669722C35312E372C322C31360D0A323032332C4E6F7274682C422C4669722C34322E342C322C31320D0A323032332C4E6F7274682C422C4669722C34342E312C322C31330D0A323032332C4E6F7274682C422C4669722C35342E312C332C31340D0A323032332C4E6F7274682C422C4669722C33362E302C332C31350D0A323032332C4E6F7274682C422C4669722C36322E382C332C31360D0A323032332C4E6F7274682C422C4669722C32332E302C332C31320D0A323032332C4E6F7274682C432C4669722C35362E372C302C31320D0A323032332C4E6F7274682C432C4669722C32362E382C302C31330D0A323032332C4E6F7274682C432C4669722C33322E342C302C31340D0A323032332C4E6F7274682C432C4669722C32302E342C302C31350D0A323032332C4E6F7274682C432C4669722C35312E322C312C31360D0A323032332C4E6F7274682C432C4669722C34332E392C312C31320D0A323032332C4E6F7274682C432C4669722C33392E302C312C31330D0A323032332C4E6F7274682C432C4669722C33392E352C312C31340D0A323032332C4E6F7274682C432C4669722C33362E352C322C31350D0A323032332C4E6F7274682C432C4669722C34352E372C322C31360D0A323032332C4E6F7274682C432C4669722C33342E342C322C31320D0A323032332C4E6F7274682C432C4669722C36322E362C322C31330D0A323032332C4E6F7274682C432C4669722C34312E332C332C31340D0A323032332C4E6F7274682C432C4669722C35322E392C332C31350D0A323032332C4E6F7274682C432C4669722C34382E342C332C31360D0A323032332C4E6F7274682C432C4669722C34362E382C332C31320D0A323032342C4E6F7274682C412C4669722C33372E382C302C31320D0A323032342C4E6F7274682C412C4669722C32352E392C302C31330D0A323032342C4E6F7274682C412C4669722C33352E362C302C31340D0A323032342C4E6F7274682C412C4669722C33322E312C302C31350D0A323032342C4E6F7274682C412C4669722C3E34352C312C31360D0A323032342C4E6F7274682C412C4669722C3E34352C312C31320D0A323032342C4E6F7274682C412C4669722C3E34352C312C31330D0A323032342C4E6F7274682C412C4669722C3E34352C312C31340D0A323032342C4E6F7274682C412C4669722C3E34352C322C31350D0A323032342C4E6F7274682C412C4669722C33332E392C322C31360D0A323032342C4E6F7274682C412C4669722C32302E382C322C31320D0A323032342C4E6F7274682C412C4669722C34332E382C322C31330D0A323032342C4E6F7274682C412C4669722C3E34352C332C31340D0A323032342C4E6F7274682C412C4669722C3E34352C332C31350D0A323032342C4E6F7274682C412C4669722C34322E362C332C31360D0A323032342C4E6F7274682C412C4669722C34302E332C332C31320D0A323032342C4E6F7274682C422C4669722C34302E372C302C31320D0A323032342C4E6F7274682C422C4669722C33312E382C302C31330D0A323032342C4E6F7274682C422C4669722C3E34352C302C31340D0A323032342C4E6F7274682C422C4669722C32382E342C302C31350D0A323032342C4E6F7274682C422C4669722C34332E322C312C31360D0A323032342C4E6F7274682C422C4669722C3E34352C312C31320D0A323032342C4E6F7274682C422C4669722C3E34352C312C31330D0A323032342C4E6F7274682C422C4669722C3E34352C312C31340D0A323032342C4E6F7274682C422C4669722C33352E362C322C31350D0A323032342C4E6F7274682C422C4669722C34312E372C322C31360D0A323032342C4E6F7274682C422C4669722C3E34352C322C31320D0A323032342C4E6F7274682C422C4669722C33332E332C322C31330D0A323032342C4E6F7274682C422C4669722C3E34352C332C31340D0A323032342C4E6F7274682C422C4669722C3E34352C332C31350D0A323032342C4E6F7274682C422C4669722C33382E382C332C31360D0A323032342C4E6F7274682C422C4669722C32332E352C332C31320D0A323032342C4E6F7274682C432C4669722C3E34352C302C31320D0A323032342C4E6F7274682C432C4669722C3E34352C302C31330D0A323032342C4E6F7274682C432C4669722C3E34352C302C31340D0A323032342C4E6F7274682C432C4669722C34302E312C302C31350D0A323032342C4E6F7274682C432C4669722C3E34352C312C31360D0A323032342C4E6F7274682C432C4669722C33312E332C312C31320D0A323032342C4E6F7274682C432C4669722C33342E372C312C31330D0A323032342C4E6F7274682C432C4669722C3E34352C312C31340D0A323032342C4E6F7274682C432C4669722C3E34352C322C31350D0A323032342C4E6F7274682C432C4669722C33352E352C322C31360D0A323032342C4E6F7274682C432C4669722C34332E342C322C31320D0A323032342C4E6F7274682C432C4669722C33382E362C322C31330D0A323032342C4E6F7274682C432C4669722C32312E302C332C31340D0A323032342C4E6F7274682C432C4669722C32372E312C332C31350D0A323032342C4E6F7274682C432C4669722C3E34352C332C31360D0A323032342C4E6F7274682C432C4669722C34312E342C332C31320D0A');
INSERT INTO "contents" VALUES('a4f04be9bf47af3000cc03ed9257de8f3c106f39118115626ab5b396392cd0e9',X'796561722C726567696F6E2C6D696C6C2C70726F647563742C6D6F720D0A323032332C456173742C572C50696E652C34352E340D0A323032332C456173742C572C50696E652C33382E310D0A323032332C456173742C572C50696E652C35332E360D0A323032332C456173742C572C50696E652C34322E390D0A323032332C456173742C572C50696E652C32332E350D0A323032332C456173742C572C50696E652C36322E300D0A323032332C456173742C572C50696E652C33362E380D0A323032332C456173742C572C50696E652C35362E370D0A323032332C456173742C572C50696E652C34372E380D0A323032332C456173742C572C50696E652C33332E390D0A323032332C456173742C572C50696E652C35342E310D0A323032332C456173742C572C50696E652C35312E310D0A323032332C456173742C572C50696E652C33312E310D0A323032332C456173742C572C50696E652C32382E300D0A323032332C456173742C572C50696E652C34302E320D0A323032332C456173742C572C50696E652C33322E380D0A323032332C456173742C572C50696E652C34312E320D0A323032332C456173742C572C50696E652C36342E370D0A323032332C456173742C572C50696E652C34342E310D0A323032332C456173742C572C50696E652C34322E310D0A323032332C456173742C572C50696E652C33382E370D0A323032332C456173742C572C50696E652C35322E340D0A323032332C456173742C572C50696E652C34392E380D0A323032332C456173742C572C50696E652C34382E390D0A323032332C456173742C572C50696E652C33352E360D0A323032332C456173742C572C50696E652C35392E360D0A323032332C456173742C572C50696E652C34372E310D0A323032332C456173742C572C50696E652C31382E350D0A323032332C456173742C572C50696E652C34362E320D0A323032332C456173742C572C50696E652C35362E310D0A323032342C456173742C572C50696E652C32352E370D0A323032342C456173742C572C50696E652C34382E370D0A323032342C456173742C572C50696E652C34312E330D0A323032342C456173742C572C50696E652C32302E350D0A323032342C456173742C572C50696E652C34362E310D0A323032342C456173742C572C50696E652C34322E300D0A323032342C456173742C572C50696E652C34332E340D0A323032342C456173742C572C50696E652C33382E380D0A323032342C456173742C572C50696E652C35302E320D0A323032342C456173742C572C50696E652C33322E350D0A323032342C456173742C572C50696E652C33352E360D0A323032342C456173742C572C50696E652C35392E340D0A323032342C456173742C572C50696E652C35342E370D0A323032342C456173742C572C50696E652C34362E360D0A323032342C456173742C572C50696E652C35332E350D0A323032342C456173742C572C50696E652C34342E320D0A323032342C456173742C572C50696E652C34372E360D0A323032342C456173742C572C50696E652C33302E370D0A323032342C456173742C572C50696E652C33372E370D0A323032342C456173742C572C50696E652C36382E370D0A323032342C456173742C572C50696E652C33392E380D0A323032342C456173742C572C50696E652C32382E330D0A323032342C456173742C572C50696E652C33372E310D0A323032342C456173742C572C50696E652C35302E360D0A323032342C456173742C572C50696E652C36302E360D0A323032342C456173742C572C50696E652C35362E320D0A323032342C456173742C572C50696E652C34342E390D0A323032342C456173742C572C50696E652C35322E320D0A323032342C456173742C572C50696E652C33332E350D0A323032342C456173742C572C50696E652C35372E350D0A323032352C456173742C572C50696E652C37302E380D0A323032352C456173742C572C50696E652C35342E320D0A323032352C456173742C572C50696E652C33372E350D0A323032352C456173742C572C50696E652C35302E390D0A323032352C456173742C572C50696E652C36312E360D0A323032352C456173742C572C50696E652C34312E390D0A323032352C456173742C572C50696E652C33332E370D0A323032352C456173742C572C50696E652C33322E370D0A323032352C456173742C572C50696E652C35362E320D0A323032352C456173742C572C50696E652C34392E370D0A323032352C456173742C572C50696E652C33362E360D0A323032352C456173742C572C50696E652C33392E380D0A323032352C456173742C572C50696E652C34312E350D0A323032352C456173742C572C50696E652C32352E370D0A323032352C456173742C572C50696E652C34332E380D0A323032352C456173742C572C50696E652C33342E380D0A323032352C456173742C572C50696E652C32382E360D0A323032352C456173742C572C50696E652C34392E330D0A323032352C456173742C572C50696E652C34352E300D0A323032352C456173742C572C50696E652C32302E350D0A323032352C456173742C572C50696E652C34332E350D0A323032352C456173742C572C50696E652C33392E320D0A323032352C456173742C572C50696E652C35372E310D0A323032352C456173742C572C50696E652C36302E300D0A323032352C456173742C572C50696E652C35312E380D0A323032352C456173742C572C50696E652C34362E310D0A323032352C456173742C572C50696E652C35332E340D0A323032352C456173742C572C50696E652C33302E330D0A323032352C456173742C572C50696E652C34382E300D0A323032352C456173742C572C50696E652C34372E310D0A323032352C536F7574682C5765616B2C50696E652C31332E300D0A323032352C536F7574682C5765616B2C50696E652C31322E320D0A323032352C536F7574682C5765616B2C50696E652C31362E380D0A323032352C536F7574682C5765616B2C50696E652C31342E310D0A323032352C536F7574682C5765616B2C50696E652C31382E390D0A323032352C536F7574682C5765616B2C50696E652C31372E370D0A323032352C536F7574682C5765616B2C50696E652C31302E340D0A323032352C536F7574682C5765616B2C50696E652C372E390D0A323032352C536F7574682C5765616B2C50696E652C31352E330D0A323032352C536F7574682C5765616B2C50696E652C31342E350D0A');
INSERT INTO "contents" VALUES('fdcbd7dae1731b251da3e8fd37068df0ec49da006dfc3e1c75b67b09bfef5d79',X'796561722C726567696F6E2C6D696C6C2C70726F647563742C646174652C6D6F720D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C34352E390D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C35302E380D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C34342E340D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C32362E330D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C34302E390D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C36372E320D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C33342E330D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C35362E390D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C36322E310D0A323032342C576573742C4D2C50696E652C323032342D30312D31352C35332E370D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C35312E380D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C34392E330D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C33322E350D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C36312E320D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C32342E300D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C35362E350D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C36392E310D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C34372E350D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C34332E360D0A323032342C576573742C4D2C50696E652C323032342D30322D31352C34302E390D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C34372E340D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C32352E370D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C36332E390D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C34392E370D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C33332E350D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C35322E330D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C33392E390D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C35362E330D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C34332E340D0A323032342C576573742C4D2C50696E652C323032342D30332D31352C35392E330D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C35332E340D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C33372E300D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C32332E360D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C36382E380D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C34392E380D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C34362E330D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C34332E370D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C35362E300D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C33382E370D0A323032342C576573742C4D2C50696E652C323032342D30342D31352C35392E360D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C35332E370D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C36382E370D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C35352E370D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C34372E360D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C33382E340D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C34392E310D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C34332E310D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C33332E380D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C33302E370D0A323032342C576573742C4D2C50696E652C323032342D30352D31352C36312E360D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C33352E300D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C32392E330D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C34372E370D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C35322E380D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C33392E350D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C35352E320D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C36352E340D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C34382E380D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C36312E310D0A323032342C576573742C4D2C50696E652C323032342D30362D31352C34332E370D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C32392E300D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C36342E320D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C33342E370D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C35362E390D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C34362E350D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C34312E320D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C34322E360D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C34392E390D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C35322E300D0A323032342C576573742C4D2C50696E652C323032342D30372D31352C36302E370D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C36372E340D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C33342E320D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C34352E350D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C33392E300D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C34332E380D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C34392E300D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C35362E340D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C32382E320D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C35332E300D0A323032342C576573742C4D2C50696E652C323032342D30382D31352C35392E320D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C34362E370D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C33362E330D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C32372E390D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C36342E300D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C35322E300D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C35362E360D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C36322E330D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C35302E330D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C34332E350D0A323032342C576573742C4D2C50696E652C323032342D30392D31352C34302E330D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C35372E340D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C36322E340D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C35342E330D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C34322E350D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C33322E390D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C34362E330D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C36362E300D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C34382E370D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C34302E330D0A323032342C576573742C4D2C50696E652C323032342D31302D31352C32362E340D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C32312E370D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C35332E340D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C35392E360D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C34372E390D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C34332E390D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C33362E330D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C34392E320D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C35352E350D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C33382E360D0A323032342C576573742C4D2C50696E652C323032342D31312D31352C36352E300D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C36312E310D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C35302E300D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C34372E380D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C35352E350D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C34302E360D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C34322E390D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C32352E300D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C37302E390D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C33372E310D0A323032342C576573742C4D2C50696E652C323032342D31322D31352C35332E340D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C33362E340D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C35372E340D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C34302E380D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C36392E310D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C34372E360D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C34332E370D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C32392E360D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C36322E340D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C35322E350D0A323032352C576573742C4D2C50696E652C323032352D30312D31352C35312E300D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C34322E360D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C34302E310D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C34392E350D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C36342E350D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C33332E340D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C35332E330D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C34372E350D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C36322E330D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C32382E300D0A323032352C576573742C4D2C50696E652C323032352D30322D31352C35362E310D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C35332E360D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C33332E380D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C35362E310D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C36312E360D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C34372E370D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C36392E320D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C34342E390D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C34392E390D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C32362E390D0A323032352C576573742C4D2C50696E652C323032352D30332D31352C33382E320D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C33332E330D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C31382E330D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C31332E320D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C33322E340D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C32362E340D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C32302E380D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C32392E310D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C32322E390D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C32372E340D0A323032352C576573742C4D2C50696E652C323032352D30342D31352C32342E300D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C31362E300D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C33342E310D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C32372E340D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C33322E360D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C32392E330D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C32342E380D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C32362E370D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C32322E330D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C31372E340D0A323032352C576573742C4D2C50696E652C323032352D30352D31352C32312E340D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C32342E330D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C32372E320D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C33382E340D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C33312E320D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C31392E340D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C32332E300D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C31342E360D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C32352E360D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C32302E310D0A323032352C576573742C4D2C50696E652C323032352D30362D31352C32392E320D0A');
INSERT INTO "contents" VALUES('1e6bd49ff3e474f06cf6abd94e3fe5881f70a9e9aebae99ed40dd82d7cfccfcf',X'796561722C726567696F6E2C6D696C6C2C70726F647563742C6D6F720D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C34372E320D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C35312E310D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C36332E340D0A323032352C536F7574682C476170732C50696E652C34332E350D0A323032352C536F7574682C476170732C50696E652C35322E350D0A323032352C536F7574682C476170732C50696E652C35302E340D0A323032352C536F7574682C476170732C50696E652C34382E360D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C34302E370D0A323032352C536F7574682C476170732C50696E652C35312E380D0A323032352C536F7574682C476170732C50696E652C36372E300D0A323032352C536F7574682C476170732C50696E652C35372E300D0A323032352C536F7574682C476170732C50696E652C34352E360D0A323032352C536F7574682C476170732C50696E652C35332E330D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C34322E340D0A323032352C536F7574682C476170732C50696E652C35342E320D0A323032352C536F7574682C476170732C50696E652C35352E350D0A323032352C536F7574682C476170732C50696E652C34332E320D0A323032352C536F7574682C476170732C50696E652C34392E380D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C34302E310D0A323032352C536F7574682C476170732C50696E652C35342E360D0A323032352C536F7574682C476170732C50696E652C34312E370D0A323032352C536F7574682C476170732C50696E652C37312E330D0A323032352C536F7574682C476170732C50696E652C34372E350D0A323032352C536F7574682C476170732C50696E652C34342E360D0A323032352C536F7574682C476170732C50696E652C36302E350D0A323032352C536F7574682C476170732C50696E652C35382E320D0A323032352C536F7574682C476170732C50696E652C34362E330D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C34392E310D0A323032352C536F7574682C476170732C50696E652C35362E330D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C36312E370D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C536F7574682C476170732C50696E652C34342E390D0A323032352C536F7574682C476170732C50696E652C35392E340D0A323032352C536F7574682C476170732C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C35372E370D0A323032352C48696C6C732C5374726F6E672C50696E652C36322E390D0A323032352C48696C6C732C5374726F6E672C50696E652C36362E370D0A323032352C48696C6C732C5374726F6E672C50696E652C35362E390D0A323032352C48696C6C732C5374726F6E672C50696E652C34372E300D0A323032352C48696C6C732C5374726F6E672C50696E652C34362E340D0A323032352C48696C6C732C5374726F6E672C50696E652C35312E320D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C38392E390D0A323032352C48696C6C732C5374726F6E672C50696E652C35322E300D0A323032352C48696C6C732C5374726F6E672C50696E652C34302E390D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C36392E370D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C35392E370D0A323032352C48696C6C732C5374726F6E672C50696E652C36342E320D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C37312E300D0A323032352C48696C6C732C5374726F6E672C50696E652C36372E350D0A323032352C48696C6C732C5374726F6E672C50696E652C36332E340D0A323032352C48696C6C732C5374726F6E672C50696E652C35322E350D0A323032352C48696C6C732C5374726F6E672C50696E652C34392E300D0A323032352C48696C6C732C5374726F6E672C50696E652C37352E360D0A323032352C48696C6C732C5374726F6E672C50696E652C36362E390D0A323032352C48696C6C732C5374726F6E672C50696E652C37352E320D0A323032352C48696C6C732C5374726F6E672C50696E652C34392E340D0A323032352C48696C6C732C5374726F6E672C50696E652C36382E320D0A323032352C48696C6C732C5374726F6E672C50696E652C37312E360D0A323032352C48696C6C732C5374726F6E672C50696E652C35382E360D0A323032352C48696C6C732C5374726F6E672C50696E652C35372E320D0A323032352C48696C6C732C5374726F6E672C50696E652C35362E300D0A323032352C48696C6C732C5374726F6E672C50696E652C35342E330D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C36322E320D0A323032352C48696C6C732C5374726F6E672C50696E652C34382E340D0A323032352C48696C6C732C5374726F6E672C50696E652C36322E360D0A323032352C48696C6C732C5374726F6E672C50696E652C34312E320D0A323032352C48696C6C732C5374726F6E672C50696E652C36382E360D0A323032352C48696C6C732C5374726F6E672C50696E652C36312E300D0A323032352C48696C6C732C5374726F6E672C50696E652C38342E360D0A323032352C48696C6C732C5374726F6E672C50696E652C34352E310D0A323032352C48696C6C732C5374726F6E672C50696E652C36342E370D0A323032352C48696C6C732C5374726F6E672C50696E652C35332E390D0A323032352C48696C6C732C5374726F6E672C50696E652C34322E370D0A323032352C48696C6C732C5374726F6E672C50696E652C37322E370D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C36352E390D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C38302E380D0A323032352C48696C6C732C5374726F6E672C50696E652C35302E340D0A323032352C48696C6C732C5374726F6E672C50696E652C34342E310D0A323032352C48696C6C732C5374726F6E672C50696E652C36302E360D0A323032352C48696C6C732C5374726F6E672C50696E652C37322E310D0A323032352C48696C6C732C5374726F6E672C50696E652C36392E310D0A323032352C48696C6C732C5374726F6E672C50696E652C35382E320D0A323032352C48696C6C732C5374726F6E672C50696E652C36352E300D0A323032352C48696C6C732C5374726F6E672C50696E652C35332E340D0A323032352C48696C6C732C5374726F6E672C50696E652C35302E310D0A323032352C48696C6C732C5374726F6E672C50696E652C36332E370D0A323032352C48696C6C732C5374726F6E672C50696E652C37362E360D0A323032352C48696C6C732C5374726F6E672C50696E652C37342E340D0A323032352C48696C6C732C5374726F6E672C50696E652C35392E300D0A323032352C48696C6C732C5374726F6E672C50696E652C37332E340D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C37302E310D0A323032352C48696C6C732C5374726F6E672C50696E652C36312E380D0A323032352C48696C6C732C5374726F6E672C50696E652C34372E330D0A323032352C48696C6C732C5374726F6E672C50696E652C34332E340D0A323032352C48696C6C732C5374726F6E672C50696E652C35352E330D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C35332E300D0A323032352C48696C6C732C5374726F6E672C50696E652C38322E340D0A323032352C48696C6C732C5374726F6E672C50696E652C35362E340D0A323032352C48696C6C732C5374726F6E672C50696E652C2D0D0A323032352C48696C6C732C5374726F6E672C50696E652C36352E380D0A323032352C48696C6C732C5374726F6E672C50696E652C36312E330D0A323032352C48696C6C732C5374726F6E672C50696E652C34362E300D0A323032352C48696C6C732C5374726F6E672C50696E652C35302E390D0A323032352C48696C6C732C5374726F6E672C50696E652C37382E370D0A323032352C48696C6C732C5374726F6E672C50696E652C36302E300D0A323032352C48696C6C732C5374726F6E672C50696E652C35342E370D0A323032352C48696C6C732C5374726F6E672C50696E652C34342E390D0A323032352C48696C6C732C5374726F6E672C50696E652C35322E310D0A323032352C48696C6C732C5374726F6E672C50696E652C35352E380D0A323032352C48696C6C732C5374726F6E672C50696E652C34312E390D0A323032352C48696C6C732C5374726F6E672C50696E652C34382E320D0A323032352C48696C6C732C5374726F6E672C50696E652C35392E340D0A323032352C48696C6C732C5374726F6E672C50696E652C37382E320D0A');
INSERT INTO "contents" VALUES('7ead467db92436808315b7eb3f899aa62009dde821178eec517ca6401eb0933e',X'796561722C726567696F6E2C6D696C6C2C70726F647563742C646174652C6D6F722C73706563696D656E0D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32302E342C323032352D30312D31352F300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31362E392C323032352D30312D31352F310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32302E302C323032352D30312D31352F320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31362E322C323032352D30312D31352F330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31312E382C323032352D30312D31352F340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32342E322C323032352D30312D31352F350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31382E372C323032352D30312D31352F360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32322E302C323032352D30312D31352F370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C372E352C323032352D30312D31352F380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31302E302C323032352D30312D31352F390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31332E382C323032352D30312D31352F31300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32302E382C323032352D30312D31352F31310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31392E352C323032352D30312D31352F31320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31312E352C323032352D30312D31352F31330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31372E362C323032352D30312D31352F31340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E342C323032352D30312D31352F31350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31382E382C323032352D30312D31352F31360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31342E352C323032352D30312D31352F31370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C382E352C323032352D30312D31352F31380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E362C323032352D30312D31352F31390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31322E322C323032352D30312D31352F32300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32312E342C323032352D30312D31352F32310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E322C323032352D30312D31352F32320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31362E382C323032352D30312D31352F32330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31392E322C323032352D30312D31352F32340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31372E382C323032352D30312D31352F32350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31382E302C323032352D30312D31352F32360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31382E342C323032352D30312D31352F32370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31302E372C323032352D30312D31352F32380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C392E332C323032352D30312D31352F32390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E302C323032352D30312D31352F33300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31362E352C323032352D30312D31352F33310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32332E312C323032352D30312D31352F33320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31332E392C323032352D30312D31352F33330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31342E342C323032352D30312D31352F33340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31322E392C323032352D30312D31352F33350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E392C323032352D30312D31352F33360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31322E372C323032352D30312D31352F33370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31372E312C323032352D30312D31352F33380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31332E342C323032352D30312D31352F33390D0A');
INSERT INTO "contents" VALUES('e38dde7a43aed20aeda9a7cbda302ebe557239cfea3cf456a730d3aa808564f0',X'796561722C726567696F6E2C6D696C6C2C70726F647563742C646174652C6D6F722C73706563696D656E0D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32302E342C323032352D30312D31352F300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31362E392C323032352D30312D31352F310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32302E302C323032352D30312D31352F320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31362E322C323032352D30312D31352F330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31312E382C323032352D30312D31352F340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32332E372C323032352D30312D31352F350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31382E372C323032352D30312D31352F360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32322E302C323032352D30312D31352F370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C372E352C323032352D30312D31352F380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31302E302C323032352D30312D31352F390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31332E382C323032352D30312D31352F31300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32302E382C323032352D30312D31352F31310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31392E352C323032352D30312D31352F31320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31312E352C323032352D30312D31352F31330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31372E362C323032352D30312D31352F31340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E342C323032352D30312D31352F31350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31382E382C323032352D30312D31352F31360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31342E352C323032352D30312D31352F31370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C382E352C323032352D30312D31352F31380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E362C323032352D30312D31352F31390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31322E322C323032352D30312D31352F32300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E322C323032352D30312D31352F32320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31362E382C323032352D30312D31352F32330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31392E322C323032352D30312D31352F32340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31372E382C323032352D30312D31352F32350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31382E302C323032352D30312D31352F32360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31382E342C323032352D30312D31352F32370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31302E372C323032352D30312D31352F32380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C392E332C323032352D30312D31352F32390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E302C323032352D30312D31352F33300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31362E352C323032352D30312D31352F33310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C32332E312C323032352D30312D31352F33320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31332E392C323032352D30312D31352F33330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31342E342C323032352D30312D31352F33340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31322E392C323032352D30312D31352F33350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31352E392C323032352D30312D31352F33360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31322E372C323032352D30312D31352F33370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31372E312C323032352D30312D31352F33380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30312D31352C31332E342C323032352D30312D31352F33390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35302E362C323032352D30372D31352F300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37342E362C323032352D30372D31352F310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36332E382C323032352D30372D31352F320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34382E312C323032352D30372D31352F330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35372E332C323032352D30372D31352F340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35372E302C323032352D30372D31352F350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36392E322C323032352D30372D31352F360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34352E312C323032352D30372D31352F370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C33372E352C323032352D30372D31352F380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36322E372C323032352D30372D31352F390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C33312E312C323032352D30372D31352F31300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35322E352C323032352D30372D31352F31310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34362E362C323032352D30372D31352F31320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C32332E312C323032352D30372D31352F31330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35382E352C323032352D30372D31352F31340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36322E332C323032352D30372D31352F31350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35382E392C323032352D30372D31352F31360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37392E352C323032352D30372D31352F31370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34332E362C323032352D30372D31352F31380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35392E332C323032352D30372D31352F31390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37322E342C323032352D30372D31352F32300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37352E332C323032352D30372D31352F32310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37332E302C323032352D30372D31352F32320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36312E352C323032352D30372D31352F32330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35312E352C323032352D30372D31352F32340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36382E312C323032352D30372D31352F32350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37302E322C323032352D30372D31352F32360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34312E382C323032352D30372D31352F32370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36362E382C323032352D30372D31352F32380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36322E302C323032352D30372D31352F32390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C33362E342C323032352D30372D31352F33300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34392E302C323032352D30372D31352F33310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34342E372C323032352D30372D31352F33320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36342E332C323032352D30372D31352F33330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36382E372C323032352D30372D31352F33340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36332E352C323032352D30372D31352F33350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C38322E312C323032352D30372D31352F33360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35322E312C323032352D30372D31352F33370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C33392E342C323032352D30372D31352F33380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35342E352C323032352D30372D31352F33390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C38332E352C323032352D30372D31352F34300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35342E392C323032352D30372D31352F34310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C38372E352C323032352D30372D31352F34320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35352E332C323032352D30372D31352F34330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35332E372C323032352D30372D31352F34340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35332E312C323032352D30372D31352F34350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35372E392C323032352D30372D31352F34360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34322E332C323032352D30372D31352F34370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36392E392C323032352D30372D31352F34380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37332E352C323032352D30372D31352F34390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36302E332C323032352D30372D31352F35300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36372E342C323032352D30372D31352F35310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C32372E302C323032352D30372D31352F35320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34352E382C323032352D30372D31352F35330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C38342E352C323032352D30372D31352F35340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36352E372C323032352D30372D31352F35350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37362E332C323032352D30372D31352F35360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35302E332C323032352D30372D31352F35370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C33342E332C323032352D30372D31352F35380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35392E382C323032352D30372D31352F35390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34392E382C323032352D30372D31352F36300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37342E312C323032352D30372D31352F36310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36342E392C323032352D30372D31352F36320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C38302E392C323032352D30372D31352F36330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C33322E312C323032352D30372D31352F36340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37312E382C323032352D30372D31352F36350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36312E302C323032352D30372D31352F36360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37372E332C323032352D30372D31352F36370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35352E382C323032352D30372D31352F36380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37312E302C323032352D30372D31352F36390D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37382E362C323032352D30372D31352F37300D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36372E392C323032352D30372D31352F37310D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C37372E382C323032352D30372D31352F37320D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34372E372C323032352D30372D31352F37330D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C39342E372C323032352D30372D31352F37340D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36362E322C323032352D30372D31352F37350D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C36352E312C323032352D30372D31352F37360D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C34302E332C323032352D30372D31352F37370D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C35362E322C323032352D30372D31352F37380D0A323032352C436F6173742C456C6B2C4F616B2C323032352D30372D31352C38392E362C323032352D30372D31352F37390D0A');
CREATE TABLE controls (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	points INTEGER NOT NULL, 
	digest TEXT NOT NULL, 
	lots JSON NOT NULL, 
	reason TEXT, 
	since TEXT, 
	signal_file_id INTEGER, 
	percent DOUBLE, recent_until TEXT, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "controls" VALUES(8,0,'West','M',2025,180,18,'2fd4fa54ec40c3d2ac5e394e607cc17dfc51f87b35d2dbcddff9b0f50a7d8a99','[]',NULL,'2025-04-15',6,4.74841747318859432871e+01,'2026-05-14');
CREATE TABLE copies (
	batch_id INTEGER NOT NULL, 
	file_id INTEGER NOT NULL, 
	whole BOOLEAN NOT NULL, 
	PRIMARY KEY (batch_id, file_id), 
	FOREIGN KEY(batch_id) REFERENCES batches (id), 
	FOREIGN KEY(file_id) REFERENCES files (id)
);
INSERT INTO "copies" VALUES(1,3,1);
CREATE TABLE deliveries (
	id INTEGER NOT NULL, 
	alert_id INTEGER NOT NULL, 
	destination TEXT NOT NULL, 
	status TEXT NOT NULL, 
	reason TEXT, 
	happened DATETIME NOT NULL, recipient TEXT, route TEXT, address TEXT, 
	PRIMARY KEY (id), 
	FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
INSERT INTO "deliveries" VALUES(1,15,'json-7adbb9fe4b','queued',NULL,'2026-03-02 12:00:04.783758',NULL,'Coast quality',NULL);
INSERT INTO "deliveries" VALUES(2,16,'json-7adbb9fe4b','queued',NULL,'2026-03-02 12:00:04.783781',NULL,'Coast quality',NULL);
INSERT INTO "deliveries" VALUES(3,15,'json-7adbb9fe4b','delivered',NULL,'2026-03-02 12:00:05.399383','edf1f321e0','Coast quality','127.0.0.1');
INSERT INTO "deliveries" VALUES(4,16,'json-7adbb9fe4b','delivered',NULL,'2026-03-02 12:00:05.399392','edf1f321e0','Coast quality','127.0.0.1');
INSERT INTO "deliveries" VALUES(5,15,'json-7adbb9fe4b','delivered',NULL,'2026-03-02 12:00:05.403740',NULL,'Coast quality',NULL);
INSERT INTO "deliveries" VALUES(6,16,'json-7adbb9fe4b','delivered',NULL,'2026-03-02 12:00:05.404956',NULL,'Coast quality',NULL);
INSERT INTO "deliveries" VALUES(7,17,'json-7adbb9fe4b','queued',NULL,'2026-03-02 12:00:05.764188',NULL,'Coast quality',NULL);
INSERT INTO "deliveries" VALUES(8,17,'json-7adbb9fe4b','delivered',NULL,'2026-03-02 12:00:05.789486','edf1f321e0','Coast quality','127.0.0.1');
INSERT INTO "deliveries" VALUES(9,17,'json-7adbb9fe4b','delivered',NULL,'2026-03-02 12:00:05.793573',NULL,'Coast quality',NULL);
CREATE TABLE estimates (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	statistic TEXT NOT NULL, 
	quantile DOUBLE, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	method TEXT NOT NULL, 
	notes TEXT NOT NULL, 
	reason TEXT, 
	effective_size DOUBLE, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "estimates" VALUES(1,0,NULL,'Brûlé',2022,20,'quantile',0.05,2.5548403461867458474e+01,NULL,3.36942337705069405728e+01,'guarded','floor, too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.53034109990570534867e+01);
INSERT INTO "estimates" VALUES(1,1,NULL,'Brûlé',2023,20,'quantile',0.05,2.53677761804895638428e+01,NULL,3.07864438901642429864e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.54722995696535363667e+01);
INSERT INTO "estimates" VALUES(1,2,NULL,'Brûlé',2024,20,'quantile',0.05,1.1302311650104867269e+01,NULL,1.46027783838694436013e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.0184337442198927448e+01);
INSERT INTO "estimates" VALUES(3,0,NULL,NULL,2022,20,'quantile',0.05,2.60108576074058746026e+01,NULL,4.87706993889713089638e+01,'guarded','sampled_mills, one_mill','All specimens come from one mill, which says little about other mills.',1.28135519290357957622e+00);
INSERT INTO "estimates" VALUES(3,1,NULL,NULL,2023,20,'quantile',0.05,2.66344268874011547154e+01,NULL,4.64788216718921844963e+01,'guarded','sampled_mills, one_mill','All specimens come from one mill, which says little about other mills.',1.31200441525151401123e+00);
INSERT INTO "estimates" VALUES(3,2,NULL,NULL,2024,20,'quantile',0.05,1.13354449421148189007e+01,NULL,2.1242405251851689484e+01,'guarded','sampled_mills, one_mill','All specimens come from one mill, which says little about other mills.',1.01237907634600543538e+00);
INSERT INTO "estimates" VALUES(4,0,'North','A',2023,16,'quantile',0.05,2.09798764641345094608e+01,NULL,3.42887548962682515703e+01,'guarded','lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',6.96195831218174721044e+00);
INSERT INTO "estimates" VALUES(4,1,'North','A',2024,16,'quantile',0.05,2.18652721380320649293e+01,NULL,3.84398618421052447047e+01,'guarded','lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',3.41824515534586836906e+00);
INSERT INTO "estimates" VALUES(4,2,'North','B',2023,16,'quantile',0.05,2.45001119152980812994e+01,NULL,36.0,'guarded','lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',6.3877540496508258272e+00);
INSERT INTO "estimates" VALUES(4,3,'North','B',2024,16,'quantile',0.05,2.55259336767091298274e+01,NULL,3.53030770279371353126e+01,'guarded','lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',7.00825869181427130172e+00);
INSERT INTO "estimates" VALUES(4,4,'North','C',2023,16,'quantile',0.05,2.25136314665417707208e+01,NULL,36.5,'guarded','lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',3.84186635901602535625e+00);
INSERT INTO "estimates" VALUES(4,5,'North','C',2024,16,'quantile',0.05,2.27006697811916140499e+01,NULL,35.855,'guarded','lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',4.82465502639191257117e+00);
INSERT INTO "estimates" VALUES(5,0,'North',NULL,2023,48,'quantile',0.05,2.19950174212091091878e+01,NULL,3.19482765653580180753e+01,'guarded','sampled_mills, few_lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',1.83613017046195778902e+01);
INSERT INTO "estimates" VALUES(5,1,'North',NULL,2024,48,'quantile',0.05,2.27152654115058894035e+01,NULL,3.19347310650273357173e+01,'guarded','sampled_mills, few_lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',1.83502254671696718446e+01);
INSERT INTO "estimates" VALUES(6,0,NULL,NULL,2022,20,'quantile',0.05,2.60108576074058746026e+01,NULL,3.36942337705069405728e+01,'guarded','floor, these_mills, too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.56271038580715924135e+01);
INSERT INTO "estimates" VALUES(6,1,NULL,NULL,2023,20,'quantile',0.05,2.66344268874011547154e+01,NULL,3.29086281896232648582e+01,'guarded','these_mills, too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.62400883050302802246e+01);
INSERT INTO "estimates" VALUES(6,2,NULL,NULL,2024,20,'quantile',0.05,1.13354449421148189007e+01,NULL,1.46279853313403975789e+01,'guarded','these_mills, too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.02475815269201078186e+01);
INSERT INTO "estimates" VALUES(7,0,'North',NULL,2023,48,'quantile',0.05,2.22029395334034340692e+01,NULL,2.90163771353400399286e+01,'guarded','these_mills, lots, too_few_specimens','There are too few specimens for a limit at this level and confidence.',4.21375239435675155155e+01);
INSERT INTO "estimates" VALUES(7,1,'North',NULL,2024,48,'quantile',0.05,2.35408175730104431968e+01,NULL,3.11606978086236523499e+01,'guarded','these_mills, lots, survivors, too_few_specimens','There are too few specimens for a limit at this level and confidence.',3.77103608100935332463e+01);
INSERT INTO "estimates" VALUES(8,0,'East',NULL,2023,30,'quantile',0.05,2.51532048492589233035e+01,NULL,3.13621096978003350837e+01,'guarded','floor, these_mills, too_few_specimens','There are too few specimens for a limit at this level and confidence.',4.74714809330334119863e+01);
INSERT INTO "estimates" VALUES(8,1,'East',NULL,2024,30,'quantile',0.05,2.56783259542560209358e+01,NULL,3.09775279153180029814e+01,'guarded','floor, these_mills, too_few_specimens','There are too few specimens for a limit at this level and confidence.',4.69521180255511580989e+01);
INSERT INTO "estimates" VALUES(8,2,'East',NULL,2025,30,'quantile',0.05,2.56429614258925973055e+01,NULL,3.06700372204240068185e+01,'guarded','floor, these_mills, too_few_specimens','There are too few specimens for a limit at this level and confidence.',4.64607737487611487364e+01);
INSERT INTO "estimates" VALUES(8,3,'Hills',NULL,2025,78,'quantile',0.05,4.26477805620624508256e+01,40.9,46.0,'guarded','these_mills',NULL,1.27991286300529580441e+02);
INSERT INTO "estimates" VALUES(8,4,'South',NULL,2025,42,'quantile',0.05,1.25822937391097138264e+01,7.9,14.5,'guarded','these_mills',NULL,5.15370623447665465732e+01);
INSERT INTO "estimates" VALUES(8,5,'West',NULL,2024,120,'quantile',0.05,2.70857490700997622918e+01,23.6,30.5098101877867,'guarded','these_mills',NULL,1.64328223631398060433e+02);
INSERT INTO "estimates" VALUES(8,6,'West',NULL,2025,60,'quantile',0.05,1.4752280834499439166e+01,1.15394461762679227949e+01,1.97384418705354462986e+01,'guarded','floor, these_mills',NULL,7.84478481662227409296e+01);
INSERT INTO "estimates" VALUES(9,0,'Coast',NULL,2025,40,'quantile',0.05,8.9,NULL,11.5,'guarded','alone_in_pool, these_mills, too_few_specimens','There are too few specimens for a limit at this level and confidence.',40.0);
INSERT INTO "estimates" VALUES(10,0,'Coast',NULL,2025,119,'quantile',0.05,11.635,8.5,1.38067816984025490965e+01,'guarded','alone_in_pool, ties, these_mills',NULL,119.0);
CREATE TABLE files (
	id INTEGER NOT NULL, 
	name TEXT NOT NULL, 
	status TEXT NOT NULL, 
	version TEXT NOT NULL, 
	sha256 TEXT, 
	reason TEXT, 
	mode TEXT, 
	rows INTEGER NOT NULL, 
	added INTEGER NOT NULL, 
	received DATETIME NOT NULL, 
	reading JSON NOT NULL, version_of INTEGER, code TEXT, 
	PRIMARY KEY (id)
);
INSERT INTO "files" VALUES(1,'a.csv','stored','0.4.0','9cc6d6a7b68e6622d66d1ceeac5294458646d6acb1c6e7b6d0f91610f6ae90e6',NULL,NULL,60,60,'2026-03-02 12:00:03.008022','{"fields": {}, "by_hand": false, "stamp": [1155, 1798167312094213980], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "d9af45e576ca6b946139b4d61c5b19d1344452d9d1ffb9dbe562b0e3452e0858"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "mill": "column \"mill\"", "mor": "column \"mor\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["mill", "mor", "year"], "unread": {}}], "years": [2022, 2023, 2024], "uniform": false, "warnings": []}',NULL,NULL);
INSERT INTO "files" VALUES(2,'bad.csv','refused','0.4.0','5f183c16b47248207528119476259bb15fe35e8d23a4345cc35f1bd612fe0661','bad.csv, row 2, column "mor": "4x.2" is not a number.',NULL,0,0,'2026-03-02 12:00:03.020528','{"fields": {}, "by_hand": false, "stamp": [21, 1798167312094397213]}',NULL,'not-a-number');
INSERT INTO "files" VALUES(3,'b.csv','stored','0.4.0','dff7f826d61b83b2b0b82eedc86922fbd8f7132e0a7afb0465d4faf68978f5c8',NULL,'replace',40,20,'2026-03-02 12:00:03.378177','{"fields": {}, "by_hand": true, "stamp": [775, 1798167314327629864], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "83dc764ddcc79eb159828742be2e3cde87e565b22873dc8f0cba424bd9e399a0"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "mill": "column \"mill\"", "mor": "column \"mor\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["mill", "mor", "year"], "unread": {}}], "years": [2022, 2023], "uniform": false, "warnings": [{"name": "samples left", "text": "b.csv: lacks 1 sample of file 1 (Br\u00fbl\u00e9, 2024, MOR), which will still count.", "advice": "If this file takes its whole place, `drm retract 1`."}, {"name": "correction", "text": "b.csv: the lowest MOR was 22.5 and is now 21.4 MPa. Boards under 20 MPa: 0 of 20 before, and 0 of 20 now."}]}',NULL,NULL);
INSERT INTO "files" VALUES(4,'c.csv','stored','0.4.0','ad701b4cfc2c1349702d1404178babf8fd2996c8a99729c3fd879735192b1b75',NULL,NULL,96,96,'2026-03-02 12:00:03.589301','{"fields": {}, "by_hand": false, "stamp": [2710, 1798167314517781711], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "8c5368751bb06b63b9d603768887455b86f87b98095b4cafe6694ec658fcae3e"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "region": "column \"region\"", "mill": "column \"mill\"", "product": "column \"product\"", "mor": "column \"mor\"", "lot": "column \"lot\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa", "moisture": "column \"moisture\", in %"}, "unused": [], "tables": [{"roles": ["lot", "mill", "moisture", "mor", "product", "region", "year"], "unread": {}}], "years": [2023, 2024], "uniform": false, "warnings": []}',NULL,NULL);
INSERT INTO "files" VALUES(5,'d.csv','stored','0.4.0','a4f04be9bf47af3000cc03ed9257de8f3c106f39118115626ab5b396392cd0e9',NULL,NULL,100,100,'2026-03-02 12:00:03.943424','{"fields": {}, "by_hand": false, "stamp": [2369, 1798167314870188990], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "ed25916fd3b27d1c67108db1a04183100188a3702a183923a97c74ad8e03b2ee"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "region": "column \"region\"", "mill": "column \"mill\"", "product": "column \"product\"", "mor": "column \"mor\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["mill", "mor", "product", "region", "year"], "unread": {}}], "years": [2023, 2024, 2025], "uniform": false, "warnings": []}',NULL,NULL);
INSERT INTO "files" VALUES(6,'e.csv','stored','0.4.0','fdcbd7dae1731b251da3e8fd37068df0ec49da006dfc3e1c75b67b09bfef5d79',NULL,NULL,180,180,'2026-03-02 12:00:03.972790','{"fields": {}, "by_hand": false, "stamp": [6155, 1798167314875722890], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "b7db74dedb1f54a8efdc7b9c66c11b8ad20ed0a6231b8260f826aa9c2fab52ee"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "region": "column \"region\"", "mill": "column \"mill\"", "product": "column \"product\"", "mor": "column \"mor\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["date", "mill", "mor", "product", "region", "year"], "unread": {}}], "years": [2024, 2025], "uniform": false, "warnings": []}',NULL,NULL);
INSERT INTO "files" VALUES(7,'f.csv','stored','0.4.0','1e6bd49ff3e474f06cf6abd94e3fe5881f70a9e9aebae99ed40dd82d7cfccfcf',NULL,NULL,110,110,'2026-03-02 12:00:03.998016','{"fields": {}, "by_hand": false, "stamp": [3780, 1798167314877242615], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "f8b1bb0883941494d7cc68b1c1a03d4dff3edbfe3f8bca5c6a831d40e8a3ec5a"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "region": "column \"region\"", "mill": "column \"mill\"", "product": "column \"product\"", "mor": "column \"mor\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa", "skipped cells": "25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more)"}, "unused": [], "tables": [{"roles": ["mill", "mor", "product", "region", "year"], "unread": {}}], "years": [2025], "uniform": false, "warnings": [{"name": "missing values", "text": "f.csv, column \"mor\": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more).", "advice": "If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml:\n[[layouts]]\nmatch = \"f.csv\"\namend = true\naccept = [\"missing values\"]", "affects": [["Pine", "mor", "South", "Gaps", 2025, 13], ["Pine", "mor", "Hills", "Strong", 2025, 12]]}]}',NULL,NULL);
INSERT INTO "files" VALUES(8,'g.csv','stored','0.4.0','7ead467db92436808315b7eb3f899aa62009dde821178eec517ca6401eb0933e',NULL,NULL,40,40,'2026-03-02 12:00:04.644457','{"fields": {}, "by_hand": false, "stamp": [2031, 1798167315581018235], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "a9d9a322af6cf554fe25fda35f3c3c03db92990b09492b20fde8c6d746af9c24"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "region": "column \"region\"", "mill": "column \"mill\"", "product": "column \"product\"", "mor": "column \"mor\"", "specimen": "column \"specimen\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["date", "mill", "mor", "product", "region", "specimen", "year"], "unread": {}}], "years": [2025], "uniform": false, "warnings": []}',NULL,NULL);
INSERT INTO "files" VALUES(9,'g.csv','stored','0.4.0','e38dde7a43aed20aeda9a7cbda302ebe557239cfea3cf456a730d3aa808564f0',NULL,NULL,119,80,'2026-03-02 12:00:05.658666','{"fields": {}, "by_hand": false, "stamp": [5971, 1798167316576675917], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "0d0c353ffa096547a3b9ee9b85d200fa672b026fe7be9d9678bce8ccc930f22f"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "region": "column \"region\"", "mill": "column \"mill\"", "product": "column \"product\"", "mor": "column \"mor\"", "specimen": "column \"specimen\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["date", "mill", "mor", "product", "region", "specimen", "year"], "unread": {}}], "years": [2025], "uniform": false, "changes": {"unchanged": 38, "corrected": 1, "removed": 1}, "warnings": [{"name": "correction", "text": "g.csv, row 7: corrected board \"2025-01-15/5\" of Elk (Coast), Oak, 2025, MOR: its value was 24.2 MPa and is now 23.7 MPa."}, {"name": "correction", "text": "g.csv: removed board \"2025-01-15/21\" of Elk (Coast), Oak, 2025, MOR (21.4 MPa, 2025-01-15)."}]}',8,NULL);
CREATE TABLE findings (
	run_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	kind TEXT NOT NULL, 
	message TEXT NOT NULL, 
	product TEXT, 
	property TEXT, 
	scope TEXT, 
	region TEXT, 
	mill TEXT, 
	statistic TEXT, 
	cause TEXT, 
	year INTEGER, 
	quantile DOUBLE, 
	since DATETIME NOT NULL, severity TEXT, facts TEXT, incident INTEGER, 
	PRIMARY KEY (run_id, position), 
	FOREIGN KEY(run_id) REFERENCES runs (id)
);
INSERT INTO "findings" VALUES(1,0,'fail','Brûlé, 2024, MOR: fails. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 11.3 MPa (at most 14.2). Find the cause, then record the fix with `drm resolve --mill Brûlé --fixed-on DATE --reason TEXT`.',NULL,'mor','mill',NULL,'Brûlé','quantile',NULL,2024,0.05,'2026-03-02 12:00:03.145530','action','{"kind":"fail","statement":"fails. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 11.3 MPa (at most 14.2).","about":[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],"advice":"Find the cause, then record the fix with `drm resolve --mill Br\u00fbl\u00e9 --fixed-on DATE --reason TEXT`.","brief":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","margin":-0.435,"facts":{"state":"open","failed":{"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","n":20,"under":10,"under_now":10,"minimum":20.0,"unit":"MPa","sentence":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":null,"mills":1},"newest_boards":"2024","since":"2026-03-02T12:00:03.145530+00:00","severity_since":"2026-03-02T12:00:03.145530+00:00"}',1);
INSERT INTO "findings" VALUES(1,1,'refused','File 2 was refused. bad.csv, row 2, column "mor": "4x.2" is not a number. Once that is put right, the next run takes it. If it was sent by mistake, `drm retract 2` dismisses it.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-03-02 12:00:03.145530','action','{"kind":"refused","statement":"File 2 was refused. bad.csv, row 2, column \"mor\": \"4x.2\" is not a number. Once that is put right, the next run takes it. If it was sent by mistake, `drm retract 2` dismisses it.","advice":"","cause":["refused",[2],["refused","2"]],"since":"2026-03-02T12:00:03.145530+00:00","severity_since":"2026-03-02T12:00:03.145530+00:00"}',2);
INSERT INTO "findings" VALUES(1,2,'declined','Brûlé, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.',NULL,'mor','mill',NULL,'Brûlé','quantile',NULL,2024,0.05,'2026-03-02 12:00:03.145530','action','{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4).","about":[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],"advice":"Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.","brief":"The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4).","given_severity":"action","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.002,"from_year":2023,"mills":1},"newest_boards":"2024","since":"2026-03-02T12:00:03.145530+00:00","severity_since":"2026-03-02T12:00:03.145530+00:00"}',1);
INSERT INTO "findings" VALUES(2,0,'unadjusted','Brûlé, 2024, MOR: 20 boards of 20 could not be adjusted, for lack of a moisture or a size. Complete the file, and save it in the inbox under the same name.',NULL,'mor','mill',NULL,'Brûlé',NULL,NULL,2024,NULL,'2026-03-02 12:00:03.744527','action','{"kind":"unadjusted","statement":"20 boards of 20 could not be adjusted, for lack of a moisture or a size.","about":[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],"advice":"Complete the file, and save it in the inbox under the same name.","cause":["unadjusted",null,["unadjusted",null,"mor",2024]],"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"mills":4},"also":[{"kind":"unadjusted","statement":"20 boards of 20 could not be adjusted, for lack of a moisture or a size.","about":[null,"mor","region",null,null,2024],"advice":"Complete the file, and save it in the inbox under the same name.","cause":["unadjusted",null,["unadjusted",null,"mor",2024]],"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"mills":4},"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}],"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',1);
INSERT INTO "findings" VALUES(2,1,'declined','Brûlé, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 2.22 ksi (between 0.95 and 3.49).',NULL,'mor','mill',NULL,'Brûlé','quantile',NULL,2024,0.05,'2026-03-02 12:00:03.145530','watch','{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2023, by 2.22 ksi (between 0.95 and 3.49).","about":[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],"advice":"","brief":"The 5th percentile is lower than in 2023, by 2.22 ksi (between 0.95 and 3.49).","given_severity":"watch","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.001,"from_year":2023},"newest_boards":"2024","since":"2026-03-02T12:00:03.145530+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',2);
INSERT INTO "findings" VALUES(2,2,'below baseline','Brûlé, 2024, MOR: below the baseline. Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%.',NULL,'mor','mill',NULL,'Brûlé','quantile',NULL,2024,0.05,'2026-03-02 12:00:03.744527','watch','{"kind":"below baseline","statement":"below the baseline. Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%.","about":[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],"advice":"","brief":"Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%.","given_severity":"watch","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.001,"from_year":2023,"mills":4},"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',2);
INSERT INTO "findings" VALUES(2,3,'resolved','Brûlé, 2024, MOR: the failure was resolved by quality on 2026-03-02. The reason: downgraded If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.',NULL,'mor','mill',NULL,'Brûlé','quantile',NULL,2024,0.05,'2026-03-02 12:00:03.744527','watch','{"kind":"resolved","statement":"the failure was resolved by quality on 2026-03-02. The reason: downgraded","about":[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],"advice":"If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.","brief":"The failure was resolved on 2026-03-02.","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","margin":-0.433,"facts":{"state":"resolved","failed":{"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","n":20,"under":10,"under_now":10,"minimum":19.9947961502,"unit":"MPa","sentence":"10 of 20 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20.","was_shown":true},"resolution":2},"also":[{"kind":"resolved","statement":"the failure was resolved by quality on 2026-03-02. The reason: downgraded","about":[null,"mor","region",null,null,2024],"advice":"If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.","brief":"The failure was resolved on 2026-03-02.","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","margin":-0.433,"facts":{"state":"resolved","failed":{"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","n":20,"under":10,"under_now":10,"minimum":19.9947961502,"unit":"MPa","sentence":"10 of 20 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20.","was_shown":true},"resolution":2},"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}],"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',2);
INSERT INTO "findings" VALUES(2,4,'inconclusive','A (North), Fir, 2024, MOR: inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.17 ksi (no lower limit, at most 5.05). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong. Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:
[[standards]]
property = "mor"
minimum = "2.9 ksi"
planned = 60
window = 8','Fir','mor','mill','North','A','quantile',NULL,2024,0.05,'2026-03-02 12:00:03.744527','watch','{"kind":"inconclusive","statement":"inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.17 ksi (no lower limit, at most 5.05). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong.","about":["Fir","mor","mill","North","A",2024],"advice":"Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\n[[standards]]\nproperty = \"mor\"\nminimum = \"2.9 ksi\"\nplanned = 60\nwindow = 8","brief":"16 boards are too few for any pass, however strong.","level":0.05,"boards_digest":"7800f1163c5238e43311fe332adc2ff192e214734147afb6259fe6f63a0ca604","margin":0.094,"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',3);
INSERT INTO "findings" VALUES(2,5,'inconclusive','C (North), Fir, 2024, MOR: inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.29 ksi (no lower limit, at most 4.84). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong. Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:
[[standards]]
property = "mor"
minimum = "2.9 ksi"
planned = 60
window = 8','Fir','mor','mill','North','C','quantile',NULL,2024,0.05,'2026-03-02 12:00:03.744527','watch','{"kind":"inconclusive","statement":"inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.29 ksi (no lower limit, at most 4.84). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong.","about":["Fir","mor","mill","North","C",2024],"advice":"Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\n[[standards]]\nproperty = \"mor\"\nminimum = \"2.9 ksi\"\nplanned = 60\nwindow = 8","brief":"16 boards are too few for any pass, however strong.","level":0.05,"boards_digest":"961f38905071b8906a02984bf246893dd823cf7ce0524d5261d8fece229a46a6","margin":0.135,"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',4);
INSERT INTO "findings" VALUES(2,6,'inconclusive','Region North, Fir, 2024, MOR: inconclusive. 0 of 48 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.29 ksi (no lower limit, at most 4.47). It has 48 of 60 planned boards. Boards of one mill tend to be alike, so boards from more mills are needed. Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:
[[standards]]
property = "mor"
minimum = "2.9 ksi"
planned = 60
window = 8','Fir','mor','region','North',NULL,'quantile',NULL,2024,0.05,'2026-03-02 12:00:03.744527','watch','{"kind":"inconclusive","statement":"inconclusive. 0 of 48 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.29 ksi (no lower limit, at most 4.47). It has 48 of 60 planned boards. Boards of one mill tend to be alike, so boards from more mills are needed.","about":["Fir","mor","region","North",null,2024],"advice":"Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\n[[standards]]\nproperty = \"mor\"\nminimum = \"2.9 ksi\"\nplanned = 60\nwindow = 8","brief":"Boards of one mill tend to be alike, so boards from more mills are needed.","level":0.05,"boards_digest":"efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca","margin":0.136,"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',5);
INSERT INTO "findings" VALUES(2,7,'inconclusive','B (North), Fir, 2024, MOR: inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.70 ksi (no lower limit, at most 4.73). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong. Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:
[[standards]]
property = "mor"
minimum = "2.9 ksi"
planned = 60
window = 8','Fir','mor','mill','North','B','quantile',NULL,2024,0.05,'2026-03-02 12:00:03.744527','watch','{"kind":"inconclusive","statement":"inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.70 ksi (no lower limit, at most 4.73). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong.","about":["Fir","mor","mill","North","B",2024],"advice":"Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\n[[standards]]\nproperty = \"mor\"\nminimum = \"2.9 ksi\"\nplanned = 60\nwindow = 8","brief":"16 boards are too few for any pass, however strong.","level":0.05,"boards_digest":"6e8bbafca3b1cd8101b07bbd3818e0364c735b376703b42fc7eeeace96d2e74c","margin":0.277,"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',6);
INSERT INTO "findings" VALUES(2,8,'note','MOR: 60 boards of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has.',NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL,'2026-03-02 12:00:03.744527','info','{"kind":"note","statement":"MOR: 60 boards of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has.","advice":"","cause":["note",null,["note","MOR: 60 boards of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has."]],"since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',7);
INSERT INTO "findings" VALUES(3,0,'fail','Region South, Pine, 2025, MOR: fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5). Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.','Pine','mor','region','South',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.134363','action','{"kind":"fail","statement":"fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5).","about":["Pine","mor","region","South",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.","brief":"10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20.","level":0.05,"boards_digest":"4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f","margin":-0.371,"facts":{"state":"open","failed":{"boards_digest":"4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f","n":42,"under":10,"under_now":10,"minimum":20.0,"unit":"MPa","sentence":"10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":null,"mills":9},"newest_boards":"2025","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',1);
INSERT INTO "findings" VALUES(3,1,'fail','Region West, Pine, 2025, MOR: fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025. Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.','Pine','mor','region','West',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.134363','action','{"kind":"fail","statement":"fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025.","about":["Pine","mor","region","West",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.","brief":"The 5th percentile is about 14.8 MPa, and the standard is 20 MPa.","level":0.05,"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","margin":-0.262,"facts":{"state":"open","failed":{"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","n":60,"under":6,"under_now":6,"minimum":20.0,"unit":"MPa","sentence":"The 5th percentile is about 14.8 MPa, and the standard is 20 MPa.","was_shown":true},"resolution":null,"mills":9},"newest_boards":"2025-06-15","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',2);
INSERT INTO "findings" VALUES(3,2,'weak mill','Brûlé, 2024, MOR: a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.',NULL,'mor','mill',NULL,'Brûlé',NULL,NULL,2024,NULL,'2026-03-02 12:00:04.134363','action','{"kind":"weak mill","statement":"a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],[0.05]],"facts":{"mills":9},"file_id":1,"newest_boards":"2024","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',3);
INSERT INTO "findings" VALUES(3,3,'weak mill','Weak (South), Pine, 2025, MOR: a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.','Pine','mor','mill','South','Weak',NULL,NULL,2025,NULL,'2026-03-02 12:00:04.134363','action','{"kind":"weak mill","statement":"a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":["Pine","mor","mill","South","Weak",2025],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",["Pine","mor","mill","South","Weak",2025],[0.05]],"facts":{"mills":9},"file_id":5,"newest_boards":"2025","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',1);
INSERT INTO "findings" VALUES(3,4,'recent drop','M (West), Pine, MOR: a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before. Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.','Pine','mor','mill','West','M',NULL,NULL,2025,NULL,'2026-03-02 12:00:04.134363','action','{"kind":"recent drop","statement":"a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before.","about":["Pine","mor","mill","West","M",2025],"advice":"Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.","name":"M (West), Pine, MOR","brief":"The boards have been about 47% weaker since April 2025.","given_severity":"action","cause":["recent drop",["Pine","mor","mill","West","M"],[]],"facts":{"from_year":2024,"recent_until":"2026-05-14","mills":9},"file_id":6,"newest_boards":"2025-06-15","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',2);
INSERT INTO "findings" VALUES(3,5,'doubt','Strong (Hills), Pine, 2025, MOR: file 7 is in doubt (missing values), and cannot give a pass. f.csv, column "mor": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more). If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`):
[[layouts]]
match = "f.csv"
amend = true
accept = ["missing values"]','Pine','mor','mill','Hills','Strong',NULL,NULL,2025,NULL,'2026-03-02 12:00:04.134363','action','{"kind":"doubt","statement":"file 7 is in doubt (missing values), and cannot give a pass. f.csv, column \"mor\": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more).","about":["Pine","mor","mill","Hills","Strong",2025],"advice":"If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`):\n[[layouts]]\nmatch = \"f.csv\"\namend = true\naccept = [\"missing values\"]","cause":["doubt",[7],["missing values"]],"facts":{"mills":9},"newest_boards":"2025","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',4);
INSERT INTO "findings" VALUES(3,6,'doubt','Gaps (South), Pine, 2025, MOR: file 7 is in doubt (missing values), and cannot give a pass. f.csv, column "mor": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more). If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`):
[[layouts]]
match = "f.csv"
amend = true
accept = ["missing values"]','Pine','mor','mill','South','Gaps',NULL,NULL,2025,NULL,'2026-03-02 12:00:04.134363','action','{"kind":"doubt","statement":"file 7 is in doubt (missing values), and cannot give a pass. f.csv, column \"mor\": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more).","about":["Pine","mor","mill","South","Gaps",2025],"advice":"If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`):\n[[layouts]]\nmatch = \"f.csv\"\namend = true\naccept = [\"missing values\"]","cause":["doubt",[7],["missing values"]],"facts":{"mills":9},"newest_boards":"2025","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',4);
INSERT INTO "findings" VALUES(3,7,'declined','Region West, Pine, 2025, MOR: declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.','Pine','mor','region','West',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.134363','action','{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0).","about":["Pine","mor","region","West",null,2025],"advice":"Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.","brief":"The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0).","given_severity":"action","level":0.05,"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","facts":{"p_value":6e-05,"from_year":2024,"mills":9},"newest_boards":"2025-06-15","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',2);
INSERT INTO "findings" VALUES(3,8,'declined','No region, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).',NULL,'mor','region',NULL,NULL,'quantile',NULL,2024,0.05,'2026-03-02 12:00:04.134363','watch','{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).","about":[null,"mor","region",null,null,2024],"advice":"","brief":"The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).","given_severity":"watch","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.001,"from_year":2023,"mills":9},"newest_boards":"2024","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',3);
INSERT INTO "findings" VALUES(3,9,'resolved','No region, 2024, MOR: the failure was resolved by quality on 2026-03-02. The reason: downgraded If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.',NULL,'mor','region',NULL,NULL,'quantile',NULL,2024,0.05,'2026-03-02 12:00:03.744527','watch','{"kind":"resolved","statement":"the failure was resolved by quality on 2026-03-02. The reason: downgraded","about":[null,"mor","region",null,null,2024],"advice":"If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.","brief":"The failure was resolved on 2026-03-02.","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","margin":-0.433,"facts":{"state":"resolved","failed":{"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","n":20,"under":10,"under_now":10,"minimum":20.0,"unit":"MPa","sentence":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":2},"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',3);
INSERT INTO "findings" VALUES(3,10,'inconclusive','Region North, Fir, 2024, MOR: inconclusive. 0 of 48 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 23.5 MPa (at least 19.5, at most 27.7). This rests on 96 boards from 2023 to 2024. It is too close to call. About 280 boards in all should settle it, from 56 or more lots.','Fir','mor','region','North',NULL,'quantile',NULL,2024,0.05,'2026-03-02 12:00:03.744527','watch','{"kind":"inconclusive","statement":"inconclusive. 0 of 48 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 23.5 MPa (at least 19.5, at most 27.7). This rests on 96 boards from 2023 to 2024. It is too close to call.","about":["Fir","mor","region","North",null,2024],"advice":"About 280 boards in all should settle it, from 56 or more lots.","brief":"It is too close to call.","level":0.05,"boards_digest":"efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca","margin":0.177,"newest_boards":"2024","since":"2026-03-02T12:00:03.744527+00:00","severity_since":"2026-03-02T12:00:03.744527+00:00"}',5);
INSERT INTO "findings" VALUES(3,11,'pass','Region East, Pine, 2025, MOR: passes. 0 of 30 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 25.6 MPa (at least 20.1). This rests on 90 boards from 2023 to 2025.','Pine','mor','region','East',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.134363','info','{"kind":"pass","statement":"passes. 0 of 30 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 25.6 MPa (at least 20.1). This rests on 90 boards from 2023 to 2025.","about":["Pine","mor","region","East",null,2025],"advice":"","level":0.05,"boards_digest":"979e538b505c77e43d952414d6bfc0cc8fefcd5ef512d48f6e0ce789cc5e232b","margin":0.282,"newest_boards":"2025","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',6);
INSERT INTO "findings" VALUES(4,10,'pass','Region Hills, Pine, 2025, MOR: passes. 0 of 78 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 42.6 MPa (at least 40.9).','Pine','mor','region','Hills',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.435111','info','{"kind":"pass","statement":"passes. 0 of 78 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 42.6 MPa (at least 40.9).","about":["Pine","mor","region","Hills",null,2025],"advice":"","level":0.05,"boards_digest":"9669a66b106be68add2ea5cd1239f25a2ee6a57f412f62f79b98e816bd263778","margin":1.132,"newest_boards":"2025","since":"2026-03-02T12:00:04.435111+00:00","severity_since":"2026-03-02T12:00:04.435111+00:00"}',6);
INSERT INTO "findings" VALUES(5,0,'fail','Region Coast, Oak, 2025, MOR: fails. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 8.9 MPa (at most 10.7). Find the cause, then record the fix with `drm resolve --region Coast --fixed-on DATE --reason TEXT`.','Oak','mor','region','Coast',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.702733','action','{"kind":"fail","statement":"fails. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 8.9 MPa (at most 10.7).","about":["Oak","mor","region","Coast",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region Coast --fixed-on DATE --reason TEXT`.","brief":"33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20.","level":0.05,"boards_digest":"71a2d26642afcf1d088b80fd3a59b87e1e5ab16789cdefb3146e2f2d89d0a8d5","margin":-0.555,"facts":{"state":"open","failed":{"boards_digest":"71a2d26642afcf1d088b80fd3a59b87e1e5ab16789cdefb3146e2f2d89d0a8d5","n":40,"under":33,"under_now":33,"minimum":20.0,"unit":"MPa","sentence":"33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":null,"mills":10},"newest_boards":"2025-01-15","since":"2026-03-02T12:00:04.702733+00:00","severity_since":"2026-03-02T12:00:04.702733+00:00"}',1);
INSERT INTO "findings" VALUES(5,1,'fail','Region South, Pine, 2025, MOR: fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5). Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.','Pine','mor','region','South',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.134363','action','{"kind":"fail","statement":"fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5).","about":["Pine","mor","region","South",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.","brief":"10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20.","level":0.05,"boards_digest":"4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f","margin":-0.371,"facts":{"state":"open","failed":{"boards_digest":"4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f","n":42,"under":10,"under_now":10,"minimum":20.0,"unit":"MPa","sentence":"10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":null,"mills":10},"newest_boards":"2025","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',2);
INSERT INTO "findings" VALUES(5,2,'fail','Region West, Pine, 2025, MOR: fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025. Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.','Pine','mor','region','West',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.134363','action','{"kind":"fail","statement":"fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025.","about":["Pine","mor","region","West",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.","brief":"The 5th percentile is about 14.8 MPa, and the standard is 20 MPa.","level":0.05,"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","margin":-0.262,"facts":{"state":"open","failed":{"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","n":60,"under":6,"under_now":6,"minimum":20.0,"unit":"MPa","sentence":"The 5th percentile is about 14.8 MPa, and the standard is 20 MPa.","was_shown":true},"resolution":null,"mills":10},"newest_boards":"2025-06-15","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',3);
INSERT INTO "findings" VALUES(5,3,'weak mill','Brûlé, 2024, MOR: a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.',NULL,'mor','mill',NULL,'Brûlé',NULL,NULL,2024,NULL,'2026-03-02 12:00:04.134363','action','{"kind":"weak mill","statement":"a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",[null,"mor","mill",null,"Br\u00fbl\u00e9",2024],[0.05]],"facts":{"mills":10},"file_id":1,"newest_boards":"2024","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',4);
INSERT INTO "findings" VALUES(5,4,'weak mill','Elk (Coast), Oak, 2025, MOR: a weak mill. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.','Oak','mor','mill','Coast','Elk',NULL,NULL,2025,NULL,'2026-03-02 12:00:04.702733','action','{"kind":"weak mill","statement":"a weak mill. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":["Oak","mor","mill","Coast","Elk",2025],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",["Oak","mor","mill","Coast","Elk",2025],[0.05]],"facts":{"mills":10},"file_id":8,"newest_boards":"2025-01-15","since":"2026-03-02T12:00:04.702733+00:00","severity_since":"2026-03-02T12:00:04.702733+00:00"}',1);
INSERT INTO "findings" VALUES(5,5,'weak mill','Weak (South), Pine, 2025, MOR: a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.','Pine','mor','mill','South','Weak',NULL,NULL,2025,NULL,'2026-03-02 12:00:04.134363','action','{"kind":"weak mill","statement":"a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":["Pine","mor","mill","South","Weak",2025],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",["Pine","mor","mill","South","Weak",2025],[0.05]],"facts":{"mills":10},"file_id":5,"newest_boards":"2025","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',2);
INSERT INTO "findings" VALUES(5,6,'recent drop','M (West), Pine, MOR: a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before. Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.','Pine','mor','mill','West','M',NULL,NULL,2025,NULL,'2026-03-02 12:00:04.134363','action','{"kind":"recent drop","statement":"a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before.","about":["Pine","mor","mill","West","M",2025],"advice":"Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.","name":"M (West), Pine, MOR","brief":"The boards have been about 47% weaker since April 2025.","given_severity":"action","cause":["recent drop",["Pine","mor","mill","West","M"],[]],"facts":{"from_year":2024,"recent_until":"2026-05-14","mills":10},"file_id":6,"newest_boards":"2025-06-15","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',3);
INSERT INTO "findings" VALUES(5,7,'declined','Region West, Pine, 2025, MOR: declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.','Pine','mor','region','West',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:04.134363','action','{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0).","about":["Pine","mor","region","West",null,2025],"advice":"Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.","brief":"The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0).","given_severity":"action","level":0.05,"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","facts":{"p_value":6e-05,"from_year":2024,"mills":10},"newest_boards":"2025-06-15","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',3);
INSERT INTO "findings" VALUES(5,8,'declined','No region, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).',NULL,'mor','region',NULL,NULL,'quantile',NULL,2024,0.05,'2026-03-02 12:00:04.134363','watch','{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).","about":[null,"mor","region",null,null,2024],"advice":"","brief":"The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).","given_severity":"watch","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.001,"from_year":2023,"mills":10},"newest_boards":"2024","since":"2026-03-02T12:00:04.134363+00:00","severity_since":"2026-03-02T12:00:04.134363+00:00"}',4);
INSERT INTO "findings" VALUES(6,3,'weak mill','Elk (Coast), Oak, 2025, MOR: a weak mill. 33 of 119 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.','Oak','mor','mill','Coast','Elk',NULL,NULL,2025,NULL,'2026-03-02 12:00:04.702733','action','{"kind":"weak mill","statement":"a weak mill. 33 of 119 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":["Oak","mor","mill","Coast","Elk",2025],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"33 of 119 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",["Oak","mor","mill","Coast","Elk",2025],[0.05]],"facts":{"mills":10},"file_id":9,"newest_boards":"2025-07-15","since":"2026-03-02T12:00:04.702733+00:00","severity_since":"2026-03-02T12:00:04.702733+00:00"}',4);
INSERT INTO "findings" VALUES(6,10,'requalified','Region Coast, Oak, 2025, MOR: requalified. The 80 boards tested since the fix on 2025-06-01 pass. 0 of 80 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 33.2 MPa (at least 23.1). The failure of 2025 stays on record.','Oak','mor','region','Coast',NULL,'quantile',NULL,2025,0.05,'2026-03-02 12:00:05.723425','info','{"kind":"requalified","statement":"requalified. The 80 boards tested since the fix on 2025-06-01 pass. 0 of 80 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 33.2 MPa (at least 23.1). The failure of 2025 stays on record.","about":["Oak","mor","region","Coast",null,2025],"advice":"","brief":"The 80 boards tested since the fix on 2025-06-01 pass.","level":0.05,"boards_digest":"63f5393152e736453242954190e174ea47bb6c612b58c2bd55799d938c5a61da","margin":0.66,"facts":{"state":"requalified","failed":{"boards_digest":"63f5393152e736453242954190e174ea47bb6c612b58c2bd55799d938c5a61da","n":119,"under":33,"under_now":33,"minimum":20.0,"unit":"MPa","sentence":"33 of 119 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":5},"newest_boards":"2025-07-15","since":"2026-03-02T12:00:05.723425+00:00","severity_since":"2026-03-02T12:00:05.723425+00:00"}',4);
CREATE TABLE fits (
	id INTEGER NOT NULL, 
	inputs_digest TEXT NOT NULL, 
	property TEXT NOT NULL, 
	scope TEXT NOT NULL, 
	status TEXT NOT NULL, 
	version TEXT NOT NULL, 
	data_digest TEXT NOT NULL, 
	settings_digest TEXT NOT NULL, 
	code_digest TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	product TEXT, 
	unit TEXT, 
	basis TEXT, 
	reason TEXT, 
	loglik DOUBLE, 
	diagnostics JSON NOT NULL, digest_version INTEGER DEFAULT '1' NOT NULL, edition INTEGER DEFAULT '1' NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "fits" VALUES(1,'ad857e977c7595c3cecf6242f69060cd422fc65525d18187cb3672253eb4145e','mor','mill','evaluated','0.4.0','ee41d8c567e56c5382fc5227a6d7069aee3ed47d197c0b185a40cbf95b2f0297','64bf665c3d3eaa0e3892f3fb39a97b3f18923a5f22e8d3ab3c9f44f675a2417b','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','a9d453a8ae9bafef6a0c7086d615e79c315f74e5ed930d22fc4817fd4bd8cdae',NULL,'MPa','x, log',NULL,2.92482928013836769309e+01,'{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',4,4);
INSERT INTO "fits" VALUES(2,'3f5fc774a7eaa2a4613a6ef942777e7c9aafbe89cc85b21f936559a4b8856f62','mor','mill','evaluated','0.4.0','8865f3d99c76e6e1d3eb4ff9757aa4918f3eda89c338db3fbbeb28f1d6d464e8','d182203aecd3d6218058dc2d6ee2c84619cf0cea00b772457a6d058beb0b5cbb','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','9ac3911fd09349446abdf1cea600d07ee3ea35c59fb4a23811cf16b8433852b5',NULL,'MPa','x, log',NULL,2.88981828130621885017e+01,'{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',4,4);
INSERT INTO "fits" VALUES(3,'2c5f8b9256c1e815ff40f90e7ac265dded8ab75a5e615527af4861e22eb7897c','mor','region','evaluated','0.4.0','9f225e1ae876419c387088e2b361885e85798be839ceb2d33cbb5a1e0aa75aa7','7e753c48127254440382597e4c026632fc21bddce90f0b0cd21c755750f68d69','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','4e9088eb49c27b598aa2734004f7223bd2c6b75ba46f6b188e19fffb5416bb83',NULL,'MPa','x, log',NULL,2.88981828130621885017e+01,'{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',4,4);
INSERT INTO "fits" VALUES(4,'d386ef3791f321bfc31feffc0c492dedc6c64652bbe89b4a8effbdbdc95e9cf8','mor','mill','evaluated','0.4.0','3dd249e2e927fad5c128a241b6c3602a06f653cb65c378086c16b504e432dfb5','d182203aecd3d6218058dc2d6ee2c84619cf0cea00b772457a6d058beb0b5cbb','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','50156b66f056a620909632f6645b28814571fdb264155db19cd71a017fa4cef7','Fir','MPa','x, log',NULL,7.44849075893267098535e-01,'{"converged": true, "iterations": 4, "nodes": 108, "interpolation_error": 0.0, "groups": 2, "not_pooled": 0, "notes": []}',4,4);
INSERT INTO "fits" VALUES(5,'adbd0f2fa4c597ff355f30001ba7d074eef0259cacfbecccd274c7ed836cc8d0','mor','region','evaluated','0.4.0','6caf2936c286444d9bf0c7ffd37dafc1eb9f3c1d021dea6fa3ebc3c1e321f983','7e753c48127254440382597e4c026632fc21bddce90f0b0cd21c755750f68d69','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','e2a3eaafbfcc5f5e218ff5dc2652352a0a0ae050c98a50288ea852c3983568e3','Fir','MPa','x, log',NULL,1.01795325021126648046e-01,'{"converged": true, "iterations": 3, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',4,4);
INSERT INTO "fits" VALUES(6,'7c9ffe06b38d09c1196e94dae71befeed23ca671fcccc0449d38e0b8575a6b4b','mor','region','evaluated','0.4.0','9f225e1ae876419c387088e2b361885e85798be839ceb2d33cbb5a1e0aa75aa7','9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','5bf171d2eaa86ae66d8b366f12e3ceea6500c0415bd127de9580446b976e3249',NULL,'MPa','x, log',NULL,2.88981828130621885017e+01,'{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',4,4);
INSERT INTO "fits" VALUES(7,'cdc6016a67e7040373e0caa71058855f0b6952857fd071d4bd42df9789ae7de0','mor','region','evaluated','0.4.0','6caf2936c286444d9bf0c7ffd37dafc1eb9f3c1d021dea6fa3ebc3c1e321f983','9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','9e8258b64854d195e3d4e3664cde0322b97124125f0703e8e77d93c555051a68','Fir','MPa','x, log',NULL,3.47668393552951870972e-01,'{"converged": true, "iterations": 3, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',4,4);
INSERT INTO "fits" VALUES(8,'f322b1723fc0b21dc90b6d8d2b1ef8a44568bfc0e8a33cd3bb4568c526fa0aed','mor','region','evaluated','0.4.0','19153285cd1af24e32382a3f4d71dc54beeff817aed116e41e857f1c46e857ac','9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','1a0ae07589836e2d0739144893b733029f703958f76ab064975ca54a4e807690','Pine','MPa','x, log',NULL,7.40465820875676854467e+01,'{"converged": true, "iterations": 7, "nodes": 288, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',4,4);
INSERT INTO "fits" VALUES(9,'3f8a22744b717b3cbf48bce4c5938c2994eca04818e20d40b223a6a1ee2e8cfb','mor','region','evaluated','0.4.0','0b58d3453a794b32dbdf47aead8ab4587acd44001228ffb1a4d732da10b22d71','9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','3c7e4cec062fb6bb425cf2dfbbfce5eb00daf8aaca1ccfeec9eb462d6b47d645','Oak','MPa','x, log',NULL,0.0,'{"converged": true, "iterations": 0, "nodes": 0, "interpolation_error": 0.0, "groups": 0, "not_pooled": 1, "notes": ["alone_in_pool"]}',4,4);
INSERT INTO "fits" VALUES(10,'b16e5297670a84e5acfbd0d17ad62e72679066b8ecf98f74b95422dcf2e9e529','mor','region','evaluated','0.4.0','9e4f64e53879ec728112b215d041af694886bb05368d8bf1fe670f8490cc9c26','9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9','ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5','074972ed6be69aaad5a1bf45cf693df8c9ebe3dfe7ddf0ce7c166aa245488164','Oak','MPa','x, log',NULL,0.0,'{"converged": true, "iterations": 0, "nodes": 0, "interpolation_error": 0.0, "groups": 0, "not_pooled": 1, "notes": ["alone_in_pool"]}',4,4);
CREATE TABLE packed_specimens (
	batch_id INTEGER NOT NULL, 
	layout JSON NOT NULL, 
	content BLOB NOT NULL, 
	PRIMARY KEY (batch_id), 
	FOREIGN KEY(batch_id) REFERENCES batches (id)
);
INSERT INTO "packed_specimens" VALUES(1,'{"value": null}',X'9A9999999959484066666666666644409A99999999994940CDCCCCCCCC8C40409A99999999194E400000000000404F409A99999999994140CDCCCCCCCC0C45403333333333F348403333333333734C400000000000C04A4066666666668650403333333333F346409A999999999943409A99999999993C400000000000C04740CDCCCCCCCCCC4540CDCCCCCCCC8C4B4000000000004042409A99999999193440');
INSERT INTO "packed_specimens" VALUES(2,'{"value": null}',X'9A99999999994540CDCCCCCCCCCC42403333333333B3414000000000000045409A999999991949409A999999995944406666666666A64A400000000000804640CDCCCCCCCC0C4F409A99999999193E406666666666A64840CDCCCCCCCC0C4B406666666666663F409A99999999994740CDCCCCCCCCCC404000000000008036403333333333B34340CDCCCCCCCCCC4C409A99999999D946406666666666E63A40');
INSERT INTO "packed_specimens" VALUES(3,'{"value": null}',X'CDCCCCCCCCCC2B4066666666666638409A999999991931409A99999999993440CDCCCCCCCCCC3840CDCCCCCCCC4C37409A9999999919354000000000008030406666666666E63240000000000000294000000000000024403333333333B33C4000000000000036406666666666E63A403333333333332F409A99999999992D4033333333333332400000000000003440CDCCCCCCCC4C36400000000000803340');
INSERT INTO "packed_specimens" VALUES(4,'{"value": null}',X'9A99999999594C403333333333B33C406666666666E63F400000000000804A400000000000404B40CDCCCCCCCC8C4840CDCCCCCCCC4C484066666666662643409A99999999D9454000000000000042403333333333334740000000000080404066666666666635409A99999999994D40CDCCCCCCCCCC43406666666666E64440CDCCCCCCCC6C5040CDCCCCCCCC4C44409A99999999D946400000000000C04940');
INSERT INTO "packed_specimens" VALUES(5,'{"value": null, "lot": ["0", "1", "2", "3"], "moisture": null}',X'9A99999999D94C409A99999999194140CDCCCCCCCCCC494066666666666643409A999999991942409A99999999993F40666666666666444033333333333347403333333333F344409A99999999993B4066666666666648403333333333B3454000000000008046409A999999999930409A99999999D94E40CDCCCCCCCCCC4A400000000001010101020202020303030300000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E4000000000000030400000000000002840');
INSERT INTO "packed_specimens" VALUES(6,'{"value": null, "lot": ["0", "1", "2", "3"], "moisture": null}',X'9A99999999D947409A999999999948400000000000404440CDCCCCCCCCCC3F403333333333334140CDCCCCCCCC4C3C4000000000008043406666666666264C406666666666A646409A99999999D949403333333333334540CDCCCCCCCC0C4640CDCCCCCCCC0C4B4000000000000042406666666666664F4000000000000037400000000001010101020202020303030300000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E4000000000000030400000000000002840');
INSERT INTO "packed_specimens" VALUES(7,'{"value": null, "lot": ["0", "1", "2", "3"], "moisture": null}',X'9A99999999594C40CDCCCCCCCCCC3A40333333333333404066666666666634409A999999999949403333333333F3454000000000008043400000000000C0434000000000004042409A99999999D946403333333333334140CDCCCCCCCC4C4F406666666666A644403333333333734A40333333333333484066666666666647400000000001010101020202020303030300000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E4000000000000030400000000000002840');
INSERT INTO "packed_specimens" VALUES(8,'{"value": null, "lot": ["0", "1", "2", "3"], "censored": [null, true], "moisture": null}',X'6666666666E642406666666666E63940CDCCCCCCCCCC4140CDCCCCCCCC0C4040000000000080464000000000008046400000000000804640000000000080464000000000008046403333333333F34040CDCCCCCCCCCC34406666666666E6454000000000008046400000000000804640CDCCCCCCCC4C45406666666666264440000000000101010102020202030303030000000001010101010000000101000000000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E4000000000000030400000000000002840');
INSERT INTO "packed_specimens" VALUES(9,'{"value": null, "lot": ["0", "1", "2", "3"], "censored": [null, true], "moisture": null}',X'9A99999999594440CDCCCCCCCCCC3F4000000000008046406666666666663C409A99999999994540000000000080464000000000008046400000000000804640CDCCCCCCCCCC41409A99999999D9444000000000008046406666666666A640400000000000804640000000000080464066666666666643400000000000803740000000000101010102020202030303030000010000010101000001000101000000000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E4000000000000030400000000000002840');
INSERT INTO "packed_specimens" VALUES(10,'{"value": null, "lot": ["0", "1", "2", "3"], "censored": [true, null], "moisture": null}',X'000000000080464000000000008046400000000000804640CDCCCCCCCC0C44400000000000804640CDCCCCCCCC4C3F409A99999999594140000000000080464000000000008046400000000000C041403333333333B34540CDCCCCCCCC4C434000000000000035409A99999999193B4000000000008046403333333333B34440000000000101010102020202030303030000000100010100000101010101000100000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E40000000000000304000000000000028400000000000002A400000000000002C400000000000002E4000000000000030400000000000002840');
INSERT INTO "packed_specimens" VALUES(11,'{"value": null}',X'3333333333B34640CDCCCCCCCC0C4340CDCCCCCCCCCC4A40333333333373454000000000008037400000000000004F4066666666666642409A99999999594C406666666666E647403333333333F34040CDCCCCCCCC0C4B40CDCCCCCCCC8C49409A99999999193F400000000000003C409A9999999919444066666666666640409A99999999994440CDCCCCCCCC2C5040CDCCCCCCCC0C4640CDCCCCCCCC0C45409A999999995943403333333333334A406666666666E648403333333333734840CDCCCCCCCCCC4140CDCCCCCCCCCC4D40CDCCCCCCCC8C474000000000008032409A99999999194740CDCCCCCCCC0C4C40');
INSERT INTO "packed_specimens" VALUES(12,'{"value": null}',X'3333333333B339409A999999995948406666666666A644400000000000803440CDCCCCCCCC0C474000000000000045403333333333B3454066666666666643409A999999991949400000000000404040CDCCCCCCCCCC41403333333333B34D409A99999999594B40CDCCCCCCCC4C47400000000000C04A409A99999999194640CDCCCCCCCCCC47403333333333B33E409A99999999D94240CDCCCCCCCC2C51406666666666E64340CDCCCCCCCC4C3C40CDCCCCCCCC8C4240CDCCCCCCCC4C4940CDCCCCCCCC4C4E409A99999999194C4033333333337346409A99999999194A400000000000C040400000000000C04C40');
INSERT INTO "packed_specimens" VALUES(13,'{"value": null}',X'3333333333B351409A99999999194B400000000000C042403333333333734940CDCCCCCCCCCC4E403333333333F344409A99999999D940409A999999995940409A99999999194C409A99999999D94840CDCCCCCCCC4C42406666666666E643400000000000C044403333333333B339406666666666E6454066666666666641409A99999999993C406666666666A64840000000000080464000000000008034400000000000C045409A99999999994340CDCCCCCCCC8C4C400000000000004E406666666666E64940CDCCCCCCCC0C47403333333333B34A40CDCCCCCCCC4C3E400000000000004840CDCCCCCCCC8C4740');
INSERT INTO "packed_specimens" VALUES(14,'{"value": null}',X'0000000000002A406666666666662840CDCCCCCCCCCC30403333333333332C406666666666E632403333333333B33140CDCCCCCCCCCC24409A99999999991F409A99999999992E400000000000002D40');
INSERT INTO "packed_specimens" VALUES(15,'{"value": null, "date": ["2024-01-15", "2024-02-15", "2024-03-15", "2024-04-15", "2024-05-15", "2024-06-15", "2024-07-15", "2024-08-15", "2024-09-15", "2024-10-15", "2024-11-15", "2024-12-15"]}',X'3333333333F3464066666666666649403333333333334640CDCCCCCCCC4C3A403333333333734440CDCCCCCCCCCC504066666666662641403333333333734C40CDCCCCCCCC0C4F409A99999999D94A406666666666E649406666666666A6484000000000004040409A99999999994E4000000000000038400000000000404C4066666666664651400000000000C04740CDCCCCCCCCCC454033333333337344403333333333B347403333333333B339403333333333F34F409A99999999D948400000000000C040406666666666264A403333333333F343406666666666264C403333333333B345406666666666A64D403333333333B34A4000000000008042409A9999999999374033333333333351406666666666E6484066666666662647409A99999999D945400000000000004C409A99999999594340CDCCCCCCCCCC4D409A99999999D94A40CDCCCCCCCC2C51409A99999999D94B40CDCCCCCCCCCC47403333333333334340CDCCCCCCCC8C4840CDCCCCCCCC8C45406666666666E640403333333333B33E40CDCCCCCCCCCC4E400000000000804140CDCCCCCCCC4C3D409A99999999D947406666666666664A400000000000C043409A99999999994B409A999999995950406666666666664840CDCCCCCCCC8C4E409A99999999D945400000000000003D40CDCCCCCCCC0C50409A999999995941403333333333734C4000000000004047409A99999999994440CDCCCCCCCC4C45403333333333F348400000000000004A409A99999999594E409A99999999D950409A999999991941400000000000C0464000000000008043406666666666E6454000000000008048403333333333334C403333333333333C400000000000804A409A99999999994D409A9999999959474066666666662642406666666666E63B4000000000000050400000000000004A40CDCCCCCCCC4C4C406666666666264F4066666666662649400000000000C0454066666666662644403333333333B34C403333333333334F406666666666264B4000000000004045403333333333734040666666666626474000000000008050409A9999999959484066666666662644406666666666663A403333333333B335403333333333B34A40CDCCCCCCCCCC4D403333333333F347403333333333F3454066666666662642409A999999999948400000000000C04B40CDCCCCCCCC4C43400000000000405040CDCCCCCCCC8C4E4000000000000049406666666666E647400000000000C04B40CDCCCCCCCC4C4440333333333373454000000000000039409A99999999B95140CDCCCCCCCC8C42403333333333B34A40000000000000000000000101010101010101010102020202020202020202030303030303030303030404040404040404040405050505050505050505060606060606060606060707070707070707070708080808080808080808090909090909090909090A0A0A0A0A0A0A0A0A0A0B0B0B0B0B0B0B0B0B0B');
INSERT INTO "packed_specimens" VALUES(16,'{"value": null, "date": ["2025-01-15", "2025-02-15", "2025-03-15", "2025-04-15", "2025-05-15", "2025-06-15"]}',X'33333333333342403333333333B34C4066666666666644406666666666465140CDCCCCCCCCCC47409A99999999D945409A99999999993D403333333333334F400000000000404A400000000000804940CDCCCCCCCC4C4540CDCCCCCCCC0C44400000000000C0484000000000002050403333333333B340406666666666A64A400000000000C047406666666666264F400000000000003C40CDCCCCCCCC0C4C40CDCCCCCCCCCC4A406666666666E64040CDCCCCCCCC0C4C40CDCCCCCCCCCC4E409A99999999D94740CDCCCCCCCC4C514033333333337346403333333333F348406666666666E63A409A999999991943406666666666A64040CDCCCCCCCC4C32406666666666662A4033333333333340406666666666663A40CDCCCCCCCCCC34409A99999999193D406666666666E636406666666666663B4000000000000038400000000000003040CDCCCCCCCC0C41406666666666663B40CDCCCCCCCC4C4040CDCCCCCCCC4C3D40CDCCCCCCCCCC38403333333333B33A40CDCCCCCCCC4C364066666666666631406666666666663540CDCCCCCCCC4C38403333333333333B4033333333333343403333333333333F40666666666666334000000000000037403333333333332D409A999999999939409A999999991934403333333333333D40000000000000000000000101010101010101010102020202020202020202030303030303030303030404040404040404040405050505050505050505');
INSERT INTO "packed_specimens" VALUES(17,'{"value": null}',X'9A99999999994740CDCCCCCCCC8C49403333333333B34F400000000000C045400000000000404A403333333333334940CDCCCCCCCC4C48409A999999995944406666666666E649400000000000C050400000000000804C40CDCCCCCCCCCC46406666666666A64A4033333333333345409A99999999194B400000000000C04B409A999999999945406666666666E64840CDCCCCCCCC0C4440CDCCCCCCCC4C4B409A99999999D944403333333333D351400000000000C04740CDCCCCCCCC4C46400000000000404E409A99999999194D406666666666264740CDCCCCCCCC8C48406666666666264C409A99999999D94E4033333333337346403333333333B34D40');
INSERT INTO "packed_specimens" VALUES(18,'{"value": null}',X'9A99999999D94C403333333333734F40CDCCCCCCCCAC50403333333333734C40000000000080474033333333333347409A999999999949409A999999997956400000000000004A403333333333734440CDCCCCCCCC6C51409A99999999D94D40CDCCCCCCCC0C50400000000000C051400000000000E050403333333333B34F400000000000404A4000000000008048406666666666E652409A99999999B95040CDCCCCCCCCCC52403333333333B34840CDCCCCCCCC0C51406666666666E65140CDCCCCCCCC4C4D409A99999999994C400000000000004C406666666666264B409A99999999194F403333333333334840CDCCCCCCCC4C4F409A9999999999444066666666662651400000000000804E406666666666265540CDCCCCCCCC8C4640CDCCCCCCCC2C50403333333333F34A409A99999999594540CDCCCCCCCC2C52409A9999999979504033333333333354403333333333334940CDCCCCCCCC0C4640CDCCCCCCCC4C4E40666666666606524066666666664651409A99999999194D4000000000004050403333333333B34A40CDCCCCCCCC0C49409A99999999D94F4066666666662653409A999999999952400000000000804D409A9999999959524066666666668651406666666666E64E406666666666A647403333333333B345406666666666A64B400000000000804A409A999999999954403333333333334C4033333333337350406666666666A64E4000000000000047403333333333734940CDCCCCCCCCAC53400000000000004E409A99999999594B403333333333734640CDCCCCCCCC0C4A406666666666E64B403333333333F344409A999999991948403333333333B34D40CDCCCCCCCC8C5340');
INSERT INTO "packed_specimens" VALUES(19,'{"value": null, "date": ["2025-01-15"]}',X'66666666666634406666666666E63040000000000000344033333333333330409A9999999999274033333333333338403333333333B3324000000000000036400000000000001E4000000000000024409A99999999992B40CDCCCCCCCCCC3440000000000080334000000000000027409A99999999993140CDCCCCCCCCCC2E40CDCCCCCCCCCC32400000000000002D4000000000000021403333333333332F40666666666666284066666666666635406666666666662E40CDCCCCCCCCCC30403333333333333340CDCCCCCCCCCC31400000000000003240666666666666324066666666666625409A999999999922400000000000002E4000000000008030409A99999999193740CDCCCCCCCCCC2B40CDCCCCCCCCCC2C40CDCCCCCCCCCC2940CDCCCCCCCCCC2F4066666666666629409A99999999193140CDCCCCCCCCCC2A4000000000000000000000000000000000000000000000000000000000000000000000000000000000');
INSERT INTO "packed_specimens" VALUES(20,'{"value": null, "date": ["2025-07-15"]}',X'CDCCCCCCCC4C49406666666666A652406666666666E64F40CDCCCCCCCC0C48406666666666A64C400000000000804C40CDCCCCCCCC4C5140CDCCCCCCCC8C46400000000000C042409A99999999594F409A99999999193F400000000000404A40CDCCCCCCCC4C47409A999999991937400000000000404D406666666666264F403333333333734D400000000000E05340CDCCCCCCCCCC45406666666666A64D409A999999991952403333333333D3524000000000004052400000000000C04E400000000000C049406666666666065140CDCCCCCCCC8C51406666666666E644403333333333B350400000000000004F40333333333333424000000000008048409A999999995946403333333333135040CDCCCCCCCC2C51400000000000C04F406666666666865440CDCCCCCCCC0C4A403333333333B343400000000000404B400000000000E054403333333333734B400000000000E055406666666666A64B409A99999999D94A40CDCCCCCCCC8C4A403333333333F34C4066666666662645409A9999999979514000000000006052406666666666264E409A99999999D950400000000000003B406666666666E646400000000000205540CDCCCCCCCC6C50403333333333135340666666666626494066666666662641406666666666E64D406666666666E6484066666666668652409A999999993950409A99999999395440CDCCCCCCCC0C40403333333333F351400000000000804E4033333333335353406666666666E64B400000000000C051406666666666A653409A99999999F9504033333333337353409A99999999D94740CDCCCCCCCCAC5740CDCCCCCCCC8C5040666666666646504066666666662644409A99999999194C4066666666666656400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000');
INSERT INTO "packed_specimens" VALUES(21,'{"value": null, "date": ["2025-01-15"]}',X'66666666666634406666666666E63040000000000000344033333333333330409A999999999927403333333333B337403333333333B3324000000000000036400000000000001E4000000000000024409A99999999992B40CDCCCCCCCCCC3440000000000080334000000000000027409A99999999993140CDCCCCCCCCCC2E40CDCCCCCCCCCC32400000000000002D4000000000000021403333333333332F4066666666666628406666666666662E40CDCCCCCCCCCC30403333333333333340CDCCCCCCCCCC31400000000000003240666666666666324066666666666625409A999999999922400000000000002E4000000000008030409A99999999193740CDCCCCCCCCCC2B40CDCCCCCCCCCC2C40CDCCCCCCCCCC2940CDCCCCCCCCCC2F4066666666666629409A99999999193140CDCCCCCCCCCC2A40000000000000000000000000000000000000000000000000000000000000000000000000000000');
CREATE TABLE replacements (
	batch_id INTEGER NOT NULL, 
	file_id INTEGER NOT NULL, 
	PRIMARY KEY (batch_id, file_id), 
	FOREIGN KEY(batch_id) REFERENCES batches (id), 
	FOREIGN KEY(file_id) REFERENCES files (id)
);
INSERT INTO "replacements" VALUES(2,3);
INSERT INTO "replacements" VALUES(19,9);
CREATE TABLE resolutions (
	id INTEGER NOT NULL, 
	property TEXT NOT NULL, 
	scope TEXT NOT NULL, 
	specimens TEXT NOT NULL, 
	who TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	product TEXT, 
	region TEXT, 
	mill TEXT, 
	year INTEGER NOT NULL, 
	quantile DOUBLE, 
	resolved DATETIME NOT NULL, file_id INTEGER, kind TEXT, fixed_on DATE, last_file_id INTEGER, 
	PRIMARY KEY (id)
);
INSERT INTO "resolutions" VALUES(1,'mor','mill','','quality','downgraded',NULL,NULL,'Brûlé',2024,0.05,'2026-03-02 12:00:03.409902',2,'declined',NULL,2);
INSERT INTO "resolutions" VALUES(2,'mor','mill','ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b','quality','downgraded',NULL,NULL,'Brûlé',2024,0.05,'2026-03-02 12:00:03.409902',NULL,NULL,NULL,2);
INSERT INTO "resolutions" VALUES(3,'mor','mill','missing values','quality','not tested','Pine','South','Gaps',2025,NULL,'2026-03-02 12:00:04.352939',7,'doubt',NULL,NULL);
INSERT INTO "resolutions" VALUES(4,'mor','mill','','quality','kiln repaired','Oak','Coast','Elk',2025,NULL,'2026-03-02 12:00:05.550353',8,'weak mill','2025-06-01',8);
INSERT INTO "resolutions" VALUES(5,'mor','region','71a2d26642afcf1d088b80fd3a59b87e1e5ab16789cdefb3146e2f2d89d0a8d5','quality','kiln repaired','Oak','Coast',NULL,2025,0.05,'2026-03-02 12:00:05.550353',NULL,NULL,'2025-06-01',8);
CREATE TABLE retests (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	reason TEXT, 
	fixed_on TEXT, 
	passed_on TEXT, 
	statistic TEXT NOT NULL, 
	method TEXT NOT NULL, 
	notes TEXT NOT NULL, 
	verdict TEXT NOT NULL, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	resolution_id INTEGER NOT NULL, 
	specimens_needed INTEGER, 
	planned INTEGER, 
	under INTEGER, 
	lots INTEGER, 
	window_from INTEGER, 
	window_n INTEGER, 
	minimum DOUBLE NOT NULL, 
	confidence DOUBLE NOT NULL, 
	quantile DOUBLE, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	effective_size DOUBLE, 
	tolerance_limit DOUBLE, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "retests" VALUES(2,0,NULL,'Brûlé',NULL,NULL,NULL,'quantile','guarded','','inconclusive',2024,0,2,59,NULL,0,NULL,NULL,NULL,19.9947961502,0.95,0.05,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "retests" VALUES(10,0,'Coast',NULL,NULL,'2025-06-01','2025-07-15','quantile','guarded','alone_in_pool, these_mills','pass',2025,80,5,NULL,NULL,0,NULL,NULL,NULL,20.0,0.95,0.05,33.2,23.1,39.4,80.0,NULL);
CREATE TABLE retractions (
	id INTEGER NOT NULL, 
	file_id INTEGER NOT NULL, 
	retracted DATETIME NOT NULL, 
	who TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(file_id) REFERENCES files (id)
);
INSERT INTO "retractions" VALUES(1,2,'2026-03-02 12:00:03.473277','quality','mistyped');
CREATE TABLE run_fits (
	run_id INTEGER NOT NULL, 
	fit_id INTEGER NOT NULL, 
	PRIMARY KEY (run_id, fit_id), 
	FOREIGN KEY(run_id) REFERENCES runs (id), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "run_fits" VALUES(1,1);
INSERT INTO "run_fits" VALUES(2,2);
INSERT INTO "run_fits" VALUES(2,3);
INSERT INTO "run_fits" VALUES(2,4);
INSERT INTO "run_fits" VALUES(2,5);
INSERT INTO "run_fits" VALUES(3,6);
INSERT INTO "run_fits" VALUES(3,7);
INSERT INTO "run_fits" VALUES(3,8);
INSERT INTO "run_fits" VALUES(4,6);
INSERT INTO "run_fits" VALUES(4,7);
INSERT INTO "run_fits" VALUES(4,8);
INSERT INTO "run_fits" VALUES(5,6);
INSERT INTO "run_fits" VALUES(5,7);
INSERT INTO "run_fits" VALUES(5,9);
INSERT INTO "run_fits" VALUES(5,8);
INSERT INTO "run_fits" VALUES(6,6);
INSERT INTO "run_fits" VALUES(6,7);
INSERT INTO "run_fits" VALUES(6,10);
INSERT INTO "run_fits" VALUES(6,8);
CREATE TABLE runs (
	id INTEGER NOT NULL, 
	started DATETIME NOT NULL, 
	finished DATETIME NOT NULL, 
	status TEXT NOT NULL, 
	version TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	reason TEXT, 
	last_file_id INTEGER NOT NULL, 
	last_retraction_id INTEGER NOT NULL, 
	refitted INTEGER NOT NULL, 
	settings JSON NOT NULL, 
	notices JSON NOT NULL, digest_version INTEGER DEFAULT '1' NOT NULL, last_resolution_id INTEGER, repeats INTEGER, last_seal_id INTEGER, settings_of INTEGER, notices_of INTEGER, 
	PRIMARY KEY (id)
);
INSERT INTO "runs" VALUES(1,'2026-03-02 12:00:03.030987','2026-03-02 12:00:03.145530','completed','0.4.0','8f5770193e306b54c2513202e9a0bea4bbbe6d2ab117c8170f6e0df35732ddef',NULL,2,0,1,'{"title": null, "time_limit_minutes": 360.0, "scopes": ["mill"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null}], "sampling": {"mills": "auto"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": "06-30", "overdue_after_days": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}','[{"kind": "refused", "text": "File 2 was refused. bad.csv, row 2, column \"mor\": \"4x.2\" is not a number. Once that is put right, the next run takes it. If it was sent by mistake, `drm retract 2` dismisses it.", "name": "2"}]',4,NULL,NULL,2,NULL,NULL);
INSERT INTO "runs" VALUES(2,'2026-03-02 12:00:03.608358','2026-03-02 12:00:03.744527','completed','0.4.0','6a5738c560d9ad837ad63b1fad3e13af311a3db3abfe37367b429009a2d3cd97',NULL,4,1,4,'{"title": null, "time_limit_minutes": 360.0, "scopes": ["mill", "region"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded", "baseline": 2023, "adjust": {"moisture": {"reference": 15.0, "range": [10.0, 23.0], "per_percent": 0.01}}}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 2.9, "unit": "ksi", "confidence": 0.95, "from_year": null, "to_year": null, "planned": 60}], "sampling": {"mills": "sampled"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": "06-30", "overdue_after_days": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}','[{"kind": "note", "text": "MOR: 60 boards of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has."}]',4,2,NULL,9,NULL,NULL);
INSERT INTO "runs" VALUES(3,'2026-03-02 12:00:04.009272','2026-03-02 12:00:04.134363','completed','0.4.0','2fbc20da2d45c7b62dda2e5140275be72c28f36c9f1e36ff31c66078a523196f',NULL,7,1,3,'{"title": null, "time_limit_minutes": 360.0, "scopes": ["region"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null, "window": 3}], "sampling": {"mills": "auto"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": "06-30", "overdue_after_days": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}','[]',4,2,NULL,13,NULL,NULL);
INSERT INTO "runs" VALUES(4,'2026-03-02 12:00:04.408274','2026-03-02 12:00:04.435111','completed','0.4.0','8d206be6ced3261c727cf8abdbe4bae9adca5a2be648d6fe3481055e7419ba17',NULL,7,1,0,'{}','[]',4,3,NULL,15,3,3);
INSERT INTO "runs" VALUES(5,'2026-03-02 12:00:04.660109','2026-03-02 12:00:04.702733','completed','0.4.0','e687a897d8f36b8ff57dbdb3f89b4ed50b6d6ca1c999bd9c15a49725257fe891',NULL,8,1,1,'{}','[]',4,3,NULL,16,3,3);
INSERT INTO "runs" VALUES(6,'2026-03-02 12:00:05.674940','2026-03-02 12:00:05.723425','completed','0.4.0','7afa651b69e6e96ffa38183f84cf40b112a24f2c8ec98c2ffa7aa081a8b51258',NULL,9,1,1,'{}','[]',4,5,NULL,22,3,3);
CREATE TABLE samples (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	min DOUBLE NOT NULL, 
	mean DOUBLE, 
	max DOUBLE NOT NULL, 
	digest TEXT NOT NULL, 
	theta JSON, broken INTEGER, mills INTEGER, unadjusted INTEGER, out_of_range INTEGER, sampled BOOLEAN, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "samples" VALUES(1,0,NULL,'Brûlé',2022,20,20.1,45.835,66.1,'c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c','[0.0, 0.0, 0.0]',20,NULL,NULL,NULL,NULL);
INSERT INTO "samples" VALUES(1,1,NULL,'Brûlé',2023,20,22.5,4.2364999999999994884e+01,62.1,'a2062ec3536228adb2ce3874d99c699bd605eaaf0f6dd067e5fd14b10992782f','[-11.527849339370643, -0.1469938956445768, 4.798918859159067]',20,NULL,NULL,NULL,NULL);
INSERT INTO "samples" VALUES(1,2,NULL,'Brûlé',2024,20,10.0,19.555,28.7,'ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b','[-11.84044774126298, -0.793605772663478, 10.305832372988103]',20,NULL,NULL,NULL,NULL);
INSERT INTO "samples" VALUES(2,0,NULL,'Brûlé',2022,20,20.1,45.835,66.1,'c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c','[0.0, 0.0, 0.0]',20,NULL,20,0,NULL);
INSERT INTO "samples" VALUES(2,1,NULL,'Brûlé',2023,20,21.4,4.42700000000000102326e+01,65.7,'b0024a129fa31fb7d1238ad1037841269d33689825b5126f83015f837a98fdc4','[-6.077596738047497, -0.07277124055341243, 2.4794203721000447]',20,NULL,20,0,NULL);
INSERT INTO "samples" VALUES(2,2,NULL,'Brûlé',2024,20,10.0,19.555,28.7,'ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b','[-13.531877160553432, -0.801827372267171, 10.91802223745527]',20,NULL,20,0,NULL);
INSERT INTO "samples" VALUES(3,0,NULL,NULL,2022,20,20.1,45.835,66.1,'c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c','[0.0, 0.0, 0.0]',20,1,20,0,1);
INSERT INTO "samples" VALUES(3,1,NULL,NULL,2023,20,21.4,4.42700000000000102326e+01,65.7,'b0024a129fa31fb7d1238ad1037841269d33689825b5126f83015f837a98fdc4','[-6.077596738047497, -0.07277124055341243, 2.4794203721000447]',20,1,20,0,1);
INSERT INTO "samples" VALUES(3,2,NULL,NULL,2024,20,10.0,19.555,28.7,'ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b','[-13.531877160553432, -0.801827372267171, 10.91802223745527]',20,1,20,0,1);
INSERT INTO "samples" VALUES(4,0,'North','A',2023,16,16.6,41.725375,62.317,'7ab11b54b02f18388d5f25a3f765d4d9db901bd1adfab0d2ac8a5e6a2865d274','[0.0, 0.0, 0.0, 0.0]',16,NULL,0,0,NULL);
INSERT INTO "samples" VALUES(4,1,'North','A',2024,16,20.176,NULL,45.45,'7800f1163c5238e43311fe332adc2ff192e214734147afb6259fe6f63a0ca604','[-19.246167882855705, -0.27030040928953514, 8.134506893239104, 0.32722911831947826]',9,NULL,0,0,NULL);
INSERT INTO "samples" VALUES(4,2,'North','B',2023,16,22.31,42.48075,63.428,'29f149d5cb1f24ac9255dbe7c1bc9a4550abb2e8e08ac44418a8baaa91f86a6c','[-6.566815229718695, -0.05638564160668837, 2.4145323858758663, 0.0]',16,NULL,0,0,NULL);
INSERT INTO "samples" VALUES(4,3,'North','B',2024,16,2.27949999999999981521e+01,NULL,45.0,'6e8bbafca3b1cd8101b07bbd3818e0364c735b376703b42fc7eeeace96d2e74c','[-34.03624066944153, -0.4465561611681028, 14.065357926659162, 0.4147663352569559]',9,NULL,0,0,NULL);
INSERT INTO "samples" VALUES(4,4,'North','C',2023,16,20.4,41.9249375,61.348,'6a85e322d31380320da03a4643e84bd7b082ad43a83357387825ea46d6b0f8fe','[-4.918616203585918, -0.04743773865920729, 1.8682211896058023, 0.0]',16,NULL,0,0,NULL);
INSERT INTO "samples" VALUES(4,5,'North','C',2024,16,20.79,NULL,45.45,'961f38905071b8906a02984bf246893dd823cf7ce0524d5261d8fece229a46a6','[-31.483937093225407, -0.43878559459810484, 13.264899403292945, 0.5459716315294096]',9,NULL,0,0,NULL);
INSERT INTO "samples" VALUES(5,0,'North',NULL,2023,48,16.6,42.0436875,63.428,'66f278ec91c3a38719c8766bd8e4185242f1a3275713251803af5c168db86cca','[0.0, 0.0, 0.0, 0.0]',48,3,0,0,1);
INSERT INTO "samples" VALUES(5,1,'North',NULL,2024,48,20.176,NULL,45.45,'efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca','[-10.201190956406506, -0.139958094840908, 4.273190294743494, 0.17392657937074116]',27,3,0,0,1);
INSERT INTO "samples" VALUES(6,0,NULL,NULL,2022,20,20.1,45.835,66.1,'c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c','[0.0, 0.0, 0.0]',20,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(6,1,NULL,NULL,2023,20,21.4,4.42700000000000102326e+01,65.7,'b0024a129fa31fb7d1238ad1037841269d33689825b5126f83015f837a98fdc4','[-6.077596738047497, -0.07277124055341243, 2.4794203721000447]',20,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(6,2,NULL,NULL,2024,20,10.0,19.555,28.7,'ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b','[-13.531877160553432, -0.801827372267171, 10.91802223745527]',20,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(7,0,'North',NULL,2023,48,16.6,4.25208333333333357009e+01,62.8,'66f278ec91c3a38719c8766bd8e4185242f1a3275713251803af5c168db86cca','[0.0, 0.0, 0.0, 0.0]',48,3,NULL,NULL,0);
INSERT INTO "samples" VALUES(7,1,'North',NULL,2024,48,20.8,NULL,45.0,'efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca','[-16.880427462427683, -0.236228327106122, 7.1116666620186475, 0.4877776243161196]',27,3,NULL,NULL,0);
INSERT INTO "samples" VALUES(8,0,'East',NULL,2023,30,18.5,4.40999999999999943173e+01,64.7,'1fc2acabe98d1d57a3fbf0e21b3dcc59a38ddc839f692323853877eaa8a68f96','[0.0, 0.0, 0.0]',30,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(8,1,'East',NULL,2024,30,20.5,4.42866666666666688447e+01,68.7,'bdd50cb127143d49d443f60de2be3b25406515d5e29cced9b90c180c0ac089d6','[-2.062777100388113, -0.01673840368043935, 0.7466215479558082]',30,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(8,2,'East',NULL,2025,30,20.5,4.43766666666666580436e+01,70.8,'979e538b505c77e43d952414d6bfc0cc8fefcd5ef512d48f6e0ce789cc5e232b','[-0.9404446196836602, -0.005467837447609199, 0.3149412794794342]',30,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(8,3,'Hills',NULL,2025,78,40.9,6.01756410256410205743e+01,89.9,'9669a66b106be68add2ea5cd1239f25a2ee6a57f412f62f79b98e816bd263778','[-0.35541922717971264, 0.18087025472125365, -2.309399849781385]',78,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(8,4,'South',NULL,2025,42,7.9,4.27190476190476218229e+01,71.3,'4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f','[27.85921171234786, 0.2763205510838714, -10.764506828770308]',42,2,NULL,NULL,0);
INSERT INTO "samples" VALUES(8,5,'West',NULL,2024,120,21.7,4.77833333333333314368e+01,70.9,'f1f94a5c247e217e91f547464be31df9232ef3dbcbc3e9b8c12bb12a5ca4ed22','[2.9522218962912756, 0.06609808930040448, -1.5788165555152707]',120,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(8,6,'West',NULL,2025,60,13.2,3.67083333333333285955e+01,69.2,'5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc','[16.83257867899047, 0.11039732407802812, -5.83949910923595]',60,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(9,0,'Coast',NULL,2025,40,7.5,1.59400000000000012794e+01,24.2,'71a2d26642afcf1d088b80fd3a59b87e1e5ab16789cdefb3146e2f2d89d0a8d5','[null, null, null]',40,1,NULL,NULL,0);
INSERT INTO "samples" VALUES(10,0,'Coast',NULL,2025,119,7.5,45.5470588235294,94.7,'63f5393152e736453242954190e174ea47bb6c612b58c2bd55799d938c5a61da','[null, null, null]',119,1,NULL,NULL,0);
CREATE TABLE seals (
	id INTEGER NOT NULL, 
	subject TEXT NOT NULL, 
	digest TEXT NOT NULL, 
	first_id INTEGER NOT NULL, 
	last_id INTEGER NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "seals" VALUES(1,'file','1ce795ef224599f3f68ced4e680d9a504059162d4b59328b305b6ba99f123306',1,1);
INSERT INTO "seals" VALUES(2,'file','d174ef48a428445bddf46b5dbca39635e04d65a56f9093f50cf8bb26fd4259ef',2,2);
INSERT INTO "seals" VALUES(3,'alert','b22e6d85e7009f07d90a65e81a46c21b385213ab16e59aa75a4df76821eab42a',1,3);
INSERT INTO "seals" VALUES(4,'file','ba317474bff9fef7f086b0d618acf960a134b4ab28822af04f79555216d0f85e',3,3);
INSERT INTO "seals" VALUES(5,'resolution','bfb1f6037981575835933d7b0cfe1151aec268e68ec076c10ccf4e89c6337a4f',1,2);
INSERT INTO "seals" VALUES(6,'retraction','ebd2705f5a1b354b429ee2ef2e2587448a69455dbda3e04732e45bce6d0e43fd',1,1);
INSERT INTO "seals" VALUES(7,'acknowledgement','d7b6dc84c45bd1c95381f13be13734d271d44cd18e2220ec6f86399d913041d4',1,1);
INSERT INTO "seals" VALUES(8,'silence','2d3392ee9116631495ebc0882972e39d42c5dfcb2bd207f4ed43ca78926ffe12',1,1);
INSERT INTO "seals" VALUES(9,'file','bc9bdd133cf6317c1cbf9f213cc55528f4f3f8bae08f466d2a50acb1d4762f29',4,4);
INSERT INTO "seals" VALUES(10,'alert','b9eb986c90f68b59497759fb52a986c1ee28794309c1b4c2ee1e7d45b9fffcc5',4,6);
INSERT INTO "seals" VALUES(11,'file','e4d4683960f159f55b4334258f04910fb97826381d7fe3e6859c8489fae8b851',5,5);
INSERT INTO "seals" VALUES(12,'file','68e3a59d202a34b3d399112a82a8d222b13a653acc478c969c18441a4fd2b533',6,6);
INSERT INTO "seals" VALUES(13,'file','ed8831ef453689f45b09896aa52ca87cd3ce27b70461929def6a3cf431ce6312',7,7);
INSERT INTO "seals" VALUES(14,'alert','331a07917aebf7e35e600413a137dcb7d07f67156c8ff7b7cd4e5cc4d77c6e83',7,14);
INSERT INTO "seals" VALUES(15,'resolution','00b78ab213a0cbb62b7cada53f5d24a6ddabf78bc734c0ded68d9cf213bfda53',3,3);
INSERT INTO "seals" VALUES(16,'file','ef4637dbec44e8bdf0776b97147219bb4e1a89eccb0aea0ec7ab35a752e068d7',8,8);
INSERT INTO "seals" VALUES(17,'alert','fa94fda5b0bc6b9d90eb8686b46922c037d07a31e27813a1f4e191df67f29fb2',15,16);
INSERT INTO "seals" VALUES(18,'delivery','c03ee277ebb5610555ffb3f86bec33e4c4cbe2e7afe8795260b61db39e2a09dd',1,2);
INSERT INTO "seals" VALUES(19,'delivery','4f237d971d424588792d8d1bfea74e9e58dc9b5be94a20a6cf732e1380fff27c',3,4);
INSERT INTO "seals" VALUES(20,'delivery','a5aa814a74ff554d2c433c70fa3bf91d608ba10e3a6e81fd75a0a0d735bfff23',5,6);
INSERT INTO "seals" VALUES(21,'resolution','36e9c1428c4648bfe6e56dd3402ad549270ff386eee0005953298d7e43ed0304',4,5);
INSERT INTO "seals" VALUES(22,'file','ce1ec8299511c4c5cb2cfb8260744d3f5ebd9c729e2b53789727661bf7c335d2',9,9);
INSERT INTO "seals" VALUES(23,'alert','d571d672e75c37267736e3c04cf4c56983c11f4ca19f65dc61f387d839f61b74',17,17);
INSERT INTO "seals" VALUES(24,'delivery','94618f70b1b83a995a029df99529b14a5c4078af3e57a354973e480da2c59117',7,7);
INSERT INTO "seals" VALUES(25,'delivery','1dde6b7b9ff9cf92a924fb0099e36edd00c369c1783965d7aaea872e41a738c1',8,8);
INSERT INTO "seals" VALUES(26,'delivery','535f6b42af178ed3b501c6e7e4fedfffd3dafc9542b0c9285112cffcc3f1866b',9,9);
CREATE TABLE silences (
	id INTEGER NOT NULL, 
	product TEXT, 
	property TEXT, 
	scope TEXT, 
	region TEXT, 
	mill TEXT, 
	reason TEXT, 
	until DATE NOT NULL, 
	silenced DATETIME NOT NULL, 
	who TEXT NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "silences" VALUES(1,NULL,NULL,NULL,NULL,'Brûlé',NULL,'2200-01-01','2026-03-02 12:00:03.526760','quality');
CREATE TABLE specimens (
	batch_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	file_row INTEGER NOT NULL, 
	value DOUBLE NOT NULL, 
	sheet TEXT, 
	lot TEXT, 
	specimen TEXT, date TEXT, censored BOOLEAN, moisture DOUBLE, width DOUBLE, span DOUBLE, 
	PRIMARY KEY (batch_id, position), 
	FOREIGN KEY(batch_id) REFERENCES batches (id)
)
 WITHOUT ROWID

;
INSERT INTO "specimens" VALUES(1,0,2,48.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,1,3,40.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,2,4,51.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,3,5,33.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,4,6,60.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,5,7,62.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,6,8,35.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,7,9,42.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,8,10,49.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,9,11,56.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,10,12,53.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,11,13,66.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,12,14,45.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,13,15,39.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,14,16,28.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,15,17,47.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,16,18,43.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,17,19,55.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,18,20,36.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,19,21,20.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,0,22,43.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,1,23,37.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,2,24,35.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,3,25,42.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,4,26,50.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,5,27,40.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,6,28,53.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,7,29,45.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,8,30,62.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,9,31,30.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,10,32,49.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,11,33,54.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,12,34,31.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,13,35,47.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,14,36,33.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,15,37,22.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,16,38,39.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,17,39,57.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,18,40,45.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,19,41,26.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,0,42,13.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,1,43,24.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,2,44,17.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,3,45,20.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,4,46,24.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,5,47,23.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,6,48,21.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,7,49,16.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,8,50,18.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,9,51,12.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,10,52,10.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,11,53,28.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,12,54,22.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,13,55,26.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,14,56,15.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,15,57,14.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,16,58,18.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,17,59,20.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,18,60,22.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,19,61,19.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,0,22,56.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,1,23,28.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,2,24,31.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,3,25,53.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,4,26,54.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,5,27,49.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,6,28,48.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,7,29,38.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,8,30,43.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,9,31,36.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,10,32,46.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,11,33,33.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,12,34,21.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,13,35,59.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,14,36,39.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,15,37,41.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,16,38,65.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,17,39,40.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,18,40,45.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,19,41,51.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(5,0,2,57.7,NULL,'0',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,1,3,34.2,NULL,'0',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,2,4,51.6,NULL,'0',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,3,5,38.8,NULL,'0',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,4,6,36.2,NULL,'1',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,5,7,31.6,NULL,'1',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,6,8,40.8,NULL,'1',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,7,9,46.4,NULL,'1',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,8,10,41.9,NULL,'2',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,9,11,27.6,NULL,'2',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,10,12,48.8,NULL,'2',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,11,13,43.4,NULL,'2',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,12,14,45.0,NULL,'3',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,13,15,16.6,NULL,'3',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,14,16,61.7,NULL,'3',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(5,15,17,53.6,NULL,'3',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,0,18,47.7,NULL,'0',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,1,19,49.2,NULL,'0',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,2,20,40.5,NULL,'0',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,3,21,31.8,NULL,'0',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,4,22,34.4,NULL,'1',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,5,23,28.3,NULL,'1',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,6,24,39.0,NULL,'1',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,7,25,56.3,NULL,'1',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,8,26,45.3,NULL,'2',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,9,27,51.7,NULL,'2',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,10,28,42.4,NULL,'2',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,11,29,44.1,NULL,'2',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,12,30,54.1,NULL,'3',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,13,31,36.0,NULL,'3',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,14,32,62.8,NULL,'3',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(6,15,33,23.0,NULL,'3',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,0,34,56.7,NULL,'0',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,1,35,26.8,NULL,'0',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,2,36,32.4,NULL,'0',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,3,37,20.4,NULL,'0',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,4,38,51.2,NULL,'1',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,5,39,43.9,NULL,'1',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,6,40,39.0,NULL,'1',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,7,41,39.5,NULL,'1',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,8,42,36.5,NULL,'2',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,9,43,45.7,NULL,'2',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,10,44,34.4,NULL,'2',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,11,45,62.6,NULL,'2',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,12,46,41.3,NULL,'3',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,13,47,52.9,NULL,'3',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,14,48,48.4,NULL,'3',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(7,15,49,46.8,NULL,'3',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,0,50,37.8,NULL,'0',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,1,51,25.9,NULL,'0',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,2,52,35.6,NULL,'0',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,3,53,32.1,NULL,'0',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,4,54,45.0,NULL,'1',NULL,NULL,1,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,5,55,45.0,NULL,'1',NULL,NULL,1,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,6,56,45.0,NULL,'1',NULL,NULL,1,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,7,57,45.0,NULL,'1',NULL,NULL,1,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,8,58,45.0,NULL,'2',NULL,NULL,1,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,9,59,33.9,NULL,'2',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,10,60,20.8,NULL,'2',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,11,61,43.8,NULL,'2',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,12,62,45.0,NULL,'3',NULL,NULL,1,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,13,63,45.0,NULL,'3',NULL,NULL,1,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,14,64,42.6,NULL,'3',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(8,15,65,40.3,NULL,'3',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,0,66,40.7,NULL,'0',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,1,67,31.8,NULL,'0',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,2,68,45.0,NULL,'0',NULL,NULL,1,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,3,69,28.4,NULL,'0',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,4,70,43.2,NULL,'1',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,5,71,45.0,NULL,'1',NULL,NULL,1,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,6,72,45.0,NULL,'1',NULL,NULL,1,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,7,73,45.0,NULL,'1',NULL,NULL,1,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,8,74,35.6,NULL,'2',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,9,75,41.7,NULL,'2',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,10,76,45.0,NULL,'2',NULL,NULL,1,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,11,77,33.3,NULL,'2',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,12,78,45.0,NULL,'3',NULL,NULL,1,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,13,79,45.0,NULL,'3',NULL,NULL,1,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,14,80,38.8,NULL,'3',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(9,15,81,23.5,NULL,'3',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,0,82,45.0,NULL,'0',NULL,NULL,1,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,1,83,45.0,NULL,'0',NULL,NULL,1,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,2,84,45.0,NULL,'0',NULL,NULL,1,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,3,85,40.1,NULL,'0',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,4,86,45.0,NULL,'1',NULL,NULL,1,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,5,87,31.3,NULL,'1',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,6,88,34.7,NULL,'1',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,7,89,45.0,NULL,'1',NULL,NULL,1,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,8,90,45.0,NULL,'2',NULL,NULL,1,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,9,91,35.5,NULL,'2',NULL,NULL,NULL,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,10,92,43.4,NULL,'2',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,11,93,38.6,NULL,'2',NULL,NULL,NULL,13.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,12,94,21.0,NULL,'3',NULL,NULL,NULL,14.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,13,95,27.1,NULL,'3',NULL,NULL,NULL,15.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,14,96,45.0,NULL,'3',NULL,NULL,1,16.0,NULL,NULL);
INSERT INTO "specimens" VALUES(10,15,97,41.4,NULL,'3',NULL,NULL,NULL,12.0,NULL,NULL);
INSERT INTO "specimens" VALUES(11,0,2,45.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,1,3,38.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,2,4,53.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,3,5,42.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,4,6,23.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,5,7,62.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,6,8,36.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,7,9,56.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,8,10,47.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,9,11,33.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,10,12,54.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,11,13,51.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,12,14,31.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,13,15,28.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,14,16,40.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,15,17,32.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,16,18,41.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,17,19,64.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,18,20,44.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,19,21,42.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,20,22,38.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,21,23,52.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,22,24,49.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,23,25,48.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,24,26,35.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,25,27,59.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,26,28,47.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,27,29,18.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,28,30,46.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(11,29,31,56.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,0,32,25.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,1,33,48.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,2,34,41.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,3,35,20.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,4,36,46.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,5,37,42.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,6,38,43.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,7,39,38.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,8,40,50.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,9,41,32.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,10,42,35.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,11,43,59.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,12,44,54.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,13,45,46.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,14,46,53.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,15,47,44.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,16,48,47.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,17,49,30.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,18,50,37.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,19,51,68.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,20,52,39.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,21,53,28.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,22,54,37.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,23,55,50.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,24,56,60.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,25,57,56.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,26,58,44.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,27,59,52.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,28,60,33.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(12,29,61,57.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,0,62,70.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,1,63,54.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,2,64,37.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,3,65,50.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,4,66,61.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,5,67,41.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,6,68,33.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,7,69,32.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,8,70,56.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,9,71,49.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,10,72,36.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,11,73,39.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,12,74,41.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,13,75,25.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,14,76,43.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,15,77,34.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,16,78,28.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,17,79,49.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,18,80,45.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,19,81,20.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,20,82,43.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,21,83,39.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,22,84,57.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,23,85,60.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,24,86,51.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,25,87,46.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,26,88,53.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,27,89,30.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,28,90,48.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(13,29,91,47.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,0,92,13.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,1,93,12.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,2,94,16.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,3,95,14.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,4,96,18.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,5,97,17.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,6,98,10.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,7,99,7.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,8,100,15.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(14,9,101,14.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,0,2,45.9,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,1,3,50.8,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,2,4,44.4,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,3,5,26.3,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,4,6,40.9,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,5,7,67.2,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,6,8,34.3,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,7,9,56.9,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,8,10,62.1,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,9,11,53.7,NULL,NULL,NULL,'2024-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,10,12,51.8,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,11,13,49.3,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,12,14,32.5,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,13,15,61.2,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,14,16,24.0,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,15,17,56.5,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,16,18,69.1,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,17,19,47.5,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,18,20,43.6,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,19,21,40.9,NULL,NULL,NULL,'2024-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,20,22,47.4,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,21,23,25.7,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,22,24,63.9,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,23,25,49.7,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,24,26,33.5,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,25,27,52.3,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,26,28,39.9,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,27,29,56.3,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,28,30,43.4,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,29,31,59.3,NULL,NULL,NULL,'2024-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,30,32,53.4,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,31,33,37.0,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,32,34,23.6,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,33,35,68.8,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,34,36,49.8,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,35,37,46.3,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,36,38,43.7,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,37,39,56.0,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,38,40,38.7,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,39,41,59.6,NULL,NULL,NULL,'2024-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,40,42,53.7,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,41,43,68.7,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,42,44,55.7,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,43,45,47.6,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,44,46,38.4,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,45,47,49.1,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,46,48,43.1,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,47,49,33.8,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,48,50,30.7,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,49,51,61.6,NULL,NULL,NULL,'2024-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,50,52,35.0,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,51,53,29.3,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,52,54,47.7,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,53,55,52.8,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,54,56,39.5,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,55,57,55.2,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,56,58,65.4,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,57,59,48.8,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,58,60,61.1,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,59,61,43.7,NULL,NULL,NULL,'2024-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,60,62,29.0,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,61,63,64.2,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,62,64,34.7,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,63,65,56.9,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,64,66,46.5,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,65,67,41.2,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,66,68,42.6,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,67,69,49.9,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,68,70,52.0,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,69,71,60.7,NULL,NULL,NULL,'2024-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,70,72,67.4,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,71,73,34.2,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,72,74,45.5,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,73,75,39.0,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,74,76,43.8,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,75,77,49.0,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,76,78,56.4,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,77,79,28.2,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,78,80,53.0,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,79,81,59.2,NULL,NULL,NULL,'2024-08-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,80,82,46.7,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,81,83,36.3,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,82,84,27.9,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,83,85,64.0,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,84,86,52.0,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,85,87,56.6,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,86,88,62.3,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,87,89,50.3,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,88,90,43.5,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,89,91,40.3,NULL,NULL,NULL,'2024-09-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,90,92,57.4,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,91,93,62.4,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,92,94,54.3,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,93,95,42.5,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,94,96,32.9,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,95,97,46.3,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,96,98,66.0,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,97,99,48.7,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,98,100,40.3,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,99,101,26.4,NULL,NULL,NULL,'2024-10-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,100,102,21.7,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,101,103,53.4,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,102,104,59.6,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,103,105,47.9,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,104,106,43.9,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,105,107,36.3,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,106,108,49.2,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,107,109,55.5,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,108,110,38.6,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,109,111,65.0,NULL,NULL,NULL,'2024-11-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,110,112,61.1,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,111,113,50.0,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,112,114,47.8,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,113,115,55.5,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,114,116,40.6,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,115,117,42.9,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,116,118,25.0,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,117,119,70.9,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,118,120,37.1,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(15,119,121,53.4,NULL,NULL,NULL,'2024-12-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,0,122,36.4,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,1,123,57.4,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,2,124,40.8,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,3,125,69.1,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,4,126,47.6,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,5,127,43.7,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,6,128,29.6,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,7,129,62.4,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,8,130,52.5,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,9,131,51.0,NULL,NULL,NULL,'2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,10,132,42.6,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,11,133,40.1,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,12,134,49.5,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,13,135,64.5,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,14,136,33.4,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,15,137,53.3,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,16,138,47.5,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,17,139,62.3,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,18,140,28.0,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,19,141,56.1,NULL,NULL,NULL,'2025-02-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,20,142,53.6,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,21,143,33.8,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,22,144,56.1,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,23,145,61.6,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,24,146,47.7,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,25,147,69.2,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,26,148,44.9,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,27,149,49.9,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,28,150,26.9,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,29,151,38.2,NULL,NULL,NULL,'2025-03-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,30,152,33.3,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,31,153,18.3,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,32,154,13.2,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,33,155,32.4,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,34,156,26.4,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,35,157,20.8,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,36,158,29.1,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,37,159,22.9,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,38,160,27.4,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,39,161,24.0,NULL,NULL,NULL,'2025-04-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,40,162,16.0,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,41,163,34.1,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,42,164,27.4,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,43,165,32.6,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,44,166,29.3,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,45,167,24.8,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,46,168,26.7,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,47,169,22.3,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,48,170,17.4,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,49,171,21.4,NULL,NULL,NULL,'2025-05-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,50,172,24.3,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,51,173,27.2,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,52,174,38.4,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,53,175,31.2,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,54,176,19.4,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,55,177,23.0,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,56,178,14.6,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,57,179,25.6,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,58,180,20.1,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(16,59,181,29.2,NULL,NULL,NULL,'2025-06-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,0,3,47.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,1,5,51.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,2,7,63.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,3,8,43.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,4,9,52.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,5,10,50.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,6,11,48.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,7,15,40.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,8,16,51.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,9,17,67.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,10,18,57.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,11,19,45.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,12,20,53.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,13,22,42.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,14,23,54.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,15,24,55.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,16,25,43.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,17,26,49.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,18,28,40.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,19,29,54.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,20,30,41.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,21,31,71.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,22,32,47.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,23,33,44.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,24,34,60.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,25,35,58.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,26,36,46.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,27,38,49.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,28,39,56.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,29,41,61.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,30,44,44.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(17,31,45,59.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,0,47,57.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,1,48,62.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,2,49,66.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,3,50,56.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,4,51,47.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,5,52,46.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,6,53,51.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,7,55,89.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,8,56,52.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,9,57,40.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,10,59,69.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,11,61,59.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,12,62,64.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,13,65,71.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,14,66,67.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,15,67,63.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,16,68,52.5,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,17,69,49.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,18,70,75.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,19,71,66.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,20,72,75.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,21,73,49.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,22,74,68.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,23,75,71.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,24,76,58.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,25,77,57.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,26,78,56.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,27,79,54.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,28,82,62.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,29,83,48.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,30,84,62.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,31,85,41.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,32,86,68.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,33,87,61.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,34,88,84.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,35,89,45.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,36,90,64.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,37,91,53.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,38,92,42.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,39,93,72.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,40,95,65.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,41,97,80.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,42,98,50.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,43,99,44.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,44,100,60.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,45,101,72.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,46,102,69.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,47,103,58.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,48,104,65.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,49,105,53.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,50,106,50.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,51,107,63.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,52,108,76.6,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,53,109,74.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,54,110,59.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,55,111,73.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,56,113,70.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,57,114,61.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,58,115,47.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,59,116,43.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,60,117,55.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,61,119,53.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,62,120,82.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,63,121,56.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,64,123,65.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,65,124,61.3,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,66,125,46.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,67,126,50.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,68,127,78.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,69,128,60.0,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,70,129,54.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,71,130,44.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,72,131,52.1,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,73,132,55.8,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,74,133,41.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,75,134,48.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,76,135,59.4,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(18,77,136,78.2,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,0,2,20.4,NULL,NULL,'2025-01-15/0','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,1,3,16.9,NULL,NULL,'2025-01-15/1','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,2,4,20.0,NULL,NULL,'2025-01-15/2','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,3,5,16.2,NULL,NULL,'2025-01-15/3','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,4,6,11.8,NULL,NULL,'2025-01-15/4','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,5,7,24.2,NULL,NULL,'2025-01-15/5','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,6,8,18.7,NULL,NULL,'2025-01-15/6','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,7,9,22.0,NULL,NULL,'2025-01-15/7','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,8,10,7.5,NULL,NULL,'2025-01-15/8','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,9,11,10.0,NULL,NULL,'2025-01-15/9','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,10,12,13.8,NULL,NULL,'2025-01-15/10','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,11,13,20.8,NULL,NULL,'2025-01-15/11','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,12,14,19.5,NULL,NULL,'2025-01-15/12','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,13,15,11.5,NULL,NULL,'2025-01-15/13','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,14,16,17.6,NULL,NULL,'2025-01-15/14','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,15,17,15.4,NULL,NULL,'2025-01-15/15','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,16,18,18.8,NULL,NULL,'2025-01-15/16','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,17,19,14.5,NULL,NULL,'2025-01-15/17','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,18,20,8.5,NULL,NULL,'2025-01-15/18','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,19,21,15.6,NULL,NULL,'2025-01-15/19','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,20,22,12.2,NULL,NULL,'2025-01-15/20','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,21,23,21.4,NULL,NULL,'2025-01-15/21','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,22,24,15.2,NULL,NULL,'2025-01-15/22','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,23,25,16.8,NULL,NULL,'2025-01-15/23','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,24,26,19.2,NULL,NULL,'2025-01-15/24','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,25,27,17.8,NULL,NULL,'2025-01-15/25','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,26,28,18.0,NULL,NULL,'2025-01-15/26','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,27,29,18.4,NULL,NULL,'2025-01-15/27','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,28,30,10.7,NULL,NULL,'2025-01-15/28','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,29,31,9.3,NULL,NULL,'2025-01-15/29','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,30,32,15.0,NULL,NULL,'2025-01-15/30','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,31,33,16.5,NULL,NULL,'2025-01-15/31','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,32,34,23.1,NULL,NULL,'2025-01-15/32','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,33,35,13.9,NULL,NULL,'2025-01-15/33','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,34,36,14.4,NULL,NULL,'2025-01-15/34','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,35,37,12.9,NULL,NULL,'2025-01-15/35','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,36,38,15.9,NULL,NULL,'2025-01-15/36','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,37,39,12.7,NULL,NULL,'2025-01-15/37','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,38,40,17.1,NULL,NULL,'2025-01-15/38','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(19,39,41,13.4,NULL,NULL,'2025-01-15/39','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,0,41,50.6,NULL,NULL,'2025-07-15/0','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,1,42,74.6,NULL,NULL,'2025-07-15/1','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,2,43,63.8,NULL,NULL,'2025-07-15/2','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,3,44,48.1,NULL,NULL,'2025-07-15/3','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,4,45,57.3,NULL,NULL,'2025-07-15/4','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,5,46,57.0,NULL,NULL,'2025-07-15/5','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,6,47,69.2,NULL,NULL,'2025-07-15/6','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,7,48,45.1,NULL,NULL,'2025-07-15/7','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,8,49,37.5,NULL,NULL,'2025-07-15/8','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,9,50,62.7,NULL,NULL,'2025-07-15/9','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,10,51,31.1,NULL,NULL,'2025-07-15/10','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,11,52,52.5,NULL,NULL,'2025-07-15/11','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,12,53,46.6,NULL,NULL,'2025-07-15/12','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,13,54,23.1,NULL,NULL,'2025-07-15/13','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,14,55,58.5,NULL,NULL,'2025-07-15/14','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,15,56,62.3,NULL,NULL,'2025-07-15/15','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,16,57,58.9,NULL,NULL,'2025-07-15/16','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,17,58,79.5,NULL,NULL,'2025-07-15/17','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,18,59,43.6,NULL,NULL,'2025-07-15/18','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,19,60,59.3,NULL,NULL,'2025-07-15/19','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,20,61,72.4,NULL,NULL,'2025-07-15/20','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,21,62,75.3,NULL,NULL,'2025-07-15/21','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,22,63,73.0,NULL,NULL,'2025-07-15/22','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,23,64,61.5,NULL,NULL,'2025-07-15/23','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,24,65,51.5,NULL,NULL,'2025-07-15/24','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,25,66,68.1,NULL,NULL,'2025-07-15/25','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,26,67,70.2,NULL,NULL,'2025-07-15/26','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,27,68,41.8,NULL,NULL,'2025-07-15/27','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,28,69,66.8,NULL,NULL,'2025-07-15/28','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,29,70,62.0,NULL,NULL,'2025-07-15/29','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,30,71,36.4,NULL,NULL,'2025-07-15/30','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,31,72,49.0,NULL,NULL,'2025-07-15/31','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,32,73,44.7,NULL,NULL,'2025-07-15/32','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,33,74,64.3,NULL,NULL,'2025-07-15/33','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,34,75,68.7,NULL,NULL,'2025-07-15/34','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,35,76,63.5,NULL,NULL,'2025-07-15/35','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,36,77,82.1,NULL,NULL,'2025-07-15/36','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,37,78,52.1,NULL,NULL,'2025-07-15/37','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,38,79,39.4,NULL,NULL,'2025-07-15/38','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,39,80,54.5,NULL,NULL,'2025-07-15/39','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,40,81,83.5,NULL,NULL,'2025-07-15/40','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,41,82,54.9,NULL,NULL,'2025-07-15/41','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,42,83,87.5,NULL,NULL,'2025-07-15/42','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,43,84,55.3,NULL,NULL,'2025-07-15/43','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,44,85,53.7,NULL,NULL,'2025-07-15/44','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,45,86,53.1,NULL,NULL,'2025-07-15/45','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,46,87,57.9,NULL,NULL,'2025-07-15/46','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,47,88,42.3,NULL,NULL,'2025-07-15/47','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,48,89,69.9,NULL,NULL,'2025-07-15/48','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,49,90,73.5,NULL,NULL,'2025-07-15/49','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,50,91,60.3,NULL,NULL,'2025-07-15/50','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,51,92,67.4,NULL,NULL,'2025-07-15/51','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,52,93,27.0,NULL,NULL,'2025-07-15/52','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,53,94,45.8,NULL,NULL,'2025-07-15/53','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,54,95,84.5,NULL,NULL,'2025-07-15/54','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,55,96,65.7,NULL,NULL,'2025-07-15/55','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,56,97,76.3,NULL,NULL,'2025-07-15/56','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,57,98,50.3,NULL,NULL,'2025-07-15/57','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,58,99,34.3,NULL,NULL,'2025-07-15/58','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,59,100,59.8,NULL,NULL,'2025-07-15/59','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,60,101,49.8,NULL,NULL,'2025-07-15/60','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,61,102,74.1,NULL,NULL,'2025-07-15/61','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,62,103,64.9,NULL,NULL,'2025-07-15/62','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,63,104,80.9,NULL,NULL,'2025-07-15/63','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,64,105,32.1,NULL,NULL,'2025-07-15/64','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,65,106,71.8,NULL,NULL,'2025-07-15/65','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,66,107,61.0,NULL,NULL,'2025-07-15/66','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,67,108,77.3,NULL,NULL,'2025-07-15/67','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,68,109,55.8,NULL,NULL,'2025-07-15/68','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,69,110,71.0,NULL,NULL,'2025-07-15/69','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,70,111,78.6,NULL,NULL,'2025-07-15/70','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,71,112,67.9,NULL,NULL,'2025-07-15/71','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,72,113,77.8,NULL,NULL,'2025-07-15/72','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,73,114,47.7,NULL,NULL,'2025-07-15/73','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,74,115,94.7,NULL,NULL,'2025-07-15/74','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,75,116,66.2,NULL,NULL,'2025-07-15/75','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,76,117,65.1,NULL,NULL,'2025-07-15/76','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,77,118,40.3,NULL,NULL,'2025-07-15/77','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,78,119,56.2,NULL,NULL,'2025-07-15/78','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(20,79,120,89.6,NULL,NULL,'2025-07-15/79','2025-07-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,0,2,20.4,NULL,NULL,'2025-01-15/0','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,1,3,16.9,NULL,NULL,'2025-01-15/1','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,2,4,20.0,NULL,NULL,'2025-01-15/2','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,3,5,16.2,NULL,NULL,'2025-01-15/3','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,4,6,11.8,NULL,NULL,'2025-01-15/4','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,5,7,23.7,NULL,NULL,'2025-01-15/5','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,6,8,18.7,NULL,NULL,'2025-01-15/6','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,7,9,22.0,NULL,NULL,'2025-01-15/7','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,8,10,7.5,NULL,NULL,'2025-01-15/8','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,9,11,10.0,NULL,NULL,'2025-01-15/9','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,10,12,13.8,NULL,NULL,'2025-01-15/10','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,11,13,20.8,NULL,NULL,'2025-01-15/11','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,12,14,19.5,NULL,NULL,'2025-01-15/12','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,13,15,11.5,NULL,NULL,'2025-01-15/13','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,14,16,17.6,NULL,NULL,'2025-01-15/14','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,15,17,15.4,NULL,NULL,'2025-01-15/15','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,16,18,18.8,NULL,NULL,'2025-01-15/16','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,17,19,14.5,NULL,NULL,'2025-01-15/17','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,18,20,8.5,NULL,NULL,'2025-01-15/18','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,19,21,15.6,NULL,NULL,'2025-01-15/19','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,20,22,12.2,NULL,NULL,'2025-01-15/20','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,21,23,15.2,NULL,NULL,'2025-01-15/22','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,22,24,16.8,NULL,NULL,'2025-01-15/23','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,23,25,19.2,NULL,NULL,'2025-01-15/24','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,24,26,17.8,NULL,NULL,'2025-01-15/25','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,25,27,18.0,NULL,NULL,'2025-01-15/26','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,26,28,18.4,NULL,NULL,'2025-01-15/27','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,27,29,10.7,NULL,NULL,'2025-01-15/28','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,28,30,9.3,NULL,NULL,'2025-01-15/29','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,29,31,15.0,NULL,NULL,'2025-01-15/30','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,30,32,16.5,NULL,NULL,'2025-01-15/31','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,31,33,23.1,NULL,NULL,'2025-01-15/32','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,32,34,13.9,NULL,NULL,'2025-01-15/33','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,33,35,14.4,NULL,NULL,'2025-01-15/34','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,34,36,12.9,NULL,NULL,'2025-01-15/35','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,35,37,15.9,NULL,NULL,'2025-01-15/36','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,36,38,12.7,NULL,NULL,'2025-01-15/37','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,37,39,17.1,NULL,NULL,'2025-01-15/38','2025-01-15',NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(21,38,40,13.4,NULL,NULL,'2025-01-15/39','2025-01-15',NULL,NULL,NULL,NULL);
CREATE TABLE trends (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	first_year INTEGER NOT NULL, 
	last_year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	statistic TEXT NOT NULL, 
	quantile DOUBLE, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	method TEXT NOT NULL, 
	notes TEXT NOT NULL, 
	reason TEXT, 
	p_value DOUBLE, 
	p_adjusted DOUBLE, 
	verdict TEXT NOT NULL, slide DOUBLE, slide_error DOUBLE, slide_from INTEGER, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "trends" VALUES(1,0,NULL,'Brûlé',2022,2024,60,'quantile',0.05,-7.12304590588129560302e+00,-1.22802127189833480973e+01,-1.96587909277924310913e+00,'guarded','',NULL,0.0086395376593966,0.0086395376593966,'declined',NULL,NULL,NULL);
INSERT INTO "trends" VALUES(3,0,NULL,NULL,2022,2024,60,'quantile',0.05,-7.33770633264552785135e+00,-2.96366006820496679097e+01,1.4961188016758612207e+01,'guarded','sampled_mills, one_mill',NULL,5.05331599551075205667e-01,5.05331599551075205667e-01,'inconclusive',NULL,NULL,NULL);
INSERT INTO "trends" VALUES(6,0,NULL,NULL,2022,2024,60,'quantile',0.05,-7.33770633264552785135e+00,-1.232723129023687747e+01,-2.34818137505417823263e+00,'guarded','these_mills',NULL,5.50145681059082455183e-03,5.50145681059082455183e-03,'declined',NULL,NULL,NULL);
INSERT INTO "trends" VALUES(8,0,'East',NULL,2023,2025,90,'quantile',0.05,0.244878288316837,-3.76281039369962755358e+00,4.25256697033330155477e+00,'guarded','these_mills',NULL,9.03073406250891386193e-01,9.03073406250891386193e-01,'inconclusive',NULL,NULL,NULL);
CREATE TABLE used_baselines (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	p_value DOUBLE, 
	p_adjusted DOUBLE, 
	percent DOUBLE, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_baselines" VALUES(2,0,2,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_baselines" VALUES(3,0,3,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_baselines" VALUES(4,0,4,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_baselines" VALUES(4,1,4,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_baselines" VALUES(4,2,4,2,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_baselines" VALUES(5,0,5,0,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE used_changes (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	p_value DOUBLE, 
	p_adjusted DOUBLE, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_changes" VALUES(1,0,1,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(1,1,1,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(2,0,1,0,6.23569279995280112416e-01,-1.00619790939290751905e+01,1.13091176539196354151e+01,9.06524439859909159089e-01,9.06524439859909159089e-01);
INSERT INTO "used_changes" VALUES(2,1,1,1,-1.52989819452863358146e+01,-2.40697657227994952231e+01,-6.52819816777317640799e+00,1.26187201183591227865e-03,1.26187201183591227865e-03);
INSERT INTO "used_changes" VALUES(3,0,3,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(3,1,3,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(4,0,4,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(4,1,4,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(4,2,4,2,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(5,0,5,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(6,0,6,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(6,1,6,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(7,0,7,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(8,0,8,0,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(8,1,8,1,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_changes" VALUES(8,2,8,2,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE used_checks (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	effective_size DOUBLE, 
	tolerance_limit DOUBLE, 
	specimens_needed INTEGER, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_checks" VALUES(1,0,1,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(1,1,1,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(1,2,1,2,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(2,0,2,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(2,1,2,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(2,2,2,2,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(3,0,3,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(3,1,3,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(3,2,3,2,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(4,0,4,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(4,1,4,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(4,2,4,2,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(4,3,4,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(4,4,4,4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(4,5,4,5,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(5,0,5,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(5,1,5,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(6,0,6,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(6,1,6,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(6,2,6,2,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(7,0,7,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(7,1,7,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(8,0,8,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(8,1,8,1,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(8,2,8,2,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(8,3,8,3,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(8,4,8,4,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(8,5,8,5,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(8,6,8,6,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(9,0,9,0,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_checks" VALUES(10,0,10,0,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE used_controls (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_controls" VALUES(8,0,8,0);
CREATE TABLE used_estimates (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	effective_size DOUBLE, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_estimates" VALUES(1,0,1,0,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(1,1,1,1,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(1,2,1,2,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(2,0,1,0,2.60108576074058746026e+01,NULL,NULL,2.56271038580715924135e+01);
INSERT INTO "used_estimates" VALUES(2,1,1,1,2.66344268874011547154e+01,NULL,3.29086281896232648582e+01,2.62400883050302802246e+01);
INSERT INTO "used_estimates" VALUES(2,2,1,2,1.13354449421148189007e+01,NULL,1.46279853313403975789e+01,2.02475815269201078186e+01);
INSERT INTO "used_estimates" VALUES(3,0,3,0,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(3,1,3,1,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(3,2,3,2,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(4,0,4,0,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(4,1,4,1,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(4,2,4,2,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(4,3,4,3,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(4,4,4,4,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(4,5,4,5,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(5,0,5,0,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(5,1,5,1,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(6,0,6,0,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(6,1,6,1,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(6,2,6,2,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(7,0,7,0,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(7,1,7,1,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(8,0,8,0,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(8,1,8,1,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(8,2,8,2,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(8,3,8,3,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(8,4,8,4,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(8,5,8,5,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(8,6,8,6,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(9,0,9,0,NULL,NULL,NULL,NULL);
INSERT INTO "used_estimates" VALUES(10,0,10,0,NULL,NULL,NULL,NULL);
CREATE TABLE used_findings (
	run_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, incident INTEGER, 
	PRIMARY KEY (run_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_findings" VALUES(1,0,1,0,NULL);
INSERT INTO "used_findings" VALUES(1,1,1,1,NULL);
INSERT INTO "used_findings" VALUES(1,2,1,2,NULL);
INSERT INTO "used_findings" VALUES(2,0,2,0,NULL);
INSERT INTO "used_findings" VALUES(2,1,2,1,NULL);
INSERT INTO "used_findings" VALUES(2,2,2,2,NULL);
INSERT INTO "used_findings" VALUES(2,3,2,3,NULL);
INSERT INTO "used_findings" VALUES(2,4,2,4,NULL);
INSERT INTO "used_findings" VALUES(2,5,2,5,NULL);
INSERT INTO "used_findings" VALUES(2,6,2,6,NULL);
INSERT INTO "used_findings" VALUES(2,7,2,7,NULL);
INSERT INTO "used_findings" VALUES(2,8,2,8,NULL);
INSERT INTO "used_findings" VALUES(3,0,3,0,NULL);
INSERT INTO "used_findings" VALUES(3,1,3,1,NULL);
INSERT INTO "used_findings" VALUES(3,2,3,2,NULL);
INSERT INTO "used_findings" VALUES(3,3,3,3,NULL);
INSERT INTO "used_findings" VALUES(3,4,3,4,NULL);
INSERT INTO "used_findings" VALUES(3,5,3,5,NULL);
INSERT INTO "used_findings" VALUES(3,6,3,6,NULL);
INSERT INTO "used_findings" VALUES(3,7,3,7,NULL);
INSERT INTO "used_findings" VALUES(3,8,3,8,NULL);
INSERT INTO "used_findings" VALUES(3,9,3,9,NULL);
INSERT INTO "used_findings" VALUES(3,10,3,10,NULL);
INSERT INTO "used_findings" VALUES(3,11,3,11,NULL);
INSERT INTO "used_findings" VALUES(4,0,3,0,NULL);
INSERT INTO "used_findings" VALUES(4,1,3,1,NULL);
INSERT INTO "used_findings" VALUES(4,2,3,2,NULL);
INSERT INTO "used_findings" VALUES(4,3,3,3,NULL);
INSERT INTO "used_findings" VALUES(4,4,3,4,NULL);
INSERT INTO "used_findings" VALUES(4,5,3,7,NULL);
INSERT INTO "used_findings" VALUES(4,6,3,8,NULL);
INSERT INTO "used_findings" VALUES(4,7,3,9,NULL);
INSERT INTO "used_findings" VALUES(4,8,3,10,4);
INSERT INTO "used_findings" VALUES(4,9,3,11,5);
INSERT INTO "used_findings" VALUES(4,10,4,10,NULL);
INSERT INTO "used_findings" VALUES(5,0,5,0,NULL);
INSERT INTO "used_findings" VALUES(5,1,5,1,NULL);
INSERT INTO "used_findings" VALUES(5,2,5,2,NULL);
INSERT INTO "used_findings" VALUES(5,3,5,3,NULL);
INSERT INTO "used_findings" VALUES(5,4,5,4,NULL);
INSERT INTO "used_findings" VALUES(5,5,5,5,NULL);
INSERT INTO "used_findings" VALUES(5,6,5,6,NULL);
INSERT INTO "used_findings" VALUES(5,7,5,7,NULL);
INSERT INTO "used_findings" VALUES(5,8,5,8,NULL);
INSERT INTO "used_findings" VALUES(5,9,3,9,4);
INSERT INTO "used_findings" VALUES(5,10,3,10,NULL);
INSERT INTO "used_findings" VALUES(5,11,3,11,NULL);
INSERT INTO "used_findings" VALUES(5,12,4,10,7);
INSERT INTO "used_findings" VALUES(6,0,5,1,1);
INSERT INTO "used_findings" VALUES(6,1,5,2,2);
INSERT INTO "used_findings" VALUES(6,2,5,3,3);
INSERT INTO "used_findings" VALUES(6,3,6,3,NULL);
INSERT INTO "used_findings" VALUES(6,4,5,5,1);
INSERT INTO "used_findings" VALUES(6,5,5,6,2);
INSERT INTO "used_findings" VALUES(6,6,5,7,2);
INSERT INTO "used_findings" VALUES(6,7,5,8,3);
INSERT INTO "used_findings" VALUES(6,8,3,9,NULL);
INSERT INTO "used_findings" VALUES(6,9,3,10,NULL);
INSERT INTO "used_findings" VALUES(6,10,6,10,NULL);
INSERT INTO "used_findings" VALUES(6,11,3,11,NULL);
INSERT INTO "used_findings" VALUES(6,12,4,10,7);
CREATE TABLE used_retests (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_retests" VALUES(2,0,2,0);
INSERT INTO "used_retests" VALUES(10,0,10,0);
CREATE TABLE used_samples (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	theta JSON, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_samples" VALUES(1,0,1,0,NULL);
INSERT INTO "used_samples" VALUES(1,1,1,1,NULL);
INSERT INTO "used_samples" VALUES(1,2,1,2,NULL);
INSERT INTO "used_samples" VALUES(2,0,2,0,NULL);
INSERT INTO "used_samples" VALUES(2,1,2,1,NULL);
INSERT INTO "used_samples" VALUES(2,2,2,2,NULL);
INSERT INTO "used_samples" VALUES(3,0,3,0,NULL);
INSERT INTO "used_samples" VALUES(3,1,3,1,NULL);
INSERT INTO "used_samples" VALUES(3,2,3,2,NULL);
INSERT INTO "used_samples" VALUES(4,0,4,0,NULL);
INSERT INTO "used_samples" VALUES(4,1,4,1,NULL);
INSERT INTO "used_samples" VALUES(4,2,4,2,NULL);
INSERT INTO "used_samples" VALUES(4,3,4,3,NULL);
INSERT INTO "used_samples" VALUES(4,4,4,4,NULL);
INSERT INTO "used_samples" VALUES(4,5,4,5,NULL);
INSERT INTO "used_samples" VALUES(5,0,5,0,NULL);
INSERT INTO "used_samples" VALUES(5,1,5,1,NULL);
INSERT INTO "used_samples" VALUES(6,0,6,0,NULL);
INSERT INTO "used_samples" VALUES(6,1,6,1,NULL);
INSERT INTO "used_samples" VALUES(6,2,6,2,NULL);
INSERT INTO "used_samples" VALUES(7,0,7,0,NULL);
INSERT INTO "used_samples" VALUES(7,1,7,1,NULL);
INSERT INTO "used_samples" VALUES(8,0,8,0,NULL);
INSERT INTO "used_samples" VALUES(8,1,8,1,NULL);
INSERT INTO "used_samples" VALUES(8,2,8,2,NULL);
INSERT INTO "used_samples" VALUES(8,3,8,3,NULL);
INSERT INTO "used_samples" VALUES(8,4,8,4,NULL);
INSERT INTO "used_samples" VALUES(8,5,8,5,NULL);
INSERT INTO "used_samples" VALUES(8,6,8,6,NULL);
INSERT INTO "used_samples" VALUES(9,0,9,0,NULL);
INSERT INTO "used_samples" VALUES(10,0,10,0,NULL);
CREATE TABLE used_trends (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	estimate DOUBLE, 
	lower DOUBLE, 
	upper DOUBLE, 
	p_value DOUBLE, 
	p_adjusted DOUBLE, 
	slide DOUBLE, 
	slide_error DOUBLE, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_trends" VALUES(1,0,1,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_trends" VALUES(2,0,1,0,-7.33770633264552785135e+00,-1.232723129023687747e+01,-2.34818137505417823263e+00,5.50145681059082455183e-03,5.50145681059082455183e-03,NULL,NULL);
INSERT INTO "used_trends" VALUES(3,0,3,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_trends" VALUES(6,0,6,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "used_trends" VALUES(8,0,8,0,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
CREATE TABLE used_weak_mills (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	first_id INTEGER NOT NULL, 
	first_position INTEGER NOT NULL, 
	p_value DOUBLE, 
	PRIMARY KEY (fit_id, position)
)
 WITHOUT ROWID

;
INSERT INTO "used_weak_mills" VALUES(1,0,1,0,NULL);
INSERT INTO "used_weak_mills" VALUES(2,0,2,0,NULL);
INSERT INTO "used_weak_mills" VALUES(6,0,6,0,NULL);
INSERT INTO "used_weak_mills" VALUES(8,0,8,0,NULL);
INSERT INTO "used_weak_mills" VALUES(9,0,9,0,NULL);
INSERT INTO "used_weak_mills" VALUES(10,0,10,0,NULL);
CREATE TABLE weak_mills (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	under INTEGER NOT NULL, 
	quantile DOUBLE NOT NULL, 
	minimum DOUBLE NOT NULL, 
	p_value DOUBLE NOT NULL, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "weak_mills" VALUES(1,0,NULL,'Brûlé',2024,20,10,0.05,20.0,0.00047723864164587);
INSERT INTO "weak_mills" VALUES(2,0,NULL,'Brûlé',2024,20,10,0.05,19.9947961502,0.00047723864164587);
INSERT INTO "weak_mills" VALUES(6,0,NULL,'Brûlé',2024,20,10,0.05,20.0,0.00047723864164587);
INSERT INTO "weak_mills" VALUES(8,0,'South','Weak',2025,10,10,0.05,20.0,4.81870935412526292659e-05);
INSERT INTO "weak_mills" VALUES(9,0,'Coast','Elk',2025,40,33,0.05,20.0,1.97892535087345424792e-16);
INSERT INTO "weak_mills" VALUES(10,0,'Coast','Elk',2025,119,33,0.05,20.0,1.25387798388211924645e-08);
CREATE INDEX ix_batches_file_id ON batches (file_id);
CREATE INDEX ix_retractions_file_id ON retractions (file_id);
CREATE INDEX ix_fits_inputs_digest ON fits (inputs_digest);
CREATE INDEX ix_deliveries_alert_id ON deliveries (alert_id);
CREATE INDEX ix_acknowledgements_alert_id ON acknowledgements (alert_id);
CREATE TRIGGER acknowledgements_no_update BEFORE UPDATE ON acknowledgements BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER acknowledgements_no_delete BEFORE DELETE ON acknowledgements BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER acknowledgements_no_replace BEFORE INSERT ON acknowledgements WHEN EXISTS (SELECT 1 FROM acknowledgements WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER alerts_no_update BEFORE UPDATE ON alerts BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER alerts_no_delete BEFORE DELETE ON alerts BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER alerts_no_replace BEFORE INSERT ON alerts WHEN EXISTS (SELECT 1 FROM alerts WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER batches_no_update BEFORE UPDATE ON batches BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER batches_no_delete BEFORE DELETE ON batches BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER batches_no_replace BEFORE INSERT ON batches WHEN EXISTS (SELECT 1 FROM batches WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER changes_no_update BEFORE UPDATE ON changes BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER changes_no_delete BEFORE DELETE ON changes BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER changes_no_replace BEFORE INSERT ON changes WHEN EXISTS (SELECT 1 FROM changes WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER checks_no_update BEFORE UPDATE ON checks BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER checks_no_delete BEFORE DELETE ON checks BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER checks_no_replace BEFORE INSERT ON checks WHEN EXISTS (SELECT 1 FROM checks WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER contents_no_update BEFORE UPDATE ON contents BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER contents_no_delete BEFORE DELETE ON contents BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER contents_no_replace BEFORE INSERT ON contents WHEN EXISTS (SELECT 1 FROM contents WHERE sha256 = NEW.sha256) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER copies_no_update BEFORE UPDATE ON copies BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER copies_no_delete BEFORE DELETE ON copies BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER copies_no_replace BEFORE INSERT ON copies WHEN EXISTS (SELECT 1 FROM copies WHERE batch_id = NEW.batch_id AND file_id = NEW.file_id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER deliveries_no_update BEFORE UPDATE ON deliveries BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER deliveries_no_delete BEFORE DELETE ON deliveries BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER deliveries_no_replace BEFORE INSERT ON deliveries WHEN EXISTS (SELECT 1 FROM deliveries WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER estimates_no_update BEFORE UPDATE ON estimates BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER estimates_no_delete BEFORE DELETE ON estimates BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER estimates_no_replace BEFORE INSERT ON estimates WHEN EXISTS (SELECT 1 FROM estimates WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER files_no_update BEFORE UPDATE ON files BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER files_no_delete BEFORE DELETE ON files BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER files_no_replace BEFORE INSERT ON files WHEN EXISTS (SELECT 1 FROM files WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER fits_no_update BEFORE UPDATE ON fits BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER fits_no_delete BEFORE DELETE ON fits BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER fits_no_replace BEFORE INSERT ON fits WHEN EXISTS (SELECT 1 FROM fits WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER replacements_no_update BEFORE UPDATE ON replacements BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER replacements_no_delete BEFORE DELETE ON replacements BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER replacements_no_replace BEFORE INSERT ON replacements WHEN EXISTS (SELECT 1 FROM replacements WHERE batch_id = NEW.batch_id AND file_id = NEW.file_id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER retractions_no_update BEFORE UPDATE ON retractions BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER retractions_no_delete BEFORE DELETE ON retractions BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER retractions_no_replace BEFORE INSERT ON retractions WHEN EXISTS (SELECT 1 FROM retractions WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER run_fits_no_update BEFORE UPDATE ON run_fits BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER run_fits_no_delete BEFORE DELETE ON run_fits BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER run_fits_no_replace BEFORE INSERT ON run_fits WHEN EXISTS (SELECT 1 FROM run_fits WHERE run_id = NEW.run_id AND fit_id = NEW.fit_id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER runs_no_update BEFORE UPDATE ON runs BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER runs_no_delete BEFORE DELETE ON runs BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER runs_no_replace BEFORE INSERT ON runs WHEN EXISTS (SELECT 1 FROM runs WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER silences_no_update BEFORE UPDATE ON silences BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER silences_no_delete BEFORE DELETE ON silences BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER silences_no_replace BEFORE INSERT ON silences WHEN EXISTS (SELECT 1 FROM silences WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER specimens_no_update BEFORE UPDATE ON specimens BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER specimens_no_delete BEFORE DELETE ON specimens BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER specimens_no_replace BEFORE INSERT ON specimens WHEN EXISTS (SELECT 1 FROM specimens WHERE batch_id = NEW.batch_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER trends_no_update BEFORE UPDATE ON trends BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER trends_no_delete BEFORE DELETE ON trends BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER trends_no_replace BEFORE INSERT ON trends WHEN EXISTS (SELECT 1 FROM trends WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE VIEW v_run_files AS
SELECT r.id AS run, f.id AS file_id, f.name, f.sha256, f.received
FROM runs r JOIN files f ON f.id <= r.last_file_id
WHERE r.status = 'completed' AND f.status <> 'refused'
  AND NOT EXISTS (SELECT 1 FROM retractions x
                  WHERE x.file_id = f.id AND x.id <= r.last_retraction_id);
CREATE VIEW run_batches AS
SELECT r.id AS run, b.id AS batch_id
FROM runs r JOIN batches b ON b.file_id <= r.last_file_id
WHERE r.status = 'completed'
  AND (EXISTS (SELECT 1 FROM v_run_files f WHERE f.run = r.id AND f.file_id = b.file_id)
       OR EXISTS (SELECT 1 FROM copies c JOIN v_run_files f ON f.file_id = c.file_id
                  WHERE f.run = r.id AND c.batch_id = b.id AND c.whole))
  AND NOT EXISTS (SELECT 1 FROM replacements p JOIN v_run_files f ON f.file_id = p.file_id
                  WHERE f.run = r.id AND p.batch_id = b.id);
CREATE TRIGGER samples_no_update BEFORE UPDATE ON samples BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER samples_no_delete BEFORE DELETE ON samples BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER samples_no_replace BEFORE INSERT ON samples WHEN EXISTS (SELECT 1 FROM samples WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER baselines_no_update BEFORE UPDATE ON baselines BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER baselines_no_delete BEFORE DELETE ON baselines BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER baselines_no_replace BEFORE INSERT ON baselines WHEN EXISTS (SELECT 1 FROM baselines WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER findings_no_update BEFORE UPDATE ON findings BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER findings_no_delete BEFORE DELETE ON findings BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER findings_no_replace BEFORE INSERT ON findings WHEN EXISTS (SELECT 1 FROM findings WHERE run_id = NEW.run_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER resolutions_no_update BEFORE UPDATE ON resolutions BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER resolutions_no_delete BEFORE DELETE ON resolutions BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER resolutions_no_replace BEFORE INSERT ON resolutions WHEN EXISTS (SELECT 1 FROM resolutions WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE VIEW v_pools AS
SELECT r.run_id AS run, f.product, f.property, f.scope, f.unit, f.status, f.reason, f.basis,
       f.loglik, f.diagnostics, f.version, f.id AS fit_id, f.edition
FROM run_fits r JOIN fits f ON f.id = r.fit_id;
CREATE VIEW v_run_specimens AS
SELECT r.run, s.* FROM run_batches r JOIN v_specimens s ON s.batch_id = r.batch_id;
CREATE TRIGGER weak_mills_no_update BEFORE UPDATE ON weak_mills BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER weak_mills_no_delete BEFORE DELETE ON weak_mills BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER weak_mills_no_replace BEFORE INSERT ON weak_mills WHEN EXISTS (SELECT 1 FROM weak_mills WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER controls_no_update BEFORE UPDATE ON controls BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER controls_no_delete BEFORE DELETE ON controls BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER controls_no_replace BEFORE INSERT ON controls WHEN EXISTS (SELECT 1 FROM controls WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER packed_specimens_no_update BEFORE UPDATE ON packed_specimens BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER packed_specimens_no_delete BEFORE DELETE ON packed_specimens BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER packed_specimens_no_replace BEFORE INSERT ON packed_specimens WHEN EXISTS (SELECT 1 FROM packed_specimens WHERE batch_id = NEW.batch_id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER seals_no_update BEFORE UPDATE ON seals BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER seals_no_delete BEFORE DELETE ON seals BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER seals_no_replace BEFORE INSERT ON seals WHEN EXISTS (SELECT 1 FROM seals WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_samples_no_update BEFORE UPDATE ON used_samples BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_samples_no_delete BEFORE DELETE ON used_samples BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_samples_no_replace BEFORE INSERT ON used_samples WHEN EXISTS (SELECT 1 FROM used_samples WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE INDEX ix_samples_sample ON samples (year, mill, region);
CREATE INDEX ix_used_samples_first ON used_samples (first_id, first_position);
CREATE TRIGGER used_estimates_no_update BEFORE UPDATE ON used_estimates BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_estimates_no_delete BEFORE DELETE ON used_estimates BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_estimates_no_replace BEFORE INSERT ON used_estimates WHEN EXISTS (SELECT 1 FROM used_estimates WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_checks_no_update BEFORE UPDATE ON used_checks BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_checks_no_delete BEFORE DELETE ON used_checks BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_checks_no_replace BEFORE INSERT ON used_checks WHEN EXISTS (SELECT 1 FROM used_checks WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE INDEX ix_checks_sample ON checks (year, mill, region);
CREATE INDEX ix_used_checks_first ON used_checks (first_id, first_position);
CREATE TRIGGER used_changes_no_update BEFORE UPDATE ON used_changes BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_changes_no_delete BEFORE DELETE ON used_changes BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_changes_no_replace BEFORE INSERT ON used_changes WHEN EXISTS (SELECT 1 FROM used_changes WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_trends_no_update BEFORE UPDATE ON used_trends BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_trends_no_delete BEFORE DELETE ON used_trends BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_trends_no_replace BEFORE INSERT ON used_trends WHEN EXISTS (SELECT 1 FROM used_trends WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_baselines_no_update BEFORE UPDATE ON used_baselines BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_baselines_no_delete BEFORE DELETE ON used_baselines BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_baselines_no_replace BEFORE INSERT ON used_baselines WHEN EXISTS (SELECT 1 FROM used_baselines WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_weak_mills_no_update BEFORE UPDATE ON used_weak_mills BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_weak_mills_no_delete BEFORE DELETE ON used_weak_mills BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_weak_mills_no_replace BEFORE INSERT ON used_weak_mills WHEN EXISTS (SELECT 1 FROM used_weak_mills WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_controls_no_update BEFORE UPDATE ON used_controls BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_controls_no_delete BEFORE DELETE ON used_controls BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_controls_no_replace BEFORE INSERT ON used_controls WHEN EXISTS (SELECT 1 FROM used_controls WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_findings_no_update BEFORE UPDATE ON used_findings BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_findings_no_delete BEFORE DELETE ON used_findings BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_findings_no_replace BEFORE INSERT ON used_findings WHEN EXISTS (SELECT 1 FROM used_findings WHERE run_id = NEW.run_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE VIEW v_runs AS
SELECT r.id, r.started, r.finished, r.status, r.reason, r.version, r.refitted, s.settings, r.digest
FROM runs r LEFT JOIN runs s ON s.id = COALESCE(r.settings_of, r.id);
CREATE VIEW v_samples AS
SELECT p.run, p.product, p.property, p.scope, w.region, w.mill, w.year, w.n, w.min, w.mean, w.max,
       p.unit, COALESCE(u.theta, w.theta) AS theta, COALESCE(w.broken, w.n) AS broken, w.mills,
       w.sampled, w.unadjusted, w.out_of_range
FROM v_pools p JOIN used_samples u ON u.fit_id = p.fit_id
JOIN samples w ON w.fit_id = u.first_id AND w.position = u.first_position;
CREATE VIEW v_estimates AS
SELECT p.run, p.product, p.property, p.scope, w.region, w.mill, w.year, w.n, w.statistic,
       w.quantile, CAST(COALESCE(u.estimate, w.estimate) AS FLOAT) AS estimate,
       CAST(COALESCE(u.lower, w.lower) AS FLOAT) AS lower,
       CAST(COALESCE(u.upper, w.upper) AS FLOAT) AS upper, p.unit,
       CAST(COALESCE(u.effective_size, w.effective_size) AS FLOAT) AS effective_size, w.method,
       w.notes, w.reason
FROM v_pools p JOIN used_estimates u ON u.fit_id = p.fit_id
JOIN estimates w ON w.fit_id = u.first_id AND w.position = u.first_position;
CREATE VIEW v_changes AS
SELECT p.run, p.product, p.property, p.scope, w.region, w.mill, w.year, w.n, w.previous_year,
       w.statistic, w.quantile, CAST(COALESCE(u.estimate, w.estimate) AS FLOAT) AS estimate,
       CAST(COALESCE(u.lower, w.lower) AS FLOAT) AS lower,
       CAST(COALESCE(u.upper, w.upper) AS FLOAT) AS upper, p.unit,
       CAST(COALESCE(u.p_value, w.p_value) AS FLOAT) AS p_value,
       CAST(COALESCE(u.p_adjusted, w.p_adjusted) AS FLOAT) AS p_adjusted, w.verdict, w.method,
       w.notes, w.reason
FROM v_pools p JOIN used_changes u ON u.fit_id = p.fit_id
JOIN changes w ON w.fit_id = u.first_id AND w.position = u.first_position;
CREATE VIEW v_trends AS
SELECT p.run, p.product, p.property, p.scope, w.region, w.mill, w.first_year, w.last_year, w.n,
       w.statistic, w.quantile, CAST(COALESCE(u.estimate, w.estimate) AS FLOAT) AS estimate,
       CAST(COALESCE(u.lower, w.lower) AS FLOAT) AS lower,
       CAST(COALESCE(u.upper, w.upper) AS FLOAT) AS upper, p.unit,
       CAST(COALESCE(u.p_value, w.p_value) AS FLOAT) AS p_value,
       CAST(COALESCE(u.p_adjusted, w.p_adjusted) AS FLOAT) AS p_adjusted, w.verdict, w.method,
       w.notes, w.reason, CAST(COALESCE(u.slide, w.slide) AS FLOAT) AS slide, w.slide_from,
       CAST(COALESCE(u.slide_error, w.slide_error) AS FLOAT) AS slide_error
FROM v_pools p JOIN used_trends u ON u.fit_id = p.fit_id
JOIN trends w ON w.fit_id = u.first_id AND w.position = u.first_position;
CREATE VIEW v_baselines AS
SELECT p.run, p.product, p.property, p.scope, w.region, w.mill, w.year, w.n, w.previous_year,
       w.statistic, w.quantile, CAST(COALESCE(u.estimate, w.estimate) AS FLOAT) AS estimate,
       CAST(COALESCE(u.lower, w.lower) AS FLOAT) AS lower,
       CAST(COALESCE(u.upper, w.upper) AS FLOAT) AS upper, p.unit,
       CAST(COALESCE(u.p_value, w.p_value) AS FLOAT) AS p_value,
       CAST(COALESCE(u.p_adjusted, w.p_adjusted) AS FLOAT) AS p_adjusted, w.verdict, w.method,
       w.notes, w.reason, CAST(COALESCE(u.percent, w.percent) AS FLOAT) AS percent, w.rank_p_value
FROM v_pools p JOIN used_baselines u ON u.fit_id = p.fit_id
JOIN baselines w ON w.fit_id = u.first_id AND w.position = u.first_position;
CREATE VIEW v_weak_mills AS
SELECT p.run, p.product, p.property, w.region, w.mill, w.year, w.n, w.quantile, w.minimum,
       p.unit, w.under, CAST(COALESCE(u.p_value, w.p_value) AS FLOAT) AS p_value
FROM v_pools p JOIN used_weak_mills u ON u.fit_id = p.fit_id
JOIN weak_mills w ON w.fit_id = u.first_id AND w.position = u.first_position;
CREATE VIEW v_controls AS
SELECT p.run, p.product, p.property, w.region, w.mill, w.year, w.n, w.points, w.since,
       w.percent, w.lots, w.signal_file_id, w.reason
FROM v_pools p JOIN used_controls u ON u.fit_id = p.fit_id
JOIN controls w ON w.fit_id = u.first_id AND w.position = u.first_position;
CREATE TRIGGER check_statuses_no_update BEFORE UPDATE ON check_statuses BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER check_statuses_no_delete BEFORE DELETE ON check_statuses BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER check_statuses_no_replace BEFORE INSERT ON check_statuses WHEN EXISTS (SELECT 1 FROM check_statuses WHERE run_id = NEW.run_id AND fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER retests_no_update BEFORE UPDATE ON retests BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER retests_no_delete BEFORE DELETE ON retests BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER retests_no_replace BEFORE INSERT ON retests WHEN EXISTS (SELECT 1 FROM retests WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_retests_no_update BEFORE UPDATE ON used_retests BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_retests_no_delete BEFORE DELETE ON used_retests BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER used_retests_no_replace BEFORE INSERT ON used_retests WHEN EXISTS (SELECT 1 FROM used_retests WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE VIEW v_checks AS
SELECT p.run, p.product, p.property, p.scope, w.region, w.mill, w.year, w.n, w.statistic,
       w.quantile, CAST(COALESCE(u.estimate, w.estimate) AS FLOAT) AS estimate,
       CAST(COALESCE(u.lower, w.lower) AS FLOAT) AS lower,
       CAST(COALESCE(u.upper, w.upper) AS FLOAT) AS upper, p.unit, w.minimum, w.confidence,
       w.verdict, CAST(COALESCE(u.effective_size, w.effective_size) AS FLOAT) AS effective_size,
       CAST(COALESCE(u.tolerance_limit, w.tolerance_limit) AS FLOAT) AS tolerance_limit,
       CAST(COALESCE(u.specimens_needed, w.specimens_needed) AS INTEGER) AS specimens_needed,
       w.method, w.notes, w.reason, w.planned, w.under, w.window_from, w.window_n,
       CASE WHEN w.verdict <> 'pass' THEN w.verdict
            WHEN r.digest_version >= 4 THEN COALESCE(s.status, w.verdict) END AS status
FROM v_pools p JOIN runs r ON r.id = p.run JOIN used_checks u ON u.fit_id = p.fit_id
JOIN checks w ON w.fit_id = u.first_id AND w.position = u.first_position
LEFT JOIN check_statuses s
  ON s.run_id = COALESCE(r.repeats, r.id) AND s.fit_id = u.fit_id AND s.position = u.position;
CREATE VIEW v_findings AS
SELECT r.id AS run, w.kind, w.product, w.property, w.scope, w.region, w.mill, w.year, w.since,
       w.message, u.position, w.severity,
       CAST(COALESCE(u.incident, w.incident) AS INTEGER) AS incident
FROM runs r JOIN used_findings u ON u.run_id = COALESCE(r.repeats, r.id)
JOIN findings w ON w.run_id = u.first_id AND w.position = u.first_position;
CREATE VIEW v_resolutions AS
SELECT id, product, property, scope, region, mill, year, quantile, resolved, who AS resolved_by,
       reason, COALESCE(kind, 'fail') AS kind, file_id,
       CASE WHEN kind = 'doubt' THEN specimens END AS doubt, fixed_on
FROM resolutions;
CREATE VIEW v_files AS
SELECT f.id, f.name, f.sha256,
       CASE WHEN x.id IS NULL THEN f.status ELSE 'retracted' END AS status,
       f."rows", f.added, COALESCE(x.reason, f.reason) AS reason, f.received,
       x.retracted, x.who AS retracted_by, f.version_of, f.code
FROM files f LEFT JOIN retractions x ON x.file_id = f.id;
CREATE VIEW v_alerts AS
SELECT a.id, a.run_id AS run, r.finished AS raised, a.kind, a.product, a.property, a.scope,
       a.region, a.mill, a.year, a.message,
       (SELECT MIN(d.happened) FROM deliveries d
        WHERE d.alert_id = a.id AND d.status = 'delivered') AS delivered,
       (SELECT MIN(k.acknowledged) FROM acknowledgements k WHERE k.alert_id = a.id) AS acknowledged,
       a.severity
FROM alerts a JOIN runs r ON r.id = a.run_id;
CREATE VIEW v_deliveries AS
SELECT d.alert_id AS alert, a.run_id AS run, d.route,
       COALESCE(d.address, d.destination) AS recipient, d.happened AS "time", d.status AS outcome
FROM deliveries d JOIN alerts a ON a.id = d.alert_id
WHERE d.recipient IS NOT NULL
   OR (d.status = 'delivered' AND NOT EXISTS
       (SELECT 1 FROM deliveries r WHERE r.alert_id = d.alert_id AND r.recipient IS NOT NULL));
CREATE VIEW v_specimens AS
SELECT b.product, b.property, b.region, b.mill, b.year, s.lot, s.specimen, s.value, b.unit,
       CAST(COALESCE(b.source_file_id, b.file_id) AS INTEGER) AS file_id, f.name AS file, s.sheet,
       s.file_row, s.batch_id, COALESCE(s.censored, FALSE) AS censored, s.moisture, s.width,
       s.span, s.date
FROM specimens s JOIN batches b ON b.id = s.batch_id
JOIN files f ON f.id = COALESCE(b.source_file_id, b.file_id);
COMMIT;
