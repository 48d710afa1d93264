// Who can read which bucket, administrators apart
MATCH path = (principal:Asset)-[:CAN_READ]->(:S3Bucket|GCPBucket|AzureStorageAccount)
WHERE NOT coalesce(principal.is_admin, false)
RETURN path LIMIT 300
