--
-- PostgreSQL database dump
--

\restrict hBVGX3enRgXHBxTheuHxSWzhjhqpuKKDSQy0CiSxT5KIOKKk7eXXcS4fJeUnRxY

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
    topics json NOT NULL,
    severity text,
    newest_boards text,
    parts json,
    incident integer,
    opens_incident boolean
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
    survivors integer DEFAULT 0 NOT NULL,
    origin_file_id integer,
    source_file_id integer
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
-- Name: check_statuses; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.check_statuses (
    run_id integer NOT NULL,
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    status text NOT NULL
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
    planned integer,
    under integer,
    window_from integer,
    window_n integer,
    lots integer
);


--
-- Name: contents; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.contents (
    sha256 text NOT NULL,
    content bytea NOT NULL
);


--
-- Name: controls; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.controls (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    year integer NOT NULL,
    n integer NOT NULL,
    points integer NOT NULL,
    digest text NOT NULL,
    lots json NOT NULL,
    reason text,
    since text,
    signal_file_id integer,
    percent double precision,
    recent_until text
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
    recipient text,
    route text,
    address text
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
    reading json NOT NULL,
    version_of integer,
    code text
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
    since timestamp with time zone NOT NULL,
    severity text,
    facts text,
    incident integer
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
-- Name: packed_specimens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.packed_specimens (
    batch_id integer NOT NULL,
    layout json NOT NULL,
    content bytea NOT NULL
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
    resolved timestamp with time zone NOT NULL,
    file_id integer,
    kind text,
    fixed_on date,
    last_file_id integer
);


--
-- Name: retests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.retests (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    reason text,
    fixed_on text,
    passed_on text,
    statistic text NOT NULL,
    method text NOT NULL,
    notes text NOT NULL,
    verdict text NOT NULL,
    year integer NOT NULL,
    n integer NOT NULL,
    resolution_id integer NOT NULL,
    specimens_needed integer,
    planned integer,
    under integer,
    lots integer,
    window_from integer,
    window_n integer,
    minimum double precision NOT NULL,
    confidence double precision NOT NULL,
    quantile double precision,
    estimate double precision,
    lower double precision,
    upper double precision,
    effective_size double precision,
    tolerance_limit double precision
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
    repeats integer,
    last_seal_id integer,
    settings_of integer,
    notices_of integer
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
-- Name: seals; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.seals (
    id integer NOT NULL,
    subject text NOT NULL,
    digest text NOT NULL,
    first_id integer NOT NULL,
    last_id integer NOT NULL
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
-- Name: used_baselines; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_baselines (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL,
    estimate double precision,
    lower double precision,
    upper double precision,
    p_value double precision,
    p_adjusted double precision,
    percent double precision
);


--
-- Name: used_changes; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_changes (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL,
    estimate double precision,
    lower double precision,
    upper double precision,
    p_value double precision,
    p_adjusted double precision
);


--
-- Name: used_checks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_checks (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL,
    estimate double precision,
    lower double precision,
    upper double precision,
    effective_size double precision,
    tolerance_limit double precision,
    specimens_needed integer
);


--
-- Name: used_controls; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_controls (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL
);


--
-- Name: used_estimates; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_estimates (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL,
    estimate double precision,
    lower double precision,
    upper double precision,
    effective_size double precision
);


--
-- Name: used_findings; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_findings (
    run_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL,
    incident integer
);


--
-- Name: used_retests; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_retests (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL
);


--
-- Name: used_samples; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_samples (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL,
    theta json
);


--
-- Name: used_trends; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_trends (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL,
    estimate double precision,
    lower double precision,
    upper double precision,
    p_value double precision,
    p_adjusted double precision,
    slide double precision,
    slide_error double precision
);


--
-- Name: used_weak_mills; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.used_weak_mills (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    first_id integer NOT NULL,
    first_position integer NOT NULL,
    p_value double precision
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
          WHERE (k.alert_id = a.id)) AS acknowledged,
    a.severity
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
    w.region,
    w.mill,
    w.year,
    w.n,
    w.previous_year,
    w.statistic,
    w.quantile,
    COALESCE(u.estimate, w.estimate) AS estimate,
    COALESCE(u.lower, w.lower) AS lower,
    COALESCE(u.upper, w.upper) AS upper,
    p.unit,
    COALESCE(u.p_value, w.p_value) AS p_value,
    COALESCE(u.p_adjusted, w.p_adjusted) AS p_adjusted,
    w.verdict,
    w.method,
    w.notes,
    w.reason,
    COALESCE(u.percent, w.percent) AS percent,
    w.rank_p_value
   FROM ((public.v_pools p
     JOIN public.used_baselines u ON ((u.fit_id = p.fit_id)))
     JOIN public.baselines w ON (((w.fit_id = u.first_id) AND (w."position" = u.first_position))));


--
-- Name: v_changes; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_changes AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    w.region,
    w.mill,
    w.year,
    w.n,
    w.previous_year,
    w.statistic,
    w.quantile,
    COALESCE(u.estimate, w.estimate) AS estimate,
    COALESCE(u.lower, w.lower) AS lower,
    COALESCE(u.upper, w.upper) AS upper,
    p.unit,
    COALESCE(u.p_value, w.p_value) AS p_value,
    COALESCE(u.p_adjusted, w.p_adjusted) AS p_adjusted,
    w.verdict,
    w.method,
    w.notes,
    w.reason
   FROM ((public.v_pools p
     JOIN public.used_changes u ON ((u.fit_id = p.fit_id)))
     JOIN public.changes w ON (((w.fit_id = u.first_id) AND (w."position" = u.first_position))));


--
-- Name: v_checks; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_checks AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    w.region,
    w.mill,
    w.year,
    w.n,
    w.statistic,
    w.quantile,
    COALESCE(u.estimate, w.estimate) AS estimate,
    COALESCE(u.lower, w.lower) AS lower,
    COALESCE(u.upper, w.upper) AS upper,
    p.unit,
    w.minimum,
    w.confidence,
    w.verdict,
    COALESCE(u.effective_size, w.effective_size) AS effective_size,
    COALESCE(u.tolerance_limit, w.tolerance_limit) AS tolerance_limit,
    COALESCE(u.specimens_needed, w.specimens_needed) AS specimens_needed,
    w.method,
    w.notes,
    w.reason,
    w.planned,
    w.under,
    w.window_from,
    w.window_n,
        CASE
            WHEN (w.verdict <> 'pass'::text) THEN w.verdict
            WHEN (r.digest_version >= 4) THEN COALESCE(s.status, w.verdict)
            ELSE NULL::text
        END AS status
   FROM ((((public.v_pools p
     JOIN public.runs r ON ((r.id = p.run)))
     JOIN public.used_checks u ON ((u.fit_id = p.fit_id)))
     JOIN public.checks w ON (((w.fit_id = u.first_id) AND (w."position" = u.first_position))))
     LEFT JOIN public.check_statuses s ON (((s.run_id = COALESCE(r.repeats, r.id)) AND (s.fit_id = u.fit_id) AND (s."position" = u."position"))));


--
-- Name: v_controls; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_controls AS
 SELECT p.run,
    p.product,
    p.property,
    w.region,
    w.mill,
    w.year,
    w.n,
    w.points,
    w.since,
    w.percent,
    w.lots,
    w.signal_file_id,
    w.reason
   FROM ((public.v_pools p
     JOIN public.used_controls u ON ((u.fit_id = p.fit_id)))
     JOIN public.controls w ON (((w.fit_id = u.first_id) AND (w."position" = u.first_position))));


--
-- Name: v_deliveries; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_deliveries AS
 SELECT d.alert_id AS alert,
    a.run_id AS run,
    d.route,
    COALESCE(d.address, d.destination) AS recipient,
    d.happened AS "time",
    d.status AS outcome
   FROM (public.deliveries d
     JOIN public.alerts a ON ((a.id = d.alert_id)))
  WHERE ((d.recipient IS NOT NULL) OR ((d.status = 'delivered'::text) AND (NOT (EXISTS ( SELECT 1
           FROM public.deliveries r
          WHERE ((r.alert_id = d.alert_id) AND (r.recipient IS NOT NULL)))))));


--
-- Name: v_estimates; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_estimates AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    w.region,
    w.mill,
    w.year,
    w.n,
    w.statistic,
    w.quantile,
    COALESCE(u.estimate, w.estimate) AS estimate,
    COALESCE(u.lower, w.lower) AS lower,
    COALESCE(u.upper, w.upper) AS upper,
    p.unit,
    COALESCE(u.effective_size, w.effective_size) AS effective_size,
    w.method,
    w.notes,
    w.reason
   FROM ((public.v_pools p
     JOIN public.used_estimates u ON ((u.fit_id = p.fit_id)))
     JOIN public.estimates w ON (((w.fit_id = u.first_id) AND (w."position" = u.first_position))));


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
    x.who AS retracted_by,
    f.version_of,
    f.code
   FROM (public.files f
     LEFT JOIN public.retractions x ON ((x.file_id = f.id)));


--
-- Name: v_findings; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_findings AS
 SELECT r.id AS run,
    w.kind,
    w.product,
    w.property,
    w.scope,
    w.region,
    w.mill,
    w.year,
    w.since,
    w.message,
    u."position",
    w.severity,
    COALESCE(u.incident, w.incident) AS incident
   FROM ((public.runs r
     JOIN public.used_findings u ON ((u.run_id = COALESCE(r.repeats, r.id))))
     JOIN public.findings w ON (((w.run_id = u.first_id) AND (w."position" = u.first_position))));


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
    resolutions.reason,
    COALESCE(resolutions.kind, 'fail'::text) AS kind,
    resolutions.file_id,
        CASE
            WHEN (resolutions.kind = 'doubt'::text) THEN resolutions.specimens
            ELSE NULL::text
        END AS doubt,
    resolutions.fixed_on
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
    COALESCE(b.source_file_id, b.file_id) AS file_id,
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
     JOIN public.files f ON ((f.id = COALESCE(b.source_file_id, b.file_id))));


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
 SELECT r.id,
    r.started,
    r.finished,
    r.status,
    r.reason,
    r.version,
    r.refitted,
    s.settings,
    r.digest
   FROM (public.runs r
     LEFT JOIN public.runs s ON ((s.id = COALESCE(r.settings_of, r.id))));


--
-- Name: v_samples; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_samples AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    w.region,
    w.mill,
    w.year,
    w.n,
    w.min,
    w.mean,
    w.max,
    p.unit,
    COALESCE(u.theta, w.theta) AS theta,
    COALESCE(w.broken, w.n) AS broken,
    w.mills,
    w.sampled,
    w.unadjusted,
    w.out_of_range
   FROM ((public.v_pools p
     JOIN public.used_samples u ON ((u.fit_id = p.fit_id)))
     JOIN public.samples w ON (((w.fit_id = u.first_id) AND (w."position" = u.first_position))));


--
-- Name: v_trends; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_trends AS
 SELECT p.run,
    p.product,
    p.property,
    p.scope,
    w.region,
    w.mill,
    w.first_year,
    w.last_year,
    w.n,
    w.statistic,
    w.quantile,
    COALESCE(u.estimate, w.estimate) AS estimate,
    COALESCE(u.lower, w.lower) AS lower,
    COALESCE(u.upper, w.upper) AS upper,
    p.unit,
    COALESCE(u.p_value, w.p_value) AS p_value,
    COALESCE(u.p_adjusted, w.p_adjusted) AS p_adjusted,
    w.verdict,
    w.method,
    w.notes,
    w.reason,
    COALESCE(u.slide, w.slide) AS slide,
    w.slide_from,
    COALESCE(u.slide_error, w.slide_error) AS slide_error
   FROM ((public.v_pools p
     JOIN public.used_trends u ON ((u.fit_id = p.fit_id)))
     JOIN public.trends w ON (((w.fit_id = u.first_id) AND (w."position" = u.first_position))));


--
-- Name: weak_mills; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.weak_mills (
    fit_id integer NOT NULL,
    "position" integer NOT NULL,
    region text,
    mill text,
    year integer NOT NULL,
    n integer NOT NULL,
    under integer NOT NULL,
    quantile double precision NOT NULL,
    minimum double precision NOT NULL,
    p_value double precision NOT NULL
);


--
-- Name: v_weak_mills; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.v_weak_mills AS
 SELECT p.run,
    p.product,
    p.property,
    w.region,
    w.mill,
    w.year,
    w.n,
    w.quantile,
    w.minimum,
    p.unit,
    w.under,
    COALESCE(u.p_value, w.p_value) AS p_value
   FROM ((public.v_pools p
     JOIN public.used_weak_mills u ON ((u.fit_id = p.fit_id)))
     JOIN public.weak_mills w ON (((w.fit_id = u.first_id) AND (w."position" = u.first_position))));


--
-- Data for Name: acknowledgements; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.acknowledgements (id, alert_id, acknowledged, who, reason) FROM stdin;
1	1	2026-03-02 12:00:07.227933+00	quality	\N
\.


--
-- Data for Name: alembic_version; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alembic_version (version_num) FROM stdin;
0004
\.


--
-- Data for Name: alerts; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.alerts (id, run_id, kind, message, product, property, scope, region, mill, year, topics, severity, newest_boards, parts, incident, opens_incident) FROM stdin;
1	1	fail	Brûlé, 2024, MOR: fails. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 11.3 MPa (at most 14.2). Find the cause, then record the fix with `drm resolve --mill Brûlé --fixed-on DATE --reason TEXT`.	\N	mor	mill	\N	Brûlé	2024	["{\\"kind\\": \\"fail\\", \\"subject\\": [null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 2024], \\"detail\\": [0.05]}"]	action	2024	[{"product": null, "property": "mor", "region": null, "mill": "Br\\u00fbl\\u00e9", "text": "Br\\u00fbl\\u00e9, 2024, MOR: fails. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 11.3 MPa (at most 14.2). Find the cause, and report the date on which it was fixed."}]	1	t
2	1	refused	File 2 was refused. bad.csv, row 2, column "mor": "4x.2" is not a number. Once that is put right, the next run takes it. If it was sent by mistake, `drm retract 2` dismisses it.	\N	\N	\N	\N	\N	\N	["{\\"kind\\": \\"refused\\", \\"subject\\": [2], \\"detail\\": [\\"refused\\", \\"2\\"]}"]	action	\N	\N	2	t
3	1	declined	Brûlé, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.	\N	mor	mill	\N	Brûlé	2024	["{\\"kind\\": \\"declined\\", \\"subject\\": [null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 2024], \\"detail\\": [0.05]}"]	action	2024	[{"product": null, "property": "mor", "region": null, "mill": "Br\\u00fbl\\u00e9", "text": "Br\\u00fbl\\u00e9, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4)."}]	1	t
4	2	unadjusted	Brûlé, 2024, MOR: 20 boards of 20 could not be adjusted, for lack of a moisture or a size. Complete the file, and save it in the inbox under the same name.	\N	mor	mill	\N	Brûlé	2024	["{\\"kind\\": \\"unadjusted\\", \\"subject\\": null, \\"detail\\": [\\"unadjusted\\", null, \\"mor\\", 2024]}"]	action	2024	[{"product": null, "property": "mor", "region": null, "mill": "Br\\u00fbl\\u00e9", "text": "Br\\u00fbl\\u00e9, 2024, MOR: 20 boards of 20 could not be adjusted, for lack of a moisture or a size."}]	1	t
5	2	below baseline	Brûlé, 2024, MOR: below the baseline. Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%.	\N	mor	mill	\N	Brûlé	2024	["{\\"kind\\": \\"below baseline\\", \\"subject\\": [null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 2024], \\"detail\\": [0.05]}"]	watch	2024	[{"product": null, "property": "mor", "region": null, "mill": "Br\\u00fbl\\u00e9", "text": "Br\\u00fbl\\u00e9, 2024, MOR: below the baseline. Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%."}]	2	t
6	2	resolved	Brûlé, 2024, MOR: the failure was resolved by quality on 2026-03-02. The reason: downgraded If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.	\N	mor	mill	\N	Brûlé	2024	["{\\"kind\\": \\"resolved\\", \\"subject\\": [null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 2024], \\"detail\\": [0.05]}"]	info	2024	[{"product": null, "property": "mor", "region": null, "mill": "Br\\u00fbl\\u00e9", "text": "Br\\u00fbl\\u00e9, 2024, MOR: The failure was resolved on 2026-03-02."}]	2	f
7	3	fail	Region South, Pine, 2025, MOR: fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5). Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.	Pine	mor	region	South	\N	2025	["{\\"kind\\": \\"fail\\", \\"subject\\": [\\"Pine\\", \\"mor\\", \\"region\\", \\"South\\", null, 2025], \\"detail\\": [0.05]}"]	action	2025	[{"product": "Pine", "property": "mor", "region": "South", "mill": null, "text": "Region South, Pine, 2025, MOR: fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5). Find the cause, and report the date on which it was fixed."}]	1	t
8	3	fail	Region West, Pine, 2025, MOR: fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025. Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.	Pine	mor	region	West	\N	2025	["{\\"kind\\": \\"fail\\", \\"subject\\": [\\"Pine\\", \\"mor\\", \\"region\\", \\"West\\", null, 2025], \\"detail\\": [0.05]}"]	action	2025-06-15	[{"product": "Pine", "property": "mor", "region": "West", "mill": null, "text": "Region West, Pine, 2025, MOR: fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025. Find the cause, and report the date on which it was fixed."}]	2	t
9	3	weak mill	Brûlé, 2024, MOR: a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	\N	mor	mill	\N	Brûlé	2024	["{\\"kind\\": \\"weak mill\\", \\"subject\\": [null, \\"mor\\", \\"mill\\", null, \\"Br\\\\u00fbl\\\\u00e9\\", 2024], \\"detail\\": [0.05]}"]	action	2024	[{"product": null, "property": "mor", "region": null, "mill": "Br\\u00fbl\\u00e9", "text": "Br\\u00fbl\\u00e9, 2024, MOR: a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Find the cause, and report the date on which it was fixed."}]	3	t
10	3	weak mill	Weak (South), Pine, 2025, MOR: a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	Pine	mor	mill	South	Weak	2025	["{\\"kind\\": \\"weak mill\\", \\"subject\\": [\\"Pine\\", \\"mor\\", \\"mill\\", \\"South\\", \\"Weak\\", 2025], \\"detail\\": [0.05]}"]	action	2025	[{"product": "Pine", "property": "mor", "region": "South", "mill": "Weak", "text": "Weak (South), Pine, 2025, MOR: a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Find the cause, and report the date on which it was fixed."}]	1	t
11	3	recent drop	M (West), Pine, MOR: a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before. Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.	Pine	mor	mill	West	M	2025	["{\\"kind\\": \\"recent drop\\", \\"subject\\": [\\"Pine\\", \\"mor\\", \\"mill\\", \\"West\\", \\"M\\"], \\"detail\\": []}"]	action	2025-06-15	[{"product": "Pine", "property": "mor", "region": "West", "mill": "M", "text": "M (West), Pine, MOR: a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before. Find the cause, and report the date on which it was fixed."}]	2	t
12	3	doubt	Strong (Hills), Pine, 2025, MOR: file 7 is in doubt (missing values), and cannot give a pass. f.csv, column "mor": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more). So for 1 more sample. If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`). `drm status` has those lines.	Pine	mor	mill	\N	\N	2025	["{\\"kind\\": \\"doubt\\", \\"subject\\": [7], \\"detail\\": [\\"missing values\\"]}"]	action	2025	[{"product": "Pine", "property": "mor", "region": "Hills", "mill": "Strong", "text": "Strong (Hills), Pine, 2025, MOR: one of its files is in doubt. The details may concern other places: ask whoever sent this page."}, {"product": "Pine", "property": "mor", "region": "South", "mill": "Gaps", "text": "Gaps (South), Pine, 2025, MOR: one of its files is in doubt. The details may concern other places: ask whoever sent this page."}]	4	t
13	3	declined	Region West, Pine, 2025, MOR: declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.	Pine	mor	region	West	\N	2025	["{\\"kind\\": \\"declined\\", \\"subject\\": [\\"Pine\\", \\"mor\\", \\"region\\", \\"West\\", null, 2025], \\"detail\\": [0.05]}"]	action	2025-06-15	[{"product": "Pine", "property": "mor", "region": "West", "mill": null, "text": "Region West, Pine, 2025, MOR: declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0)."}]	2	t
14	3	declined	No region, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).	\N	mor	region	\N	\N	2024	["{\\"kind\\": \\"declined\\", \\"subject\\": [null, \\"mor\\", \\"region\\", null, null, 2024], \\"detail\\": [0.05]}"]	watch	2024	[{"product": null, "property": "mor", "region": null, "mill": null, "text": "No region, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1)."}]	3	t
15	5	fail	Region Coast, Oak, 2025, MOR: fails. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 8.9 MPa (at most 10.7). Find the cause, then record the fix with `drm resolve --region Coast --fixed-on DATE --reason TEXT`.	Oak	mor	region	Coast	\N	2025	["{\\"kind\\": \\"fail\\", \\"subject\\": [\\"Oak\\", \\"mor\\", \\"region\\", \\"Coast\\", null, 2025], \\"detail\\": [0.05]}"]	action	2025-01-15	[{"product": "Oak", "property": "mor", "region": "Coast", "mill": null, "text": "Region Coast, Oak, 2025, MOR: fails. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 8.9 MPa (at most 10.7). Find the cause, and report the date on which it was fixed."}]	1	t
16	5	weak mill	Elk (Coast), Oak, 2025, MOR: a weak mill. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	Oak	mor	mill	Coast	Elk	2025	["{\\"kind\\": \\"weak mill\\", \\"subject\\": [\\"Oak\\", \\"mor\\", \\"mill\\", \\"Coast\\", \\"Elk\\", 2025], \\"detail\\": [0.05]}"]	action	2025-01-15	[{"product": "Oak", "property": "mor", "region": "Coast", "mill": "Elk", "text": "Elk (Coast), Oak, 2025, MOR: a weak mill. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Find the cause, and report the date on which it was fixed."}]	1	t
17	6	requalified	Region Coast, Oak, 2025, MOR: requalified. The 80 boards tested since the fix on 2025-06-01 pass. 0 of 80 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 33.2 MPa (at least 23.1). The failure of 2025 stays on record.	Oak	mor	region	Coast	\N	2025	["{\\"kind\\": \\"requalified\\", \\"subject\\": [\\"Oak\\", \\"mor\\", \\"region\\", \\"Coast\\", null, 2025], \\"detail\\": [0.05]}"]	info	2025-07-15	[{"product": "Oak", "property": "mor", "region": "Coast", "mill": null, "text": "Region Coast, Oak, 2025, MOR: requalified. The 80 boards tested since the fix on 2025-06-01 pass. 0 of 80 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 33.2 MPa (at least 23.1). The failure of 2025 stays on record."}]	4	f
\.


--
-- Data for Name: baselines; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.baselines (fit_id, "position", region, mill, reason, year, n, previous_year, statistic, method, notes, verdict, quantile, estimate, lower, upper, p_value, p_adjusted, percent, rank_p_value) FROM stdin;
2	0	\N	Brûlé	\N	2024	20	2023	quantile	guarded		declined	0.05	-15.298981945286336	-24.069765722799495	-6.528198167773176	0.0012618720118359123	0.0012618720118359123	-57.44062753804998	2.0597726703381965e-07
3	0	\N	\N	\N	2024	20	2023	quantile	guarded	sampled_mills, one_mill	inconclusive	0.05	-15.298981945286336	-54.57646924834725	23.97850535777458	0.4323849098627499	0.4323849098627499	-57.44062753804998	2.0597726703381965e-07
4	0	North	A	\N	2024	16	2023	quantile	guarded	lots, survivors	inconclusive	0.05	0.8853956738975555	-24.650503801244092	26.421295149039203	0.9344129955647917	1	4.220213953171535	0.9685985048721878
4	1	North	B	\N	2024	16	2023	quantile	guarded	lots, survivors	inconclusive	0.05	1.0258217614110485	-15.806294148858488	17.857937671680585	0.8860436280687289	1	4.187008471461375	1
4	2	North	C	\N	2024	16	2023	quantile	guarded	lots, survivors	inconclusive	0.05	0.18703831464984333	-26.8382455502043	27.212322179503985	0.9868312480916103	1	0.8307780773963852	1
5	0	North	\N	\N	2024	48	2023	quantile	guarded	sampled_mills, few_lots, survivors	inconclusive	0.05	0.7202479902967802	-15.379044521510775	16.819540502104335	0.9294065132574153	0.9294065132574153	3.2745961346785184	0.9938922318958481
\.


--
-- Data for Name: batches; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.batches (id, file_id, property, digest, product, region, mill, unit, year, n, min, mean, median, max, survivors, origin_file_id, source_file_id) FROM stdin;
1	1	mor	bd3e45a23e58f25e1c9c3e1f33f7f2ba15670f9c3a3534ec513255865c14eb20	\N	\N	Brûlé	MPa	2022	20	20.1	45.835	47.5	66.1	0	\N	\N
2	1	mor	795da4869d98afeb67f50e8986232e38990007ba2fe8f03c28b8deb37ac41f1c	\N	\N	Brûlé	MPa	2023	20	22.5	42.365	43.2	62.1	0	\N	\N
3	1	mor	22f2f3a380b192852391fbab5a4583dd186b7b69601ad1a6338ce9af17c8a12d	\N	\N	Brûlé	MPa	2024	20	10	19.555	20	28.7	0	\N	\N
4	3	mor	1047fe388f965f93d9d3be5199c15d8ba1ea0a60b1c7b3159ebb222084dc97d0	\N	\N	Brûlé	MPa	2023	20	21.4	44.27	45.7	65.7	0	1	\N
5	4	mor	c09f73df2317af125c1040258260d3d347373e0005db8df79862d3eb6f65be0a	Fir	North	A	MPa	2023	16	16.6	42.243750000000006	43.4	61.7	0	\N	\N
6	4	mor	6498e31e6e0fd2fb2f3417f9d533ddca2e8f8124c0ad1186f7cef90bebf40c97	Fir	North	B	MPa	2023	16	23	42.912499999999994	44.1	62.8	0	\N	\N
7	4	mor	c7a55d9fccdc1c93300ed137318a9e3a4b9be71fcff4fccaa55b3c80936ae4a3	Fir	North	C	MPa	2023	16	20.4	42.40625	43.9	62.6	0	\N	\N
8	4	mor	67c76a349aa06dedb28a5616f2fa4251eeb8ee0736942ab776796d6443b621a1	Fir	North	A	MPa	2024	16	20.8	39.2375	43.8	45	7	\N	\N
9	4	mor	84c24ad2006f6eebe985ba225cc466cf0049163cacd388e211acd4036cf23db3	Fir	North	B	MPa	2024	16	23.5	39.5	43.2	45	7	\N	\N
10	4	mor	4db2384c5ba356a131775ee7f70f88bf73bb69c6d19b8d3bab25b7da83522739	Fir	North	C	MPa	2024	16	21	39.25625	43.4	45	7	\N	\N
11	5	mor	39f1c50548cefecbd555715256e207d3f402148d8c269d993b995d04c5084e9c	Pine	East	W	MPa	2023	30	18.5	44.1	45.4	64.7	0	\N	\N
12	5	mor	fafc3b5b20471ffcbf77644c5bc3dc2e1ddb747fc33820f4e1247787b665360a	Pine	East	W	MPa	2024	30	20.5	44.28666666666667	44.9	68.7	0	\N	\N
13	5	mor	8c177926ba24c190defea5f72ccfb5dab13fa21153bd9c9507472f2435f7f89f	Pine	East	W	MPa	2025	30	20.5	44.37666666666666	45	70.8	0	\N	\N
14	5	mor	bd15de679290a02d3b94f14690b0f39e54d12ce98e9866d7d39030c4932da6f1	Pine	South	Weak	MPa	2025	10	7.9	14.080000000000002	14.5	18.9	0	\N	\N
15	6	mor	cc325b4329c2f227f2680ea602489e2a307ff31063c0ace8c38128345697cd3b	Pine	West	M	MPa	2024	120	21.7	47.78333333333333	48.7	70.9	0	\N	\N
16	6	mor	a6e47a58db4b56b7e5a21764698cfda331c89b6118f107720466df6ada86b0da	Pine	West	M	MPa	2025	60	13.2	36.70833333333333	33.3	69.2	0	\N	\N
17	7	mor	642c01c482c86f6aff2a9708f25189bdaa465d849eacabcafef72a86ad703b16	Pine	South	Gaps	MPa	2025	32	40.1	51.668749999999996	51.1	71.3	0	\N	\N
18	7	mor	f8b2221bef2cd832e0b7c5d83401d389da6dd68053013be6a02a756087dcb72a	Pine	Hills	Strong	MPa	2025	78	40.9	60.17564102564102	59.7	89.9	0	\N	\N
19	8	mor	8798c4fd53e193ca216475a02bf38ec6922d659cf872e56fabdaaa2718ca11fe	Oak	Coast	Elk	MPa	2025	40	7.5	15.939999999999998	16.2	24.2	0	\N	\N
20	9	mor	4abe9ab6192c37d94462b608340e45178c569cfc6c8309e87d1b7d930033b28c	Oak	Coast	Elk	MPa	2025	80	23.1	60.05500000000001	61	94.7	0	\N	\N
21	9	mor	35d0b1471ab28fd2db1b7953ebc77f12eeb0862150bb03062436ccdf56a0481b	Oak	Coast	Elk	MPa	2025	39	7.5	15.787179487179488	15.9	23.7	0	8	\N
\.


--
-- Data for Name: changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.changes (fit_id, "position", region, mill, year, n, previous_year, statistic, quantile, estimate, lower, upper, method, notes, reason, p_value, p_adjusted, verdict) FROM stdin;
1	0	\N	Brûlé	2023	20	2022	quantile	0.05	-0.18062728137789463	-10.870673952160164	10.509419389404375	guarded		\N	0.9728444763828996	0.9728444763828996	inconclusive
1	1	\N	Brûlé	2024	20	2023	quantile	0.05	-14.065464530384697	-22.35114545937723	-5.779783601392163	guarded		\N	0.0015945636530046207	0.0015945636530046207	declined
3	0	\N	\N	2023	20	2022	quantile	0.05	0.6235692799952801	-51.59525541207911	52.84239397206967	guarded	sampled_mills, one_mill	\N	0.9808282309723914	0.9808282309723914	inconclusive
3	1	\N	\N	2024	20	2023	quantile	0.05	-15.298981945286336	-54.57646924834725	23.97850535777458	guarded	sampled_mills, one_mill	\N	0.4323849098627499	0.4323849098627499	inconclusive
4	0	North	A	2024	16	2023	quantile	0.05	0.8853956738975555	-24.650503801244092	26.421295149039203	guarded	lots, survivors	\N	0.9344129955647917	1	inconclusive
4	1	North	B	2024	16	2023	quantile	0.05	1.0258217614110485	-15.806294148858488	17.857937671680585	guarded	lots, survivors	\N	0.8860436280687289	1	inconclusive
4	2	North	C	2024	16	2023	quantile	0.05	0.18703831464984333	-26.8382455502043	27.212322179503985	guarded	lots, survivors	\N	0.9868312480916103	1	inconclusive
5	0	North	\N	2024	48	2023	quantile	0.05	0.7202479902967802	-15.379044521510775	16.819540502104335	guarded	sampled_mills, few_lots, survivors	\N	0.9294065132574153	0.9294065132574153	inconclusive
6	0	\N	\N	2023	20	2022	quantile	0.05	0.6235692799952801	-10.061979093929075	11.309117653919635	guarded	these_mills	\N	0.9065244398599092	0.9065244398599092	inconclusive
6	1	\N	\N	2024	20	2023	quantile	0.05	-15.298981945286336	-24.069765722799495	-6.528198167773176	guarded	these_mills	\N	0.0012618720118359123	0.0012618720118359123	declined
7	0	North	\N	2024	48	2023	quantile	0.05	1.3378780396070091	-8.274947102859333	10.950703182073351	guarded	these_mills, lots, survivors	\N	0.7755273635375579	0.7755273635375579	inconclusive
8	0	East	\N	2024	30	2023	quantile	0.05	0.5251211049970976	-7.416354539493784	8.46659674948798	guarded	these_mills	\N	0.8951551247922767	0.8951551247922767	inconclusive
8	1	East	\N	2025	30	2024	quantile	0.05	-0.03536452836342363	-8.107708129386669	8.036979072659822	guarded	these_mills	\N	0.9930331609892261	0.9930331609892261	inconclusive
8	2	West	\N	2025	60	2024	quantile	0.05	-12.333468235600323	-18.009187684029058	-6.657748787171586	guarded	these_mills	\N	3.1286818822252615e-05	6.257363764450523e-05	declined
\.


--
-- Data for Name: check_statuses; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.check_statuses (run_id, fit_id, "position", status) FROM stdin;
2	2	0	unadjusted
2	2	1	unadjusted
2	3	0	unadjusted
2	3	1	unadjusted
3	8	3	doubt
\.


--
-- Data for Name: checks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.checks (fit_id, "position", region, mill, year, n, statistic, quantile, estimate, lower, upper, method, notes, reason, minimum, confidence, verdict, effective_size, tolerance_limit, specimens_needed, planned, under, window_from, window_n, lots) FROM stdin;
1	0	\N	Brûlé	2022	20	quantile	0.05	25.54840346186746	\N	33.1	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	25.303410999057053	\N	47	\N	0	\N	\N	\N
1	1	\N	Brûlé	2023	20	quantile	0.05	25.367776180489564	\N	30.1	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	25.472299569653536	\N	46	\N	0	\N	\N	\N
1	2	\N	Brûlé	2024	20	quantile	0.05	11.302311650104867	\N	14.196907176203775	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	fail	20.184337442198927	\N	\N	\N	10	\N	\N	\N
2	0	\N	Brûlé	2022	20	quantile	0.05	26.010857607405875	\N	33.1	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	25.627103858071592	\N	46	60	0	\N	\N	\N
2	1	\N	Brûlé	2023	20	quantile	0.05	26.634426887401155	\N	32.08118595186939	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	26.24008830503028	\N	45	60	0	\N	\N	\N
2	2	\N	Brûlé	2024	20	quantile	0.05	11.335444942114819	\N	14.220100361757094	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	fail	20.247581526920108	\N	\N	60	10	\N	\N	\N
3	0	\N	\N	2022	20	quantile	0.05	26.010857607405875	\N	44.61547837409542	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	19.9947961502	0.95	inconclusive	1.2813551929035796	\N	\N	60	0	\N	\N	1
3	1	\N	\N	2023	20	quantile	0.05	26.634426887401155	\N	42.04695533245563	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	19.9947961502	0.95	inconclusive	1.312004415251514	\N	\N	60	0	\N	\N	1
3	2	\N	\N	2024	20	quantile	0.05	11.335444942114819	\N	19.931055921085207	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	19.9947961502	0.95	fail	1.0123790763460054	\N	\N	60	10	\N	\N	1
4	0	North	A	2023	16	quantile	0.05	20.97987646413451	\N	31.936781352444996	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	8.966726372260464	\N	1636	60	1	\N	\N	4
4	1	North	A	2024	16	quantile	0.05	21.865272138032065	\N	34.8188656335534	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	4.402564279602254	\N	213	60	0	\N	\N	4
4	2	North	B	2023	16	quantile	0.05	24.50011191529808	\N	33.47541657524385	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	8.227174040427142	\N	119	60	0	\N	\N	4
4	3	North	B	2024	16	quantile	0.05	25.52593367670913	\N	32.63399999999999	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	9.02635942613414	\N	104	60	0	\N	\N	4
4	4	North	C	2023	16	quantile	0.05	22.51363146654177	\N	33.367999999999995	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	4.948171599909167	\N	280	60	0	\N	\N	4
4	5	North	C	2024	16	quantile	0.05	22.700669781191614	\N	33.37129578174119	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	6.213964451138758	\N	151	60	0	\N	\N	4
5	0	North	\N	2023	48	quantile	0.05	21.99501742120911	\N	30.717038408306884	guarded	sampled_mills, few_lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	18.361301704619578	16.6	272	60	1	\N	\N	3
5	1	North	\N	2024	48	quantile	0.05	22.71526541150589	\N	30.844671226207097	guarded	sampled_mills, few_lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	19.9947961502	0.95	inconclusive	18.350225467169672	20.176	156	60	0	\N	\N	3
6	0	\N	\N	2022	20	quantile	0.05	26.010857607405875	\N	33.1	guarded	floor, these_mills, no_window_first, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	25.627103858071592	\N	46	\N	0	\N	\N	\N
6	1	\N	\N	2023	20	quantile	0.05	26.634426887401155	15.43896357283268	31.9	guarded	these_mills, window	\N	20	0.95	inconclusive	26.24008830503028	\N	45	\N	0	2022	40	\N
6	2	\N	\N	2024	20	quantile	0.05	11.335444942114819	8.781857514350401	13.9	guarded	these_mills, window	\N	20	0.95	fail	20.247581526920108	\N	\N	\N	10	2022	60	\N
7	0	North	\N	2023	48	quantile	0.05	22.202939533403434	16.6	27.967188744932574	guarded	these_mills, lots, no_window_first	\N	20	0.95	inconclusive	44.57636123744073	16.6	311	\N	1	\N	\N	12
7	1	North	\N	2024	48	quantile	0.05	23.540817573010443	19.459430756206437	27.699535976558526	guarded	these_mills, lots, window, survivors	\N	20	0.95	inconclusive	39.8929625792967	20.8	185	\N	0	2023	96	12
8	0	East	\N	2023	30	quantile	0.05	25.153204849258923	\N	29.812901799448355	guarded	floor, these_mills, no_window_first, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	inconclusive	47.47148093303341	18.5	244	\N	1	\N	\N	\N
8	1	East	\N	2024	30	quantile	0.05	25.67832595425602	19.24155220957496	29.10526489947573	guarded	floor, these_mills, window	\N	20	0.95	inconclusive	46.95211802555116	20.5	39	\N	0	2023	60	\N
8	2	East	\N	2025	30	quantile	0.05	25.642961425892597	20.107482333169756	29.329331732365286	guarded	floor, these_mills, window	\N	20	0.95	pass	46.46077374876115	20.5	\N	\N	0	2023	90	\N
8	3	Hills	\N	2025	78	quantile	0.05	42.64778056206245	40.9	45.1	guarded	these_mills, no_window_first	\N	20	0.95	pass	127.99128630052958	41.9	\N	\N	0	\N	\N	\N
8	4	South	\N	2025	42	quantile	0.05	12.582293739109714	7.9	14.5	guarded	these_mills, no_window_first	\N	20	0.95	fail	51.53706234476655	7.9	\N	\N	10	\N	\N	\N
8	5	West	\N	2024	120	quantile	0.05	27.085749070099762	23.767677565856275	29.3	guarded	these_mills, no_window_first	\N	20	0.95	pass	164.32822363139806	25	\N	\N	0	\N	\N	\N
8	6	West	\N	2025	60	quantile	0.05	14.75228083449944	13.870526095788911	19.102255135619277	guarded	floor, these_mills, window	\N	20	0.95	fail	78.44784816622274	14.6	\N	\N	6	2024	180	\N
9	0	Coast	\N	2025	40	quantile	0.05	8.9	\N	10.7	guarded	alone_in_pool, these_mills, no_window_first, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20	0.95	fail	40	7.5	\N	\N	33	\N	\N	\N
10	0	Coast	\N	2025	119	quantile	0.05	11.635	8.5	13.4	guarded	alone_in_pool, these_mills, no_window_first	\N	20	0.95	fail	119	10	\N	\N	33	\N	\N	\N
\.


--
-- Data for Name: contents; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.contents (sha256, content) FROM stdin;
9cc6d6a7b68e6622d66d1ceeac5294458646d6acb1c6e7b6d0f91610f6ae90e6	\\x796561722c6d696c6c2c6d6f720d0a323032322c4272c3bb6cc3a92c34382e370d0a323032322c4272c3bb6cc3a92c34302e380d0a323032322c4272c3bb6cc3a92c35312e320d0a323032322c4272c3bb6cc3a92c33332e310d0a323032322c4272c3bb6cc3a92c36302e320d0a323032322c4272c3bb6cc3a92c36322e350d0a323032322c4272c3bb6cc3a92c33352e320d0a323032322c4272c3bb6cc3a92c34322e310d0a323032322c4272c3bb6cc3a92c34392e390d0a323032322c4272c3bb6cc3a92c35362e390d0a323032322c4272c3bb6cc3a92c35332e350d0a323032322c4272c3bb6cc3a92c36362e310d0a323032322c4272c3bb6cc3a92c34352e390d0a323032322c4272c3bb6cc3a92c33392e320d0a323032322c4272c3bb6cc3a92c32382e360d0a323032322c4272c3bb6cc3a92c34372e350d0a323032322c4272c3bb6cc3a92c34332e360d0a323032322c4272c3bb6cc3a92c35352e310d0a323032322c4272c3bb6cc3a92c33362e350d0a323032322c4272c3bb6cc3a92c32302e310d0a323032332c4272c3bb6cc3a92c34332e320d0a323032332c4272c3bb6cc3a92c33372e360d0a323032332c4272c3bb6cc3a92c33352e340d0a323032332c4272c3bb6cc3a92c34322e300d0a323032332c4272c3bb6cc3a92c35302e320d0a323032332c4272c3bb6cc3a92c34302e370d0a323032332c4272c3bb6cc3a92c35332e330d0a323032332c4272c3bb6cc3a92c34352e300d0a323032332c4272c3bb6cc3a92c36322e310d0a323032332c4272c3bb6cc3a92c33302e310d0a323032332c4272c3bb6cc3a92c34392e330d0a323032332c4272c3bb6cc3a92c35342e310d0a323032332c4272c3bb6cc3a92c33312e340d0a323032332c4272c3bb6cc3a92c34372e320d0a323032332c4272c3bb6cc3a92c33332e360d0a323032332c4272c3bb6cc3a92c32322e350d0a323032332c4272c3bb6cc3a92c33392e340d0a323032332c4272c3bb6cc3a92c35372e360d0a323032332c4272c3bb6cc3a92c34352e370d0a323032332c4272c3bb6cc3a92c32362e390d0a323032342c4272c3bb6cc3a92c31332e390d0a323032342c4272c3bb6cc3a92c32342e340d0a323032342c4272c3bb6cc3a92c31372e310d0a323032342c4272c3bb6cc3a92c32302e360d0a323032342c4272c3bb6cc3a92c32342e380d0a323032342c4272c3bb6cc3a92c32332e330d0a323032342c4272c3bb6cc3a92c32312e310d0a323032342c4272c3bb6cc3a92c31362e350d0a323032342c4272c3bb6cc3a92c31382e390d0a323032342c4272c3bb6cc3a92c31322e350d0a323032342c4272c3bb6cc3a92c31302e300d0a323032342c4272c3bb6cc3a92c32382e370d0a323032342c4272c3bb6cc3a92c32322e300d0a323032342c4272c3bb6cc3a92c32362e390d0a323032342c4272c3bb6cc3a92c31352e360d0a323032342c4272c3bb6cc3a92c31342e380d0a323032342c4272c3bb6cc3a92c31382e320d0a323032342c4272c3bb6cc3a92c32302e300d0a323032342c4272c3bb6cc3a92c32322e330d0a323032342c4272c3bb6cc3a92c31392e350d0a
5f183c16b47248207528119476259bb15fe35e8d23a4345cc35f1bd612fe0661	\\x796561722c6d6f720d0a323032342c34782e320d0a
dff7f826d61b83b2b0b82eedc86922fbd8f7132e0a7afb0465d4faf68978f5c8	\\x796561722c6d696c6c2c6d6f720d0a323032322c4272c3bb6cc3a92c34382e370d0a323032322c4272c3bb6cc3a92c34302e380d0a323032322c4272c3bb6cc3a92c35312e320d0a323032322c4272c3bb6cc3a92c33332e310d0a323032322c4272c3bb6cc3a92c36302e320d0a323032322c4272c3bb6cc3a92c36322e350d0a323032322c4272c3bb6cc3a92c33352e320d0a323032322c4272c3bb6cc3a92c34322e310d0a323032322c4272c3bb6cc3a92c34392e390d0a323032322c4272c3bb6cc3a92c35362e390d0a323032322c4272c3bb6cc3a92c35332e350d0a323032322c4272c3bb6cc3a92c36362e310d0a323032322c4272c3bb6cc3a92c34352e390d0a323032322c4272c3bb6cc3a92c33392e320d0a323032322c4272c3bb6cc3a92c32382e360d0a323032322c4272c3bb6cc3a92c34372e350d0a323032322c4272c3bb6cc3a92c34332e360d0a323032322c4272c3bb6cc3a92c35352e310d0a323032322c4272c3bb6cc3a92c33362e350d0a323032322c4272c3bb6cc3a92c32302e310d0a323032332c4272c3bb6cc3a92c35362e370d0a323032332c4272c3bb6cc3a92c32382e370d0a323032332c4272c3bb6cc3a92c33312e390d0a323032332c4272c3bb6cc3a92c35332e300d0a323032332c4272c3bb6cc3a92c35342e350d0a323032332c4272c3bb6cc3a92c34392e310d0a323032332c4272c3bb6cc3a92c34382e360d0a323032332c4272c3bb6cc3a92c33382e330d0a323032332c4272c3bb6cc3a92c34332e370d0a323032332c4272c3bb6cc3a92c33362e300d0a323032332c4272c3bb6cc3a92c34362e340d0a323032332c4272c3bb6cc3a92c33332e300d0a323032332c4272c3bb6cc3a92c32312e340d0a323032332c4272c3bb6cc3a92c35392e320d0a323032332c4272c3bb6cc3a92c33392e360d0a323032332c4272c3bb6cc3a92c34312e380d0a323032332c4272c3bb6cc3a92c36352e370d0a323032332c4272c3bb6cc3a92c34302e360d0a323032332c4272c3bb6cc3a92c34352e370d0a323032332c4272c3bb6cc3a92c35312e350d0a
ad701b4cfc2c1349702d1404178babf8fd2996c8a99729c3fd879735192b1b75	\\x796561722c726567696f6e2c6d696c6c2c70726f647563742c6d6f722c6c6f742c6d6f6973747572650d0a323032332c4e6f7274682c412c4669722c35372e372c302c31320d0a323032332c4e6f7274682c412c4669722c33342e322c302c31330d0a323032332c4e6f7274682c412c4669722c35312e362c302c31340d0a323032332c4e6f7274682c412c4669722c33382e382c302c31350d0a323032332c4e6f7274682c412c4669722c33362e322c312c31360d0a323032332c4e6f7274682c412c4669722c33312e362c312c31320d0a323032332c4e6f7274682c412c4669722c34302e382c312c31330d0a323032332c4e6f7274682c412c4669722c34362e342c312c31340d0a323032332c4e6f7274682c412c4669722c34312e392c322c31350d0a323032332c4e6f7274682c412c4669722c32372e362c322c31360d0a323032332c4e6f7274682c412c4669722c34382e382c322c31320d0a323032332c4e6f7274682c412c4669722c34332e342c322c31330d0a323032332c4e6f7274682c412c4669722c34352e302c332c31340d0a323032332c4e6f7274682c412c4669722c31362e362c332c31350d0a323032332c4e6f7274682c412c4669722c36312e372c332c31360d0a323032332c4e6f7274682c412c4669722c35332e362c332c31320d0a323032332c4e6f7274682c422c4669722c34372e372c302c31320d0a323032332c4e6f7274682c422c4669722c34392e322c302c31330d0a323032332c4e6f7274682c422c4669722c34302e352c302c31340d0a323032332c4e6f7274682c422c4669722c33312e382c302c31350d0a323032332c4e6f7274682c422c4669722c33342e342c312c31360d0a323032332c4e6f7274682c422c4669722c32382e332c312c31320d0a323032332c4e6f7274682c422c4669722c33392e302c312c31330d0a323032332c4e6f7274682c422c4669722c35362e332c312c31340d0a323032332c4e6f7274682c422c4669722c34352e332c322c31350d0a323032332c4e6f7274682c422c4669722c35312e372c322c31360d0a323032332c4e6f7274682c422c4669722c34322e342c322c31320d0a323032332c4e6f7274682c422c4669722c34342e312c322c31330d0a323032332c4e6f7274682c422c4669722c35342e312c332c31340d0a323032332c4e6f7274682c422c4669722c33362e302c332c31350d0a323032332c4e6f7274682c422c4669722c36322e382c332c31360d0a323032332c4e6f7274682c422c4669722c32332e302c332c31320d0a323032332c4e6f7274682c432c4669722c35362e372c302c31320d0a323032332c4e6f7274682c432c4669722c32362e382c302c31330d0a323032332c4e6f7274682c432c4669722c33322e342c302c31340d0a323032332c4e6f7274682c432c4669722c32302e342c302c31350d0a323032332c4e6f7274682c432c4669722c35312e322c312c31360d0a323032332c4e6f7274682c432c4669722c34332e392c312c31320d0a323032332c4e6f7274682c432c4669722c33392e302c312c31330d0a323032332c4e6f7274682c432c4669722c33392e352c312c31340d0a323032332c4e6f7274682c432c4669722c33362e352c322c31350d0a323032332c4e6f7274682c432c4669722c34352e372c322c31360d0a323032332c4e6f7274682c432c4669722c33342e342c322c31320d0a323032332c4e6f7274682c432c4669722c36322e362c322c31330d0a323032332c4e6f7274682c432c4669722c34312e332c332c31340d0a323032332c4e6f7274682c432c4669722c35322e392c332c31350d0a323032332c4e6f7274682c432c4669722c34382e342c332c31360d0a323032332c4e6f7274682c432c4669722c34362e382c332c31320d0a323032342c4e6f7274682c412c4669722c33372e382c302c31320d0a323032342c4e6f7274682c412c4669722c32352e392c302c31330d0a323032342c4e6f7274682c412c4669722c33352e362c302c31340d0a323032342c4e6f7274682c412c4669722c33322e312c302c31350d0a323032342c4e6f7274682c412c4669722c3e34352c312c31360d0a323032342c4e6f7274682c412c4669722c3e34352c312c31320d0a323032342c4e6f7274682c412c4669722c3e34352c312c31330d0a323032342c4e6f7274682c412c4669722c3e34352c312c31340d0a323032342c4e6f7274682c412c4669722c3e34352c322c31350d0a323032342c4e6f7274682c412c4669722c33332e392c322c31360d0a323032342c4e6f7274682c412c4669722c32302e382c322c31320d0a323032342c4e6f7274682c412c4669722c34332e382c322c31330d0a323032342c4e6f7274682c412c4669722c3e34352c332c31340d0a323032342c4e6f7274682c412c4669722c3e34352c332c31350d0a323032342c4e6f7274682c412c4669722c34322e362c332c31360d0a323032342c4e6f7274682c412c4669722c34302e332c332c31320d0a323032342c4e6f7274682c422c4669722c34302e372c302c31320d0a323032342c4e6f7274682c422c4669722c33312e382c302c31330d0a323032342c4e6f7274682c422c4669722c3e34352c302c31340d0a323032342c4e6f7274682c422c4669722c32382e342c302c31350d0a323032342c4e6f7274682c422c4669722c34332e322c312c31360d0a323032342c4e6f7274682c422c4669722c3e34352c312c31320d0a323032342c4e6f7274682c422c4669722c3e34352c312c31330d0a323032342c4e6f7274682c422c4669722c3e34352c312c31340d0a323032342c4e6f7274682c422c4669722c33352e362c322c31350d0a323032342c4e6f7274682c422c4669722c34312e372c322c31360d0a323032342c4e6f7274682c422c4669722c3e34352c322c31320d0a323032342c4e6f7274682c422c4669722c33332e332c322c31330d0a323032342c4e6f7274682c422c4669722c3e34352c332c31340d0a323032342c4e6f7274682c422c4669722c3e34352c332c31350d0a323032342c4e6f7274682c422c4669722c33382e382c332c31360d0a323032342c4e6f7274682c422c4669722c32332e352c332c31320d0a323032342c4e6f7274682c432c4669722c3e34352c302c31320d0a323032342c4e6f7274682c432c4669722c3e34352c302c31330d0a323032342c4e6f7274682c432c4669722c3e34352c302c31340d0a323032342c4e6f7274682c432c4669722c34302e312c302c31350d0a323032342c4e6f7274682c432c4669722c3e34352c312c31360d0a323032342c4e6f7274682c432c4669722c33312e332c312c31320d0a323032342c4e6f7274682c432c4669722c33342e372c312c31330d0a323032342c4e6f7274682c432c4669722c3e34352c312c31340d0a323032342c4e6f7274682c432c4669722c3e34352c322c31350d0a323032342c4e6f7274682c432c4669722c33352e352c322c31360d0a323032342c4e6f7274682c432c4669722c34332e342c322c31320d0a323032342c4e6f7274682c432c4669722c33382e362c322c31330d0a323032342c4e6f7274682c432c4669722c32312e302c332c31340d0a323032342c4e6f7274682c432c4669722c32372e312c332c31350d0a323032342c4e6f7274682c432c4669722c3e34352c332c31360d0a323032342c4e6f7274682c432c4669722c34312e342c332c31320d0a
a4f04be9bf47af3000cc03ed9257de8f3c106f39118115626ab5b396392cd0e9	\\x796561722c726567696f6e2c6d696c6c2c70726f647563742c6d6f720d0a323032332c456173742c572c50696e652c34352e340d0a323032332c456173742c572c50696e652c33382e310d0a323032332c456173742c572c50696e652c35332e360d0a323032332c456173742c572c50696e652c34322e390d0a323032332c456173742c572c50696e652c32332e350d0a323032332c456173742c572c50696e652c36322e300d0a323032332c456173742c572c50696e652c33362e380d0a323032332c456173742c572c50696e652c35362e370d0a323032332c456173742c572c50696e652c34372e380d0a323032332c456173742c572c50696e652c33332e390d0a323032332c456173742c572c50696e652c35342e310d0a323032332c456173742c572c50696e652c35312e310d0a323032332c456173742c572c50696e652c33312e310d0a323032332c456173742c572c50696e652c32382e300d0a323032332c456173742c572c50696e652c34302e320d0a323032332c456173742c572c50696e652c33322e380d0a323032332c456173742c572c50696e652c34312e320d0a323032332c456173742c572c50696e652c36342e370d0a323032332c456173742c572c50696e652c34342e310d0a323032332c456173742c572c50696e652c34322e310d0a323032332c456173742c572c50696e652c33382e370d0a323032332c456173742c572c50696e652c35322e340d0a323032332c456173742c572c50696e652c34392e380d0a323032332c456173742c572c50696e652c34382e390d0a323032332c456173742c572c50696e652c33352e360d0a323032332c456173742c572c50696e652c35392e360d0a323032332c456173742c572c50696e652c34372e310d0a323032332c456173742c572c50696e652c31382e350d0a323032332c456173742c572c50696e652c34362e320d0a323032332c456173742c572c50696e652c35362e310d0a323032342c456173742c572c50696e652c32352e370d0a323032342c456173742c572c50696e652c34382e370d0a323032342c456173742c572c50696e652c34312e330d0a323032342c456173742c572c50696e652c32302e350d0a323032342c456173742c572c50696e652c34362e310d0a323032342c456173742c572c50696e652c34322e300d0a323032342c456173742c572c50696e652c34332e340d0a323032342c456173742c572c50696e652c33382e380d0a323032342c456173742c572c50696e652c35302e320d0a323032342c456173742c572c50696e652c33322e350d0a323032342c456173742c572c50696e652c33352e360d0a323032342c456173742c572c50696e652c35392e340d0a323032342c456173742c572c50696e652c35342e370d0a323032342c456173742c572c50696e652c34362e360d0a323032342c456173742c572c50696e652c35332e350d0a323032342c456173742c572c50696e652c34342e320d0a323032342c456173742c572c50696e652c34372e360d0a323032342c456173742c572c50696e652c33302e370d0a323032342c456173742c572c50696e652c33372e370d0a323032342c456173742c572c50696e652c36382e370d0a323032342c456173742c572c50696e652c33392e380d0a323032342c456173742c572c50696e652c32382e330d0a323032342c456173742c572c50696e652c33372e310d0a323032342c456173742c572c50696e652c35302e360d0a323032342c456173742c572c50696e652c36302e360d0a323032342c456173742c572c50696e652c35362e320d0a323032342c456173742c572c50696e652c34342e390d0a323032342c456173742c572c50696e652c35322e320d0a323032342c456173742c572c50696e652c33332e350d0a323032342c456173742c572c50696e652c35372e350d0a323032352c456173742c572c50696e652c37302e380d0a323032352c456173742c572c50696e652c35342e320d0a323032352c456173742c572c50696e652c33372e350d0a323032352c456173742c572c50696e652c35302e390d0a323032352c456173742c572c50696e652c36312e360d0a323032352c456173742c572c50696e652c34312e390d0a323032352c456173742c572c50696e652c33332e370d0a323032352c456173742c572c50696e652c33322e370d0a323032352c456173742c572c50696e652c35362e320d0a323032352c456173742c572c50696e652c34392e370d0a323032352c456173742c572c50696e652c33362e360d0a323032352c456173742c572c50696e652c33392e380d0a323032352c456173742c572c50696e652c34312e350d0a323032352c456173742c572c50696e652c32352e370d0a323032352c456173742c572c50696e652c34332e380d0a323032352c456173742c572c50696e652c33342e380d0a323032352c456173742c572c50696e652c32382e360d0a323032352c456173742c572c50696e652c34392e330d0a323032352c456173742c572c50696e652c34352e300d0a323032352c456173742c572c50696e652c32302e350d0a323032352c456173742c572c50696e652c34332e350d0a323032352c456173742c572c50696e652c33392e320d0a323032352c456173742c572c50696e652c35372e310d0a323032352c456173742c572c50696e652c36302e300d0a323032352c456173742c572c50696e652c35312e380d0a323032352c456173742c572c50696e652c34362e310d0a323032352c456173742c572c50696e652c35332e340d0a323032352c456173742c572c50696e652c33302e330d0a323032352c456173742c572c50696e652c34382e300d0a323032352c456173742c572c50696e652c34372e310d0a323032352c536f7574682c5765616b2c50696e652c31332e300d0a323032352c536f7574682c5765616b2c50696e652c31322e320d0a323032352c536f7574682c5765616b2c50696e652c31362e380d0a323032352c536f7574682c5765616b2c50696e652c31342e310d0a323032352c536f7574682c5765616b2c50696e652c31382e390d0a323032352c536f7574682c5765616b2c50696e652c31372e370d0a323032352c536f7574682c5765616b2c50696e652c31302e340d0a323032352c536f7574682c5765616b2c50696e652c372e390d0a323032352c536f7574682c5765616b2c50696e652c31352e330d0a323032352c536f7574682c5765616b2c50696e652c31342e350d0a
fdcbd7dae1731b251da3e8fd37068df0ec49da006dfc3e1c75b67b09bfef5d79	\\x796561722c726567696f6e2c6d696c6c2c70726f647563742c646174652c6d6f720d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c34352e390d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c35302e380d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c34342e340d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c32362e330d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c34302e390d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c36372e320d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c33342e330d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c35362e390d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c36322e310d0a323032342c576573742c4d2c50696e652c323032342d30312d31352c35332e370d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c35312e380d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c34392e330d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c33322e350d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c36312e320d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c32342e300d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c35362e350d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c36392e310d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c34372e350d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c34332e360d0a323032342c576573742c4d2c50696e652c323032342d30322d31352c34302e390d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c34372e340d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c32352e370d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c36332e390d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c34392e370d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c33332e350d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c35322e330d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c33392e390d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c35362e330d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c34332e340d0a323032342c576573742c4d2c50696e652c323032342d30332d31352c35392e330d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c35332e340d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c33372e300d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c32332e360d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c36382e380d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c34392e380d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c34362e330d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c34332e370d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c35362e300d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c33382e370d0a323032342c576573742c4d2c50696e652c323032342d30342d31352c35392e360d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c35332e370d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c36382e370d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c35352e370d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c34372e360d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c33382e340d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c34392e310d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c34332e310d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c33332e380d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c33302e370d0a323032342c576573742c4d2c50696e652c323032342d30352d31352c36312e360d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c33352e300d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c32392e330d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c34372e370d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c35322e380d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c33392e350d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c35352e320d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c36352e340d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c34382e380d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c36312e310d0a323032342c576573742c4d2c50696e652c323032342d30362d31352c34332e370d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c32392e300d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c36342e320d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c33342e370d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c35362e390d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c34362e350d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c34312e320d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c34322e360d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c34392e390d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c35322e300d0a323032342c576573742c4d2c50696e652c323032342d30372d31352c36302e370d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c36372e340d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c33342e320d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c34352e350d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c33392e300d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c34332e380d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c34392e300d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c35362e340d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c32382e320d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c35332e300d0a323032342c576573742c4d2c50696e652c323032342d30382d31352c35392e320d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c34362e370d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c33362e330d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c32372e390d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c36342e300d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c35322e300d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c35362e360d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c36322e330d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c35302e330d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c34332e350d0a323032342c576573742c4d2c50696e652c323032342d30392d31352c34302e330d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c35372e340d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c36322e340d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c35342e330d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c34322e350d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c33322e390d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c34362e330d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c36362e300d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c34382e370d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c34302e330d0a323032342c576573742c4d2c50696e652c323032342d31302d31352c32362e340d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c32312e370d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c35332e340d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c35392e360d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c34372e390d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c34332e390d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c33362e330d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c34392e320d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c35352e350d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c33382e360d0a323032342c576573742c4d2c50696e652c323032342d31312d31352c36352e300d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c36312e310d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c35302e300d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c34372e380d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c35352e350d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c34302e360d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c34322e390d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c32352e300d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c37302e390d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c33372e310d0a323032342c576573742c4d2c50696e652c323032342d31322d31352c35332e340d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c33362e340d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c35372e340d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c34302e380d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c36392e310d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c34372e360d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c34332e370d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c32392e360d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c36322e340d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c35322e350d0a323032352c576573742c4d2c50696e652c323032352d30312d31352c35312e300d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c34322e360d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c34302e310d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c34392e350d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c36342e350d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c33332e340d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c35332e330d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c34372e350d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c36322e330d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c32382e300d0a323032352c576573742c4d2c50696e652c323032352d30322d31352c35362e310d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c35332e360d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c33332e380d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c35362e310d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c36312e360d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c34372e370d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c36392e320d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c34342e390d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c34392e390d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c32362e390d0a323032352c576573742c4d2c50696e652c323032352d30332d31352c33382e320d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c33332e330d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c31382e330d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c31332e320d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c33322e340d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c32362e340d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c32302e380d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c32392e310d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c32322e390d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c32372e340d0a323032352c576573742c4d2c50696e652c323032352d30342d31352c32342e300d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c31362e300d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c33342e310d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c32372e340d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c33322e360d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c32392e330d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c32342e380d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c32362e370d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c32322e330d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c31372e340d0a323032352c576573742c4d2c50696e652c323032352d30352d31352c32312e340d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c32342e330d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c32372e320d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c33382e340d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c33312e320d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c31392e340d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c32332e300d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c31342e360d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c32352e360d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c32302e310d0a323032352c576573742c4d2c50696e652c323032352d30362d31352c32392e320d0a
1e6bd49ff3e474f06cf6abd94e3fe5881f70a9e9aebae99ed40dd82d7cfccfcf	\\x796561722c726567696f6e2c6d696c6c2c70726f647563742c6d6f720d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c34372e320d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c35312e310d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c36332e340d0a323032352c536f7574682c476170732c50696e652c34332e350d0a323032352c536f7574682c476170732c50696e652c35322e350d0a323032352c536f7574682c476170732c50696e652c35302e340d0a323032352c536f7574682c476170732c50696e652c34382e360d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c34302e370d0a323032352c536f7574682c476170732c50696e652c35312e380d0a323032352c536f7574682c476170732c50696e652c36372e300d0a323032352c536f7574682c476170732c50696e652c35372e300d0a323032352c536f7574682c476170732c50696e652c34352e360d0a323032352c536f7574682c476170732c50696e652c35332e330d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c34322e340d0a323032352c536f7574682c476170732c50696e652c35342e320d0a323032352c536f7574682c476170732c50696e652c35352e350d0a323032352c536f7574682c476170732c50696e652c34332e320d0a323032352c536f7574682c476170732c50696e652c34392e380d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c34302e310d0a323032352c536f7574682c476170732c50696e652c35342e360d0a323032352c536f7574682c476170732c50696e652c34312e370d0a323032352c536f7574682c476170732c50696e652c37312e330d0a323032352c536f7574682c476170732c50696e652c34372e350d0a323032352c536f7574682c476170732c50696e652c34342e360d0a323032352c536f7574682c476170732c50696e652c36302e350d0a323032352c536f7574682c476170732c50696e652c35382e320d0a323032352c536f7574682c476170732c50696e652c34362e330d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c34392e310d0a323032352c536f7574682c476170732c50696e652c35362e330d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c36312e370d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c536f7574682c476170732c50696e652c34342e390d0a323032352c536f7574682c476170732c50696e652c35392e340d0a323032352c536f7574682c476170732c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c35372e370d0a323032352c48696c6c732c5374726f6e672c50696e652c36322e390d0a323032352c48696c6c732c5374726f6e672c50696e652c36362e370d0a323032352c48696c6c732c5374726f6e672c50696e652c35362e390d0a323032352c48696c6c732c5374726f6e672c50696e652c34372e300d0a323032352c48696c6c732c5374726f6e672c50696e652c34362e340d0a323032352c48696c6c732c5374726f6e672c50696e652c35312e320d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c38392e390d0a323032352c48696c6c732c5374726f6e672c50696e652c35322e300d0a323032352c48696c6c732c5374726f6e672c50696e652c34302e390d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c36392e370d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c35392e370d0a323032352c48696c6c732c5374726f6e672c50696e652c36342e320d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c37312e300d0a323032352c48696c6c732c5374726f6e672c50696e652c36372e350d0a323032352c48696c6c732c5374726f6e672c50696e652c36332e340d0a323032352c48696c6c732c5374726f6e672c50696e652c35322e350d0a323032352c48696c6c732c5374726f6e672c50696e652c34392e300d0a323032352c48696c6c732c5374726f6e672c50696e652c37352e360d0a323032352c48696c6c732c5374726f6e672c50696e652c36362e390d0a323032352c48696c6c732c5374726f6e672c50696e652c37352e320d0a323032352c48696c6c732c5374726f6e672c50696e652c34392e340d0a323032352c48696c6c732c5374726f6e672c50696e652c36382e320d0a323032352c48696c6c732c5374726f6e672c50696e652c37312e360d0a323032352c48696c6c732c5374726f6e672c50696e652c35382e360d0a323032352c48696c6c732c5374726f6e672c50696e652c35372e320d0a323032352c48696c6c732c5374726f6e672c50696e652c35362e300d0a323032352c48696c6c732c5374726f6e672c50696e652c35342e330d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c36322e320d0a323032352c48696c6c732c5374726f6e672c50696e652c34382e340d0a323032352c48696c6c732c5374726f6e672c50696e652c36322e360d0a323032352c48696c6c732c5374726f6e672c50696e652c34312e320d0a323032352c48696c6c732c5374726f6e672c50696e652c36382e360d0a323032352c48696c6c732c5374726f6e672c50696e652c36312e300d0a323032352c48696c6c732c5374726f6e672c50696e652c38342e360d0a323032352c48696c6c732c5374726f6e672c50696e652c34352e310d0a323032352c48696c6c732c5374726f6e672c50696e652c36342e370d0a323032352c48696c6c732c5374726f6e672c50696e652c35332e390d0a323032352c48696c6c732c5374726f6e672c50696e652c34322e370d0a323032352c48696c6c732c5374726f6e672c50696e652c37322e370d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c36352e390d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c38302e380d0a323032352c48696c6c732c5374726f6e672c50696e652c35302e340d0a323032352c48696c6c732c5374726f6e672c50696e652c34342e310d0a323032352c48696c6c732c5374726f6e672c50696e652c36302e360d0a323032352c48696c6c732c5374726f6e672c50696e652c37322e310d0a323032352c48696c6c732c5374726f6e672c50696e652c36392e310d0a323032352c48696c6c732c5374726f6e672c50696e652c35382e320d0a323032352c48696c6c732c5374726f6e672c50696e652c36352e300d0a323032352c48696c6c732c5374726f6e672c50696e652c35332e340d0a323032352c48696c6c732c5374726f6e672c50696e652c35302e310d0a323032352c48696c6c732c5374726f6e672c50696e652c36332e370d0a323032352c48696c6c732c5374726f6e672c50696e652c37362e360d0a323032352c48696c6c732c5374726f6e672c50696e652c37342e340d0a323032352c48696c6c732c5374726f6e672c50696e652c35392e300d0a323032352c48696c6c732c5374726f6e672c50696e652c37332e340d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c37302e310d0a323032352c48696c6c732c5374726f6e672c50696e652c36312e380d0a323032352c48696c6c732c5374726f6e672c50696e652c34372e330d0a323032352c48696c6c732c5374726f6e672c50696e652c34332e340d0a323032352c48696c6c732c5374726f6e672c50696e652c35352e330d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c35332e300d0a323032352c48696c6c732c5374726f6e672c50696e652c38322e340d0a323032352c48696c6c732c5374726f6e672c50696e652c35362e340d0a323032352c48696c6c732c5374726f6e672c50696e652c2d0d0a323032352c48696c6c732c5374726f6e672c50696e652c36352e380d0a323032352c48696c6c732c5374726f6e672c50696e652c36312e330d0a323032352c48696c6c732c5374726f6e672c50696e652c34362e300d0a323032352c48696c6c732c5374726f6e672c50696e652c35302e390d0a323032352c48696c6c732c5374726f6e672c50696e652c37382e370d0a323032352c48696c6c732c5374726f6e672c50696e652c36302e300d0a323032352c48696c6c732c5374726f6e672c50696e652c35342e370d0a323032352c48696c6c732c5374726f6e672c50696e652c34342e390d0a323032352c48696c6c732c5374726f6e672c50696e652c35322e310d0a323032352c48696c6c732c5374726f6e672c50696e652c35352e380d0a323032352c48696c6c732c5374726f6e672c50696e652c34312e390d0a323032352c48696c6c732c5374726f6e672c50696e652c34382e320d0a323032352c48696c6c732c5374726f6e672c50696e652c35392e340d0a323032352c48696c6c732c5374726f6e672c50696e652c37382e320d0a
7ead467db92436808315b7eb3f899aa62009dde821178eec517ca6401eb0933e	\\x796561722c726567696f6e2c6d696c6c2c70726f647563742c646174652c6d6f722c73706563696d656e0d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32302e342c323032352d30312d31352f300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31362e392c323032352d30312d31352f310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32302e302c323032352d30312d31352f320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31362e322c323032352d30312d31352f330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31312e382c323032352d30312d31352f340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32342e322c323032352d30312d31352f350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31382e372c323032352d30312d31352f360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32322e302c323032352d30312d31352f370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c372e352c323032352d30312d31352f380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31302e302c323032352d30312d31352f390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31332e382c323032352d30312d31352f31300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32302e382c323032352d30312d31352f31310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31392e352c323032352d30312d31352f31320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31312e352c323032352d30312d31352f31330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31372e362c323032352d30312d31352f31340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e342c323032352d30312d31352f31350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31382e382c323032352d30312d31352f31360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31342e352c323032352d30312d31352f31370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c382e352c323032352d30312d31352f31380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e362c323032352d30312d31352f31390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31322e322c323032352d30312d31352f32300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32312e342c323032352d30312d31352f32310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e322c323032352d30312d31352f32320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31362e382c323032352d30312d31352f32330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31392e322c323032352d30312d31352f32340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31372e382c323032352d30312d31352f32350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31382e302c323032352d30312d31352f32360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31382e342c323032352d30312d31352f32370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31302e372c323032352d30312d31352f32380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c392e332c323032352d30312d31352f32390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e302c323032352d30312d31352f33300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31362e352c323032352d30312d31352f33310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32332e312c323032352d30312d31352f33320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31332e392c323032352d30312d31352f33330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31342e342c323032352d30312d31352f33340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31322e392c323032352d30312d31352f33350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e392c323032352d30312d31352f33360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31322e372c323032352d30312d31352f33370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31372e312c323032352d30312d31352f33380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31332e342c323032352d30312d31352f33390d0a
e38dde7a43aed20aeda9a7cbda302ebe557239cfea3cf456a730d3aa808564f0	\\x796561722c726567696f6e2c6d696c6c2c70726f647563742c646174652c6d6f722c73706563696d656e0d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32302e342c323032352d30312d31352f300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31362e392c323032352d30312d31352f310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32302e302c323032352d30312d31352f320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31362e322c323032352d30312d31352f330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31312e382c323032352d30312d31352f340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32332e372c323032352d30312d31352f350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31382e372c323032352d30312d31352f360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32322e302c323032352d30312d31352f370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c372e352c323032352d30312d31352f380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31302e302c323032352d30312d31352f390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31332e382c323032352d30312d31352f31300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32302e382c323032352d30312d31352f31310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31392e352c323032352d30312d31352f31320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31312e352c323032352d30312d31352f31330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31372e362c323032352d30312d31352f31340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e342c323032352d30312d31352f31350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31382e382c323032352d30312d31352f31360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31342e352c323032352d30312d31352f31370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c382e352c323032352d30312d31352f31380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e362c323032352d30312d31352f31390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31322e322c323032352d30312d31352f32300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e322c323032352d30312d31352f32320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31362e382c323032352d30312d31352f32330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31392e322c323032352d30312d31352f32340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31372e382c323032352d30312d31352f32350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31382e302c323032352d30312d31352f32360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31382e342c323032352d30312d31352f32370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31302e372c323032352d30312d31352f32380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c392e332c323032352d30312d31352f32390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e302c323032352d30312d31352f33300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31362e352c323032352d30312d31352f33310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c32332e312c323032352d30312d31352f33320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31332e392c323032352d30312d31352f33330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31342e342c323032352d30312d31352f33340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31322e392c323032352d30312d31352f33350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31352e392c323032352d30312d31352f33360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31322e372c323032352d30312d31352f33370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31372e312c323032352d30312d31352f33380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30312d31352c31332e342c323032352d30312d31352f33390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35302e362c323032352d30372d31352f300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37342e362c323032352d30372d31352f310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36332e382c323032352d30372d31352f320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34382e312c323032352d30372d31352f330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35372e332c323032352d30372d31352f340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35372e302c323032352d30372d31352f350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36392e322c323032352d30372d31352f360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34352e312c323032352d30372d31352f370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c33372e352c323032352d30372d31352f380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36322e372c323032352d30372d31352f390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c33312e312c323032352d30372d31352f31300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35322e352c323032352d30372d31352f31310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34362e362c323032352d30372d31352f31320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c32332e312c323032352d30372d31352f31330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35382e352c323032352d30372d31352f31340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36322e332c323032352d30372d31352f31350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35382e392c323032352d30372d31352f31360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37392e352c323032352d30372d31352f31370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34332e362c323032352d30372d31352f31380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35392e332c323032352d30372d31352f31390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37322e342c323032352d30372d31352f32300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37352e332c323032352d30372d31352f32310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37332e302c323032352d30372d31352f32320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36312e352c323032352d30372d31352f32330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35312e352c323032352d30372d31352f32340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36382e312c323032352d30372d31352f32350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37302e322c323032352d30372d31352f32360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34312e382c323032352d30372d31352f32370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36362e382c323032352d30372d31352f32380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36322e302c323032352d30372d31352f32390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c33362e342c323032352d30372d31352f33300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34392e302c323032352d30372d31352f33310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34342e372c323032352d30372d31352f33320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36342e332c323032352d30372d31352f33330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36382e372c323032352d30372d31352f33340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36332e352c323032352d30372d31352f33350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c38322e312c323032352d30372d31352f33360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35322e312c323032352d30372d31352f33370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c33392e342c323032352d30372d31352f33380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35342e352c323032352d30372d31352f33390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c38332e352c323032352d30372d31352f34300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35342e392c323032352d30372d31352f34310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c38372e352c323032352d30372d31352f34320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35352e332c323032352d30372d31352f34330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35332e372c323032352d30372d31352f34340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35332e312c323032352d30372d31352f34350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35372e392c323032352d30372d31352f34360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34322e332c323032352d30372d31352f34370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36392e392c323032352d30372d31352f34380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37332e352c323032352d30372d31352f34390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36302e332c323032352d30372d31352f35300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36372e342c323032352d30372d31352f35310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c32372e302c323032352d30372d31352f35320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34352e382c323032352d30372d31352f35330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c38342e352c323032352d30372d31352f35340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36352e372c323032352d30372d31352f35350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37362e332c323032352d30372d31352f35360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35302e332c323032352d30372d31352f35370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c33342e332c323032352d30372d31352f35380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35392e382c323032352d30372d31352f35390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34392e382c323032352d30372d31352f36300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37342e312c323032352d30372d31352f36310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36342e392c323032352d30372d31352f36320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c38302e392c323032352d30372d31352f36330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c33322e312c323032352d30372d31352f36340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37312e382c323032352d30372d31352f36350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36312e302c323032352d30372d31352f36360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37372e332c323032352d30372d31352f36370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35352e382c323032352d30372d31352f36380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37312e302c323032352d30372d31352f36390d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37382e362c323032352d30372d31352f37300d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36372e392c323032352d30372d31352f37310d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c37372e382c323032352d30372d31352f37320d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34372e372c323032352d30372d31352f37330d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c39342e372c323032352d30372d31352f37340d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36362e322c323032352d30372d31352f37350d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c36352e312c323032352d30372d31352f37360d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c34302e332c323032352d30372d31352f37370d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c35362e322c323032352d30372d31352f37380d0a323032352c436f6173742c456c6b2c4f616b2c323032352d30372d31352c38392e362c323032352d30372d31352f37390d0a
\.


--
-- Data for Name: controls; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.controls (fit_id, "position", region, mill, year, n, points, digest, lots, reason, since, signal_file_id, percent, recent_until) FROM stdin;
8	0	West	M	2025	180	18	2fd4fa54ec40c3d2ac5e394e607cc17dfc51f87b35d2dbcddff9b0f50a7d8a99	[]	\N	2025-04-15	6	47.48417473188594	2026-05-14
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

COPY public.deliveries (id, alert_id, destination, status, reason, happened, recipient, route, address) FROM stdin;
1	15	json-f4ea79975f	queued	\N	2026-03-02 12:00:09.044452+00	\N	Coast quality	\N
2	16	json-f4ea79975f	queued	\N	2026-03-02 12:00:09.044483+00	\N	Coast quality	\N
3	15	json-f4ea79975f	delivered	\N	2026-03-02 12:00:09.145904+00	bc2248feb9	Coast quality	127.0.0.1
4	16	json-f4ea79975f	delivered	\N	2026-03-02 12:00:09.145912+00	bc2248feb9	Coast quality	127.0.0.1
5	15	json-f4ea79975f	delivered	\N	2026-03-02 12:00:09.154389+00	\N	Coast quality	\N
6	16	json-f4ea79975f	delivered	\N	2026-03-02 12:00:09.155771+00	\N	Coast quality	\N
7	17	json-f4ea79975f	queued	\N	2026-03-02 12:00:09.765772+00	\N	Coast quality	\N
8	17	json-f4ea79975f	delivered	\N	2026-03-02 12:00:09.81467+00	bc2248feb9	Coast quality	127.0.0.1
9	17	json-f4ea79975f	delivered	\N	2026-03-02 12:00:09.821885+00	\N	Coast quality	\N
\.


--
-- Data for Name: estimates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.estimates (fit_id, "position", region, mill, year, n, statistic, quantile, estimate, lower, upper, method, notes, reason, effective_size) FROM stdin;
1	0	\N	Brûlé	2022	20	quantile	0.05	25.54840346186746	\N	33.69423377050694	guarded	floor, too_few_specimens	There are too few specimens for a limit at this level and confidence.	25.303410999057053
1	1	\N	Brûlé	2023	20	quantile	0.05	25.367776180489564	\N	30.786443890164243	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	25.472299569653536
1	2	\N	Brûlé	2024	20	quantile	0.05	11.302311650104867	\N	14.602778383869444	guarded	too_few_specimens	There are too few specimens for a limit at this level and confidence.	20.184337442198927
3	0	\N	\N	2022	20	quantile	0.05	26.010857607405875	\N	48.77069938897131	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	1.2813551929035796
3	1	\N	\N	2023	20	quantile	0.05	26.634426887401155	\N	46.478821671892184	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	1.312004415251514
3	2	\N	\N	2024	20	quantile	0.05	11.335444942114819	\N	21.24240525185169	guarded	sampled_mills, one_mill	All specimens come from one mill, which says little about other mills.	1.0123790763460054
4	0	North	A	2023	16	quantile	0.05	20.97987646413451	\N	34.28875489626825	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	6.961958312181747
4	1	North	A	2024	16	quantile	0.05	21.865272138032065	\N	38.439861842105245	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	3.4182451553458684
4	2	North	B	2023	16	quantile	0.05	24.50011191529808	\N	36	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	6.387754049650826
4	3	North	B	2024	16	quantile	0.05	25.52593367670913	\N	35.303077027937135	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	7.008258691814271
4	4	North	C	2023	16	quantile	0.05	22.51363146654177	\N	36.5	guarded	lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	3.8418663590160254
4	5	North	C	2024	16	quantile	0.05	22.700669781191614	\N	35.855	guarded	lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	4.824655026391913
5	0	North	\N	2023	48	quantile	0.05	21.99501742120911	\N	31.948276565358018	guarded	sampled_mills, few_lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	18.361301704619578
5	1	North	\N	2024	48	quantile	0.05	22.71526541150589	\N	31.934731065027336	guarded	sampled_mills, few_lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	18.350225467169672
6	0	\N	\N	2022	20	quantile	0.05	26.010857607405875	\N	33.69423377050694	guarded	floor, these_mills, too_few_specimens	There are too few specimens for a limit at this level and confidence.	25.627103858071592
6	1	\N	\N	2023	20	quantile	0.05	26.634426887401155	\N	32.908628189623265	guarded	these_mills, too_few_specimens	There are too few specimens for a limit at this level and confidence.	26.24008830503028
6	2	\N	\N	2024	20	quantile	0.05	11.335444942114819	\N	14.627985331340398	guarded	these_mills, too_few_specimens	There are too few specimens for a limit at this level and confidence.	20.247581526920108
7	0	North	\N	2023	48	quantile	0.05	22.202939533403434	\N	29.01637713534004	guarded	these_mills, lots, too_few_specimens	There are too few specimens for a limit at this level and confidence.	42.137523943567516
7	1	North	\N	2024	48	quantile	0.05	23.540817573010443	\N	31.160697808623652	guarded	these_mills, lots, survivors, too_few_specimens	There are too few specimens for a limit at this level and confidence.	37.71036081009353
8	0	East	\N	2023	30	quantile	0.05	25.153204849258923	\N	31.362109697800335	guarded	floor, these_mills, too_few_specimens	There are too few specimens for a limit at this level and confidence.	47.47148093303341
8	1	East	\N	2024	30	quantile	0.05	25.67832595425602	\N	30.977527915318003	guarded	floor, these_mills, too_few_specimens	There are too few specimens for a limit at this level and confidence.	46.95211802555116
8	2	East	\N	2025	30	quantile	0.05	25.642961425892597	\N	30.670037220424007	guarded	floor, these_mills, too_few_specimens	There are too few specimens for a limit at this level and confidence.	46.46077374876115
8	3	Hills	\N	2025	78	quantile	0.05	42.64778056206245	40.9	46	guarded	these_mills	\N	127.99128630052958
8	4	South	\N	2025	42	quantile	0.05	12.582293739109714	7.9	14.5	guarded	these_mills	\N	51.53706234476655
8	5	West	\N	2024	120	quantile	0.05	27.085749070099762	23.6	30.5098101877867	guarded	these_mills	\N	164.32822363139806
8	6	West	\N	2025	60	quantile	0.05	14.75228083449944	11.539446176267923	19.738441870535446	guarded	floor, these_mills	\N	78.44784816622274
9	0	Coast	\N	2025	40	quantile	0.05	8.9	\N	11.5	guarded	alone_in_pool, these_mills, too_few_specimens	There are too few specimens for a limit at this level and confidence.	40
10	0	Coast	\N	2025	119	quantile	0.05	11.635	8.5	13.806781698402549	guarded	alone_in_pool, ties, these_mills	\N	119
\.


--
-- Data for Name: files; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.files (id, name, status, version, sha256, reason, mode, rows, added, received, reading, version_of, code) FROM stdin;
1	a.csv	stored	0.4.0	9cc6d6a7b68e6622d66d1ceeac5294458646d6acb1c6e7b6d0f91610f6ae90e6	\N	\N	60	60	2026-03-02 12:00:06.69391+00	{"fields": {}, "by_hand": false, "stamp": [1155, 1798167317389815968], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "d9af45e576ca6b946139b4d61c5b19d1344452d9d1ffb9dbe562b0e3452e0858"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "mill": "column \\"mill\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["mill", "mor", "year"], "unread": {}}], "years": [2022, 2023, 2024], "uniform": false, "warnings": []}	\N	\N
2	bad.csv	refused	0.4.0	5f183c16b47248207528119476259bb15fe35e8d23a4345cc35f1bd612fe0661	bad.csv, row 2, column "mor": "4x.2" is not a number.	\N	0	0	2026-03-02 12:00:06.72133+00	{"fields": {}, "by_hand": false, "stamp": [21, 1798167317389992011]}	\N	not-a-number
3	b.csv	stored	0.4.0	dff7f826d61b83b2b0b82eedc86922fbd8f7132e0a7afb0465d4faf68978f5c8	\N	replace	40	20	2026-03-02 12:00:06.931336+00	{"fields": {}, "by_hand": true, "stamp": [775, 1798167317858105865], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "83dc764ddcc79eb159828742be2e3cde87e565b22873dc8f0cba424bd9e399a0"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "mill": "column \\"mill\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["mill", "mor", "year"], "unread": {}}], "years": [2022, 2023], "uniform": false, "warnings": [{"name": "samples left", "text": "b.csv: lacks 1 sample of file 1 (Br\\u00fbl\\u00e9, 2024, MOR), which will still count.", "advice": "If this file takes its whole place, `drm retract 1`."}, {"name": "correction", "text": "b.csv: the lowest MOR was 22.5 and is now 21.4 MPa. Boards under 20 MPa: 0 of 20 before, and 0 of 20 now."}]}	\N	\N
4	c.csv	stored	0.4.0	ad701b4cfc2c1349702d1404178babf8fd2996c8a99729c3fd879735192b1b75	\N	\N	96	96	2026-03-02 12:00:07.339456+00	{"fields": {}, "by_hand": false, "stamp": [2710, 1798167318251190469], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "8c5368751bb06b63b9d603768887455b86f87b98095b4cafe6694ec658fcae3e"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "region": "column \\"region\\"", "mill": "column \\"mill\\"", "product": "column \\"product\\"", "mor": "column \\"mor\\"", "lot": "column \\"lot\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa", "moisture": "column \\"moisture\\", in %"}, "unused": [], "tables": [{"roles": ["lot", "mill", "moisture", "mor", "product", "region", "year"], "unread": {}}], "years": [2023, 2024], "uniform": false, "warnings": []}	\N	\N
5	d.csv	stored	0.4.0	a4f04be9bf47af3000cc03ed9257de8f3c106f39118115626ab5b396392cd0e9	\N	\N	100	100	2026-03-02 12:00:07.815454+00	{"fields": {}, "by_hand": false, "stamp": [2369, 1798167318716553102], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "ed25916fd3b27d1c67108db1a04183100188a3702a183923a97c74ad8e03b2ee"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "region": "column \\"region\\"", "mill": "column \\"mill\\"", "product": "column \\"product\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["mill", "mor", "product", "region", "year"], "unread": {}}], "years": [2023, 2024, 2025], "uniform": false, "warnings": []}	\N	\N
6	e.csv	stored	0.4.0	fdcbd7dae1731b251da3e8fd37068df0ec49da006dfc3e1c75b67b09bfef5d79	\N	\N	180	180	2026-03-02 12:00:07.852638+00	{"fields": {}, "by_hand": false, "stamp": [6155, 1798167318722219449], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "b7db74dedb1f54a8efdc7b9c66c11b8ad20ed0a6231b8260f826aa9c2fab52ee"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "region": "column \\"region\\"", "mill": "column \\"mill\\"", "product": "column \\"product\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["date", "mill", "mor", "product", "region", "year"], "unread": {}}], "years": [2024, 2025], "uniform": false, "warnings": []}	\N	\N
7	f.csv	stored	0.4.0	1e6bd49ff3e474f06cf6abd94e3fe5881f70a9e9aebae99ed40dd82d7cfccfcf	\N	\N	110	110	2026-03-02 12:00:07.884269+00	{"fields": {}, "by_hand": false, "stamp": [3780, 1798167318723598585], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "f8b1bb0883941494d7cc68b1c1a03d4dff3edbfe3f8bca5c6a831d40e8a3ec5a"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "region": "column \\"region\\"", "mill": "column \\"mill\\"", "product": "column \\"product\\"", "mor": "column \\"mor\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa", "skipped cells": "25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more)"}, "unused": [], "tables": [{"roles": ["mill", "mor", "product", "region", "year"], "unread": {}}], "years": [2025], "uniform": false, "warnings": [{"name": "missing values", "text": "f.csv, column \\"mor\\": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more).", "advice": "If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml:\\n[[layouts]]\\nmatch = \\"f.csv\\"\\namend = true\\naccept = [\\"missing values\\"]", "affects": [["Pine", "mor", "South", "Gaps", 2025, 13], ["Pine", "mor", "Hills", "Strong", 2025, 12]]}]}	\N	\N
8	g.csv	stored	0.4.0	7ead467db92436808315b7eb3f899aa62009dde821178eec517ca6401eb0933e	\N	\N	40	40	2026-03-02 12:00:08.813673+00	{"fields": {}, "by_hand": false, "stamp": [2031, 1798167319716206000], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "a9d9a322af6cf554fe25fda35f3c3c03db92990b09492b20fde8c6d746af9c24"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "region": "column \\"region\\"", "mill": "column \\"mill\\"", "product": "column \\"product\\"", "mor": "column \\"mor\\"", "specimen": "column \\"specimen\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["date", "mill", "mor", "product", "region", "specimen", "year"], "unread": {}}], "years": [2025], "uniform": false, "warnings": []}	\N	\N
9	g.csv	stored	0.4.0	e38dde7a43aed20aeda9a7cbda302ebe557239cfea3cf456a730d3aa808564f0	\N	\N	119	80	2026-03-02 12:00:09.55848+00	{"fields": {}, "by_hand": false, "stamp": [5971, 1798167320422575510], "sought": ["mor", "moe"], "named": "a336bb60d15569e269d3b2c9bd2ab224b6d3c0a8c18e5051efc0b3e36122d910", "placings": {"mor": "0d0c353ffa096547a3b9ee9b85d200fa672b026fe7be9d9678bce8ccc930f22f"}, "understood": {"format": "text", "encoding": "utf-8", "delimiter": "comma", "header": "row 1", "year": "column \\"year\\"", "region": "column \\"region\\"", "mill": "column \\"mill\\"", "product": "column \\"product\\"", "mor": "column \\"mor\\"", "specimen": "column \\"specimen\\"", "decimal mark": "point", "units": "mor: none stated, taken as MPa"}, "unused": [], "tables": [{"roles": ["date", "mill", "mor", "product", "region", "specimen", "year"], "unread": {}}], "years": [2025], "uniform": false, "changes": {"unchanged": 38, "corrected": 1, "removed": 1}, "warnings": [{"name": "correction", "text": "g.csv, row 7: corrected board \\"2025-01-15/5\\" of Elk (Coast), Oak, 2025, MOR: its value was 24.2 MPa and is now 23.7 MPa."}, {"name": "correction", "text": "g.csv: removed board \\"2025-01-15/21\\" of Elk (Coast), Oak, 2025, MOR (21.4 MPa, 2025-01-15)."}]}	8	\N
\.


--
-- Data for Name: findings; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.findings (run_id, "position", kind, message, product, property, scope, region, mill, statistic, cause, year, quantile, since, severity, facts, incident) FROM stdin;
1	0	fail	Brûlé, 2024, MOR: fails. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 11.3 MPa (at most 14.2). Find the cause, then record the fix with `drm resolve --mill Brûlé --fixed-on DATE --reason TEXT`.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-03-02 12:00:06.801257+00	action	{"kind":"fail","statement":"fails. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 11.3 MPa (at most 14.2).","about":[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],"advice":"Find the cause, then record the fix with `drm resolve --mill Br\\u00fbl\\u00e9 --fixed-on DATE --reason TEXT`.","brief":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","margin":-0.435,"facts":{"state":"open","failed":{"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","n":20,"under":10,"under_now":10,"minimum":20.0,"unit":"MPa","sentence":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":null,"mills":1},"newest_boards":"2024","since":"2026-03-02T12:00:06.801257+00:00","severity_since":"2026-03-02T12:00:06.801257+00:00"}	1
1	1	refused	File 2 was refused. bad.csv, row 2, column "mor": "4x.2" is not a number. Once that is put right, the next run takes it. If it was sent by mistake, `drm retract 2` dismisses it.	\N	\N	\N	\N	\N	\N	\N	\N	\N	2026-03-02 12:00:06.801257+00	action	{"kind":"refused","statement":"File 2 was refused. bad.csv, row 2, column \\"mor\\": \\"4x.2\\" is not a number. Once that is put right, the next run takes it. If it was sent by mistake, `drm retract 2` dismisses it.","advice":"","cause":["refused",[2],["refused","2"]],"since":"2026-03-02T12:00:06.801257+00:00","severity_since":"2026-03-02T12:00:06.801257+00:00"}	2
1	2	declined	Brûlé, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-03-02 12:00:06.801257+00	action	{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4).","about":[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],"advice":"Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.","brief":"The 5th percentile is lower than in 2023, by 14.1 MPa (between 5.8 and 22.4).","given_severity":"action","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.002,"from_year":2023,"mills":1},"newest_boards":"2024","since":"2026-03-02T12:00:06.801257+00:00","severity_since":"2026-03-02T12:00:06.801257+00:00"}	1
2	0	unadjusted	Brûlé, 2024, MOR: 20 boards of 20 could not be adjusted, for lack of a moisture or a size. Complete the file, and save it in the inbox under the same name.	\N	mor	mill	\N	Brûlé	\N	\N	2024	\N	2026-03-02 12:00:07.547586+00	action	{"kind":"unadjusted","statement":"20 boards of 20 could not be adjusted, for lack of a moisture or a size.","about":[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],"advice":"Complete the file, and save it in the inbox under the same name.","cause":["unadjusted",null,["unadjusted",null,"mor",2024]],"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"mills":4},"also":[{"kind":"unadjusted","statement":"20 boards of 20 could not be adjusted, for lack of a moisture or a size.","about":[null,"mor","region",null,null,2024],"advice":"Complete the file, and save it in the inbox under the same name.","cause":["unadjusted",null,["unadjusted",null,"mor",2024]],"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"mills":4},"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}],"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	1
2	1	declined	Brûlé, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 2.22 ksi (between 0.95 and 3.49).	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-03-02 12:00:06.801257+00	watch	{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2023, by 2.22 ksi (between 0.95 and 3.49).","about":[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],"advice":"","brief":"The 5th percentile is lower than in 2023, by 2.22 ksi (between 0.95 and 3.49).","given_severity":"watch","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.001,"from_year":2023},"newest_boards":"2024","since":"2026-03-02T12:00:06.801257+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	2
2	2	below baseline	Brûlé, 2024, MOR: below the baseline. Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-03-02 12:00:07.547586+00	watch	{"kind":"below baseline","statement":"below the baseline. Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%.","about":[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],"advice":"","brief":"Since 2023, the 5th percentile has fallen by 2.22 ksi (between 0.95 and 3.49), or 57.4%.","given_severity":"watch","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.001,"from_year":2023,"mills":4},"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	2
2	3	resolved	Brûlé, 2024, MOR: the failure was resolved by quality on 2026-03-02. The reason: downgraded If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.	\N	mor	mill	\N	Brûlé	quantile	\N	2024	0.05	2026-03-02 12:00:07.547586+00	watch	{"kind":"resolved","statement":"the failure was resolved by quality on 2026-03-02. The reason: downgraded","about":[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],"advice":"If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.","brief":"The failure was resolved on 2026-03-02.","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","margin":-0.433,"facts":{"state":"resolved","failed":{"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","n":20,"under":10,"under_now":10,"minimum":19.9947961502,"unit":"MPa","sentence":"10 of 20 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20.","was_shown":true},"resolution":2},"also":[{"kind":"resolved","statement":"the failure was resolved by quality on 2026-03-02. The reason: downgraded","about":[null,"mor","region",null,null,2024],"advice":"If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.","brief":"The failure was resolved on 2026-03-02.","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","margin":-0.433,"facts":{"state":"resolved","failed":{"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","n":20,"under":10,"under_now":10,"minimum":19.9947961502,"unit":"MPa","sentence":"10 of 20 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20.","was_shown":true},"resolution":2},"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}],"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	2
2	4	inconclusive	A (North), Fir, 2024, MOR: inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.17 ksi (no lower limit, at most 5.05). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong. Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\n[[standards]]\nproperty = "mor"\nminimum = "2.9 ksi"\nplanned = 60\nwindow = 8	Fir	mor	mill	North	A	quantile	\N	2024	0.05	2026-03-02 12:00:07.547586+00	watch	{"kind":"inconclusive","statement":"inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.17 ksi (no lower limit, at most 5.05). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong.","about":["Fir","mor","mill","North","A",2024],"advice":"Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\\n[[standards]]\\nproperty = \\"mor\\"\\nminimum = \\"2.9 ksi\\"\\nplanned = 60\\nwindow = 8","brief":"16 boards are too few for any pass, however strong.","level":0.05,"boards_digest":"7800f1163c5238e43311fe332adc2ff192e214734147afb6259fe6f63a0ca604","margin":0.094,"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	3
2	5	inconclusive	C (North), Fir, 2024, MOR: inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.29 ksi (no lower limit, at most 4.84). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong. Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\n[[standards]]\nproperty = "mor"\nminimum = "2.9 ksi"\nplanned = 60\nwindow = 8	Fir	mor	mill	North	C	quantile	\N	2024	0.05	2026-03-02 12:00:07.547586+00	watch	{"kind":"inconclusive","statement":"inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.29 ksi (no lower limit, at most 4.84). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong.","about":["Fir","mor","mill","North","C",2024],"advice":"Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\\n[[standards]]\\nproperty = \\"mor\\"\\nminimum = \\"2.9 ksi\\"\\nplanned = 60\\nwindow = 8","brief":"16 boards are too few for any pass, however strong.","level":0.05,"boards_digest":"961f38905071b8906a02984bf246893dd823cf7ce0524d5261d8fece229a46a6","margin":0.135,"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	4
2	6	inconclusive	Region North, Fir, 2024, MOR: inconclusive. 0 of 48 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.29 ksi (no lower limit, at most 4.47). It has 48 of 60 planned boards. Boards of one mill tend to be alike, so boards from more mills are needed. Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\n[[standards]]\nproperty = "mor"\nminimum = "2.9 ksi"\nplanned = 60\nwindow = 8	Fir	mor	region	North	\N	quantile	\N	2024	0.05	2026-03-02 12:00:07.547586+00	watch	{"kind":"inconclusive","statement":"inconclusive. 0 of 48 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.29 ksi (no lower limit, at most 4.47). It has 48 of 60 planned boards. Boards of one mill tend to be alike, so boards from more mills are needed.","about":["Fir","mor","region","North",null,2024],"advice":"Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\\n[[standards]]\\nproperty = \\"mor\\"\\nminimum = \\"2.9 ksi\\"\\nplanned = 60\\nwindow = 8","brief":"Boards of one mill tend to be alike, so boards from more mills are needed.","level":0.05,"boards_digest":"efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca","margin":0.136,"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	5
2	7	inconclusive	B (North), Fir, 2024, MOR: inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.70 ksi (no lower limit, at most 4.73). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong. Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\n[[standards]]\nproperty = "mor"\nminimum = "2.9 ksi"\nplanned = 60\nwindow = 8	Fir	mor	mill	North	B	quantile	\N	2024	0.05	2026-03-02 12:00:07.547586+00	watch	{"kind":"inconclusive","statement":"inconclusive. 0 of 16 boards broke under 2.9 ksi (20.0 MPa), and the standard allows 1 in 20. The 5th percentile is 3.70 ksi (no lower limit, at most 4.73). It has 16 of 60 planned boards. 16 boards are too few for any pass, however strong.","about":["Fir","mor","mill","North","B",2024],"advice":"Judge it with its earlier years, which takes no more boards. Add the last of these lines to the standard in drm.toml, or all of them at its end:\\n[[standards]]\\nproperty = \\"mor\\"\\nminimum = \\"2.9 ksi\\"\\nplanned = 60\\nwindow = 8","brief":"16 boards are too few for any pass, however strong.","level":0.05,"boards_digest":"6e8bbafca3b1cd8101b07bbd3818e0364c735b376703b42fc7eeeace96d2e74c","margin":0.277,"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	6
2	8	note	MOR: 60 boards of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has.	\N	\N	\N	\N	\N	\N	\N	\N	\N	2026-03-02 12:00:07.547586+00	info	{"kind":"note","statement":"MOR: 60 boards of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has.","advice":"","cause":["note",null,["note","MOR: 60 boards of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has."]],"since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	7
3	0	fail	Region South, Pine, 2025, MOR: fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5). Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.	Pine	mor	region	South	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.078042+00	action	{"kind":"fail","statement":"fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5).","about":["Pine","mor","region","South",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.","brief":"10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20.","level":0.05,"boards_digest":"4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f","margin":-0.371,"facts":{"state":"open","failed":{"boards_digest":"4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f","n":42,"under":10,"under_now":10,"minimum":20.0,"unit":"MPa","sentence":"10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":null,"mills":9},"newest_boards":"2025","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	1
3	1	fail	Region West, Pine, 2025, MOR: fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025. Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.	Pine	mor	region	West	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.078042+00	action	{"kind":"fail","statement":"fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025.","about":["Pine","mor","region","West",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.","brief":"The 5th percentile is about 14.8 MPa, and the standard is 20 MPa.","level":0.05,"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","margin":-0.262,"facts":{"state":"open","failed":{"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","n":60,"under":6,"under_now":6,"minimum":20.0,"unit":"MPa","sentence":"The 5th percentile is about 14.8 MPa, and the standard is 20 MPa.","was_shown":true},"resolution":null,"mills":9},"newest_boards":"2025-06-15","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	2
3	2	weak mill	Brûlé, 2024, MOR: a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	\N	mor	mill	\N	Brûlé	\N	\N	2024	\N	2026-03-02 12:00:08.078042+00	action	{"kind":"weak mill","statement":"a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],[0.05]],"facts":{"mills":9},"file_id":1,"newest_boards":"2024","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	3
3	3	weak mill	Weak (South), Pine, 2025, MOR: a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	Pine	mor	mill	South	Weak	\N	\N	2025	\N	2026-03-02 12:00:08.078042+00	action	{"kind":"weak mill","statement":"a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":["Pine","mor","mill","South","Weak",2025],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",["Pine","mor","mill","South","Weak",2025],[0.05]],"facts":{"mills":9},"file_id":5,"newest_boards":"2025","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	1
3	4	recent drop	M (West), Pine, MOR: a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before. Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.	Pine	mor	mill	West	M	\N	\N	2025	\N	2026-03-02 12:00:08.078042+00	action	{"kind":"recent drop","statement":"a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before.","about":["Pine","mor","mill","West","M",2025],"advice":"Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.","name":"M (West), Pine, MOR","brief":"The boards have been about 47% weaker since April 2025.","given_severity":"action","cause":["recent drop",["Pine","mor","mill","West","M"],[]],"facts":{"from_year":2024,"recent_until":"2026-05-14","mills":9},"file_id":6,"newest_boards":"2025-06-15","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	2
3	5	doubt	Strong (Hills), Pine, 2025, MOR: file 7 is in doubt (missing values), and cannot give a pass. f.csv, column "mor": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more). If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`):\n[[layouts]]\nmatch = "f.csv"\namend = true\naccept = ["missing values"]	Pine	mor	mill	Hills	Strong	\N	\N	2025	\N	2026-03-02 12:00:08.078042+00	action	{"kind":"doubt","statement":"file 7 is in doubt (missing values), and cannot give a pass. f.csv, column \\"mor\\": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more).","about":["Pine","mor","mill","Hills","Strong",2025],"advice":"If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`):\\n[[layouts]]\\nmatch = \\"f.csv\\"\\namend = true\\naccept = [\\"missing values\\"]","cause":["doubt",[7],["missing values"]],"facts":{"mills":9},"newest_boards":"2025","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	4
3	6	doubt	Gaps (South), Pine, 2025, MOR: file 7 is in doubt (missing values), and cannot give a pass. f.csv, column "mor": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more). If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`):\n[[layouts]]\nmatch = "f.csv"\namend = true\naccept = ["missing values"]	Pine	mor	mill	South	Gaps	\N	\N	2025	\N	2026-03-02 12:00:08.078042+00	action	{"kind":"doubt","statement":"file 7 is in doubt (missing values), and cannot give a pass. f.csv, column \\"mor\\": skipped 25 empty mor values (rows 2, 4, 6, 12, 13 and 20 more).","about":["Pine","mor","mill","South","Gaps",2025],"advice":"If weak boards may be among them, ask for their values and fill them in. If the gaps have nothing to do with strength, paste these lines at the end of drm.toml (or, if the file is right as it is, use `drm resolve --file 7 --reason TEXT`):\\n[[layouts]]\\nmatch = \\"f.csv\\"\\namend = true\\naccept = [\\"missing values\\"]","cause":["doubt",[7],["missing values"]],"facts":{"mills":9},"newest_boards":"2025","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	4
3	7	declined	Region West, Pine, 2025, MOR: declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.	Pine	mor	region	West	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.078042+00	action	{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0).","about":["Pine","mor","region","West",null,2025],"advice":"Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.","brief":"The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0).","given_severity":"action","level":0.05,"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","facts":{"p_value":6e-05,"from_year":2024,"mills":9},"newest_boards":"2025-06-15","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	2
3	8	declined	No region, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).	\N	mor	region	\N	\N	quantile	\N	2024	0.05	2026-03-02 12:00:08.078042+00	watch	{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).","about":[null,"mor","region",null,null,2024],"advice":"","brief":"The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).","given_severity":"watch","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.001,"from_year":2023,"mills":9},"newest_boards":"2024","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	3
3	9	resolved	No region, 2024, MOR: the failure was resolved by quality on 2026-03-02. The reason: downgraded If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.	\N	mor	region	\N	\N	quantile	\N	2024	0.05	2026-03-02 12:00:07.547586+00	watch	{"kind":"resolved","statement":"the failure was resolved by quality on 2026-03-02. The reason: downgraded","about":[null,"mor","region",null,null,2024],"advice":"If the cause is fixed, `drm resolve --fixed-on DATE` lets later boards requalify it.","brief":"The failure was resolved on 2026-03-02.","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","margin":-0.433,"facts":{"state":"resolved","failed":{"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","n":20,"under":10,"under_now":10,"minimum":20.0,"unit":"MPa","sentence":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":2},"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	3
3	10	inconclusive	Region North, Fir, 2024, MOR: inconclusive. 0 of 48 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 23.5 MPa (at least 19.5, at most 27.7). This rests on 96 boards from 2023 to 2024. It is too close to call. About 280 boards in all should settle it, from 56 or more lots.	Fir	mor	region	North	\N	quantile	\N	2024	0.05	2026-03-02 12:00:07.547586+00	watch	{"kind":"inconclusive","statement":"inconclusive. 0 of 48 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 23.5 MPa (at least 19.5, at most 27.7). This rests on 96 boards from 2023 to 2024. It is too close to call.","about":["Fir","mor","region","North",null,2024],"advice":"About 280 boards in all should settle it, from 56 or more lots.","brief":"It is too close to call.","level":0.05,"boards_digest":"efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca","margin":0.177,"newest_boards":"2024","since":"2026-03-02T12:00:07.547586+00:00","severity_since":"2026-03-02T12:00:07.547586+00:00"}	5
3	11	pass	Region East, Pine, 2025, MOR: passes. 0 of 30 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 25.6 MPa (at least 20.1). This rests on 90 boards from 2023 to 2025.	Pine	mor	region	East	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.078042+00	info	{"kind":"pass","statement":"passes. 0 of 30 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 25.6 MPa (at least 20.1). This rests on 90 boards from 2023 to 2025.","about":["Pine","mor","region","East",null,2025],"advice":"","level":0.05,"boards_digest":"979e538b505c77e43d952414d6bfc0cc8fefcd5ef512d48f6e0ce789cc5e232b","margin":0.282,"newest_boards":"2025","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	6
4	10	pass	Region Hills, Pine, 2025, MOR: passes. 0 of 78 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 42.6 MPa (at least 40.9).	Pine	mor	region	Hills	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.502544+00	info	{"kind":"pass","statement":"passes. 0 of 78 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 42.6 MPa (at least 40.9).","about":["Pine","mor","region","Hills",null,2025],"advice":"","level":0.05,"boards_digest":"9669a66b106be68add2ea5cd1239f25a2ee6a57f412f62f79b98e816bd263778","margin":1.132,"newest_boards":"2025","since":"2026-03-02T12:00:08.502544+00:00","severity_since":"2026-03-02T12:00:08.502544+00:00"}	6
5	0	fail	Region Coast, Oak, 2025, MOR: fails. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 8.9 MPa (at most 10.7). Find the cause, then record the fix with `drm resolve --region Coast --fixed-on DATE --reason TEXT`.	Oak	mor	region	Coast	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.935066+00	action	{"kind":"fail","statement":"fails. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 8.9 MPa (at most 10.7).","about":["Oak","mor","region","Coast",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region Coast --fixed-on DATE --reason TEXT`.","brief":"33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20.","level":0.05,"boards_digest":"71a2d26642afcf1d088b80fd3a59b87e1e5ab16789cdefb3146e2f2d89d0a8d5","margin":-0.555,"facts":{"state":"open","failed":{"boards_digest":"71a2d26642afcf1d088b80fd3a59b87e1e5ab16789cdefb3146e2f2d89d0a8d5","n":40,"under":33,"under_now":33,"minimum":20.0,"unit":"MPa","sentence":"33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":null,"mills":10},"newest_boards":"2025-01-15","since":"2026-03-02T12:00:08.935066+00:00","severity_since":"2026-03-02T12:00:08.935066+00:00"}	1
5	1	fail	Region South, Pine, 2025, MOR: fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5). Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.	Pine	mor	region	South	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.078042+00	action	{"kind":"fail","statement":"fails. 10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 12.6 MPa (at most 14.5).","about":["Pine","mor","region","South",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region South --fixed-on DATE --reason TEXT`.","brief":"10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20.","level":0.05,"boards_digest":"4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f","margin":-0.371,"facts":{"state":"open","failed":{"boards_digest":"4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f","n":42,"under":10,"under_now":10,"minimum":20.0,"unit":"MPa","sentence":"10 of 42 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":null,"mills":10},"newest_boards":"2025","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	2
5	2	fail	Region West, Pine, 2025, MOR: fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025. Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.	Pine	mor	region	West	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.078042+00	action	{"kind":"fail","statement":"fails. 6 of 60 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 14.8 MPa (at most 19.1). This rests on 180 boards from 2024 to 2025.","about":["Pine","mor","region","West",null,2025],"advice":"Find the cause, then record the fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.","brief":"The 5th percentile is about 14.8 MPa, and the standard is 20 MPa.","level":0.05,"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","margin":-0.262,"facts":{"state":"open","failed":{"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","n":60,"under":6,"under_now":6,"minimum":20.0,"unit":"MPa","sentence":"The 5th percentile is about 14.8 MPa, and the standard is 20 MPa.","was_shown":true},"resolution":null,"mills":10},"newest_boards":"2025-06-15","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	3
5	3	weak mill	Brûlé, 2024, MOR: a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	\N	mor	mill	\N	Brûlé	\N	\N	2024	\N	2026-03-02 12:00:08.078042+00	action	{"kind":"weak mill","statement":"a weak mill. 10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"10 of 20 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",[null,"mor","mill",null,"Br\\u00fbl\\u00e9",2024],[0.05]],"facts":{"mills":10},"file_id":1,"newest_boards":"2024","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	4
5	4	weak mill	Elk (Coast), Oak, 2025, MOR: a weak mill. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	Oak	mor	mill	Coast	Elk	\N	\N	2025	\N	2026-03-02 12:00:08.935066+00	action	{"kind":"weak mill","statement":"a weak mill. 33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":["Oak","mor","mill","Coast","Elk",2025],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"33 of 40 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",["Oak","mor","mill","Coast","Elk",2025],[0.05]],"facts":{"mills":10},"file_id":8,"newest_boards":"2025-01-15","since":"2026-03-02T12:00:08.935066+00:00","severity_since":"2026-03-02T12:00:08.935066+00:00"}	1
5	5	weak mill	Weak (South), Pine, 2025, MOR: a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	Pine	mor	mill	South	Weak	\N	\N	2025	\N	2026-03-02 12:00:08.078042+00	action	{"kind":"weak mill","statement":"a weak mill. 10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":["Pine","mor","mill","South","Weak",2025],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"10 of 10 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",["Pine","mor","mill","South","Weak",2025],[0.05]],"facts":{"mills":10},"file_id":5,"newest_boards":"2025","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	2
5	6	recent drop	M (West), Pine, MOR: a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before. Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.	Pine	mor	mill	West	M	\N	\N	2025	\N	2026-03-02 12:00:08.078042+00	action	{"kind":"recent drop","statement":"a recent drop. Since about 2025-04-15 the boards are about 47% weaker than before.","about":["Pine","mor","mill","West","M",2025],"advice":"Look for what changed around April 2025; the report has the chart. This ends when the batches recover. Record a fix with `drm resolve --region West --fixed-on DATE --reason TEXT`.","name":"M (West), Pine, MOR","brief":"The boards have been about 47% weaker since April 2025.","given_severity":"action","cause":["recent drop",["Pine","mor","mill","West","M"],[]],"facts":{"from_year":2024,"recent_until":"2026-05-14","mills":10},"file_id":6,"newest_boards":"2025-06-15","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	3
5	7	declined	Region West, Pine, 2025, MOR: declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0). Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.	Pine	mor	region	West	\N	quantile	\N	2025	0.05	2026-03-02 12:00:08.078042+00	action	{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0).","about":["Pine","mor","region","West",null,2025],"advice":"Look for what changed, and test more boards. Then use `drm resolve --reason TEXT`.","brief":"The 5th percentile is lower than in 2024, by 12.3 MPa (between 6.7 and 18.0).","given_severity":"action","level":0.05,"boards_digest":"5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc","facts":{"p_value":6e-05,"from_year":2024,"mills":10},"newest_boards":"2025-06-15","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	3
5	8	declined	No region, 2024, MOR: declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).	\N	mor	region	\N	\N	quantile	\N	2024	0.05	2026-03-02 12:00:08.078042+00	watch	{"kind":"declined","statement":"declined. The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).","about":[null,"mor","region",null,null,2024],"advice":"","brief":"The 5th percentile is lower than in 2023, by 15.3 MPa (between 6.5 and 24.1).","given_severity":"watch","level":0.05,"boards_digest":"ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b","facts":{"p_value":0.001,"from_year":2023,"mills":10},"newest_boards":"2024","since":"2026-03-02T12:00:08.078042+00:00","severity_since":"2026-03-02T12:00:08.078042+00:00"}	4
6	3	weak mill	Elk (Coast), Oak, 2025, MOR: a weak mill. 33 of 119 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance. Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.	Oak	mor	mill	Coast	Elk	\N	\N	2025	\N	2026-03-02 12:00:08.935066+00	action	{"kind":"weak mill","statement":"a weak mill. 33 of 119 boards broke under 20 MPa, and the standard allows 1 in 20. That is too many to be chance.","about":["Oak","mor","mill","Coast","Elk",2025],"advice":"Test more of its lumber. Once that is dealt with, use `drm resolve --reason TEXT`.","brief":"33 of 119 boards broke under 20 MPa, and the standard allows 1 in 20.","cause":["weak mill",["Oak","mor","mill","Coast","Elk",2025],[0.05]],"facts":{"mills":10},"file_id":9,"newest_boards":"2025-07-15","since":"2026-03-02T12:00:08.935066+00:00","severity_since":"2026-03-02T12:00:08.935066+00:00"}	4
6	10	requalified	Region Coast, Oak, 2025, MOR: requalified. The 80 boards tested since the fix on 2025-06-01 pass. 0 of 80 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 33.2 MPa (at least 23.1). The failure of 2025 stays on record.	Oak	mor	region	Coast	\N	quantile	\N	2025	0.05	2026-03-02 12:00:09.689318+00	info	{"kind":"requalified","statement":"requalified. The 80 boards tested since the fix on 2025-06-01 pass. 0 of 80 boards broke under 20 MPa, and the standard allows 1 in 20. The 5th percentile is 33.2 MPa (at least 23.1). The failure of 2025 stays on record.","about":["Oak","mor","region","Coast",null,2025],"advice":"","brief":"The 80 boards tested since the fix on 2025-06-01 pass.","level":0.05,"boards_digest":"63f5393152e736453242954190e174ea47bb6c612b58c2bd55799d938c5a61da","margin":0.66,"facts":{"state":"requalified","failed":{"boards_digest":"63f5393152e736453242954190e174ea47bb6c612b58c2bd55799d938c5a61da","n":119,"under":33,"under_now":33,"minimum":20.0,"unit":"MPa","sentence":"33 of 119 boards broke under 20 MPa, and the standard allows 1 in 20.","was_shown":true},"resolution":5},"newest_boards":"2025-07-15","since":"2026-03-02T12:00:09.689318+00:00","severity_since":"2026-03-02T12:00:09.689318+00:00"}	4
\.


--
-- Data for Name: fits; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.fits (id, inputs_digest, property, scope, status, version, data_digest, settings_digest, code_digest, digest, product, unit, basis, reason, loglik, diagnostics, digest_version, edition) FROM stdin;
1	ad857e977c7595c3cecf6242f69060cd422fc65525d18187cb3672253eb4145e	mor	mill	evaluated	0.4.0	ee41d8c567e56c5382fc5227a6d7069aee3ed47d197c0b185a40cbf95b2f0297	64bf665c3d3eaa0e3892f3fb39a97b3f18923a5f22e8d3ab3c9f44f675a2417b	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	a9d453a8ae9bafef6a0c7086d615e79c315f74e5ed930d22fc4817fd4bd8cdae	\N	MPa	x, log	\N	29.248292801383677	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	4	4
2	3f5fc774a7eaa2a4613a6ef942777e7c9aafbe89cc85b21f936559a4b8856f62	mor	mill	evaluated	0.4.0	8865f3d99c76e6e1d3eb4ff9757aa4918f3eda89c338db3fbbeb28f1d6d464e8	d182203aecd3d6218058dc2d6ee2c84619cf0cea00b772457a6d058beb0b5cbb	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	9ac3911fd09349446abdf1cea600d07ee3ea35c59fb4a23811cf16b8433852b5	\N	MPa	x, log	\N	28.89818281306219	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	4	4
3	2c5f8b9256c1e815ff40f90e7ac265dded8ab75a5e615527af4861e22eb7897c	mor	region	evaluated	0.4.0	9f225e1ae876419c387088e2b361885e85798be839ceb2d33cbb5a1e0aa75aa7	7e753c48127254440382597e4c026632fc21bddce90f0b0cd21c755750f68d69	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	4e9088eb49c27b598aa2734004f7223bd2c6b75ba46f6b188e19fffb5416bb83	\N	MPa	x, log	\N	28.89818281306219	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	4	4
4	d386ef3791f321bfc31feffc0c492dedc6c64652bbe89b4a8effbdbdc95e9cf8	mor	mill	evaluated	0.4.0	3dd249e2e927fad5c128a241b6c3602a06f653cb65c378086c16b504e432dfb5	d182203aecd3d6218058dc2d6ee2c84619cf0cea00b772457a6d058beb0b5cbb	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	50156b66f056a620909632f6645b28814571fdb264155db19cd71a017fa4cef7	Fir	MPa	x, log	\N	0.7448490758932671	{"converged": true, "iterations": 4, "nodes": 108, "interpolation_error": 0.0, "groups": 2, "not_pooled": 0, "notes": []}	4	4
5	adbd0f2fa4c597ff355f30001ba7d074eef0259cacfbecccd274c7ed836cc8d0	mor	region	evaluated	0.4.0	6caf2936c286444d9bf0c7ffd37dafc1eb9f3c1d021dea6fa3ebc3c1e321f983	7e753c48127254440382597e4c026632fc21bddce90f0b0cd21c755750f68d69	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	e2a3eaafbfcc5f5e218ff5dc2652352a0a0ae050c98a50288ea852c3983568e3	Fir	MPa	x, log	\N	0.10179532502112665	{"converged": true, "iterations": 3, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	4	4
6	7c9ffe06b38d09c1196e94dae71befeed23ca671fcccc0449d38e0b8575a6b4b	mor	region	evaluated	0.4.0	9f225e1ae876419c387088e2b361885e85798be839ceb2d33cbb5a1e0aa75aa7	9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	5bf171d2eaa86ae66d8b366f12e3ceea6500c0415bd127de9580446b976e3249	\N	MPa	x, log	\N	28.89818281306219	{"converged": true, "iterations": 9, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	4	4
7	cdc6016a67e7040373e0caa71058855f0b6952857fd071d4bd42df9789ae7de0	mor	region	evaluated	0.4.0	6caf2936c286444d9bf0c7ffd37dafc1eb9f3c1d021dea6fa3ebc3c1e321f983	9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	9e8258b64854d195e3d4e3664cde0322b97124125f0703e8e77d93c555051a68	Fir	MPa	x, log	\N	0.34766839355295187	{"converged": true, "iterations": 3, "nodes": 60, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	4	4
8	f322b1723fc0b21dc90b6d8d2b1ef8a44568bfc0e8a33cd3bb4568c526fa0aed	mor	region	evaluated	0.4.0	19153285cd1af24e32382a3f4d71dc54beeff817aed116e41e857f1c46e857ac	9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	1a0ae07589836e2d0739144893b733029f703958f76ab064975ca54a4e807690	Pine	MPa	x, log	\N	74.04658208756769	{"converged": true, "iterations": 7, "nodes": 288, "interpolation_error": 0.0, "groups": 1, "not_pooled": 0, "notes": []}	4	4
9	3f8a22744b717b3cbf48bce4c5938c2994eca04818e20d40b223a6a1ee2e8cfb	mor	region	evaluated	0.4.0	0b58d3453a794b32dbdf47aead8ab4587acd44001228ffb1a4d732da10b22d71	9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	3c7e4cec062fb6bb425cf2dfbbfce5eb00daf8aaca1ccfeec9eb462d6b47d645	Oak	MPa	x, log	\N	0	{"converged": true, "iterations": 0, "nodes": 0, "interpolation_error": 0.0, "groups": 0, "not_pooled": 1, "notes": ["alone_in_pool"]}	4	4
10	b16e5297670a84e5acfbd0d17ad62e72679066b8ecf98f74b95422dcf2e9e529	mor	region	evaluated	0.4.0	9e4f64e53879ec728112b215d041af694886bb05368d8bf1fe670f8490cc9c26	9c4770dec6c80e13f7aa1225af2d5d4abb910cbf7c8d2feeceb919cc83b433a9	ed466c84ba01bc0062990805ec84748e6dc75e5b5f78fe299a98a93f73c2d8d5	074972ed6be69aaad5a1bf45cf693df8c9ebe3dfe7ddf0ce7c166aa245488164	Oak	MPa	x, log	\N	0	{"converged": true, "iterations": 0, "nodes": 0, "interpolation_error": 0.0, "groups": 0, "not_pooled": 1, "notes": ["alone_in_pool"]}	4	4
\.


--
-- Data for Name: packed_specimens; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.packed_specimens (batch_id, layout, content) FROM stdin;
1	{"value": null}	\\x9a9999999959484066666666666644409a99999999994940cdcccccccc8c40409a99999999194e400000000000404f409a99999999994140cdcccccccc0c45403333333333f348403333333333734c400000000000c04a4066666666668650403333333333f346409a999999999943409a99999999993c400000000000c04740cdcccccccccc4540cdcccccccc8c4b4000000000004042409a99999999193440
2	{"value": null}	\\x9a99999999994540cdcccccccccc42403333333333b3414000000000000045409a999999991949409a999999995944406666666666a64a400000000000804640cdcccccccc0c4f409a99999999193e406666666666a64840cdcccccccc0c4b406666666666663f409a99999999994740cdcccccccccc404000000000008036403333333333b34340cdcccccccccc4c409a99999999d946406666666666e63a40
3	{"value": null}	\\xcdcccccccccc2b4066666666666638409a999999991931409a99999999993440cdcccccccccc3840cdcccccccc4c37409a9999999919354000000000008030406666666666e63240000000000000294000000000000024403333333333b33c4000000000000036406666666666e63a403333333333332f409a99999999992d4033333333333332400000000000003440cdcccccccc4c36400000000000803340
4	{"value": null}	\\x9a99999999594c403333333333b33c406666666666e63f400000000000804a400000000000404b40cdcccccccc8c4840cdcccccccc4c484066666666662643409a99999999d9454000000000000042403333333333334740000000000080404066666666666635409a99999999994d40cdcccccccccc43406666666666e64440cdcccccccc6c5040cdcccccccc4c44409a99999999d946400000000000c04940
5	{"value": null, "lot": ["0", "1", "2", "3"], "moisture": null}	\\x9a99999999d94c409a99999999194140cdcccccccccc494066666666666643409a999999991942409a99999999993f40666666666666444033333333333347403333333333f344409a99999999993b4066666666666648403333333333b3454000000000008046409a999999999930409a99999999d94e40cdcccccccccc4a400000000001010101020202020303030300000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e4000000000000030400000000000002840
6	{"value": null, "lot": ["0", "1", "2", "3"], "moisture": null}	\\x9a99999999d947409a999999999948400000000000404440cdcccccccccc3f403333333333334140cdcccccccc4c3c4000000000008043406666666666264c406666666666a646409a99999999d949403333333333334540cdcccccccc0c4640cdcccccccc0c4b4000000000000042406666666666664f4000000000000037400000000001010101020202020303030300000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e4000000000000030400000000000002840
7	{"value": null, "lot": ["0", "1", "2", "3"], "moisture": null}	\\x9a99999999594c40cdcccccccccc3a40333333333333404066666666666634409a999999999949403333333333f3454000000000008043400000000000c0434000000000004042409a99999999d946403333333333334140cdcccccccc4c4f406666666666a644403333333333734a40333333333333484066666666666647400000000001010101020202020303030300000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e4000000000000030400000000000002840
8	{"value": null, "lot": ["0", "1", "2", "3"], "censored": [null, true], "moisture": null}	\\x6666666666e642406666666666e63940cdcccccccccc4140cdcccccccc0c4040000000000080464000000000008046400000000000804640000000000080464000000000008046403333333333f34040cdcccccccccc34406666666666e6454000000000008046400000000000804640cdcccccccc4c45406666666666264440000000000101010102020202030303030000000001010101010000000101000000000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e4000000000000030400000000000002840
9	{"value": null, "lot": ["0", "1", "2", "3"], "censored": [null, true], "moisture": null}	\\x9a99999999594440cdcccccccccc3f4000000000008046406666666666663c409a99999999994540000000000080464000000000008046400000000000804640cdcccccccccc41409a99999999d9444000000000008046406666666666a640400000000000804640000000000080464066666666666643400000000000803740000000000101010102020202030303030000010000010101000001000101000000000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e4000000000000030400000000000002840
10	{"value": null, "lot": ["0", "1", "2", "3"], "censored": [true, null], "moisture": null}	\\x000000000080464000000000008046400000000000804640cdcccccccc0c44400000000000804640cdcccccccc4c3f409a99999999594140000000000080464000000000008046400000000000c041403333333333b34540cdcccccccc4c434000000000000035409a99999999193b4000000000008046403333333333b34440000000000101010102020202030303030000000100010100000101010101000100000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e40000000000000304000000000000028400000000000002a400000000000002c400000000000002e4000000000000030400000000000002840
11	{"value": null}	\\x3333333333b34640cdcccccccc0c4340cdcccccccccc4a40333333333373454000000000008037400000000000004f4066666666666642409a99999999594c406666666666e647403333333333f34040cdcccccccc0c4b40cdcccccccc8c49409a99999999193f400000000000003c409a9999999919444066666666666640409a99999999994440cdcccccccc2c5040cdcccccccc0c4640cdcccccccc0c45409a999999995943403333333333334a406666666666e648403333333333734840cdcccccccccc4140cdcccccccccc4d40cdcccccccc8c474000000000008032409a99999999194740cdcccccccc0c4c40
12	{"value": null}	\\x3333333333b339409a999999995948406666666666a644400000000000803440cdcccccccc0c474000000000000045403333333333b3454066666666666643409a999999991949400000000000404040cdcccccccccc41403333333333b34d409a99999999594b40cdcccccccc4c47400000000000c04a409a99999999194640cdcccccccccc47403333333333b33e409a99999999d94240cdcccccccc2c51406666666666e64340cdcccccccc4c3c40cdcccccccc8c4240cdcccccccc4c4940cdcccccccc4c4e409a99999999194c4033333333337346409a99999999194a400000000000c040400000000000c04c40
13	{"value": null}	\\x3333333333b351409a99999999194b400000000000c042403333333333734940cdcccccccccc4e403333333333f344409a99999999d940409a999999995940409a99999999194c409a99999999d94840cdcccccccc4c42406666666666e643400000000000c044403333333333b339406666666666e6454066666666666641409a99999999993c406666666666a64840000000000080464000000000008034400000000000c045409a99999999994340cdcccccccc8c4c400000000000004e406666666666e64940cdcccccccc0c47403333333333b34a40cdcccccccc4c3e400000000000004840cdcccccccc8c4740
14	{"value": null}	\\x0000000000002a406666666666662840cdcccccccccc30403333333333332c406666666666e632403333333333b33140cdcccccccccc24409a99999999991f409a99999999992e400000000000002d40
15	{"value": null, "date": ["2024-01-15", "2024-02-15", "2024-03-15", "2024-04-15", "2024-05-15", "2024-06-15", "2024-07-15", "2024-08-15", "2024-09-15", "2024-10-15", "2024-11-15", "2024-12-15"]}	\\x3333333333f3464066666666666649403333333333334640cdcccccccc4c3a403333333333734440cdcccccccccc504066666666662641403333333333734c40cdcccccccc0c4f409a99999999d94a406666666666e649406666666666a6484000000000004040409a99999999994e4000000000000038400000000000404c4066666666664651400000000000c04740cdcccccccccc454033333333337344403333333333b347403333333333b339403333333333f34f409a99999999d948400000000000c040406666666666264a403333333333f343406666666666264c403333333333b345406666666666a64d403333333333b34a4000000000008042409a9999999999374033333333333351406666666666e6484066666666662647409a99999999d945400000000000004c409a99999999594340cdcccccccccc4d409a99999999d94a40cdcccccccc2c51409a99999999d94b40cdcccccccccc47403333333333334340cdcccccccc8c4840cdcccccccc8c45406666666666e640403333333333b33e40cdcccccccccc4e400000000000804140cdcccccccc4c3d409a99999999d947406666666666664a400000000000c043409a99999999994b409a999999995950406666666666664840cdcccccccc8c4e409a99999999d945400000000000003d40cdcccccccc0c50409a999999995941403333333333734c4000000000004047409a99999999994440cdcccccccc4c45403333333333f348400000000000004a409a99999999594e409a99999999d950409a999999991941400000000000c0464000000000008043406666666666e6454000000000008048403333333333334c403333333333333c400000000000804a409a99999999994d409a9999999959474066666666662642406666666666e63b4000000000000050400000000000004a40cdcccccccc4c4c406666666666264f4066666666662649400000000000c0454066666666662644403333333333b34c403333333333334f406666666666264b4000000000004045403333333333734040666666666626474000000000008050409a9999999959484066666666662644406666666666663a403333333333b335403333333333b34a40cdcccccccccc4d403333333333f347403333333333f3454066666666662642409a999999999948400000000000c04b40cdcccccccc4c43400000000000405040cdcccccccc8c4e4000000000000049406666666666e647400000000000c04b40cdcccccccc4c4440333333333373454000000000000039409a99999999b95140cdcccccccc8c42403333333333b34a40000000000000000000000101010101010101010102020202020202020202030303030303030303030404040404040404040405050505050505050505060606060606060606060707070707070707070708080808080808080808090909090909090909090a0a0a0a0a0a0a0a0a0a0b0b0b0b0b0b0b0b0b0b
16	{"value": null, "date": ["2025-01-15", "2025-02-15", "2025-03-15", "2025-04-15", "2025-05-15", "2025-06-15"]}	\\x33333333333342403333333333b34c4066666666666644406666666666465140cdcccccccccc47409a99999999d945409a99999999993d403333333333334f400000000000404a400000000000804940cdcccccccc4c4540cdcccccccc0c44400000000000c0484000000000002050403333333333b340406666666666a64a400000000000c047406666666666264f400000000000003c40cdcccccccc0c4c40cdcccccccccc4a406666666666e64040cdcccccccc0c4c40cdcccccccccc4e409a99999999d94740cdcccccccc4c514033333333337346403333333333f348406666666666e63a409a999999991943406666666666a64040cdcccccccc4c32406666666666662a4033333333333340406666666666663a40cdcccccccccc34409a99999999193d406666666666e636406666666666663b4000000000000038400000000000003040cdcccccccc0c41406666666666663b40cdcccccccc4c4040cdcccccccc4c3d40cdcccccccccc38403333333333b33a40cdcccccccc4c364066666666666631406666666666663540cdcccccccc4c38403333333333333b4033333333333343403333333333333f40666666666666334000000000000037403333333333332d409a999999999939409a999999991934403333333333333d40000000000000000000000101010101010101010102020202020202020202030303030303030303030404040404040404040405050505050505050505
17	{"value": null}	\\x9a99999999994740cdcccccccc8c49403333333333b34f400000000000c045400000000000404a403333333333334940cdcccccccc4c48409a999999995944406666666666e649400000000000c050400000000000804c40cdcccccccccc46406666666666a64a4033333333333345409a99999999194b400000000000c04b409a999999999945406666666666e64840cdcccccccc0c4440cdcccccccc4c4b409a99999999d944403333333333d351400000000000c04740cdcccccccc4c46400000000000404e409a99999999194d406666666666264740cdcccccccc8c48406666666666264c409a99999999d94e4033333333337346403333333333b34d40
18	{"value": null}	\\x9a99999999d94c403333333333734f40cdccccccccac50403333333333734c40000000000080474033333333333347409a999999999949409a999999997956400000000000004a403333333333734440cdcccccccc6c51409a99999999d94d40cdcccccccc0c50400000000000c051400000000000e050403333333333b34f400000000000404a4000000000008048406666666666e652409a99999999b95040cdcccccccccc52403333333333b34840cdcccccccc0c51406666666666e65140cdcccccccc4c4d409a99999999994c400000000000004c406666666666264b409a99999999194f403333333333334840cdcccccccc4c4f409a9999999999444066666666662651400000000000804e406666666666265540cdcccccccc8c4640cdcccccccc2c50403333333333f34a409a99999999594540cdcccccccc2c52409a9999999979504033333333333354403333333333334940cdcccccccc0c4640cdcccccccc4c4e40666666666606524066666666664651409a99999999194d4000000000004050403333333333b34a40cdcccccccc0c49409a99999999d94f4066666666662653409a999999999952400000000000804d409a9999999959524066666666668651406666666666e64e406666666666a647403333333333b345406666666666a64b400000000000804a409a999999999954403333333333334c4033333333337350406666666666a64e4000000000000047403333333333734940cdccccccccac53400000000000004e409a99999999594b403333333333734640cdcccccccc0c4a406666666666e64b403333333333f344409a999999991948403333333333b34d40cdcccccccc8c5340
19	{"value": null, "date": ["2025-01-15"]}	\\x66666666666634406666666666e63040000000000000344033333333333330409a9999999999274033333333333338403333333333b3324000000000000036400000000000001e4000000000000024409a99999999992b40cdcccccccccc3440000000000080334000000000000027409a99999999993140cdcccccccccc2e40cdcccccccccc32400000000000002d4000000000000021403333333333332f40666666666666284066666666666635406666666666662e40cdcccccccccc30403333333333333340cdcccccccccc31400000000000003240666666666666324066666666666625409a999999999922400000000000002e4000000000008030409a99999999193740cdcccccccccc2b40cdcccccccccc2c40cdcccccccccc2940cdcccccccccc2f4066666666666629409a99999999193140cdcccccccccc2a4000000000000000000000000000000000000000000000000000000000000000000000000000000000
20	{"value": null, "date": ["2025-07-15"]}	\\xcdcccccccc4c49406666666666a652406666666666e64f40cdcccccccc0c48406666666666a64c400000000000804c40cdcccccccc4c5140cdcccccccc8c46400000000000c042409a99999999594f409a99999999193f400000000000404a40cdcccccccc4c47409a999999991937400000000000404d406666666666264f403333333333734d400000000000e05340cdcccccccccc45406666666666a64d409a999999991952403333333333d3524000000000004052400000000000c04e400000000000c049406666666666065140cdcccccccc8c51406666666666e644403333333333b350400000000000004f40333333333333424000000000008048409a999999995946403333333333135040cdcccccccc2c51400000000000c04f406666666666865440cdcccccccc0c4a403333333333b343400000000000404b400000000000e054403333333333734b400000000000e055406666666666a64b409a99999999d94a40cdcccccccc8c4a403333333333f34c4066666666662645409a9999999979514000000000006052406666666666264e409a99999999d950400000000000003b406666666666e646400000000000205540cdcccccccc6c50403333333333135340666666666626494066666666662641406666666666e64d406666666666e6484066666666668652409a999999993950409a99999999395440cdcccccccc0c40403333333333f351400000000000804e4033333333335353406666666666e64b400000000000c051406666666666a653409a99999999f9504033333333337353409a99999999d94740cdccccccccac5740cdcccccccc8c5040666666666646504066666666662644409a99999999194c4066666666666656400000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000000
21	{"value": null, "date": ["2025-01-15"]}	\\x66666666666634406666666666e63040000000000000344033333333333330409a999999999927403333333333b337403333333333b3324000000000000036400000000000001e4000000000000024409a99999999992b40cdcccccccccc3440000000000080334000000000000027409a99999999993140cdcccccccccc2e40cdcccccccccc32400000000000002d4000000000000021403333333333332f4066666666666628406666666666662e40cdcccccccccc30403333333333333340cdcccccccccc31400000000000003240666666666666324066666666666625409a999999999922400000000000002e4000000000008030409a99999999193740cdcccccccccc2b40cdcccccccccc2c40cdcccccccccc2940cdcccccccccc2f4066666666666629409a99999999193140cdcccccccccc2a40000000000000000000000000000000000000000000000000000000000000000000000000000000
\.


--
-- Data for Name: replacements; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.replacements (batch_id, file_id) FROM stdin;
2	3
19	9
\.


--
-- Data for Name: resolutions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.resolutions (id, property, scope, specimens, who, reason, product, region, mill, year, quantile, resolved, file_id, kind, fixed_on, last_file_id) FROM stdin;
1	mor	mill		quality	downgraded	\N	\N	Brûlé	2024	0.05	2026-03-02 12:00:06.982162+00	2	declined	\N	2
2	mor	mill	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	quality	downgraded	\N	\N	Brûlé	2024	0.05	2026-03-02 12:00:06.982162+00	\N	\N	\N	2
3	mor	mill	missing values	quality	not tested	Pine	South	Gaps	2025	\N	2026-03-02 12:00:08.356556+00	7	doubt	\N	\N
4	mor	mill		quality	kiln repaired	Oak	Coast	Elk	2025	\N	2026-03-02 12:00:09.357388+00	8	weak mill	2025-06-01	8
5	mor	region	71a2d26642afcf1d088b80fd3a59b87e1e5ab16789cdefb3146e2f2d89d0a8d5	quality	kiln repaired	Oak	Coast	\N	2025	0.05	2026-03-02 12:00:09.357388+00	\N	\N	2025-06-01	8
\.


--
-- Data for Name: retests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.retests (fit_id, "position", region, mill, reason, fixed_on, passed_on, statistic, method, notes, verdict, year, n, resolution_id, specimens_needed, planned, under, lots, window_from, window_n, minimum, confidence, quantile, estimate, lower, upper, effective_size, tolerance_limit) FROM stdin;
2	0	\N	Brûlé	\N	\N	\N	quantile	guarded		inconclusive	2024	0	2	59	\N	0	\N	\N	\N	19.9947961502	0.95	0.05	\N	\N	\N	\N	\N
10	0	Coast	\N	\N	2025-06-01	2025-07-15	quantile	guarded	alone_in_pool, these_mills	pass	2025	80	5	\N	\N	0	\N	\N	\N	20	0.95	0.05	33.2	23.1	39.4	80	\N
\.


--
-- Data for Name: retractions; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.retractions (id, file_id, retracted, who, reason) FROM stdin;
1	2	2026-03-02 12:00:07.059571+00	quality	mistyped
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
3	6
3	7
3	8
4	6
4	7
4	8
5	6
5	7
5	9
5	8
6	6
6	7
6	10
6	8
\.


--
-- Data for Name: runs; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.runs (id, started, finished, status, version, digest, reason, last_file_id, last_retraction_id, refitted, settings, notices, digest_version, last_resolution_id, repeats, last_seal_id, settings_of, notices_of) FROM stdin;
1	2026-03-02 12:00:06.746738+00	2026-03-02 12:00:06.801257+00	completed	0.4.0	4eb4c469f6bd9adb121ee4c30beb3fffbda2a9ea0fb17d8d73151a4cc5779e0a	\N	2	0	1	{"title": null, "time_limit_minutes": 360.0, "scopes": ["mill"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null}], "sampling": {"mills": "auto"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": "06-30", "overdue_after_days": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}	[{"kind": "refused", "text": "File 2 was refused. bad.csv, row 2, column \\"mor\\": \\"4x.2\\" is not a number. Once that is put right, the next run takes it. If it was sent by mistake, `drm retract 2` dismisses it.", "name": "2"}]	4	\N	\N	2	\N	\N
2	2026-03-02 12:00:07.370922+00	2026-03-02 12:00:07.547586+00	completed	0.4.0	c449982d82a748265d1208737638b77e47878c9c3899c3d7d018c8b3d7ad2fdd	\N	4	1	4	{"title": null, "time_limit_minutes": 360.0, "scopes": ["mill", "region"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded", "baseline": 2023, "adjust": {"moisture": {"reference": 15.0, "range": [10.0, 23.0], "per_percent": 0.01}}}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 2.9, "unit": "ksi", "confidence": 0.95, "from_year": null, "to_year": null, "planned": 60}], "sampling": {"mills": "sampled"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": "06-30", "overdue_after_days": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}	[{"kind": "note", "text": "MOR: 60 boards of 2022 to 2024 could not be adjusted, for lack of a usable moisture. `drm specimens` lists what each has."}]	4	2	\N	9	\N	\N
3	2026-03-02 12:00:07.906677+00	2026-03-02 12:00:08.078042+00	completed	0.4.0	15979812cdd15ee396d799fc84042d84ebb48c3d47b7c3f69182f815f049d5ad	\N	7	1	3	{"title": null, "time_limit_minutes": 360.0, "scopes": ["region"], "properties": {"mor": {"unit": "MPa", "basis": ["x", "log"], "quantiles": [0.05], "method": "guarded"}}, "columns": {}, "layouts": [], "standards": [{"property": "mor", "product": null, "statistic": "quantile", "quantile": 0.05, "minimum": 20.0, "confidence": 0.95, "from_year": null, "to_year": null, "window": 3}], "sampling": {"mills": "auto"}, "files": {"pattern": null, "encoding": null, "decimal": null, "missing": [], "skip_sheets": [], "skip_columns": [], "unit_check": true, "settle_seconds": 0.0}, "aliases": {"product": {}, "region": {}, "mill": {}}, "moves": [], "unchecked": [], "alerts": {"timeout_seconds": 30.0, "due": "06-30", "overdue_after_days": null, "closed": []}, "unstated": [["properties", "mor", "quantiles"], ["standards", 0, "confidence"]]}	[]	4	2	\N	13	\N	\N
4	2026-03-02 12:00:08.453772+00	2026-03-02 12:00:08.502544+00	completed	0.4.0	1b9aebce6c9583e136a5386ea78a6a0c010663b6db444b3236fd7898f7273da5	\N	7	1	0	{}	[]	4	3	\N	15	3	3
5	2026-03-02 12:00:08.846883+00	2026-03-02 12:00:08.935066+00	completed	0.4.0	a6142d83b8539027eb08bf64f1d10abe5c2edcc02627b5cde0ff4b4bf0833d69	\N	8	1	1	{}	[]	4	3	\N	16	3	3
6	2026-03-02 12:00:09.595621+00	2026-03-02 12:00:09.689318+00	completed	0.4.0	251cfd65aa7e48d009fae5dc741db33a5fff0aae1d06ace6946c25e47cd928ac	\N	9	1	1	{}	[]	4	5	\N	22	3	3
\.


--
-- Data for Name: samples; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.samples (fit_id, "position", region, mill, year, n, min, mean, max, digest, theta, broken, mills, unadjusted, out_of_range, sampled) FROM stdin;
1	0	\N	Brûlé	2022	20	20.1	45.835	66.1	c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c	[0.0, 0.0, 0.0]	20	\N	\N	\N	\N
1	1	\N	Brûlé	2023	20	22.5	42.364999999999995	62.1	a2062ec3536228adb2ce3874d99c699bd605eaaf0f6dd067e5fd14b10992782f	[-11.527849339370643, -0.1469938956445768, 4.798918859159067]	20	\N	\N	\N	\N
1	2	\N	Brûlé	2024	20	10	19.555	28.7	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	[-11.84044774126298, -0.793605772663478, 10.305832372988103]	20	\N	\N	\N	\N
2	0	\N	Brûlé	2022	20	20.1	45.835	66.1	c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c	[0.0, 0.0, 0.0]	20	\N	20	0	\N
2	1	\N	Brûlé	2023	20	21.4	44.27000000000001	65.7	b0024a129fa31fb7d1238ad1037841269d33689825b5126f83015f837a98fdc4	[-6.077596738047497, -0.07277124055341243, 2.4794203721000447]	20	\N	20	0	\N
2	2	\N	Brûlé	2024	20	10	19.555	28.7	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	[-13.531877160553432, -0.801827372267171, 10.91802223745527]	20	\N	20	0	\N
3	0	\N	\N	2022	20	20.1	45.835	66.1	c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c	[0.0, 0.0, 0.0]	20	1	20	0	t
3	1	\N	\N	2023	20	21.4	44.27000000000001	65.7	b0024a129fa31fb7d1238ad1037841269d33689825b5126f83015f837a98fdc4	[-6.077596738047497, -0.07277124055341243, 2.4794203721000447]	20	1	20	0	t
3	2	\N	\N	2024	20	10	19.555	28.7	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	[-13.531877160553432, -0.801827372267171, 10.91802223745527]	20	1	20	0	t
4	0	North	A	2023	16	16.6	41.725375	62.317	7ab11b54b02f18388d5f25a3f765d4d9db901bd1adfab0d2ac8a5e6a2865d274	[0.0, 0.0, 0.0, 0.0]	16	\N	0	0	\N
4	1	North	A	2024	16	20.176	\N	45.45	7800f1163c5238e43311fe332adc2ff192e214734147afb6259fe6f63a0ca604	[-19.246167882855705, -0.27030040928953514, 8.134506893239104, 0.32722911831947826]	9	\N	0	0	\N
4	2	North	B	2023	16	22.31	42.48075	63.428	29f149d5cb1f24ac9255dbe7c1bc9a4550abb2e8e08ac44418a8baaa91f86a6c	[-6.566815229718695, -0.05638564160668837, 2.4145323858758663, 0.0]	16	\N	0	0	\N
4	3	North	B	2024	16	22.794999999999998	\N	45	6e8bbafca3b1cd8101b07bbd3818e0364c735b376703b42fc7eeeace96d2e74c	[-34.03624066944153, -0.4465561611681028, 14.065357926659162, 0.4147663352569559]	9	\N	0	0	\N
4	4	North	C	2023	16	20.4	41.9249375	61.348	6a85e322d31380320da03a4643e84bd7b082ad43a83357387825ea46d6b0f8fe	[-4.918616203585918, -0.04743773865920729, 1.8682211896058023, 0.0]	16	\N	0	0	\N
4	5	North	C	2024	16	20.79	\N	45.45	961f38905071b8906a02984bf246893dd823cf7ce0524d5261d8fece229a46a6	[-31.483937093225407, -0.43878559459810484, 13.264899403292945, 0.5459716315294096]	9	\N	0	0	\N
5	0	North	\N	2023	48	16.6	42.0436875	63.428	66f278ec91c3a38719c8766bd8e4185242f1a3275713251803af5c168db86cca	[0.0, 0.0, 0.0, 0.0]	48	3	0	0	t
5	1	North	\N	2024	48	20.176	\N	45.45	efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca	[-10.201190956406506, -0.139958094840908, 4.273190294743494, 0.17392657937074116]	27	3	0	0	t
6	0	\N	\N	2022	20	20.1	45.835	66.1	c18cf1c41f98ed89cfcc0bd70578689104730b9eba566aa3186889b066f9434c	[0.0, 0.0, 0.0]	20	1	\N	\N	f
6	1	\N	\N	2023	20	21.4	44.27000000000001	65.7	b0024a129fa31fb7d1238ad1037841269d33689825b5126f83015f837a98fdc4	[-6.077596738047497, -0.07277124055341243, 2.4794203721000447]	20	1	\N	\N	f
6	2	\N	\N	2024	20	10	19.555	28.7	ef7d00eea0bca14460524bc915e2892a7210b8db77339793765455252237c96b	[-13.531877160553432, -0.801827372267171, 10.91802223745527]	20	1	\N	\N	f
7	0	North	\N	2023	48	16.6	42.520833333333336	62.8	66f278ec91c3a38719c8766bd8e4185242f1a3275713251803af5c168db86cca	[0.0, 0.0, 0.0, 0.0]	48	3	\N	\N	f
7	1	North	\N	2024	48	20.8	\N	45	efb1a13bf99f04b2fc34d81e13a9e4fb1c2b238841f52b3878fd4a6bd7f062ca	[-16.880427462427683, -0.236228327106122, 7.1116666620186475, 0.4877776243161196]	27	3	\N	\N	f
8	0	East	\N	2023	30	18.5	44.099999999999994	64.7	1fc2acabe98d1d57a3fbf0e21b3dcc59a38ddc839f692323853877eaa8a68f96	[0.0, 0.0, 0.0]	30	1	\N	\N	f
8	1	East	\N	2024	30	20.5	44.28666666666667	68.7	bdd50cb127143d49d443f60de2be3b25406515d5e29cced9b90c180c0ac089d6	[-2.062777100388113, -0.01673840368043935, 0.7466215479558082]	30	1	\N	\N	f
8	2	East	\N	2025	30	20.5	44.37666666666666	70.8	979e538b505c77e43d952414d6bfc0cc8fefcd5ef512d48f6e0ce789cc5e232b	[-0.9404446196836602, -0.005467837447609199, 0.3149412794794342]	30	1	\N	\N	f
8	3	Hills	\N	2025	78	40.9	60.17564102564102	89.9	9669a66b106be68add2ea5cd1239f25a2ee6a57f412f62f79b98e816bd263778	[-0.35541922717971264, 0.18087025472125365, -2.309399849781385]	78	1	\N	\N	f
8	4	South	\N	2025	42	7.9	42.71904761904762	71.3	4f8e463e8727981c2e581b192ba0f59017775288185c413ce575925b0abaa61f	[27.85921171234786, 0.2763205510838714, -10.764506828770308]	42	2	\N	\N	f
8	5	West	\N	2024	120	21.7	47.78333333333333	70.9	f1f94a5c247e217e91f547464be31df9232ef3dbcbc3e9b8c12bb12a5ca4ed22	[2.9522218962912756, 0.06609808930040448, -1.5788165555152707]	120	1	\N	\N	f
8	6	West	\N	2025	60	13.2	36.70833333333333	69.2	5d4bbdeb612c62397319cec7ebd414ec92097fe2a2dead13dab3690e6fce33cc	[16.83257867899047, 0.11039732407802812, -5.83949910923595]	60	1	\N	\N	f
9	0	Coast	\N	2025	40	7.5	15.940000000000001	24.2	71a2d26642afcf1d088b80fd3a59b87e1e5ab16789cdefb3146e2f2d89d0a8d5	[null, null, null]	40	1	\N	\N	f
10	0	Coast	\N	2025	119	7.5	45.5470588235294	94.7	63f5393152e736453242954190e174ea47bb6c612b58c2bd55799d938c5a61da	[null, null, null]	119	1	\N	\N	f
\.


--
-- Data for Name: seals; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.seals (id, subject, digest, first_id, last_id) FROM stdin;
1	file	74777503414ad42bb23f5176db4d243a6b6e1d8ea45232a409a97365e88e9e79	1	1
2	file	1bcb49a53e5128bdf2d3c85e87931bd82c86bb1065c753bac1410f819632b3c0	2	2
3	alert	0eeb709009e5d5fd39559c98e29145ac98d75ba14119e30226518f03b1bda62f	1	3
4	file	a13efc62a2822b0495c71a4d41f15bcd5da29d1911b074e503549835531cd18b	3	3
5	resolution	c34afc3b820ae52551cb663afc38a99d4afa941f4bc6f83e619201a9951644bb	1	2
6	retraction	ee3b2a04e57b4ffa1ab33ef9e50f4938f503c6350c72730efe363d4a1de95a41	1	1
7	acknowledgement	e5dbb3bcfd73dd40e6ca2e65183194b31941e664526e7012e90c771f6ffb34e9	1	1
8	silence	88ddad96fb82d70da25dc0cdf410139ce0247f0db79e61aaf9e6d834c66389e4	1	1
9	file	200eea9863a90c6b0c4807d434a9b867df73f5003bb88cfffb4d4f29f61aee9a	4	4
10	alert	b9664a0ca12b821449ce42584ed175c5c977117f5e187ca27e8683531d409173	4	6
11	file	9dad5e528063f73971ed94041fa23eff7f1629fbb3ecc3e9019d0336ea1e6636	5	5
12	file	34346403b2410283e386a633d2254acf3d6e03bb1b256cad72e509c6b27af343	6	6
13	file	4d8c105cd5d2cc51213c872437bbbebf016e4b43b2b8aa11fe63576799ebd6e3	7	7
14	alert	c05d94015fdfee595ba0be9aab6461569a9a40d8a6123b8520fde698cf871956	7	14
15	resolution	7b0597e804e352bdcef45730d085e43bde12ce885a729358e473697a6e43fa44	3	3
16	file	b42f530b28b50cb3f7b00990fd0b4c36b9fdfa2da4aa8275240b80f77b93bd3b	8	8
17	alert	8a36887aeb3cecb145360d675918203be640e26f1cf1997e75def55b1ba58d1e	15	16
18	delivery	f475a55eafb0037dbd944c80107c204008ea4bbb4ebc6633100ca7108d97220a	1	2
19	delivery	25aeab07f9b04008310d5e9c2954e00f43f09b701d418e5444614283396f29d9	3	4
20	delivery	6231cb147b8dc525bdeb69b85a64805cbe4bb6bd292d0c66317eca8f24236a82	5	6
21	resolution	86e123cb686d2623f94ff187c6d5a47341d8aed875bbc670d894d29f3c0ab64d	4	5
22	file	c2d60822547a1588d2bed82d8a3b5f827a7ac54043f7ed69e33dcf9766598767	9	9
23	alert	591cecb4c87fe8f0d9d258ae2e9725c38d02435f008024238804e9c8b6e45dcf	17	17
24	delivery	01ab0a001ec09ae2dbebf26c5189b0798ab3ee4484617044e15bba81d215d504	7	7
25	delivery	d6bf038eddf7d86b84c2dde5715e0c7bbefd91bdbdbb88e9b93c7bfec9bef5c8	8	8
26	delivery	13b43ef572e4ababfae7bac5ad2f0701354e95e1be501c56a433ba892ee0c7a3	9	9
\.


--
-- Data for Name: silences; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.silences (id, product, property, scope, region, mill, reason, until, silenced, who) FROM stdin;
1	\N	\N	\N	\N	Brûlé	\N	2200-01-01	2026-03-02 12:00:07.259755+00	quality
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
11	0	2	45.4	\N	\N	\N	\N	\N	\N	\N	\N
11	1	3	38.1	\N	\N	\N	\N	\N	\N	\N	\N
11	2	4	53.6	\N	\N	\N	\N	\N	\N	\N	\N
11	3	5	42.9	\N	\N	\N	\N	\N	\N	\N	\N
11	4	6	23.5	\N	\N	\N	\N	\N	\N	\N	\N
11	5	7	62	\N	\N	\N	\N	\N	\N	\N	\N
11	6	8	36.8	\N	\N	\N	\N	\N	\N	\N	\N
11	7	9	56.7	\N	\N	\N	\N	\N	\N	\N	\N
11	8	10	47.8	\N	\N	\N	\N	\N	\N	\N	\N
11	9	11	33.9	\N	\N	\N	\N	\N	\N	\N	\N
11	10	12	54.1	\N	\N	\N	\N	\N	\N	\N	\N
11	11	13	51.1	\N	\N	\N	\N	\N	\N	\N	\N
11	12	14	31.1	\N	\N	\N	\N	\N	\N	\N	\N
11	13	15	28	\N	\N	\N	\N	\N	\N	\N	\N
11	14	16	40.2	\N	\N	\N	\N	\N	\N	\N	\N
11	15	17	32.8	\N	\N	\N	\N	\N	\N	\N	\N
11	16	18	41.2	\N	\N	\N	\N	\N	\N	\N	\N
11	17	19	64.7	\N	\N	\N	\N	\N	\N	\N	\N
11	18	20	44.1	\N	\N	\N	\N	\N	\N	\N	\N
11	19	21	42.1	\N	\N	\N	\N	\N	\N	\N	\N
11	20	22	38.7	\N	\N	\N	\N	\N	\N	\N	\N
11	21	23	52.4	\N	\N	\N	\N	\N	\N	\N	\N
11	22	24	49.8	\N	\N	\N	\N	\N	\N	\N	\N
11	23	25	48.9	\N	\N	\N	\N	\N	\N	\N	\N
11	24	26	35.6	\N	\N	\N	\N	\N	\N	\N	\N
11	25	27	59.6	\N	\N	\N	\N	\N	\N	\N	\N
11	26	28	47.1	\N	\N	\N	\N	\N	\N	\N	\N
11	27	29	18.5	\N	\N	\N	\N	\N	\N	\N	\N
11	28	30	46.2	\N	\N	\N	\N	\N	\N	\N	\N
11	29	31	56.1	\N	\N	\N	\N	\N	\N	\N	\N
12	0	32	25.7	\N	\N	\N	\N	\N	\N	\N	\N
12	1	33	48.7	\N	\N	\N	\N	\N	\N	\N	\N
12	2	34	41.3	\N	\N	\N	\N	\N	\N	\N	\N
12	3	35	20.5	\N	\N	\N	\N	\N	\N	\N	\N
12	4	36	46.1	\N	\N	\N	\N	\N	\N	\N	\N
12	5	37	42	\N	\N	\N	\N	\N	\N	\N	\N
12	6	38	43.4	\N	\N	\N	\N	\N	\N	\N	\N
12	7	39	38.8	\N	\N	\N	\N	\N	\N	\N	\N
12	8	40	50.2	\N	\N	\N	\N	\N	\N	\N	\N
12	9	41	32.5	\N	\N	\N	\N	\N	\N	\N	\N
12	10	42	35.6	\N	\N	\N	\N	\N	\N	\N	\N
12	11	43	59.4	\N	\N	\N	\N	\N	\N	\N	\N
12	12	44	54.7	\N	\N	\N	\N	\N	\N	\N	\N
12	13	45	46.6	\N	\N	\N	\N	\N	\N	\N	\N
12	14	46	53.5	\N	\N	\N	\N	\N	\N	\N	\N
12	15	47	44.2	\N	\N	\N	\N	\N	\N	\N	\N
12	16	48	47.6	\N	\N	\N	\N	\N	\N	\N	\N
12	17	49	30.7	\N	\N	\N	\N	\N	\N	\N	\N
12	18	50	37.7	\N	\N	\N	\N	\N	\N	\N	\N
12	19	51	68.7	\N	\N	\N	\N	\N	\N	\N	\N
12	20	52	39.8	\N	\N	\N	\N	\N	\N	\N	\N
12	21	53	28.3	\N	\N	\N	\N	\N	\N	\N	\N
12	22	54	37.1	\N	\N	\N	\N	\N	\N	\N	\N
12	23	55	50.6	\N	\N	\N	\N	\N	\N	\N	\N
12	24	56	60.6	\N	\N	\N	\N	\N	\N	\N	\N
12	25	57	56.2	\N	\N	\N	\N	\N	\N	\N	\N
12	26	58	44.9	\N	\N	\N	\N	\N	\N	\N	\N
12	27	59	52.2	\N	\N	\N	\N	\N	\N	\N	\N
12	28	60	33.5	\N	\N	\N	\N	\N	\N	\N	\N
12	29	61	57.5	\N	\N	\N	\N	\N	\N	\N	\N
13	0	62	70.8	\N	\N	\N	\N	\N	\N	\N	\N
13	1	63	54.2	\N	\N	\N	\N	\N	\N	\N	\N
13	2	64	37.5	\N	\N	\N	\N	\N	\N	\N	\N
13	3	65	50.9	\N	\N	\N	\N	\N	\N	\N	\N
13	4	66	61.6	\N	\N	\N	\N	\N	\N	\N	\N
13	5	67	41.9	\N	\N	\N	\N	\N	\N	\N	\N
13	6	68	33.7	\N	\N	\N	\N	\N	\N	\N	\N
13	7	69	32.7	\N	\N	\N	\N	\N	\N	\N	\N
13	8	70	56.2	\N	\N	\N	\N	\N	\N	\N	\N
13	9	71	49.7	\N	\N	\N	\N	\N	\N	\N	\N
13	10	72	36.6	\N	\N	\N	\N	\N	\N	\N	\N
13	11	73	39.8	\N	\N	\N	\N	\N	\N	\N	\N
13	12	74	41.5	\N	\N	\N	\N	\N	\N	\N	\N
13	13	75	25.7	\N	\N	\N	\N	\N	\N	\N	\N
13	14	76	43.8	\N	\N	\N	\N	\N	\N	\N	\N
13	15	77	34.8	\N	\N	\N	\N	\N	\N	\N	\N
13	16	78	28.6	\N	\N	\N	\N	\N	\N	\N	\N
13	17	79	49.3	\N	\N	\N	\N	\N	\N	\N	\N
13	18	80	45	\N	\N	\N	\N	\N	\N	\N	\N
13	19	81	20.5	\N	\N	\N	\N	\N	\N	\N	\N
13	20	82	43.5	\N	\N	\N	\N	\N	\N	\N	\N
13	21	83	39.2	\N	\N	\N	\N	\N	\N	\N	\N
13	22	84	57.1	\N	\N	\N	\N	\N	\N	\N	\N
13	23	85	60	\N	\N	\N	\N	\N	\N	\N	\N
13	24	86	51.8	\N	\N	\N	\N	\N	\N	\N	\N
13	25	87	46.1	\N	\N	\N	\N	\N	\N	\N	\N
13	26	88	53.4	\N	\N	\N	\N	\N	\N	\N	\N
13	27	89	30.3	\N	\N	\N	\N	\N	\N	\N	\N
13	28	90	48	\N	\N	\N	\N	\N	\N	\N	\N
13	29	91	47.1	\N	\N	\N	\N	\N	\N	\N	\N
14	0	92	13	\N	\N	\N	\N	\N	\N	\N	\N
14	1	93	12.2	\N	\N	\N	\N	\N	\N	\N	\N
14	2	94	16.8	\N	\N	\N	\N	\N	\N	\N	\N
14	3	95	14.1	\N	\N	\N	\N	\N	\N	\N	\N
14	4	96	18.9	\N	\N	\N	\N	\N	\N	\N	\N
14	5	97	17.7	\N	\N	\N	\N	\N	\N	\N	\N
14	6	98	10.4	\N	\N	\N	\N	\N	\N	\N	\N
14	7	99	7.9	\N	\N	\N	\N	\N	\N	\N	\N
14	8	100	15.3	\N	\N	\N	\N	\N	\N	\N	\N
14	9	101	14.5	\N	\N	\N	\N	\N	\N	\N	\N
15	0	2	45.9	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	1	3	50.8	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	2	4	44.4	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	3	5	26.3	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	4	6	40.9	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	5	7	67.2	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	6	8	34.3	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	7	9	56.9	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	8	10	62.1	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	9	11	53.7	\N	\N	\N	2024-01-15	\N	\N	\N	\N
15	10	12	51.8	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	11	13	49.3	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	12	14	32.5	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	13	15	61.2	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	14	16	24	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	15	17	56.5	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	16	18	69.1	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	17	19	47.5	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	18	20	43.6	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	19	21	40.9	\N	\N	\N	2024-02-15	\N	\N	\N	\N
15	20	22	47.4	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	21	23	25.7	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	22	24	63.9	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	23	25	49.7	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	24	26	33.5	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	25	27	52.3	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	26	28	39.9	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	27	29	56.3	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	28	30	43.4	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	29	31	59.3	\N	\N	\N	2024-03-15	\N	\N	\N	\N
15	30	32	53.4	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	31	33	37	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	32	34	23.6	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	33	35	68.8	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	34	36	49.8	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	35	37	46.3	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	36	38	43.7	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	37	39	56	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	38	40	38.7	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	39	41	59.6	\N	\N	\N	2024-04-15	\N	\N	\N	\N
15	40	42	53.7	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	41	43	68.7	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	42	44	55.7	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	43	45	47.6	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	44	46	38.4	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	45	47	49.1	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	46	48	43.1	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	47	49	33.8	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	48	50	30.7	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	49	51	61.6	\N	\N	\N	2024-05-15	\N	\N	\N	\N
15	50	52	35	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	51	53	29.3	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	52	54	47.7	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	53	55	52.8	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	54	56	39.5	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	55	57	55.2	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	56	58	65.4	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	57	59	48.8	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	58	60	61.1	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	59	61	43.7	\N	\N	\N	2024-06-15	\N	\N	\N	\N
15	60	62	29	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	61	63	64.2	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	62	64	34.7	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	63	65	56.9	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	64	66	46.5	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	65	67	41.2	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	66	68	42.6	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	67	69	49.9	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	68	70	52	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	69	71	60.7	\N	\N	\N	2024-07-15	\N	\N	\N	\N
15	70	72	67.4	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	71	73	34.2	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	72	74	45.5	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	73	75	39	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	74	76	43.8	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	75	77	49	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	76	78	56.4	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	77	79	28.2	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	78	80	53	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	79	81	59.2	\N	\N	\N	2024-08-15	\N	\N	\N	\N
15	80	82	46.7	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	81	83	36.3	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	82	84	27.9	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	83	85	64	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	84	86	52	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	85	87	56.6	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	86	88	62.3	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	87	89	50.3	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	88	90	43.5	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	89	91	40.3	\N	\N	\N	2024-09-15	\N	\N	\N	\N
15	90	92	57.4	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	91	93	62.4	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	92	94	54.3	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	93	95	42.5	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	94	96	32.9	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	95	97	46.3	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	96	98	66	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	97	99	48.7	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	98	100	40.3	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	99	101	26.4	\N	\N	\N	2024-10-15	\N	\N	\N	\N
15	100	102	21.7	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	101	103	53.4	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	102	104	59.6	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	103	105	47.9	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	104	106	43.9	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	105	107	36.3	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	106	108	49.2	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	107	109	55.5	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	108	110	38.6	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	109	111	65	\N	\N	\N	2024-11-15	\N	\N	\N	\N
15	110	112	61.1	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	111	113	50	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	112	114	47.8	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	113	115	55.5	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	114	116	40.6	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	115	117	42.9	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	116	118	25	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	117	119	70.9	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	118	120	37.1	\N	\N	\N	2024-12-15	\N	\N	\N	\N
15	119	121	53.4	\N	\N	\N	2024-12-15	\N	\N	\N	\N
16	0	122	36.4	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	1	123	57.4	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	2	124	40.8	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	3	125	69.1	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	4	126	47.6	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	5	127	43.7	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	6	128	29.6	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	7	129	62.4	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	8	130	52.5	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	9	131	51	\N	\N	\N	2025-01-15	\N	\N	\N	\N
16	10	132	42.6	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	11	133	40.1	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	12	134	49.5	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	13	135	64.5	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	14	136	33.4	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	15	137	53.3	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	16	138	47.5	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	17	139	62.3	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	18	140	28	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	19	141	56.1	\N	\N	\N	2025-02-15	\N	\N	\N	\N
16	20	142	53.6	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	21	143	33.8	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	22	144	56.1	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	23	145	61.6	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	24	146	47.7	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	25	147	69.2	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	26	148	44.9	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	27	149	49.9	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	28	150	26.9	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	29	151	38.2	\N	\N	\N	2025-03-15	\N	\N	\N	\N
16	30	152	33.3	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	31	153	18.3	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	32	154	13.2	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	33	155	32.4	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	34	156	26.4	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	35	157	20.8	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	36	158	29.1	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	37	159	22.9	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	38	160	27.4	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	39	161	24	\N	\N	\N	2025-04-15	\N	\N	\N	\N
16	40	162	16	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	41	163	34.1	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	42	164	27.4	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	43	165	32.6	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	44	166	29.3	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	45	167	24.8	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	46	168	26.7	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	47	169	22.3	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	48	170	17.4	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	49	171	21.4	\N	\N	\N	2025-05-15	\N	\N	\N	\N
16	50	172	24.3	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	51	173	27.2	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	52	174	38.4	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	53	175	31.2	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	54	176	19.4	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	55	177	23	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	56	178	14.6	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	57	179	25.6	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	58	180	20.1	\N	\N	\N	2025-06-15	\N	\N	\N	\N
16	59	181	29.2	\N	\N	\N	2025-06-15	\N	\N	\N	\N
17	0	3	47.2	\N	\N	\N	\N	\N	\N	\N	\N
17	1	5	51.1	\N	\N	\N	\N	\N	\N	\N	\N
17	2	7	63.4	\N	\N	\N	\N	\N	\N	\N	\N
17	3	8	43.5	\N	\N	\N	\N	\N	\N	\N	\N
17	4	9	52.5	\N	\N	\N	\N	\N	\N	\N	\N
17	5	10	50.4	\N	\N	\N	\N	\N	\N	\N	\N
17	6	11	48.6	\N	\N	\N	\N	\N	\N	\N	\N
17	7	15	40.7	\N	\N	\N	\N	\N	\N	\N	\N
17	8	16	51.8	\N	\N	\N	\N	\N	\N	\N	\N
17	9	17	67	\N	\N	\N	\N	\N	\N	\N	\N
17	10	18	57	\N	\N	\N	\N	\N	\N	\N	\N
17	11	19	45.6	\N	\N	\N	\N	\N	\N	\N	\N
17	12	20	53.3	\N	\N	\N	\N	\N	\N	\N	\N
17	13	22	42.4	\N	\N	\N	\N	\N	\N	\N	\N
17	14	23	54.2	\N	\N	\N	\N	\N	\N	\N	\N
17	15	24	55.5	\N	\N	\N	\N	\N	\N	\N	\N
17	16	25	43.2	\N	\N	\N	\N	\N	\N	\N	\N
17	17	26	49.8	\N	\N	\N	\N	\N	\N	\N	\N
17	18	28	40.1	\N	\N	\N	\N	\N	\N	\N	\N
17	19	29	54.6	\N	\N	\N	\N	\N	\N	\N	\N
17	20	30	41.7	\N	\N	\N	\N	\N	\N	\N	\N
17	21	31	71.3	\N	\N	\N	\N	\N	\N	\N	\N
17	22	32	47.5	\N	\N	\N	\N	\N	\N	\N	\N
17	23	33	44.6	\N	\N	\N	\N	\N	\N	\N	\N
17	24	34	60.5	\N	\N	\N	\N	\N	\N	\N	\N
17	25	35	58.2	\N	\N	\N	\N	\N	\N	\N	\N
17	26	36	46.3	\N	\N	\N	\N	\N	\N	\N	\N
17	27	38	49.1	\N	\N	\N	\N	\N	\N	\N	\N
17	28	39	56.3	\N	\N	\N	\N	\N	\N	\N	\N
17	29	41	61.7	\N	\N	\N	\N	\N	\N	\N	\N
17	30	44	44.9	\N	\N	\N	\N	\N	\N	\N	\N
17	31	45	59.4	\N	\N	\N	\N	\N	\N	\N	\N
18	0	47	57.7	\N	\N	\N	\N	\N	\N	\N	\N
18	1	48	62.9	\N	\N	\N	\N	\N	\N	\N	\N
18	2	49	66.7	\N	\N	\N	\N	\N	\N	\N	\N
18	3	50	56.9	\N	\N	\N	\N	\N	\N	\N	\N
18	4	51	47	\N	\N	\N	\N	\N	\N	\N	\N
18	5	52	46.4	\N	\N	\N	\N	\N	\N	\N	\N
18	6	53	51.2	\N	\N	\N	\N	\N	\N	\N	\N
18	7	55	89.9	\N	\N	\N	\N	\N	\N	\N	\N
18	8	56	52	\N	\N	\N	\N	\N	\N	\N	\N
18	9	57	40.9	\N	\N	\N	\N	\N	\N	\N	\N
18	10	59	69.7	\N	\N	\N	\N	\N	\N	\N	\N
18	11	61	59.7	\N	\N	\N	\N	\N	\N	\N	\N
18	12	62	64.2	\N	\N	\N	\N	\N	\N	\N	\N
18	13	65	71	\N	\N	\N	\N	\N	\N	\N	\N
18	14	66	67.5	\N	\N	\N	\N	\N	\N	\N	\N
18	15	67	63.4	\N	\N	\N	\N	\N	\N	\N	\N
18	16	68	52.5	\N	\N	\N	\N	\N	\N	\N	\N
18	17	69	49	\N	\N	\N	\N	\N	\N	\N	\N
18	18	70	75.6	\N	\N	\N	\N	\N	\N	\N	\N
18	19	71	66.9	\N	\N	\N	\N	\N	\N	\N	\N
18	20	72	75.2	\N	\N	\N	\N	\N	\N	\N	\N
18	21	73	49.4	\N	\N	\N	\N	\N	\N	\N	\N
18	22	74	68.2	\N	\N	\N	\N	\N	\N	\N	\N
18	23	75	71.6	\N	\N	\N	\N	\N	\N	\N	\N
18	24	76	58.6	\N	\N	\N	\N	\N	\N	\N	\N
18	25	77	57.2	\N	\N	\N	\N	\N	\N	\N	\N
18	26	78	56	\N	\N	\N	\N	\N	\N	\N	\N
18	27	79	54.3	\N	\N	\N	\N	\N	\N	\N	\N
18	28	82	62.2	\N	\N	\N	\N	\N	\N	\N	\N
18	29	83	48.4	\N	\N	\N	\N	\N	\N	\N	\N
18	30	84	62.6	\N	\N	\N	\N	\N	\N	\N	\N
18	31	85	41.2	\N	\N	\N	\N	\N	\N	\N	\N
18	32	86	68.6	\N	\N	\N	\N	\N	\N	\N	\N
18	33	87	61	\N	\N	\N	\N	\N	\N	\N	\N
18	34	88	84.6	\N	\N	\N	\N	\N	\N	\N	\N
18	35	89	45.1	\N	\N	\N	\N	\N	\N	\N	\N
18	36	90	64.7	\N	\N	\N	\N	\N	\N	\N	\N
18	37	91	53.9	\N	\N	\N	\N	\N	\N	\N	\N
18	38	92	42.7	\N	\N	\N	\N	\N	\N	\N	\N
18	39	93	72.7	\N	\N	\N	\N	\N	\N	\N	\N
18	40	95	65.9	\N	\N	\N	\N	\N	\N	\N	\N
18	41	97	80.8	\N	\N	\N	\N	\N	\N	\N	\N
18	42	98	50.4	\N	\N	\N	\N	\N	\N	\N	\N
18	43	99	44.1	\N	\N	\N	\N	\N	\N	\N	\N
18	44	100	60.6	\N	\N	\N	\N	\N	\N	\N	\N
18	45	101	72.1	\N	\N	\N	\N	\N	\N	\N	\N
18	46	102	69.1	\N	\N	\N	\N	\N	\N	\N	\N
18	47	103	58.2	\N	\N	\N	\N	\N	\N	\N	\N
18	48	104	65	\N	\N	\N	\N	\N	\N	\N	\N
18	49	105	53.4	\N	\N	\N	\N	\N	\N	\N	\N
18	50	106	50.1	\N	\N	\N	\N	\N	\N	\N	\N
18	51	107	63.7	\N	\N	\N	\N	\N	\N	\N	\N
18	52	108	76.6	\N	\N	\N	\N	\N	\N	\N	\N
18	53	109	74.4	\N	\N	\N	\N	\N	\N	\N	\N
18	54	110	59	\N	\N	\N	\N	\N	\N	\N	\N
18	55	111	73.4	\N	\N	\N	\N	\N	\N	\N	\N
18	56	113	70.1	\N	\N	\N	\N	\N	\N	\N	\N
18	57	114	61.8	\N	\N	\N	\N	\N	\N	\N	\N
18	58	115	47.3	\N	\N	\N	\N	\N	\N	\N	\N
18	59	116	43.4	\N	\N	\N	\N	\N	\N	\N	\N
18	60	117	55.3	\N	\N	\N	\N	\N	\N	\N	\N
18	61	119	53	\N	\N	\N	\N	\N	\N	\N	\N
18	62	120	82.4	\N	\N	\N	\N	\N	\N	\N	\N
18	63	121	56.4	\N	\N	\N	\N	\N	\N	\N	\N
18	64	123	65.8	\N	\N	\N	\N	\N	\N	\N	\N
18	65	124	61.3	\N	\N	\N	\N	\N	\N	\N	\N
18	66	125	46	\N	\N	\N	\N	\N	\N	\N	\N
18	67	126	50.9	\N	\N	\N	\N	\N	\N	\N	\N
18	68	127	78.7	\N	\N	\N	\N	\N	\N	\N	\N
18	69	128	60	\N	\N	\N	\N	\N	\N	\N	\N
18	70	129	54.7	\N	\N	\N	\N	\N	\N	\N	\N
18	71	130	44.9	\N	\N	\N	\N	\N	\N	\N	\N
18	72	131	52.1	\N	\N	\N	\N	\N	\N	\N	\N
18	73	132	55.8	\N	\N	\N	\N	\N	\N	\N	\N
18	74	133	41.9	\N	\N	\N	\N	\N	\N	\N	\N
18	75	134	48.2	\N	\N	\N	\N	\N	\N	\N	\N
18	76	135	59.4	\N	\N	\N	\N	\N	\N	\N	\N
18	77	136	78.2	\N	\N	\N	\N	\N	\N	\N	\N
19	0	2	20.4	\N	\N	2025-01-15/0	2025-01-15	\N	\N	\N	\N
19	1	3	16.9	\N	\N	2025-01-15/1	2025-01-15	\N	\N	\N	\N
19	2	4	20	\N	\N	2025-01-15/2	2025-01-15	\N	\N	\N	\N
19	3	5	16.2	\N	\N	2025-01-15/3	2025-01-15	\N	\N	\N	\N
19	4	6	11.8	\N	\N	2025-01-15/4	2025-01-15	\N	\N	\N	\N
19	5	7	24.2	\N	\N	2025-01-15/5	2025-01-15	\N	\N	\N	\N
19	6	8	18.7	\N	\N	2025-01-15/6	2025-01-15	\N	\N	\N	\N
19	7	9	22	\N	\N	2025-01-15/7	2025-01-15	\N	\N	\N	\N
19	8	10	7.5	\N	\N	2025-01-15/8	2025-01-15	\N	\N	\N	\N
19	9	11	10	\N	\N	2025-01-15/9	2025-01-15	\N	\N	\N	\N
19	10	12	13.8	\N	\N	2025-01-15/10	2025-01-15	\N	\N	\N	\N
19	11	13	20.8	\N	\N	2025-01-15/11	2025-01-15	\N	\N	\N	\N
19	12	14	19.5	\N	\N	2025-01-15/12	2025-01-15	\N	\N	\N	\N
19	13	15	11.5	\N	\N	2025-01-15/13	2025-01-15	\N	\N	\N	\N
19	14	16	17.6	\N	\N	2025-01-15/14	2025-01-15	\N	\N	\N	\N
19	15	17	15.4	\N	\N	2025-01-15/15	2025-01-15	\N	\N	\N	\N
19	16	18	18.8	\N	\N	2025-01-15/16	2025-01-15	\N	\N	\N	\N
19	17	19	14.5	\N	\N	2025-01-15/17	2025-01-15	\N	\N	\N	\N
19	18	20	8.5	\N	\N	2025-01-15/18	2025-01-15	\N	\N	\N	\N
19	19	21	15.6	\N	\N	2025-01-15/19	2025-01-15	\N	\N	\N	\N
19	20	22	12.2	\N	\N	2025-01-15/20	2025-01-15	\N	\N	\N	\N
19	21	23	21.4	\N	\N	2025-01-15/21	2025-01-15	\N	\N	\N	\N
19	22	24	15.2	\N	\N	2025-01-15/22	2025-01-15	\N	\N	\N	\N
19	23	25	16.8	\N	\N	2025-01-15/23	2025-01-15	\N	\N	\N	\N
19	24	26	19.2	\N	\N	2025-01-15/24	2025-01-15	\N	\N	\N	\N
19	25	27	17.8	\N	\N	2025-01-15/25	2025-01-15	\N	\N	\N	\N
19	26	28	18	\N	\N	2025-01-15/26	2025-01-15	\N	\N	\N	\N
19	27	29	18.4	\N	\N	2025-01-15/27	2025-01-15	\N	\N	\N	\N
19	28	30	10.7	\N	\N	2025-01-15/28	2025-01-15	\N	\N	\N	\N
19	29	31	9.3	\N	\N	2025-01-15/29	2025-01-15	\N	\N	\N	\N
19	30	32	15	\N	\N	2025-01-15/30	2025-01-15	\N	\N	\N	\N
19	31	33	16.5	\N	\N	2025-01-15/31	2025-01-15	\N	\N	\N	\N
19	32	34	23.1	\N	\N	2025-01-15/32	2025-01-15	\N	\N	\N	\N
19	33	35	13.9	\N	\N	2025-01-15/33	2025-01-15	\N	\N	\N	\N
19	34	36	14.4	\N	\N	2025-01-15/34	2025-01-15	\N	\N	\N	\N
19	35	37	12.9	\N	\N	2025-01-15/35	2025-01-15	\N	\N	\N	\N
19	36	38	15.9	\N	\N	2025-01-15/36	2025-01-15	\N	\N	\N	\N
19	37	39	12.7	\N	\N	2025-01-15/37	2025-01-15	\N	\N	\N	\N
19	38	40	17.1	\N	\N	2025-01-15/38	2025-01-15	\N	\N	\N	\N
19	39	41	13.4	\N	\N	2025-01-15/39	2025-01-15	\N	\N	\N	\N
20	0	41	50.6	\N	\N	2025-07-15/0	2025-07-15	\N	\N	\N	\N
20	1	42	74.6	\N	\N	2025-07-15/1	2025-07-15	\N	\N	\N	\N
20	2	43	63.8	\N	\N	2025-07-15/2	2025-07-15	\N	\N	\N	\N
20	3	44	48.1	\N	\N	2025-07-15/3	2025-07-15	\N	\N	\N	\N
20	4	45	57.3	\N	\N	2025-07-15/4	2025-07-15	\N	\N	\N	\N
20	5	46	57	\N	\N	2025-07-15/5	2025-07-15	\N	\N	\N	\N
20	6	47	69.2	\N	\N	2025-07-15/6	2025-07-15	\N	\N	\N	\N
20	7	48	45.1	\N	\N	2025-07-15/7	2025-07-15	\N	\N	\N	\N
20	8	49	37.5	\N	\N	2025-07-15/8	2025-07-15	\N	\N	\N	\N
20	9	50	62.7	\N	\N	2025-07-15/9	2025-07-15	\N	\N	\N	\N
20	10	51	31.1	\N	\N	2025-07-15/10	2025-07-15	\N	\N	\N	\N
20	11	52	52.5	\N	\N	2025-07-15/11	2025-07-15	\N	\N	\N	\N
20	12	53	46.6	\N	\N	2025-07-15/12	2025-07-15	\N	\N	\N	\N
20	13	54	23.1	\N	\N	2025-07-15/13	2025-07-15	\N	\N	\N	\N
20	14	55	58.5	\N	\N	2025-07-15/14	2025-07-15	\N	\N	\N	\N
20	15	56	62.3	\N	\N	2025-07-15/15	2025-07-15	\N	\N	\N	\N
20	16	57	58.9	\N	\N	2025-07-15/16	2025-07-15	\N	\N	\N	\N
20	17	58	79.5	\N	\N	2025-07-15/17	2025-07-15	\N	\N	\N	\N
20	18	59	43.6	\N	\N	2025-07-15/18	2025-07-15	\N	\N	\N	\N
20	19	60	59.3	\N	\N	2025-07-15/19	2025-07-15	\N	\N	\N	\N
20	20	61	72.4	\N	\N	2025-07-15/20	2025-07-15	\N	\N	\N	\N
20	21	62	75.3	\N	\N	2025-07-15/21	2025-07-15	\N	\N	\N	\N
20	22	63	73	\N	\N	2025-07-15/22	2025-07-15	\N	\N	\N	\N
20	23	64	61.5	\N	\N	2025-07-15/23	2025-07-15	\N	\N	\N	\N
20	24	65	51.5	\N	\N	2025-07-15/24	2025-07-15	\N	\N	\N	\N
20	25	66	68.1	\N	\N	2025-07-15/25	2025-07-15	\N	\N	\N	\N
20	26	67	70.2	\N	\N	2025-07-15/26	2025-07-15	\N	\N	\N	\N
20	27	68	41.8	\N	\N	2025-07-15/27	2025-07-15	\N	\N	\N	\N
20	28	69	66.8	\N	\N	2025-07-15/28	2025-07-15	\N	\N	\N	\N
20	29	70	62	\N	\N	2025-07-15/29	2025-07-15	\N	\N	\N	\N
20	30	71	36.4	\N	\N	2025-07-15/30	2025-07-15	\N	\N	\N	\N
20	31	72	49	\N	\N	2025-07-15/31	2025-07-15	\N	\N	\N	\N
20	32	73	44.7	\N	\N	2025-07-15/32	2025-07-15	\N	\N	\N	\N
20	33	74	64.3	\N	\N	2025-07-15/33	2025-07-15	\N	\N	\N	\N
20	34	75	68.7	\N	\N	2025-07-15/34	2025-07-15	\N	\N	\N	\N
20	35	76	63.5	\N	\N	2025-07-15/35	2025-07-15	\N	\N	\N	\N
20	36	77	82.1	\N	\N	2025-07-15/36	2025-07-15	\N	\N	\N	\N
20	37	78	52.1	\N	\N	2025-07-15/37	2025-07-15	\N	\N	\N	\N
20	38	79	39.4	\N	\N	2025-07-15/38	2025-07-15	\N	\N	\N	\N
20	39	80	54.5	\N	\N	2025-07-15/39	2025-07-15	\N	\N	\N	\N
20	40	81	83.5	\N	\N	2025-07-15/40	2025-07-15	\N	\N	\N	\N
20	41	82	54.9	\N	\N	2025-07-15/41	2025-07-15	\N	\N	\N	\N
20	42	83	87.5	\N	\N	2025-07-15/42	2025-07-15	\N	\N	\N	\N
20	43	84	55.3	\N	\N	2025-07-15/43	2025-07-15	\N	\N	\N	\N
20	44	85	53.7	\N	\N	2025-07-15/44	2025-07-15	\N	\N	\N	\N
20	45	86	53.1	\N	\N	2025-07-15/45	2025-07-15	\N	\N	\N	\N
20	46	87	57.9	\N	\N	2025-07-15/46	2025-07-15	\N	\N	\N	\N
20	47	88	42.3	\N	\N	2025-07-15/47	2025-07-15	\N	\N	\N	\N
20	48	89	69.9	\N	\N	2025-07-15/48	2025-07-15	\N	\N	\N	\N
20	49	90	73.5	\N	\N	2025-07-15/49	2025-07-15	\N	\N	\N	\N
20	50	91	60.3	\N	\N	2025-07-15/50	2025-07-15	\N	\N	\N	\N
20	51	92	67.4	\N	\N	2025-07-15/51	2025-07-15	\N	\N	\N	\N
20	52	93	27	\N	\N	2025-07-15/52	2025-07-15	\N	\N	\N	\N
20	53	94	45.8	\N	\N	2025-07-15/53	2025-07-15	\N	\N	\N	\N
20	54	95	84.5	\N	\N	2025-07-15/54	2025-07-15	\N	\N	\N	\N
20	55	96	65.7	\N	\N	2025-07-15/55	2025-07-15	\N	\N	\N	\N
20	56	97	76.3	\N	\N	2025-07-15/56	2025-07-15	\N	\N	\N	\N
20	57	98	50.3	\N	\N	2025-07-15/57	2025-07-15	\N	\N	\N	\N
20	58	99	34.3	\N	\N	2025-07-15/58	2025-07-15	\N	\N	\N	\N
20	59	100	59.8	\N	\N	2025-07-15/59	2025-07-15	\N	\N	\N	\N
20	60	101	49.8	\N	\N	2025-07-15/60	2025-07-15	\N	\N	\N	\N
20	61	102	74.1	\N	\N	2025-07-15/61	2025-07-15	\N	\N	\N	\N
20	62	103	64.9	\N	\N	2025-07-15/62	2025-07-15	\N	\N	\N	\N
20	63	104	80.9	\N	\N	2025-07-15/63	2025-07-15	\N	\N	\N	\N
20	64	105	32.1	\N	\N	2025-07-15/64	2025-07-15	\N	\N	\N	\N
20	65	106	71.8	\N	\N	2025-07-15/65	2025-07-15	\N	\N	\N	\N
20	66	107	61	\N	\N	2025-07-15/66	2025-07-15	\N	\N	\N	\N
20	67	108	77.3	\N	\N	2025-07-15/67	2025-07-15	\N	\N	\N	\N
20	68	109	55.8	\N	\N	2025-07-15/68	2025-07-15	\N	\N	\N	\N
20	69	110	71	\N	\N	2025-07-15/69	2025-07-15	\N	\N	\N	\N
20	70	111	78.6	\N	\N	2025-07-15/70	2025-07-15	\N	\N	\N	\N
20	71	112	67.9	\N	\N	2025-07-15/71	2025-07-15	\N	\N	\N	\N
20	72	113	77.8	\N	\N	2025-07-15/72	2025-07-15	\N	\N	\N	\N
20	73	114	47.7	\N	\N	2025-07-15/73	2025-07-15	\N	\N	\N	\N
20	74	115	94.7	\N	\N	2025-07-15/74	2025-07-15	\N	\N	\N	\N
20	75	116	66.2	\N	\N	2025-07-15/75	2025-07-15	\N	\N	\N	\N
20	76	117	65.1	\N	\N	2025-07-15/76	2025-07-15	\N	\N	\N	\N
20	77	118	40.3	\N	\N	2025-07-15/77	2025-07-15	\N	\N	\N	\N
20	78	119	56.2	\N	\N	2025-07-15/78	2025-07-15	\N	\N	\N	\N
20	79	120	89.6	\N	\N	2025-07-15/79	2025-07-15	\N	\N	\N	\N
21	0	2	20.4	\N	\N	2025-01-15/0	2025-01-15	\N	\N	\N	\N
21	1	3	16.9	\N	\N	2025-01-15/1	2025-01-15	\N	\N	\N	\N
21	2	4	20	\N	\N	2025-01-15/2	2025-01-15	\N	\N	\N	\N
21	3	5	16.2	\N	\N	2025-01-15/3	2025-01-15	\N	\N	\N	\N
21	4	6	11.8	\N	\N	2025-01-15/4	2025-01-15	\N	\N	\N	\N
21	5	7	23.7	\N	\N	2025-01-15/5	2025-01-15	\N	\N	\N	\N
21	6	8	18.7	\N	\N	2025-01-15/6	2025-01-15	\N	\N	\N	\N
21	7	9	22	\N	\N	2025-01-15/7	2025-01-15	\N	\N	\N	\N
21	8	10	7.5	\N	\N	2025-01-15/8	2025-01-15	\N	\N	\N	\N
21	9	11	10	\N	\N	2025-01-15/9	2025-01-15	\N	\N	\N	\N
21	10	12	13.8	\N	\N	2025-01-15/10	2025-01-15	\N	\N	\N	\N
21	11	13	20.8	\N	\N	2025-01-15/11	2025-01-15	\N	\N	\N	\N
21	12	14	19.5	\N	\N	2025-01-15/12	2025-01-15	\N	\N	\N	\N
21	13	15	11.5	\N	\N	2025-01-15/13	2025-01-15	\N	\N	\N	\N
21	14	16	17.6	\N	\N	2025-01-15/14	2025-01-15	\N	\N	\N	\N
21	15	17	15.4	\N	\N	2025-01-15/15	2025-01-15	\N	\N	\N	\N
21	16	18	18.8	\N	\N	2025-01-15/16	2025-01-15	\N	\N	\N	\N
21	17	19	14.5	\N	\N	2025-01-15/17	2025-01-15	\N	\N	\N	\N
21	18	20	8.5	\N	\N	2025-01-15/18	2025-01-15	\N	\N	\N	\N
21	19	21	15.6	\N	\N	2025-01-15/19	2025-01-15	\N	\N	\N	\N
21	20	22	12.2	\N	\N	2025-01-15/20	2025-01-15	\N	\N	\N	\N
21	21	23	15.2	\N	\N	2025-01-15/22	2025-01-15	\N	\N	\N	\N
21	22	24	16.8	\N	\N	2025-01-15/23	2025-01-15	\N	\N	\N	\N
21	23	25	19.2	\N	\N	2025-01-15/24	2025-01-15	\N	\N	\N	\N
21	24	26	17.8	\N	\N	2025-01-15/25	2025-01-15	\N	\N	\N	\N
21	25	27	18	\N	\N	2025-01-15/26	2025-01-15	\N	\N	\N	\N
21	26	28	18.4	\N	\N	2025-01-15/27	2025-01-15	\N	\N	\N	\N
21	27	29	10.7	\N	\N	2025-01-15/28	2025-01-15	\N	\N	\N	\N
21	28	30	9.3	\N	\N	2025-01-15/29	2025-01-15	\N	\N	\N	\N
21	29	31	15	\N	\N	2025-01-15/30	2025-01-15	\N	\N	\N	\N
21	30	32	16.5	\N	\N	2025-01-15/31	2025-01-15	\N	\N	\N	\N
21	31	33	23.1	\N	\N	2025-01-15/32	2025-01-15	\N	\N	\N	\N
21	32	34	13.9	\N	\N	2025-01-15/33	2025-01-15	\N	\N	\N	\N
21	33	35	14.4	\N	\N	2025-01-15/34	2025-01-15	\N	\N	\N	\N
21	34	36	12.9	\N	\N	2025-01-15/35	2025-01-15	\N	\N	\N	\N
21	35	37	15.9	\N	\N	2025-01-15/36	2025-01-15	\N	\N	\N	\N
21	36	38	12.7	\N	\N	2025-01-15/37	2025-01-15	\N	\N	\N	\N
21	37	39	17.1	\N	\N	2025-01-15/38	2025-01-15	\N	\N	\N	\N
21	38	40	13.4	\N	\N	2025-01-15/39	2025-01-15	\N	\N	\N	\N
\.


--
-- Data for Name: trends; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.trends (fit_id, "position", region, mill, first_year, last_year, n, statistic, quantile, estimate, lower, upper, method, notes, reason, p_value, p_adjusted, verdict, slide, slide_error, slide_from) FROM stdin;
1	0	\N	Brûlé	2022	2024	60	quantile	0.05	-7.123045905881296	-12.280212718983348	-1.965879092779243	guarded		\N	0.0086395376593966	0.0086395376593966	declined	\N	\N	\N
3	0	\N	\N	2022	2024	60	quantile	0.05	-7.337706332645528	-29.636600682049668	14.961188016758612	guarded	sampled_mills, one_mill	\N	0.5053315995510752	0.5053315995510752	inconclusive	\N	\N	\N
6	0	\N	\N	2022	2024	60	quantile	0.05	-7.337706332645528	-12.327231290236877	-2.3481813750541782	guarded	these_mills	\N	0.0055014568105908246	0.0055014568105908246	declined	\N	\N	\N
8	0	East	\N	2023	2025	90	quantile	0.05	0.244878288316837	-3.7628103936996276	4.2525669703333016	guarded	these_mills	\N	0.9030734062508914	0.9030734062508914	inconclusive	\N	\N	\N
\.


--
-- Data for Name: used_baselines; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_baselines (fit_id, "position", first_id, first_position, estimate, lower, upper, p_value, p_adjusted, percent) FROM stdin;
2	0	2	0	\N	\N	\N	\N	\N	\N
3	0	3	0	\N	\N	\N	\N	\N	\N
4	0	4	0	\N	\N	\N	\N	\N	\N
4	1	4	1	\N	\N	\N	\N	\N	\N
4	2	4	2	\N	\N	\N	\N	\N	\N
5	0	5	0	\N	\N	\N	\N	\N	\N
\.


--
-- Data for Name: used_changes; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_changes (fit_id, "position", first_id, first_position, estimate, lower, upper, p_value, p_adjusted) FROM stdin;
1	0	1	0	\N	\N	\N	\N	\N
1	1	1	1	\N	\N	\N	\N	\N
2	0	1	0	0.6235692799952801	-10.061979093929075	11.309117653919635	0.9065244398599092	0.9065244398599092
2	1	1	1	-15.298981945286336	-24.069765722799495	-6.528198167773176	0.0012618720118359123	0.0012618720118359123
3	0	3	0	\N	\N	\N	\N	\N
3	1	3	1	\N	\N	\N	\N	\N
4	0	4	0	\N	\N	\N	\N	\N
4	1	4	1	\N	\N	\N	\N	\N
4	2	4	2	\N	\N	\N	\N	\N
5	0	5	0	\N	\N	\N	\N	\N
6	0	6	0	\N	\N	\N	\N	\N
6	1	6	1	\N	\N	\N	\N	\N
7	0	7	0	\N	\N	\N	\N	\N
8	0	8	0	\N	\N	\N	\N	\N
8	1	8	1	\N	\N	\N	\N	\N
8	2	8	2	\N	\N	\N	\N	\N
\.


--
-- Data for Name: used_checks; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_checks (fit_id, "position", first_id, first_position, estimate, lower, upper, effective_size, tolerance_limit, specimens_needed) FROM stdin;
1	0	1	0	\N	\N	\N	\N	\N	\N
1	1	1	1	\N	\N	\N	\N	\N	\N
1	2	1	2	\N	\N	\N	\N	\N	\N
2	0	2	0	\N	\N	\N	\N	\N	\N
2	1	2	1	\N	\N	\N	\N	\N	\N
2	2	2	2	\N	\N	\N	\N	\N	\N
3	0	3	0	\N	\N	\N	\N	\N	\N
3	1	3	1	\N	\N	\N	\N	\N	\N
3	2	3	2	\N	\N	\N	\N	\N	\N
4	0	4	0	\N	\N	\N	\N	\N	\N
4	1	4	1	\N	\N	\N	\N	\N	\N
4	2	4	2	\N	\N	\N	\N	\N	\N
4	3	4	3	\N	\N	\N	\N	\N	\N
4	4	4	4	\N	\N	\N	\N	\N	\N
4	5	4	5	\N	\N	\N	\N	\N	\N
5	0	5	0	\N	\N	\N	\N	\N	\N
5	1	5	1	\N	\N	\N	\N	\N	\N
6	0	6	0	\N	\N	\N	\N	\N	\N
6	1	6	1	\N	\N	\N	\N	\N	\N
6	2	6	2	\N	\N	\N	\N	\N	\N
7	0	7	0	\N	\N	\N	\N	\N	\N
7	1	7	1	\N	\N	\N	\N	\N	\N
8	0	8	0	\N	\N	\N	\N	\N	\N
8	1	8	1	\N	\N	\N	\N	\N	\N
8	2	8	2	\N	\N	\N	\N	\N	\N
8	3	8	3	\N	\N	\N	\N	\N	\N
8	4	8	4	\N	\N	\N	\N	\N	\N
8	5	8	5	\N	\N	\N	\N	\N	\N
8	6	8	6	\N	\N	\N	\N	\N	\N
9	0	9	0	\N	\N	\N	\N	\N	\N
10	0	10	0	\N	\N	\N	\N	\N	\N
\.


--
-- Data for Name: used_controls; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_controls (fit_id, "position", first_id, first_position) FROM stdin;
8	0	8	0
\.


--
-- Data for Name: used_estimates; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_estimates (fit_id, "position", first_id, first_position, estimate, lower, upper, effective_size) FROM stdin;
1	0	1	0	\N	\N	\N	\N
1	1	1	1	\N	\N	\N	\N
1	2	1	2	\N	\N	\N	\N
2	0	1	0	26.010857607405875	\N	\N	25.627103858071592
2	1	1	1	26.634426887401155	\N	32.908628189623265	26.24008830503028
2	2	1	2	11.335444942114819	\N	14.627985331340398	20.247581526920108
3	0	3	0	\N	\N	\N	\N
3	1	3	1	\N	\N	\N	\N
3	2	3	2	\N	\N	\N	\N
4	0	4	0	\N	\N	\N	\N
4	1	4	1	\N	\N	\N	\N
4	2	4	2	\N	\N	\N	\N
4	3	4	3	\N	\N	\N	\N
4	4	4	4	\N	\N	\N	\N
4	5	4	5	\N	\N	\N	\N
5	0	5	0	\N	\N	\N	\N
5	1	5	1	\N	\N	\N	\N
6	0	6	0	\N	\N	\N	\N
6	1	6	1	\N	\N	\N	\N
6	2	6	2	\N	\N	\N	\N
7	0	7	0	\N	\N	\N	\N
7	1	7	1	\N	\N	\N	\N
8	0	8	0	\N	\N	\N	\N
8	1	8	1	\N	\N	\N	\N
8	2	8	2	\N	\N	\N	\N
8	3	8	3	\N	\N	\N	\N
8	4	8	4	\N	\N	\N	\N
8	5	8	5	\N	\N	\N	\N
8	6	8	6	\N	\N	\N	\N
9	0	9	0	\N	\N	\N	\N
10	0	10	0	\N	\N	\N	\N
\.


--
-- Data for Name: used_findings; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_findings (run_id, "position", first_id, first_position, incident) FROM stdin;
1	0	1	0	\N
1	1	1	1	\N
1	2	1	2	\N
2	0	2	0	\N
2	1	2	1	\N
2	2	2	2	\N
2	3	2	3	\N
2	4	2	4	\N
2	5	2	5	\N
2	6	2	6	\N
2	7	2	7	\N
2	8	2	8	\N
3	0	3	0	\N
3	1	3	1	\N
3	2	3	2	\N
3	3	3	3	\N
3	4	3	4	\N
3	5	3	5	\N
3	6	3	6	\N
3	7	3	7	\N
3	8	3	8	\N
3	9	3	9	\N
3	10	3	10	\N
3	11	3	11	\N
4	0	3	0	\N
4	1	3	1	\N
4	2	3	2	\N
4	3	3	3	\N
4	4	3	4	\N
4	5	3	7	\N
4	6	3	8	\N
4	7	3	9	\N
4	8	3	10	4
4	9	3	11	5
4	10	4	10	\N
5	0	5	0	\N
5	1	5	1	\N
5	2	5	2	\N
5	3	5	3	\N
5	4	5	4	\N
5	5	5	5	\N
5	6	5	6	\N
5	7	5	7	\N
5	8	5	8	\N
5	9	3	9	4
5	10	3	10	\N
5	11	3	11	\N
5	12	4	10	7
6	0	5	1	1
6	1	5	2	2
6	2	5	3	3
6	3	6	3	\N
6	4	5	5	1
6	5	5	6	2
6	6	5	7	2
6	7	5	8	3
6	8	3	9	\N
6	9	3	10	\N
6	10	6	10	\N
6	11	3	11	\N
6	12	4	10	7
\.


--
-- Data for Name: used_retests; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_retests (fit_id, "position", first_id, first_position) FROM stdin;
2	0	2	0
10	0	10	0
\.


--
-- Data for Name: used_samples; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_samples (fit_id, "position", first_id, first_position, theta) FROM stdin;
1	0	1	0	\N
1	1	1	1	\N
1	2	1	2	\N
2	0	2	0	\N
2	1	2	1	\N
2	2	2	2	\N
3	0	3	0	\N
3	1	3	1	\N
3	2	3	2	\N
4	0	4	0	\N
4	1	4	1	\N
4	2	4	2	\N
4	3	4	3	\N
4	4	4	4	\N
4	5	4	5	\N
5	0	5	0	\N
5	1	5	1	\N
6	0	6	0	\N
6	1	6	1	\N
6	2	6	2	\N
7	0	7	0	\N
7	1	7	1	\N
8	0	8	0	\N
8	1	8	1	\N
8	2	8	2	\N
8	3	8	3	\N
8	4	8	4	\N
8	5	8	5	\N
8	6	8	6	\N
9	0	9	0	\N
10	0	10	0	\N
\.


--
-- Data for Name: used_trends; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_trends (fit_id, "position", first_id, first_position, estimate, lower, upper, p_value, p_adjusted, slide, slide_error) FROM stdin;
1	0	1	0	\N	\N	\N	\N	\N	\N	\N
2	0	1	0	-7.337706332645528	-12.327231290236877	-2.3481813750541782	0.0055014568105908246	0.0055014568105908246	\N	\N
3	0	3	0	\N	\N	\N	\N	\N	\N	\N
6	0	6	0	\N	\N	\N	\N	\N	\N	\N
8	0	8	0	\N	\N	\N	\N	\N	\N	\N
\.


--
-- Data for Name: used_weak_mills; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.used_weak_mills (fit_id, "position", first_id, first_position, p_value) FROM stdin;
1	0	1	0	\N
2	0	2	0	\N
6	0	6	0	\N
8	0	8	0	\N
9	0	9	0	\N
10	0	10	0	\N
\.


--
-- Data for Name: weak_mills; Type: TABLE DATA; Schema: public; Owner: -
--

COPY public.weak_mills (fit_id, "position", region, mill, year, n, under, quantile, minimum, p_value) FROM stdin;
1	0	\N	Brûlé	2024	20	10	0.05	20	0.00047723864164587
2	0	\N	Brûlé	2024	20	10	0.05	19.9947961502	0.00047723864164587
6	0	\N	Brûlé	2024	20	10	0.05	20	0.00047723864164587
8	0	South	Weak	2025	10	10	0.05	20	4.818709354125263e-05
9	0	Coast	Elk	2025	40	33	0.05	20	1.9789253508734542e-16
10	0	Coast	Elk	2025	119	33	0.05	20	1.2538779838821192e-08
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
-- Name: check_statuses check_statuses_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.check_statuses
    ADD CONSTRAINT check_statuses_pkey PRIMARY KEY (run_id, fit_id, "position");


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
-- Name: controls controls_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.controls
    ADD CONSTRAINT controls_pkey PRIMARY KEY (fit_id, "position");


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
-- Name: packed_specimens packed_specimens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.packed_specimens
    ADD CONSTRAINT packed_specimens_pkey PRIMARY KEY (batch_id);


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
-- Name: retests retests_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.retests
    ADD CONSTRAINT retests_pkey PRIMARY KEY (fit_id, "position");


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
-- Name: seals seals_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.seals
    ADD CONSTRAINT seals_pkey PRIMARY KEY (id);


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
-- Name: weak_mills weak_mills_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.weak_mills
    ADD CONSTRAINT weak_mills_pkey PRIMARY KEY (fit_id, "position");


--
-- Name: ix_acknowledgements_alert_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_acknowledgements_alert_id ON public.acknowledgements USING btree (alert_id);


--
-- Name: ix_batches_file_id; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_batches_file_id ON public.batches USING btree (file_id);


--
-- Name: ix_checks_sample; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_checks_sample ON public.checks USING btree (year, mill, region);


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
-- Name: ix_samples_sample; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_samples_sample ON public.samples USING btree (year, mill, region);


--
-- Name: ix_used_checks_first; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_used_checks_first ON public.used_checks USING btree (first_id, first_position);


--
-- Name: ix_used_samples_first; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX ix_used_samples_first ON public.used_samples USING btree (first_id, first_position);


--
-- Name: used_baselines_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_baselines_key ON public.used_baselines USING btree (fit_id);


--
-- Name: used_changes_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_changes_key ON public.used_changes USING btree (fit_id);


--
-- Name: used_checks_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_checks_key ON public.used_checks USING btree (fit_id);


--
-- Name: used_controls_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_controls_key ON public.used_controls USING btree (fit_id);


--
-- Name: used_estimates_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_estimates_key ON public.used_estimates USING btree (fit_id);


--
-- Name: used_findings_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_findings_key ON public.used_findings USING btree (run_id);


--
-- Name: used_retests_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_retests_key ON public.used_retests USING btree (fit_id);


--
-- Name: used_samples_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_samples_key ON public.used_samples USING btree (fit_id);


--
-- Name: used_trends_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_trends_key ON public.used_trends USING btree (fit_id);


--
-- Name: used_weak_mills_key; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX used_weak_mills_key ON public.used_weak_mills USING btree (fit_id);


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
-- Name: check_statuses keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.check_statuses FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: checks keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.checks FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: contents keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.contents FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: controls keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.controls FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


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
-- Name: packed_specimens keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.packed_specimens FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: replacements keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.replacements FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: resolutions keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.resolutions FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: retests keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.retests FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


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
-- Name: seals keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.seals FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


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
-- Name: used_baselines keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_baselines FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_changes keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_changes FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_checks keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_checks FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_controls keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_controls FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_estimates keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_estimates FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_findings keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_findings FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_retests keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_retests FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_samples keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_samples FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_trends keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_trends FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: used_weak_mills keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.used_weak_mills FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


--
-- Name: weak_mills keep_history; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_history BEFORE DELETE OR UPDATE OR TRUNCATE ON public.weak_mills FOR EACH STATEMENT EXECUTE FUNCTION public.drm_keep_history();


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
-- Name: check_statuses check_statuses_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.check_statuses
    ADD CONSTRAINT check_statuses_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- Name: check_statuses check_statuses_run_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.check_statuses
    ADD CONSTRAINT check_statuses_run_id_fkey FOREIGN KEY (run_id) REFERENCES public.runs(id);


--
-- Name: checks checks_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.checks
    ADD CONSTRAINT checks_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- Name: controls controls_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.controls
    ADD CONSTRAINT controls_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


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
-- Name: packed_specimens packed_specimens_batch_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.packed_specimens
    ADD CONSTRAINT packed_specimens_batch_id_fkey FOREIGN KEY (batch_id) REFERENCES public.batches(id);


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
-- Name: retests retests_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.retests
    ADD CONSTRAINT retests_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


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
-- Name: weak_mills weak_mills_fit_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.weak_mills
    ADD CONSTRAINT weak_mills_fit_id_fkey FOREIGN KEY (fit_id) REFERENCES public.fits(id);


--
-- PostgreSQL database dump complete
--

\unrestrict hBVGX3enRgXHBxTheuHxSWzhjhqpuKKDSQy0CiSxT5KIOKKk7eXXcS4fJeUnRxY

