import * as x from "@ambixml/core";
import { soap } from "@ambixml/soap";

export const URIS = {
  1.1: "http://schemas.xmlsoap.org/soap/envelope/",
  1.2: "http://www.w3.org/2003/05/soap-envelope",
};
export const URL = "http://localhost/";
const own = x.ns("urn:c");

export const calculator = (version) =>
  soap.service({
    version,
    url: URL,
    operations: {
      Add: {
        action: "urn:c/Add",
        input: x.element(own("Add"), x.seq({ a: x.int(), b: x.int() })),
        output: x.element(own("Sum"), x.seq({ n: x.int(), proof: x.base64().optional() })),
        faults: [x.element(own("Overflow"), x.seq({ max: x.int() }))],
        headers: {
          input: [
            x.element(own("Auth"), x.seq({ mustUnderstand: soap.mustUnderstand(version), token: x.text() })),
          ],
          output: [x.element(own("Trace"), x.int())],
        },
      },
      Log: { action: "urn:c/Log", input: x.element("Log", x.text()) },
    },
  });

/** A message whose header is on line 2, and whose body is on line 3. */
export const envelope = (version, body, header = "") =>
  `<e:Envelope xmlns:e="${URIS[version]}" xmlns:c="urn:c">\n<e:Header>${header}</e:Header>\n<e:Body>${body}</e:Body></e:Envelope>`;
