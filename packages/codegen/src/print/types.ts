import {
  bracketed,
  type Code,
  comment,
  constant,
  type Declaration,
  group,
  indent,
  line,
  literal,
  type Piece,
  type Printing,
  plain,
  propertyName,
} from "./code.js";
import type { Layout } from "./layout.js";

/** One key of an object type. */
export interface Member {
  readonly key: string;
  readonly type: Code;
  /** `default` is optional only when encoding. */
  readonly presence: "required" | "optional" | "default";
  readonly documentation?: string | undefined;
}

export function named(declaration: Declaration): Code {
  return { print: (printing) => printing.typeOf(declaration) };
}

/** A codec that has a declaration, with its type. */
export function declared(declaration: Declaration): Piece {
  return { code: constant(declaration), type: named(declaration) };
}

function enclosed(type: Code, printing: Printing): Layout {
  return type.joint ? group("(", indent(line(), type.print(printing)), line(), ")") : type.print(printing);
}

export function arrayType(item: Code): Code {
  return {
    isArray: true,
    print(printing) {
      const inner = enclosed(item, printing);
      return printing.isReadonly
        ? ["readonly ", item.isArray ? ["(", inner, ")"] : inner, "[]"]
        : [inner, "[]"];
    },
  };
}

export function unionType(options: readonly Code[]): Code {
  if (options.length < 2) return options[0] ?? plain("never");
  const flat = options.flatMap((option) => option.options ?? option);
  return {
    joint: "|",
    options: flat,
    print(printing) {
      const printed = flat.map((option) => indent(option.print(printing)));
      return [
        { is: "ifBroken", inner: "| " },
        printed.map((option, at) => (at === 0 ? option : [line(" "), "| ", option])),
      ];
    },
  };
}

export function intersectionType(parts: readonly Code[]): Code {
  if (parts.length === 1) return parts[0];
  return {
    joint: "&",
    print: (printing) =>
      parts.map((part, at) => [
        at ? " & " : "",
        part.joint === "|" ? enclosed(part, printing) : part.print(printing),
      ]),
  };
}

/** `type`, whose input cannot have these keys. */
export function withoutInput(type: Code, keys: readonly string[]): Code {
  if (keys.length === 0) return type;
  const names = unionType(keys.map(literal));
  const never: Code = { print: (printing) => group("{ [K in", assigned(names, printing), "]?: never }") };
  return {
    joint: "&",
    print(printing) {
      printing.noteInput("forbids");
      return (printing.isInput ? intersectionType([type, never]) : type).print(printing);
    },
  };
}

export function genericType(name: Code, argument: Code): Code {
  return {
    print(printing) {
      const inner = argument.print(printing);
      return [
        name.print(printing),
        argument.joint === "|" ? group("<", indent(line(), inner), line(), ">") : ["<", inner, ">"],
      ];
    },
  };
}

/** What follows a `:` or an `=`. A union that does not fit begins on the next line. */
export function assigned(type: Code, printing: Printing): Layout {
  return type.joint === "|" ? group(indent(line(" "), type.print(printing))) : [" ", type.print(printing)];
}

export function objectType(members: readonly Member[], isTall = members.length > 3): Code {
  function print({ key, type, presence, documentation }: Member, printing: Printing): Layout {
    if (presence === "default") printing.noteInput("omits");
    const isOptional = presence === "optional" || (presence === "default" && printing.isInput);
    return [comment(documentation), propertyName(key), isOptional ? "?:" : ":", assigned(type, printing)];
  }
  return {
    print: (printing) =>
      bracketed(
        "{}",
        members.map((member) => print(member, printing)),
        ";",
        isTall,
      ),
  };
}
