import type { DecodeSettings, Records } from "../decode/decoder.js";
import { Rejection } from "../issues/issue.js";
import type { PlainText } from "../plan/plan.js";
import { absenceAt, endsOptional, hasSchema, type Steps, wraps } from "../plan/steps.js";
import type { Survey } from "../plan/survey.js";
import { labelled, outcomeOf } from "../run/callbacks.js";
import { detach } from "../values/strings.js";
import type { Scope } from "../xml/scope.js";
import { isBlank, trim } from "../xml/text.js";
import { MAX_ATTRIBUTES, Scanner } from "./scanner.js";
import { Trail } from "./trail.js";
import { WINDOW } from "./units.js";

/** In place of a value: only the events can tell what it is. */
export const GIVEN_UP = Symbol("given up");

/** The shortcut recurses, so it leaves deeper elements to a later try. */
const MAX_LEVELS = 100;

/** Reads what fills an element, from just after its start tag to just after its end tag. */
export interface ContentShortcut {
  read(attempt: Attempt): unknown;
}

/** Reads a text. */
export type TextShortcut = Pick<PlainText, "exact" | "keepsEmpty" | "parse">;

/** Whether the shortcut can run these steps. The others need the element's source or its sites. */
export function canRun(steps: Steps, isScalar: boolean): boolean {
  return !steps.some((step) => wraps(step) && step.find) && (isScalar || !hasSchema(steps));
}

/** What the tries of one document share. */
export class Attempt {
  readonly scanner: Scanner;
  /** The most characters that a try may have. */
  readonly window: number;
  readonly trail = new Trail();
  /** How far the tries had got that were given up. The trail may hold something for any place before it. */
  givenUpAt = -1;
  /** Whether anyone is to be told of what is undeclared. */
  readonly minds: boolean;
  /** Whether an object may get an id that the document does not show. */
  hasReferences = false;
  /** Whether texts must be copied, so that a record does not keep its chunk alive. */
  isStreamed = false;
  /** What a kind has finished with and can use again, which spares the garbage collector. */
  spare: object | undefined = undefined;
  /** Set while the element is outside all streamed records, and so might hold some. */
  records: Records | undefined = undefined;

  constructor(
    readonly settings: DecodeSettings,
    survey: Survey,
  ) {
    this.minds = settings.strict || settings.listener !== undefined || settings.onWarning !== undefined;
    this.scanner = new Scanner(Math.min(settings.limits.attributes, MAX_ATTRIBUTES), survey.uris);
    // Within so many characters, no token and no text is too long.
    this.window = settings.limits.textLength < WINDOW ? Math.floor(settings.limits.textLength) : WINDOW;
  }

  /** Goes on with another text, which fits the window. */
  open(text: string): void {
    this.scanner.open(text);
    this.givenUpAt = -1;
    // Storing into an object that has grown old costs more than a new one does.
    this.spare = undefined;
  }

  /** Goes to `start`, where `depth` elements are open. */
  begin(start: number, depth: number): void {
    const { scanner } = this;
    const room = this.settings.limits.depth - depth;
    scanner.reload();
    scanner.at = start;
    scanner.room = room < MAX_LEVELS ? Math.floor(room) : MAX_LEVELS;
  }

  noteGivenUp(): void {
    const { at, name } = this.scanner;
    this.givenUpAt = Math.max(this.givenUpAt, at, name.start);
  }

  /** Takes a value through its steps, from the one at `from` outwards. */
  apply(steps: Steps, from: number, input: unknown): unknown {
    let value = input;
    for (let at = from; at < steps.length && value !== GIVEN_UP; at++) {
      const step = steps[at];
      if (step.kind === "wrap") value = labelled(step, value);
      else if (
        step.kind === "refine" ||
        step.kind === "convert" ||
        (step.kind === "default" && value === undefined)
      ) {
        value = outcomeOf(step, value);
        this.trail.addCall(value);
        this.scanner.reload();
        if (value instanceof Rejection) return GIVEN_UP;
      }
    }
    return value;
  }

  /** The value of a text after `steps`. A blank text may be an absent value. */
  readText(plain: TextShortcut, steps: Steps, text: string, scope: Scope): unknown {
    const absent = steps.length > 0 && !plain.keepsEmpty && isBlank(text) ? absenceAt(steps) : -1;
    if (absent >= 0) return this.absent(steps, absent);
    const value = plain.parse(this.own(plain.exact ? text : trim(text)), scope);
    if (typeof value === "object" && value instanceof Rejection) return GIVEN_UP;
    return steps.length === 0 ? value : this.apply(steps, 0, value);
  }

  own(text: string): string {
    return this.isStreamed ? detach(text) : text;
  }

  /** The value of what is not there, if the step at `absent` takes that. */
  absent(steps: Steps, absent: number): unknown {
    if (absent < 0) return GIVEN_UP;
    if (absent === steps.length - 1 && endsOptional(steps)) return undefined;
    return this.hasReferences ? GIVEN_UP : this.apply(steps, absent, undefined);
  }
}
