-- Under which standards? Those that a run applied, with the years that each covered.
-- Parameters: run (the run's id).
SELECT product, property, statistic, quantile, minimum, confidence, unit,
       MIN(year) AS first_year, MAX(year) AS last_year
FROM v_checks
WHERE run = :run
GROUP BY product, property, statistic, quantile, minimum, confidence, unit
ORDER BY product, property, first_year;
