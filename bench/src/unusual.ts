// Times documents that the shortcut cannot take, or not all of, with it and without.
import { deepStrictEqual, ok } from "node:assert";
import { x } from "@ambixml/core";
import { documentOf } from "./contenders.js";
import { race } from "./measure.js";
import { polymorphic } from "./workloads/polymorphic.js";
import { Catalog, records } from "./workloads/records.js";

const PROBE = Symbol.for("ambixml.probe");
const flat = (text: string): string => Buffer.from(text).toString();
/** The shortcut gives up at a processing instruction. */
const withInstructions = (xml: string, before: RegExp): string => flat(xml.replace(before, "<?p?>$&"));

interface Level {
  level?: Level;
  text?: string;
}
const level: x.Content<Level> = x.seq({ level: x.lazy(() => level).optional(), text: x.text().optional() });
const Levels = x.element("levels", x.seq({ level: x.array(level) }));
const nest = (depth: number): string =>
  `${"<level>".repeat(depth)}<text>a<?p?></text>${"</level>".repeat(depth)}`;
const nests = (depth: number): string => flat(`<levels>${nest(depth).repeat(50_000 / depth)}</levels>`);

const list = documentOf(records());
const events = polymorphic("last");
const Texts = x.element("texts", x.seq({ text: x.array(x.text()) }));
const Pair = x.element("pair", x.seq({ a: x.text(), b: x.text() }));
const documents: [string, x.Root, string][] = [
  ["every try fails: at the end of each field", Catalog, withInstructions(list, /<\//g)],
  [
    "every try fails: at the end of texts of 2 KB",
    Texts,
    withInstructions(Texts.encode({ text: Array(1000).fill("word ".repeat(400)) }), /<\//g),
  ],
  [
    "every try fails: before each end tag, the discriminator last",
    events.codec,
    withInstructions(documentOf(events), /<\//g),
  ],
  ["every try fails: 5 levels down", Levels, nests(5)],
  ["every try fails: 250 levels down", Levels, nests(250)],
  [
    "every try fails: a message of 50 bytes",
    Pair,
    withInstructions(Pair.encode({ a: "one", b: "two" }), /<\//g),
  ],
  ["one field of each record is unusual", Catalog, withInstructions(list, /<\/price/g)],
  ["only the document's last field is unusual", Catalog, withInstructions(list, /<\/tag><\/book><\/catalog/)],
  ["nothing is unusual", Catalog, list],
];

const ratios: [string, number][] = [];
for (const [name, codec, xml] of documents) {
  const [probe, off] = [{ characters: 0 }, { characters: 0, isOff: true }];
  const [taking, slowly] = [probe, off].map(
    (own) => () => codec.decode(xml, { [PROBE]: own } as x.DecodeOptions),
  );
  deepStrictEqual(taking(), slowly());
  ok(name.startsWith("every") === (probe.characters === 0), name);
  const times = await race({ taking, slowly });
  ratios.push([name, times.slowly / times.taking]);
}
console.log(JSON.stringify(ratios));
