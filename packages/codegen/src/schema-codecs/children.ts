import {
  anyPiece,
  choicePiece,
  defaultField,
  type Field,
  field,
  grouped,
  liftedField,
  mixedPiece,
  occurring,
  shapePiece,
  type Variant,
} from "../codecs/fields.js";
import { Keys } from "../codecs/keys.js";
import { groupedByName, idOf, NamePool, type QName } from "../names.js";
import { call, constant, type Piece } from "../print/code.js";
import { identifierOf } from "../print/identifiers.js";
import { arrayType } from "../print/types.js";
import { patternCode, refined } from "../scalars/scalar.js";
import { ambiguityOf } from "../terms/ambiguity.js";
import { type Group, leavesOf, mapLeaves, mayBeEmpty, type Occurs } from "../terms/term.js";
import type { Element, Particle, Wildcard } from "../xsd/components.js";
import { inBoth, inEither, takesNamespace, takesNone } from "../xsd/namespaces.js";
import { joined } from "../xsd/syntax.js";
import type { ModuleContext } from "./context.js";
import type { Elements } from "./elements.js";
import { orderOf } from "./order.js";

type Leaf = Element | Wildcard;

/** Lifted choices side by side multiply the forms of a type. Past this many, the next one gets a key of its own. */
const MAX_FORMS = 48;

/** Each branch of a choice must rule out the keys of all others, which the compiler cannot do for many more than this. */
const MAX_BRANCHES = 100;

/** Makes the fields for the content model of one object. */
export class Children {
  constructor(
    private readonly module: ModuleContext,
    private readonly keys: Keys,
    /** The namespace of the elements that their key names. */
    private readonly namespace: string | undefined,
    /** How many forms the object's type has so far. */
    public forms = 1,
  ) {}

  /** The fields of a particle that `isDeterministic`. A sequence or an `all` that stands once is opened. */
  fieldsOf(particle: Particle | undefined, opens: "seq" | "all" = "seq"): Field[] {
    if (!particle) return [];
    const isOpened = particle.kind === opens && particle.min === 1 && particle.max === 1;
    return (isOpened ? (particle as Group<Leaf>).terms : [particle]).map((term) => this.fieldOf(term));
  }

  /** The content of a mixed type. */
  mixed(particle: Particle): Piece {
    return this.inOrder(particle, mixedPiece);
  }

  /** One array of all the elements, for a model in which the next element alone cannot decide on a field. */
  flat(particle: Particle): Field {
    const items = this.inOrder(particle, (variants) => {
      const { code, type } = anyPiece(variants);
      return { code: call("x.array", code), type: arrayType(type) };
    });
    const key = this.keys.madeUp("items");
    return mayBeEmpty(particle) ? defaultField(key, items, []) : field(key, items);
  }

  private fieldOf(term: Particle): Field {
    if (term.kind === "leaf")
      return term.leaf.kind === "element" ? this.element(term.leaf, term) : this.wildcard(term.leaf, term);
    const { groundwork } = this.module;
    const name = term.name === undefined ? undefined : identifierOf(term.name);
    if (isWide(term)) {
      const { elements } = this.module;
      const members = (leavesOf(term) as Element[]).flatMap((element) => elements.substitutes(element));
      const variants = elements.variants(members, this.namespace);
      return occurring(
        this.keys.madeUp(name ?? (term.max > 1 ? "items" : "choice")),
        anyPiece(variants),
        term,
      );
    }
    const forms = this.forms * formsOf(term);
    if (term.max > 1 || (this.forms > 1 && forms > MAX_FORMS)) {
      const own = new Children(this.module, new Keys(groundwork, namesIn(term)), this.namespace);
      return occurring(
        this.keys.madeUp(name ?? (term.max > 1 ? "items" : term.kind === "choice" ? "choice" : "group")),
        grouped(own.shapeOf(term)[0]),
        term,
      );
    }
    const outer = this.forms;
    const [shape, fields] = this.shapeOf(term);
    this.forms = Math.max(forms, outer);
    const key = this.keys.madeUp(name ?? (term.kind === "choice" ? "choice" : "group"));
    const lifted = liftedField(key, shape, term.min === 0, groundwork);
    return {
      ...lifted,
      keys: {
        all: fields.flatMap(keysOf),
        canDoWith: (keys) =>
          term.min === 0 || fields[term.kind === "choice" ? "some" : "every"]((own) => canDoWith(own, keys)),
      },
      ...(term.kind === "choice" && term.min > 0 && { branches: fields }),
    };
  }

  private shapeOf({ kind, terms }: Group<Leaf>): [Piece, Field[]] {
    if (kind !== "choice") {
      const fields = terms.map((term) => this.fieldOf(term));
      return [shapePiece(kind, fields), fields];
    }
    const { keys, forms } = this;
    const branchOf = (term: Particle, own: Keys): Field =>
      new Children(this.module, own, this.namespace, forms).fieldOf(term);
    // An element that stands in several branches keeps one key, if the other keys always show which branch it is in.
    const scopes = terms.map(() => keys.branch());
    let fields = terms.map((term, at) => branchOf(term, scopes[at]));
    if (areToldApart(fields)) {
      for (const scope of scopes) for (const key of scope.taken) keys.claim(key);
      const pool = new NamePool(fields.flatMap(({ key, lifted }) => (lifted ? [] : key)));
      fields = fields.map((own) => (own.lifted ? { ...own, key: keys.claim(pool.take(own.key)) } : own));
    } else fields = terms.map((term) => branchOf(term, keys));
    return [choicePiece(fields, this.module.groundwork), fields];
  }

  private element(element: Element, occurs: Occurs): Field {
    const { elements } = this.module;
    const key = this.keys.forElement(element.name, this.namespace);
    const [first, second] = elements.substitutes(element);
    const piece =
      second || first !== element ? elements.group(element) : elements.keyed(element, key, this.namespace);
    return occurring(key, piece, occurs, elements.documentationOf(element));
  }

  private wildcard(wildcard: Wildcard, occurs: Occurs): Field {
    return occurring(
      this.keys.madeUp(occurs.max > 1 ? "others" : "other"),
      this.module.wildcards.element(wildcard),
      occurs,
      wildcard.documentation,
    );
  }

  /** One declaration for those of one name. They have one type, but may differ in what they fill in or fix. */
  private merged(namesakes: readonly Element[]): Element {
    const [first] = namesakes;
    const isAlike = ({ value }: Element): boolean =>
      value?.text === first.value?.text && value?.isFixed === first.value?.isFixed;
    const isNillable = namesakes.some((element) => element.isNillable);
    if (namesakes.every(isAlike)) return isNillable === first.isNillable ? first : { ...first, isNillable };
    const message = `<${first.name.name}> has another default or fixed value elsewhere in this content, so neither applies.`;
    for (const { value } of namesakes) if (value) this.module.warnings.add(value.place, message);
    return { ...first, isNillable, value: undefined };
  }

  /** What `make` builds from a variant for each element of the particle, with a check that they follow it. */
  private inOrder(particle: Particle, make: (variants: readonly Variant[]) => Piece): Piece {
    const { elements, groundwork } = this.module;
    const leaves = leavesOf(particle);
    const named = leaves.flatMap((leaf) => (leaf.kind === "element" ? elements.substitutes(leaf) : []));
    const distinct = [...groupedByName(named).values()].map((namesakes) => this.merged(namesakes));
    const variants = elements.variants(distinct, this.namespace);
    const kinds = new Map(distinct.map(({ name }, at) => [idOf(name), variants[at].key]));
    const wildcard = joined(
      leaves.filter((leaf) => leaf.kind === "wildcard"),
      inEither,
    );
    if (wildcard)
      variants.push({
        key: new NamePool(kinds.values()).take("other"),
        kind: "#raw",
        ...this.module.wildcards.element(wildcard),
      });
    function kindsOf(leaf: Leaf): string[] {
      const own =
        leaf.kind === "element"
          ? elements.substitutes(leaf)
          : distinct.filter(({ name }) => takesNamespace(leaf.namespaces, name.namespace));
      return [
        ...own.map(({ name }) => kinds.get(idOf(name)) as string),
        ...(leaf.kind === "wildcard" ? ["#raw"] : []),
      ];
    }
    const order = orderOf(mapLeaves(particle, kindsOf));
    const piece = make(variants);
    return order
      ? refined(
          piece,
          call(constant(groundwork.inOrder), patternCode(order.pattern)),
          `The elements must follow ${order.label}.`,
        )
      : piece;
  }
}

const keysOf = ({ key, keys }: Field): readonly string[] => keys?.all ?? [key];
const canDoWith = ({ key, keys, member }: Field, given: readonly string[]): boolean =>
  keys?.canDoWith(given) ?? (member?.presence !== "required" || given.includes(key));

/** Whether, of any two branches that share a key, one always has some key that the other never has. */
function areToldApart(branches: readonly Field[]): boolean {
  const standsOut = (a: Field, b: Field): boolean => !canDoWith(a, keysOf(b));
  return branches.every((a, at) =>
    branches
      .slice(0, at)
      .every((b) => !keysOf(a).some((key) => keysOf(b).includes(key)) || standsOut(a, b) || standsOut(b, a)),
  );
}

/** Whether it is a choice of so many single elements that `{ kind, value }` must stand for its branches. */
function isWide({ kind, terms }: Group<Leaf>): boolean {
  const isSingle = (term: Particle): boolean =>
    term.kind === "leaf" && term.leaf.kind === "element" && term.max === 1;
  return kind === "choice" && terms.length > MAX_BRANCHES && terms.every(isSingle);
}

export function namesIn(particle: Particle | undefined): QName[] {
  return leavesOf(particle).flatMap((leaf) => (leaf.kind === "element" ? leaf.name : []));
}

/** How many forms the type of a lifted term has. */
function formsOf(term: Particle): number {
  if (term.kind === "leaf" || term.max > 1 || isWide(term)) return 1;
  const inner = term.terms.map(formsOf);
  return (
    (term.kind === "choice" ? inner.reduce((a, b) => a + b) : inner.reduce((a, b) => a * b)) +
    (term.min === 0 ? 1 : 0)
  );
}

/** Whether each child can go to the first field that still takes it, as the core reads. */
export function isDeterministic(particle: Particle, elements: Elements): boolean {
  const tests = mapLeaves(particle, (leaf) =>
    leaf.kind === "element"
      ? new Set(elements.substitutes(leaf).map(({ name }) => idOf(name)))
      : leaf.namespaces,
  );
  // A name and a wildcard are no rivals: the name wins.
  const { rivals, counts } = ambiguityOf(tests, (a, b) => {
    if (a instanceof Set) return b instanceof Set && [...a].some((name) => b.has(name));
    return !(b instanceof Set) && !takesNone(inBoth(a, b));
  });
  return !rivals && !counts;
}
