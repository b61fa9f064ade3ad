// The same in a file that does not import the core itself.
import { fromZod, toZod, zodCodec } from "@ambixml/zod-bridge";
import { z } from "zod";
import { base, envelope, Message } from "./codecs.mjs";

export const User = fromZod("user", z.object({ name: z.string() }));
export const Wrapped = envelope(base.omit({ at: true }).strict());
export const extended = base.extend({ user: User });
export const result = Message.safeDecode("");
export const schema = toZod(Message);
export const text = zodCodec(User);
