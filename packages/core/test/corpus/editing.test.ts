import { statSync } from "node:fs";
import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { bytesOf, filesIn, pathOf, withCorpus } from "../support/corpus.js";

withCorpus("editing", () => {
  test("every well-formed file comes back byte for byte, also around a change", () => {
    const files = filesIn(".").filter(
      (name) => statSync(pathOf(name)).isFile() && x.raw().safeDecode(bytesOf(name)).success,
    );
    expect(files.length).toBeGreaterThan(50);
    for (const name of files) {
      const bytes = bytesOf(name);
      expect(x.edit(x.raw(), bytes, () => {}).equals(bytes), name).toBe(true);
      const marked = x.edit(
        x.raw(),
        bytes,
        (root) => void root.attributes.push({ name: "mark", namespace: "", value: "é" }),
      );
      expect(marked.length).toBeGreaterThan(bytes.length);
      expect(x.edit(x.raw(), marked, (root) => void root.attributes.pop()).equals(bytes), name).toBe(true);
    }
  });

  test("a POM changes by the lines that are asked for", () => {
    const dependency = x.all({ groupId: x.text(), artifactId: x.text(), scope: x.text().default("compile") });
    const Project = x.element(
      x.ns("http://maven.apache.org/POM/4.0.0")("project"),
      x.all({
        version: x.text(),
        dependencies: x.element("dependencies", x.array(x.element("dependency", dependency))),
      }),
    );
    const pom = bytesOf("maven-pom/spring-petclinic.pom.xml").toString();
    expect(x.edit(Project, pom, (project) => ({ ...project, version: "5" }))).toBe(
      pom.replace(/^( {2}<version>).*(?=<)/m, "$15"),
    );
    const added = x.edit(
      Project,
      pom,
      ({ dependencies }) => void dependencies.push({ groupId: "g", artifactId: "a", scope: "test" }),
    );
    const lines = [
      "<dependency>",
      "  <groupId>g</groupId>",
      "  <artifactId>a</artifactId>",
      "  <scope>test</scope>",
      "</dependency>",
    ];
    expect(added).toBe(
      pom.replace(/(?=\s*^ {2}<\/dependencies>)/m, lines.map((line) => `\n    ${line}`).join("")),
    );
  });
});
