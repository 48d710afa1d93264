// Two runs within one second must not share a tag, or lastupdated could not tell them apart.
MATCH (format:SextantFormat {id: 'sextant'})
SET format.last_tag = CASE WHEN $now <= format.last_tag < $now + 60 THEN format.last_tag + 1 ELSE $now END
RETURN format.last_tag AS tag
