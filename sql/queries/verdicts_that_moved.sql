-- Which answers differ between two runs?
-- Parameters: earlier, later (the runs' ids).
SELECT b.product, b.property, b.scope, b.region, b.mill, b.year, b.quantile,
       a.verdict AS earlier_verdict, b.verdict AS later_verdict,
       a.n AS earlier_n, b.n AS later_n, a.minimum AS earlier_minimum, b.minimum AS later_minimum
FROM v_checks a JOIN v_checks b
  ON COALESCE(a.product, '') = COALESCE(b.product, '') AND a.property = b.property
 AND a.scope = b.scope AND COALESCE(a.region, '') = COALESCE(b.region, '')
 AND COALESCE(a.mill, '') = COALESCE(b.mill, '') AND a.year = b.year
 AND COALESCE(a.quantile, 0) = COALESCE(b.quantile, 0)
WHERE a.run = :earlier AND b.run = :later AND a.verdict <> b.verdict
  -- Where two standards apply at one level, leave out a check that the earlier run had too.
  AND NOT EXISTS (
    SELECT 1 FROM v_checks c
    WHERE c.run = a.run AND COALESCE(c.product, '') = COALESCE(b.product, '')
      AND c.property = b.property AND c.scope = b.scope AND c.year = b.year
      AND COALESCE(c.region, '') = COALESCE(b.region, '')
      AND COALESCE(c.mill, '') = COALESCE(b.mill, '')
      AND COALESCE(c.quantile, 0) = COALESCE(b.quantile, 0)
      AND c.minimum = b.minimum AND c.verdict = b.verdict)
ORDER BY b.product, b.property, b.scope, b.region, b.mill, b.year;
