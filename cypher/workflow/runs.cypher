MATCH (run:SextantRun) WHERE $workflow IS NULL OR run.workflow = $workflow
WITH run ORDER BY run.started DESC LIMIT $limit
OPTIONAL MATCH (lease:SextantLease {account: '~workflow ' + run.workflow}) WHERE lease.expires > timestamp()
RETURN properties(run) AS run, properties(lease) AS lease ORDER BY run.started DESC
