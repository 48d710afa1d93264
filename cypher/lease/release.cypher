MATCH (lease:SextantLease {holder: $holder})
DELETE lease
