export const LINE_FEED = 10;
export const CARRIAGE_RETURN = 13;
export const EXCLAMATION = 33;
export const QUOTE = 34;
export const AMPERSAND = 38;
export const APOSTROPHE = 39;
export const SLASH = 47;
export const COLON = 58;
export const LESS_THAN = 60;
export const EQUALS = 61;
export const GREATER_THAN = 62;
export const QUESTION_MARK = 63;
export const CLOSING_BRACKET = 93;
export const BYTE_ORDER_MARK = 0xfeff;

// What an ASCII character can be. In a text or a value, that is one that stands for itself.
export const IN_TEXT = 1;
export const IN_VALUE = 2;
export const IN_NAME = 4;
export const STARTS_NAME = 8;
export const SPACE = 16;

function classify(): Uint8Array {
  const patterns = [/[\t\n -%'-;=-\\^-\x7F]/, /[ !#-%(-;=-\x7F]/, /[\w.-]/, /[A-Z_a-z]/, /[ \t\n\r]/];
  return Uint8Array.from({ length: 128 }, (_, code) =>
    patterns.reduce((bits, pattern, bit) => bits | (+pattern.test(String.fromCharCode(code)) << bit), 0),
  );
}

export const ASCII: Uint8Array = /* @__PURE__ */ classify();
