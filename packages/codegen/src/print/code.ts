import { type Layout, mustBreak } from "./layout.js";

// TypeScript as data. What depends on names or on the order of declarations is settled when it is printed.

/** One thing at the top of the module: a constant, a type, or both under one name. */
export interface Declaration {
  /** Names, the best first. */
  readonly wanted: readonly string[];
  /** Which gets a name that two want: the lowest. */
  readonly rank: number;
  readonly exports: "all" | "type" | "nothing";
  /** Made on first use, so that declarations can name one another. */
  parts(): Parts;
}

export interface Parts {
  readonly documentation?: string | undefined;
  readonly value?: Code;
  readonly type?: Code;
  /** What follows the name of a generic type. */
  readonly parameters?: string;
  /** Set if the type is an interface: what it extends. */
  readonly bases?: readonly Code[] | undefined;
  /** Whether the constant is annotated with the type, which checks it and lets it be named before it is defined. */
  readonly isAnnotated?: boolean;
}

/** An input may leave out what has a default, or may forbid the keys of derived types. */
export type InputDifference = "omits" | "forbids";

/** What the printer knows of the module. */
export interface Printing {
  /** Whether types are those that are encoded, rather than decoded. */
  readonly isInput: boolean;
  /** Whether arrays are readonly, as they are in an input that may leave something out. */
  readonly isReadonly: boolean;
  /** `isLate` says that it is read inside a function, and so need not be defined yet. */
  valueOf(declaration: Declaration, isLate?: boolean): string;
  typeOf(declaration: Declaration): string;
  /** Says how the input of what is being printed differs from its output. */
  noteInput(difference: InputDifference): void;
  isUsed(declaration: Declaration): boolean;
}

export interface Code {
  print(printing: Printing): Layout;
  /** Whether, as a last argument, it opens on the line of the call. */
  readonly hugs?: boolean;
  /** Whether a type needs parentheses inside another. */
  readonly joint?: "|" | "&";
  /** The members of a union type. */
  readonly options?: readonly Code[];
  readonly isArray?: boolean;
  readonly chain?: readonly [head: Code, ...calls: Code[]];
}

/** A codec, with the type of its values. */
export interface Piece {
  readonly code: Code;
  readonly type: Code;
}

export const group = (...inner: Layout[]): Layout => ({ is: "group", inner, mustBreak: mustBreak(inner) });
export const indent = (...inner: Layout[]): Layout => ({ is: "indent", inner });
export const line = (flat = "", broken = ""): Layout => ({ is: "line", flat, broken });
export const HARD_LINE: Layout = { is: "line", flat: "", broken: "", isHard: true };
export const comment = (text: string | undefined): Layout => (text?.trim() ? { is: "comment", text } : "");

export function plain(text: string): Code {
  return { print: () => text };
}

export function concat(...parts: (string | Code)[]): Code {
  return {
    print: (printing) => parts.map((part) => (typeof part === "string" ? part : part.print(printing))),
  };
}

/** Items between brackets: on one line, or on one each. */
export function bracketed(
  brackets: string,
  items: readonly Layout[],
  separator = ",",
  isTall = false,
): Layout {
  if (items.length === 0) return brackets;
  const padding = brackets === "{}" ? " " : "";
  const between = items.flatMap((item, at) => (at === 0 ? [item] : [separator, line(" "), item]));
  return group(
    brackets[0],
    indent(isTall ? HARD_LINE : line(padding), between),
    line(padding, separator),
    brackets[1],
  );
}

export function constant(declaration: Declaration, isLate = false): Code {
  return { print: (printing) => printing.valueOf(declaration, isLate) };
}

export function call(callee: string | Code, ...args: Code[]): Code {
  return {
    print(printing) {
      const name = typeof callee === "string" ? callee : callee.print(printing);
      const printed = args.map((arg) => arg.print(printing));
      const isShort = printed.length === 1 && typeof printed[0] === "string" && printed[0].length < 12;
      return [
        name,
        args.at(-1)?.hugs || isShort
          ? ["(", printed.flatMap((arg, at) => (at ? [", ", arg] : [arg])), ")"]
          : bracketed("()", printed),
      ];
    },
  };
}

export function method(target: Code, name: string, ...args: Code[]): Code {
  const [head, ...earlier] = target.chain ?? [target];
  const calls = [...earlier, call(`.${name}`, ...args)];
  return {
    chain: [head, ...calls],
    print(printing) {
      const first = head.print(printing);
      const rest = calls.map((next) => next.print(printing));
      return mustBreak(first) || rest.length === 1
        ? [first, rest]
        : group(group(first), indent(rest.map((next) => [line(), next])));
    },
  };
}

export function arrayOf(items: readonly Code[]): Code {
  return {
    hugs: true,
    print: (printing) =>
      bracketed(
        "[]",
        items.map((item) => item.print(printing)),
      ),
  };
}

/** A key as an object or an interface writes it. */
export function propertyName(key: string): string {
  return /^[A-Za-z_$][\w$]*$/.test(key) ? key : JSON.stringify(key);
}

export function property(key: string, value: Code): Code {
  return {
    print(printing) {
      const printed = value.print(printing);
      // Written plainly, this key would set the prototype.
      if (key === "__proto__") return ['["__proto__"]: ', printed];
      return printed === key ? key : [propertyName(key), ": ", printed];
    },
  };
}

export function spread(declaration: Declaration): Code {
  return { print: (printing) => `...${printing.valueOf(declaration)}` };
}

export function objectOf(properties: readonly Code[], isTall = properties.length > 3): Code {
  return {
    hugs: true,
    print: (printing) =>
      bracketed(
        "{}",
        properties.map((entry) => entry.print(printing)),
        ",",
        isTall,
      ),
  };
}

/** The code for a value of a scalar, or for an argument of its methods. */
export function literal(value: unknown): Code {
  if (Array.isArray(value)) return arrayOf(value.map(literal));
  if (value instanceof Uint8Array) return call("new Uint8Array", literal([...value]));
  if (typeof value === "string")
    return plain(
      JSON.stringify(value).replace(
        /[\u2028-\u202E\u2066-\u2069]/g,
        (found) => `\\u${found.charCodeAt(0).toString(16)}`,
      ),
    );
  if (typeof value === "object" && !(value instanceof RegExp))
    return objectOf(Object.entries(value as object).map(([key, item]) => property(key, literal(item))));
  return plain(typeof value === "bigint" ? `${value}n` : Object.is(value, -0) ? "-0" : `${value}`);
}
