MERGE (format:SextantFormat {id: 'sextant'})
ON CREATE SET format.version = $version
