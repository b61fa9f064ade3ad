import { Encoder } from "../../encode/encoder.js";
import { ReadBack } from "../../encode/read-back.js";
import type { SinglePlan } from "../../plan/plan.js";
import type { Patch } from "../../run/patches.js";
import type { Site } from "../../run/site.js";
import type { Memo, Writing } from "../../run/writing.js";
import { entryOf } from "../../values/memo.js";
import { UTF8 } from "../../xml/byte-encoder.js";
import { absorb, type Outcome, runInner } from "./outcome.js";

interface Written extends Outcome {
  readonly patches: readonly Patch[];
  readonly site: Site;
  readonly depth: number;
}

/** For the writing of a document inside a union: what the documents in that union have come to. */
const inherited = new WeakMap<Writing, Memo>();

/**
 * Writes `value` as an embedded document, in XML or in JSON, with the writing and the action that `begin` gives.
 * Each option of a union asks again, so inside one the outcome is kept: else nesting takes exponential time.
 */
export function writeOnce(
  writing: Writing,
  root: SinglePlan,
  value: unknown,
  site: Site,
  depth: number,
  begin: () => [inner: Writing, write: () => unknown],
): unknown {
  const { issues } = writing;
  const documents =
    inherited.get(writing) ?? (writing.openUnions > 0 ? (writing.memoOf(inherited) as Memo) : undefined);
  // A Map takes -0 for 0.
  const byValue = documents && !Object.is(value, -0) ? entryOf(documents, root, () => new Map()) : undefined;
  let written = byValue?.get(value) as Written | undefined;
  // Issues have their place in them, so those of another place will not do.
  if (written?.depth !== depth || (written.faults > 0 && !issues.muted)) {
    const [inner, write] = begin();
    const patches: Patch[] = [];
    inner.patches = patches;
    if (documents) inherited.set(inner, documents);
    written = { ...runInner(issues, inner.issues, site, write), patches, site, depth };
    byValue?.set(value, written);
  }
  if (written.faults === 0) writing.repatch(value, site, written.site, written.patches);
  return absorb(issues, written, site);
}

/** The text of `value` as a document of its own. */
export function writeDocument(encoder: Encoder, root: SinglePlan, value: unknown, site: Site): unknown {
  const { writing, settings, depth } = encoder;
  if (encoder.issues.trials === 0) encoder.onDocument?.(root, value);
  return writeOnce(writing, root, value, site, depth, () => {
    const inner = new Encoder(root, { ...settings, indent: "", prefixes: [], charset: UTF8 }, depth);
    // The outer encoder may read this document back once more.
    ReadBack.of(inner).cacheKey = ReadBack.of(encoder).cacheKey;
    const write = (): string => {
      inner.write(value, site);
      return inner.writer.take();
    };
    return [inner.writing, write];
  });
}
