// Google Cloud firewalls that admit the whole internet, and the machines that they apply to
MATCH rule = (range:IpRange)-[:MEMBER_OF_IP_RULE]->(:IpRule)-[:ALLOWED_BY]->(firewall:GCPFirewall)
WHERE range.range IN ['0.0.0.0/0', '::/0']
OPTIONAL MATCH machines = (firewall)-[:FIREWALL_INGRESS]->(:GCPInstance)
RETURN rule, machines LIMIT 300
