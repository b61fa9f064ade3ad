import { entryOf } from "../memo.js";
import { idOf, type QName } from "../names.js";
import { Guess } from "./guess.js";

// What the samples have shown of each element. It grows with the variety of the samples, not with their size.

/** Stands before the first child and after the last. */
export const EDGE = "";

export interface SeenAttribute {
  readonly name: QName;
  readonly guess: Guess;
  count: number;
}

export interface SeenChild {
  readonly element: SeenElement;
  /** In how many of the parents it is. */
  count: number;
  repeats: boolean;
  /** The number of the latest parent that had it, and the child that last came right before it. */
  lastParent?: number;
  lastBefore?: string;
}

/** Finds what is under a name without building its id, which for millions of nodes is most of the work. */
class NameCache<T> {
  private readonly byName = new Map<string, { namespace: string; value: T }[]>();

  constructor(private readonly find: (name: QName) => T) {}

  get({ namespace, name }: QName): T {
    const namesakes = this.byName.get(name) ?? entryOf(this.byName, name, () => []);
    for (const known of namesakes) if (known.namespace === namespace) return known.value;
    const value = this.find({ namespace, name });
    namesakes.push({ namespace, value });
    return value;
  }
}

/** The elements of one name and place that have one `xsi:type`, or none. */
export class Usage {
  count = 0;
  /** How many of them have text and no child, and how many neither. */
  texts = 0;
  empties = 0;
  isMixed = false;
  /** Whether one that counts as empty has had whitespace. */
  hasBlanks = false;
  readonly guess = new Guess();
  readonly attributes = new Map<string, SeenAttribute>();
  readonly children = new Map<string, SeenChild>();
  /** For each child, those that have come right after it. */
  readonly followers = new Map<string, Set<string>>();

  private readonly knownAttributes = new NameCache((name) =>
    entryOf(this.attributes, idOf(name), () => ({ name, guess: new Guess(), count: 0 })),
  );
  private readonly knownChildren = new NameCache((name): [string, SeenChild] => [
    idOf(name),
    entryOf(this.children, idOf(name), () => ({ element: new SeenElement(name), count: 0, repeats: false })),
  ]);

  constructor(readonly type: QName | undefined) {}

  attribute(name: QName): SeenAttribute {
    return this.knownAttributes.get(name);
  }

  child(name: QName): readonly [id: string, child: SeenChild] {
    return this.knownChildren.get(name);
  }

  follow(before: string, after: string): void {
    (this.followers.get(before) ?? entryOf(this.followers, before, () => new Set())).add(after);
  }

  merge(other: Usage): void {
    this.count += other.count;
    this.texts += other.texts;
    this.empties += other.empties;
    this.isMixed ||= other.isMixed;
    this.hasBlanks ||= other.hasBlanks;
    this.guess.merge(other.guess);
    for (const { name, guess, count } of other.attributes.values()) {
      this.attribute(name).count += count;
      this.attribute(name).guess.merge(guess);
    }
    for (const [before, followers] of other.followers)
      for (const after of followers) this.follow(before, after);
    for (const [id, child] of other.children) {
      const own = entryOf(this.children, id, () => ({ ...child, count: 0 }));
      own.count += child.count;
      own.repeats ||= child.repeats;
    }
  }
}

/** The elements of one name at one place. */
export class SeenElement {
  readonly usages = new Map<string, Usage>();
  /** How many had `xsi:nil="true"` and nothing else. */
  nils = 0;
  private mergedInto: SeenElement | undefined = undefined;

  constructor(readonly name: QName) {}

  /** Itself, or what it has been merged into. */
  get current(): SeenElement {
    return this.mergedInto?.current ?? this;
  }

  get children(): SeenElement[] {
    return [...this.usages.values()].flatMap(({ children }) =>
      [...children.values()].map(({ element }) => element.current),
    );
  }

  usage(type: QName | undefined): Usage {
    const id = type ? idOf(type) : "";
    return this.usages.get(id) ?? entryOf(this.usages, id, () => new Usage(type));
  }

  /** Takes in all that is known of `other`, which is of the same name, and so on down. */
  merge(other: SeenElement): void {
    const pairs: [SeenElement, SeenElement][] = [[this, other]];
    for (const pair of pairs) {
      const [into, from] = pair.map(({ current }) => current);
      if (into === from) continue;
      from.mergedInto = into;
      into.nils += from.nils;
      for (const usage of from.usages.values()) {
        const own = into.usage(usage.type);
        own.merge(usage);
        for (const [id, { element }] of usage.children)
          pairs.push([(own.children.get(id) as SeenChild).element, element]);
      }
    }
  }
}
