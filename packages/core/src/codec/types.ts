import type { Issue } from "../issues/issue.js";
import type { CheckMessage } from "../issues/messages.js";

/**
 * Where a codec may stand.
 * - `scalar`: wherever text can.
 * - `object`: a shape or a discriminated union. `content`: anything else that fills an element.
 * - `element`, `choice`: one element that names itself. `group`, `elements`: several.
 * - `repeated`: an array whose key names its items. It needs a shape, as do `attribute`, `text`, `lift` and
 * `rest`.
 */
export type Role = ContentRole | "repeated" | "attribute" | "text" | "lift" | "rest";
/** The roles that can fill an element. */
export type ContentRole = "scalar" | "object" | "content" | "element" | "choice" | "group" | "elements";
/** Whether a field's key is required, absent from both types, or optional only when encoding. */
export type Presence = "required" | "optional" | "default";

// The traits are method parameters because those compare both ways: a `Content<T>`, which could be anything,
// is then accepted everywhere, while a codec whose role is known is refused where it makes no sense.

/** Something with this role. */
export interface HasRole<R> {
  /** Comes first, so that it is the one that a compile error names. */
  "~this codec cannot stand here"(role: R): void;
  "~role"(role: R): void;
}

/** Something with this presence. */
export interface HasPresence<P> {
  "~presence"(presence: P): void;
}

/** The static side of a codec. Its members exist in the types only. */
export interface Typed<Output = unknown, In = unknown, R = Role, P = Presence>
  extends HasRole<R>,
    HasPresence<P> {
  readonly "~output": Output;
  "~input"(value: In): void;
}

/**
 * `C`, as a parameter from which the trait `T` is inferred too, even where `C` is generic. Their intersection
 * would do, but the compiler checks that member by member, and so would look into a recursive getter too early.
 */
export type Inferring<C, T, Trait> = [T] extends [never] ? Trait : C;

/** Has an output. To ask for its input too would make the compiler look into a recursive getter too early. */
export interface HasOutput {
  readonly "~output": unknown;
}

/** What a builder takes. The sentence is for the compile error that shows this type. */
export interface Needs<_Sentence extends string, R, P = Presence>
  extends HasOutput,
    HasRole<R>,
    HasPresence<P> {}

/** The value of `.catch()`, or a function that makes it from the issues. */
export type Fallback<T> = T | ((issues: readonly Issue[]) => T);

/** The type that decoding gives. */
export type Infer<C extends { readonly "~output": unknown }> = C["~output"];
/** The type that encoding takes: defaults are optional, and arrays readonly. */
export type Input<C> = C extends { "~input"(value: infer In): void } ? In : never;

/**
 * `T`, but not inferred from: in `Root<T>` the decoded type must decide. Unlike `NoInfer`, it leaves no trace
 * in hovers.
 */
export type Same<T> = [T][T extends unknown ? 0 : never];

/** The two directions of `.transform()`. What either throws becomes a `custom` issue. */
export interface Transform<Output, In, T> {
  decode(value: Output): T;
  encode(value: T): In;
}

/** The message of `.refine()`, a function that makes it from the value, or an object with that and a path. */
export type RefineOptions<T> =
  | string
  | Message<T>
  | {
      readonly message?: string | Message<T>;
      /** zod 4's name for `message`. */
      readonly error?: string | Message<T>;
      /** The keys that lead to the part that is wrong. The issue gets that path, and that part's line. */
      readonly path?: readonly (string | number)[];
    };

// Declared as a method, so that a codec of a subtype still is a codec of its supertype.
type Message<T> = { of(value: T): string }["of"];

/** The mark that `.brand<Name>()` puts on a type. It does not exist at run time. */
export interface Brand<Name extends PropertyKey> {
  readonly "~brand": { readonly [K in Name]: true };
}

/** What `.brand<Name>()` adds to a codec's type. `undefined` and `null` stay as they are. */
export interface Branded<Name extends PropertyKey> {
  readonly "~output": Brand<Name> | null | undefined;
}

/** The roles that have one element to mark as nil. `x.content()` has too, but its role is not among those of a `Content`. */
type NullableRole = "scalar" | "object" | "content" | "element";

/** An immutable description of some XML and its value. Every modifier returns a new codec. */
export interface Codec<Output = unknown, In = Same<Output>, R = Role, P = Presence>
  extends Typed<Output, In, R, P> {
  /** May be absent from the XML. Its key is then absent from the value. */
  optional(): Codec<this["~output"] | undefined, Input<this> | undefined, R, "optional">;
  /** Stands in for an absent value, in both directions. A function is called each time. */
  default(
    value: Exclude<Output, undefined> | (() => Exclude<Output, undefined>),
  ): Codec<Exclude<this["~output"], undefined>, Input<this> | undefined, R, "default">;
  /** Reads `xsi:nil="true"` as `null`, and writes it so. */
  nullable(
    this: HasRole<NullableRole | "text"> | HasRole<NullableRole>,
  ): Codec<this["~output"] | null, Input<this> | null, R, P>;
  /** Both `.nullable()` and `.optional()`. */
  nullish(
    this: HasRole<NullableRole | "text"> | HasRole<NullableRole>,
  ): Codec<this["~output"] | null | undefined, Input<this> | null | undefined, R, "optional">;
  /** Marks the decoded type, so that a plain value cannot be passed in its place. It changes nothing at run time. */
  brand<Name extends PropertyKey>(name?: Name): Branded<Name> & this;
  /** Adds a description. `toXsd` and `toZod` pass it on. */
  describe(text: string): this;
  /** The text that `.describe()` was given. */
  readonly description?: string | undefined;
  /** When decoding, an issue inside this codec gives `value` instead. Not so `malformed`, `encoding` or `limit`. */
  catch(value: Fallback<Output>): Codec<this["~output"], Input<this>, R, P>;
  /** The text of a scalar must match the pattern, both as it is read and as it is written. */
  regex(this: HasRole<"scalar">, pattern: RegExp, message?: CheckMessage): Codec<Output, In, R, P>;
  /** An empty element or attribute is not absent, even if it is optional. The scalar must read it, as it must any text. */
  keepEmpty(this: HasRole<"scalar">): this;
  /** A scalar reads an empty element or attribute as this text, and never as absent. That is a schema's element default. */
  ifEmpty(this: HasRole<"scalar">, text: string): Codec<Output, In, R, P>;
  /** Adds a check, in both directions. A value that fails it is a `custom` issue with `message`. */
  refine(
    test: (value: this["~output"]) => unknown,
    options?: RefineOptions<this["~output"]>,
  ): Codec<this["~output"], Input<this>, R, P>;
  /** Maps the decoded value to another type. The codec can then only decode: encoding throws a `DefinitionError`. */
  transform<T>(decode: (value: this["~output"]) => T): Codec<T, never, R, "required">;
  /** Maps the value to another type and back: a class instance, a date spelling, any adapter. */
  transform<T>(transform: Transform<this["~output"], Input<this>, T>): Codec<T, T, R, "required">;
}

/** Whatever can fill an element. It bounds a generic envelope's body, and annotates a recursive codec. */
export interface Content<T = unknown, In = Same<T>> extends Codec<T, In, ContentRole, Presence> {}

/** A codec for text: of an element, an attribute or an item of `x.list()`. */
export interface ScalarCodec<Output = unknown, In = Same<Output>>
  extends Codec<Output, In, "scalar", "required"> {}

/** Spells out an intersection or a mapped type, so that hovers show a plain object. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};

/** The keys of any member of a union. */
export type KeysOf<T> = T extends unknown ? keyof T : never;
