import { expect } from "vitest";

/** The issues of a result that must have failed. */
export function issuesOf(result) {
  expect(result.success, "expected a failure").toBe(false);
  return result.error.issues;
}

/** The one issue of a result that must have exactly one. */
export function onlyIssue(result) {
  const issues = issuesOf(result);
  expect(issues.map((issue) => issue.message)).toHaveLength(1);
  return issues[0];
}

/** Each issue as "code path". */
export function brief(result) {
  return issuesOf(result).map(({ code, path }) => `${code} ${path.join(".")}`.trim());
}

/** Holds that `xml` and `value` are each other's exact counterparts. */
export function both(codec, xml, value, options?) {
  expect(codec.decode(xml)).toStrictEqual(value);
  expect(codec.encode(value, options)).toBe(xml);
}

export function chunked(input, size) {
  const chunks = [];
  for (let at = 0; at < input.length; at += size) chunks.push(input.slice(at, at + size));
  return chunks;
}

export async function collect(iterable) {
  const items = [];
  for await (const item of iterable) items.push(item);
  return items;
}

export const utf8 = (text) => new TextEncoder().encode(text);
export const textOf = (stream) => new Response(stream).text();
export const XSI = 'xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"';
