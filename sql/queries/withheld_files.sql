-- Which files were refused or retracted, by whom, and why?
SELECT id, name, status, received, retracted, retracted_by, reason
FROM v_files
WHERE status IN ('refused', 'retracted')
ORDER BY id;
