import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { bind, WHOLE, withCorpus } from "../support/corpus.js";

const s3 = x.ns("http://s3.amazonaws.com/doc/2006-03-01/", {
  aliases: ["http://doc.s3.amazonaws.com/2006-03-01"],
});
const item = x.all({
  Key: x.text(),
  LastModified: x.date(),
  Owner: x.seq({ ID: x.text(), DisplayName: x.text().optional() }),
});
const stored = { ETag: x.text(), Size: x.int(), StorageClass: x.enum(["STANDARD", "GLACIER"]) };
const versioned = item.extend({ VersionId: x.text(), IsLatest: x.boolean() });
const listing = x.all({ Name: x.text(), Prefix: x.text(), MaxKeys: x.int(), IsTruncated: x.boolean() });
const Reply = x.any([
  x.element("Error", x.seq({ Code: x.text(), Message: x.text(), RequestId: x.text(), HostId: x.base64() })),
  x.element(
    s3("ListBucketResult"),
    listing.extend({ Marker: x.text(), Contents: x.array(item.extend(stored)) }),
  ),
  x.element(
    s3("ListVersionsResult"),
    listing.extend({
      KeyMarker: x.text(),
      VersionIdMarker: x.text(),
      entries: x.array(x.any({ Version: versioned.extend(stored), DeleteMarker: versioned })),
    }),
  ),
]);

withCorpus("s3", () => {
  test("an error", () => {
    expect(bind(Reply, "s3/error-access-denied.xml", WHOLE)).toMatchObject({
      kind: "Error",
      value: { Code: "AccessDenied", RequestId: "9C7D5181867045BB" },
    });
  });

  test("one listing under two namespaces", () => {
    expect(bind(Reply, "s3/list-bucket-aws.xml", WHOLE).value.Contents).toMatchObject([
      {
        Key: "key1",
        ETag: '"1d921b22129502cbbe5cbaf2c8bac682"',
        LastModified: new Date("2013-01-10T21:45:09Z"),
      },
      { Key: "key2", Size: 1234 },
    ]);
    expect(bind(Reply, "s3/list-bucket-google.xml", WHOLE).value).toMatchObject({
      IsTruncated: true,
      Prefix: "",
      Contents: [{ Key: "1.zip" }, { Key: "2.zip" }, { Key: "3.zip" }],
    });
  });

  test("interleaved lists keep their order", () => {
    const { entries } = bind(Reply, "s3/list-versions-aws.xml", WHOLE).value;
    expect(entries.map(({ kind, value }) => value.Size ?? kind)).toEqual([
      434234,
      "DeleteMarker",
      166434,
      "DeleteMarker",
      64,
    ]);
  });
});
