MATCH (finding:SextantFinding {source: $source})
RETURN properties(finding) AS finding ORDER BY finding.rule, finding.resource, finding.locator
