import { nodeOf } from "../../codec/codec.js";
import type { Root } from "../../codec/root-types.js";
import type { DecodeOptions, EncodeOptions } from "../../io/options.js";
import { planner } from "../../plan/planner.js";
import type { XmlElement } from "../../xml/raw.js";
import { raw } from "./raw.js";

/**
 * Decodes a raw element with `codec`. Throws a `CodecError` if it does not fit.
 *
 * @example x.fromRaw(TrackPointExtension, point.extensions[0])
 */
export function fromRaw<T>(codec: Root<T, never>, element: XmlElement, options?: DecodeOptions): T {
  planner.root(nodeOf(codec, "x.fromRaw()"), "x.fromRaw()");
  const decoder = codec.decoder(options);
  raw().emit(element, decoder, options?.limits && { limits: options.limits });
  return decoder.end();
}

/** Encodes a value to a raw element, which a wildcard, `x.rest()` or `x.raw()` can write. */
export function toRaw<In>(codec: Root<unknown, In>, value: NoInfer<In>, options?: EncodeOptions): XmlElement {
  planner.root(nodeOf(codec, "x.toRaw()"), "x.toRaw()");
  const decoder = raw().decoder(options?.limits && { limits: options.limits });
  codec.emit(value, decoder, options);
  return decoder.end();
}
