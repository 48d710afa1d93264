// History is whole from history_from on, in epoch milliseconds.
MERGE (format:SextantFormat {id: 'sextant'})
ON CREATE SET format.version = $version
SET
  format.history_from = coalesce(format.history_from, CASE WHEN $isEmpty THEN 0 ELSE timestamp() END),
  format.history_days = coalesce($historyDays, format.history_days, $usualDays)
