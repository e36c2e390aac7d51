--
-- PostgreSQL database dump
--

\restrict vQLhGQkVdELBw10Jn3HiS3T7ZANVNUzjkMY7r2TxJo4y7frAG88K6RRtDRpqdJ0

-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: drm_keep_history(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.drm_keep_history() RETURNS trigger
    LANGUAGE plpgsql
    AS $$ BEGIN RAISE EXCEPTION 'drm-monitor keeps its history: rows cannot be changed or deleted'; END $$;


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: acknowledgements; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.acknowledgements (
    id integer NOT NULL,
    alert_id integer NOT NULL,
    acknowledged timestamp with time zone NOT NULL,
    who text NOT NULL,
    reason text
);


--
-- Name: alembic_version; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alembic_version (
    version_num character varying(32) NOT NULL
);


--
-- Name: alerts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.alerts (
    id integer NOT NULL,
    run_id integer NOT NULL,
    kind text NOT NULL,
    message text NOT NULL,
    product text,
    property text,
    scope text,
    region text,
    mill text,
    year integer,
    topics json NOT NULL
);


--
-- Name: baselines; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.baselines (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    reason text,
    year integer NOT NULL,
    n integer NOT NULL,
    previous_year integer NOT NULL,
    statistic text NOT NULL,
    method text NOT NULL,
    notes text NOT NULL,
    verdict text NOT NULL,
    quantile double precision,
    estimate double precision,
    lower double precision,
    upper double precision,
    p_value double precision,
    p_adjusted double precision,
    percent double precision,
    rank_p_value double precision
);


--
-- Name: batches; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.batches (
    id integer NOT NULL,
    file_id integer NOT NULL,
    property text NOT NULL,
    digest text NOT NULL,
    product text,
    region text,
    mill text,
    unit text,
    year integer NOT NULL,
    n integer NOT NULL,
    min double precision NOT NULL,
    mean double precision NOT NULL,
    median double precision NOT NULL,
    max double precision NOT NULL,
    survivors integer DEFAULT 0 NOT NULL
);


--
-- Name: changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.changes (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    year integer NOT NULL,
    n integer NOT NULL,
    previous_year integer NOT NULL,
    statistic text NOT NULL,
    quantile double precision,
    estimate double precision,
    lower double precision,
    upper double precision,
    method text NOT NULL,
    notes text NOT NULL,
    reason text,
    p_value double precision,
    p_adjusted double precision,
    verdict text NOT NULL
);


--
-- Name: checks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.checks (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    year integer NOT NULL,
    n integer NOT NULL,
    statistic text NOT NULL,
    quantile double precision,
    estimate double precision,
    lower double precision,
    upper double precision,
    method text NOT NULL,
    notes text NOT NULL,
    reason text,
    minimum double precision NOT NULL,
    confidence double precision NOT NULL,
    verdict text NOT NULL,
    effective_size double precision,
    tolerance_limit double precision,
    specimens_needed integer,
    planned integer
);


--
-- Name: contents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.contents (
    sha256 text NOT NULL,
    content bytea NOT NULL
);


--
-- Name: copies; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.copies (
    batch_id integer NOT NULL,
    file_id integer NOT NULL,
    whole boolean NOT NULL
);


--
-- Name: deliveries; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.deliveries (
    id integer NOT NULL,
    alert_id integer NOT NULL,
    destination text NOT NULL,
    status text NOT NULL,
    reason text,
    happened timestamp with time zone NOT NULL,
    recipient text
);


--
-- Name: estimates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.estimates (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    year integer NOT NULL,
    n integer NOT NULL,
    statistic text NOT NULL,
    quantile double precision,
    estimate double precision,
    lower double precision,
    upper double precision,
    method text NOT NULL,
    notes text NOT NULL,
    reason text,
    effective_size double precision
);


--
-- Name: files; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.files (
    id integer NOT NULL,
    name text NOT NULL,
    status text NOT NULL,
    version text NOT NULL,
    sha256 text,
    reason text,
    mode text,
    rows integer NOT NULL,
    added integer NOT NULL,
    received timestamp with time zone NOT NULL,
    reading json NOT NULL
);


--
-- Name: findings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.findings (
    run_id integer NOT NULL,
    "position" integer NOT NULL,
    kind text NOT NULL,
    message text NOT NULL,
    product text,
    property text,
    scope text,
    region text,
    mill text,
    statistic text,
    cause text,
    year integer,
    quantile double precision,
    since timestamp with time zone NOT NULL
);


--
-- Name: fits; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.fits (
    id integer NOT NULL,
    inputs_digest text NOT NULL,
    property text NOT NULL,
    scope text NOT NULL,
    status text NOT NULL,
    version text NOT NULL,
    data_digest text NOT NULL,
    settings_digest text NOT NULL,
    code_digest text NOT NULL,
    digest text NOT NULL,
    product text,
    unit text,
    basis text,
    reason text,
    loglik double precision,
    diagnostics json NOT NULL,
    digest_version integer DEFAULT 1 NOT NULL,
    edition integer DEFAULT 1 NOT NULL
);


--
-- Name: replacements; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.replacements (
    batch_id integer NOT NULL,
    file_id integer NOT NULL
);


--
-- Name: resolutions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.resolutions (
    id integer NOT NULL,
    property text NOT NULL,
    scope text NOT NULL,
    specimens text NOT NULL,
    who text NOT NULL,
    reason text NOT NULL,
    product text,
    region text,
    mill text,
    year integer NOT NULL,
    quantile double precision,
    resolved timestamp with time zone NOT NULL
);


--
-- Name: retractions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.retractions (
    id integer NOT NULL,
    file_id integer NOT NULL,
    retracted timestamp with time zone NOT NULL,
    who text NOT NULL,
    reason text NOT NULL
);


--
-- Name: runs; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.runs (
    id integer NOT NULL,
    started timestamp with time zone NOT NULL,
    finished timestamp with time zone NOT NULL,
    status text NOT NULL,
    version text NOT NULL,
    digest text NOT NULL,
    reason text,
    last_file_id integer NOT NULL,
    last_retraction_id integer NOT NULL,
    refitted integer NOT NULL,
    settings json NOT NULL,
    notices json NOT NULL,
    digest_version integer DEFAULT 1 NOT NULL,
    last_resolution_id integer,
    repeats integer
);


--
-- Name: v_run_files; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_run_files AS
 SELECT r.id AS run,
    f.id AS file_id,
    f.name,
    f.sha256,
    f.received
   FROM (public.runs r
     JOIN public.files f ON ((f.id <= r.last_file_id)))
  WHERE ((r.status = 'completed'::text) AND (f.status <> 'refused'::text) AND (NOT (EXISTS ( SELECT 1
           FROM public.retractions x
          WHERE ((x.file_id = f.id) AND (x.id <= r.last_retraction_id))))));


--
-- Name: run_batches; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.run_batches AS
 SELECT r.id AS run,
    b.id AS batch_id
   FROM (public.runs r
     JOIN public.batches b ON ((b.file_id <= r.last_file_id)))
  WHERE ((r.status = 'completed'::text) AND ((EXISTS ( SELECT 1
           FROM public.v_run_files f
          WHERE ((f.run = r.id) AND (f.file_id = b.file_id)))) OR (EXISTS ( SELECT 1
           FROM (public.copies c
             JOIN public.v_run_files f ON ((f.file_id = c.file_id)))
          WHERE ((f.run = r.id) AND (c.batch_id = b.id) AND c.whole)))) AND (NOT (EXISTS ( SELECT 1
           FROM (public.replacements p
             JOIN public.v_run_files f ON ((f.file_id = p.file_id)))
          WHERE ((f.run = r.id) AND (p.batch_id = b.id))))));


--
-- Name: run_fits; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.run_fits (
    run_id integer NOT NULL,
    fit_id integer NOT NULL
);


--
-- Name: samples; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.samples (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    year integer NOT NULL,
    n integer NOT NULL,
    min double precision NOT NULL,
    mean double precision,
    max double precision NOT NULL,
    digest text NOT NULL,
    theta json,
    broken integer,
    mills integer,
    unadjusted integer,
    out_of_range integer,
    sampled boolean
);


--
-- Name: silences; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.silences (
    id integer NOT NULL,
    product text,
    property text,
    scope text,
    region text,
    mill text,
    reason text,
    until date NOT NULL,
    silenced timestamp with time zone NOT NULL,
    who text NOT NULL
);


--
-- Name: specimens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.specimens (
    batch_id integer NOT NULL,
    "position" integer NOT NULL,
    file_row integer NOT NULL,
    value double precision NOT NULL,
    sheet text,
    lot text,
    specimen text,
    date text,
    censored boolean,
    moisture double precision,
    width double precision,
    span double precision
);


--
-- Name: trends; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.trends (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    first_year integer NOT NULL,
    last_year integer NOT NULL,
    n integer NOT NULL,
    statistic text NOT NULL,
    quantile double precision,
    estimate double precision,
    lower double precision,
    upper double precision,
    method text NOT NULL,
    notes text NOT NULL,
    reason text,
    p_value double precision,
    p_adjusted double precision,
    verdict text NOT NULL,
    slide double precision,
    slide_error double precision,
    slide_from integer
);


--
-- Name: v_alerts; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_alerts AS
 SELECT a.id,
    a.run_id AS run,
    r.finished AS raised,
    a.kind,
    a.product,
    a.property,
    a.scope,
    a.region,
    a.mill,
    a.year,
    a.message,
    ( SELECT min(d.happened) AS min
           FROM public.deliveries d
          WHERE ((d.alert_id = a.id) AND (d.status = 'delivered'::text))) AS delivered,
    ( SELECT min(k.acknowledged) AS min
           FROM public.acknowledgements k
          WHERE (k.alert_id = a.id)) AS acknowledged
   FROM (public.alerts a
     JOIN public.runs r ON ((r.id = a.run_id)));


--
-- Name: v_pools; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_pools AS
 SELECT r.run_id AS run,
    f.product,
    f.property,
    f.scope,
    f.unit,
    f.status,
    f.reason,
    f.basis,
    f.loglik,
    f.diagnostics,
    f.version,
    f.id AS fit_id,
    f.edition
   FROM (public.run_fits r
     JOIN public.fits f ON ((f.id = r.fit_id)));


--
-- Name: v_baselines; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_baselines AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    b.region,
    b.mill,
    b.year,
    b.n,
    b.previous_year,
    b.statistic,
    b.quantile,
    b.estimate,
    b.lower,
    b.upper,
    p.unit,
    b.p_value,
    b.p_adjusted,
    b.verdict,
    b.method,
    b.notes,
    b.reason,
    b.percent,
    b.rank_p_value
   FROM (public.v_pools p
     JOIN public.baselines b ON ((b.fit_id = p.fit_id)));


--
-- Name: v_changes; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_changes AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    c.region,
    c.mill,
    c.year,
    c.n,
    c.previous_year,
    c.statistic,
    c.quantile,
    c.estimate,
    c.lower,
    c.upper,
    p.unit,
    c.p_value,
    c.p_adjusted,
    c.verdict,
    c.method,
    c.notes,
    c.reason
   FROM (public.v_pools p
     JOIN public.changes c ON ((c.fit_id = p.fit_id)));


--
-- Name: v_checks; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_checks AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    c.region,
    c.mill,
    c.year,
    c.n,
    c.statistic,
    c.quantile,
    c.estimate,
    c.lower,
    c.upper,
    p.unit,
    c.minimum,
    c.confidence,
    c.verdict,
    c.effective_size,
    c.tolerance_limit,
    c.specimens_needed,
    c.method,
    c.notes,
    c.reason,
    c.planned
   FROM (public.v_pools p
     JOIN public.checks c ON ((c.fit_id = p.fit_id)));


--
-- Name: v_estimates; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_estimates AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    e.region,
    e.mill,
    e.year,
    e.n,
    e.statistic,
    e.quantile,
    e.estimate,
    e.lower,
    e.upper,
    p.unit,
    e.effective_size,
    e.method,
    e.notes,
    e.reason
   FROM (public.v_pools p
     JOIN public.estimates e ON ((e.fit_id = p.fit_id)));


--
-- Name: v_files; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_files AS
 SELECT f.id,
    f.name,
    f.sha256,
        CASE
            WHEN (x.id IS NULL) THEN f.status
            ELSE 'retracted'::text
        END AS status,
    f.rows,
    f.added,
    COALESCE(x.reason, f.reason) AS reason,
    f.received,
    x.retracted,
    x.who AS retracted_by
   FROM (public.files f
     LEFT JOIN public.retractions x ON ((x.file_id = f.id)));


--
-- Name: v_findings; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_findings AS
 SELECT r.id AS run,
    f.kind,
    f.product,
    f.property,
    f.scope,
    f.region,
    f.mill,
    f.year,
    f.since,
    f.message,
    f."position"
   FROM (public.runs r
     JOIN public.findings f ON ((f.run_id = COALESCE(r.repeats, r.id))));


--
-- Name: v_resolutions; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_resolutions AS
 SELECT resolutions.id,
    resolutions.product,
    resolutions.property,
    resolutions.scope,
    resolutions.region,
    resolutions.mill,
    resolutions.year,
    resolutions.quantile,
    resolutions.resolved,
    resolutions.who AS resolved_by,
    resolutions.reason
   FROM public.resolutions;


--
-- Name: v_specimens; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_specimens AS
 SELECT b.product,
    b.property,
    b.region,
    b.mill,
    b.year,
    s.lot,
    s.specimen,
    s.value,
    b.unit,
    b.file_id,
    f.name AS file,
    s.sheet,
    s.file_row,
    s.batch_id,
    COALESCE(s.censored, false) AS censored,
    s.moisture,
    s.width,
    s.span,
    s.date
   FROM ((public.specimens s
     JOIN public.batches b ON ((b.id = s.batch_id)))
     JOIN public.files f ON ((f.id = b.file_id)));


--
-- Name: v_run_specimens; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_run_specimens AS
 SELECT r.run,
    s.product,
    s.property,
    s.region,
    s.mill,
    s.year,
    s.lot,
    s.specimen,
    s.value,
    s.unit,
    s.file_id,
    s.file,
    s.sheet,
    s.file_row,
    s.batch_id,
    s.censored,
    s.moisture,
    s.width,
    s.span,
    s.date
   FROM (public.run_batches r
     JOIN public.v_specimens s ON ((s.batch_id = r.batch_id)));


--
-- Name: v_runs; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_runs AS
 SELECT runs.id,
    runs.started,
    runs.finished,
    runs.status,
    runs.reason,
    runs.version,
    runs.refitted,
    runs.settings,
    runs.digest
   FROM public.runs;


--
-- Name: v_samples; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_samples AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    s.region,
    s.mill,
    s.year,
    s.n,
    s.min,
    s.mean,
    s.max,
    p.unit,
    s.theta,
    COALESCE(s.broken, s.n) AS broken,
    s.mills,
    s.sampled,
    s.unadjusted,
    s.out_of_range
   FROM (public.v_pools p
     JOIN public.samples s ON ((s.fit_id = p.fit_id)));


--
-- Name: v_trends; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_trends AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    t.region,
    t.mill,
    t.first_year,
    t.last_year,
    t.n,
    t.statistic,
    t.quantile,
    t.estimate,
    t.lower,
    t.upper,
    p.unit,
    t.p_value,
    t.p_adjusted,
    t.verdict,
    t.method,
    t.notes,
    t.reason,
    t.slide,
    t.slide_from,
    t.slide_error
   FROM (public.v_pools p
     JOIN public.trends t ON ((t.fit_id = p.fit_id)));


--
-- Data for Name: acknowledgements; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.acknowledgements (id, alert_id, acknowledged, who, reason) FROM stdin;
1	1	2026-12-24 05:49:45.32203+00	quality	\N
\.


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alembic_version (version_num) FROM stdin;
0002
\.


--
-- Data for Name: alerts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alerts (id, run_id, kind, message, product, property, scope, region, mill, year, topics) FROM stdin;
1	1	fail	Brûlé, 2024, MOR: fails. The 5th percentile is 11.3 MPa (at most 14.2); the standard is 20.0.	\N	mor	mill	\N	Brûlé	2024	["[\\"check\\", null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 0.05]"]
2	1	refused	File 2 was refused. bad.csv, row 2, column "mor": "4x.2" is not a number.	\N	\N	\N	\N	\N	\N	["[\\"file\\", 2]"]
3	1	declined	Brûlé, 2024, MOR: declined. The 5th percentile is 14.1 MPa lower than in 2023 (95% interval 5.8 to 22.4); the standard is 20.0.	\N	mor	mill	\N	Brûlé	2024	["[\\"change\\", null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 0.05]"]
4	2	unadjusted	Brûlé, 2024, MOR: 20 specimens of 20 could not be adjusted, for lack of a moisture or a size. Complete the file, and use `drm ingest FILE --replaces FILE_ID`.	\N	mor	mill	\N	Brûlé	2024	["[\\"unadjusted\\", null, \\"mor\\", 2024]"]
5	2	at risk	No region, 2024, MOR: at risk. The 5th percentile is 11.3 MPa (no lower limit, at most 31.8); the standard is 20.0. It has 20 of 60 planned specimens. About 60 specimens in all would settle it.	\N	mor	region	\N	\N	2024	["[\\"check\\", null, \\"mor\\", \\"region\\", null, null, 0.05]", "[\\"check\\", null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 0.05]"]
6	2	below baseline	Brûlé, 2024, MOR: below the baseline. Since 2023, the 5th percentile has fallen by 15.3 MPa, or 57.4% (95% interval 6.5 to 24.1).	\N	mor	mill	\N	Brûlé	2024	["[\\"baseline\\", null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 0.05]"]
7	2	resolved	Brûlé, 2024, MOR: the failure was resolved by quality on 2026-12-24. The reason: downgraded	\N	mor	mill	\N	Brûlé	2024	["[\\"check\\", null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 0.05]"]
\.


--
-- Data for Name: baselines; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.baselines (fit_id, "position", region, mill, reason, year, n, previous_year, statistic, method, notes, verdict, quantile, estimate, lower, upper, p_value, p_adjusted, percent, rank_p_value) FROM stdin;
2	0	\N	Brûlé	\N	2024	20	2023	quantile	guarded		declined	0.05	-15.298981945286313	-24.069765722799467	-6.528198167773159	0.0012618720118359194	0.0012618720118359194	-57.440627538049945	2.0597726703381965e-07
3	0	\N	\N	\N	2024	20	2023	quantile	guarded	sampled_mills, one_mill	inconclusive	0.05	-15.298981945286313	-54.576469248347166	23.978505357774537	0.43238490986275	0.43238490986275	-57.440627538049945	2.0597726703381965e-07
4	0	North	A	\N	2024	16	2023	quantile	guarded	lots, survivors	inconclusive	0.05	0.8853956738975555	-24.65050380124408	26.421295149039192	0.9344129955647917	1	4.220213953171535	0.9685985048721878
4	1	North	B	\N	2024	16	2023	quantile	guarded	lots, survivors	inconclusive	0.05	1.0258217614110485	-15.806294148858491	17.857937671680588	0.8860436280687289	1	4.187008471461375	1
4	2	North	C	\N	2024	16	2023	quantile	guarded	lots, survivors	inconclusive	0.05	0.18703831464984688	-26.8382455502043	27.212322179503992	0.9868312480916099	1	0.8307780773964011	1
5	0	North	\N	\N	2024	48	2023	quantile	guarded	sampled_mills, few_lots, survivors	inconclusive	0.05	0.7202479902967802	-15.379044521510775	16.819540502104335	0.9294065132574153	0.9294065132574153	3.2745961346785184	0.9938922318958481
\.


--
-- Data for Name: batches; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.batches (id, file_id, property, digest, product, region, mill, unit, year, n, min, mean, median, max, survivors) FROM stdin;
1	1	mor	bd3e45a23e58f25e1c9c3e1f33f7f2ba15670f9c3a3534ec513255865c14eb20	\N	\N	Brûlé	MPa	2022	20	20.1	45.835	47.5	66.1	0
2	1	mor	795da4869d98afeb67f50e8986232e38990007ba2fe8f03c28b8deb37ac41f1c	\N	\N	Brûlé	MPa	2023	20	22.5	42.365	43.2	62.1	0
3	1	mor	22f2f3a380b192852391fbab5a4583dd186b7b69601ad1a6338ce9af17c8a12d	\N	\N	Brûlé	MPa	2024	20	10	19.555	20	28.7	0
4	3	mor	1047fe388f965f93d9d3be5199c15d8ba1ea0a60b1c7b3159ebb222084dc97d0	\N	\N	Brûlé	MPa	2023	20	21.4	44.27	45.7	65.7	0
5	4	mor	c09f73df2317af125c1040258260d3d347373e0005db8df79862d3eb6f65be0a	Fir	North	A	MPa	2023	16	16.6	42.243750000000006	43.4	61.7	0
6	4	mor	6498e31e6e0fd2fb2f3417f9d533ddca2e8f8124c0ad1186f7cef90bebf40c97	Fir	North	B	MPa	2023	16	23	42.912499999999994	44.1	62.8	0
7	4	mor	c7a55d9fccdc1c93300ed137318a9e3a4b9be71fcff4fccaa55b3c80936ae4a3	Fir	North	C	MPa	2023	16	20.4	42.40625	43.9	62.6	0
8	4	mor	67c76a349aa06dedb28a5616f2fa4251eeb8ee0736942ab776796d6443b621a1	Fir	North	A	MPa	2024	16	20.8	39.2375	43.8	45	7
9	4	mor	84c24ad2006f6eebe985ba225cc466cf0049163cacd388e211acd4036cf23db3	Fir	North	B	MPa	2024	16	23.5	39.5	43.2	45	7
10	4	mor	4db2384c5ba356a131775ee7f70f88bf73bb69c6d19b8d3bab25b7da83522739	Fir	North	C	MPa	2024	16	21	39.25625	43.4	45	7
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (fit_id, "position", region, mill, year, n, previous_year, statistic, quantile, estimate, lower, upper, method, notes, reason, p_value, p_adjusted, verdict) FROM stdin;
1	0	\N	Brûlé	2023	20	2022	quantile	0.05	-0.18062728137786266	-10.870673952160146	10.509419389404421	guarded		\N	0.9728444763829045	0.9728444763829045	inconclusive
1	1	\N	Brûlé	2024	20	2023	quantile	0.05	-14.065464530384684	-22.351145459377218	-5.77978360139215	guarded		\N	0.0015945636530046345	0.0015945636530046345	declined
2	0	\N	Brûlé	2023	20	2022	quantile	0.05	0.623569279995305	-10.061979093929066	11.309117653919676	guarded		\N	0.9065244398599057	0.9065244398599057	inconclusive
2	1	\N	Brûlé	2024	20	2023	quantile	0.05	-15.298981945286313	-24.069765722799467	-6.528198167773159	guarded		\N	0.0012618720118359194	0.0012618720118359194	declined
3	0	\N	\N	2023	20	2022	quantile	0.05	0.623569279995305	-51.595255412078956	52.84239397206956	guarded	sampled_mills, one_mill	\N	0.9808282309723905	0.9808282309723905	inconclusive
3	1	\N	\N	2024	20	2023	quantile	0.05	-15.298981945286313	-54.576469248347166	23.978505357774537	guarded	sampled_mills, one_mill	\N	0.43238490986275	0.43238490986275	inconclusive
4	0	North	A	2024	16	2023	quantile	0.05	0.8853956738975555	-24.65050380124408	26.421295149039192	guarded	lots, survivors	\N	0.9344129955647917	1	inconclusive
4	1	North	B	2024	16	2023	quantile	0.05	1.0258217614110485	-15.806294148858491	17.857937671680588	guarded	lots, survivors	\N	0.8860436280687289	1	inconclusive
4	2	North	C	2024	16	2023	quantile	0.05	0.18703831464984688	-26.8382455502043	27.212322179503992	guarded	lots, survivors	\N	0.9868312480916099	1	inconclusive
5	0	North	\N	2024	48	2023	quantile	0.05	0.7202479902967802	-15.379044521510775	16.819540502104335	guarded	sampled_mills, few_lots, survivors	\N	0.9294065132574153	0.9294065132574153	inconclusive
\.


--
-- Data for Name: checks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.checks (fit_id, "position", region, mill, year, n, statistic, quantile, estimate, lower, upper, method, notes, reason, minimum, confidence, verdict, effective_size, tolerance_limit, specimens_needed, planned) FROM stdin;
1	0	\N	Brûlé	2022	20	quantile	0.05	25.548403461867412	\N	33.1	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	25.303410999057395	\N	47	\N
1	1	\N	Brûlé	2023	20	quantile	0.05	25.36777618048955	\N	30.1	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	25.472299569653668	\N	46	\N
1	2	\N	Brûlé	2024	20	quantile	0.05	11.302311650104865	\N	14.19690717620377	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	fail	20.18433744219897	\N	\N	\N
2	0	\N	Brûlé	2022	20	quantile	0.05	26.010857607405825	\N	33.1	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	25.627103858071806	\N	46	60
2	1	\N	Brûlé	2023	20	quantile	0.05	26.63442688740113	\N	32.08118595186937	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	26.240088305030444	\N	45	60
2	2	\N	Brûlé	2024	20	quantile	0.05	11.335444942114817	\N	15.40212734715171	guarded	interim, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.995	fail	20.247581526920136	\N	\N	60
3	0	\N	\N	2022	20	quantile	0.05	26.010857607405825	\N	44.615478374095204	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	19.9947961502	0.95	inconclusive	1.2813551929035902	\N	\N	60
3	1	\N	\N	2023	20	quantile	0.05	26.63442688740113	\N	42.04695533245562	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	19.9947961502	0.95	inconclusive	1.3120044152515222	\N	\N	60
3	2	\N	\N	2024	20	quantile	0.05	11.335444942114817	\N	31.796492178121447	guarded	sampled_mills, interim, one_mill	All specimens come from one mill, which says little about other mills.	19.9947961502	0.995	inconclusive	1.0123790763460068	\N	60	60
4	0	North	A	2023	16	quantile	0.05	20.97987646413451	\N	31.936781352444996	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	8.96672637226046	\N	1636	60
4	1	North	A	2024	16	quantile	0.05	21.865272138032065	\N	\N	guarded	lots, interim, survivors, above_proof_level, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.995	inconclusive	1.752679179680066	\N	213	60
4	2	North	B	2023	16	quantile	0.05	24.50011191529808	\N	33.47541657524385	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	8.227174040427139	\N	119	60
4	3	North	B	2024	16	quantile	0.05	25.52593367670913	\N	42.03960751344433	guarded	lots, interim, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.995	inconclusive	3.5934312890767086	\N	104	60
4	4	North	C	2023	16	quantile	0.05	22.513631466541767	\N	33.367999999999995	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	4.948171599909168	\N	280	60
4	5	North	C	2024	16	quantile	0.05	22.700669781191614	\N	\N	guarded	lots, interim, survivors, above_proof_level, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.995	inconclusive	2.47380513380418	\N	151	60
5	0	North	\N	2023	48	quantile	0.05	21.99501742120911	\N	30.717038408306884	guarded	sampled_mills, few_lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	18.361301704619578	16.6	272	60
5	1	North	\N	2024	48	quantile	0.05	22.71526541150589	\N	33.50104555902138	guarded	sampled_mills, few_lots, interim, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.995	inconclusive	18.350225467169672	20.176	156	60
\.


--
-- Data for Name: contents; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.contents (sha256, content) FROM stdin;
9cc6d6a7b68e6622d66d1ceeac5294458646d6acb1c6e7b6d0f91610f6ae90e6	\\x796561722c6d696c6c2c6d6f720d0a323032322c4272c3bb6cc3a92c34382e370d0a323032322c4272c3bb6cc3a92c34302e380d0a323032322c4272c3bb6cc3a92c35312e320d0a323032322c4272c3bb6cc3a92c33332e310d0a323032322c4272c3bb6cc3a92c36302e320d0a323032322c4272c3bb6cc3a92c36322e350d0a323032322c4272c3bb6cc3a92c33352e320d0a323032322c4272c3bb6cc3a92c34322e310d0a323032322c4272c3bb6cc3a92c34392e390d0a323032322c4272c3bb6cc3a92c35362e390d0a323032322c4272c3bb6cc3a92c35332e350d0a323032322c4272c3bb6cc3a92c36362e310d0a323032322c4272c3bb6cc3a92c34352e390d0a323032322c4272c3bb6cc3a92c33392e320d0a323032322c4272c3bb6cc3a92c32382e360d0a323032322c4272c3bb6cc3a92c34372e350d0a323032322c4272c3bb6cc3a92c34332e360d0a323032322c4272c3bb6cc3a92c35352e310d0a323032322c4272c3bb6cc3a92c33362e350d0a323032322c4272c3bb6cc3a92c32302e310d0a323032332c4272c3bb6cc3a92c34332e320d0a323032332c4272c3bb6cc3a92c33372e360d0a323032332c4272c3bb6cc3a92c33352e340d0a323032332c4272c3bb6cc3a92c34322e300d0a323032332c4272c3bb6cc3a92c35302e320d0a323032332c4272c3bb6cc3a92c34302e370d0a323032332c4272c3bb6cc3a92c35332e330d0a323032332c4272c3bb6cc3a92c34352e300d0a323032332c4272c3bb6cc3a92c36322e310d0a323032332c4272c3bb6cc3a92c33302e310d0a323032332c4272c3bb6cc3a92c34392e330d0a323032332c4272c3bb6cc3a92c35342e310d0a323032332c4272c3bb6cc3a92c33312e340d0a323032332c4272c3bb6cc3a92c34372e320d0a323032332c4272c3bb6cc3a92c33332e360d0a323032332c4272c3bb6cc3a92c32322e350d0a323032332c4272c3bb6cc3a92c33392e340d0a323032332c4272c3bb6cc3a92c35372e360d0a323032332c4272c3bb6cc3a92c34352e370d0a323032332c4272c3bb6cc3a92c32362e390d0a323032342c4272c3bb6cc3a92c31332e390d0a323032342c4272c3bb6cc3a92c32342e340d0a323032342c4272c3bb6cc3a92c31372e310d0a323032342c4272c3bb6cc3a92c32302e360d0a323032342c4272c3bb6cc3a92c32342e380d0a323032342c4272c3bb6cc3a92c32332e330d0a323032342c4272c3bb6cc3a92c32312e310d0a323032342c4272c3bb6cc3a92c31362e350d0a323032342c4272c3bb6cc3a92c31382e390d0a323032342c4272c3bb6cc3a92c31322e350d0a323032342c4272c3bb6cc3a92c31302e300d0a323032342c4272c3bb6cc3a92c32382e370d0a323032342c4272c3bb6cc3a92c32322e300d0a323032342c4272c3bb6cc3a92c32362e390d0a323032342c4272c3bb6cc3a92c31352e360d0a323032342c4272c3bb6cc3a92c31342e380d0a323032342c4272c3bb6cc3a92c31382e320d0a323032342c4272c3bb6cc3a92c32302e300d0a323032342c4272c3bb6cc3a92c32322e330d0a323032342c4272c3bb6cc3a92c31392e350d0a
5f183c16b47248207528119476259bb15fe35e8d23a4345cc35f1bd612fe0661	\\x796561722c6d6f720d0a323032342c34782e320d0a
dff7f826d61b83b2b0b82eedc86922fbd8f7132e0a7afb0465d4faf68978f5c8	\\x796561722c6d696c6c2c6d6f720d0a323032322c4272c3bb6cc3a92c34382e370d0a323032322c4272c3bb6cc3a92c34302e380d0a323032322c4272c3bb6cc3a92c35312e320d0a323032322c4272c3bb6cc3a92c33332e310d0a323032322c4272c3bb6cc3a92c36302e320d0a323032322c4272c3bb6cc3a92c36322e350d0a323032322c4272c3bb6cc3a92c33352e320d0a323032322c4272c3bb6cc3a92c34322e310d0a323032322c4272c3bb6cc3a92c34392e390d0a323032322c4272c3bb6cc3a92c35362e390d0a323032322c4272c3bb6cc3a92c35332e350d0a323032322c4272c3bb6cc3a92c36362e310d0a323032322c4272c3bb6cc3a92c34352e390d0a323032322c4272c3bb6cc3a92c33392e320d0a323032322c4272c3bb6cc3a92c32382e360d0a323032322c4272c3bb6cc3a92c34372e350d0a323032322c4272c3bb6cc3a92c34332e360d0a323032322c4272c3bb6cc3a92c35352e310d0a323032322c4272c3bb6cc3a92c33362e350d0a323032322c4272c3bb6cc3a92c32302e310d0a323032332c4272c3bb6cc3a92c35362e370d0a323032332c4272c3bb6cc3a92c32382e370d0a323032332c4272c3bb6cc3a92c33312e390d0a323032332c4272c3bb6cc3a92c35332e300d0a323032332c4272c3bb6cc3a92c35342e350d0a323032332c4272c3bb6cc3a92c34392e310d0a323032332c4272c3bb6cc3a92c34382e360d0a323032332c4272c3bb6cc3a92c33382e330d0a323032332c4272c3bb6cc3a92c34332e370d0a323032332c4272c3bb6cc3a92c33362e300d0a323032332c4272c3bb6cc3a92c34362e340d0a323032332c4272c3bb6cc3a92c33332e300d0a323032332c4272c3bb6cc3a92c32312e340d0a323032332c4272c3bb6cc3a92c35392e320d0a323032332c4272c3bb6cc3a92c33392e360d0a323032332c4272c3bb6cc3a92c34312e380d0a323032332c4272c3bb6cc3a92c36352e370d0a323032332c4272c3bb6cc3a92c34302e360d0a323032332c4272c3bb6cc3a92c34352e370d0a323032332c4272c3bb6cc3a92c35312e350d0a
ad701b4cfc2c1349702d1404178babf8fd2996c8a99729c3fd879735192b1b75	\\x796561722c726567696f6e2c6d696c6c2c70726f647563742c6d6f722c6c6f742c6d6f6973747572650d0a323032332c4e6f7274682c412c4669722c35372e372c302c31320d0a323032332c4e6f7274682c412c4669722c33342e322c302c31330d0a323032332c4e6f7274682c412c4669722c35312e362c302c31340d0a323032332c4e6f7274682c412c4669722c33382e382c302c31350d0a323032332c4e6f7274682c412c4669722c33362e322c312c31360d0a323032332c4e6f7274682c412c4669722c33312e362c312c31320d0a323032332c4e6f7274682c412c4669722c34302e382c312c31330d0a323032332c4e6f7274682c412c4669722c34362e342c312c31340d0a323032332c4e6f7274682c412c4669722c34312e392c322c31350d0a323032332c4e6f7274682c412c4669722c32372e362c322c31360d0a323032332c4e6f7274682c412c4669722c34382e382c322c31320d0a323032332c4e6f7274682c412c4669722c34332e342c322c31330d0a323032332c4e6f7274682c412c4669722c34352e302c332c31340d0a323032332c4e6f7274682c412c4669722c31362e362c332c31350d0a323032332c4e6f7274682c412c4669722c36312e372c332c31360d0a323032332c4e6f7274682c412c4669722c35332e362c332c31320d0a323032332c4e6f7274682c422c4669722c34372e372c302c31320d0a323032332c4e6f7274682c422c4669722c34392e322c302c31330d0a323032332c4e6f7274682c422c4669722c34302e352c302c31340d0a323032332c4e6f7274682c422c4669722c33312e382c302c31350d0a323032332c4e6f7274682c422c4669722c33342e342c312c31360d0a323032332c4e6f7274682c422c4669722c32382e332c312c31320d0a323032332c4e6f7274682c422c4669722c33392e302c312c31330d0a323032332c4e6f7274682c422c4669722c35362e332c312c31340d0a323032332c4e6f7274682c422c4669722c34352e332c322c31350d0a323032332c4e6f7274682c422c4669722c35312e372c322c31360d0a323032332c4e6f7274682c422c4669722c34322e342c322c31320d0a323032332c4e6f7274682c422c4669722c34342e312c322c31330d0a323032332c4e6f7274682c422c4669722c35342e312c332c31340d0a323032332c4e6f7274682c422c4669722c33362e302c332c31350d0a323032332c4e6f7274682c422c4669722c36322e382c332c31360d0a323032332c4e6f7274682c422c4669722c32332e302c332c31320d0a323032332c4e6f7274682c432c4669722c35362e372c302c31320d0a323032332c4e6f7274682c432c4669722c32362e382c302c31330d0a323032332c4e6f7274682c432c4669722c33322e342c302c31340d0a323032332c4e6f7274682c432c4669722c32302e342c302c31350d0a323032332c4e6f7274682c432c4669722c35312e322c312c31360d0a323032332c4e6f7274682c432c4669722c34332e392c312c31320d0a323032332c4e6f7274682c432c4669722c33392e302c312c31330d0a323032332c4e6f7274682c432c4669722c33392e352c312c31340d0a323032332c4e6f7274682c432c4669722c33362e352c322c31350d0a323032332c4e6f7274682c432c4669722c34352e372c322c31360d0a323032332c4e6f7274682c432c4669722c33342e342c322c31320d0a323032332c4e6f7274682c432c4669722c36322e362c322c31330d0a323032332c4e6f7274682c432c4669722c34312e332c332c31340d0a323032332c4e6f7274682c432c4669722c35322e392c332c31350d0a323032332c4e6f7274682c432c4669722c34382e342c332c31360d0a323032332c4e6f7274682c432c4669722c34362e382c332c31320d0a323032342c4e6f7274682c412c4669722c33372e382c302c31320d0a323032342c4e6f7274682c412c4669722c32352e392c302c31330d0a323032342c4e6f7274682c412c4669722c33352e362c302c31340d0a323032342c4e6f7274682c412c4669722c33322e312c302c31350d0a323032342c4e6f7274682c412c4669722c3e34352c312c31360d0a323032342c4e6f7274682c412c4669722c3e34352c312c31320d0a323032342c4e6f7274682c412c4669722c3e34352c312c31330d0a323032342c4e6f7274682c412c4669722c3e34352c312c31340d0a323032342c4e6f7274682c412c4669722c3e34352c322c31350d0a323032342c4e6f7274682c412c4669722c33332e392c322c31360d0a323032342c4e6f7274682c412c4669722c32302e382c322c31320d0a323032342c4e6f7274682c412c4669722c34332e382c322c31330d0a323032342c4e6f7274682c412c4669722c3e34352c332c31340d0a323032342c4e6f7274682c412c4669722c3e34352c332c31350d0a323032342c4e6f7274682c412c4669722c34322e362c332c31360d0a323032342c4e6f7274682c412c4669722c34302e332c332c31320d0a323032342c4e6f7274682c422c4669722c34302e372c302c31320d0a323032342c4e6f7274682c422c4669722c33312e382c302c31330d0a323032342c4e6f7274682c422c4669722c3e34352c302c31340d0a323032342c4e6f7274682c422c4669722c32382e342c302c31350d0a323032342c4e6f7274682c422c4669722c34332e322c312c31360d0a323032342c4e6f7274682c422c4669722c3e34352c312c31320d0a323032342c4e6f7274682c422c4669722c3e34352c312c31330d0a323032342c4e6f7274682c422c4669722c3e34352c312c31340d0a323032342c4e6f7274682c422c4669722c33352e362c322c31350d0a323032342c4e6f7274682c422c4669722c34312e372c322c31360d0a323032342c4e6f7274682c422c4669722c3e34352c322c31320d0a323032342c4e6f7274682c422c4669722c33332e332c322c31330d0a323032342c4e6f7274682c422c4669722c3e34352c332c31340d0a323032342c4e6f7274682c422c4669722c3e34352c332c31350d0a323032342c4e6f7274682c422c4669722c33382e382c332c31360d0a323032342c4e6f7274682c422c4669722c32332e352c332c31320d0a323032342c4e6f7274682c432c4669722c3e34352c302c31320d0a323032342c4e6f7274682c432c4669722c3e34352c302c31330d0a323032342c4e6f7274682c432c4669722c3e34352c302c31340d0a323032342c4e6f7274682c432c4669722c34302e312c302c31350d0a323032342c4e6f7274682c432c4669722c3e34352c312c31360d0a323032342c4e6f7274682c432c4669722c33312e332c312c31320d0a323032342c4e6f7274682c432c4669722c33342e372c312c31330d0a323032342c4e6f7274682c432c4669722c3e34352c312c31340d0a323032342c4e6f7274682c432c4669722c3e34352c322c31350d0a323032342c4e6f7274682c432c4669722c33352e352c322c31360d0a323032342c4e6f7274682c432c4669722c34332e342c322c31320d0a323032342c4e6f7274682c432c4669722c33382e362c322c31330d0a323032342c4e6f7274682c432c4669722c32312e302c332c31340d0a323032342c4e6f7274682c432c4669722c32372e312c332c31350d0a323032342c4e6f7274682c432c4669722c3e34352c332c31360d0a323032342c4e6f7274682c432c4669722c34312e342c332c31320d0a
\.


--
-- Data for Name: copies; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.copies (batch_id, file_id, whole) FROM stdin;
1	3	t
\.


--
-- Data for Name: deliveries; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.deliveries (id, alert_id, destination, status, reason, happened, recipient) FROM stdin;
\.


--
-- Data for Name: estimates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.estimates (fit_id, "position", region, mill, year, n, statistic, quantile, estimate, lower, upper, method, notes, reason, effective_size) FROM stdin;
1	0	\N	Brûlé	2022	20	quantile	0.05	25.548403461867412	\N	33.69423377050694	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	25.303410999057395
1	1	\N	Brûlé	2023	20	quantile	0.05	25.36777618048955	\N	30.78644389016424	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	25.472299569653668
1	2	\N	Brûlé	2024	20	quantile	0.05	11.302311650104865	\N	14.602778383869444	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20.18433744219897
2	0	\N	Brûlé	2022	20	quantile	0.05	26.010857607405825	\N	33.69423377050694	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	25.627103858071806
2	1	\N	Brûlé	2023	20	quantile	0.05	26.63442688740113	\N	32.90862818962326	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	26.240088305030444
2	2	\N	Brûlé	2024	20	quantile	0.05	11.335444942114817	\N	14.627985331340392	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20.247581526920136
3	0	\N	\N	2022	20	quantile	0.05	26.010857607405825	\N	48.770699388971266	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	1.2813551929035902
3	1	\N	\N	2023	20	quantile	0.05	26.63442688740113	\N	46.47882167189209	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	1.3120044152515222
3	2	\N	\N	2024	20	quantile	0.05	11.335444942114817	\N	21.24240525185169	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	1.0123790763460068
4	0	North	A	2023	16	quantile	0.05	20.97987646413451	\N	34.28875489626825	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	6.961958312181744
4	1	North	A	2024	16	quantile	0.05	21.865272138032065	\N	38.439861842105245	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	3.4182451553458715
4	2	North	B	2023	16	quantile	0.05	24.50011191529808	\N	36	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	6.387754049650822
4	3	North	B	2024	16	quantile	0.05	25.52593367670913	\N	35.303077027937135	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	7.008258691814271
4	4	North	C	2023	16	quantile	0.05	22.513631466541767	\N	36.5	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	3.841866359016026
4	5	North	C	2024	16	quantile	0.05	22.700669781191614	\N	35.855	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	4.824655026391913
5	0	North	\N	2023	48	quantile	0.05	21.99501742120911	\N	31.948276565358018	guarded	sampled_mills, few_lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	18.361301704619578
5	1	North	\N	2024	48	quantile	0.05	22.71526541150589	\N	31.934731065027336	guarded	sampled_mills, few_lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	18.350225467169672
\.


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.files (id, name, status, version, sha256, reason, mode, rows, added, received, reading) FROM stdin;
1	a.csv	stored	0.1.0	9cc6d6a7b68e6622d66d1ceeac5294458646d6acb1c6e7b6d0f91610f6ae90e6	\N	\N	60	60	2026-12-24 05:49:44.648408+00	{"fields": {}, "by_hand": false, "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "d9af45e576ca6b946139b4d61c5b19d1344452d9d1ffb9dbe562b0e3452e0858"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "mill": "column \\"mill\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "uniform": false, "warnings": []}
2	bad.csv	refused	0.1.0	5f183c16b47248207528119476259bb15fe35e8d23a4345cc35f1bd612fe0661	bad.csv, row 2, column "mor": "4x.2" is not a number.	\N	0	0	2026-12-24 05:49:44.664354+00	{"fields": {}, "by_hand": false}
3	b.csv	stored	0.1.0	dff7f826d61b83b2b0b82eedc86922fbd8f7132e0a7afb0465d4faf68978f5c8	\N	replace	40	20	2026-12-24 05:49:45.037417+00	{"fields": {}, "by_hand": true, "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "83dc764ddcc79eb159828742be2e3cde87e565b22873dc8f0cba424bd9e399a0"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "mill": "column \\"mill\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "uniform": false, "warnings": ["b.csv: lacks 1 sample of file 1 (Br\\u00fbl\\u00e9, 2024, MOR), which will still count. If this file takes its whole place, `drm retract 1`."]}
4	c.csv	stored	0.1.0	ad701b4cfc2c1349702d1404178babf8fd2996c8a99729c3fd879735192b1b75	\N	\N	96	96	2026-12-24 05:49:45.554616+00	{"fields": {}, "by_hand": false, "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "8c5368751bb06b63b9d603768887455b86f87b98095b4cafe6694ec658fcae3e"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "region": "column \\"region\\"", "mill": "column \\"mill\\"", "product": "column \\"product\\"", "mor": "column \\"mor\\"", "lot": "column \\"lot\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa", "moisture": "column \\"moisture\\", in %"}, "uniform": false, "warnings": []}
\.


--
-- Data for Name: findings; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.findings (run_id, "position", kind, message, product, property, scope, region, mill, statistic, cause, year, quantile, since) FROM stdin;
1	0	fail	Brûlé, 2024, MOR: fails. The 5th percentile is 11.3 MPa (at most 14.2); the standard is 20.0.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-12-24 05:49:44.752215+00
1	1	refused	File 2 was refused. bad.csv, row 2, column "mor": "4x.2" is not a number. `drm retract 2` dismisses it.	\N	\N	\N	\N	\N	\N	["refused", "File 2 was refused. bad.csv, row 2, column \\"mor\\": \\"4x.2\\" is not a number. `drm retract 2` dismisses it."]	\N	\N	2026-12-24 05:49:44.752215+00
1	2	declined	Brûlé, 2024, MOR: declined. The 5th percentile is 14.1 MPa lower than in 2023 (95% interval 5.8 to 22.4); the standard is 20.0.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-12-24 05:49:44.752215+00
2	0	unadjusted	Brûlé, 2024, MOR: 20 specimens of 20 could not be adjusted, for lack of a moisture or a size. Complete the file, and use `drm ingest FILE --replaces FILE_ID`.	\N	mor	mill	\N	Brûlé	\N	["unadjusted", null, "mor", 2024]	2024	\N	2026-12-24 05:49:45.920795+00
2	1	at risk	No region, 2024, MOR: at risk. The 5th percentile is 11.3 MPa (no lower limit, at most 31.8); the standard is 20.0. It has 20 of 60 planned specimens. About 60 specimens in all would settle it.	\N	mor	region	\N	\N	quantile	\N	2024	0.05	2026-12-24 05:49:45.920795+00
2	2	declined	Brûlé, 2024, MOR: declined. The 5th percentile is 15.3 MPa lower than in 2023 (95% interval 6.5 to 24.1); the standard is 20.0.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-12-24 05:49:44.752215+00
2	3	below baseline	Brûlé, 2024, MOR: below the baseline. Since 2023, the 5th percentile has fallen by 15.3 MPa, or 57.4% (95% interval 6.5 to 24.1).	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-12-24 05:49:45.920795+00
2	4	inconclusive	A (North), Fir, 2024, MOR: inconclusive. The 5th percentile is 21.9 MPa (no lower limit, no upper limit); the standard is 20.0. It has 16 of 60 planned specimens. About 213 specimens in all would settle it.	Fir	mor	mill	North	A	quantile	\N	2024	0.05	2026-12-24 05:49:45.920795+00
2	5	inconclusive	C (North), Fir, 2024, MOR: inconclusive. The 5th percentile is 22.7 MPa (no lower limit, no upper limit); the standard is 20.0. It has 16 of 60 planned specimens. About 151 specimens in all would settle it.	Fir	mor	mill	North	C	quantile	\N	2024	0.05	2026-12-24 05:49:45.920795+00
2	6	inconclusive	Region North, Fir, 2024, MOR: inconclusive. The 5th percentile is 22.7 MPa (no lower limit, at most 33.5); the standard is 20.0. It has 48 of 60 planned specimens. About 156 specimens in all would settle it.	Fir	mor	region	North	\N	quantile	\N	2024	0.05	2026-12-24 05:49:45.920795+00
2	7	inconclusive	B (North), Fir, 2024, MOR: inconclusive. The 5th percentile is 25.5 MPa (no lower limit, at most 42.0); the standard is 20.0. It has 16 of 60 planned specimens. About 104 specimens in all would settle it.	Fir	mor	mill	North	B	quantile	\N	2024	0.05	2026-12-24 05:49:45.920795+00
2	8	note	MOR: 60 specimens of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has.	\N	\N	\N	\N	\N	\N	["note", "MOR: 60 specimens of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has."]	\N	\N	2026-12-24 05:49:45.920795+00
\.


--
-- Data for Name: fits; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.fits (id, inputs_digest, property, scope, status, version, data_digest, settings_digest, code_digest, digest, product, unit, basis, reason, loglik, diagnostics, digest_version, edition) FROM stdin;
1	1f47369f4cb0d77cd3565b38fd1cdf6e12820e6a026f6b41cb7d90d94212ab2a	mor	mill	evaluated	0.1.0	ee41d8c567e56c5382fc5227a6d7069aee3ed47d197c0b185a40cbf95b2f0297	64bf665c3d3eaa0e3892f3fb39a97b3f18923a5f22e8d3ab3c9f44f675a2417b	fa4a326d6c106b762148323a9037b2f0d238ed6420842a9430bff67b0110d1e4	f2f32c97a508103b2b30f9b71d3f1588391757824232afa27838571ab489d179	\N	MPa	x, log	\N	29.248292801383712	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	2	2
2	4ccd58f06268556a72d4c7b867a96b80910fb8970539c5936ecc263649f46535	mor	mill	evaluated	0.1.0	8865f3d99c76e6e1d3eb4ff9757aa4918f3eda89c338db3fbbeb28f1d6d464e8	d182203aecd3d6218058dc2d6ee2c84619cf0cea00b772457a6d058beb0b5cbb	fa4a326d6c106b762148323a9037b2f0d238ed6420842a9430bff67b0110d1e4	60fee71fe6f0f95efcb61c4a1f935102154dee7b614905cf49d60be3a54fd418	\N	MPa	x, log	\N	28.898182813062192	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	2	2
3	7d35c23d45951a051810b807f8343e0dac5ae7f8683556ce0b26c068d860c09f	mor	region	evaluated	0.1.0	9f225e1ae876419c387088e2b361885e85798be839ceb2d33cbb5a1e0aa75aa7	7e753c48127254440382597e4c026632fc21bddce90f0b0cd21c755750f68d69	fa4a326d6c106b762148323a9037b2f0d238ed6420842a9430bff67b0110d1e4	9777f4ab04ce8d8a2072a8b6a2d1a9756089e2fc85b49896b830177e26bd6e24	\N	MPa	x, log	\N	28.898182813062192	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	2	2
4	ea1da0a7d8447788d138da55336aea390607bc85258d363c0aec858c339b4009	mor	mill	evaluated	0.1.0	3dd249e2e927fad5c128a241b6c3602a06f653cb65c378086c16b504e432dfb5	d182203aecd3d6218058dc2d6ee2c84619cf0cea00b772457a6d058beb0b5cbb	fa4a326d6c106b762148323a9037b2f0d238ed6420842a9430bff67b0110d1e4	03811f0a0f7bdeaf376ddcf3902f40a7611d28d9ae3e0ca7866811a0102fbebc	Fir	MPa	x, log	\N	0.7448490758932671	{"converged": true, "iterations": 4, "nodes": 108, "interpolation_error": 0.0, "groups": 2, "not_pooled": 0, "notes": []}	2	2
5	f3d4f2f8ad2ea02e5f0e1d9eb662571b62ceee5523dfc6841b0b3b603a5b5452	mor	region	evaluated	0.1.0	6caf2936c286444d9bf0c7ffd37dafc1eb9f3c1d021dea6fa3ebc3c1e321f983	7e753c48127254440382597e4c026632fc21bddce90f0b0cd21c755750f68d69	fa4a326d6c106b762148323a9037b2f0d238ed6420842a9430bff67b0110d1e4	4f68282d54a979975df6e0d6fe2ac5328ac084617c370e350953a94e0b68aaf4	Fir	MPa	x, log	\N	0.10179532502112643	{"converged": true, "iterations": 3, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	2	2
\.


--
-- Data for Name: replacements; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.replacements (batch_id, file_id) FROM stdin;
2	3
\.


--
-- Data for Name: resolutions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.resolutions (id, property, scope, specimens, who, reason, product, region, mill, year, quantile, resolved) FROM stdin;
1	mor	mill	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	quality	downgraded	\N	\N	Brûlé	2024	0.05	2026-12-24 05:49:45.176578+00
\.


--
-- Data for Name: retractions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.retractions (id, file_id, retracted, who, reason) FROM stdin;
1	2	2026-12-24 05:49:45.25921+00	quality	mistyped
\.


--
-- Data for Name: run_fits; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.run_fits (run_id, fit_id) FROM stdin;
1	1
2	2
2	3
2	4
2	5
\.


--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.runs (id, started, finished, status, version, digest, reason, last_file_id, last_retraction_id, refitted, settings, notices, digest_version, last_resolution_id, repeats) FROM stdin;
1	2026-12-24 05:49:44.671186+00	2026-12-24 05:49:44.752215+00	completed	0.1.0	be40581082d39c53270002655917f0718fd149bd831bb4e11d84353afe65f4ae	\N	2	0	1	{"title": null, "time_limit_minutes": 360.0, "scopes": ["mill"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null}], "sampling": {"mills": "auto"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}	[{"kind": "refused", "text": "File 2 was refused. bad.csv, row 2, column \\"mor\\": \\"4x.2\\" is not a number. `drm retract 2` dismisses it."}]	2	\N	\N
2	2026-12-24 05:49:45.58324+00	2026-12-24 05:49:45.920795+00	completed	0.1.0	a5194f0159e5efdb54bcc04315df40a281c554d9dfa9dfe7888f5ec6867a1857	\N	4	1	4	{"title": null, "time_limit_minutes": 360.0, "scopes": ["mill", "region"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded", "baseline": 2023, "adjust": {"moisture": {"reference": 15.0, "range": [10.0, 23.0], "per_percent": 0.01}}}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 2.9, "unit": "ksi", "confidence": 0.95, "from_year": null, "to_year": null, "planned": 60}], "sampling": {"mills": "sampled"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}	[{"kind": "note", "text": "MOR: 60 specimens of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has."}]	2	1	\N
\.


--
-- Data for Name: samples; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.samples (fit_id, "position", region, mill, year, n, min, mean, max, digest, theta, broken, mills, unadjusted, out_of_range, sampled) FROM stdin;
1	0	\N	Brûlé	2022	20	20.1	45.835	66.1	c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c	[0.0, 0.0, 0.0]	20	\N	\N	\N	\N
1	1	\N	Brûlé	2023	20	22.5	42.364999999999995	62.1	a2062ec3536228adb2ce3874d99c699bd605eaaf0f6dd067e5fd14b10992782f	[-11.52784933937071, -0.14699389564457738, 4.798918859159092]	20	\N	\N	\N	\N
1	2	\N	Brûlé	2024	20	10	19.555	28.7	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	[-11.84044774126252, -0.793605772663466, 10.305832372987867]	20	\N	\N	\N	\N
2	0	\N	Brûlé	2022	20	20.1	45.835	66.1	c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c	[0.0, 0.0, 0.0]	20	\N	20	0	\N
2	1	\N	Brûlé	2023	20	21.4	44.27000000000001	65.7	b0024a129fa31fb7d1238ad1037841269d33689825b5126f83015f837a98fdc4	[-6.077596738047546, -0.07277124055341286, 2.479420372100063]	20	\N	20	0	\N
2	2	\N	Brûlé	2024	20	10	19.555	28.7	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	[-13.53187716055302, -0.8018273722671613, 10.918022237455064]	20	\N	20	0	\N
3	0	\N	\N	2022	20	20.1	45.835	66.1	c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c	[0.0, 0.0, 0.0]	20	1	20	0	t
3	1	\N	\N	2023	20	21.4	44.27000000000001	65.7	b0024a129fa31fb7d1238ad1037841269d33689825b5126f83015f837a98fdc4	[-6.077596738047546, -0.07277124055341286, 2.479420372100063]	20	1	20	0	t
3	2	\N	\N	2024	20	10	19.555	28.7	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	[-13.53187716055302, -0.8018273722671613, 10.918022237455064]	20	1	20	0	t
4	0	North	A	2023	16	16.6	41.725375	62.317	7ab11b54b02f18388d5f25a3f765d4d9db901bd1adfab0d2ac8a5e6a2865d274	[0.0, 0.0, 0.0, 0.0]	16	\N	0	0	\N
4	1	North	A	2024	16	20.176	\N	45.45	7800f1163c5238e43311fe332adc2ff192e214734147afb6259fe6f63a0ca604	[-19.246167882855705, -0.27030040928953514, 8.134506893239104, 0.32722911831947826]	9	\N	0	0	\N
4	2	North	B	2023	16	22.31	42.48075	63.428	29f149d5cb1f24ac9255dbe7c1bc9a4550abb2e8e08ac44418a8baaa91f86a6c	[-6.566815229718695, -0.056385641606688366, 2.4145323858758663, 0.0]	16	\N	0	0	\N
4	3	North	B	2024	16	22.794999999999998	\N	45	6e8bbafca3b1cd8101b07bbd3818e0364c735b376703b42fc7eeeace96d2e74c	[-34.03624066944153, -0.4465561611681028, 14.065357926659162, 0.4147663352569559]	9	\N	0	0	\N
4	4	North	C	2023	16	20.4	41.9249375	61.348	6a85e322d31380320da03a4643e84bd7b082ad43a83357387825ea46d6b0f8fe	[-4.918616203585917, -0.047437738659207286, 1.868221189605802, 0.0]	16	\N	0	0	\N
4	5	North	C	2024	16	20.79	\N	45.45	961f38905071b8906a02984bf246893dd823cf7ce0524d5261d8fece229a46a6	[-31.483937093225407, -0.43878559459810484, 13.264899403292945, 0.5459716315294096]	9	\N	0	0	\N
5	0	North	\N	2023	48	16.6	42.0436875	63.428	66f278ec91c3a38719c8766bd8e4185242f1a3275713251803af5c168db86cca	[0.0, 0.0, 0.0, 0.0]	48	3	0	0	t
5	1	North	\N	2024	48	20.176	\N	45.45	efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca	[-10.201190956406506, -0.139958094840908, 4.273190294743494, 0.17392657937074116]	27	3	0	0	t
\.


--
-- Data for Name: silences; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.silences (id, product, property, scope, region, mill, reason, until, silenced, who) FROM stdin;
1	\N	\N	\N	\N	Brûlé	\N	2200-01-01	2026-12-24 05:49:45.385517+00	quality
\.


--
-- Data for Name: specimens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.specimens (batch_id, "position", file_row, value, sheet, lot, specimen, date, censored, moisture, width, span) FROM stdin;
1	0	2	48.7	\N	\N	\N	\N	\N	\N	\N	\N
1	1	3	40.8	\N	\N	\N	\N	\N	\N	\N	\N
1	2	4	51.2	\N	\N	\N	\N	\N	\N	\N	\N
1	3	5	33.1	\N	\N	\N	\N	\N	\N	\N	\N
1	4	6	60.2	\N	\N	\N	\N	\N	\N	\N	\N
1	5	7	62.5	\N	\N	\N	\N	\N	\N	\N	\N
1	6	8	35.2	\N	\N	\N	\N	\N	\N	\N	\N
1	7	9	42.1	\N	\N	\N	\N	\N	\N	\N	\N
1	8	10	49.9	\N	\N	\N	\N	\N	\N	\N	\N
1	9	11	56.9	\N	\N	\N	\N	\N	\N	\N	\N
1	10	12	53.5	\N	\N	\N	\N	\N	\N	\N	\N
1	11	13	66.1	\N	\N	\N	\N	\N	\N	\N	\N
1	12	14	45.9	\N	\N	\N	\N	\N	\N	\N	\N
1	13	15	39.2	\N	\N	\N	\N	\N	\N	\N	\N
1	14	16	28.6	\N	\N	\N	\N	\N	\N	\N	\N
1	15	17	47.5	\N	\N	\N	\N	\N	\N	\N	\N
1	16	18	43.6	\N	\N	\N	\N	\N	\N	\N	\N
1	17	19	55.1	\N	\N	\N	\N	\N	\N	\N	\N
1	18	20	36.5	\N	\N	\N	\N	\N	\N	\N	\N
1	19	21	20.1	\N	\N	\N	\N	\N	\N	\N	\N
2	0	22	43.2	\N	\N	\N	\N	\N	\N	\N	\N
2	1	23	37.6	\N	\N	\N	\N	\N	\N	\N	\N
2	2	24	35.4	\N	\N	\N	\N	\N	\N	\N	\N
2	3	25	42	\N	\N	\N	\N	\N	\N	\N	\N
2	4	26	50.2	\N	\N	\N	\N	\N	\N	\N	\N
2	5	27	40.7	\N	\N	\N	\N	\N	\N	\N	\N
2	6	28	53.3	\N	\N	\N	\N	\N	\N	\N	\N
2	7	29	45	\N	\N	\N	\N	\N	\N	\N	\N
2	8	30	62.1	\N	\N	\N	\N	\N	\N	\N	\N
2	9	31	30.1	\N	\N	\N	\N	\N	\N	\N	\N
2	10	32	49.3	\N	\N	\N	\N	\N	\N	\N	\N
2	11	33	54.1	\N	\N	\N	\N	\N	\N	\N	\N
2	12	34	31.4	\N	\N	\N	\N	\N	\N	\N	\N
2	13	35	47.2	\N	\N	\N	\N	\N	\N	\N	\N
2	14	36	33.6	\N	\N	\N	\N	\N	\N	\N	\N
2	15	37	22.5	\N	\N	\N	\N	\N	\N	\N	\N
2	16	38	39.4	\N	\N	\N	\N	\N	\N	\N	\N
2	17	39	57.6	\N	\N	\N	\N	\N	\N	\N	\N
2	18	40	45.7	\N	\N	\N	\N	\N	\N	\N	\N
2	19	41	26.9	\N	\N	\N	\N	\N	\N	\N	\N
3	0	42	13.9	\N	\N	\N	\N	\N	\N	\N	\N
3	1	43	24.4	\N	\N	\N	\N	\N	\N	\N	\N
3	2	44	17.1	\N	\N	\N	\N	\N	\N	\N	\N
3	3	45	20.6	\N	\N	\N	\N	\N	\N	\N	\N
3	4	46	24.8	\N	\N	\N	\N	\N	\N	\N	\N
3	5	47	23.3	\N	\N	\N	\N	\N	\N	\N	\N
3	6	48	21.1	\N	\N	\N	\N	\N	\N	\N	\N
3	7	49	16.5	\N	\N	\N	\N	\N	\N	\N	\N
3	8	50	18.9	\N	\N	\N	\N	\N	\N	\N	\N
3	9	51	12.5	\N	\N	\N	\N	\N	\N	\N	\N
3	10	52	10	\N	\N	\N	\N	\N	\N	\N	\N
3	11	53	28.7	\N	\N	\N	\N	\N	\N	\N	\N
3	12	54	22	\N	\N	\N	\N	\N	\N	\N	\N
3	13	55	26.9	\N	\N	\N	\N	\N	\N	\N	\N
3	14	56	15.6	\N	\N	\N	\N	\N	\N	\N	\N
3	15	57	14.8	\N	\N	\N	\N	\N	\N	\N	\N
3	16	58	18.2	\N	\N	\N	\N	\N	\N	\N	\N
3	17	59	20	\N	\N	\N	\N	\N	\N	\N	\N
3	18	60	22.3	\N	\N	\N	\N	\N	\N	\N	\N
3	19	61	19.5	\N	\N	\N	\N	\N	\N	\N	\N
4	0	22	56.7	\N	\N	\N	\N	\N	\N	\N	\N
4	1	23	28.7	\N	\N	\N	\N	\N	\N	\N	\N
4	2	24	31.9	\N	\N	\N	\N	\N	\N	\N	\N
4	3	25	53	\N	\N	\N	\N	\N	\N	\N	\N
4	4	26	54.5	\N	\N	\N	\N	\N	\N	\N	\N
4	5	27	49.1	\N	\N	\N	\N	\N	\N	\N	\N
4	6	28	48.6	\N	\N	\N	\N	\N	\N	\N	\N
4	7	29	38.3	\N	\N	\N	\N	\N	\N	\N	\N
4	8	30	43.7	\N	\N	\N	\N	\N	\N	\N	\N
4	9	31	36	\N	\N	\N	\N	\N	\N	\N	\N
4	10	32	46.4	\N	\N	\N	\N	\N	\N	\N	\N
4	11	33	33	\N	\N	\N	\N	\N	\N	\N	\N
4	12	34	21.4	\N	\N	\N	\N	\N	\N	\N	\N
4	13	35	59.2	\N	\N	\N	\N	\N	\N	\N	\N
4	14	36	39.6	\N	\N	\N	\N	\N	\N	\N	\N
4	15	37	41.8	\N	\N	\N	\N	\N	\N	\N	\N
4	16	38	65.7	\N	\N	\N	\N	\N	\N	\N	\N
4	17	39	40.6	\N	\N	\N	\N	\N	\N	\N	\N
4	18	40	45.7	\N	\N	\N	\N	\N	\N	\N	\N
4	19	41	51.5	\N	\N	\N	\N	\N	\N	\N	\N
5	0	2	57.7	\N	0	\N	\N	\N	12	\N	\N
5	1	3	34.2	\N	0	\N	\N	\N	13	\N	\N
5	2	4	51.6	\N	0	\N	\N	\N	14	\N	\N
5	3	5	38.8	\N	0	\N	\N	\N	15	\N	\N
5	4	6	36.2	\N	1	\N	\N	\N	16	\N	\N
5	5	7	31.6	\N	1	\N	\N	\N	12	\N	\N
5	6	8	40.8	\N	1	\N	\N	\N	13	\N	\N
5	7	9	46.4	\N	1	\N	\N	\N	14	\N	\N
5	8	10	41.9	\N	2	\N	\N	\N	15	\N	\N
5	9	11	27.6	\N	2	\N	\N	\N	16	\N	\N
5	10	12	48.8	\N	2	\N	\N	\N	12	\N	\N
5	11	13	43.4	\N	2	\N	\N	\N	13	\N	\N
5	12	14	45	\N	3	\N	\N	\N	14	\N	\N
5	13	15	16.6	\N	3	\N	\N	\N	15	\N	\N
5	14	16	61.7	\N	3	\N	\N	\N	16	\N	\N
5	15	17	53.6	\N	3	\N	\N	\N	12	\N	\N
6	0	18	47.7	\N	0	\N	\N	\N	12	\N	\N
6	1	19	49.2	\N	0	\N	\N	\N	13	\N	\N
6	2	20	40.5	\N	0	\N	\N	\N	14	\N	\N
6	3	21	31.8	\N	0	\N	\N	\N	15	\N	\N
6	4	22	34.4	\N	1	\N	\N	\N	16	\N	\N
6	5	23	28.3	\N	1	\N	\N	\N	12	\N	\N
6	6	24	39	\N	1	\N	\N	\N	13	\N	\N
6	7	25	56.3	\N	1	\N	\N	\N	14	\N	\N
6	8	26	45.3	\N	2	\N	\N	\N	15	\N	\N
6	9	27	51.7	\N	2	\N	\N	\N	16	\N	\N
6	10	28	42.4	\N	2	\N	\N	\N	12	\N	\N
6	11	29	44.1	\N	2	\N	\N	\N	13	\N	\N
6	12	30	54.1	\N	3	\N	\N	\N	14	\N	\N
6	13	31	36	\N	3	\N	\N	\N	15	\N	\N
6	14	32	62.8	\N	3	\N	\N	\N	16	\N	\N
6	15	33	23	\N	3	\N	\N	\N	12	\N	\N
7	0	34	56.7	\N	0	\N	\N	\N	12	\N	\N
7	1	35	26.8	\N	0	\N	\N	\N	13	\N	\N
7	2	36	32.4	\N	0	\N	\N	\N	14	\N	\N
7	3	37	20.4	\N	0	\N	\N	\N	15	\N	\N
7	4	38	51.2	\N	1	\N	\N	\N	16	\N	\N
7	5	39	43.9	\N	1	\N	\N	\N	12	\N	\N
7	6	40	39	\N	1	\N	\N	\N	13	\N	\N
7	7	41	39.5	\N	1	\N	\N	\N	14	\N	\N
7	8	42	36.5	\N	2	\N	\N	\N	15	\N	\N
7	9	43	45.7	\N	2	\N	\N	\N	16	\N	\N
7	10	44	34.4	\N	2	\N	\N	\N	12	\N	\N
7	11	45	62.6	\N	2	\N	\N	\N	13	\N	\N
7	12	46	41.3	\N	3	\N	\N	\N	14	\N	\N
7	13	47	52.9	\N	3	\N	\N	\N	15	\N	\N
7	14	48	48.4	\N	3	\N	\N	\N	16	\N	\N
7	15	49	46.8	\N	3	\N	\N	\N	12	\N	\N
8	0	50	37.8	\N	0	\N	\N	\N	12	\N	\N
8	1	51	25.9	\N	0	\N	\N	\N	13	\N	\N
8	2	52	35.6	\N	0	\N	\N	\N	14	\N	\N
8	3	53	32.1	\N	0	\N	\N	\N	15	\N	\N
8	4	54	45	\N	1	\N	\N	t	16	\N	\N
8	5	55	45	\N	1	\N	\N	t	12	\N	\N
8	6	56	45	\N	1	\N	\N	t	13	\N	\N
8	7	57	45	\N	1	\N	\N	t	14	\N	\N
8	8	58	45	\N	2	\N	\N	t	15	\N	\N
8	9	59	33.9	\N	2	\N	\N	\N	16	\N	\N
8	10	60	20.8	\N	2	\N	\N	\N	12	\N	\N
8	11	61	43.8	\N	2	\N	\N	\N	13	\N	\N
8	12	62	45	\N	3	\N	\N	t	14	\N	\N
8	13	63	45	\N	3	\N	\N	t	15	\N	\N
8	14	64	42.6	\N	3	\N	\N	\N	16	\N	\N
8	15	65	40.3	\N	3	\N	\N	\N	12	\N	\N
9	0	66	40.7	\N	0	\N	\N	\N	12	\N	\N
9	1	67	31.8	\N	0	\N	\N	\N	13	\N	\N
9	2	68	45	\N	0	\N	\N	t	14	\N	\N
9	3	69	28.4	\N	0	\N	\N	\N	15	\N	\N
9	4	70	43.2	\N	1	\N	\N	\N	16	\N	\N
9	5	71	45	\N	1	\N	\N	t	12	\N	\N
9	6	72	45	\N	1	\N	\N	t	13	\N	\N
9	7	73	45	\N	1	\N	\N	t	14	\N	\N
9	8	74	35.6	\N	2	\N	\N	\N	15	\N	\N
9	9	75	41.7	\N	2	\N	\N	\N	16	\N	\N
9	10	76	45	\N	2	\N	\N	t	12	\N	\N
9	11	77	33.3	\N	2	\N	\N	\N	13	\N	\N
9	12	78	45	\N	3	\N	\N	t	14	\N	\N
9	13	79	45	\N	3	\N	\N	t	15	\N	\N
9	14	80	38.8	\N	3	\N	\N	\N	16	\N	\N
9	15	81	23.5	\N	3	\N	\N	\N	12	\N	\N
10	0	82	45	\N	0	\N	\N	t	12	\N	\N
10	1	83	45	\N	0	\N	\N	t	13	\N	\N
10	2	84	45	\N	0	\N	\N	t	14	\N	\N
10	3	85	40.1	\N	0	\N	\N	\N	15	\N	\N
10	4	86	45	\N	1	\N	\N	t	16	\N	\N
10	5	87	31.3	\N	1	\N	\N	\N	12	\N	\N
10	6	88	34.7	\N	1	\N	\N	\N	13	\N	\N
10	7	89	45	\N	1	\N	\N	t	14	\N	\N
10	8	90	45	\N	2	\N	\N	t	15	\N	\N
10	9	91	35.5	\N	2	\N	\N	\N	16	\N	\N
10	10	92	43.4	\N	2	\N	\N	\N	12	\N	\N
10	11	93	38.6	\N	2	\N	\N	\N	13	\N	\N
10	12	94	21	\N	3	\N	\N	\N	14	\N	\N
10	13	95	27.1	\N	3	\N	\N	\N	15	\N	\N
10	14	96	45	\N	3	\N	\N	t	16	\N	\N
10	15	97	41.4	\N	3	\N	\N	\N	12	\N	\N
\.


--
-- Data for Name: trends; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trends (fit_id, "position", region, mill, first_year, last_year, n, statistic, quantile, estimate, lower, upper, method, notes, reason, p_value, p_adjusted, verdict, slide, slide_error, slide_from) FROM stdin;
1	0	\N	Brûlé	2022	2024	60	quantile	0.05	-7.123045905881273	-12.280212718983307	-1.9658790927792387	guarded		\N	0.008639537659396583	0.008639537659396583	declined	\N	\N	\N
2	0	\N	Brûlé	2022	2024	60	quantile	0.05	-7.337706332645504	-12.327231290236845	-2.3481813750541614	guarded		\N	0.005501456810590909	0.005501456810590909	declined	\N	\N	\N
3	0	\N	\N	2022	2024	60	quantile	0.05	-7.337706332645504	-29.63660068204958	14.961188016758573	guarded	sampled_mills, one_mill	\N	0.5053315995510752	0.5053315995510752	inconclusive	\N	\N	\N
\.


--
-- Name: acknowledgements acknowledgements_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.acknowledgements
    ADD CONSTRAINT acknowledgements_pkey PRIMARY KEY (id);


--
-- Name: alembic_version alembic_version_pkc; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alembic_version
    ADD CONSTRAINT alembic_version_pkc PRIMARY KEY (version_num);


--
-- Name: alerts alerts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_pkey PRIMARY KEY (id);


--
-- Name: baselines baselines_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.baselines
    ADD CONSTRAINT baselines_pkey PRIMARY KEY (fit_id, "position");


--
-- Name: batches batches_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_pkey PRIMARY KEY (id);


--
-- Name: changes changes_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_pkey PRIMARY KEY (fit_id, "position");


--
-- Name: checks checks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.checks
    ADD CONSTRAINT checks_pkey PRIMARY KEY (fit_id, "position");


--
-- Name: contents contents_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.contents
    ADD CONSTRAINT contents_pkey PRIMARY KEY (sha256);


--
-- Name: copies copies_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.copies
    ADD CONSTRAINT copies_pkey PRIMARY KEY (batch_id, file_id);


--
-- Name: deliveries deliveries_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_pkey PRIMARY KEY (id);


--
-- Name: estimates estimates_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.estimates
    ADD CONSTRAINT estimates_pkey PRIMARY KEY (fit_id, "position");


--
-- Name: files files_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.files
    ADD CONSTRAINT files_pkey PRIMARY KEY (id);


--
-- Name: findings findings_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.findings
    ADD CONSTRAINT findings_pkey PRIMARY KEY (run_id, "position");


--
-- Name: fits fits_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.fits
    ADD CONSTRAINT fits_pkey PRIMARY KEY (id);


--
-- Name: replacements replacements_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.replacements
    ADD CONSTRAINT replacements_pkey PRIMARY KEY (batch_id, file_id);


--
-- Name: resolutions resolutions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.resolutions
    ADD CONSTRAINT resolutions_pkey PRIMARY KEY (id);


--
-- Name: retractions retractions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.retractions
    ADD CONSTRAINT retractions_pkey PRIMARY KEY (id);


--
-- Name: run_fits run_fits_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.run_fits
    ADD CONSTRAINT run_fits_pkey PRIMARY KEY (run_id, fit_id);


--
-- Name: runs runs_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.runs
    ADD CONSTRAINT runs_pkey PRIMARY KEY (id);


--
-- Name: samples samples_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.samples
    ADD CONSTRAINT samples_pkey PRIMARY KEY (fit_id, "position");


--
-- Name: silences silences_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.silences
    ADD CONSTRAINT silences_pkey PRIMARY KEY (id);


--
-- Name: specimens specimens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.specimens
    ADD CONSTRAINT specimens_pkey PRIMARY KEY (batch_id, "position");


--
-- Name: trends trends_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trends
    ADD CONSTRAINT trends_pkey PRIMARY KEY (fit_id, "position");


--
-- Name: ix_acknowledgements_alert_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_acknowledgements_alert_id ON public.acknowledgements USING btree (alert_id);


--
-- Name: ix_batches_file_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_batches_file_id ON public.batches USING btree (file_id);


--
-- Name: ix_deliveries_alert_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_deliveries_alert_id ON public.deliveries USING btree (alert_id);


--
-- Name: ix_fits_inputs_digest; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_fits_inputs_digest ON public.fits USING btree (inputs_digest);


--
-- Name: ix_retractions_file_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_retractions_file_id ON public.retractions USING btree (file_id);


--
-- Name: acknowledgements keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.acknowledgements FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: alerts keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.alerts FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: baselines keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.baselines FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: batches keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.batches FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: changes keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.changes FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: checks keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.checks FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: contents keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.contents FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: copies keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.copies FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: deliveries keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.deliveries FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: estimates keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.estimates FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: files keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.files FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: findings keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.findings FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: fits keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.fits FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: replacements keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replacements FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: resolutions keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.resolutions FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: retractions keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.retractions FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: run_fits keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.run_fits FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: runs keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.runs FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: samples keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.samples FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: silences keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.silences FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: specimens keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.specimens FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: trends keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.trends FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: acknowledgements acknowledgements_alert_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.acknowledgements
    ADD CONSTRAINT acknowledgements_alert_id_fkey FOREIGN KEY (alert_id) REFERENCES public.alerts(id);


--
-- Name: alerts alerts_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.alerts
    ADD CONSTRAINT alerts_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: baselines baselines_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.baselines
    ADD CONSTRAINT baselines_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- Name: batches batches_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.batches
    ADD CONSTRAINT batches_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.files(id);


--
-- Name: changes changes_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.changes
    ADD CONSTRAINT changes_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- Name: checks checks_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.checks
    ADD CONSTRAINT checks_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- Name: copies copies_batch_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.copies
    ADD CONSTRAINT copies_batch_id_fkey FOREIGN KEY (batch_id) REFERENCES public.batches(id);


--
-- Name: copies copies_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.copies
    ADD CONSTRAINT copies_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.files(id);


--
-- Name: deliveries deliveries_alert_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.deliveries
    ADD CONSTRAINT deliveries_alert_id_fkey FOREIGN KEY (alert_id) REFERENCES public.alerts(id);


--
-- Name: estimates estimates_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.estimates
    ADD CONSTRAINT estimates_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- Name: findings findings_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.findings
    ADD CONSTRAINT findings_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: replacements replacements_batch_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.replacements
    ADD CONSTRAINT replacements_batch_id_fkey FOREIGN KEY (batch_id) REFERENCES public.batches(id);


--
-- Name: replacements replacements_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.replacements
    ADD CONSTRAINT replacements_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.files(id);


--
-- Name: retractions retractions_file_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.retractions
    ADD CONSTRAINT retractions_file_id_fkey FOREIGN KEY (file_id) REFERENCES public.files(id);


--
-- Name: run_fits run_fits_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.run_fits
    ADD CONSTRAINT run_fits_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- Name: run_fits run_fits_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.run_fits
    ADD CONSTRAINT run_fits_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: samples samples_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.samples
    ADD CONSTRAINT samples_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- Name: specimens specimens_batch_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.specimens
    ADD CONSTRAINT specimens_batch_id_fkey FOREIGN KEY (batch_id) REFERENCES public.batches(id);


--
-- Name: trends trends_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.trends
    ADD CONSTRAINT trends_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- PostgreSQL database dump complete
--

\unrestrict vQLhGQkVdELBw10Jn3HiS3T7ZANVNUzjkMY7r2TxJo4y7frAG88K6RRtDRpqdJ0

