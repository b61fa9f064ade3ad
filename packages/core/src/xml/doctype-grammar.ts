import { NAME_CHARACTERS, NAME_START } from "./names.js";

// The productions of https://www.w3.org/TR/xml/#dtd, as sticky patterns. None repeats a group, since V8 keeps a
// backtracking entry for each turn and a long declaration would exhaust its stack.

const NAME = `[:${NAME_START}][:${NAME_CHARACTERS}]*`;
const QUOTED = `(?:"[^"]*"|'[^']*')`;
const PUBLIC_CHARACTERS = "-\\w \\r\\n()+,./:=?;!*#@$%";
const PUBLIC_ID = `PUBLIC\\s+(?:"[${PUBLIC_CHARACTERS}']*"|'[${PUBLIC_CHARACTERS}]*')`;
const EXTERNAL_ID = `(?:SYSTEM|${PUBLIC_ID})\\s+${QUOTED}`;
/** JavaScript's `\s` has characters that are legal in names, and the overlap would make matching slow. */
const sticky = (pattern: string): RegExp => new RegExp(pattern.replaceAll("\\s", "[ \\t\\n\\r]"), "y");

export const HEAD = sticky(`\\s+${NAME}(\\s+${EXTERNAL_ID})?\\s*(\\[|$)`);
export const SUBSET_END = sticky("\\]\\s*$");
export const DECLARATION_END = sticky("\\s*>");
export const SPACE = sticky("\\s+");
export const COMMENT = sticky("<!--[^]*?--(>?)");
export const INSTRUCTION = sticky(`<\\?(${NAME})(?:\\?>|\\s[^]*?\\?>)`);
export const PARAMETER = sticky(`%(${NAME});`);
export const NOTATION = sticky(`<!NOTATION\\s+(${NAME})\\s+(?:${EXTERNAL_ID}|${PUBLIC_ID})\\s*>`);

export const ENTITY = sticky(
  `<!ENTITY\\s+(%\\s+)?(${NAME})\\s+(?:(${QUOTED})|${EXTERNAL_ID}(\\s+NDATA\\s+${NAME})?)\\s*>`,
);
/** Each `&` of a literal, with the reference that it begins, if any. */
export const REFERENCES = new RegExp(`&(?:(#\\w*|${NAME});)?`, "g");

export const ELEMENT = sticky(`<!ELEMENT\\s+${NAME}\\s+(?:(EMPTY|ANY)|(\\(\\s*#PCDATA))?`);
export const MIXED_NAME = sticky(`\\s*\\|\\s*${NAME}`);
export const MIXED_END = sticky("\\s*\\)\\*");
export const TEXT_ONLY_END = sticky("\\s*\\)");
export const GROUP_START = sticky("\\(\\s*");
export const PARTICLE = sticky(`${NAME}[?*+]?`);
export const SEPARATOR = sticky("\\s*([|,])\\s*");
export const GROUP_END = sticky("\\s*\\)[?*+]?");

export const ATTLIST = sticky(`<!ATTLIST\\s+(${NAME})`);
export const ATTRIBUTE = sticky(
  `\\s+(${NAME})\\s+(CDATA|IDREFS?|ID|ENTITY|ENTITIES|NMTOKENS?|NOTATION\\s+\\(|\\()`,
);
export const NOTATION_MEMBER = sticky(`\\s*${NAME}\\s*([|)])`);
export const TOKEN_MEMBER = sticky(`\\s*[:${NAME_CHARACTERS}]+\\s*([|)])`);
export const ATTRIBUTE_DEFAULT = sticky(`\\s+(?:#REQUIRED|#IMPLIED|(?:#FIXED\\s+)?("[^<"]*"|'[^<']*'))`);
