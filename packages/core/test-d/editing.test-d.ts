import * as x from "@ambixml/core";
import { expectType } from "tsd";

const Config = x.element("cfg", x.seq({ port: x.int(), tries: x.int().default(3), tag: x.array(x.text()) }));
type Config = x.Infer<typeof Config>;
declare const buffer: Uint8Array & { readInt8(): number };
expectType<typeof buffer>(x.edit(Config, buffer, () => {}));
declare const either: string | Uint8Array;

expectType<string>(
  x.edit(Config, "", (config) => {
    expectType<Config>(config);
    config.tag.push("a");
  }),
);
expectType<Uint8Array<ArrayBuffer>>(x.edit(Config, new Uint8Array(), () => ({ port: 1, tag: [] })));
expectType<string | Uint8Array<ArrayBuffer>>(x.edit(Config, either, () => {}));
expectType<x.Result<string>>(x.safeEdit(Config, "", () => {}, { tolerate: ["bare-ampersand"] }));
// @ts-expect-error
x.edit(Config, "", (config) => config.tag.push("a"));
// @ts-expect-error
x.edit(Config, "", () => ({ port: "1", tag: [] }));
// @ts-expect-error
x.edit(Config, "", async () => {});
// @ts-expect-error
x.edit(x.text(), "", () => {});

expectType<AsyncIterable<Config>>(x.decodeMany(Config, ""));
expectType<AsyncIterable<x.Result<Config>>>(x.safeDecodeMany(Config, ""));
// @ts-expect-error
Config.decode("", { tolerate: ["anything"] });

const own = x.ns("urn:a", { aliases: "*" });
const Outer = x.element(
  "o",
  x.seq({ a: x.element("a", x.int()).optional().declare(own), b: x.any([Config.declare(own)]) }),
);
expectType<{ a?: number | undefined; b: { kind: "cfg"; value: Config } }>(Outer.decode(""));
// @ts-expect-error
Config.declare("urn:a");
// @ts-expect-error
x.verbatim(Config, { write: "both" });
