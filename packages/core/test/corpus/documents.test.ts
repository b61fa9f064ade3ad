import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { bind, bytesOf, WHOLE, withCorpus } from "../support/corpus.js";

withCorpus("xliff", () => {
  const inline = x.mixed({
    x: x.seq({ id: x.attr(), text: x.attr("equiv-text") }),
    ph: x.seq({ id: x.attr(), ctype: x.attr(), code: x.content(x.text()) }),
    g: x.lazy(() => span),
  });
  const span = x.seq({ id: x.attr(), body: x.content(inline) });
  const text = x.seq({ language: x.attr(x.xml("lang")).optional(), body: x.content(inline) });
  const unit = x.element(
    "trans-unit",
    x.seq({ id: x.attr(), datatype: x.attr().optional(), source: text, target: text.optional() }),
  );
  const file = x.seq({
    original: x.attr(),
    datatype: x.attr(),
    language: x.attr("source-language"),
    into: x.attr("target-language").optional(),
    body: x.element("body", x.array(unit)),
  });
  const Xliff = x.element(
    x.ns("urn:oasis:names:tc:xliff:document:1.2")("xliff"),
    x.seq({ version: x.attr(x.literal("1.2")), file }),
  );

  test("12-angular", () => {
    expect(bind(Xliff, "xliff/12-angular.xlf", WHOLE).file.body[0].source.body).toEqual([
      "Welcome (\n",
      { kind: "x", value: { id: "INTERPOLATION", text: "{{ count }}" } },
      ")> \n",
      {
        kind: "x",
        value: { id: "ICU", text: "{count, plural, =0 {noone} =1 {number one} other     {anyone}}" },
      },
    ]);
  });

  test("with its inline markup nested", () => {
    const nested = `${bytesOf("xliff/12-angular.xlf")}`.replace(
      /<x [^>]*>/,
      '<g id="1">a<g id="2">$&</g></g>',
    );
    const inner = { id: "2", body: [{ kind: "x", value: { id: "INTERPOLATION", text: "{{ count }}" } }] };
    expect(Xliff.decode(nested, WHOLE).file.body[0].source.body[1]).toEqual({
      kind: "g",
      value: { id: "1", body: ["a", { kind: "g", value: inner }] },
    });
  });

  test("12-locize-native-span", () => {
    const { body } = bind(Xliff, "xliff/12-locize-native-span.xlf", WHOLE).file;
    expect(body.map(({ id }) => id)).toEqual(["key1", "key2", "key.nested"]);
    expect(body[2].target.body).toMatchObject([
      expect.stringMatching(/^\s+$/),
      { value: { code: "{dataType}" } },
      expect.stringMatching(/^ Daten Manager\s+$/),
    ]);
  });
});

withCorpus("maven-pom", () => {
  test("free names, and all the rest kept", () => {
    const artifact = x.all({ groupId: x.text(), artifactId: x.text(), version: x.text().optional() });
    const dependency = artifact.extend({
      scope: x.enum(["compile", "runtime", "test"]).default("compile"),
      optional: x.boolean().optional(),
    });
    const project = x.all({
      parent: artifact,
      ...artifact.shape,
      properties: x.record(x.text()),
      dependencies: x.element("dependencies", x.array(x.element("dependency", dependency))),
      others: x.rest(),
    });
    const pom = bind(
      x.element(x.ns("http://maven.apache.org/POM/4.0.0")("project"), project),
      "maven-pom/spring-petclinic.pom.xml",
      WHOLE,
    );
    expect(pom).toMatchObject({
      artifactId: "spring-petclinic",
      parent: { version: "4.0.3" },
      properties: { "java.version": "17", "lifecycle-mapping": "1.0.0" },
    });
    expect([Object.keys(pom.properties).length, pom.dependencies.length]).toEqual([14, 24]);
    expect(pom.dependencies.find(({ artifactId }) => artifactId === "h2").scope).toBe("runtime");
    expect(pom.others.map(({ name }) => name)).toEqual([
      "modelVersion",
      "name",
      "build",
      "licenses",
      "profiles",
    ]);
  });
});

withCorpus("junit", () => {
  const outcome = x.seq({
    message: x.attr().optional(),
    type: x.attr().optional(),
    log: x.content(x.text()),
  });
  const testcase = x.all({
    name: x.attr(),
    time: x.attr(x.number()),
    outcome: x.any({ failure: outcome, skipped: outcome }).optional(),
    "system-out": x.text().optional(),
  });
  const suite = x.element(
    "testsuite",
    x.all({ name: x.attr(), tests: x.attr(x.int()), testcase: x.array(testcase) }),
  );
  const Report = x.any([suite, x.element("testsuites", x.array(suite))]);
  const outcomes = ({ testcase }) => testcase.map((one) => one.outcome?.kind ?? "passed");

  test("go-junit-report", () => {
    const suites = bind(Report, "junit/go-junit-report.xml").value;
    expect(suites.map(outcomes)).toEqual([["passed", "passed"], ["failure"], ["skipped", "skipped"]]);
    expect(suites[1].testcase[0]).toMatchObject({
      time: 0.151,
      outcome: { value: { log: expect.stringContaining("fail_test.go:6: Error message") } },
    });
  });

  test("testng-pulsar", () => {
    const { value } = bind(Report, "junit/testng-pulsar.xml");
    expect([outcomes(value), value.testcase[1].outcome.value.message]).toEqual([
      ["skipped", "failure"],
      "expected [1.2.1] but found [1.2.0]",
    ]);
  });
});

withCorpus("sitemap", () => {
  const link = x.element(
    x.ns("http://www.w3.org/1999/xhtml", { prefix: "xhtml" })("link"),
    x.seq({ rel: x.attr(), hreflang: x.attr(), href: x.attr() }),
  );
  const url = x.all({
    loc: x.text(),
    changefreq: x.enum(["daily", "weekly"]).optional(),
    links: x.array(link),
  });
  const Sitemap = x.element(
    x.ns("http://www.sitemaps.org/schemas/sitemap/0.9")("urlset"),
    x.array(x.element("url", url)),
  );

  test("hreflang", () => {
    expect(
      bind(Sitemap, "sitemap/hreflang.xml", WHOLE).map(({ links }) => links.map(({ hreflang }) => hreflang)),
    ).toEqual(new Array(3).fill(["de", "de-ch", "en"]));
  });

  test("prefixed", () => {
    expect(bind(Sitemap, "sitemap/prefixed.xml", WHOLE)).toEqual(
      [1, 2].map((n) => ({ loc: `http://www.example.com/${n}`, changefreq: "daily", links: [] })),
    );
  });
});

withCorpus("feeds", () => {
  test.each(["enc-utf-16be-nobom", "enc-utf-16le-bom"])("%s", (name) => {
    expect(bind(x.element("rss", x.seq({ text: x.content(x.text()) })), `feeds/${name}.xml`, WHOLE)).toEqual({
      text: "\n",
    });
  });
});
