import { describe, expect, it } from "vitest";
import { reading } from "./reading.js";

/** A search, and its reading where that differs. */
type Example = readonly [string, string?];

const FILTERS: Example[] = [
  ["is(aws_ec2_instance)"],
  ["id(xyz)", 'id("xyz")'],
  ["answer!=42", "answer != 42"],
  ["some.nested.prop == 42"],
  ["some.`non.compliant.key`.prop == 42"],
  ["some.nested[2] == 3"],
  ["some.nested[0].prop > 2"],
  ["some.nested[*].prop > 2"],
  ["some.nested[*].prop==2", "some.nested[*].prop == 2"],
  ["some.nested[*].prop>1", "some.nested[*].prop > 1"],
  ["search cpu_count > 3 and /desired.clean==true", "(cpu_count > 3 and /desired.clean == true)"],
  [
    "section=/ search reported.cpu_count>3 and desired.clean==true",
    "section=/ search (reported.cpu_count > 3 and desired.clean == true)",
  ],
  [
    "section=desired search /reported.cpu_count>3 and clean==true",
    "section=desired search (/reported.cpu_count > 3 and clean == true)",
  ],
  ['x in ["hello world", 23, 12.123, true, false, null, [1, true, "test"], {"a": 1, "b": 2}]'],
  ['name == "sunset"'],
  ["name == sunset", 'name == "sunset"'],
  ["instance_cores > 2"],
  ['name =~ "sun.*"'],
  ['name in ["sunset", "sunrise"]'],
  ["test all >= 1"],
  ["test any > 2"],
  ["test none > 100"],
  ["search name in [sunset, sunrise]", 'name in ["sunset", "sunrise"]'],
  ["search is(instance) and name==sunrise", '(is(instance) and name == "sunrise")'],
  [
    'search is(aws_ec2_instance) and (instance_type=="m5a.large" or instance_cores>2)',
    '(is(aws_ec2_instance) and (instance_type == "m5a.large" or instance_cores > 2))',
  ],
  [
    "search is(instance) and /ancestors.account.reported.name=~engineering",
    '(is(instance) and /ancestors.account.reported.name =~ "engineering")',
  ],
  [
    "search is(instance) and not /ancestors.account.reported.name==engineering",
    '(is(instance) and not /ancestors.account.reported.name == "engineering")',
  ],
  ["search is(volume) and has_key(tags, owner)", '(is(volume) and has_key(tags, ["owner"]))'],
  ["search is(volume) and tags.owner!=null", "(is(volume) and tags.owner != null)"],
  [
    'search is(load_balancer) and in_subnet(public_ip_address, "167.123.0.0/16")',
    '(is(load_balancer) and in_subnet(public_ip_address, "167.123.0.0/16"))',
  ],
];

const TRAVERSALS: Example[] = [
  ["is(aws_account) -->", "is(aws_account) --> all"],
  ["is(aws_ec2_instance) <-- is(aws_region)"],
  ["is(aws_region) -[0:1]->", "is(aws_region) -default[0:1]-> all"],
  ["is(aws_region) and name==global <-[0:1]-", '(is(aws_region) and name == "global") <-default[0:1]- all'],
  [
    "is(aws_alb_target_groups) <-[2:2]- is(aws_iam_instance_profile)",
    "is(aws_alb_target_groups) <-default[2:2]- is(aws_iam_instance_profile)",
  ],
  ["is(aws_account) and name==sunshine -[0:]->", '(is(aws_account) and name == "sunshine") -default[0:]-> all'],
  ['name="sunset" and is(aws_account) <-[0:]->', '(name == "sunset" and is(aws_account)) <-default[0:]default-> all'],
  ["is(instance) -default-> is(volume)", "is(instance) --> is(volume)"],
  ["is(volume) and name == foo -delete[1:]->", '(is(volume) and name == "foo") -delete[1:]-> all'],
  ["is(volume) and name==foo -default,delete->", '(is(volume) and name == "foo") -default,delete[1:1]-> all'],
  ["is(volume) limit 1 <-delete[1:1]->", "is(volume) limit 1 <-delete[1:1]delete-> all"],
  ["is(volume) limit 1 <-delete[1:1]default,delete->", "is(volume) limit 1 <-delete[1:1]default,delete-> all"],
  ["search is(aws_account) -[1:1]->", "is(aws_account) --> all"],
  ["search is(aws_region) <-->", "is(aws_region) <--> all"],
  ["search is(aws_region) <-[1:1]->", "is(aws_region) <--> all"],
  ["search is(aws_region) <-[1:1]-", "is(aws_region) <-- all"],
  ["search is(aws_region) <-[3]->", "is(aws_region) <-default[3:3]default-> all"],
  ["search is(aws_region) <-[3:3]->", "is(aws_region) <-default[3:3]default-> all"],
];

const MERGES: Example[] = [
  [
    "search is(volume) { account: <-[0:]- is(account) } limit 1 | dump",
    "is(volume) {account: <-default[0:]- is(account)} limit 1 | dump",
  ],
  [
    "search is(volume) { predecessors[]: <-- all } limit 1 | dump",
    "is(volume) {predecessors[]: <-- all} limit 1 | dump",
  ],
  [
    "search is(volume) { account: <-[0:]- is(account), region: <-[0:]- is(region) } limit 1 | dump",
    "is(volume) {account: <-default[0:]- is(account), region: <-default[0:]- is(region)} limit 1 | dump",
  ],
  [
    "search is(volume) and /ancestors.account.reported.id==dev limit 1",
    '(is(volume) and /ancestors.account.reported.id == "dev") limit 1',
  ],
  [
    "search is(volume) {/ancestors.account: <-[1:]- is(account)} /ancestors.account.reported.id==dev",
    'is(volume) {ancestors.account: <-default[1:]- is(account)} /ancestors.account.reported.id == "dev"',
  ],
];

const LANGUAGE_PAGE: Example[] = [
  ["a=1 or b=1 and c=1", "((a == 1 or b == 1) and c == 1)"],
  ["x != 1"],
  ["not x == 1"],
  ["x not in [1]"],
  ["x !~ a", 'x !~ "a"'],
  ["x ~ a", 'x =~ "a"'],
  ["x in [null]"],
  ["x == []"],
  ["x == {}"],
  ["x in [in-use, m5.large, 10.0.0.0/8]", 'x in ["in-use", "m5.large", "10.0.0.0/8"]'],
  ['x =~ "\\d+\\.x"'],
  ["id==123456789012", "id == 123456789012"],
  ["x=False", 'x == "False"'],
  ["ctime < -30d", 'ctime < "-30d"'],
  ["age > 3y sort age desc", 'age > "3y" sort age desc'],
  ["a[].x=1", "a[*].x == 1"],
  ["a[*].{x=1 and y=2}", "a[*].{(x == 1 and y == 2)}"],
  ["a[*].x=1 and a[*].y=2", "(a[*].x == 1 and a[*].y == 2)"],
  ["not a[*].x=1", "not a[*].x == 1"],
  ['"10.0.3"'],
  ["-[2:3]->", "all -default[2:3]-> all"],
  ["<-delete[1:1]default->", "all <-delete[1:1]default-> all"],
  ["-default,delete[1:]->", "all -default,delete[1:]-> all"],
  ["is(aws_iam_user) -STS_ASSUMEROLE_ALLOW[1:]-> is(role)"],
  ["-A|B[1:]->", "all -A|B[1:]-> all"],
  ["-{x=1}->", "all -default[1:1]{x == 1}-> all"],
  [
    "is(user) {keys[]: --> is(access_key)} keys[*].reported.age > 90d",
    'is(user) {keys[]: --> is(access_key)} keys[*].reported.age > "90d"',
  ],
  ["is(EC2Instance)"],
  ["with_usage(7d, cpu) is(instance)", "with_usage(…) is(instance)"],
];

describe.each([
  ["Fix's filters", FILTERS],
  ["Fix's traversals", TRAVERSALS],
  ["Fix's merges", MERGES],
  ["the language page", LANGUAGE_PAGE],
])("the examples of %s", (_, examples) => {
  it.each(examples.map(([text, expected = text]) => [text, expected]))("reads %s", (text, expected) => {
    expect(reading(text)).toBe(expected);
  });
});
