import * as x from "@ambixml/core";
import { soap } from "@ambixml/soap";
import { expectType } from "tsd";

const Auth = x.element("Auth", x.seq({ token: x.text() }));
const Calculator = soap.service({
  version: "1.1",
  operations: {
    Add: {
      input: x.element("Add", x.seq({ a: x.int(), b: x.int().default(0) })),
      output: x.element("Sum", x.seq({ n: x.int() })),
      faults: [x.element("Overflow", x.seq({ max: x.int() })), x.element("Busy", x.text())],
      headers: { input: [Auth], output: [x.element("Trace", x.int())] },
    },
    Log: { input: x.group(x.seq({ line: x.text() })) },
  },
});

const client = soap.client(Calculator, { headers: { Auth: { token: "t" } } });
expectType<Promise<{ n: number }>>(client.Add({ a: 1 }, { headers: { Auth: { token: "t" } } }));
expectType<Promise<undefined>>(client.Log({ line: "" }));
client.Add.withHeaders({ a: 1 }).then(({ headers }) => expectType<number | undefined>(headers.Trace));
// @ts-expect-error
client.Add({ a: "1" });
// @ts-expect-error
client.Add({ a: 1 }, { headers: { Auth: { token: 1 } } });
// @ts-expect-error
client.Log({ line: "" }, { headers: { Auth: { token: "t" } } });
// @ts-expect-error
client.Subtract({ a: 1 });

declare const error: unknown;
if (client.Add.isFault(error)) {
  if (error.detail?.kind === "Overflow") expectType<{ max: number }>(error.detail.value);
  if (error.detail?.kind === "Busy") expectType<string>(error.detail.value);
  if (error.detail?.kind === "#raw") expectType<x.XmlElement>(error.detail.value);
}
if (error instanceof soap.Fault) expectType<string>(error.reason);

const Log = (): void => {};
const handle = soap.handler(Calculator, {
  async Add({ a, b }, { headers, replyHeaders, fault }) {
    expectType<number>(b);
    expectType<{ token: string } | undefined>(headers.Auth);
    replyHeaders.Trace = 1;
    // @ts-expect-error
    fault({ reason: "", detail: { kind: "Overflow", value: "" } });
    if (a > 9) throw fault({ reason: "", detail: { kind: "Overflow", value: { max: 9 } } });
    return { n: a + b };
  },
  Log,
});
expectType<Promise<Response>>(handle(new Request("http://localhost/")));
soap.client(Calculator, { fetch: handle });
soap.client(Calculator, { fetch });
// @ts-expect-error
soap.handler(Calculator, { Log });
// @ts-expect-error
soap.handler(Calculator, { Add: () => ({ n: "1" }), Log });
// @ts-expect-error
soap.handler(Calculator, { Add: async () => {}, Log });

const Secured = soap.service({ ...Calculator, headers: { input: [x.element("Security", x.int())] } });
soap.client(Secured).Add({ a: 1 }, { headers: { Security: 1, Auth: { token: "t" } } });
soap.client(Secured).Log({ line: "" }, { headers: { Security: 1 } });
// @ts-expect-error
soap.service({ version: "1.1", operations: { A: { input: x.text() } } });
// @ts-expect-error
soap.service({ version: "2", operations: {} });

const Lamp = soap.service({
  version: "1.2",
  operations: {
    Ask: {
      input: x.element("Ask", x.seq({})),
      output: x.element("State", x.seq({ is: x.enum(["on", "off"]) })),
    },
    Flip: { input: x.element("Flip", x.seq({})), output: x.group(x.seq({})) },
  },
});
soap.handler(Lamp, { Ask: () => ({ is: "on" }), Flip: () => ({}) });
soap.handler(Lamp, { Ask: async () => ({ is: "on" }), Flip: async () => ({}) });
// @ts-expect-error
soap.handler(Lamp, { Ask: () => ({ is: "dim" }), Flip: () => ({}) });
// @ts-expect-error
soap.handler(Lamp, { Ask: () => ({ is: "on" }), async Flip() {} });
soap.client(Lamp).Flip({});
// @ts-expect-error
soap.client(Lamp).Flip({ twice: true });
