import { accepts, type Name } from "../xml/names.js";

interface Entry<T> {
  readonly name: Name;
  readonly value: T;
  /** The next entry with the same local name. */
  readonly next: Entry<T> | undefined;
}

/** Values by local name and namespace, aliases included. */
export class NameTable<T> {
  readonly names: Name[] = [];
  readonly values: T[] = [];
  private readonly entries = new Map<string, Entry<T>>();

  add(name: Name, value: T): void {
    this.names.push(name);
    this.values.push(value);
    this.entries.set(name.name, { name, value, next: this.entries.get(name.name) });
  }

  get(name: string, uri: string): T | undefined {
    for (let entry = this.entries.get(name); entry; entry = entry.next) {
      if (accepts(entry.name, uri)) return entry.value;
    }
    return undefined;
  }

  /** The value of a name that could be taken for `name`. */
  overlapping({ name, uri, aliases }: Name): T | undefined {
    return [uri, ...aliases].map((accepted) => this.get(name, accepted)).find((value) => value !== undefined);
  }

  /** A name with this local part, in whatever namespace. */
  named(name: string): Name | undefined {
    return this.entries.get(name)?.name;
  }
}
