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
/** Whether a field's key is required, optional, or optional only when encoding. */
export type Presence = "required" | "optional" | "default";

// The traits are method parameters because those compare both ways: a `Content<T>`, which could be anything,
// is then accepted everywhere, while a codec whose role is known is refused where it makes no sense.

/** A codec that has this role. */
export interface HasRole<R> {
  /** This member is first so that compile errors name it. */
  "~this codec cannot stand here"(role: R): void;
  "~role"(role: R): void;
}

/** Something with this presence. */
export interface HasPresence<P> {
  "~presence"(presence: P): void;
}

/** The type information of a codec. These members do not exist at run time. */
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
/** The type that encoding takes. Fields with a default are optional, and arrays may be readonly. */
export type Input<C> = C extends { "~input"(value: infer In): void } ? In : never;

/**
 * `T`, but not inferred from: in `Root<T>` the decoded type must decide. Unlike `NoInfer`, it leaves no trace
 * in hovers.
 */
export type Same<T> = [T][T extends unknown ? 0 : never];

/** A function for `.transform()`. One that also has a `decode` method counts as a `Transform`. */
export type OneWay<Output, T> = ((value: Output) => T) & { readonly decode?: never };

/** The two functions of `.transform()`. If either throws, the error becomes a `custom` issue. */
export interface Transform<Output, In, T> {
  decode(value: Output): T;
  encode(value: T): In;
}

/** The second argument of `.refine()`: a message, a function from the value to a message, or `{ message, path }`. */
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

/** The codec that `.brand<Name>()` returns. `undefined` and `null` are not branded. */
export interface Branded<Name extends PropertyKey> {
  readonly "~output": Brand<Name> | null | undefined;
}

/** The roles that have one element to mark as nil. `x.content()` has too, but its role is not among those of a `Content`. */
type NullableRole = "scalar" | "object" | "content" | "element";

/** Describes some XML and its value. A codec is immutable: each method that modifies it returns a new codec. */
export interface Codec<Output = unknown, In = Same<Output>, R = Role, P = Presence>
  extends Typed<Output, In, R, P> {
  /** Lets the field be absent from the XML. Its key is then absent from the value. */
  optional(): Codec<this["~output"] | undefined, Input<this> | undefined, R, "optional">;
  /** Uses this value if the field is absent, when decoding and when encoding. A function is called each time. */
  default(
    value: Exclude<Output, undefined> | (() => Exclude<Output, undefined>),
  ): Codec<Exclude<this["~output"], undefined>, Input<this> | undefined, R, "default">;
  /** Reads `xsi:nil="true"` as `null`, and writes `null` as `xsi:nil="true"`. */
  nullable(
    this: HasRole<NullableRole | "text"> | HasRole<NullableRole>,
  ): Codec<this["~output"] | null, Input<this> | null, R, P>;
  /** Both `.nullable()` and `.optional()`. */
  nullish(
    this: HasRole<NullableRole | "text"> | HasRole<NullableRole>,
  ): Codec<this["~output"] | null | undefined, Input<this> | null | undefined, R, "optional">;
  // The compiler ignores the type parameters of overloads when it compares two codecs. With a plain `this` in the
  // result, it would compare them all over again, and large generated modules would compile far more slowly.
  /** Marks the decoded type, so that a plain value cannot be passed in its place. It changes nothing at run time. */
  brand<Name extends PropertyKey, Self = this>(): Branded<Name> & Same<Self>;
  /** The same, with the name as an argument. */
  brand<Name extends PropertyKey, Self = this>(name: Name): Branded<Name> & Same<Self>;
  /** Adds a description. `toXsd` and `toZod` pass it on. */
  describe(text: string): this;
  /** The text that was passed to `.describe()`. */
  readonly description?: string | undefined;
  /**
   * If decoding finds an issue inside this codec, gives `value` instead. It does not catch `malformed`, `encoding`
   * or `limit` issues.
   */
  catch(value: Fallback<Output>): Codec<this["~output"], Input<this>, R, P>;
  /** The XML text of a scalar must match the pattern, when decoding and when encoding. */
  regex(this: HasRole<"scalar">, pattern: RegExp, message?: CheckMessage): Codec<Output, In, R, P>;
  /**
   * Reads an empty element or attribute as the text `""`, even if the field is optional. Without this, it may count
   * as absent.
   */
  keepEmpty(this: HasRole<"scalar">): this;
  /** Reads an empty element or attribute as if it had this text. This is how XML Schema's element defaults work. */
  ifEmpty(this: HasRole<"scalar">, text: string): Codec<Output, In, R, P>;
  /** Adds a check that runs when decoding and when encoding. If it fails, you get a `custom` issue with `message`. */
  refine(
    test: (value: this["~output"]) => unknown,
    options?: RefineOptions<this["~output"]>,
  ): Codec<this["~output"], Input<this>, R, P>;
  /** Maps the decoded value to another type. The codec can then only decode: encoding throws a `DefinitionError`. */
  transform<T>(decode: OneWay<this["~output"], T>): Codec<T, never, R, "required">;
  /** Maps the value to another type and back, such as a class instance or your own date format. */
  transform<T>(transform: Transform<this["~output"], Input<this>, T>): Codec<T, T, R, "required">;
}

/**
 * Any codec that can be the content of an element. Use it as the type of a recursive codec, or as the bound of a
 * generic body.
 */
export interface Content<T = unknown, In = Same<T>> extends Codec<T, In, ContentRole, Presence> {}

/** A codec for one piece of text: an element's text, an attribute's value or an item of `x.list()`. */
export interface ScalarCodec<Output = unknown, In = Same<Output>>
  extends Codec<Output, In, "scalar", "required"> {}

/** Spells out an intersection or a mapped type, so that hovers show a plain object. */
export type Plain<T> = { [K in keyof T]: T[K] } & {};

/** The keys of any member of a union. */
export type KeysOf<T> = T extends unknown ? keyof T : never;
