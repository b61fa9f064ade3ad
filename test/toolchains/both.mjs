import { createRequire } from "node:module";
import * as x from "@ambixml/core";

console.log(createRequire(import.meta.url)("@ambixml/core").CodecError === x.CodecError);
