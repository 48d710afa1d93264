SHOW SETTINGS 'server.https.enabled', 'server.https.advertised_address', 'server.http.advertised_address'
YIELD name, value
