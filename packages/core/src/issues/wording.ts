import { builtInType } from "../values/built-ins.js";
import type { Issue, Path } from "./issue.js";

/** A name or a URI from a document, which may be megabytes long, for a message. */
export function shortened(text: string, length = 300): string {
  return text.length > length ? `${text.slice(0, length)}…` : text;
}

/** A value as a message shows it: short, on one line, and of a recognisable type. */
export function show(value: unknown): string {
  if (typeof value === "string") return JSON.stringify(shortened(value, 80));
  if (typeof value === "bigint") return `${value}n`;
  if (typeof value === "function") return "a function";
  if (typeof value !== "object" || value === null || value instanceof Number) return String(value);
  if (Array.isArray(value)) return "an array";
  const type = Object.getPrototypeOf(value)?.constructor?.name || builtInType(value);
  return type && type !== "Object" ? `an instance of ${type}` : "an object";
}

export function mismatch(expected: string, found: unknown): string {
  return `Expected ${expected}, found ${show(found)}.`;
}

/** "a", "a or b", "a, b or c". Long lists are cut. */
export function listOf(items: readonly string[], joiner = "or"): string {
  if (items.length > 12) return `${items.slice(0, 12).join(", ")} ${joiner} ${items.length - 12} more`;
  return items.length > 1 ? `${items.slice(0, -1).join(", ")} ${joiner} ${items.at(-1)}` : (items[0] ?? "");
}

function formatPath(path: Path): string {
  return path.map((key, at) => (typeof key === "number" ? `[${key}]` : at ? `.${key}` : key)).join("");
}

/** Where an issue is, in the terms of whoever must mend it: the XML if it was read, else the value. */
export function formatPlace({ path, xmlPath, line, column }: Issue): string {
  if (line === undefined) return formatPath(path) || xmlPath;
  return `${xmlPath && `${xmlPath}, `}line ${line}, column ${column}`;
}

export function formatIssue(issue: Issue): string {
  const place = formatPlace(issue);
  return place ? `${issue.message} (at ${place})` : issue.message;
}
