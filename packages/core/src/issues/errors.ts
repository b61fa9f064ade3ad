import { detach } from "../values/strings.js";
import type { Issue } from "./issue.js";
import { formatIssue } from "./wording.js";

/** A copy whose strings do not keep the input alive. */
function detached(issue: Issue): Issue {
  const path = issue.path.map((key) => (typeof key === "string" ? detach(key) : key));
  return {
    ...issue,
    message: detach(issue.message),
    path,
    xmlPath: detach(issue.xmlPath),
    ...(issue.advice && { advice: detach(issue.advice) }),
  };
}

/** A document or a value does not fit its codec. The message lists every issue and is ready to log. */
export class CodecError extends Error {
  override readonly name = "CodecError";
  /** Every issue found, up to 100. */
  readonly issues: readonly Issue[];

  constructor(issues: readonly Issue[]) {
    const lines = issues.map((issue) => detach(formatIssue(issue)));
    super(lines.length === 1 ? lines[0] : `${lines.length} issues:\n- ${lines.join("\n- ")}`);
    this.issues = issues.map(detached);
    // Until it is read, V8 keeps the objects of the calls in it alive, and with them the input.
    void this.stack;
  }
}

/** A mistake in a codec. It is thrown when you build the codec. Behind `x.lazy`, it is thrown on first use. */
export class DefinitionError extends Error {
  override readonly name = "DefinitionError";
}

/** What a `safe…` method returns instead of throwing a {@link CodecError}. */
export type Result<T> =
  { success: true; data: T; error?: undefined } | { success: false; error: CodecError; data?: undefined };

export function resultOf<T>(data: T, issues: readonly Issue[]): Result<T> {
  return issues.length === 0 ? { success: true, data } : { success: false, error: new CodecError(issues) };
}

export function unwrap<T>(result: Result<T>): T {
  if (result.success) return result.data;
  throw result.error;
}
