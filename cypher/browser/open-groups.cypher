// AWS security groups that admit the whole internet, and their members
MATCH rule = (range:IpRange)-[:MEMBER_OF_IP_RULE]->(:IpPermissionInbound)-[:MEMBER_OF_EC2_SECURITY_GROUP]->(group:EC2SecurityGroup)
WHERE range.range IN ['0.0.0.0/0', '::/0']
OPTIONAL MATCH members = (member:Resource)-[:MEMBER_OF_EC2_SECURITY_GROUP]->(group)
WHERE NOT member:AWSVpc
RETURN rule, members LIMIT 300
