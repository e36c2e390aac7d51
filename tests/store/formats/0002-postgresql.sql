--
-- PostgreSQL database dump
--

\restrict FUfe82vjP7gLs1xAkbbczw1vhlnbyHNJBmcUcva2dsPTosHLkFR2cF5iAJwCYfa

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
1	1	2026-12-23 17:59:48.914915+00	quality	\N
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
1	1	fail	Brûlé, 2024, MOR: fails. The 5th percentile is 10.8 MPa (at most 14.0); the standard is 20.0.	\N	mor	mill	\N	Brûlé	2024	["[\\"check\\", null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 0.05]"]
2	1	refused	File 2 was refused. bad.csv, row 2, column "mor": "4x.2" is not a number.	\N	\N	\N	\N	\N	\N	["[\\"file\\", 2]"]
3	1	declined	Brûlé, 2024, MOR: declined. The 5th percentile is 14.1 MPa lower than in 2023 (95% interval 5.5 to 22.7); the standard is 20.0.	\N	mor	mill	\N	Brûlé	2024	["[\\"change\\", null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 0.05]"]
4	2	resolved	Brûlé, 2024, MOR: the failure was resolved by quality on 2026-12-23. The reason: downgraded	\N	mor	mill	\N	Brûlé	2024	["[\\"check\\", null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 0.05]"]
\.


--
-- Data for Name: baselines; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.baselines (fit_id, "position", region, mill, reason, year, n, previous_year, statistic, method, notes, verdict, quantile, estimate, lower, upper, p_value, p_adjusted, percent, rank_p_value) FROM stdin;
\.


--
-- Data for Name: batches; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.batches (id, file_id, property, digest, product, region, mill, unit, year, n, min, mean, median, max, survivors) FROM stdin;
1	1	mor	fc24ce677a1f3546c014da965a160f08bdc3081e0b6120cd4d60326c653932b1	\N	\N	Brûlé	MPa	2022	20	22.225	45.91655	47.113	67.236	0
2	1	mor	774ff78759ba0d7bf35691709b1753d41c4c23809d9e2dcc0a4a8325dab3a79d	\N	\N	Brûlé	MPa	2023	20	20.515	42.38435	43.489	62.064	0
3	1	mor	f271d19e78a103a7f72366689e00bd5888beb8de3d9f35cdabd294d1b67a55fa	\N	\N	Brûlé	MPa	2024	20	9.403	19.426250000000003	19.933	28.446	0
4	3	mor	dfedba59d94993d906a39c164b1b537748ffca025c2134106a07117e2949aa33	\N	\N	Brûlé	MPa	2023	20	21.37	44.150400000000005	45.301	64.65	0
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (fit_id, "position", region, mill, year, n, previous_year, statistic, quantile, estimate, lower, upper, method, notes, reason, p_value, p_adjusted, verdict) FROM stdin;
1	0	\N	Brûlé	2023	20	2022	quantile	0.05	-1.4408175833709258	-11.870902628528635	8.989267461786783	guarded		\N	0.7810529095616974	0.7810529095616974	inconclusive
1	1	\N	Brûlé	2024	20	2023	quantile	0.05	-14.094272432299242	-22.686586413215682	-5.5019584513828015	guarded		\N	0.0021001977455380187	0.0021001977455380187	declined
2	0	\N	Brûlé	2023	20	2022	quantile	0.05	-0.7767550964955099	-11.273803926127515	9.720293733136495	guarded		\N	0.881681986576485	0.881681986576485	inconclusive
2	1	\N	Brûlé	2024	20	2023	quantile	0.05	-14.958184954590266	-24.099855031320757	-5.816514877859774	guarded		\N	0.002194064553411176	0.002194064553411176	declined
\.


--
-- Data for Name: checks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.checks (fit_id, "position", region, mill, year, n, statistic, quantile, estimate, lower, upper, method, notes, reason, minimum, confidence, verdict, effective_size, tolerance_limit, specimens_needed, planned) FROM stdin;
1	0	\N	Brûlé	2022	20	quantile	0.05	26.308090837363064	\N	32.17804865382009	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	26.920674951253275	\N	44	\N
1	1	\N	Brûlé	2023	20	quantile	0.05	24.86727325399214	\N	29.686	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	26.79073928973217	\N	44	\N
1	2	\N	Brûlé	2024	20	quantile	0.05	10.773000821692897	\N	13.96922246477041	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	fail	20.134411050432004	\N	\N	\N
2	0	\N	Brûlé	2022	20	quantile	0.05	26.495120277149653	\N	32.16	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	26.4503037465461	\N	45	\N
2	1	\N	Brûlé	2023	20	quantile	0.05	25.718365180654143	\N	30.923	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	25.98956911379792	\N	45	\N
2	2	\N	Brûlé	2024	20	quantile	0.05	10.760180226063877	\N	13.957375072029205	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	fail	20.102110211847446	\N	\N	\N
\.


--
-- Data for Name: contents; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.contents (sha256, content) FROM stdin;
f99d26efc66aed3cc35de1b13ccbb9f70ac446dcb1b02c00f030d0305d699a18	\\x796561722c6d696c6c2c6d6f720d0a323032322c4272c3bb6cc3a92c32322e3232350d0a323032322c4272c3bb6cc3a92c32382e3533350d0a323032322c4272c3bb6cc3a92c33322e31360d0a323032322c4272c3bb6cc3a92c33342e3837380d0a323032322c4272c3bb6cc3a92c33372e3132380d0a323032322c4272c3bb6cc3a92c33392e3039360d0a323032322c4272c3bb6cc3a92c34302e3837390d0a323032322c4272c3bb6cc3a92c34322e3533360d0a323032322c4272c3bb6cc3a92c34342e3130380d0a323032322c4272c3bb6cc3a92c34352e3632360d0a323032322c4272c3bb6cc3a92c34372e3131330d0a323032322c4272c3bb6cc3a92c34382e3539340d0a323032322c4272c3bb6cc3a92c35302e3039310d0a323032322c4272c3bb6cc3a92c35312e36330d0a323032322c4272c3bb6cc3a92c35332e3234350d0a323032322c4272c3bb6cc3a92c35342e3938320d0a323032322c4272c3bb6cc3a92c35362e3931380d0a323032322c4272c3bb6cc3a92c35392e3139350d0a323032322c4272c3bb6cc3a92c36322e3135360d0a323032322c4272c3bb6cc3a92c36372e3233360d0a323032332c4272c3bb6cc3a92c32302e3531350d0a323032332c4272c3bb6cc3a92c32362e33340d0a323032332c4272c3bb6cc3a92c32392e3638360d0a323032332c4272c3bb6cc3a92c33322e3139350d0a323032332c4272c3bb6cc3a92c33342e3237320d0a323032332c4272c3bb6cc3a92c33362e3038390d0a323032332c4272c3bb6cc3a92c33372e3733350d0a323032332c4272c3bb6cc3a92c33392e3236340d0a323032332c4272c3bb6cc3a92c34302e3731350d0a323032332c4272c3bb6cc3a92c34322e3131360d0a323032332c4272c3bb6cc3a92c34332e3438390d0a323032332c4272c3bb6cc3a92c34342e3835360d0a323032332c4272c3bb6cc3a92c34362e3233380d0a323032332c4272c3bb6cc3a92c34372e3635380d0a323032332c4272c3bb6cc3a92c34392e3134390d0a323032332c4272c3bb6cc3a92c35302e3735320d0a323032332c4272c3bb6cc3a92c35322e3533390d0a323032332c4272c3bb6cc3a92c35342e3634310d0a323032332c4272c3bb6cc3a92c35372e3337340d0a323032332c4272c3bb6cc3a92c36322e3036340d0a323032342c4272c3bb6cc3a92c392e3430330d0a323032342c4272c3bb6cc3a92c31322e3037320d0a323032342c4272c3bb6cc3a92c31332e3630360d0a323032342c4272c3bb6cc3a92c31342e3735360d0a323032342c4272c3bb6cc3a92c31352e3730380d0a323032342c4272c3bb6cc3a92c31362e3534310d0a323032342c4272c3bb6cc3a92c31372e3239350d0a323032342c4272c3bb6cc3a92c31372e3939360d0a323032342c4272c3bb6cc3a92c31382e3636310d0a323032342c4272c3bb6cc3a92c31392e3330330d0a323032342c4272c3bb6cc3a92c31392e3933330d0a323032342c4272c3bb6cc3a92c32302e3535390d0a323032342c4272c3bb6cc3a92c32312e3139320d0a323032342c4272c3bb6cc3a92c32312e3834330d0a323032342c4272c3bb6cc3a92c32322e3532370d0a323032342c4272c3bb6cc3a92c32332e3236320d0a323032342c4272c3bb6cc3a92c32342e3038310d0a323032342c4272c3bb6cc3a92c32352e3034340d0a323032342c4272c3bb6cc3a92c32362e3239370d0a323032342c4272c3bb6cc3a92c32382e3434360d0a
5f183c16b47248207528119476259bb15fe35e8d23a4345cc35f1bd612fe0661	\\x796561722c6d6f720d0a323032342c34782e320d0a
81ec97b45d86d19e50b27cf3c9164f697b371df13c0e12fa3e2f344843b8506e	\\x796561722c6d696c6c2c6d6f720d0a323032322c4272c3bb6cc3a92c32322e3232350d0a323032322c4272c3bb6cc3a92c32382e3533350d0a323032322c4272c3bb6cc3a92c33322e31360d0a323032322c4272c3bb6cc3a92c33342e3837380d0a323032322c4272c3bb6cc3a92c33372e3132380d0a323032322c4272c3bb6cc3a92c33392e3039360d0a323032322c4272c3bb6cc3a92c34302e3837390d0a323032322c4272c3bb6cc3a92c34322e3533360d0a323032322c4272c3bb6cc3a92c34342e3130380d0a323032322c4272c3bb6cc3a92c34352e3632360d0a323032322c4272c3bb6cc3a92c34372e3131330d0a323032322c4272c3bb6cc3a92c34382e3539340d0a323032322c4272c3bb6cc3a92c35302e3039310d0a323032322c4272c3bb6cc3a92c35312e36330d0a323032322c4272c3bb6cc3a92c35332e3234350d0a323032322c4272c3bb6cc3a92c35342e3938320d0a323032322c4272c3bb6cc3a92c35362e3931380d0a323032322c4272c3bb6cc3a92c35392e3139350d0a323032322c4272c3bb6cc3a92c36322e3135360d0a323032322c4272c3bb6cc3a92c36372e3233360d0a323032332c4272c3bb6cc3a92c32312e33370d0a323032332c4272c3bb6cc3a92c32372e3433370d0a323032332c4272c3bb6cc3a92c33302e3932330d0a323032332c4272c3bb6cc3a92c33332e3533360d0a323032332c4272c3bb6cc3a92c33352e370d0a323032332c4272c3bb6cc3a92c33372e3539330d0a323032332c4272c3bb6cc3a92c33392e3330370d0a323032332c4272c3bb6cc3a92c34302e390d0a323032332c4272c3bb6cc3a92c34322e3431320d0a323032332c4272c3bb6cc3a92c34332e3837310d0a323032332c4272c3bb6cc3a92c34352e3330310d0a323032332c4272c3bb6cc3a92c34362e3732350d0a323032332c4272c3bb6cc3a92c34382e3136340d0a323032332c4272c3bb6cc3a92c34392e3634340d0a323032332c4272c3bb6cc3a92c35312e3139370d0a323032332c4272c3bb6cc3a92c35322e3836370d0a323032332c4272c3bb6cc3a92c35342e3732380d0a323032332c4272c3bb6cc3a92c35362e3931380d0a323032332c4272c3bb6cc3a92c35392e3736350d0a323032332c4272c3bb6cc3a92c36342e36350d0a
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
1	0	\N	Brûlé	2022	20	quantile	0.05	26.308090837363064	\N	33.190014383444776	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	26.920674951253275
1	1	\N	Brûlé	2023	20	quantile	0.05	24.86727325399214	\N	30.395967871524718	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	26.79073928973217
1	2	\N	Brûlé	2024	20	quantile	0.05	10.773000821692897	\N	14.486859593731534	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20.134411050432004
2	0	\N	Brûlé	2022	20	quantile	0.05	26.495120277149653	\N	33.261936678824846	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	26.4503037465461
2	1	\N	Brûlé	2023	20	quantile	0.05	25.718365180654143	\N	31.82515330969815	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	25.98956911379792
2	2	\N	Brûlé	2024	20	quantile	0.05	10.760180226063877	\N	14.473542452910417	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20.102110211847446
\.


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.files (id, name, status, version, sha256, reason, mode, rows, added, received, reading) FROM stdin;
1	a.csv	stored	0.1.0	f99d26efc66aed3cc35de1b13ccbb9f70ac446dcb1b02c00f030d0305d699a18	\N	\N	60	60	2026-12-23 17:59:47.244412+00	{"by_hand": false, "fields": {}, "sought": ["mor", "moe"], "placings": {"mor": "d9af45e576ca6b946139b4d61c5b19d1344452d9d1ffb9dbe562b0e3452e0858"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "mill": "column \\"mill\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "warnings": []}
2	bad.csv	refused	0.1.0	5f183c16b47248207528119476259bb15fe35e8d23a4345cc35f1bd612fe0661	bad.csv, row 2, column "mor": "4x.2" is not a number.	\N	0	0	2026-12-23 17:59:47.295147+00	{"by_hand": false}
3	b.csv	stored	0.1.0	81ec97b45d86d19e50b27cf3c9164f697b371df13c0e12fa3e2f344843b8506e	\N	replace	40	20	2026-12-23 17:59:48.057667+00	{"by_hand": true, "fields": {}, "sought": ["mor", "moe"], "placings": {"mor": "83dc764ddcc79eb159828742be2e3cde87e565b22873dc8f0cba424bd9e399a0"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "mill": "column \\"mill\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "warnings": ["b.csv: lacks 1 sample of file 1 (Br\\u00fbl\\u00e9, 2024, MOR), which will still count. If this file takes its whole place, `drm retract 1`."]}
\.


--
-- Data for Name: findings; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.findings (run_id, "position", kind, message, product, property, scope, region, mill, statistic, cause, year, quantile, since) FROM stdin;
1	0	fail	Brûlé, 2024, MOR: fails. The 5th percentile is 10.8 MPa (at most 14.0); the standard is 20.0.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-12-23 17:59:47.454667+00
1	1	refused	File 2 was refused. bad.csv, row 2, column "mor": "4x.2" is not a number. `drm retract 2` dismisses it.	\N	\N	\N	\N	\N	\N	["refused", "File 2 was refused. bad.csv, row 2, column \\"mor\\": \\"4x.2\\" is not a number. `drm retract 2` dismisses it."]	\N	\N	2026-12-23 17:59:47.454667+00
1	2	declined	Brûlé, 2024, MOR: declined. The 5th percentile is 14.1 MPa lower than in 2023 (95% interval 5.5 to 22.7); the standard is 20.0.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-12-23 17:59:47.454667+00
2	0	declined	Brûlé, 2024, MOR: declined. The 5th percentile is 15.0 MPa lower than in 2023 (95% interval 5.8 to 24.1); the standard is 20.0.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-12-23 17:59:47.454667+00
2	1	resolved	Brûlé, 2024, MOR: the failure was resolved by quality on 2026-12-23. The reason: downgraded	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-12-23 17:59:49.738589+00
\.


--
-- Data for Name: fits; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.fits (id, inputs_digest, property, scope, status, version, data_digest, settings_digest, code_digest, digest, product, unit, basis, reason, loglik, diagnostics, digest_version, edition) FROM stdin;
1	15d195aa9973f8a08aac2836876c51e8a5494e73dc4d17b812420139ab03cb45	mor	mill	evaluated	0.1.0	e6caf5bde3c35b2a8fe810d7300ef40a70454ef4d7a2e79e7281373e2e5d2cb8	64bf665c3d3eaa0e3892f3fb39a97b3f18923a5f22e8d3ab3c9f44f675a2417b	2acb52de3186816abeaf79a722cd6487543f034d95e0023f9b02ddca92673a2e	6e48c5f5a2c3853787fbe3705d72d8bfcef0316e726f459193c5ea80ba2eb8de	\N	MPa	x, log	\N	29.22126989346868	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	2	2
2	0c03b5a56f7468ba9ec0e14d1fb1ab4600ff7b9bff844bdc988e8ca557eda87a	mor	mill	evaluated	0.1.0	d30dc5dcb0bb96af6ccb06b57f977c5aa46f6f27af47e4496d7cacc53cfd20c1	64bf665c3d3eaa0e3892f3fb39a97b3f18923a5f22e8d3ab3c9f44f675a2417b	2acb52de3186816abeaf79a722cd6487543f034d95e0023f9b02ddca92673a2e	503dcae7171ad0fcb6dbf804c346cde66f28642594ca0e726ac08f8a8b012d51	\N	MPa	x, log	\N	29.40524431703122	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	2	2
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
1	mor	mill	a0c5d0b0e4fd89070eba39776f32689b05c12b933c90f0a5c87c744d8eac97cb	quality	downgraded	\N	\N	Brûlé	2024	0.05	2026-12-23 17:59:48.44959+00
\.


--
-- Data for Name: retractions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.retractions (id, file_id, retracted, who, reason) FROM stdin;
1	2	2026-12-23 17:59:48.69158+00	quality	mistyped
\.


--
-- Data for Name: run_fits; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.run_fits (run_id, fit_id) FROM stdin;
1	1
2	2
\.


--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.runs (id, started, finished, status, version, digest, reason, last_file_id, last_retraction_id, refitted, settings, notices, digest_version, last_resolution_id, repeats) FROM stdin;
1	2026-12-23 17:59:47.315406+00	2026-12-23 17:59:47.454667+00	completed	0.1.0	2da231c277dd86a9b7a16c5a1faa7c997a0cc5b9be0187bcf2d965b0541f3cdb	\N	2	0	1	{"title": null, "time_limit_minutes": 360.0, "scopes": ["mill"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null}], "sampling": {"mills": "auto"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}	[{"kind": "refused", "text": "File 2 was refused. bad.csv, row 2, column \\"mor\\": \\"4x.2\\" is not a number. `drm retract 2` dismisses it."}]	2	\N	\N
2	2026-12-23 17:59:49.634118+00	2026-12-23 17:59:49.738589+00	completed	0.1.0	620b29067bfdc29808066c7458ff28886b614331936c78112c1037f2d51b6beb	\N	3	1	1	{"title": null, "time_limit_minutes": 360.0, "scopes": ["mill"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null}], "sampling": {"mills": "auto"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}	[]	2	1	\N
\.


--
-- Data for Name: samples; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.samples (fit_id, "position", region, mill, year, n, min, mean, max, digest, theta, broken, mills, unadjusted, out_of_range, sampled) FROM stdin;
1	0	\N	Brûlé	2022	20	22.225	45.91655	67.236	03e2178a7d1c87abd5a885a253dfce80c2515eeda52a7df90321d152094bb886	[0.0, 0.0, 0.0]	20	\N	\N	\N	\N
1	1	\N	Brûlé	2023	20	20.515	42.38435	62.064	3397288f8c040c0440d5355ab47e65f5b14a60e3399260ebd2588ce2f47b74b8	[-6.21708203226001, -0.09890914183310046, 2.8193161631221906]	20	\N	\N	\N	\N
1	2	\N	Brûlé	2024	20	9.403	19.426250000000003	28.446	a0c5d0b0e4fd89070eba39776f32689b05c12b933c90f0a5c87c744d8eac97cb	[-7.942462448649559, -0.755784685996974, 8.801566750550196]	20	\N	\N	\N	\N
2	0	\N	Brûlé	2022	20	22.225	45.91655	67.236	03e2178a7d1c87abd5a885a253dfce80c2515eeda52a7df90321d152094bb886	[0.0, 0.0, 0.0]	20	\N	\N	\N	\N
2	1	\N	Brûlé	2023	20	21.37	44.150400000000005	64.65	4c4162fc1dc81cd68853b9ac787ab4b555808f010621bb1b3228093622eac088	[-3.2889640043494373, -0.04954875596767736, 1.4628679728021032]	20	\N	\N	\N	\N
2	2	\N	Brûlé	2024	20	9.403	19.426250000000003	28.446	a0c5d0b0e4fd89070eba39776f32689b05c12b933c90f0a5c87c744d8eac97cb	[-4.775214368919836, -0.7142002012667704, 7.486124710786925]	20	\N	\N	\N	\N
\.


--
-- Data for Name: silences; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.silences (id, product, property, scope, region, mill, reason, until, silenced, who) FROM stdin;
1	\N	\N	\N	\N	Brûlé	\N	2200-01-01	2026-12-23 17:59:49.121336+00	quality
\.


--
-- Data for Name: specimens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.specimens (batch_id, "position", file_row, value, sheet, lot, specimen, date, censored, moisture, width, span) FROM stdin;
1	0	2	22.225	\N	\N	\N	\N	\N	\N	\N	\N
1	1	3	28.535	\N	\N	\N	\N	\N	\N	\N	\N
1	2	4	32.16	\N	\N	\N	\N	\N	\N	\N	\N
1	3	5	34.878	\N	\N	\N	\N	\N	\N	\N	\N
1	4	6	37.128	\N	\N	\N	\N	\N	\N	\N	\N
1	5	7	39.096	\N	\N	\N	\N	\N	\N	\N	\N
1	6	8	40.879	\N	\N	\N	\N	\N	\N	\N	\N
1	7	9	42.536	\N	\N	\N	\N	\N	\N	\N	\N
1	8	10	44.108	\N	\N	\N	\N	\N	\N	\N	\N
1	9	11	45.626	\N	\N	\N	\N	\N	\N	\N	\N
1	10	12	47.113	\N	\N	\N	\N	\N	\N	\N	\N
1	11	13	48.594	\N	\N	\N	\N	\N	\N	\N	\N
1	12	14	50.091	\N	\N	\N	\N	\N	\N	\N	\N
1	13	15	51.63	\N	\N	\N	\N	\N	\N	\N	\N
1	14	16	53.245	\N	\N	\N	\N	\N	\N	\N	\N
1	15	17	54.982	\N	\N	\N	\N	\N	\N	\N	\N
1	16	18	56.918	\N	\N	\N	\N	\N	\N	\N	\N
1	17	19	59.195	\N	\N	\N	\N	\N	\N	\N	\N
1	18	20	62.156	\N	\N	\N	\N	\N	\N	\N	\N
1	19	21	67.236	\N	\N	\N	\N	\N	\N	\N	\N
2	0	22	20.515	\N	\N	\N	\N	\N	\N	\N	\N
2	1	23	26.34	\N	\N	\N	\N	\N	\N	\N	\N
2	2	24	29.686	\N	\N	\N	\N	\N	\N	\N	\N
2	3	25	32.195	\N	\N	\N	\N	\N	\N	\N	\N
2	4	26	34.272	\N	\N	\N	\N	\N	\N	\N	\N
2	5	27	36.089	\N	\N	\N	\N	\N	\N	\N	\N
2	6	28	37.735	\N	\N	\N	\N	\N	\N	\N	\N
2	7	29	39.264	\N	\N	\N	\N	\N	\N	\N	\N
2	8	30	40.715	\N	\N	\N	\N	\N	\N	\N	\N
2	9	31	42.116	\N	\N	\N	\N	\N	\N	\N	\N
2	10	32	43.489	\N	\N	\N	\N	\N	\N	\N	\N
2	11	33	44.856	\N	\N	\N	\N	\N	\N	\N	\N
2	12	34	46.238	\N	\N	\N	\N	\N	\N	\N	\N
2	13	35	47.658	\N	\N	\N	\N	\N	\N	\N	\N
2	14	36	49.149	\N	\N	\N	\N	\N	\N	\N	\N
2	15	37	50.752	\N	\N	\N	\N	\N	\N	\N	\N
2	16	38	52.539	\N	\N	\N	\N	\N	\N	\N	\N
2	17	39	54.641	\N	\N	\N	\N	\N	\N	\N	\N
2	18	40	57.374	\N	\N	\N	\N	\N	\N	\N	\N
2	19	41	62.064	\N	\N	\N	\N	\N	\N	\N	\N
3	0	42	9.403	\N	\N	\N	\N	\N	\N	\N	\N
3	1	43	12.072	\N	\N	\N	\N	\N	\N	\N	\N
3	2	44	13.606	\N	\N	\N	\N	\N	\N	\N	\N
3	3	45	14.756	\N	\N	\N	\N	\N	\N	\N	\N
3	4	46	15.708	\N	\N	\N	\N	\N	\N	\N	\N
3	5	47	16.541	\N	\N	\N	\N	\N	\N	\N	\N
3	6	48	17.295	\N	\N	\N	\N	\N	\N	\N	\N
3	7	49	17.996	\N	\N	\N	\N	\N	\N	\N	\N
3	8	50	18.661	\N	\N	\N	\N	\N	\N	\N	\N
3	9	51	19.303	\N	\N	\N	\N	\N	\N	\N	\N
3	10	52	19.933	\N	\N	\N	\N	\N	\N	\N	\N
3	11	53	20.559	\N	\N	\N	\N	\N	\N	\N	\N
3	12	54	21.192	\N	\N	\N	\N	\N	\N	\N	\N
3	13	55	21.843	\N	\N	\N	\N	\N	\N	\N	\N
3	14	56	22.527	\N	\N	\N	\N	\N	\N	\N	\N
3	15	57	23.262	\N	\N	\N	\N	\N	\N	\N	\N
3	16	58	24.081	\N	\N	\N	\N	\N	\N	\N	\N
3	17	59	25.044	\N	\N	\N	\N	\N	\N	\N	\N
3	18	60	26.297	\N	\N	\N	\N	\N	\N	\N	\N
3	19	61	28.446	\N	\N	\N	\N	\N	\N	\N	\N
4	0	22	21.37	\N	\N	\N	\N	\N	\N	\N	\N
4	1	23	27.437	\N	\N	\N	\N	\N	\N	\N	\N
4	2	24	30.923	\N	\N	\N	\N	\N	\N	\N	\N
4	3	25	33.536	\N	\N	\N	\N	\N	\N	\N	\N
4	4	26	35.7	\N	\N	\N	\N	\N	\N	\N	\N
4	5	27	37.593	\N	\N	\N	\N	\N	\N	\N	\N
4	6	28	39.307	\N	\N	\N	\N	\N	\N	\N	\N
4	7	29	40.9	\N	\N	\N	\N	\N	\N	\N	\N
4	8	30	42.412	\N	\N	\N	\N	\N	\N	\N	\N
4	9	31	43.871	\N	\N	\N	\N	\N	\N	\N	\N
4	10	32	45.301	\N	\N	\N	\N	\N	\N	\N	\N
4	11	33	46.725	\N	\N	\N	\N	\N	\N	\N	\N
4	12	34	48.164	\N	\N	\N	\N	\N	\N	\N	\N
4	13	35	49.644	\N	\N	\N	\N	\N	\N	\N	\N
4	14	36	51.197	\N	\N	\N	\N	\N	\N	\N	\N
4	15	37	52.867	\N	\N	\N	\N	\N	\N	\N	\N
4	16	38	54.728	\N	\N	\N	\N	\N	\N	\N	\N
4	17	39	56.918	\N	\N	\N	\N	\N	\N	\N	\N
4	18	40	59.765	\N	\N	\N	\N	\N	\N	\N	\N
4	19	41	64.65	\N	\N	\N	\N	\N	\N	\N	\N
\.


--
-- Data for Name: trends; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trends (fit_id, "position", region, mill, first_year, last_year, n, statistic, quantile, estimate, lower, upper, method, notes, reason, p_value, p_adjusted, verdict, slide, slide_error, slide_from) FROM stdin;
1	0	\N	Brûlé	2022	2024	60	quantile	0.05	-7.767545007835084	-12.756267502884942	-2.7788225127852257	guarded		\N	0.0034310304006937775	0.0034310304006937775	declined	\N	\N	\N
2	0	\N	Brûlé	2022	2024	60	quantile	0.05	-7.867470025542888	-12.82204251207818	-2.912897539007596	guarded		\N	0.0029127040074265025	0.0029127040074265025	declined	\N	\N	\N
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

\unrestrict FUfe82vjP7gLs1xAkbbczw1vhlnbyHNJBmcUcva2dsPTosHLkFR2cF5iAJwCYfa

