// One statement a line. There is no index on lastupdated: every run would rewrite it, and nothing reads it.
CREATE CONSTRAINT sextant_asset_uid IF NOT EXISTS FOR (n:Asset) REQUIRE n.uid IS UNIQUE;
CREATE CONSTRAINT sextant_format_id IF NOT EXISTS FOR (n:SextantFormat) REQUIRE n.id IS UNIQUE;
CREATE CONSTRAINT sextant_kind_name IF NOT EXISTS FOR (n:SextantKind) REQUIRE n.name IS UNIQUE;
CREATE CONSTRAINT sextant_fix_kind_name IF NOT EXISTS FOR (n:SextantFixKind) REQUIRE n.name IS UNIQUE;
CREATE CONSTRAINT sextant_lease_account IF NOT EXISTS FOR (n:SextantLease) REQUIRE n.account IS UNIQUE;
CREATE CONSTRAINT sextant_sync_key IF NOT EXISTS FOR (n:SextantSync) REQUIRE n.key IS UNIQUE;
CREATE INDEX sextant_asset_id IF NOT EXISTS FOR (n:Asset) ON (n.id);
CREATE INDEX sextant_asset_account IF NOT EXISTS FOR (n:Asset) ON (n.account);
CREATE INDEX sextant_asset_holder IF NOT EXISTS FOR (n:Asset) ON (n._holder);
CREATE INDEX sextant_asset_claim IF NOT EXISTS FOR (n:Asset) ON (n._claim);
CREATE INDEX sextant_asset_implied IF NOT EXISTS FOR (n:Asset) ON (n._implied);
CREATE INDEX sextant_resource_kind IF NOT EXISTS FOR (n:Resource) ON (n.kind);
CREATE INDEX sextant_key_key IF NOT EXISTS FOR (n:SextantKey) ON (n.key);
CREATE INDEX sextant_key_holder IF NOT EXISTS FOR (n:SextantKey) ON (n.holder);
CREATE INDEX sextant_history_uid IF NOT EXISTS FOR (n:SextantHistory) ON (n.was_uid);
CREATE INDEX sextant_history_until IF NOT EXISTS FOR (n:SextantHistory) ON (n._until);
CALL db.awaitIndexes(600);
