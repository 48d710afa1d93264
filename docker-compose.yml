# The Neo4j that `sextant db start` runs where there is no Java. By hand:
#
#   export SEXTANT_NEO4J_PASSWORD=$(openssl rand -hex 24)    # keep it: only the first start sets it
#   docker compose up --detach --wait
#   export NEO4J_URI=bolt://127.0.0.1:7687 NEO4J_PASSWORD=$SEXTANT_NEO4J_PASSWORD
name: sextant

services:
  neo4j:
    image: neo4j:5.26-community
    ports:
      - "127.0.0.1:${SEXTANT_BOLT_PORT:-7687}:7687"
      - "127.0.0.1:${SEXTANT_HTTP_PORT:-7474}:7474"
    environment:
      NEO4J_AUTH: "neo4j/${SEXTANT_NEO4J_PASSWORD:?choose a password of 8 characters or more}"
      NEO4J_PLUGINS: '["apoc"]'
      # Browser offers the advertised address, so it must be the one outside the container.
      NEO4J_server_bolt_advertised__address: "127.0.0.1:${SEXTANT_BOLT_PORT:-7687}"
      NEO4J_server_http_advertised__address: "127.0.0.1:${SEXTANT_HTTP_PORT:-7474}"
      NEO4J_server_memory_heap_max__size: 2g
      NEO4J_server_memory_pagecache_size: 1g
      NEO4J_dbms_usage__report_enabled: "false"
    volumes:
      - data:/data
    healthcheck:
      test: ["CMD", "wget", "--quiet", "--output-document=/dev/null", "http://127.0.0.1:7474"]
      interval: 5s
      start_period: 2m
    stop_grace_period: 2m

volumes:
  data:
