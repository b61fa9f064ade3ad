import { generated, schema } from "./modules.js";

const repeat = (count, make) => Array.from({ length: count }, (_, at) => make(at)).join("\n");
const sequence = (...parts) => `<xs:sequence>${parts.join("")}</xs:sequence>`;
const holding = (name) => sequence(`<xs:element name="${name}" type="xs:int"/>`);
const root = (...parts) =>
  `<xs:element name="r"><xs:complexType>${sequence(...parts)}</xs:complexType></xs:element>`;
const withLibrary = (body, library) => ({
  "a.xsd": schema(`<xs:import namespace="urn:l" schemaLocation="l.xsd"/>${body}`, 'xmlns:l="urn:l"'),
  "l.xsd": schema(library, 'targetNamespace="urn:l" xmlns:l="urn:l"'),
});
const elements = (count, more = "") =>
  repeat(
    count,
    (at) =>
      `<xs:element name="e${at}" ${more}><xs:complexType>${holding(`f${at}`)}</xs:complexType></xs:element>`,
  );

const SCHEMAS = {
  elements: withLibrary(root("<xs:any/>"), elements(5000)),
  members: withLibrary(
    root('<xs:element ref="l:head" maxOccurs="unbounded"/>'),
    `<xs:element name="head" abstract="true"/>${elements(2000, 'substitutionGroup="l:head"')}`,
  ),
  types:
    root(
      '<xs:element name="one" type="Base" nillable="true"/><xs:element name="many" type="Base" minOccurs="0" maxOccurs="9"/>',
    ) +
    `<xs:complexType name="Base">${holding("n")}</xs:complexType>` +
    repeat(
      1000,
      (at) =>
        `<xs:complexType name="T${at}"><xs:complexContent><xs:extension base="Base">${holding(`f${at}`)}</xs:extension></xs:complexContent></xs:complexType>`,
    ),
};

/** What is generated from each of some made-up schemas that are as large as the largest public ones. */
export async function largeModules() {
  const made = {};
  for (const [name, files] of Object.entries(SCHEMAS)) made[name] = await generated(files);
  return made;
}
