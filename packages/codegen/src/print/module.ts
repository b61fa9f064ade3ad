import { entryOf } from "../memo.js";
import { NamePool } from "../names.js";
import {
  type Code,
  comment,
  type Declaration,
  group,
  HARD_LINE,
  type InputDifference,
  indent,
  line,
  type Parts,
  type Printing,
} from "./code.js";
import { inert } from "./comments.js";
import { identifierOf, RESERVED } from "./identifiers.js";
import { type Layout, render } from "./layout.js";
import { assigned } from "./types.js";

/** What printing a declaration has shown. */
interface Survey {
  /** The constants that its value names outside a function. */
  readonly needs: Set<Declaration>;
  /** The types that its type names. */
  readonly types: Set<Declaration>;
  readonly input: Set<InputDifference>;
}

/** Names the declarations that `exported` leads to, puts them in an order that runs, and prints them. */
class Module {
  private readonly surveys = new Map<Declaration, Survey>();
  private readonly parts = new Map<Declaration, Parts>();
  private readonly used: Set<Declaration>;
  private readonly names = new Map<Declaration, string>();
  private readonly inputNames = new Map<Declaration, string>();
  private readonly defined = new Set<Declaration>();

  constructor(
    private readonly exported: readonly Declaration[],
    private readonly imported: readonly string[],
  ) {
    this.used = new Set(exported);
    // What a declaration prints may depend on which others are used, so each is looked at again once that is known.
    for (const declaration of this.used) this.survey(declaration);
    for (const declaration of this.used) this.surveys.set(declaration, this.survey(declaration));
    this.spreadInputs("omits");
    this.spreadInputs("forbids");
    this.giveNames();
  }

  print(): string[] {
    return this.ordered().map((declaration) => {
      const text = render(this.statements(declaration));
      this.defined.add(declaration);
      return text;
    });
  }

  private survey(declaration: Declaration): Survey {
    const { value, type, bases = [] } = entryOf(this.parts, declaration, () => declaration.parts());
    const survey: Survey = { needs: new Set(), types: new Set(), input: new Set() };
    const note = (other: Declaration, ...sets: Set<Declaration>[]): string => {
      for (const set of [this.used, ...sets]) set.add(other);
      return "";
    };
    const printing: Printing = {
      isInput: false,
      isReadonly: false,
      valueOf: (other, isLate) => (isLate ? note(other) : note(other, survey.needs)),
      typeOf: (other) => note(other, survey.types),
      noteInput: (difference) => survey.input.add(difference),
      isUsed: (other) => this.used.has(other),
    };
    for (const code of [value, type, ...bases]) code?.print(printing);
    return survey;
  }

  private surveyOf(declaration: Declaration): Survey {
    return this.surveys.get(declaration) as Survey;
  }

  /** A type that holds one whose input differs from its output has an input of its own too. */
  private spreadInputs(difference: InputDifference): void {
    const users = new Map<Declaration, Survey[]>();
    const declarationOf = new Map([...this.surveys].map(([declaration, survey]) => [survey, declaration]));
    for (const survey of this.surveys.values())
      for (const type of survey.types) entryOf(users, type, () => []).push(survey);
    const differing = new Set([...this.surveys.values()].filter(({ input }) => input.has(difference)));
    for (const survey of differing) {
      survey.input.add(difference);
      for (const user of users.get(declarationOf.get(survey) as Declaration) ?? []) differing.add(user);
    }
  }

  private giveNames(): void {
    const pool = new NamePool([...RESERVED, ...this.imported]);
    const ranked = [...this.used].sort((a, b) => a.rank - b.rank);
    // No name that had to be changed takes one that a schema has as it stands.
    for (const declaration of ranked) {
      const [first] = declaration.wanted;
      if (declaration.exports === "all" && first === identifierOf(first) && !pool.has(first))
        this.names.set(declaration, pool.take(first));
    }
    for (const declaration of ranked)
      entryOf(this.names, declaration, () => pool.take(...declaration.wanted.map(identifierOf)));
    for (const declaration of ranked)
      if (this.surveyOf(declaration).input.size > 0)
        this.inputNames.set(declaration, pool.take(`${this.names.get(declaration)}Input`));
  }

  /** Each after what it needs. In a circle, an annotated constant is named early, through `x.lazy()`. */
  private ordered(): Declaration[] {
    const order = new Set<Declaration>();
    const open = new Set<Declaration>();
    const mayWait = (other: Declaration): boolean => !!this.parts.get(other)?.isAnnotated;
    const isBlocked = (declaration: Declaration): boolean =>
      open.has(declaration) ||
      (!order.has(declaration) &&
        [...this.surveyOf(declaration).needs].some((other) => !mayWait(other) && isBlocked(other)));
    const visit = (declaration: Declaration): void => {
      if (order.has(declaration) || isBlocked(declaration)) return;
      const { needs, types } = this.surveyOf(declaration);
      open.add(declaration);
      for (const other of [...needs, ...types]) visit(other);
      open.delete(declaration);
      order.add(declaration);
    };
    const groundwork = [...this.used]
      .filter(({ rank }) => rank >= GROUNDWORK)
      .sort((a, b) => a.rank - b.rank);
    for (const declaration of [...groundwork, ...this.exported, ...this.used]) visit(declaration);
    return [...order];
  }

  private printing(isInput: boolean, isReadonly = false): Printing {
    return {
      isInput,
      isReadonly,
      valueOf: (other, isLate) =>
        isLate || this.defined.has(other)
          ? `${this.names.get(other)}`
          : `x.lazy(() => ${this.names.get(other)})`,
      typeOf: (other) => `${(isInput && this.inputNames.get(other)) || this.names.get(other)}`,
      noteInput() {},
      isUsed: (other) => this.used.has(other),
    };
  }

  private statements(declaration: Declaration): Layout {
    const {
      documentation,
      value,
      type,
      bases,
      parameters = "",
      isAnnotated,
    } = this.parts.get(declaration) as Parts;
    const [name, inputName] = [this.names.get(declaration) as string, this.inputNames.get(declaration)];
    const typeStatement = (own: string, printing: Printing, text: string | undefined): Layout => {
      const start = [comment(text), declaration.exports === "nothing" ? "" : "export "];
      if (!bases) return [start, `type ${own}${parameters} =`, assigned(type as Code, printing), ";"];
      const heritage = bases.map((base, at) => [at ? [",", line(" ")] : " extends ", base.print(printing)]);
      return [start, group(`interface ${own}`, indent(heritage)), " ", (type as Code).print(printing)];
    };
    const start = `${declaration.exports === "all" ? "export " : ""}const ${name}`;
    const valueStatement = value && [
      comment(isAnnotated ? undefined : documentation),
      isAnnotated
        ? [
            start,
            ": x.Content",
            group("<", indent(line(), name, inputName ? [",", line(" "), inputName] : ""), line(), ">"),
          ]
        : start,
      " =",
      assigned(value, this.printing(false)),
      ";",
    ];
    const omits = this.surveyOf(declaration).input.has("omits");
    const types = type && [
      typeStatement(name, this.printing(false), value && !isAnnotated ? undefined : documentation),
      ...(inputName
        ? [
            typeStatement(
              inputName,
              this.printing(true, omits),
              omits
                ? "The same for encoding, where empty arrays and defaults may be left out."
                : "The same for encoding, where the keys of a derived type need its `xsi:type`.",
            ),
          ]
        : []),
    ];
    const statements = isAnnotated ? [...(types ?? []), valueStatement] : [valueStatement, ...(types ?? [])];
    return statements
      .filter((statement) => statement !== undefined)
      .map((statement, at) => [at ? HARD_LINE : "", statement]);
  }
}

/** Declarations of this rank or a higher one stand first in the module. */
export const GROUNDWORK = 100;

/** The module that has `exported`, and all that those need. `imports` has the packages beside the core, by the name that each exports. */
export function printModule(
  heading: string,
  exported: readonly Declaration[],
  imports: Readonly<Record<string, string>> = {},
): string {
  const statements = new Module(exported, Object.keys(imports)).print();
  const isShort = (text: string | undefined): boolean => !!text?.startsWith("const ") && !text.includes("\n");
  const body = statements
    .map((text, at) => `${isShort(text) && isShort(statements[at - 1]) ? "" : "\n"}${text}\n`)
    .join("");
  const others = Object.entries(imports)
    .map(([name, from]) => `import { ${name} } from "${from}";\n`)
    .join("");
  return `// ${inert(heading).replace(/\s+/g, " ")}\n${body ? 'import * as x from "@ambixml/core";' : "export {};"}\n${others}${body}`;
}
