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

  constructor(readonly type: QName | undefined) {}

  attribute(name: QName): SeenAttribute {
    return entryOf(this.attributes, idOf(name), () => ({ name, guess: new Guess(), count: 0 }));
  }

  follow(before: string, after: string): void {
    entryOf(this.followers, before, () => new Set()).add(after);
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
    return entryOf(this.usages, type ? idOf(type) : "", () => new Usage(type));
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
