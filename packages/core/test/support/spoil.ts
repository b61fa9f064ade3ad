import fc from "fast-check";

/** The keys that `turns` lead along in `value`. */
export function pathOf(value, turns, sparedKey?) {
  const isContainer = Array.isArray(value) || (value && Object.getPrototypeOf(value) === Object.prototype);
  const keys = isContainer ? Object.keys(value).filter((key) => key !== sparedKey) : [];
  if (turns.length === 0 || keys.length === 0) return [];
  const key = keys[turns[0] % keys.length];
  return [key, ...pathOf(value[key], turns.slice(1), sparedKey)];
}

/** A copy of `value` in which the part that `turns` lead to is replaced by what `replace` makes of it. */
export function spoilt(value, turns, replace, sparedKey?) {
  const [key] = pathOf(value, turns, sparedKey);
  if (key === undefined) return replace(value);
  const part = spoilt(value[key], turns.slice(1), replace, sparedKey);
  return Array.isArray(value) ? value.with(key, part) : { ...value, [key]: part };
}

const FIELDS = Symbol("fields");

/** An instance that shows the keys of `fields` only as getters of its class. */
function withGetters(fields) {
  if (!fields || Object.getPrototypeOf(fields) !== Object.prototype) return fields;
  class Instance {}
  for (const key of Object.keys(fields))
    Object.defineProperty(Instance.prototype, key, { get: () => fields[key] });
  Instance.prototype[FIELDS] = fields;
  return new Instance();
}

/** `value` with each such instance as the plain object that it stands for. */
export function asPlain(value) {
  if (Array.isArray(value)) return value.map(asPlain);
  const fields = value?.[FIELDS] ?? value;
  if (!fields || Object.getPrototypeOf(fields) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(fields).map(([key, item]) => [key, asPlain(item)]));
}

const SPOILERS = {
  date: () => new Date(0),
  bytes: () => Uint8Array.of(1),
  map: () => new Map([["a", 1]]),
  set: () => new Set([1]),
  iterator: () => [1].values(),
  promise: () => Promise.resolve(1),
  getters: withGetters,
  fraction: () => 0.5,
  control: () => "\0",
};

export const spoilers = fc.constantFrom(...Object.keys(SPOILERS));
export const turns = fc.array(fc.nat(), { maxLength: 4 });
export const spoil = (value, way, spoiler, sparedKey?) => spoilt(value, way, SPOILERS[spoiler], sparedKey);
