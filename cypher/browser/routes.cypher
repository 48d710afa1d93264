// AWS subnets with a route to an internet gateway, and the machines in them
MATCH way = (subnet:EC2Subnet)-[:USES_ROUTE_TABLE]->()-[:ROUTE]->()-[:ROUTES_TO_GATEWAY]->(:AWSInternetGateway)
OPTIONAL MATCH machines = (:EC2Instance)-[:PART_OF_SUBNET]->(subnet)
RETURN way, machines LIMIT 300
