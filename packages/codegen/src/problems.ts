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

export function fail(place: Place, message: string): never {
  throw new CodegenError(located(place, message));
}

/** What `generate` and `infer` give. */
export interface Generated {
  /** One TypeScript module. */
  readonly code: string;
  /** What the codecs do not enforce or keep, each as `file:line: message`. */
  readonly warnings: string[];
}

export class Warnings {
  private readonly lines = new Set<string>();

  add(place: Place, message: string): void {
    this.lines.add(located(place, message));
  }

  list(): string[] {
    return [...this.lines];
  }
}
