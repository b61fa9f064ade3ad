import { x } from "@ambixml/core";
import { expect, test } from "vitest";
import { bind, WHOLE, withCorpus } from "../support/corpus.js";

const cdata = x.text().cdata();
const base = x.all({ ToUserName: cdata, FromUserName: cdata, CreateTime: x.int() });
const event = base.extend({ MsgType: x.literal("event") });
const Push = x.element(
  "xml",
  x.discriminatedUnion("MsgType", [
    base.extend({
      MsgType: x.literal("text"),
      Content: cdata,
      MsgId: x.bigint(),
      BusinessId: x.int().optional(),
    }),
    x.discriminatedUnion("Event", [
      event.extend({ Event: x.enum(["subscribe", "unsubscribe"]) }),
      event.extend({
        Event: x.literal("LOCATION"),
        Latitude: x.number(),
        Longitude: x.number(),
        Precision: x.decimal(),
      }),
      event.extend({
        Event: x.literal("scancode_push"),
        EventKey: cdata,
        ScanCodeInfo: x.all({ ScanType: cdata, ScanResult: cdata }),
      }),
    ]),
  ]),
);

withCorpus("wechat", () => {
  test.each([
    [
      "msg-text",
      { MsgType: "text", CreateTime: 1348831860, Content: "this is a test", MsgId: 1234567890123456n },
    ],
    ["event-subscribe", { MsgType: "event", Event: "subscribe", FromUserName: "FromUser" }],
    ["event-location", { Event: "LOCATION", Latitude: 23.137466, Precision: "119.385040" }],
    [
      "event-scancode",
      { Event: "scancode_push", EventKey: "6", ScanCodeInfo: { ScanType: "qrcode", ScanResult: "1" } },
    ],
  ])("%s", (name, expected) => expect(bind(Push, `wechat/${name}.xml`, WHOLE)).toMatchObject(expected));

  test("pay-v2-success", () => {
    const paid = x.all({
      return_code: x.literal("SUCCESS"),
      attach: cdata,
      is_subscribe: x.boolean({ true: "Y", false: "N" }),
      total_fee: x.int(),
      transaction_id: cdata,
    });
    const Notice = x.element(
      "xml",
      x.discriminatedUnion("return_code", [
        x.all({ return_code: x.literal("FAIL"), return_msg: cdata }),
        paid,
      ]),
    );
    expect(bind(Notice, "wechat/pay-v2-success.xml")).toEqual({
      return_code: "SUCCESS",
      attach: "支付测试",
      is_subscribe: true,
      total_fee: 1,
      transaction_id: "1004400740201409030005092168",
    });
  });
});
