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
INSERT INTO "acknowledgements" VALUES(1,1,'2026-12-22 04:05:04.611478','quality',NULL);
CREATE TABLE alembic_version (
	version_num VARCHAR(32) NOT NULL, 
	CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num)
);
INSERT INTO "alembic_version" VALUES('0002');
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
	topics JSON NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(run_id) REFERENCES runs (id)
);
INSERT INTO "alerts" VALUES(1,1,'fail','Brûlé, 2024, MOR: fails. The 5th percentile is 10.8 MPa (at most 14.0); the standard is 20.0.',NULL,'mor','mill',NULL,'Brûlé',2024,'["[\"check\", null, \"mor\", \"mill\", null, \"Br\\u00fbl\\u00e9\", 0.05]"]');
INSERT INTO "alerts" VALUES(2,1,'refused','File 2 was refused. bad.csv, row 2, column "mor": ">45" is a bound. Censored values are not supported.',NULL,NULL,NULL,NULL,NULL,NULL,'["[\"file\", 2]"]');
INSERT INTO "alerts" VALUES(3,1,'declined','Brûlé, 2024, MOR: declined. The 5th percentile is 14.1 MPa lower than in 2023 (95% interval 5.5 to 22.7); the standard is 20.0.',NULL,'mor','mill',NULL,'Brûlé',2024,'["[\"change\", null, \"mor\", \"mill\", null, \"Br\\u00fbl\\u00e9\", 0.05]"]');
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
	max DOUBLE NOT NULL, survivors INTEGER DEFAULT '0' NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(file_id) REFERENCES files (id)
);
INSERT INTO "batches" VALUES(1,1,'mor','fc24ce677a1f3546c014da965a160f08bdc3081e0b6120cd4d60326c653932b1',NULL,NULL,'Brûlé','MPa',2022,20,22.225,45.91655,47.113,67.236,0);
INSERT INTO "batches" VALUES(2,1,'mor','774ff78759ba0d7bf35691709b1753d41c4c23809d9e2dcc0a4a8325dab3a79d',NULL,NULL,'Brûlé','MPa',2023,20,20.515,42.38435,43.489,62.064,0);
INSERT INTO "batches" VALUES(3,1,'mor','f271d19e78a103a7f72366689e00bd5888beb8de3d9f35cdabd294d1b67a55fa',NULL,NULL,'Brûlé','MPa',2024,20,9.403,1.94262500000000031263e+01,19.933,28.446,0);
INSERT INTO "batches" VALUES(4,3,'mor','dfedba59d94993d906a39c164b1b537748ffca025c2134106a07117e2949aa33',NULL,NULL,'Brûlé','MPa',2023,20,21.37,4.41504000000000047538e+01,45.301,64.65,0);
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
INSERT INTO "changes" VALUES(1,0,NULL,'Brûlé',2023,20,2022,'quantile',0.05,-1.44081758337092580291e+00,-1.1870902628528634537e+01,8.98926746178678293119e+00,'guarded','',NULL,7.81052909561697372708e-01,7.81052909561697372708e-01,'inconclusive');
INSERT INTO "changes" VALUES(1,1,NULL,'Brûlé',2024,20,2023,'quantile',0.05,-1.40942724322992418706e+01,-2.26865864132156822572e+01,-5.50195845138280148489e+00,'guarded','',NULL,2.10019774553801873498e-03,2.10019774553801873498e-03,'declined');
INSERT INTO "changes" VALUES(2,0,NULL,'Brûlé',2023,20,2022,'quantile',0.05,-7.76755096495509889109e-01,-1.12738039261275151407e+01,9.72029373313649536214e+00,'guarded','',NULL,0.881681986576485,0.881681986576485,'inconclusive');
INSERT INTO "changes" VALUES(2,1,NULL,'Brûlé',2024,20,2023,'quantile',0.05,-1.49581849545902656473e+01,-2.40998550313207573472e+01,-5.81651487785977394651e+00,'guarded','',NULL,2.19406455341117617025e-03,2.19406455341117617025e-03,'declined');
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
	specimens_needed INTEGER, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "checks" VALUES(1,0,NULL,'Brûlé',2022,20,'quantile',0.05,2.63080908373630641952e+01,NULL,3.21780486538200634068e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'inconclusive',2.69206749512532752524e+01,NULL,44);
INSERT INTO "checks" VALUES(1,1,NULL,'Brûlé',2023,20,'quantile',0.05,2.48672732539921383923e+01,NULL,29.686,'guarded','floor, too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'inconclusive',2.67907392897321692268e+01,NULL,44);
INSERT INTO "checks" VALUES(1,2,NULL,'Brûlé',2024,20,'quantile',0.05,1.07730008216928965227e+01,NULL,1.39692224647697855739e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'fail',2.01344110504320035199e+01,NULL,NULL);
INSERT INTO "checks" VALUES(2,0,NULL,'Brûlé',2022,20,'quantile',0.05,2.64951202771496525652e+01,NULL,32.16,'guarded','floor, too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'inconclusive',26.4503037465461,NULL,45);
INSERT INTO "checks" VALUES(2,1,NULL,'Brûlé',2023,20,'quantile',0.05,2.57183651806541426756e+01,NULL,30.923,'guarded','floor, too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'inconclusive',2.59895691137979198978e+01,NULL,45);
INSERT INTO "checks" VALUES(2,2,NULL,'Brûlé',2024,20,'quantile',0.05,1.07601802260638770294e+01,NULL,1.39573750720285758573e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',20.0,0.95,'fail',2.0102110211847445953e+01,NULL,NULL);
CREATE TABLE contents (
	sha256 TEXT NOT NULL, 
	content BLOB NOT NULL, 
	PRIMARY KEY (sha256)
);
INSERT INTO "contents" VALUES('f99d26efc66aed3cc35de1b13ccbb9f70ac446dcb1b02c00f030d0305d699a18',X'796561722C6D696C6C2C6D6F720D0A323032322C4272C3BB6CC3A92C32322E3232350D0A323032322C4272C3BB6CC3A92C32382E3533350D0A323032322C4272C3BB6CC3A92C33322E31360D0A323032322C4272C3BB6CC3A92C33342E3837380D0A323032322C4272C3BB6CC3A92C33372E3132380D0A323032322C4272C3BB6CC3A92C33392E3039360D0A323032322C4272C3BB6CC3A92C34302E3837390D0A323032322C4272C3BB6CC3A92C34322E3533360D0A323032322C4272C3BB6CC3A92C34342E3130380D0A323032322C4272C3BB6CC3A92C34352E3632360D0A323032322C4272C3BB6CC3A92C34372E3131330D0A323032322C4272C3BB6CC3A92C34382E3539340D0A323032322C4272C3BB6CC3A92C35302E3039310D0A323032322C4272C3BB6CC3A92C35312E36330D0A323032322C4272C3BB6CC3A92C35332E3234350D0A323032322C4272C3BB6CC3A92C35342E3938320D0A323032322C4272C3BB6CC3A92C35362E3931380D0A323032322C4272C3BB6CC3A92C35392E3139350D0A323032322C4272C3BB6CC3A92C36322E3135360D0A323032322C4272C3BB6CC3A92C36372E3233360D0A323032332C4272C3BB6CC3A92C32302E3531350D0A323032332C4272C3BB6CC3A92C32362E33340D0A323032332C4272C3BB6CC3A92C32392E3638360D0A323032332C4272C3BB6CC3A92C33322E3139350D0A323032332C4272C3BB6CC3A92C33342E3237320D0A323032332C4272C3BB6CC3A92C33362E3038390D0A323032332C4272C3BB6CC3A92C33372E3733350D0A323032332C4272C3BB6CC3A92C33392E3236340D0A323032332C4272C3BB6CC3A92C34302E3731350D0A323032332C4272C3BB6CC3A92C34322E3131360D0A323032332C4272C3BB6CC3A92C34332E3438390D0A323032332C4272C3BB6CC3A92C34342E3835360D0A323032332C4272C3BB6CC3A92C34362E3233380D0A323032332C4272C3BB6CC3A92C34372E3635380D0A323032332C4272C3BB6CC3A92C34392E3134390D0A323032332C4272C3BB6CC3A92C35302E3735320D0A323032332C4272C3BB6CC3A92C35322E3533390D0A323032332C4272C3BB6CC3A92C35342E3634310D0A323032332C4272C3BB6CC3A92C35372E3337340D0A323032332C4272C3BB6CC3A92C36322E3036340D0A323032342C4272C3BB6CC3A92C392E3430330D0A323032342C4272C3BB6CC3A92C31322E3037320D0A323032342C4272C3BB6CC3A92C31332E3630360D0A323032342C4272C3BB6CC3A92C31342E3735360D0A323032342C4272C3BB6CC3A92C31352E3730380D0A323032342C4272C3BB6CC3A92C31362E3534310D0A323032342C4272C3BB6CC3A92C31372E3239350D0A323032342C4272C3BB6CC3A92C31372E3939360D0A323032342C4272C3BB6CC3A92C31382E3636310D0A323032342C4272C3BB6CC3A92C31392E3330330D0A323032342C4272C3BB6CC3A92C31392E3933330D0A323032342C4272C3BB6CC3A92C32302E3535390D0A323032342C4272C3BB6CC3A92C32312E3139320D0A323032342C4272C3BB6CC3A92C32312E3834330D0A323032342C4272C3BB6CC3A92C32322E3532370D0A323032342C4272C3BB6CC3A92C32332E3236320D0A323032342C4272C3BB6CC3A92C32342E3038310D0A323032342C4272C3BB6CC3A92C32352E3034340D0A323032342C4272C3BB6CC3A92C32362E3239370D0A323032342C4272C3BB6CC3A92C32382E3434360D0A');
INSERT INTO "contents" VALUES('885ffbe630edfe331b7545a3c9f61c35662afd81187f8e57d723b9fb820b686e',X'796561722C6D6F720D0A323032342C3E34350D0A');
INSERT INTO "contents" VALUES('81ec97b45d86d19e50b27cf3c9164f697b371df13c0e12fa3e2f344843b8506e',X'796561722C6D696C6C2C6D6F720D0A323032322C4272C3BB6CC3A92C32322E3232350D0A323032322C4272C3BB6CC3A92C32382E3533350D0A323032322C4272C3BB6CC3A92C33322E31360D0A323032322C4272C3BB6CC3A92C33342E3837380D0A323032322C4272C3BB6CC3A92C33372E3132380D0A323032322C4272C3BB6CC3A92C33392E3039360D0A323032322C4272C3BB6CC3A92C34302E3837390D0A323032322C4272C3BB6CC3A92C34322E3533360D0A323032322C4272C3BB6CC3A92C34342E3130380D0A323032322C4272C3BB6CC3A92C34352E3632360D0A323032322C4272C3BB6CC3A92C34372E3131330D0A323032322C4272C3BB6CC3A92C34382E3539340D0A323032322C4272C3BB6CC3A92C35302E3039310D0A323032322C4272C3BB6CC3A92C35312E36330D0A323032322C4272C3BB6CC3A92C35332E3234350D0A323032322C4272C3BB6CC3A92C35342E3938320D0A323032322C4272C3BB6CC3A92C35362E3931380D0A323032322C4272C3BB6CC3A92C35392E3139350D0A323032322C4272C3BB6CC3A92C36322E3135360D0A323032322C4272C3BB6CC3A92C36372E3233360D0A323032332C4272C3BB6CC3A92C32312E33370D0A323032332C4272C3BB6CC3A92C32372E3433370D0A323032332C4272C3BB6CC3A92C33302E3932330D0A323032332C4272C3BB6CC3A92C33332E3533360D0A323032332C4272C3BB6CC3A92C33352E370D0A323032332C4272C3BB6CC3A92C33372E3539330D0A323032332C4272C3BB6CC3A92C33392E3330370D0A323032332C4272C3BB6CC3A92C34302E390D0A323032332C4272C3BB6CC3A92C34322E3431320D0A323032332C4272C3BB6CC3A92C34332E3837310D0A323032332C4272C3BB6CC3A92C34352E3330310D0A323032332C4272C3BB6CC3A92C34362E3732350D0A323032332C4272C3BB6CC3A92C34382E3136340D0A323032332C4272C3BB6CC3A92C34392E3634340D0A323032332C4272C3BB6CC3A92C35312E3139370D0A323032332C4272C3BB6CC3A92C35322E3836370D0A323032332C4272C3BB6CC3A92C35342E3732380D0A323032332C4272C3BB6CC3A92C35362E3931380D0A323032332C4272C3BB6CC3A92C35392E3736350D0A323032332C4272C3BB6CC3A92C36342E36350D0A');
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
	happened DATETIME NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(alert_id) REFERENCES alerts (id)
);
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
INSERT INTO "estimates" VALUES(1,0,NULL,'Brûlé',2022,20,'quantile',0.05,2.63080908373630641952e+01,NULL,3.31900143834426870621e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.69206749512532752524e+01);
INSERT INTO "estimates" VALUES(1,1,NULL,'Brûlé',2023,20,'quantile',0.05,2.48672732539921383923e+01,NULL,3.03959678715233572177e+01,'guarded','floor, too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.67907392897321692268e+01);
INSERT INTO "estimates" VALUES(1,2,NULL,'Brûlé',2024,20,'quantile',0.05,1.07730008216928965227e+01,NULL,1.44868595937307258485e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.01344110504320035199e+01);
INSERT INTO "estimates" VALUES(2,0,NULL,'Brûlé',2022,20,'quantile',0.05,2.64951202771496525652e+01,NULL,3.32619366788235240042e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',26.4503037465461);
INSERT INTO "estimates" VALUES(2,1,NULL,'Brûlé',2023,20,'quantile',0.05,2.57183651806541426756e+01,NULL,3.18251533096970717906e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.59895691137979198978e+01);
INSERT INTO "estimates" VALUES(2,2,NULL,'Brûlé',2024,20,'quantile',0.05,1.07601802260638770294e+01,NULL,1.44735424529096068368e+01,'guarded','too_few_specimens','There are too few specimens for a limit at this level and confidence.',2.0102110211847445953e+01);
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
	reading JSON NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "files" VALUES(1,'a.csv','stored','0.1.0','f99d26efc66aed3cc35de1b13ccbb9f70ac446dcb1b02c00f030d0305d699a18',NULL,NULL,60,60,'2026-12-22 04:05:02.026895','{"fields": {}, "sought": ["mor", "moe"], "placings": {"mor": "d9af45e576ca6b946139b4d61c5b19d1344452d9d1ffb9dbe562b0e3452e0858"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "mill": "column \"mill\"", "mor": "column \"mor\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "warnings": []}');
INSERT INTO "files" VALUES(2,'bad.csv','refused','0.1.0','885ffbe630edfe331b7545a3c9f61c35662afd81187f8e57d723b9fb820b686e','bad.csv, row 2, column "mor": ">45" is a bound. Censored values are not supported.',NULL,0,0,'2026-12-22 04:05:02.107794','{}');
INSERT INTO "files" VALUES(3,'b.csv','stored','0.1.0','81ec97b45d86d19e50b27cf3c9164f697b371df13c0e12fa3e2f344843b8506e',NULL,'replace',40,20,'2026-12-22 04:05:04.104289','{"fields": {}, "sought": ["mor", "moe"], "placings": {"mor": "83dc764ddcc79eb159828742be2e3cde87e565b22873dc8f0cba424bd9e399a0"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \"year\"", "mill": "column \"mill\"", "mor": "column \"mor\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "warnings": ["b.csv: lacks 1 sample of file 1 (Br\u00fbl\u00e9, 2024, MOR), which will still count. If this file takes its whole place, `drm retract 1`."]}');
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
	diagnostics JSON NOT NULL, digest_version INTEGER DEFAULT '1' NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "fits" VALUES(1,'f66a8e6eef329daffbc086a88630002ce1b2f7a5d32c8490e69c1224111dc6f5','mor','mill','evaluated','0.1.0','e6caf5bde3c35b2a8fe810d7300ef40a70454ef4d7a2e79e7281373e2e5d2cb8','64bf665c3d3eaa0e3892f3fb39a97b3f18923a5f22e8d3ab3c9f44f675a2417b','d976ba2f80a8a952bbf62c01f6daa8ba007571647207052342d4963dd0a4fe7f','da82f5be2710dd8d0a9f97089efe2fe86fef85fab07b49546b74518ab3bdaac0',NULL,'MPa','x, log',NULL,2.92212698934686798679e+01,'{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',2);
INSERT INTO "fits" VALUES(2,'d1e1ab5e9ff5c7331183a3c17a3d58bf72c9180c294718a4eb20d8beaeb5dda3','mor','mill','evaluated','0.1.0','d30dc5dcb0bb96af6ccb06b57f977c5aa46f6f27af47e4496d7cacc53cfd20c1','64bf665c3d3eaa0e3892f3fb39a97b3f18923a5f22e8d3ab3c9f44f675a2417b','d976ba2f80a8a952bbf62c01f6daa8ba007571647207052342d4963dd0a4fe7f','f22807a8c94cd4add47f2533698fc0a04c456edddc13e72d41dacfe526f7e618',NULL,'MPa','x, log',NULL,2.94052443170312187703e+01,'{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}',2);
CREATE TABLE replacements (
	batch_id INTEGER NOT NULL, 
	file_id INTEGER NOT NULL, 
	PRIMARY KEY (batch_id, file_id), 
	FOREIGN KEY(batch_id) REFERENCES batches (id), 
	FOREIGN KEY(file_id) REFERENCES files (id)
);
INSERT INTO "replacements" VALUES(2,3);
CREATE TABLE retractions (
	id INTEGER NOT NULL, 
	file_id INTEGER NOT NULL, 
	retracted DATETIME NOT NULL, 
	who TEXT NOT NULL, 
	reason TEXT NOT NULL, 
	PRIMARY KEY (id), 
	FOREIGN KEY(file_id) REFERENCES files (id)
);
INSERT INTO "retractions" VALUES(1,2,'2026-12-22 04:05:04.373333','quality','censored');
CREATE TABLE run_fits (
	run_id INTEGER NOT NULL, 
	fit_id INTEGER NOT NULL, 
	PRIMARY KEY (run_id, fit_id), 
	FOREIGN KEY(run_id) REFERENCES runs (id), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "run_fits" VALUES(1,1);
INSERT INTO "run_fits" VALUES(2,2);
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
	notices JSON NOT NULL, digest_version INTEGER DEFAULT '1' NOT NULL, 
	PRIMARY KEY (id)
);
INSERT INTO "runs" VALUES(1,'2026-12-22 04:05:02.138779','2026-12-22 04:05:02.429782','completed','0.1.0','612888ad93a1670ad27c37045033df93fadea113a443dd05368909f18ee6045b',NULL,2,0,1,'{"title": null, "scopes": ["mill"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null}], "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "alerts": {"timeout_seconds": 30.0, "due": null, "closed": []}}','[{"kind": "refused", "text": "File 2 was refused. bad.csv, row 2, column \"mor\": \">45\" is a bound. Censored values are not supported. `drm retract 2` dismisses it."}]',2);
INSERT INTO "runs" VALUES(2,'2026-12-22 04:05:05.343387','2026-12-22 04:05:05.555033','completed','0.1.0','e2b8782d9766c16d10973d5e73a87c43d895e9469da41ae2ad6298e39c418a2c',NULL,3,1,1,'{"title": null, "scopes": ["mill"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null}], "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "alerts": {"timeout_seconds": 30.0, "due": null, "closed": []}}','[]',2);
CREATE TABLE samples (
	fit_id INTEGER NOT NULL, 
	position INTEGER NOT NULL, 
	region TEXT, 
	mill TEXT, 
	year INTEGER NOT NULL, 
	n INTEGER NOT NULL, 
	min DOUBLE NOT NULL, 
	mean DOUBLE NOT NULL, 
	max DOUBLE NOT NULL, 
	digest TEXT NOT NULL, 
	theta JSON, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "samples" VALUES(1,0,NULL,'Brûlé',2022,20,22.225,45.91655,67.236,'03e2178a7d1c87abd5a885a253dfce80c2515eeda52a7df90321d152094bb886','[0.0, 0.0, 0.0]');
INSERT INTO "samples" VALUES(1,1,NULL,'Brûlé',2023,20,20.515,42.38435,62.064,'3397288f8c040c0440d5355ab47e65f5b14a60e3399260ebd2588ce2f47b74b8','[-6.21708203226001, -0.09890914183310046, 2.8193161631221906]');
INSERT INTO "samples" VALUES(1,2,NULL,'Brûlé',2024,20,9.403,1.94262500000000031263e+01,28.446,'a0c5d0b0e4fd89070eba39776f32689b05c12b933c90f0a5c87c744d8eac97cb','[-7.942462448649559, -0.755784685996974, 8.801566750550196]');
INSERT INTO "samples" VALUES(2,0,NULL,'Brûlé',2022,20,22.225,45.91655,67.236,'03e2178a7d1c87abd5a885a253dfce80c2515eeda52a7df90321d152094bb886','[0.0, 0.0, 0.0]');
INSERT INTO "samples" VALUES(2,1,NULL,'Brûlé',2023,20,21.37,4.41504000000000047538e+01,64.65,'4c4162fc1dc81cd68853b9ac787ab4b555808f010621bb1b3228093622eac088','[-3.2889640043494373, -0.04954875596767736, 1.4628679728021032]');
INSERT INTO "samples" VALUES(2,2,NULL,'Brûlé',2024,20,9.403,1.94262500000000031263e+01,28.446,'a0c5d0b0e4fd89070eba39776f32689b05c12b933c90f0a5c87c744d8eac97cb','[-4.775214368919836, -0.7142002012667704, 7.486124710786925]');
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
INSERT INTO "silences" VALUES(1,NULL,NULL,NULL,NULL,'Brûlé',NULL,'2200-01-01','2026-12-22 04:05:04.930457','quality');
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
INSERT INTO "specimens" VALUES(1,0,2,22.225,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,1,3,28.535,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,2,4,32.16,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,3,5,34.878,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,4,6,37.128,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,5,7,39.096,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,6,8,40.879,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,7,9,42.536,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,8,10,44.108,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,9,11,45.626,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,10,12,47.113,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,11,13,48.594,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,12,14,50.091,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,13,15,51.63,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,14,16,53.245,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,15,17,54.982,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,16,18,56.918,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,17,19,59.195,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,18,20,62.156,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(1,19,21,67.236,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,0,22,20.515,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,1,23,26.34,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,2,24,29.686,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,3,25,32.195,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,4,26,34.272,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,5,27,36.089,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,6,28,37.735,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,7,29,39.264,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,8,30,40.715,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,9,31,42.116,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,10,32,43.489,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,11,33,44.856,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,12,34,46.238,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,13,35,47.658,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,14,36,49.149,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,15,37,50.752,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,16,38,52.539,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,17,39,54.641,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,18,40,57.374,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(2,19,41,62.064,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,0,42,9.403,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,1,43,12.072,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,2,44,13.606,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,3,45,14.756,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,4,46,15.708,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,5,47,16.541,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,6,48,17.295,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,7,49,17.996,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,8,50,18.661,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,9,51,19.303,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,10,52,19.933,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,11,53,20.559,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,12,54,21.192,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,13,55,21.843,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,14,56,22.527,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,15,57,23.262,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,16,58,24.081,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,17,59,25.044,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,18,60,26.297,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(3,19,61,28.446,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,0,22,21.37,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,1,23,27.437,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,2,24,30.923,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,3,25,33.536,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,4,26,35.7,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,5,27,37.593,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,6,28,39.307,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,7,29,40.9,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,8,30,42.412,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,9,31,43.871,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,10,32,45.301,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,11,33,46.725,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,12,34,48.164,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,13,35,49.644,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,14,36,51.197,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,15,37,52.867,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,16,38,54.728,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,17,39,56.918,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,18,40,59.765,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
INSERT INTO "specimens" VALUES(4,19,41,64.65,NULL,NULL,NULL,NULL,NULL,NULL,NULL,NULL);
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
	verdict TEXT NOT NULL, 
	PRIMARY KEY (fit_id, position), 
	FOREIGN KEY(fit_id) REFERENCES fits (id)
);
INSERT INTO "trends" VALUES(1,0,NULL,'Brûlé',2022,2024,60,'quantile',0.05,-7.76754500783508383676e+00,-1.27562675028849419338e+01,-2.77882251278522574011e+00,'guarded','',NULL,3.43103040069377748094e-03,3.43103040069377748094e-03,'declined');
INSERT INTO "trends" VALUES(2,0,NULL,'Brûlé',2022,2024,60,'quantile',0.05,-7.86747002554288776821e+00,-1.28220425120781804655e+01,-2.9128975390075959595e+00,'guarded','',NULL,2.91270400742650245606e-03,2.91270400742650245606e-03,'declined');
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
CREATE TRIGGER samples_no_update BEFORE UPDATE ON samples BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER samples_no_delete BEFORE DELETE ON samples BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER samples_no_replace BEFORE INSERT ON samples WHEN EXISTS (SELECT 1 FROM samples WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER silences_no_update BEFORE UPDATE ON silences BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER silences_no_delete BEFORE DELETE ON silences BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER silences_no_replace BEFORE INSERT ON silences WHEN EXISTS (SELECT 1 FROM silences WHERE id = NEW.id) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER specimens_no_update BEFORE UPDATE ON specimens BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER specimens_no_delete BEFORE DELETE ON specimens BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER specimens_no_replace BEFORE INSERT ON specimens WHEN EXISTS (SELECT 1 FROM specimens WHERE batch_id = NEW.batch_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER trends_no_update BEFORE UPDATE ON trends BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER trends_no_delete BEFORE DELETE ON trends BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE TRIGGER trends_no_replace BEFORE INSERT ON trends WHEN EXISTS (SELECT 1 FROM trends WHERE fit_id = NEW.fit_id AND position = NEW.position) BEGIN SELECT RAISE(ABORT, 'drm-monitor keeps its history: rows cannot be changed or deleted'); END;
CREATE VIEW v_files AS
SELECT f.id, f.name, f.sha256,
       CASE WHEN x.id IS NULL THEN f.status ELSE 'retracted' END AS status,
       f."rows", f.added, COALESCE(x.reason, f.reason) AS reason, f.received,
       x.retracted, x.who AS retracted_by
FROM files f LEFT JOIN retractions x ON x.file_id = f.id;
CREATE VIEW v_runs AS
SELECT id, started, finished, status, reason, version, refitted, settings, digest FROM runs;
CREATE VIEW v_run_files AS
SELECT r.id AS run, f.id AS file_id, f.name, f.sha256, f.received
FROM runs r JOIN files f ON f.id <= r.last_file_id
WHERE r.status = 'completed' AND f.status <> 'refused'
  AND NOT EXISTS (SELECT 1 FROM retractions x
                  WHERE x.file_id = f.id AND x.id <= r.last_retraction_id);
CREATE VIEW v_specimens AS
SELECT b.product, b.property, b.region, b.mill, b.year, s.lot, s.specimen, s.value, b.unit,
       b.file_id, f.name AS file, s.sheet, s.file_row, s.batch_id
FROM specimens s JOIN batches b ON b.id = s.batch_id JOIN files f ON f.id = b.file_id;
CREATE VIEW run_batches AS
SELECT r.id AS run, b.id AS batch_id
FROM runs r JOIN batches b ON b.file_id <= r.last_file_id
WHERE r.status = 'completed'
  AND (EXISTS (SELECT 1 FROM v_run_files f WHERE f.run = r.id AND f.file_id = b.file_id)
       OR EXISTS (SELECT 1 FROM copies c JOIN v_run_files f ON f.file_id = c.file_id
                  WHERE f.run = r.id AND c.batch_id = b.id AND c.whole))
  AND NOT EXISTS (SELECT 1 FROM replacements p JOIN v_run_files f ON f.file_id = p.file_id
                  WHERE f.run = r.id AND p.batch_id = b.id);
CREATE VIEW v_run_specimens AS
SELECT r.run, s.* FROM run_batches r JOIN v_specimens s ON s.batch_id = r.batch_id;
CREATE VIEW v_pools AS
SELECT r.run_id AS run, f.product, f.property, f.scope, f.unit, f.status, f.reason, f.basis,
       f.loglik, f.diagnostics, f.version, f.id AS fit_id
FROM run_fits r JOIN fits f ON f.id = r.fit_id;
CREATE VIEW v_samples AS
SELECT p.run, p.product, p.property, p.scope, s.region, s.mill, s.year, s.n, s.min, s.mean, s.max,
       p.unit, s.theta
FROM v_pools p JOIN samples s ON s.fit_id = p.fit_id;
CREATE VIEW v_estimates AS
SELECT p.run, p.product, p.property, p.scope, e.region, e.mill, e.year, e.n, e.statistic,
       e.quantile, e.estimate, e.lower, e.upper, p.unit, e.effective_size, e.method, e.notes,
       e.reason
FROM v_pools p JOIN estimates e ON e.fit_id = p.fit_id;
CREATE VIEW v_checks AS
SELECT p.run, p.product, p.property, p.scope, c.region, c.mill, c.year, c.n, c.statistic,
       c.quantile, c.estimate, c.lower, c.upper, p.unit, c.minimum, c.confidence, c.verdict,
       c.effective_size, c.tolerance_limit, c.specimens_needed, c.method, c.notes, c.reason
FROM v_pools p JOIN checks c ON c.fit_id = p.fit_id;
CREATE VIEW v_changes AS
SELECT p.run, p.product, p.property, p.scope, c.region, c.mill, c.year, c.n, c.previous_year,
       c.statistic, c.quantile, c.estimate, c.lower, c.upper, p.unit, c.p_value, c.p_adjusted,
       c.verdict, c.method, c.notes, c.reason
FROM v_pools p JOIN changes c ON c.fit_id = p.fit_id;
CREATE VIEW v_trends AS
SELECT p.run, p.product, p.property, p.scope, t.region, t.mill, t.first_year, t.last_year, t.n,
       t.statistic, t.quantile, t.estimate, t.lower, t.upper, p.unit, t.p_value, t.p_adjusted,
       t.verdict, t.method, t.notes, t.reason
FROM v_pools p JOIN trends t ON t.fit_id = p.fit_id;
CREATE VIEW v_alerts AS
SELECT a.id, a.run_id AS run, r.finished AS raised, a.kind, a.product, a.property, a.scope,
       a.region, a.mill, a.year, a.message,
       (SELECT MIN(d.happened) FROM deliveries d
        WHERE d.alert_id = a.id AND d.status = 'delivered') AS delivered,
       (SELECT MIN(k.acknowledged) FROM acknowledgements k WHERE k.alert_id = a.id) AS acknowledged
FROM alerts a JOIN runs r ON r.id = a.run_id;
COMMIT;
