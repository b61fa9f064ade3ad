/** A parameter, whose quoted value may hold anything: https://www.rfc-editor.org/rfc/rfc9110#section-5.6.6 */
const PARAMETER = /;\s*([^\s;=]+)\s*=\s*(?:"((?:[^"\\]|\\.)*)"?|([^\s;,]*))/g;

/** The charset in the Content-Type of a Response or Request, a Node message or a Blob. */
export function charsetOf(source: unknown): string | undefined {
  const { headers, type } = Object(source);
  const contentType =
    typeof headers?.get === "function" ? headers.get("content-type") : (headers?.["content-type"] ?? type);
  if (typeof contentType !== "string") return undefined;
  for (const [, name, quoted, token] of contentType.matchAll(PARAMETER)) {
    if (name.toLowerCase() === "charset") return (quoted ?? token).replace(/['\\]/g, "").trim() || undefined;
  }
  return undefined;
}
