// An XML webhook with Hono: a codec checks the body, and a bad message is answered with its issues.
import * as x from "@ambixml/core";
import { Hono } from "hono";
import { createMiddleware } from "hono/factory";

const Notice = x.element(
  "notice",
  x.discriminatedUnion("event", [
    x.all({ event: x.literal("paid"), order: x.text(), amount: x.decimal() }),
    x.all({ event: x.literal("cancelled"), order: x.text() }),
  ]),
);
const issue = x.seq({
  code: x.attr(),
  xmlPath: x.attr("path"),
  line: x.attr(x.int()).optional(),
  message: x.content(x.text()),
});
const Answer = x.any({ ok: x.text(), issues: x.element("issues", x.array(x.element("issue", issue))) });
const XML = { "content-type": "application/xml" };

/** Decodes the request as it arrives, in the charset that it names, into the variable `body`. */
const xmlBody = <T>(codec: x.Root<T>) =>
  createMiddleware<{ Variables: { body: T } }>(async (c, next) => {
    const result = await codec.safeDecodeAsync(c.req.raw, {
      limits: { textLength: 10_000, unionBuffer: 100_000 },
    });
    if (!result.success)
      return c.body(
        Answer.encode({ kind: "issues", value: result.error.issues }, { invalidChars: "replace" }),
        400,
        XML,
      );
    c.set("body", result.data);
    return next();
  });

export const app = new Hono().post("/notices", xmlBody(Notice), (c) => {
  const notice = c.get("body");
  const summary =
    notice.event === "paid" ? `${notice.order} paid ${notice.amount}` : `${notice.order} cancelled`;
  return c.body(Answer.encode({ kind: "ok", value: summary }), 200, XML);
});
