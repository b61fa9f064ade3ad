import type * as x from "@ambixml/core";
import * as z from "zod/v4";
import { addIssues } from "./run.js";

/**
 * Returns a `z.codec` between XML text and the codec's value. You can use it inside any zod schema.
 *
 * @example z.object({ id: z.string(), payload: zodCodec(Message) })
 */
export function zodCodec<T, In>(codec: x.Root<T, In>): z.ZodCodec<z.ZodString, z.ZodType<T, T>> {
  function outcome<Value>(result: x.Result<Value>, payload: z.core.ParsePayload): Value {
    if (result.success) return result.data;
    addIssues(payload, result.error);
    return z.NEVER;
  }
  // The codec checks the value in both directions, so zod need not.
  return z.codec(z.string(), z.unknown() as z.ZodType<T, T>, {
    decode: (text, payload) => outcome(codec.safeDecode(text), payload),
    encode: (value, payload) => outcome(codec.safeEncode(value as unknown as In), payload),
  });
}
