// One statement a line.
CREATE CONSTRAINT sextant_finding_key IF NOT EXISTS FOR (n:SextantFinding) REQUIRE n.key IS UNIQUE;
CREATE INDEX sextant_finding_source IF NOT EXISTS FOR (n:SextantFinding) ON (n.source);
CREATE INDEX sextant_run_workflow IF NOT EXISTS FOR (n:SextantRun) ON (n.workflow);
CREATE CONSTRAINT sextant_lease_account IF NOT EXISTS FOR (n:SextantLease) REQUIRE n.account IS UNIQUE;
CALL db.awaitIndexes(600);
