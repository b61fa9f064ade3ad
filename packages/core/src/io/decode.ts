import type { Result } from "../issues/errors.js";
import type { SinglePlan } from "../plan/plan.js";
import { GIVEN_UP } from "../shortcut/attempt.js";
import { attemptAt, rootOf, tryDocument } from "../shortcut/document.js";
import { type Cursor, catchStreamErrors } from "../values/iterables.js";
import { charsetOf } from "./content-type.js";
import { type DecodeOptions, decodeSettings } from "./options.js";
import { type Intake, piecesOf, Session } from "./session.js";
import { openSource, unlessAborted } from "./source.js";

export function decodeWhole(
  root: SinglePlan,
  input: unknown,
  options: DecodeOptions | undefined,
): Result<unknown> {
  options?.signal?.throwIfAborted();
  const known = rootOf(root);
  const settings = decodeSettings(options);
  const attempt = typeof input === "string" ? attemptAt(known, input, settings) : undefined;
  const data = attempt ? tryDocument(attempt, known) : GIVEN_UP;
  if (data !== GIVEN_UP) return { success: true, data };
  const session = new Session(root, options, settings, attempt);
  session.readWhole(input);
  return session.result();
}

/** Reads a source into a session, a piece at a time and only when asked to. */
export class Pump {
  private chunks: Cursor | undefined = undefined;
  private pieces: (string | Uint8Array)[] = [];
  /** Whether the source has yet to answer: it has not been asked, or may never finish the read. */
  private waiting = true;

  constructor(
    private readonly session: Intake,
    private readonly source: unknown,
    private readonly signal: AbortSignal | undefined,
  ) {}

  async step(): Promise<void> {
    const { session, signal } = this;
    const chunks = this.chunks ?? this.open();
    signal?.throwIfAborted();
    if (this.pieces.length === 0 && chunks) {
      this.waiting = true;
      const next = await (signal ? unlessAborted(chunks.next(), signal) : chunks.next());
      this.waiting = false;
      if (next.done) {
        this.chunks = undefined;
        session.read("", true);
      } else this.pieces = piecesOf(session, next.value).reverse();
    }
    const piece = this.pieces.pop();
    if (piece !== undefined) session.read(piece, false);
  }

  /** What closing throws would only hide the reason for it. */
  async close(): Promise<void> {
    const chunks = this.chunks ?? (this.session.over ? undefined : this.open());
    this.session.over = true;
    this.chunks = undefined;
    const closed = (async () => chunks?.close(this.waiting))().catch(() => {});
    if (!this.waiting) await closed;
  }

  private open(): Cursor | undefined {
    try {
      this.chunks = openSource(this.source);
      this.session.suggestEncoding(charsetOf(this.source));
    } catch (error) {
      this.session.fail(error);
    }
    return this.chunks;
  }
}

export async function decodeAsync(
  root: SinglePlan,
  source: unknown,
  options: DecodeOptions | undefined,
): Promise<Result<unknown>> {
  catchStreamErrors(source);
  const session = new Session(root, options);
  const pump = new Pump(session, source, options?.signal);
  try {
    while (!session.over) await pump.step();
  } finally {
    await pump.close();
  }
  return session.result();
}
