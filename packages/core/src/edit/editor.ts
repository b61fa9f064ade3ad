import { decodeWhole } from "../io/decode.js";
import { encodeText } from "../io/encode.js";
import { type DecodeOptions, ENCODE_RULES, type EncodeOptions, encodeSettings } from "../io/options.js";
import { CodecError, unwrap } from "../issues/errors.js";
import { Fatal, type Issue } from "../issues/issue.js";
import { checkOptions } from "../issues/options.js";
import type { SinglePlan } from "../plan/plan.js";
import { Issues, issueOf } from "../run/issues.js";
import { pathOf, placeOf, type Site, siteAt } from "../run/site.js";
import { once } from "../values/memo.js";
import { UTF8 } from "../xml/byte-encoder.js";
import { SourceBytes } from "./bytes.js";
import { Changes } from "./changes.js";
import { isSameValue } from "./equality.js";
import { Merger, type Way } from "./merge.js";
import { Recording, type RecordSettings } from "./recording.js";
import { SourceElement } from "./source.js";
import { SourceDecoder } from "./source-decoder.js";
import { flatten, type Span, textOf } from "./splices.js";
import { Refusal, Style } from "./style.js";
import { firstDifference, type Written } from "./written.js";

/** The options of `x.edit`: those of `decode`, and what to do with new characters that XML forbids. */
export interface EditOptions extends DecodeOptions, Pick<EncodeOptions, "invalidChars"> {}

/** From the way that changes the least to the one that changes the most. */
const WAYS: readonly Way[] = [
  { byIndex: false, isStrict: false, clearsSwitched: false },
  { byIndex: true, isStrict: false, clearsSwitched: false },
  { byIndex: false, isStrict: true, clearsSwitched: false },
  { byIndex: true, isStrict: true, clearsSwitched: false },
  { byIndex: false, isStrict: true, clearsSwitched: true },
];

const NOT_IN_PLACE = "With all else kept as it is, the document would not decode to the changed value.";
const ADVICE =
  "The cause may be a node that the codec skips, or the DOCTYPE. To write the document anew, use encode.";

/** One document, decoded, and ready to take a changed value. Whatever fails throws a `CodecError`. */
export class Editor {
  readonly value: unknown;
  private readonly bytes: SourceBytes | undefined;
  private readonly source: SourceDecoder;
  private readonly before: Recording;
  private readonly settings: RecordSettings;
  /** For reading again, which is to tell nobody of what it skips. */
  private readonly quietly: EditOptions;

  constructor(
    private readonly root: SinglePlan,
    private readonly input: string | Uint8Array,
    options: EditOptions = {},
    /** For an embedded document, which has been recorded as a part of the one around it. */
    before?: Recording,
  ) {
    const { limits, invalidChars = "error", tolerate, unknown } = options;
    checkOptions<Pick<EncodeOptions, "invalidChars">>(options, { invalidChars: ENCODE_RULES.invalidChars });
    options.signal?.throwIfAborted();
    const { warn: _, ...silent } = options;
    this.quietly = { ...silent, unknown: unknown === "error" ? unknown : "skip" };
    try {
      this.bytes = typeof input === "string" ? undefined : new SourceBytes(input, options.encoding);
    } catch (error) {
      // Decoding says where the fault is.
      if (error instanceof Fatal) unwrap(decodeWhole(root, input, options));
      throw error;
    }
    this.source = new SourceDecoder(root, this.bytes?.text ?? (input as string), options);
    this.settings = {
      ...encodeSettings({ invalidChars, ...(limits && { limits }) }),
      keepsControls: !!tolerate?.includes("control-characters"),
    };
    this.value = this.source.value;
    this.before = before ?? new Recording(root, this.value, this.settings);
  }

  /** More objects than the value has, unless it has cycles. */
  get size(): number {
    return this.source.count * 4;
  }

  /** The source, with what it takes to decode to `value`. */
  write(value: unknown, after = new Recording(this.root, value, this.settings)): string | Uint8Array {
    const { root, source } = this;
    if (after.issues.length > 0) {
      if (isSameValue(value, decodeWhole(root, this.input, this.quietly).data, source.count))
        return this.join([{ from: 0, to: source.source.length }]);
      throw new CodecError(after.issues);
    }
    const issues = new Issues();
    try {
      return this.merge(value, after);
    } catch (error) {
      if (error instanceof Refusal) throw new CodecError([this.issueAt(value, error.node, error.message)]);
      issues.stop(error, siteAt(undefined));
      throw new CodecError(issues.list);
    }
  }

  private merge(value: unknown, after: Recording): string | Uint8Array {
    const { source, settings } = this;
    const changes = new Changes(this.before, after);
    const style = new Style(source, this.bytes?.charset ?? UTF8, settings.invalidChars);
    const readBack = once(() => this.record(encodeText(this.root, value, this.quietly).data ?? ""));
    const tried = new Set<string>();
    let issues: readonly Issue[] = [];
    for (const way of WAYS) {
      const merger = new Merger(new SourceElement(source, 0), changes, style, way, (...parts) =>
        this.editEmbedded(...parts),
      );
      const pieces = flatten(merger.document());
      const text = textOf(source.source, pieces);
      if (tried.has(text)) continue;
      const result = this.bytes ? this.join(pieces) : text;
      const isUnchanged =
        text === source.source &&
        this.before.root &&
        !firstDifference(after.root as Written, this.before.root);
      const found = isUnchanged ? [] : this.check(result, value, after, readBack);
      if (found.length === 0) return result;
      if (tried.size === 0) issues = found;
      tried.add(text);
    }
    throw new CodecError(issues);
  }

  private join(pieces: readonly (string | Span)[]): string | Uint8Array {
    return this.bytes ? this.bytes.join(pieces) : textOf(this.source.source, pieces);
  }

  /** Why `result` does not decode to `value`, if it does not. `readBack` is the value as it comes back from `encode`. */
  private check(
    result: string | Uint8Array,
    value: unknown,
    after: Recording,
    readBack: () => Recording,
  ): Issue[] {
    const { data, error } = decodeWhole(this.root, result, this.quietly);
    if (error)
      return error.issues.map(({ message, path, xmlPath, line: _line, column: _column, ...rest }) => ({
        ...rest,
        message: `${NOT_IN_PLACE} ${message}`,
        path,
        xmlPath,
      }));
    if (isSameValue(value, data, this.size)) return [];
    const found = new Recording(this.root, data, this.settings);
    const differenceFrom = ({ root }: Recording): Written | undefined =>
      root && found.root ? firstDifference(root, found.root) : after.root;
    if ([...after.sources].some((source) => !found.sources.has(source)))
      return [
        this.issueAt(
          value,
          after.root as Written,
          "The source of an x.verbatim() must be one element, with nothing around it.",
        ),
      ];
    const different = differenceFrom(after);
    return different && differenceFrom(readBack())
      ? [this.issueAt(value, different, `${NOT_IN_PLACE} ${ADVICE}`)]
      : [];
  }

  private issueAt(value: unknown, node: Written, message: string): Issue {
    let site = siteAt(undefined);
    const onSite = (row: number, at: Site): void => {
      if (row === node.row) site = at;
    };
    new Recording(this.root, value, { ...this.settings, onSite });
    return issueOf({ code: "invalid_value", message }, pathOf(site), placeOf(site));
  }

  private record(text: string): Recording {
    return new Recording(this.root, decodeWhole(this.root, text, this.quietly).data, this.settings);
  }

  private editEmbedded(source: string, before: Recording, after: Recording): string | undefined {
    try {
      return new Editor(after.plan, source, this.quietly, before).write(after.value, after) as string;
    } catch (error) {
      if (error instanceof CodecError) return undefined;
      throw error;
    }
  }
}
