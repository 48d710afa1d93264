MATCH (pair:SextantProjectNumber)
RETURN DISTINCT pair.project AS id, pair.number AS number, pair.certain AS certain
