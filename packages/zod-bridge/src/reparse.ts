import * as z from "zod/v4";

type Payload = z.core.ParsePayload;
type Constructor = z.core.$constructor<z.ZodType, z.core.$ZodTypeDef>;
type Parse = (payload: Payload) => Payload | Promise<Payload>;

let constructors = 0;

/**
 * A schema that is `schema` to `z.toJSONSchema` and to its methods, but parses as `parse` does, which is given the
 * original way. It has a constructor of its own, since the copies that `.describe()` makes start from that.
 */
export function reparsed<S extends z.ZodType>(
  schema: S,
  parse: (payload: Payload, original: Parse) => Payload | Promise<Payload>,
): S {
  const base: Constructor = schema._zod.constr as Constructor;
  const Reparsed = z.core.$constructor<z.ZodType, z.core.$ZodTypeDef>(
    `Reparsed${constructors++}`,
    (instance, def) => {
      base.init(instance, def);
      const original = instance._zod.parse;
      instance._zod.parse = (payload, context) => parse(payload, (given) => original(given, context));
    },
  );
  const copy = new Reparsed(schema._zod.def);
  const meta = schema.meta();
  return (meta ? copy.register(z.globalRegistry, meta) : copy) as S;
}

/** `result` after `change`, now or when it has come. */
export function after(
  result: Payload | Promise<Payload>,
  change: (payload: Payload) => void,
): Payload | Promise<Payload> {
  if (result instanceof Promise) return result.then((payload) => after(payload, change));
  change(result);
  return result;
}
