MATCH (format:SextantFormat {id: 'sextant'})
WITH format, timestamp() - format.history_days * 86400000 AS oldest
WHERE oldest > format.history_from
SET format.history_from = oldest
