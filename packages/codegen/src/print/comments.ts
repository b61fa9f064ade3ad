/** Text that can neither end a comment nor be taken for a tag or a directive in one. */
export function inert(text: string): string {
  return text
    .replace(/[\u202A-\u202E\u2066-\u2069]/g, "")
    .replaceAll("*/", "*\\/")
    .replace(/(?<!\w)@/g, "\\@");
}

function wrapped(paragraph: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of paragraph.match(/\S+/g) ?? []) {
    if (lines.length > 0 && lines[lines.length - 1].length + word.length < width)
      lines[lines.length - 1] += ` ${word}`;
    else lines.push(word);
  }
  return lines;
}

/** The lines of a doc comment. Paragraphs and the items of a list stay apart, and all else is wrapped anew. */
export function docComment(text: string, width: number): string[] {
  const lines = inert(text)
    .split(/\n\s*\n/)
    .map((paragraph) =>
      paragraph.split(/\n(?=[ \t]*[-*] )/).flatMap((item) => wrapped(item, Math.max(width - 3, 40))),
    )
    .filter((paragraph) => paragraph.length > 0)
    .flatMap((paragraph, at) => (at === 0 ? paragraph : ["", ...paragraph]));
  if (lines.length === 1 && lines[0].length + 7 <= width) return [`/** ${lines[0]} */`];
  return ["/**", ...lines.map((line) => ` * ${line}`.trimEnd()), " */"];
}

/** Joins the parts of a doc comment that there are. */
export function paragraphs(...parts: (string | undefined)[]): string | undefined {
  return parts.filter(Boolean).join("\n\n") || undefined;
}

/** The first paragraph of a type's documentation, which is all that its fields repeat. */
export function openingOf(documentation: string | undefined): string | undefined {
  return documentation?.split(/\n\s*\n/)[0];
}
