import * as x from "@ambixml/core";
import { x as named } from "@ambixml/core";
import { expectType } from "tsd";

// Codecs and types from the two ways of importing mix.
const Message = x.element("m", named.seq({ state: x.enum(["on", "off"]) }));
declare const message: x.Infer<typeof Message>;
expectType<{ state: "on" | "off" }>(message);
expectType<named.Infer<typeof Message>>(Message.decode(""));
expectType<x.CodecError>(new named.CodecError([]));
