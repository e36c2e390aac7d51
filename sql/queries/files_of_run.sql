-- From which files? Those that counted in a run.
-- Parameters: run (the run's id).
SELECT file_id, name, sha256, received FROM v_run_files WHERE run = :run ORDER BY file_id;
