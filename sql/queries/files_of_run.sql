-- From which files? Those that stood when a run was made.
-- Parameters: run (the run's id).
SELECT file_id, name, sha256, received FROM v_run_files WHERE run = :run ORDER BY file_id;
