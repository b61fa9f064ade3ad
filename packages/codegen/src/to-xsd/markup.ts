/** An element of a schema that is being written. */
export interface Markup {
  readonly name: string;
  readonly attributes: Readonly<Record<string, string | undefined>>;
  readonly children: readonly (Markup | string)[];
}

export function xs(
  name: string,
  attributes: Markup["attributes"] = {},
  ...children: (Markup | string | undefined)[]
): Markup {
  return { name: `xs:${name}`, attributes, children: children.filter((child) => child !== undefined) };
}

/** A part's own description, and notes on what the schema allows though the codec does not. */
export function annotation(notes: Iterable<string>, description?: string): Markup | undefined {
  const text = [...new Set(notes)].join(" ");
  const texts = [description && [...description].filter(isWritable).join(""), text && `Note: ${text}`].filter(
    Boolean,
  );
  return texts.length > 0
    ? xs("annotation", {}, ...texts.map((own) => xs("documentation", {}, own)))
    : undefined;
}

const NAMED: Readonly<Record<string, string>> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };
const escaped = (text: string): string =>
  text.replace(/[&<>"\t\n\r]/g, (found) => NAMED[found] ?? `&#${found.charCodeAt(0)};`);

export function markupText({ name, attributes, children }: Markup, margin = ""): string {
  const written = Object.entries(attributes).map(([key, value]) =>
    value === undefined ? "" : ` ${key}="${escaped(value)}"`,
  );
  const start = `${margin}<${name}${written.join("")}`;
  const [first] = children;
  if (first === undefined) return `${start}/>\n`;
  if (typeof first === "string") return `${start}>${escaped(first)}</${name}>\n`;
  return `${start}>\n${children.map((child) => markupText(child as Markup, `${margin}  `)).join("")}${margin}</${name}>\n`;
}

/** Whether XML can hold all of its characters. */
export function isWritable(text: string): boolean {
  return !/[^\t\n\r -\uD7FF\uE000-\uFFFD\u{10000}-\u{10FFFF}]/u.test(text);
}
