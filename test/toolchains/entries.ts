import { generate } from "@ambixml/codegen";
import * as x from "@ambixml/core";
import "@ambixml/core/charsets";
import { describe } from "@ambixml/core/extend";
import { soap } from "@ambixml/soap";
import { fromZod } from "@ambixml/zod-bridge";
import { z } from "zod";

const Name = x.element("name", x.text().min(1));
const Echo = soap.service({
  version: "1.1",
  url: "http://localhost/",
  operations: { Say: { input: Name, output: Name } },
});

/** Uses each entry, with codecs that pass from one to another. */
export async function job(): Promise<unknown[]> {
  const fetch = soap.handler(Echo, { Say: (name) => name.toUpperCase() });
  return [
    Name.decode(Name.encodeBytes("支付", { encoding: "GBK" })),
    Name.safeDecode("<name/>").error instanceof x.CodecError,
    describe(Name).kind,
    x.element("all", x.array(fromZod("n", z.int()))).decode("<all><n>1</n></all>"),
    await soap.client(Echo, { fetch }).Say("é"),
    (await generate("shop.wsdl")).code.match(/import \{ soap \} from "(.*)"/)?.[1],
  ];
}
