-- What did we know at that moment? Every check of the last run that had finished by then.
-- Parameters: moment (a time in UTC, such as '2025-06-30 23:59:59').
SELECT run, product, property, scope, region, mill, year, n, quantile, estimate, lower, upper,
       minimum, confidence, verdict
FROM v_checks
WHERE run = (SELECT MAX(id) FROM v_runs WHERE status = 'completed' AND finished <= :moment)
ORDER BY product, property, scope, region, mill, year;
