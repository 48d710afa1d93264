azure_virtual_network:
  type: microsoft.network/virtualnetworks
  labels: [AzureVirtualNetwork]
  is: [network]
  category: network
  fields:
    cidr_blocks: properties.addressSpace.addressPrefixes
    location: $region
  links:
    - { to: azure_network_security_group, by: "properties.subnets[].properties.networkSecurityGroup.id", default: out }
  embeds:
    - { kind: azure_subnet, each: properties.subnets, identifier: "id || join('/', [$parent, 'subnets', name])" }

azure_subnet:
  type: microsoft.network/virtualnetworks/subnets
  labels: [AzureSubnet]
  is: [subnet]
  category: network
  fields:
    cidr_block: properties.addressPrefix || properties.addressPrefixes[0]
  links:
    - { to: azure_virtual_network, by: "capture($identifier, '^(.*)/subnets/')", edge: CONTAINS, reversed: true }
    - to: azure_network_security_group
      by: properties.networkSecurityGroup.id
      edge: ASSOCIATED_WITH
      default: in
      delete: in

azure_network_security_group:
  type: microsoft.network/networksecuritygroups
  labels: [AzureNetworkSecurityGroup]
  is: [security_group]
  category: network
  fields:
    location: $region

azure_network_interface:
  type: microsoft.network/networkinterfaces
  labels: [AzureNetworkInterface]
  is: [network_interface]
  category: network
  fields:
    mac: properties.macAddress
    private_ips: properties.ipConfigurations[].capture(properties.privateIPAddress, '^[\d.]+$')
    v6_ips: properties.ipConfigurations[].capture(properties.privateIPAddress, '.*:.*')
    location: $region
  links:
    - { to: azure_virtual_machine, by: properties.virtualMachine.id, edge: ATTACHED_TO, default: in, delete: out }
    - to: azure_subnet
      by: properties.ipConfigurations[].properties.subnet.id
      edge: ATTACHED_TO
      default: in
      delete: in
    - to: azure_network_security_group
      by: properties.networkSecurityGroup.id
      edge: ASSOCIATED_WITH
      default: in
      delete: in
    - to: azure_public_ip_address
      by: properties.ipConfigurations[].properties.publicIPAddress.id
      edge: ASSOCIATED_WITH
      default: out
      delete: in
    # Only the interface knows which subnet and security group its machine is in.
    - to: azure_subnet
      by: properties.ipConfigurations[].properties.subnet.id
      on_behalf_of: { kind: azure_virtual_machine, by: properties.virtualMachine.id }
      default: in
      delete: in
    - to: azure_network_security_group
      by: properties.networkSecurityGroup.id
      on_behalf_of: { kind: azure_virtual_machine, by: properties.virtualMachine.id }
      default: in

azure_public_ip_address:
  type: microsoft.network/publicipaddresses
  labels: [AzurePublicIPAddress]
  is: [ip_address]
  category: network
  fields:
    ip_address: properties.ipAddress
    allocation_method: properties.publicIPAllocationMethod
    location: $region
