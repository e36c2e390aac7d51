-- Which specimens made a mill's sample, and where in which file is each? Weakest first.
-- Parameters: run, property, mill, year.
SELECT product, region, value, unit, lot, specimen, file_id, file, sheet, file_row
FROM v_run_specimens
WHERE run = :run AND property = :property AND mill = :mill AND year = :year
ORDER BY value, file_id, file_row;
