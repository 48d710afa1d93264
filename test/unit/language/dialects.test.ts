import fc from "fast-check";
import { expect, test } from "vitest";
import { declaredOutline } from "../../../src/graph/outline.js";
import { tokensOf } from "../../../src/language/dialects/gcp-text.js";
import { ociTime } from "../../../src/language/dialects/oci-time.js";
import { parseSearch } from "../../../src/language/parse.js";
import { printSearch } from "../../../src/language/print.js";
import { SearchError } from "../../../src/language/search-error.js";
import { likelyDialects, parseIn } from "../../../src/search/dialects.js";
import { PreparedSearch } from "../../../src/search/search.js";

const outline = declaredOutline();

test.each([
  ["us-central1", "us,central1"],
  ["alex-2020@EXAMPLE.com", "alex,2020,example,com"],
  ["google.com/cloud", "google,com,cloud"],
  ["Compute %Instance%", "compute,instance"],
  ["$%^*-!", ""],
  ["compute*storage", "compute,storage"],
  ["compute&storage", "compute&storage"],
  ["ALEX_test@example.com", "alex_test,example,com"],
  ["instance/_my_vm_", "instance,_my_vm_"],
])("Google splits %s into %s", (text, tokens) => expect(tokensOf(text).join()).toBe(tokens));

test.each([
  ...["pst", "gmt-08:00", "-08", "-0800", "-08:00"].map((zone) => [
    `2018-06-19 16:15:41 ${zone}`,
    "2018-06-20T00:15:41.000Z",
  ]),
  ["2018-06-19 16:15:41 GMT", "2018-06-19T16:15:41.000Z"],
  ["2018-06-19 16:15:41", "2018-06-19T16:15:41.000Z"],
  ["1 Sep 2018 00:00:00 +05:30", "2018-08-31T18:30:00.000Z"],
  ["now + 1w - 1d + 1h - 1m + 1s", "1970-01-07T00:59:01.000Z"],
  ...["2018-06-19t16:15:41z", "2018-6-19 16:15:41", "2018-06-19 0:15:41", "Tuesday, 19 Jun 2018 16:15:41"].map(
    (text) => [text, undefined],
  ),
  ...["2018-02-30 00:00:00", "2018-06-19 16:15:41 XYZ", "now - 1y", "now + 999999999w"].map((text) => [
    text,
    undefined,
  ]),
])("OCI's time %s is %s", (text, iso) => expect(ociTime(text, new Date(0))?.toISOString()).toBe(iso));

test.each([
  ["aws", "service:ec3", "ec3", "There is no service"],
  ["aws", "x resourcetype:ec2:instanse", "resourcetype", "There is no resource type"],
  ["aws", "resourcetype.supports:colours", "resourcetype", "only tags"],
  ["aws", "tag:env", "tag:env", "key=value"],
  ["aws", "region: us-east-1", "region:", "lacks a value"],
  ["aws", "a*b", "a*b", "only at the end"],
  ["aws", 'x "open', '"', "never closed"],
  ["gcp", "policy:(alex charlie OR bola)", "OR", "cannot be mixed"],
  ["gcp", "location=us-*", "us-*", "no wildcard"],
  ["gcp", "name:*", "*", "no word"],
  ["gcp", 'name:"$%^*-!"', '"$', "no word"],
  ["gcp", "tagKeys:env", "tagKeys", "cannot search by"],
  ["gcp", "sccSecurityMarks.foo=bar", "scc", "cannot search by"],
  ["gcp", "displayname_:x", "display", "no field"],
  ["gcp", "createTime>2021-02-30", "2021", "no time"],
  ["gcp", "location>5", "5", "this field is text"],
  ["gcp", "-state:running", "-", "does not negate"],
  ["gcp", "state!=RUNNING", "!=", "Expected a space"],
  ["oci", "query all resources where displayName = 'a' && id = 'b' || id = 'c'", "||", "cannot be mixed"],
  ["oci", "query group, user resources return displayName", "displayName", "only one resource type"],
  ["oci", "query all resources return displayName", "displayName", "only one resource type"],
  ["oci", "query instance resources return shape, allAdditionalFields", "allAdd", "beside other fields"],
  ["oci", "query instance resources where displayName > 'a'", "'a'", "cannot be compared"],
  ["oci", "query instance resources where timeCreated =~ '2018'", "'2018'", "cannot be compared"],
  ["oci", "query instance resources where timeCreated > 'soon'", "'soon'", "no date and time"],
  ["oci", "query instance resources where displayName = web", "web", "Expected a value"],
  ["oci", "query instance resources where systemTags.key = 'a'", "system", "has a field"],
  ["oci", "query instance where id = 'a'", "where", "`resources`"],
])("%s refuses %s", (dialect, text, place, message) => {
  const read = () => parseIn(dialect, text, outline);
  expect(read).toThrow(message);
  expect(read).toThrow(
    expect.objectContaining({ span: expect.toSatisfy(({ start, end }) => text.slice(start, end + 9).includes(place)) }),
  );
});

test.each([
  ["service:ec2 -tag:none", "aws"],
  ["labels.env:prod NOT state:running", "gcp"],
  ["query instance resources where displayName = 'a'", "oci"],
  ["ec2 billing", "gcp,aws"],
  ["is(volume", ""],
  ["volume_sise > 1", ""],
  ["web and prod", ""],
])("%s seems to be in: %s", (text, dialects) => expect(likelyDialects(text, outline).join()).toBe(dialects));

const PIECES = {
  aws: ["tag:", "tag.key:", "service:", "ec2", "id:", "application:", "region:", "=", ",", "-", "*", "a"],
  gcp: ["name", "labels.a", "createTime", "folders", ":", "=", ">", " OR ", " NOT ", "(", ")", "*", "a", "1"],
  oci: [
    " displayName ",
    " freeformTags.key ",
    " size ",
    "=",
    "!==",
    "=~",
    ">",
    "&&",
    "||",
    "(",
    ")",
    "'a'",
    "'",
    "now",
    "1",
    " matching ",
  ],
};

test.each(Object.keys(PIECES))(
  "any text is in %s a search whose equal reads back the same, or a clear error",
  (dialect) => {
    const piece = fc.constantFrom(...PIECES[dialect], ...PIECES[dialect], " ", '"', "\\", "`", "é\n", "@NOW@", "[");
    let searches = 0;
    const holds = (pieces) => {
      try {
        const { search } = parseIn(
          dialect,
          (dialect === "oci" ? "query all resources where displayName = 'a'" : "") + pieces.join(""),
          outline,
        );
        const printed = printSearch(search);
        expect(printSearch(parseSearch(printed).search)).toBe(printed);
        searches += Number(new PreparedSearch(search, outline).translation.cypher !== "");
      } catch (error) {
        if (!(error instanceof SearchError) || error.message.includes("equal search")) throw error;
      }
    };
    fc.assert(fc.property(fc.array(piece, { maxLength: 6 }), holds), { numRuns: 400, seed: 1 });
    expect(searches).toBeGreaterThan(40);
  },
);
