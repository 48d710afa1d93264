// A constraint's index has its name.
SHOW INDEXES YIELD name, state WHERE state = 'ONLINE' RETURN name
