/** A line of a schema, a catalog or a sample. */
export interface Place {
  /** As a message shows it. */
  readonly file: string;
  readonly line?: number | undefined;
}

function located({ file, line }: Place, message: string): string {
  return `${file}${line ? `:${line}` : ""}: ${message}`;
}

/** A schema or a sample cannot be used. The message has the file, the line and, where one is known, the fix. */
export class CodegenError extends Error {
  override readonly name = "CodegenError";
}

/** The result of `action`, or the message of its `CodegenError` as a clause. */
export function orReason<T extends object>(action: () => T | string): T | string {
  try {
    return action();
  } catch (error) {
    if (error instanceof CodegenError) return error.message.replace(/\.$/, "");
    throw error;
  }
}

export function fail(place: Place, message: string): never {
  throw new CodegenError(located(place, message));
}

/** What `generate` and `infer` return. */
export interface Generated {
  /** The source text of one TypeScript module. */
  readonly code: string;
  /** What the codecs do not enforce or keep, each as `file:line: message`. */
  readonly warnings: string[];
}

export class Warnings {
  private readonly lines = new Set<string>();

  add(place: Place, message: string): void {
    this.lines.add(located(place, message));
  }

  /** Makes a warning of a `CodegenError`, with `effect` after its message. Throws any other error on. */
  tolerate(error: unknown, effect: string): void {
    if (!(error instanceof CodegenError)) throw error;
    this.lines.add(`${error.message} ${effect}`);
  }

  list(): string[] {
    return [...this.lines];
  }
}
