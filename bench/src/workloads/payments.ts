import { readFileSync } from "node:fs";
import type { TNode } from "txml/txml";
import { z } from "zod";
import { Document, type TransferInput } from "./generated/payments.js";
import { children, type Entries, type Handler, text, type Workload } from "./workload.js";

const PAYEES = [
  "Müller & Söhne GmbH",
  "Example Freight B.V.",
  "Société d'Exemple",
  "Przykład Łódź",
  "Sample Supplies",
];
const REPEATED = ["Ordr", "Tx", "Line"];

function transferAt(at: number): TransferInput {
  return {
    Refs: { ...(at % 2 === 0 && { InstrId: `I-${at}` }), EndToEndId: `E2E-2025-${at}` },
    Amt: { Ccy: "EUR", value: `${100 + at}.25` },
    ...(at % 3 === 0 && { Fees: "SHAR" }),
    PyeeBk: { BIC: "BANKDEFFXXX" },
    Pyee: {
      Nm: PAYEES[at % PAYEES.length],
      ...(at % 4 !== 0 && { Adr: { Strt: "Hauptstraße", Bldg: `${at % 90}`, Twn: "Köln", Ctry: "DE" } }),
    },
    PyeeAcct: { Id: at % 7 === 0 ? { Othr: `${at}` } : { IBAN: `DE00${`${at}`.padStart(18, "0")}` } },
    Rmt: { Line: [`Invoice ${at} of 3 March`, "Thank you"].slice(0, 1 + (at % 2)) },
  };
}

function add(parent: Entries, name: string, value: unknown): void {
  if (name !== "Tx" && name !== "Line" && name !== "Ordr") parent[name] = value;
  else if (parent[name]) (parent[name] as unknown[]).push(value);
  else parent[name] = [value];
}

function objectOf(node: TNode): Entries {
  const object: Entries = {};
  for (const child of children(node)) {
    const { tagName } = child;
    if (tagName === "Amt") object.Amt = { Ccy: child.attributes.Ccy, value: text(child) };
    else add(object, tagName, typeof child.children[0] === "string" ? text(child) : objectOf(child));
  }
  return object;
}

function handler(): Handler {
  const open: (Entries | undefined)[] = [{}];
  return {
    open(name, attributes) {
      open[open.length - 1] ??= {};
      open.push(name === "Amt" ? { Ccy: attributes().Ccy } : undefined);
    },
    close(name, content) {
      const own = open.pop();
      if (own && name === "Amt") own.value = content;
      add(open[open.length - 1] as Entries, name, own ?? content);
    },
    value: () => open[0]?.Document,
  };
}

/** The codec is what `ambixml generate` makes of payments.xsd. */
export function payments(): Workload {
  const payer = { Nm: "Example Trading Company" };
  const orders = Array.from({ length: 25 }, (_, order) => ({
    OrdrId: `ORDER-${order}`,
    Mtd: "TRF",
    DueDt: "2025-03-10",
    Pyer: payer,
    PyerAcct: { Id: { IBAN: "NL00BANK0000000001" }, Ccy: "EUR" },
    Tx: Array.from({ length: 100 }, (_, at) => transferAt(100 * order + at)),
  }));
  return {
    name: "generated",
    codec: Document,
    value: {
      Hdr: { MsgId: "M-1", CreDtTm: "2025-03-01T09:30:00Z", NbOfTxs: "2500", Sndr: payer },
      Ordr: orders,
    },
    repeated: REPEATED,
    xsd: readFileSync(new URL("../../payments.xsd", import.meta.url), "utf8"),
    schema(many) {
      const [short, long] = [35, 140].map((length) => z.string().min(1).max(length));
      const money = z.string().regex(/^\+?\d{1,13}(\.\d{1,5})?$/);
      const currency = z.string().regex(/^[A-Z]{3}$/);
      const address = z
        .object({ Dept: short, Strt: long, Bldg: short, PstCd: short, Twn: short })
        .partial()
        .extend({ Ctry: z.string().regex(/^[A-Z]{2}$/) });
      const party = z.object({
        Nm: long,
        Adr: address.optional(),
        TaxId: short.optional(),
        Ctct: long.optional(),
      });
      const bank = z
        .object({ BIC: z.string().regex(/^[A-Z]{6}[A-Z0-9]{2}([A-Z0-9]{3})?$/), Nm: long })
        .partial();
      const iban = z.string().regex(/^[A-Z]{2}[0-9]{2}[A-Z0-9]{1,30}$/);
      const account = z.object({
        Id: z.union([z.object({ IBAN: iban }), z.object({ Othr: short })]),
        Ccy: currency.optional(),
      });
      const transfer = z.object({
        Refs: z.object({ InstrId: short.optional(), EndToEndId: short }),
        Amt: z.object({ Ccy: currency, value: money }),
        Prty: z.enum(["HIGH", "NORM"]).optional(),
        Fees: z.enum(["OURS", "SHAR"]).optional(),
        XchgRate: money.optional(),
        IntrmyBk: bank.optional(),
        PyeeBk: bank.optional(),
        Pyee: party,
        PyeeAcct: account,
        FnlPyee: party.optional(),
        Purp: short.optional(),
        Rmt: z.object({ Line: many(long) }).optional(),
      });
      return z.object({
        Hdr: z.object({
          MsgId: short,
          CreDtTm: z.iso.datetime(),
          NbOfTxs: z.string().regex(/^[0-9]{1,15}$/),
          CtrlSum: money.optional(),
          Sndr: party,
        }),
        Ordr: many(
          z.object({
            OrdrId: short,
            Mtd: z.enum(["TRF", "CHK"]),
            DueDt: z.iso.date(),
            Pyer: party,
            PyerAcct: account,
            Tx: many(transfer),
          }),
        ),
      });
    },
    map: objectOf,
    handler,
  };
}
