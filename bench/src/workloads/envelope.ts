import { x } from "@ambixml/core";
import { z } from "zod";
import { children, decimal, type Entries, flag, int, text, type Workload } from "./workload.js";

const party = x.seq({ name: x.text(), iban: x.text(), bic: x.text() });
const Message = x.element(
  "message",
  x.seq({
    version: x.attr(),
    header: x.seq({ id: x.text(), sender: x.text(), sent: x.iso.dateTime(), sequence: x.int() }),
    body: x.any([
      x.element("balance", x.seq({ account: x.attr() })),
      x.element(
        "transfer",
        x.seq({
          from: party,
          to: party,
          amount: x.decimal(),
          currency: x.enum(["EUR", "USD"]),
          urgent: x.boolean(),
          reference: x.text(),
        }),
      ),
    ]),
  }),
);

export function envelope(): Workload {
  const zodParty = z.object({ name: z.string(), iban: z.string(), bic: z.string() });
  const base = {
    version: z.string(),
    header: z.object({ id: z.string(), sender: z.string(), sent: z.iso.datetime(), sequence: int }),
  };
  const transfer = z.object({
    from: zodParty,
    to: zodParty,
    amount: decimal,
    currency: z.enum(["EUR", "USD"]),
    urgent: flag,
    reference: z.string(),
  });
  return {
    name: "envelope",
    codec: Message,
    value: {
      version: "1.0",
      header: {
        id: "5f0c7a52-6a1e-4c8e-9d55-0b6f3c1d2e77",
        sender: "gateway-eu-west",
        sent: "2025-03-01T09:30:00Z",
        sequence: 1042,
      },
      body: {
        kind: "transfer",
        value: {
          from: { name: "Example Trading Company", iban: "NL00BANK0000000001", bic: "BANKNL2A" },
          to: { name: "Sample Logistics Limited", iban: "DE00000000000000000002", bic: "BANKDEFF" },
          amount: "1250.00",
          currency: "EUR",
          urgent: false,
          reference: "Invoice 2025-0117, freight and handling, first quarter",
        },
      },
    },
    repeated: [],
    schema: () =>
      z
        .object({
          ...base,
          transfer: transfer.optional(),
          balance: z.object({ account: z.string() }).optional(),
        })
        .transform(({ version, header, transfer, balance }) => ({
          version,
          header,
          body: transfer ? { kind: "transfer", value: transfer } : { kind: "balance", value: balance },
        })),
    map(root) {
      const [header, body] = children(root);
      const [id, sender, sent, sequence] = children(header).map(text);
      const [from, to, amount, currency, urgent, reference] = children(body);
      const [payer, payee] = [from, to].map((node) => {
        const [name, iban, bic] = children(node).map(text);
        return { name, iban, bic };
      });
      return {
        version: root.attributes.version,
        header: { id, sender, sent, sequence: Number(sequence) },
        body: {
          kind: body.tagName,
          value: {
            from: payer,
            to: payee,
            amount: text(amount),
            currency: text(currency),
            urgent: text(urgent) === "true",
            reference: text(reference),
          },
        },
      };
    },
    handler() {
      const [header, from, to]: Entries[] = [{}, {}, {}];
      const body: Entries = { from, to };
      const message: Entries = { version: "", header, body: { kind: "transfer", value: body } };
      let current = header;
      return {
        open(name, attributes) {
          if (name === "message") message.version = attributes().version;
          else if (name === "from") current = from;
          else if (name === "to") current = to;
        },
        close(name, content) {
          if (name === "header" || name === "from" || name === "to") current = body;
          else if (name === "sequence") header.sequence = Number(content);
          else if (name === "urgent") body.urgent = content === "true";
          else if (name !== "transfer" && name !== "message") current[name] = content;
        },
        value: () => message,
      };
    },
  };
}
