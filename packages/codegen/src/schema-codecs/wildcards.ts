import { defaultField, type Field, shapePiece } from "../codecs/fields.js";
import { lines, privately, RANKS } from "../codecs/groundwork.js";
import { Keys } from "../codecs/keys.js";
import type { QName } from "../names.js";
import {
  arrayOf,
  type Code,
  call,
  concat,
  constant,
  type Declaration,
  literal,
  method,
  type Piece,
  plain,
} from "../print/code.js";
import { arrayType } from "../print/types.js";
import type { AnyAttribute, Attribute, Element } from "../xsd/components.js";
import { takesNamespace } from "../xsd/namespaces.js";
import type { ModuleContext } from "./context.js";

/** Lines of code with one declaration in them, which is read only when they run. */
function naming(late: Declaration, before: string[], after: string[]): Code {
  return concat(lines(...before), constant(late, true), lines(...after));
}

/** Makes the codecs for wildcards. What they take stays plain data, but must be valid if the schemas declare it. */
export class Wildcards {
  private readonly globalElements = privately(["globalElements"], RANKS.derived + 1, () => {
    const { groundwork, elements } = this.module;
    const entries = this.elements.map((element) =>
      call(
        constant(this.globalElement),
        groundwork.name(element.name, undefined),
        elements.content(element).code,
      ),
    );
    return { value: call("new Map", arrayOf(entries)) };
  });

  /** It gives all entries one type. The compiler gives up on a list of a thousand different ones. */
  private readonly globalElement = privately(["globalElement"], RANKS.helper, () => ({
    documentation: "A global element under its name.",
    value: lines(
      "(name: x.QualifiedName, content: x.Content): [string, x.Root] => [",
      // biome-ignore lint/suspicious/noTemplateCurlyInString: this is code to be printed
      "  `{${name.namespace.uri}}${name.name}`,",
      "  x.element(name, content),",
      "]",
    ),
  }));

  private readonly globalAttributes = privately(["globalAttributes"], RANKS.derived + 1, () => {
    const keys = new Keys(
      this.module.groundwork,
      this.attributes.map(({ name }) => name),
    );
    const fields = [
      ...this.module.attributes.entriesOf(this.attributes, [], keys),
      { key: keys.madeUp("others"), code: plain("x.restAttrs()") },
    ];
    return { value: call("x.element", literal("all"), shapePiece("all", fields).code) };
  });

  private readonly isValidElement: Declaration = privately(["isValidElement"], RANKS.helper, () => ({
    documentation:
      "An element that is kept as plain data must be valid if the schema declares it. Throws what is wrong.",
    value: concat(
      naming(
        this.globalElements,
        ["(element: x.XmlElement): boolean => {", "  const codec = "],
        [
          // biome-ignore lint/suspicious/noTemplateCurlyInString: this is code to be printed
          ".get(`{${element.namespace}}${element.name}`);",
          '  if (codec) x.fromRaw(codec, element, { unknown: "error" });',
          "",
        ],
      ),
      naming(this.hasValidChildren, ["  return codec !== undefined || "], ["(element);", "}"]),
    ),
  }));

  private readonly hasValidChildren = privately(["hasValidChildren"], RANKS.helper, () => ({
    value: naming(
      this.isValidElement,
      [
        "({ children }: x.XmlElement): boolean =>",
        '  children.every((child) => typeof child === "string" || ',
      ],
      ["(child))"],
    ),
  }));

  private readonly areValidAttributes = privately(["areValidAttributes"], RANKS.helper, () => ({
    documentation:
      "Attributes that are kept as plain data must be valid if the schema declares them. Throws what is wrong.",
    value: naming(
      this.globalAttributes,
      ["(attributes: x.XmlAttribute[]): boolean => {", "  if (attributes.length > 0) x.fromRaw("],
      [', { name: "all", namespace: "", attributes, children: [] });', "  return true;", "}"],
    ),
  }));

  constructor(
    private readonly module: ModuleContext,
    /** The global declarations that are checked. */
    private readonly elements: readonly Element[],
    private readonly attributes: readonly Attribute[],
  ) {}

  element(wildcard: AnyAttribute): Piece {
    const { isAllBut, listed } = wildcard.namespaces;
    const code = call(
      "x.wildcard",
      ...(listed.length > 0 ? [literal({ [isAllBut ? "notIn" : "in"]: listed })] : []),
    );
    return { code: checked(code, wildcard, this.elements, this.isValidElement), type: plain("x.XmlElement") };
  }

  /** The content of an xs:anyType. */
  anything(): Piece {
    const raw = plain("x.raw()");
    return {
      code: this.elements.length > 0 ? method(raw, "refine", constant(this.hasValidChildren)) : raw,
      type: plain("x.XmlElement"),
    };
  }

  /** The field for the attributes that a wildcard takes. */
  otherAttributes(wildcard: AnyAttribute, key: string): Field {
    const { isAllBut, listed } = wildcard.namespaces;
    const test = concat(`(namespace) => ${isAllBut ? "!" : ""}`, literal(listed), ".includes(namespace)");
    const kept =
      listed.length === 0
        ? plain("x.restAttrs()")
        : call(constant(this.module.groundwork.attributesWhere), test);
    const piece = {
      code: checked(kept, wildcard, this.attributes, this.areValidAttributes),
      type: arrayType(plain("x.XmlAttribute")),
    };
    return defaultField(key, piece, [], "The attributes that the schema allows but does not name.");
  }
}

function checked(
  code: Code,
  { namespaces, isChecked }: AnyAttribute,
  globals: readonly { name: QName }[],
  check: Declaration,
): Code {
  return isChecked && globals.some(({ name }) => takesNamespace(namespaces, name.namespace))
    ? method(code, "refine", constant(check))
    : code;
}
