import * as x from "@ambixml/core";
import { unionPiece } from "../codecs/fields.js";
import { privately, RANKS } from "../codecs/groundwork.js";
import { entryOf } from "../memo.js";
import { capitalized, type QName, words, XS } from "../names.js";
import { call, concat, constant, type Declaration, literal } from "../print/code.js";
import { paragraphs } from "../print/comments.js";
import { arrayType, declared, named } from "../print/types.js";
import { fail } from "../problems.js";
import type { ModuleContext } from "../schema-codecs/context.js";
import { ANY_SIMPLE_TYPE, builtIn, builtInNamed } from "../xsd/built-ins.js";
import type { Literal, SimpleType, Type, ValueConstraint } from "../xsd/components.js";
import { FORMS, type Form, INTEGER_FORMS, isSafe, QNAME } from "./atomic.js";
import { type Limits, limitsOf, stepsOf, summaryOf, withLength, withPatterns } from "./facets.js";
import { enumeration, keepingEmpty, refined, type Scalar, valueIn, valueOfText } from "./scalar.js";

/** A pattern that takes an integer's shortest spelling whenever it takes any. */
const ONLY_COUNTS_DIGITS = /^(\[[-+\\]+\]\?|\\?-\?)?(\\d|\[0-9\])([*+?]|\{[01],\d*\})?$/;
/** Texts that numbers, booleans and bytes are written as. */
const WRITTEN_SAMPLES = ["0", "1", "-1", "12", "1.5", "1000", "true", "AAAA"];
/** A longer enumeration is not spelt out a second time as a type. */
const FEW_MEMBERS = 8;

export const isBuiltIn = ({ name }: Type): boolean =>
  name?.namespace === XS && builtInNamed(name.name) !== undefined;
const hasFacets = ({ facets, item, members }: SimpleType): boolean =>
  Object.keys(facets).length > 0 || !!item || !!members;

/** Makes the scalars for simple types. */
export class Scalars {
  private readonly made = new Map<SimpleType, Scalar>();
  private readonly declarations = new Map<SimpleType, Declaration>();

  constructor(private readonly module: ModuleContext) {}

  /** By its name, if it has one. */
  of(type: SimpleType): Scalar {
    return entryOf(this.made, type, () => {
      const own = this.build(type, false);
      if (isBuiltIn(type)) return this.asBuiltIn(type, own);
      if (!type.name) return own;
      const declaration: Declaration = {
        ...this.module.naming(type.name, "Type"),
        exports: "all",
        parts: () => ({
          documentation: paragraphs(type.documentation, own.summary),
          value: own.code,
          type:
            (own.members?.length ?? 0) > FEW_MEMBERS
              ? concat("x.Infer<typeof ", named(declaration), ">")
              : own.type,
        }),
      };
      this.declarations.set(type, declaration);
      // What each value means is said once, on the type.
      return { ...own, ...declared(declaration), ...(own.summary?.includes("\n") && { summary: undefined }) };
    });
  }

  declarationOf(type: SimpleType): Declaration {
    this.of(type);
    return this.declarations.get(type) as Declaration;
  }

  /** The scalar of `type` that takes only a fixed value, if there is one. */
  constrained(type: SimpleType, value: ValueConstraint | undefined): Scalar {
    if (!value?.isFixed) return this.of(type);
    return this.build(
      { kind: "simple", base: type, facets: { enumeration: [value] }, place: value.place },
      false,
    );
  }

  /** The value of a default or a fixed text. If the type does not take it, there is a warning in its place. */
  valueOf(target: Scalar, given: ValueConstraint | undefined): [unknown] | undefined {
    const value = given && valueIn(target, given);
    if (given && !value)
      this.module.warnings.add(
        given.place,
        `The codec does not take the value "${given.text}", so that is not filled in.`,
      );
    return value;
  }

  private asBuiltIn(type: SimpleType, own: Scalar): Scalar {
    const { name } = type.name as QName;
    if (!own.code.chain || /^(token|anyURI)$/.test(name)) return own;
    return {
      ...own,
      code: constant(privately([`xs${capitalized(name)}`], RANKS.builtIn, () => ({ value: own.code }))),
    };
  }

  /** With `asText`, its value is the text as it stands, so that a pattern around it sees that again when it is written. */
  private build(type: SimpleType, asText: boolean): Scalar {
    const steps = stepsOf(type);
    const isAlias = !hasFacets(type) && steps.length > 2 && type !== builtIn("integer");
    if (isAlias) return asText ? this.build(steps[1], true) : this.of(steps[1]);
    const { item, members } = steps.find((step) => step.item ?? step.members) ?? {};
    try {
      if (!item && !members) return this.atomic(steps, asText);
      const limits = limitsOf(steps);
      const keepsText = asText || limits.patterns.length > 0 || this.areMistaken(members ?? []);
      const whole = item
        ? withLength(this.list(item, keepsText), limits)
        : this.union(members ?? [], keepsText);
      const checked = {
        ...withPatterns(whole, limits),
        summary: summaryOf(limits, "items"),
        ...(limits.patterns.length > 0 && { members: undefined }),
      };
      if (!limits.enumeration) return checked;
      return this.enumerated(checked, limits.enumeration, (found) => {
        if (item) return listedLists(checked, found);
        return keepsText
          ? enumeration(found.map(collapsed))
          : this.union(this.narrowed(members ?? [], found), false);
      });
    } catch (error) {
      if (error instanceof x.DefinitionError)
        fail(type.place, `The facets of this type make no sense. ${error.message}`);
      throw error;
    }
  }

  /** Whether a value of one member of a union could be read back as that of another. */
  private areMistaken(members: readonly SimpleType[]): boolean {
    const options = members.map((member) => this.of(member));
    return [...WRITTEN_SAMPLES, ...members.flatMap(edgesOf)].some((text) => isMistaken(options, text));
  }

  /** The members of a union, each with only those of `values` that it is the first to take. */
  private narrowed(members: readonly SimpleType[], values: readonly Literal[]): SimpleType[] {
    const owners = values.map((value) => members.find((member) => valueIn(this.of(member), value)));
    return members.flatMap((base) => {
      const own = values.filter((_, at) => owners[at] === base);
      return own.length > 0
        ? { kind: "simple", base, facets: { enumeration: own }, place: own[0].place }
        : [];
    });
  }

  private list(itemType: SimpleType, asText: boolean): Scalar {
    const { code, codec, type } = asText ? this.build(itemType, true) : this.of(itemType);
    return keepingEmpty({ code: call("x.list", code), codec: x.list(codec), type: arrayType(type) });
  }

  private union(types: readonly SimpleType[], asText: boolean): Scalar {
    const options = types.map((member) => (asText ? this.build(member, true) : this.of(member)));
    if (options.length === 1) return options[0];
    if (options.every(({ members }) => members))
      return enumeration(options.flatMap(({ members }) => members ?? []));
    return { ...unionPiece(options), codec: x.union(options.map(({ codec }) => codec)) as x.ScalarCodec };
  }

  private atomic(steps: readonly SimpleType[], asText: boolean): Scalar {
    const form = this.formOf(steps, asText);
    const limits = limitsOf(steps);
    // It goes on from the nearest built-in type, but for one whose bounds it has others in place of.
    const at = steps.findIndex(
      (step, index) =>
        index > 0 &&
        isBuiltIn(step) &&
        step !== ANY_SIMPLE_TYPE &&
        this.formOf(steps.slice(index), false) === form &&
        !(
          limitsOf(steps.slice(0, index)).bounds.length > 0 && limitsOf(steps.slice(index)).bounds.length > 0
        ),
    );
    const checked =
      at > 0
        ? form.restrict(this.of(steps[at]), limitsOf(steps.slice(0, at)))
        : form.restrict(form.bare(), limits);
    if (form === QNAME && limits.patterns.length > 0)
      this.module.warnings.add(
        limits.patterns[0][0].place,
        "A pattern on a QName is not enforced, as its prefix may change.",
      );
    if (limits.enumeration)
      return this.enumerated(checked, limits.enumeration, (found) =>
        form.enumerate(
          checked,
          found.map((member) => valueIn(checked, member)?.[0]),
        ),
      );
    const own = summaryOf(limitsOf(steps.filter((step) => !isBuiltIn(step))), form.units ?? "");
    return {
      ...checked,
      summary:
        [
          form.example && `Text such as \`${form.example}\`.`,
          steps.includes(builtIn("Name")) && "An XML name, which cannot begin with a digit.",
          own,
        ]
          .filter(Boolean)
          .join(" ") || undefined,
    };
  }

  private enumerated(
    checked: Scalar,
    members: readonly Literal[],
    make: (valid: readonly Literal[]) => Scalar,
  ): Scalar {
    const valid = members.filter((member) => valueIn(checked, member));
    if (valid.length === 0) {
      const message = `This type takes none of the values that are listed for it, such as "${members[0].text}".`;
      this.module.warnings.add(members[0].place, message);
      return refined(checked, "() => false", message);
    }
    const meanings = valid.flatMap(({ text, documentation }) =>
      documentation ? `- \`${text}\`: ${words(documentation).join(" ")}` : [],
    );
    return {
      ...make(valid),
      summary: meanings.length > MANY_MEANINGS ? undefined : meanings.join("\n") || undefined,
    };
  }

  private formOf(steps: readonly SimpleType[], asText: boolean): Form {
    const { patterns, enumeration = [], bounds } = limitsOf(steps);
    const derivesFrom = (name: string): boolean => steps.includes(builtIn(name));
    if (derivesFrom("integer")) {
      if (asText || !patterns.flat().every(({ text }) => ONLY_COUNTS_DIGITS.test(text)))
        return INTEGER_FORMS.text;
      if (derivesFrom("int") || derivesFrom("unsignedInt")) return INTEGER_FORMS.number;
      const isBeyond = ([side, limit]: Limits["bounds"][number]): boolean =>
        !isSafe(limit) && /min|gt/.test(side) !== limit.text.includes("-");
      const isBig =
        derivesFrom("long") ||
        derivesFrom("unsignedLong") ||
        !enumeration.every(isSafe) ||
        bounds.some(isBeyond);
      return INTEGER_FORMS[isBig ? "bigint" : this.module.integers];
    }
    const [usual, keepingText = usual] = FORMS[steps.filter(isBuiltIn).at(-2)?.name?.name ?? "anySimpleType"];
    const isListedAsText = enumeration.some(({ text }) => usual.units === "bytes" || text.trim() === "NaN");
    return asText || patterns.length > 0 || isListedAsText ? keepingText : usual;
  }
}

const collapsed = ({ text }: Literal): string => words(text).join(" ");

/** `list`, for the lists whose items equal those of one of `members`. */
function listedLists(list: Scalar, members: readonly Literal[]): Scalar {
  const values = members.map((member) => valueIn(list, member)?.[0] as unknown[]);
  const hasObjects = values.flat().some((item) => typeof item === "object");
  if (hasObjects) return enumeration(members.map(collapsed));
  const texts = values.map((items) => items.join(" "));
  const test = concat("(items) => ", literal(texts), '.includes(items.join(" "))');
  return refined(
    list,
    test,
    `Expected ${members.map((member) => JSON.stringify(collapsed(member))).join(" or ")}.`,
  );
}

/** Texts at which the values of a type begin or end. */
function edgesOf(type: SimpleType): string[] {
  const { bounds, enumeration: members = [] } = limitsOf(stepsOf(type));
  return [...bounds.map(([, limit]) => limit), ...members.slice(0, FEW_MEMBERS)]
    .map(collapsed)
    .flatMap((text) =>
      /^[+-]?\d+$/.test(text) ? [-1n, 0n, 1n].map((step) => `${BigInt(text) + step}`) : [],
    );
}

/** A hover with more meanings than this helps nobody. */
const MANY_MEANINGS = 100;

/** Whether an option would write `text` for a value, and an earlier one read that as a value of another type. */
function isMistaken(options: readonly Scalar[], text: string): boolean {
  const [first, ...later] = options.flatMap((option) => valueOfText(option, text) ?? []);
  return later.some((value) => typeof value !== "string" && typeof value !== typeof first);
}
