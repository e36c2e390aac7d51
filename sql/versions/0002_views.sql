-- The views are the public SQL interface. docs/audit.md describes them.
-- A view only gains columns, at its end. On PostgreSQL it is replaced in place, which keeps its
-- grants and the views that users built on it.

CREATE OR REPLACE VIEW v_pools AS
SELECT r.run_id AS run, f.product, f.property, f.scope, f.unit, f.status, f.reason, f.basis,
       f.loglik, f.diagnostics, f.version, f.id AS fit_id, f.edition
FROM run_fits r JOIN fits f ON f.id = r.fit_id;

CREATE OR REPLACE VIEW v_samples AS
SELECT p.run, p.product, p.property, p.scope, s.region, s.mill, s.year, s.n, s.min, s.mean, s.max,
       p.unit, s.theta, COALESCE(s.broken, s.n) AS broken, s.mills, s.sampled, s.unadjusted,
       s.out_of_range
FROM v_pools p JOIN samples s ON s.fit_id = p.fit_id;

CREATE OR REPLACE VIEW v_checks AS
SELECT p.run, p.product, p.property, p.scope, c.region, c.mill, c.year, c.n, c.statistic,
       c.quantile, c.estimate, c.lower, c.upper, p.unit, c.minimum, c.confidence, c.verdict,
       c.effective_size, c.tolerance_limit, c.specimens_needed, c.method, c.notes, c.reason,
       c.planned
FROM v_pools p JOIN checks c ON c.fit_id = p.fit_id;

CREATE OR REPLACE VIEW v_trends AS
SELECT p.run, p.product, p.property, p.scope, t.region, t.mill, t.first_year, t.last_year, t.n,
       t.statistic, t.quantile, t.estimate, t.lower, t.upper, p.unit, t.p_value, t.p_adjusted,
       t.verdict, t.method, t.notes, t.reason, t.slide, t.slide_from, t.slide_error
FROM v_pools p JOIN trends t ON t.fit_id = p.fit_id;

CREATE VIEW v_baselines AS
SELECT p.run, p.product, p.property, p.scope, b.region, b.mill, b.year, b.n, b.previous_year,
       b.statistic, b.quantile, b.estimate, b.lower, b.upper, p.unit, b.p_value, b.p_adjusted,
       b.verdict, b.method, b.notes, b.reason, b.percent, b.rank_p_value
FROM v_pools p JOIN baselines b ON b.fit_id = p.fit_id;

CREATE OR REPLACE VIEW v_specimens AS
SELECT b.product, b.property, b.region, b.mill, b.year, s.lot, s.specimen, s.value, b.unit,
       b.file_id, f.name AS file, s.sheet, s.file_row, s.batch_id,
       COALESCE(s.censored, FALSE) AS censored, s.moisture, s.width, s.span, s.date
FROM specimens s JOIN batches b ON b.id = s.batch_id JOIN files f ON f.id = b.file_id;

CREATE OR REPLACE VIEW v_run_specimens AS
SELECT r.run, s.* FROM run_batches r JOIN v_specimens s ON s.batch_id = r.batch_id;

CREATE VIEW v_findings AS
SELECT r.id AS run, f.kind, f.product, f.property, f.scope, f.region, f.mill, f.year, f.since,
       f.message, f.position
FROM runs r JOIN findings f ON f.run_id = COALESCE(r.repeats, r.id);

CREATE VIEW v_resolutions AS
SELECT id, product, property, scope, region, mill, year, quantile, resolved, who AS resolved_by,
       reason
FROM resolutions;
