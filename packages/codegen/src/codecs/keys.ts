import { capitalized, NamePool, type QName } from "../names.js";
import type { Groundwork } from "./groundwork.js";

/** The keys of one object. Names from the XML come first; a key that is made up never takes one of those. */
export class Keys {
  private readonly pool: NamePool;
  private readonly all: string[];

  constructor(
    private readonly groundwork: Groundwork,
    /** The names in the XML that the object has, or may come to have. */
    private readonly names: readonly QName[],
    taken: readonly string[] = [],
  ) {
    this.pool = new NamePool(taken);
    this.all = [...taken];
  }

  get taken(): readonly string[] {
    return this.all;
  }

  isFree(key: string): boolean {
    return !this.pool.has(key);
  }

  /** The keys for one branch of a choice, which may be those of another. They are to be claimed here afterwards. */
  branch(): Keys {
    return new Keys(this.groundwork, this.names, this.all);
  }

  /** Takes a key that is free, or was made for this object. */
  claim(key: string): string {
    if (this.isFree(key)) this.take(key);
    return key;
  }

  forElement(name: QName, usualNamespace: string | undefined): string {
    return this.forName(name, name.namespace !== usualNamespace);
  }

  forAttribute(name: QName): string {
    return this.forName(name, name.namespace !== "", `${name.name}Attribute`);
  }

  private forName({ namespace, name }: QName, isForeign: boolean, other?: string): string {
    const hasNamesake = this.names.some((found) => found.name === name && found.namespace !== namespace);
    if (this.isFree(name) && !(isForeign && hasNamesake && namespace)) return this.take(name);
    return this.madeUp(
      isForeign && namespace ? this.groundwork.prefixOf(namespace) + capitalized(name) : (other ?? name),
    );
  }

  madeUp(wanted: string): string {
    const isSpare = (key: string): boolean =>
      this.isFree(key) && !this.names.some(({ name }) => name === key);
    let key = wanted;
    for (let number = 2; !isSpare(key); number++) key = `${wanted}${number}`;
    return this.take(key);
  }

  private take(key: string): string {
    this.all.push(key);
    return this.pool.take(key);
  }
}
