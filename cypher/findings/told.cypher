// `told` has the targets that were last told that it is open.
UNWIND $keys AS key
MATCH (finding:SextantFinding {key: key})
SET finding.told = [one IN finding.told WHERE one <> $target] + CASE finding.state WHEN 'open' THEN [$target] ELSE [] END
