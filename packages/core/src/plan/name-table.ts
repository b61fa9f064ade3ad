import { accepts, lists, type Name } from "../xml/names.js";

interface Entry<T> {
  readonly name: Name;
  /** Copies from `name`: in a large codec each further object that a lookup touches is a cache miss. */
  readonly local: string;
  readonly uri: string;
  readonly value: T;
  /** The next entry with the same local name. */
  readonly next: Entry<T> | undefined;
  /** The entry that was asked for after this one, last time. */
  follower: Entry<T> | undefined;
}

/** Values by local name and namespace, aliases included. A name that lists a namespace wins over one that takes all. */
export class NameTable<T> {
  readonly names: Name[] = [];
  readonly values: T[] = [];
  private readonly entries = new Map<string, Entry<T>>();

  private latest: Entry<T> | undefined = undefined;

  add(name: Name, value: T): void {
    this.latest = undefined;
    this.names.push(name);
    this.values.push(value);
    this.entries.set(name.name, {
      name,
      local: name.name,
      uri: name.uri,
      value,
      next: this.entries.get(name.name),
      follower: undefined,
    });
  }

  get(name: string, uri: string): T | undefined {
    let loose: T | undefined;
    for (let entry = this.entryFor(name); entry; entry = entry.next) {
      if (entry.uri === uri || lists(entry.name, uri)) return entry.value;
      if (accepts(entry.name, uri)) loose = entry.value;
    }
    return loose;
  }

  /** Every value for this name, in the order in which they were added. */
  all(name: string, uri: string): T[] {
    const values: T[] = [];
    const first = this.entryFor(name);
    for (let entry = first; entry; entry = entry.next)
      if (lists(entry.name, uri)) values.unshift(entry.value);
    if (values.length > 0) return values;
    for (let entry = first; entry; entry = entry.next)
      if (accepts(entry.name, uri)) values.unshift(entry.value);
    return values;
  }

  /** Documents repeat their order, and comparing a name from the input costs less than hashing it. */
  private entryFor(name: string): Entry<T> | undefined {
    const { latest } = this;
    const guess = latest?.follower;
    const entry = guess !== undefined && guess.local === name ? guess : this.entries.get(name);
    if (entry === undefined) return undefined;
    if (latest !== undefined) latest.follower = entry;
    this.latest = entry;
    return entry;
  }

  /** The value of a name that could be taken for `name`. */
  overlapping({ name, uri, aliases }: Name): T | undefined {
    for (let entry = this.entries.get(name); entry; entry = entry.next) {
      const known = entry.name;
      if (lists(known, uri) || aliases.some((alias) => lists(known, alias))) return entry.value;
    }
    return undefined;
  }

  /** All names with this local part. */
  namesakes(name: string): Name[] {
    const names: Name[] = [];
    for (let entry = this.entries.get(name); entry; entry = entry.next) names.push(entry.name);
    return names;
  }

  /** A name with this local part, in whatever namespace. */
  named(name: string): Name | undefined {
    return this.entries.get(name)?.name;
  }
}
