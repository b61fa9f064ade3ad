import type { CodecError } from "./errors.js";
import { formatPlace } from "./wording.js";

/** Characters shown on each side of the caret: a whole message often stands on one line. */
const REACH = 50;
const WIDE = /[\u1100-\u115F\u2E80-\uA4CF\uAC00-\uD7A3\uFF01-\uFF60]/g;

function excerpt(text: string, line: number, column: number): string {
  const characters = [...text.slice(0, 2 * (column + REACH + 1))];
  const from = Math.max(0, column - 1 - REACH);
  const before = (from ? "…" : "") + characters.slice(from, column - 1).join("");
  const after = characters.slice(column - 1, column + REACH).join("");
  const cut = characters.length > column + REACH ? "…" : "";
  const padding = before.replace(WIDE, "  ").replace(/[^\t]/gu, " ");
  return `\n  ${line} | ${before}${after}${cut}\n  ${" ".repeat(String(line).length)} | ${padding}^`;
}

/**
 * Formats an error for a person to read, with one paragraph for each issue. If you pass the `source` that was
 * decoded, as text or UTF-8 bytes, each paragraph also shows the line with a caret.
 */
export function prettifyError(error: CodecError, source?: string | Uint8Array): string {
  const text = typeof source === "object" ? new TextDecoder().decode(source) : source;
  const lines = text?.replace(/^\uFEFF/, "").split(/\r\n?|\n/) ?? [];
  return error.issues
    .map((issue) => {
      const { line = 0, column = 1 } = issue;
      const place = formatPlace(issue);
      const shown = lines[line - 1] ? excerpt(lines[line - 1], line, column) : "";
      return `${issue.code}: ${issue.message}${place && `\n  at ${place}`}${shown}`;
    })
    .join("\n\n");
}
