import { spawnSync } from "node:child_process";
import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { needs } from "../../../../test/needs.js";
import { bind, bytesOf, pathOf, withCorpus } from "../support/corpus.js";
import { collect } from "../support/issues.js";

const document = (message, content) =>
  x.element(x.ns(`urn:iso:std:iso:20022:tech:xsd:${message}`)("Document"), content);
const amount = x.seq({ Ccy: x.attr(), value: x.content(x.decimal()) });
const account = x.element("Id", x.any({ IBAN: x.text(), Othr: x.seq({ Id: x.text() }) }));
const side = x.enum({ credit: "CRDT", debit: "DBIT" });
const when = x.any({ Dt: x.iso.date(), DtTm: x.iso.dateTime() });

const entry = x.seq({
  Amt: amount,
  CdtDbtInd: side,
  Sts: x.enum(["BOOK", "PDNG"]),
  BookgDt: x.element("BookgDt", when),
  details: x.rest(),
});
const statement = x.seq({
  Id: x.text(),
  Acct: x.seq({ account }),
  Bal: x.array(
    x.seq({
      code: x.element("Tp", x.element("CdOrPrtry", x.element("Cd", x.text()))),
      Amt: amount,
      CdtDbtInd: side,
    }),
  ),
  Ntry: x.array(entry),
});
const Camt = document(
  "camt.053.001.02",
  x.element(
    "BkToCstmrStmt",
    x.seq({ GrpHdr: x.seq({ MsgId: x.text(), CreDtTm: x.date() }), Stmt: x.array(statement) }),
  ),
);

const party = x.seq({ Nm: x.text().max(140) });
const agent = x.seq({ BIC: x.element("FinInstnId", x.element("BIC", x.text())) });
const transfer = x.seq({
  PmtId: x.seq({ EndToEndId: x.text().max(35) }),
  Amt: x.seq({ InstdAmt: amount }),
  CdtrAgt: agent.optional(),
  Cdtr: party,
  CdtrAcct: x.seq({ account }),
  RmtInf: x.seq({ Ustrd: x.array(x.text()) }),
});
const Pain = document(
  "pain.001.001.03",
  x.element(
    "CstmrCdtTrfInitn",
    x.seq({
      GrpHdr: x.seq({
        MsgId: x.text(),
        CreDtTm: x.iso.dateTime(),
        NbOfTxs: x.int(),
        CtrlSum: x.decimal().optional(),
        InitgPty: party,
      }),
      PmtInf: x.array(
        x.seq({
          PmtInfId: x.text(),
          PmtMtd: x.literal("TRF").default("TRF"),
          ReqdExctnDt: x.iso.date(),
          Dbtr: party,
          DbtrAcct: x.seq({ account }),
          DbtrAgt: agent,
          CdtTrfTxInf: x.array(transfer).min(1),
        }),
      ),
    }),
  ),
);

const validate = (xml, schema) =>
  spawnSync("xmllint", ["--noout", "--nonet", "--schema", pathOf(schema), "-"], {
    input: xml,
    encoding: "utf8",
  });

withCorpus("camt.053", () => {
  test.each([
    ["genkgo-five-decimals", "NL26VAYB8060476890", "18.150", ["8.850"]],
    ["iso-example", { Id: "50000000054910000003" }, "500000", ["105678.50", "200000", "30000"]],
    ["goldman-uk", { Id: "60000635" }, "68206.51", new Array(6).fill("100.00")],
    [
      "ing",
      "NL08INGB0000001234",
      "1000.00",
      ["350.00", "125.00", "120.00", "270.00", "125.00", "25.00", "300.00", "30.00", "30.00"],
    ],
  ])("%s, whole and streamed", async (name, id, opening, amounts) => {
    const file = `iso20022-camt053/${name}.xml`;
    const { Stmt } = bind(Camt, file);
    expect([Stmt[0].Acct.account.value, Stmt[0].Bal[0].Amt.value]).toEqual([id, opening]);
    expect(Stmt.flatMap(({ Ntry }) => Ntry.map(({ Amt }) => Amt.value))).toEqual(amounts);
    expect(await collect(Camt.decodeEach(bytesOf(file), entry))).toEqual(Stmt.flatMap(({ Ntry }) => Ntry));
  });

  test("a statement that is only partly modelled stays valid when edited", needs("xmllint"), () => {
    const part = (fields) => x.seq({ ...fields, others: x.rest() });
    const Partial = document(
      "camt.053.001.02",
      x.element("BkToCstmrStmt", part({ Stmt: part({ Ntry: x.array(part({ Sts: x.text() })) }) })),
    );
    const value = Partial.decode(bytesOf("iso20022-camt053/ing.xml"));
    value.Stmt.Ntry[0].Sts = "PDNG";
    const xml = Partial.encode(value);
    expect(validate(xml, "iso20022-camt053/xsd/camt.053.001.02.xsd")).toMatchObject({ status: 0 });
    expect(xml).toContain("<Sts>PDNG</Sts>");
  });
});

withCorpus("pain.001", () => {
  test.each([
    ["ing", { Ccy: "EUR", value: "1.01" }, "NAAM cdtr"],
    ["swift", { Ccy: "USD", value: "10" }, "Hans Schneider"],
  ])("%s", (name, InstdAmt, Nm) => {
    expect(bind(Pain, `iso20022-pain001/${name}.xml`).PmtInf[0].CdtTrfTxInf).toMatchObject([
      { Amt: { InstdAmt }, Cdtr: { Nm } },
    ]);
  });

  test("a payment that is encoded from a value passes the official schema", needs("xmllint"), () => {
    const iban = (value) => ({ account: { kind: "IBAN", value } });
    const xml = Pain.encode(
      {
        GrpHdr: {
          MsgId: "M-1",
          CreDtTm: "2025-03-01T09:30:00",
          NbOfTxs: 1,
          CtrlSum: "12.50",
          InitgPty: { Nm: "Example & Co" },
        },
        PmtInf: [
          {
            PmtInfId: "P-1",
            ReqdExctnDt: "2025-03-03",
            Dbtr: { Nm: "Example & Co" },
            DbtrAcct: iban("NL00BANK0000000001"),
            DbtrAgt: { BIC: "BANKNL2A" },
            CdtTrfTxInf: [
              {
                PmtId: { EndToEndId: "E-1" },
                Amt: { InstdAmt: { Ccy: "EUR", value: "12.50" } },
                Cdtr: { Nm: "Café <Sample>" },
                CdtrAcct: iban("DE00000000000000000002"),
                RmtInf: { Ustrd: ["Invoice 7"] },
              },
            ],
          },
        ],
      },
      { indent: 2, declaration: true },
    );
    const schema = "iso20022-pain001/xsd/pain.001.001.03.xsd";
    expect(validate(xml, schema)).toMatchObject({ status: 0 });
    expect(validate(xml.replace("<PmtMtd>TRF</PmtMtd>", ""), schema).status).not.toBe(0);
  });
});
