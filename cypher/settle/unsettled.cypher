MATCH (n:SextantUnsettled)
WHERE n._account IS NULL OR NOT n._account IN $busy
RETURN n.uid AS uid, n._account AS account, [name IN $properties | n[name]] AS texts
LIMIT 500
