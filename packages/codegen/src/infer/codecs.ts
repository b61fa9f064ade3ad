import {
  choicePiece,
  contentOf,
  type Field,
  field,
  grouped,
  liftedField,
  mixedPiece,
  nullable,
  occurring,
  optionalField,
  shapePiece,
  unionPiece,
  type Variant,
} from "../codecs/fields.js";
import { type Groundwork, RANKS } from "../codecs/groundwork.js";
import { Keys } from "../codecs/keys.js";
import { entryOf } from "../memo.js";
import { capitalized, commonest, idOf, NamePool, type QName, SCHEMA_HINTS, XSI } from "../names.js";
import { call, type Declaration, literal, method, type Parts, type Piece, plain } from "../print/code.js";
import { declared } from "../print/types.js";
import type { Warnings } from "../problems.js";
import { ONCE } from "../terms/term.js";
import { stepsOfRound, stretchesOf } from "./order.js";
import type { SeenAttribute, SeenChild, SeenElement, Usage } from "./seen.js";

const TEXT: Piece = { code: plain("x.text()"), type: plain("string") };
const NIL = idOf({ namespace: XSI, name: "nil" });

/** Makes the codecs for what the samples have shown. */
export class InferredCodecs {
  private readonly declarations = new Map<SeenElement, Declaration>();

  constructor(
    private readonly groundwork: Groundwork,
    /** Those that cannot stand inline, as they hold themselves or are in several places. */
    private readonly shared: ReadonlySet<SeenElement>,
    private readonly warnings: Warnings,
  ) {}

  /** The element with its name, or only its content if `key` names it. */
  element({ current }: SeenElement, namespace: string, key?: string): Piece {
    const { name } = current;
    const { code, type } = this.shared.has(current)
      ? declared(this.declarationOf(current))
      : this.content(current);
    if (key === name.name && namespace === name.namespace) return { code, type };
    return { code: call("x.element", this.groundwork.name(name, namespace), { ...code, hugs: true }), type };
  }

  private declarationOf(element: SeenElement): Declaration {
    const parts = (): Parts => {
      const { code, type } = this.content(element);
      return { value: code, type, isAnnotated: true };
    };
    return entryOf(this.declarations, element, () => ({
      wanted: [`${element.name.name}Type`],
      rank: RANKS.type,
      exports: "all",
      parts,
    }));
  }

  private content(element: SeenElement): Piece {
    if (element.nils > 0 && [...element.usages.values()].some(({ attributes }) => attributes.has(NIL)))
      keepNilAsAttribute(element);
    const usages = [...element.usages.values()].sort((a, b) => Number(!a.type) - Number(!b.type));
    const names = usages.flatMap(({ attributes, children }) => [
      ...[...attributes.values()].map(({ name }) => name),
      ...childNames(children),
    ]);
    const typeKey = new NamePool(names.map(({ name }) => name)).take("xsiType");
    const labels = new NamePool();
    const labelOf = (type: QName): Field =>
      field(typeKey, this.groundwork.xsiType(type, labels.take(...this.groundwork.wanted(type, "Type"))));
    const options = usages.map((usage) => this.usage(element.name, usage, usage.type && labelOf(usage.type)));
    let piece = options[0] ?? TEXT;
    if (options.length > 1)
      piece = usages.every(({ type }) => type)
        ? unionPiece(options, "x.discriminatedUnion", literal(typeKey))
        : unionPiece(options);
    return element.nils > 0 ? nullable(piece) : piece;
  }

  private usage(name: QName, usage: Usage, label: Field | undefined): Piece {
    const { attributes, children, texts, empties, count } = usage;
    const seen = [...attributes.values()];
    const keys = new Keys(
      this.groundwork,
      [...childNames(children), ...seen.map((attribute) => attribute.name)],
      label && [label.key],
    );
    const isBare = seen.length === 0 && !label;
    // Children of the element's own namespace, or of a default one, get the plain keys, however many others there are.
    const all = childNames(children).map((child) => child.namespace);
    const unprefixed = all.filter((uri) => this.groundwork.isUnprefixed(uri));
    const namespace = all.includes(name.namespace)
      ? name.namespace
      : (commonest(unprefixed) ?? commonest(all) ?? name.namespace);
    const shape = (builder: "seq" | "all", inside: readonly Field[]): Piece => {
      const { code, type } = shapePiece(builder, [
        ...(label ? [label] : []),
        ...seen.map((found) => this.attribute(found, count, keys)),
        ...inside,
      ]);
      return {
        code:
          namespace === name.namespace
            ? code
            : method(code, "in", { ...this.groundwork.namespace(namespace), hugs: true }),
        type,
      };
    };
    const hasCurrency = seen.some((attribute) => /^(ccy|currency(id|code)?)$/i.test(attribute.name.name));
    const text = usage.guess.scalar(name.name, hasCurrency) ?? TEXT;
    if (children.size === 0)
      return isBare
        ? text
        : shape("seq", texts > 0 || usage.hasBlanks ? [field(keys.claim("value"), contentOf(text))] : []);
    if (usage.isMixed || (texts > 0 && !isBare)) {
      const variants = new Keys(this.groundwork, childNames(children));
      const own = isBare ? name.namespace : namespace;
      const mixed = mixedPiece([...children.values()].map((child) => this.child(child, variants, own)));
      return isBare ? mixed : shape("seq", [field(keys.madeUp("content"), contentOf(mixed))]);
    }
    // Where some have only text, the empty ones are text too.
    const parents = count - (texts > 0 ? texts + empties : 0);
    const piece = shape(...this.children(name, usage, keys, namespace, parents));
    return texts > 0 ? unionPiece([text, piece]) : piece;
  }

  private attribute({ name, guess, count }: SeenAttribute, elements: number, keys: Keys): Field {
    // Where a document says that its schema is tells nothing about the next one.
    const isHint = name.namespace === XSI && SCHEMA_HINTS.includes(name.name);
    const key = isHint ? keys.madeUp(`xsi${capitalized(name.name)}`) : keys.forAttribute(name);
    const own = guess.scalar(name.name);
    return (count < elements || isHint ? optionalField : field)(key, {
      code: this.groundwork.attribute(key, name, own?.code),
      type: (own ?? TEXT).type,
    });
  }

  private child({ element }: SeenChild, keys: Keys, namespace: string): Variant {
    const key = keys.forElement(element.name, namespace);
    return { key, ...this.element(element, namespace, key) };
  }

  /** `parents` is the number of elements that could have had children. */
  private children(
    name: QName,
    usage: Usage,
    keys: Keys,
    namespace: string,
    parents: number,
  ): ["seq" | "all", Field[]] {
    const childOf = (id: string): SeenChild => usage.children.get(id) as SeenChild;
    const fieldOf = (id: string, scope: Keys, occurs = ONCE): Field => {
      const { key, ...piece } = this.child(childOf(id), scope, namespace);
      return occurring(key, piece, occurs);
    };
    const single = (id: string): Field => {
      const { count, repeats } = childOf(id);
      return fieldOf(id, keys, { min: repeats || count < parents ? 0 : 1, max: repeats ? Infinity : 1 });
    };
    const stretches = stretchesOf(usage);
    if (stretches.every(({ length }) => length === 1)) return ["seq", stretches.flat().map(single)];
    // Where a repeated child has no fixed place, the order is that of a list, and may mean something.
    if (!stretches.some((stretch) => stretch.length > 1 && stretch.some((id) => childOf(id).repeats))) {
      this.warnings.add(
        { file: `<${name.name}>` },
        "Its children come in several orders, and are written in one.",
      );
      return ["all", stretches.flat().map(single)];
    }
    const repeated = (stretch: readonly string[]): Field => {
      const own = new Keys(
        this.groundwork,
        stretch.map((id) => childOf(id).element.name),
      );
      const choice = (ids: readonly string[]): Piece =>
        choicePiece(
          ids.map((id) => fieldOf(id, own)),
          this.groundwork,
        );
      const steps = stepsOfRound(stretch, usage.followers)?.map((ids) =>
        ids.length === 1
          ? fieldOf(ids[0], own)
          : liftedField(own.madeUp("choice"), choice(ids), false, this.groundwork),
      );
      return occurring(keys.madeUp("items"), grouped(steps ? shapePiece("seq", steps) : choice(stretch)), {
        min: 0,
        max: Infinity,
      });
    };
    return [
      "seq",
      stretches.map((stretch) => (stretch.length === 1 ? single(stretch[0]) : repeated(stretch))),
    ];
  }
}

function childNames(children: Usage["children"]): QName[] {
  return [...children.values()].map(({ element }) => element.name);
}

/** Null would lose what else some nil elements have, so for all of them `xsi:nil` is a plain attribute. */
function keepNilAsAttribute(element: SeenElement): void {
  const usage = element.usage(undefined);
  const nil = usage.attribute({ namespace: XSI, name: "nil" });
  nil.count += element.nils;
  nil.guess.add("true");
  usage.count += element.nils;
  usage.empties += element.nils;
  usage.guess.add("");
  element.nils = 0;
}
