-- The views are the public SQL interface. docs/audit.md describes them.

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
