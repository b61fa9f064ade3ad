import { Encoder, type EncodeSettings } from "../encode/encoder.js";
import type { Issue, Rejection } from "../issues/issue.js";
import type { ContentPlan, SinglePlan } from "../plan/plan.js";
import type { Steps } from "../plan/steps.js";
import { type Site, siteAt } from "../run/site.js";
import type { TextPlace } from "../xml/escape.js";
import type { Fragment } from "../xml/fragment.js";
import { type Binding, type Name, type NamespaceInfo, qualified } from "../xml/names.js";
import { Writer } from "../xml/writer.js";
import { IS_ATTRIBUTE, IS_CDATA, IS_INLINE, IS_RAW, PRESERVES_SPACE, Rows } from "./rows.js";
import { TEXT_ITEM, Written } from "./written.js";

const DROPPED_AT = 8000;

export interface RecordSettings extends EncodeSettings {
  /** Whether control characters pass, as the document may have some that stay where they are. */
  readonly keepsControls: boolean;
  /** Hears of the site of each child. Sites are not kept, so an issue needs a recording of its own. */
  readonly onSite?: ((row: number, site: Site) => void) | undefined;
}

/** Fills rows with what it is given. Its text is written for the checks that go with that, and dropped. */
class RowWriter extends Writer {
  readonly rows = new Rows();
  /** The rows of the open elements, and their sites. */
  readonly unclosed: number[] = [];
  private readonly sites: Site[] = [];
  /** The site of the next text. */
  site: Site | undefined = undefined;
  /** The document that the next text is. */
  document: Recording | undefined = undefined;
  private qnames: Map<string, Name> | undefined = undefined;

  constructor(
    private readonly recordSettings: RecordSettings,
    known: readonly NamespaceInfo[],
  ) {
    super(recordSettings, known);
    this.prefixes.onValue = (name, prefix) => {
      this.qnames = (this.qnames ?? new Map()).set(qualified({ prefix, name: name.name }), name);
    };
  }

  private get row(): number {
    return this.unclosed[this.unclosed.length - 1];
  }

  /** Notes the element that has just opened. */
  begin(name: Name, site: Site, plan: ContentPlan | undefined, isRaw: boolean): number {
    const row = this.addChild(name, site, isRaw ? IS_RAW : plan?.isText ? IS_INLINE : 0);
    this.rows.plans.set(row, plan);
    this.unclosed.push(row);
    this.sites.push(site);
    return row;
  }

  override attribute(name: Name, value: string, raw = false): Rejection | undefined {
    this.noteText(this.rows.add(name, raw ? IS_ATTRIBUTE | IS_RAW : IS_ATTRIBUTE), value);
    const flags = this.rows.flags.get(this.row);
    const rejection = super.attribute(name, this.passable(value), raw);
    // Under xml:space, whitespace between fields is still no part of the value.
    if (this.rows.flags.get(this.row) !== flags) this.rows.flags.set(this.row, flags | PRESERVES_SPACE);
    return rejection;
  }

  override text(text: string, place: TextPlace): Rejection | undefined {
    const site = this.site as Site;
    const isItem = site.index >= 0 && site !== this.sites[this.sites.length - 1];
    if (isItem && text === "") return undefined;
    const row = isItem ? this.addChild(TEXT_ITEM, site, 0) : this.row;
    this.noteText(row, text);
    if (place === "cdata") this.rows.mark(row, IS_CDATA);
    return super.text(this.passable(text), place);
  }

  override fragment(fragment: Fragment): void {
    this.rows.note(this.row, { fragment });
    super.fragment(fragment);
  }

  override inline(): void {
    this.rows.mark(this.row, IS_INLINE);
  }

  override close(): void {
    const { rows, prefixes } = this;
    const { scope } = prefixes;
    const row = this.unclosed.pop() as number;
    this.sites.pop();
    super.close();
    if (scope !== prefixes.scope || row === 0) rows.note(row, { scope });
    rows.nexts.set(row, rows.count);
    if (row === 0 || this.length > DROPPED_AT) this.sheet.take();
  }

  private addChild(name: Name, site: Site, flags: number): number {
    const row = this.rows.add(name, flags);
    this.rows.places.note(row, this.sites[this.sites.length - 1], site);
    this.recordSettings.onSite?.(row, site);
    return row;
  }

  private noteText(row: number, text: string): void {
    const { invalidChars, keepsControls } = this.recordSettings;
    this.rows.texts.set(
      row,
      invalidChars === "error" || keepsControls ? text : (this.escaper.legal(text) as string),
    );
    if (this.qnames) this.rows.note(row, { qnames: this.qnames });
    if (this.document) this.rows.note(row, { document: this.document });
    this.qnames = this.document = undefined;
  }

  private passable(text: string): string {
    if (!this.recordSettings.keepsControls) return text;
    return text.replace(/[^\t\n\r -\uFFFF]/g, "?");
  }
}

/** An encoder that tells its writer the site and the plan of each element. */
class RowEncoder extends Encoder {
  readonly own: RowWriter;
  readonly sources = new Set<string>();
  private content: ContentPlan | undefined = undefined;
  private source: string | undefined = undefined;

  constructor(root: SinglePlan, settings: RecordSettings) {
    super(root, { ...settings, probe: { isOff: true, characters: 0 } });
    this.writer = this.own = new RowWriter(settings, this.survey.prefixed);
    this.notesItems = true;
    this.onDocument = (inner, value) => {
      this.own.document = new Recording(inner, value, { ...settings, onSite: undefined });
    };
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
    const { own, content, source } = this;
    super.open(name, site, bindings, raw);
    this.content = this.source = undefined;
    // Trials have a writer of their own.
    if (this.writer !== own) return;
    const row = own.begin(name, site, raw ? undefined : content, raw);
    if (bindings || name.declares)
      own.rows.note(row, { bindings: [...(name.declares ?? []), ...(bindings ?? [])] });
    if (source !== undefined) own.rows.note(row, { source });
  }

  override text(site: Site, text: string, cdata?: boolean): void {
    this.own.site = site;
    super.text(site, text, cdata);
  }
}

/** What the encoder makes of one value, as it stands now. */
export class Recording {
  readonly rows: Rows;
  /** None if the value has issues that leave nothing to write. */
  readonly root: Written | undefined;
  readonly issues: readonly Issue[];
  /** Those of `x.verbatim()` that are to be written as they are. */
  readonly sources: ReadonlySet<string>;

  constructor(
    readonly plan: SinglePlan,
    readonly value: unknown,
    settings: RecordSettings,
  ) {
    const encoder = new RowEncoder(plan, settings);
    const { own, issues } = encoder;
    issues.attempt(siteAt(undefined), () => encoder.write(value));
    this.rows = own.rows;
    this.root =
      own.rows.count > 0 && own.unclosed.length === 0 ? new Written(own.rows, 0, undefined) : undefined;
    this.issues = issues.list;
    this.sources = encoder.sources;
  }
}
