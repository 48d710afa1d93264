MATCH (format:SextantFormat {id: 'sextant'})
MATCH (version:SextantHistory)
USING INDEX SEEK version:SextantHistory(_until)
WHERE version._until < format.history_from
WITH version LIMIT 5000
DETACH DELETE version
RETURN count(*) AS count
