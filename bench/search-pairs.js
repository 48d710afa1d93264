// Each search, and the quickest Cypher that was found for the same rows in the same order on the benchmark's estate.
// The Cypher may use what a person knows of the estate: its labels, its relationships and the depth of its hierarchy.

const ACCOUNT = "100000000003";
const id = (prefix, number) => `${prefix}-${number.toString(16).padStart(17, "0")}`;
const [INSTANCE, VOLUME, VPC] = [id("i", 4242), id("vol", 4242), id("vpc", 11)];
const IN_ORDER = "RETURN n ORDER BY n.kind, n.name, n.id";
const UNENCRYPTED = "v.volume_encrypted = false";

export const PAIRS = {
  "one id": [`id == ${INSTANCE}`, `MATCH (n:Asset:Resource {id: '${INSTANCE}'}) ${IN_ORDER}`],
  "two fields": [
    "is(volume) and volume_size > 505 and volume_encrypted == false",
    `MATCH (n:EBSVolume) WHERE n.volume_size > 505 AND n.volume_encrypted = false ${IN_ORDER}`,
  ],
  pattern: [
    'is(instance) and name =~ "^host-12.$"',
    `MATCH (n:EC2Instance) WHERE n.name =~ '(?i)host-12.' ${IN_ORDER}`,
  ],
  "open port": [
    "is(instance) and exposure[*].{protocol == tcp and from_port <= 22 and to_port >= 22} | count",
    `MATCH (n:EC2Instance) WHERE n.exposure IS NOT NULL
      AND any(e IN apoc.convert.fromJsonList(n.exposure) WHERE e.protocol = 'tcp' AND e.from_port <= 22 <= e.to_port)
    RETURN count(n)`,
  ],
  "sort and limit": [
    "is(volume) sort volume_size desc limit 10",
    `MATCH (n:EBSVolume) WITH n.volume_size AS size, collect(n) AS alike ORDER BY size DESC LIMIT 10
    UNWIND alike AS n RETURN n ORDER BY size DESC, n.name LIMIT 10`,
  ],
  "one tag": ["tags.Name == host-4242", `MATCH (:Asset {id: 'Name:host-4242'})<-[:TAGGED]-(n:Resource) ${IN_ORDER}`],
  "tag and field": [
    "is(volume) and tags.owner == team-7 and volume_size > 480",
    `MATCH (:Asset {id: 'owner:team-7'})<-[:TAGGED]-(n:EBSVolume) WHERE n.volume_size > 480 ${IN_ORDER}`,
  ],
  "path in config": [
    "is(instance) and config.MetadataOptions.HttpTokens == optional | count",
    `MATCH (n:EC2Instance) WHERE n.config CONTAINS $needle
    WITH n, apoc.convert.fromJsonMap(n.config) AS config WHERE config.MetadataOptions.HttpTokens = 'optional'
    RETURN count(n)`,
    { needle: '"HttpTokens":"optional"' },
  ],
  "list in config": [
    'is(security_group) and config.SecurityGroupIngress[*].CidrIp == "0.0.0.0/0"',
    `MATCH (n:EC2SecurityGroup)
    WHERE any(rule IN apoc.convert.fromJsonMap(n.config).SecurityGroupIngress WHERE rule.CidrIp = '0.0.0.0/0') ${IN_ORDER}`,
  ],
  text: [
    '"host-4242"',
    `MATCH (n:Resource) WHERE toLower(n.config) CONTAINS 'host-4242"' OR toLower(n.name) = 'host-4242' ${IN_ORDER}`,
  ],
  "walk down": [
    `id == ${VPC} -[1:]-> is(volume) and volume_size > 490`,
    `MATCH (:Asset {id: '${VPC}'})-[:PARENT_OF*1..]->(n:EBSVolume) WITH DISTINCT n WHERE n.volume_size > 490 ${IN_ORDER}`,
  ],
  "walk up": [
    `id == ${VOLUME} <-[1:]- is(network)`,
    `MATCH (:Asset {id: '${VOLUME}'})<-[:PARENT_OF*1..]-(n:AWSVpc) WITH DISTINCT n ${IN_ORDER}`,
  ],
  "up to the account": [
    "is(volume) and volume_encrypted == false <-[0:]- is(account)",
    `MATCH (n:AWSAccount) WHERE EXISTS { (n)-[:RESOURCE]->(v:EBSVolume) WHERE ${UNENCRYPTED} } ${IN_ORDER}`,
  ],
  "up to some accounts": [
    'is(instance) and name =~ "^host-12.$" <-[0:]- is(account)',
    `MATCH (i:EC2Instance) WHERE i.name =~ '(?i)host-12.' MATCH (n:AWSAccount)-[:RESOURCE]->(i) WITH DISTINCT n ${IN_ORDER}`,
  ],
  "from the smaller end": [
    `is(instance) <-- id == ${id("subnet", 85)}`,
    `MATCH (n:Asset {id: '${id("subnet", 85)}'}) WHERE EXISTS { (n)-[:PARENT_OF]->(:EC2Instance) } ${IN_ORDER}`,
  ],
  merge: [
    "is(instance) {disks[]: --> is(volume)} sort name limit 20",
    `MATCH (n:EC2Instance) WITH n ORDER BY n.name LIMIT 20
    RETURN n, COLLECT { MATCH (n)-[:PARENT_OF]->(v:EBSVolume) RETURN v ORDER BY v.id } ORDER BY n.name`,
  ],
  "filter on a merge": [
    "is(instance) and exposed_internet == true {disk: --> is(volume)} /disk.reported.volume_encrypted == false | count",
    `MATCH (n:EC2Instance {exposed_internet: true}) WHERE EXISTS { (n)-[:PARENT_OF]->(v:EBSVolume) WHERE ${UNENCRYPTED} }
    RETURN count(n)`,
  ],
  with: [
    "is(subnet) with(any, --> is(instance) and exposed_internet == true)",
    `MATCH (n:EC2Subnet) WHERE EXISTS { (n)-[:PARENT_OF]->(:EC2Instance {exposed_internet: true}) } ${IN_ORDER}`,
  ],
  "count by a field": [
    "is(instance) | count instance_type",
    "MATCH (n:EC2Instance) RETURN n.instance_type AS type, count(*) ORDER BY type",
  ],
  "sum by account": [
    "aggregate(/ancestors.account.reported.id as account: sum(volume_size) as size): is(volume)",
    "MATCH (n:EBSVolume) RETURN n.account AS account, sum(n.volume_size) ORDER BY account",
  ],
  "filter on ancestors": [
    `is(volume) and /ancestors.account.reported.id == "${ACCOUNT}" and /ancestors.region.reported.id == eu-west-1 and volume_size > 500`,
    `MATCH (n:Asset:EBSVolume {account: '${ACCOUNT}', region: 'eu-west-1'}) WHERE n.volume_size > 500 ${IN_ORDER}`,
  ],
};
