// Each workflow keeps its latest runs. One that is still "running" when another starts has died.
CALL () {
  MATCH (old:SextantRun {workflow: $run.workflow}) WHERE old.run <> $run.run
  FOREACH (_ IN CASE old.status WHEN 'running' THEN [1] ELSE [] END | SET old.status = 'interrupted')
  WITH old ORDER BY old.started DESC SKIP $others
  DELETE old
}
MERGE (run:SextantRun {workflow: $run.workflow, run: $run.run})
SET run = $run
