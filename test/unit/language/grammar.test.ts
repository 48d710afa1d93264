import { describe, expect, it } from "vitest";
import { parseSearch } from "../../../src/language/parse.js";
import { reading } from "./reading.js";

function reads(cases: readonly (readonly [string, string?])[]): void {
  it.each(cases.map(([text, expected = text]) => [text, expected]))("reads %s", (text, expected) => {
    expect(reading(text)).toBe(expected);
  });
}

describe("a keyword is a property where an operator follows", () => {
  const keywords = "limit sort count id is all not in and or with reversed search aggregate any as has_key".split(" ");
  const lookalikes = "all_x order notes is_public instance_cores limits all-x sort.x not[0]".split(" ");
  it.each([...keywords, ...lookalikes])("%s", (name) => {
    for (const test of ["== 3", "in [3]", "not in [3]", "< -3"]) {
      const predicate = `${name} ${test}`;
      const text = `${predicate} or ${predicate} {m: --> ${predicate}} ${predicate}`;
      expect(reading(text).replaceAll("`", "")).toBe(
        `(${predicate} or ${predicate}) {m: --> ${predicate}} ${predicate}`,
      );
    }
  });
  reads([
    ["not any == 1", "not `any` == 1"],
    ["limit any > 1", "`limit` any > 1"],
    ["sort in desc", "all sort `in` desc"],
    ["all<--", "all <-- all"],
    ["all <-delete- all", "all <-delete[1:1]- all"],
  ]);
});

describe("words end before arrows", () => {
  reads([
    ["name==a-->", 'name == "a" --> all'],
    ["name==a-[1:]->", 'name == "a" -default[1:]-> all'],
    ["name==in-use<--", 'name == "in-use" <-- all'],
    ["x==a-default->", 'x == "a" --> all'],
    ["x==a-b-default,delete[2]->", 'x == "a-b" -default,delete[2:2]-> all'],
    ["x==1-{y=2}->", "x == 1 -default[1:1]{y == 2}-> all"],
    ["x in [a-default,b--c]", 'x in ["a-default", "b--c"]'],
    ["is-default[0] == 1"],
    ["sort a-b-->", "all sort a-b asc --> all"],
    ["x<-5", "x < -5"],
    ["ctime<-30d-->", 'ctime < "-30d" --> all'],
    ["ctime<-P3D-->", 'ctime < "-P3D" --> all'],
  ]);
});

describe("paths and values", () => {
  reads([
    ["tags.aws:cloudformation:stack-name == 1", "tags.`aws:cloudformation:stack-name` == 1"],
    ["2fa.größe == München", '`2fa`.größe == "München"'],
    ["`a\\`b\\\\`.`c\\\\d\\u0060` == 1"],
    ["x in [012345678901, 1.2.3, 1e, 5gb, 1e3, -0.5]", 'x in ["012345678901", "1.2.3", "1e", "5gb", 1e3, -0.5]'],
    ["x in [1d12h, +3d, P3DT4H, @NOW@, nullable]", 'x in ["1d12h", "+3d", "P3DT4H", "@NOW@", "nullable"]'],
    ["ctime > 2024-01-01T10:00:00+02:00", 'ctime > "2024-01-01T10:00:00+02:00"'],
    ["x == 'it\\'s \"a\\/b\"\\n'", 'x == "it\'s \\"a/b\\"\\n"'],
    ["x == {a:1, b: c, a: 2}", 'x == {"a": 2, "b": "c"}'],
    ["x not  in a", 'x not in ["a"]'],
    ["x =~ 1.0", 'x =~ "1.0"'],
    ['is(["a", b])', "is(a, b)"],
    ["id(arn:aws:s3:::b, 12)", 'id("arn:aws:s3:::b", "12")'],
    ["in_subnet(ip, 2001:db8::/32)", 'in_subnet(ip, "2001:db8::/32")'],
    ["in_subnet(ip, 10.0.0.1)", 'in_subnet(ip, "10.0.0.1/32")'],
    ["in_subnet(ip, 10.0.0.0/255.240.0.0)", 'in_subnet(ip, "10.0.0.0/12")'],
  ]);
});

describe("parts", () => {
  reads([
    ["not a=1 and b=1", "(not a == 1 and b == 1)"],
    ["((a=1)) and (b=1 and c=1)", "(a == 1 and (b == 1 and c == 1))"],
    ["limit 1, 2", "all limit 1, 2"],
    ["| count", "all | count"],
    ["x=1#t sort a, b desc limit 3 reversed", "x == 1 #t sort a asc, b desc limit 3 reversed"],
    ["-[:3]-> -[1..2]iam-> <-[2,]delete-", "all -default[1:3]-> all -iam[1:2]-> all <-delete[2:]- all"],
    ["<-[1]delete->", "all <-default[1:1]delete-> all"],
    ["with(count=2, --> with(empty, <-- is(a)))", "all with(count == 2, --> all with(empty, <-- is(a)))"],
    [
      "{a: --> sort x, y, b: --> limit 1, 2: <--}",
      "all {a: --> all sort x asc, y asc, b: --> all limit 1, `2`: <-- all}",
    ],
    ["{a: --> sort x, t.k:v, b[]:all-->}", "all {a: --> all sort x asc, t.`k:v` asc, b[]: --> all}"],
    ["{a.`b c`:aggregate(sum(1)): -->}", "all {a.`b c`[]: aggregate(sum(1) as sum_of_1): --> all}"],
    [
      '(edge_type="delete,iam"): {a: -->} with(any, <--) -->',
      "all {a: --> all} with(any, <-delete,iam[1:1]- all) -delete,iam[1:1]-> all",
    ],
    ["(edge_type=delete)", 'edge_type == "delete"'],
  ]);
});

describe("aggregates and commands", () => {
  reads([
    ["aggregate(tags.a:b:sum(x*2/4)): all", "aggregate(tags.`a:b` as `a:b`: sum(x * 2 / 4) as sum_of_x): all"],
    ['| aggregate "{a} {{in {/b.c}" as p: count(1) as n', 'all | aggregate("{a} {{in {/b.c}" as p: count(1) as n)'],
    ["| aggregate(count, a[*].b: max(c) as n)", "all | aggregate(count as count, a[*].b as b: max(c) as n)"],
    [
      "| list name, /ancestors.account.reported.name, /ancestors.region.reported.name, name",
      "all | list name, /ancestors.account.reported.name as account_name, /ancestors.region.reported.name as region_name, name as name_2",
    ],
    ["| aggregate a.n, b.n: sum(1) as a_n", "all | aggregate(a.n as a_n_2, b.n as b_n: sum(1) as a_n)"],
    [
      "|head|tail -5|list|count kind|sort a|limit 2",
      "all | head 100 | tail 5 | list | count kind | sort a asc | limit 2",
    ],
  ]);
});

describe("mixing and with or", () => {
  it("warns once, with the reading", () => {
    const { warnings } = parseSearch("--> a=1 or b=1 and c=1 or d=1");
    expect(warnings).toEqual([
      { span: { start: 4, end: 29 }, message: expect.stringContaining("(((a == 1 or b == 1) and c == 1) or d == 1)") },
    ]);
  });

  it("is silent where brackets decide", () => {
    expect(parseSearch("(a=1 or b=1) and c=1 and d=1").warnings).toEqual([]);
  });
});

it("places each piece of a term in the text", () => {
  expect(parseSearch(" is( vpc ) and a.b >= 12 ").search.parts[0]?.term).toMatchObject({
    span: { start: 1, end: 24 },
    terms: [
      { kinds: [{ span: { start: 5, end: 8 } }] },
      { path: { span: { start: 15, end: 18 } }, value: { span: { start: 22, end: 24 } } },
    ],
  });
});
