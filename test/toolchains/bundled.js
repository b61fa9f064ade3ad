import * as x from "@ambixml/core";
import "@ambixml/core/charsets";

// A bundle has one copy, however it is asked for.
const required = require("@ambixml/core");

const Name = x.element("name", required.text());
console.log(Name.decode(Name.encodeBytes("支付", { encoding: "GBK" })));
