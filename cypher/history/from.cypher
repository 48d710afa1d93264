MATCH (format:SextantFormat {id: 'sextant'})
RETURN format.history_from AS from
