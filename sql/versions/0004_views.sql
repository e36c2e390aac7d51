-- The views are the public SQL interface. docs/audit.md describes them.
-- A view only gains columns, at its end. On PostgreSQL it is replaced in place, which keeps its
-- grants and the views that users built on it.
-- A result is a whole row (w) and its use by a fit (u), which holds the numbers that differ.
-- CAST keeps a column's affinity on SQLite.

-- Runs of older formats did not store whether a pass counts, so their passes have no status.
CREATE OR REPLACE VIEW v_checks AS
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

CREATE OR REPLACE VIEW v_findings AS
SELECT r.id AS run, w.kind, w.product, w.property, w.scope, w.region, w.mill, w.year, w.since,
       w.message, u.position, w.severity,
       CAST(COALESCE(u.incident, w.incident) AS INTEGER) AS incident
FROM runs r JOIN used_findings u ON u.run_id = COALESCE(r.repeats, r.id)
JOIN findings w ON w.run_id = u.first_id AND w.position = u.first_position;

CREATE OR REPLACE VIEW v_resolutions AS
SELECT id, product, property, scope, region, mill, year, quantile, resolved, who AS resolved_by,
       reason, COALESCE(kind, 'fail') AS kind, file_id,
       CASE WHEN kind = 'doubt' THEN specimens END AS doubt, fixed_on
FROM resolutions;

CREATE OR REPLACE VIEW v_files AS
SELECT f.id, f.name, f.sha256,
       CASE WHEN x.id IS NULL THEN f.status ELSE 'retracted' END AS status,
       f."rows", f.added, COALESCE(x.reason, f.reason) AS reason, f.received,
       x.retracted, x.who AS retracted_by, f.version_of, f.code
FROM files f LEFT JOIN retractions x ON x.file_id = f.id;

CREATE OR REPLACE VIEW v_alerts AS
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

-- A board that has left its file keeps the row that it had in the last version that contained it.
CREATE OR REPLACE VIEW v_specimens AS
SELECT b.product, b.property, b.region, b.mill, b.year, s.lot, s.specimen, s.value, b.unit,
       CAST(COALESCE(b.source_file_id, b.file_id) AS INTEGER) AS file_id, f.name AS file, s.sheet,
       s.file_row, s.batch_id, COALESCE(s.censored, FALSE) AS censored, s.moisture, s.width,
       s.span, s.date
FROM specimens s JOIN batches b ON b.id = s.batch_id
JOIN files f ON f.id = COALESCE(b.source_file_id, b.file_id);
