// The nodes of which something is not known. Azure lists a resource without `properties` where it gives names only.
MATCH (n:Asset)
WITH n, n.enrichment_status IN ['none', 'failed'] OR n:Resource AND n.provider_type IS NOT NULL AND (
  n.config IS NULL OR n.cloud = 'azure' AND NOT n.config CONTAINS '"properties":{'
) AS undocumented
WHERE undocumented OR n:FixImport OR coalesce(n.exposure_unknown, n.grants_unknown, n.permissions_unknown) IS NOT NULL
RETURN n.uid AS uid, [gap IN [
  CASE WHEN undocumented THEN 'document' END,
  CASE WHEN n:FixImport THEN 'record' END,
  CASE WHEN n.exposure_unknown IS NOT NULL THEN 'exposure' END,
  CASE WHEN n.grants_unknown IS NOT NULL THEN 'access' END,
  CASE WHEN n.permissions_unknown IS NOT NULL THEN 'standing' END
] WHERE gap IS NOT NULL] AS gaps
