import { x } from "@ambixml/core";
import { z } from "zod";
import { children, decimal, text, type Workload } from "./workload.js";

const camt = x.ns("urn:iso:std:iso:20022:tech:xsd:camt.053.001.02", { prefix: "camt" });
const bank = x.ns("urn:example:bank:statement-extensions");
const entry = x.seq({
  Amt: x.seq({ Ccy: x.attr(), value: x.content(x.decimal()) }),
  CdtDbtInd: x.enum(["CRDT", "DBIT"]),
  BookgDt: x.seq({ Dt: x.iso.date() }),
  TxDtls: x.seq({ Refs: x.seq({ EndToEndId: x.text() }), Dbtr: x.seq({ Nm: x.text() }), Ustrd: x.text() }),
  Channel: x.element(bank("Channel"), x.text()),
});
const Statement = x.element(camt("Stmt"), x.seq({ Id: x.text(), Ntry: x.array(entry) }));

export function statement(): Workload {
  const entries = Array.from({ length: 2500 }, (_, at) => ({
    Amt: { Ccy: "EUR", value: `${at}.50` },
    CdtDbtInd: at % 2 ? "CRDT" : "DBIT",
    BookgDt: { Dt: `2025-03-${10 + (at % 20)}` },
    TxDtls: {
      Refs: { EndToEndId: `E2E-${at}` },
      Dbtr: { Nm: `Customer ${at}` },
      Ustrd: `Invoice ${at} for March`,
    },
    Channel: "online",
  }));
  return {
    name: "statement",
    codec: Statement,
    value: { Id: "STMT-1", Ntry: entries },
    repeated: ["Ntry"],
    schema: (many) =>
      z.object({
        Id: z.string(),
        Ntry: many(
          z.object({
            Amt: z.object({ Ccy: z.string(), value: decimal }),
            CdtDbtInd: z.enum(["CRDT", "DBIT"]),
            BookgDt: z.object({ Dt: z.iso.date() }),
            TxDtls: z.object({
              Refs: z.object({ EndToEndId: z.string() }),
              Dbtr: z.object({ Nm: z.string() }),
              Ustrd: z.string(),
            }),
            // xml2js keeps the xmlns attribute, which makes this element an object.
            Channel: z.union([z.string(), z.object({ value: z.string() }).transform(({ value }) => value)]),
          }),
        ),
      }),
    map(root) {
      const [id, ...nodes] = children(root);
      return {
        Id: text(id),
        Ntry: nodes.map((node) => {
          const [amount, side, booked, details, channel] = children(node);
          const [references, debtor, note] = children(details);
          return {
            Amt: { Ccy: amount.attributes.Ccy, value: text(amount) },
            CdtDbtInd: text(side),
            BookgDt: { Dt: text(children(booked)[0]) },
            TxDtls: {
              Refs: { EndToEndId: text(children(references)[0]) },
              Dbtr: { Nm: text(children(debtor)[0]) },
              Ustrd: text(note),
            },
            Channel: text(channel),
          };
        }),
      };
    },
    handler() {
      const value = { Id: "", Ntry: [] as unknown[] };
      let [Ccy, amount, side, Dt, EndToEndId, Nm, Ustrd] = Array<string>(7);
      return {
        open(name, attributes) {
          if (name === "camt:Amt") Ccy = attributes().Ccy;
        },
        close(name, content) {
          if (name === "camt:Amt") amount = content;
          else if (name === "camt:CdtDbtInd") side = content;
          else if (name === "camt:Dt") Dt = content;
          else if (name === "camt:EndToEndId") EndToEndId = content;
          else if (name === "camt:Nm") Nm = content;
          else if (name === "camt:Ustrd") Ustrd = content;
          else if (name === "camt:Id") value.Id = content;
          else if (name === "Channel")
            value.Ntry.push({
              Amt: { Ccy, value: amount },
              CdtDbtInd: side,
              BookgDt: { Dt },
              TxDtls: { Refs: { EndToEndId }, Dbtr: { Nm }, Ustrd },
              Channel: content,
            });
        },
        value: () => value,
      };
    },
  };
}
