import { entryOf } from "../memo.js";
import { idOf, NamePool, type QName, XML, XS } from "../names.js";
import { type Markup, markupText, xs } from "./markup.js";

interface SchemaFile {
  readonly name: string;
  readonly prefix: string;
  readonly roots: Markup[];
  readonly definitions: Markup[];
  readonly names: NamePool;
}

/** The files of one schema: one for each namespace, as XML Schema demands. */
export class SchemaFiles {
  private readonly files = new Map<string, SchemaFile>();
  /** The names of definitions, by their namespace and text. */
  private readonly known = new Map<string, string>();
  private readonly globals = new Map<string, string>();

  constructor(readonly entry: QName) {
    this.fileOf(entry.namespace);
  }

  /** How the files refer to a name of their own. */
  reference({ namespace, name }: QName): string {
    return namespace ? `${this.fileOf(namespace).prefix}:${name}` : name;
  }

  /** A name in `namespace` that no definition has yet. */
  newName(namespace: string, wanted: string): QName {
    return { namespace, name: this.fileOf(namespace).names.take(wanted) };
  }

  add({ namespace, name }: QName, { attributes, ...markup }: Markup): void {
    this.fileOf(namespace).definitions.push({ ...markup, attributes: { name, ...attributes } });
  }

  /** Gives the reference to a definition, which is added unless the same is there. */
  share(namespace: string, wanted: string, markup: Markup): string {
    return entryOf(this.known, `${namespace} ${markupText(markup)}`, () => {
      const name = this.newName(namespace, wanted);
      this.add(name, markup);
      return this.reference(name);
    });
  }

  /** Declares a global element or attribute. Says whether it now has this declaration, and not an earlier one. */
  declare(name: QName, markup: Markup): boolean {
    const text = markupText(markup);
    const first = entryOf(this.globals, `${markup.name} ${idOf(name)}`, () => {
      this.fileOf(name.namespace).roots.push({
        ...markup,
        attributes: { name: name.name, ...markup.attributes },
      });
      return text;
    });
    return first === text;
  }

  texts(): Record<string, string> {
    const all = [...this.files];
    const prefixes = all.flatMap(([uri, { prefix }]) =>
      uri && uri !== XML ? [[`xmlns:${prefix}`, uri]] : [],
    );
    return Object.fromEntries(
      all.map(([uri, { name, roots, definitions }]) => {
        const imports = all.flatMap(([other, file]) =>
          other === uri
            ? []
            : xs("import", { namespace: other || undefined, schemaLocation: encodeURI(file.name) }),
        );
        const attributes = {
          "xmlns:xs": XS,
          ...Object.fromEntries(prefixes),
          ...(uri && { targetNamespace: uri, elementFormDefault: "qualified" }),
        };
        return [
          name,
          `<?xml version="1.0" encoding="UTF-8"?>\n${markupText(xs("schema", attributes, ...imports, ...roots, ...definitions))}`,
        ];
      }),
    );
  }

  private fileOf(namespace: string): SchemaFile {
    const number = this.files.size + 1;
    return entryOf(this.files, namespace, () => ({
      name: `${this.entry.name}${number > 1 ? `-${number}` : ""}.xsd`,
      prefix: namespace === XML ? "xml" : number > 1 ? `ns${number}` : "tns",
      roots: [],
      definitions: [],
      names: new NamePool(),
    }));
  }
}
