import { Encoder, type EncodeSettings } from "../encode/encoder.js";
import type { Issue, Rejection } from "../issues/issue.js";
import type { ContentPlan, SinglePlan } from "../plan/plan.js";
import type { Steps } from "../plan/steps.js";
import { type Site, siteAt } from "../run/site.js";
import type { TextPlace } from "../xml/escape.js";
import type { Fragment } from "../xml/fragment.js";
import { type Binding, type Name, qualified } from "../xml/names.js";
import { Writer } from "../xml/writer.js";
import { type Place, placeFrom } from "./place.js";
import { NONE, TEXT_ITEM, Written } from "./written.js";

export interface RecordSettings extends EncodeSettings {
  /** Whether control characters pass, as the document may have some that stay where they are. */
  readonly keepsControls: boolean;
}

/** Builds a tree beside its text. That text is never output: it serves to compare two elements at one stroke. */
class TreeWriter extends Writer {
  root: Written | undefined = undefined;
  /** The open element. */
  element: Written | undefined = undefined;
  /** The site of the next text. */
  site: Site | undefined = undefined;
  private qnames: Map<string, Name> | undefined = undefined;

  constructor(
    private readonly recordSettings: RecordSettings,
    known: Encoder["survey"]["prefixed"],
  ) {
    super(recordSettings, known);
    this.prefixes.onValue = (name, prefix) => {
      this.qnames = (this.qnames ?? new Map()).set(qualified({ prefix, name: name.name }), name);
    };
  }

  /** Adds a child to the open element. */
  add(name: Name, site: Site, plan?: ContentPlan): Written {
    const { element: parent } = this;
    const node = new Written(name, site, parent, plan);
    if (!parent) this.root = node;
    else if (parent.children === NONE) parent.children = [node];
    else parent.children.push(node);
    node.from = this.length;
    return node;
  }

  override attribute(name: Name, value: string, raw = false): Rejection | undefined {
    const element = this.element as Written;
    const attribute = { name, text: this.kept(value), qnames: this.takeQNames(), isRaw: raw };
    if (element.attributes === NONE) element.attributes = [attribute];
    else element.attributes.push(attribute);
    return super.attribute(name, this.passable(value), raw);
  }

  override text(text: string, place: TextPlace): Rejection | undefined {
    const site = this.site as Site;
    const element = this.element as Written;
    const isItem = site !== element.site && site.index >= 0;
    if (isItem && text === "") return undefined;
    const node = isItem ? this.add(TEXT_ITEM, site) : element;
    node.text = this.kept(text);
    node.qnames = this.takeQNames();
    node.isCdata = place === "cdata";
    return super.text(this.passable(text), place);
  }

  override fragment(fragment: Fragment): void {
    (this.element as Written).fragment = fragment;
    super.fragment(fragment);
  }

  override inline(): void {
    (this.element as Written).isInline = true;
  }

  override close(): void {
    const element = this.element as Written;
    element.scope = this.prefixes.scope;
    super.close();
    element.to = this.length;
    this.element = element.parent;
  }

  private takeQNames(): Map<string, Name> | undefined {
    const { qnames } = this;
    this.qnames = undefined;
    return qnames;
  }

  private kept(text: string): string {
    const { invalidChars, keepsControls } = this.recordSettings;
    return invalidChars === "error" || keepsControls ? text : (this.escaper.legal(text) as string);
  }

  private passable(text: string): string {
    if (!this.recordSettings.keepsControls) return text;
    return text.replace(/[^\t\n\r -\uFFFF]/g, (control) => `\uFDD0${control.charCodeAt(0)};`);
  }
}

/** An encoder that tells its writer the site and the plan of each element. */
class TreeEncoder extends Encoder {
  readonly tree: TreeWriter;
  readonly sources = new Set<string>();
  private content: ContentPlan | undefined = undefined;
  private source: string | undefined = undefined;

  constructor(root: SinglePlan, settings: RecordSettings) {
    super(root, { ...settings, probe: { isOff: true, characters: 0 } });
    this.writer = this.tree = new TreeWriter(settings, this.survey.prefixed);
    this.onSource = (source) => {
      this.source = source;
      this.sources.add(source);
    };
  }

  override wroteLeaf(): boolean {
    return false;
  }

  override element(
    name: Name,
    content: ContentPlan,
    steps: Steps,
    value: unknown,
    site: Site,
    omittable?: boolean,
  ): void {
    this.content = content;
    super.element(name, content, steps, value, site, omittable);
    this.content = undefined;
  }

  override open(name: Name, site: Site, bindings?: readonly Binding[], raw = false): void {
    const { tree, content, source } = this;
    super.open(name, site, bindings, raw);
    this.content = undefined;
    // Trials have a writer of their own.
    if (this.writer !== tree) return;
    const element = tree.add(name, site, raw ? undefined : content);
    tree.element = element;
    element.isRaw = raw;
    element.isInline = !!content?.isText;
    if (bindings || name.declares) element.bindings = [...(name.declares ?? []), ...(bindings ?? [])];
    if (source === undefined) return;
    element.source = source;
    tree.sheet.add(source);
    this.source = undefined;
  }

  override text(site: Site, text: string, cdata?: boolean): void {
    this.tree.site = site;
    super.text(site, text, cdata);
  }
}

/** A child, with where it is in its parent's value. */
export interface Placed<T> {
  readonly node: T;
  readonly place: Place;
  /** For each index in `place`, the item that is there. */
  readonly items: readonly unknown[];
}

/** What the encoder makes of one value, as it stands now. */
export class Recording {
  /** None if the value has issues that leave nothing to write. */
  readonly root: Written | undefined;
  readonly issues: readonly Issue[];
  /** Those of `x.verbatim()` that are to be written as they are. */
  readonly sources: ReadonlySet<string>;
  /** Copies, as the value may be changed in place. */
  readonly lists = new Map<Site, readonly unknown[]>();
  private readonly text: string;

  constructor(root: SinglePlan, value: unknown, settings: RecordSettings) {
    const encoder = new TreeEncoder(root, settings);
    const { tree, issues } = encoder;
    encoder.onList = (site, items) => {
      if (encoder.writer === tree && items.length > 0) this.lists.set(site, items.slice());
    };
    issues.attempt(siteAt(undefined), () => encoder.write(value));
    this.root = tree.element ? undefined : tree.root;
    this.issues = issues.list;
    this.sources = encoder.sources;
    this.text = tree.sheet.take();
  }

  /** The same for two nodes of one name if they are the same, as long as their prefixes mean the same. */
  textOf(node: Written): string {
    return node.name === TEXT_ITEM ? node.text : this.text.slice(node.from, node.to);
  }

  placed(node: Written): Placed<Written> {
    const items: unknown[] = [];
    const owner = node.parent?.site;
    const place = placeFrom(
      node.site,
      (site) => site === owner,
      ({ parent, index }) => items.unshift(this.lists.get(parent as Site)?.[index]),
    );
    return { node, place, items };
  }
}
