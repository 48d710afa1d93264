// Networks and their subnets, in every cloud
MATCH (network:AWSVpc|GCPVpc|AzureVirtualNetwork)
OPTIONAL MATCH path = (network)-[:!(PARENT_OF|DELETE_AFTER)]-(:EC2Subnet|GCPSubnet|AzureSubnet)
RETURN network, path LIMIT 300
