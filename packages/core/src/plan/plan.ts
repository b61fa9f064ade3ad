import type { Decoder } from "../decode/decoder.js";
import type { ContentReader, Frame } from "../decode/frame.js";
import type { Encoder } from "../encode/encoder.js";
import type { DecodeOptions } from "../io/options.js";
import type { Rejection } from "../issues/issue.js";
import type { Walk } from "../json/walk.js";
import type { Issues } from "../run/issues.js";
import type { Site } from "../run/site.js";
import type { ContentShortcut, TextShortcut } from "../shortcut/attempt.js";
import type { Entries } from "../values/objects.js";
import type { Tag } from "../xml/events.js";
import type { Name } from "../xml/names.js";
import type { Prefixes } from "../xml/prefixes.js";
import type { Scope } from "../xml/scope.js";
import type { ElementPlan } from "./element.js";
import type { NameTable } from "./name-table.js";
import type { Node } from "./node.js";
import type { Steps } from "./steps.js";
import type { Survey } from "./survey.js";
import type { Wildcard } from "./wildcard.js";

/** What a node becomes once its namespace is known. The engine calls every kind through these interfaces. */
export interface Plan {
  /** Set if the value is never null, whatever its parts say. */
  readonly neverNull?: boolean;
  /** What it takes, in words that fit "Expected …". */
  expected(): string;
  /** The plans directly inside it. */
  parts(): readonly InnerPart[];
  /** Makes the value from JSON or JSON from the value, whichever way `walk` goes. */
  json(walk: Walk, input: unknown, site: Site): unknown;
  /** Tells the survey of a codec what it needs to know of this plan itself. */
  survey?(survey: Survey): void;
}

/** A plan, with the modifiers of one place where it is used. */
export interface Part<T extends Plan = Plan> {
  readonly plan: T;
  readonly steps: Steps;
}

/** The `pathKey` of each item of an array. */
export const ITEMS: unique symbol = Symbol("items");
/** The `pathKey` of each entry of an object with free keys. */
export const ENTRIES: unique symbol = Symbol("entries");
/** The `pathKey` of the root of an embedded document. */
export const DOCUMENT: unique symbol = Symbol("document");

export interface InnerPart extends Part {
  /** Where its value is within that of the plan around it. Without one, the two are the same. */
  readonly pathKey?: string | typeof ITEMS | typeof ENTRIES | typeof DOCUMENT | undefined;
  /** The attribute that holds it, if one does. */
  readonly attribute?: Name | undefined;
}

/** One key of an object. */
export interface Field extends InnerPart {
  readonly key: string;
  /** None if its value is the object's own, or is merged into that. */
  readonly pathKey: string | undefined;
  /** Its place among the object's fields. */
  readonly index: number;
  /** Which of its steps takes its absence, or -1 if it is required. */
  readonly absenceAt: number;
  /** Set if it is all that is between the tags of the object's element. */
  readonly fillsElement?: boolean;
  /** Set if its value is merged into the object. */
  readonly merger?: MergedKeys | undefined;
}

/** The keys that a merged field adds to the object around it. */
export interface MergedKeys {
  readonly keys: ReadonlySet<string>;
  /** Walks their JSON, which is a part of `object`. */
  json(walk: Walk, object: Entries, site: Site): unknown;
}

/** What fills an element. */
export type ContentPlan = TextPlan | StructurePlan;

/** What reads and writes one run of text: of an element, an attribute, or an item of a list. */
export interface TextPlan extends Plan {
  readonly isText: true;
  /** Whether an empty text is a value, even in an optional field. */
  readonly keepsEmpty: boolean;
  /** Whether whitespace around the text can be part of the value. */
  readonly exact?: boolean;
  /** Whether an element holds it as a CDATA section. */
  readonly cdata: boolean;
  /** A plan with no parts has this key. Its value is set if the text needs nothing but parsing or formatting. */
  readonly plain?: PlainText | undefined;
  /** Set if reading it needs nothing but parsing, so that the shortcut can do that. */
  readonly shortcut?: TextShortcut | undefined;
  /** The plans of which it takes one. */
  readonly options?: readonly Part<TextPlan>[];
  /** Whether it can read a text and yet skip some of it. */
  readonly maySkip?: boolean;
  /** The value of a text, before its steps. */
  read(decoder: Decoder, text: string, scope: Scope, site: Site): unknown;
  /** The text of a value, or anything but a string if it had an issue. Its element's start tag is open. */
  write(encoder: Encoder, value: unknown, site: Site): unknown;
  /** For a kind whose options no trial can choose between: merges `plans`, which are all of that kind, into one. */
  join?(plans: readonly TextPlan[]): TextPlan;
}

/** Text to value and back, with no other effect. Both directions return a `Rejection` for what they refuse. */
export interface PlainText {
  /** Whether whitespace around the text is part of the value. If not, `parse` gets the text trimmed. */
  readonly exact: boolean;
  readonly keepsEmpty: boolean;
  readonly cdata: boolean;
  parse(text: string, scope: Scope): unknown;
  format(value: unknown, prefixes: Prefixes): string | Rejection;
}

/** What can read the content of an element. */
export interface Readable {
  readonly isText?: false;
  read(frame: Frame): ContentReader;
  /** Whether it has a use of its own for the `xsi:nil` on `tag`. If not, the element as a whole has no value. */
  takesNil?(tag: Tag, steps: Steps): boolean;
}

/** What fills an element with attributes or children. */
export interface StructurePlan extends Plan, Readable {
  /** The plans of which it takes one. */
  readonly options?: readonly Part<ContentPlan>[];
  /** Whether the element may become plain data, which is written in the namespace that it was read in. */
  readonly keepsRaw?: boolean;
  /** How the shortcut reads it, if it can. */
  shortcut?(): ContentShortcut | undefined;
  /** Writes the element `name`, tags and all. */
  write(encoder: Encoder, name: Name, value: unknown, site: Site): void;
  /** Set if it has no use for attributes, so that `x.content()` can put it beside those of a shape. */
  readonly inside?: InnerContent;
  /** Throws if its element cannot be nullable. */
  checkNullable?(): void;
  /** Whether the attributes of `tag` leave it a chance against `rivals`, the options of its union. */
  admits?(tag: Tag, rivals: readonly Part<ContentPlan>[]): boolean;
  /** Whether `child` leaves it a chance among the options of its union. */
  admitsChild?(child: Tag, strict: boolean): boolean;
}

/** All that is between the tags of an element whose attributes are another's. */
export interface InnerContent {
  /** Whether `child` can be in it. */
  takes(child: Tag): boolean;
  /** Its reader gives the value to `finish`. */
  read(frame: Frame, finish: (value: { readonly length: number }) => void): ContentReader;
  /** The start tag is open. */
  write(encoder: Encoder, value: unknown, site: Site): void;
}

/** What stands among the children of an element. Each holds its own steps, and so is a `Part` too. */
export type ChildPlan = SinglePlan | RunPlan | RepeatPlan;

/** What takes exactly one element. */
export type SinglePlan = ElementPlan | OneOfPlan;

/** Follows the children of one field as they are written, to find one that would be read back into another. */
export interface Track {
  /** Has `write` write at most one element, at `site`. */
  element(site: Site, write: () => void): void;
}

/** What the children of one field share while they are written. */
export interface Repetition {
  /** How many there have been of each name, where the names differ. */
  readonly names: Map<string, number> | undefined;
  readonly track: Track | undefined;
}

interface Compound extends Plan, Part {
  /** Writes a value that has been through the steps. */
  write(encoder: Encoder, value: unknown, site: Site, repetition: Repetition | undefined): void;
}

/** One element of several names. */
export interface OneOfPlan extends Compound {
  readonly form: "oneOf";
  readonly names: readonly Name[];
  /** The plan for each name, with every step up to the field or the item that holds it. */
  readonly routes: NameTable<ElementPlan>;
  /** For the names that `routes` lacks. */
  readonly wildcards: readonly Wildcard[];
  /** The plan for any other name. */
  readonly fallback: ElementPlan | undefined;
  /** The same with more steps around it. */
  within(outer: Steps): OneOfPlan;
}

/** Siblings that make one value, with no element around them. */
export interface RunPlan extends Compound {
  readonly form: "run";
  readonly names: readonly Name[];
  /** Whether its elements come in a fixed order, which alone can tell where a second run begins. */
  readonly ordered: boolean;
  /** The same with more steps around it, as a part of the object that it stands in. */
  merged(outer: Steps): RunPlan;
  /** Begins a run for `field` inside the element of `parent`. */
  begin(parent: Frame, field: Field, index: number): OpenRun;
}

/** A run that is being read. */
export interface OpenRun {
  readonly frame: Frame;
  take(tag: Tag): void;
  close(): void;
}

/** An element, a choice of elements or a run, repeated. */
export interface RepeatPlan extends Compound {
  readonly form: "repeat";
  readonly item: SinglePlan | RunPlan;
  /** The item as the user wrote it, by which `decodeEach` knows the list. */
  readonly itemNode: Node;
  readonly min: number | undefined;
  readonly max: number | undefined;
  /** `note` is added to the message. */
  checkCount(issues: Issues, site: Site, count: number, note?: string): void;
  /** Writes the rest of a list whose items have one name. */
  writeFrom(encoder: Encoder, items: readonly unknown[], site: Site, from: number): void;
  /** Writes the items under another name. */
  writeAs(encoder: Encoder, name: Name, value: unknown, site: Site): void;
  /** Yields the items of `lists`, which include this one, from a document of `root`. */
  stream(
    root: SinglePlan,
    lists: readonly RepeatPlan[],
    source: unknown,
    options: DecodeOptions | undefined,
    safe: boolean,
  ): AsyncIterable<unknown>;
}
