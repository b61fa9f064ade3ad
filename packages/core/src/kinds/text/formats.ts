// The checks accept what zod 4's do. None repeats a group, so that a long text cannot exhaust the stack.

function isEmail(text: string): boolean {
  const [, local, domain] = /^([\w'+.-]+)@([A-Za-z\d.-]+)$/.exec(text) ?? [];
  return (
    !!local && !/^\.|\.\.|['.]$/.test(local) && !/(^|\.)[.-]/.test(domain) && /\.[A-Za-z]{2,}$/.test(domain)
  );
}

/** https://www.rfc-editor.org/rfc/rfc9562: versions 1 to 8, and the two of all zeros and all ones. */
function isUuid(text: string): boolean {
  return (
    /^[\da-f]{8}-[\da-f]{4}-[\da-f]{4}-[\da-f]{4}-[\da-f]{12}$/i.test(text) &&
    /^(.{14}[1-8].{4}[89abAB]|[0-]*$|[f-]*$)/.test(text)
  );
}

/** For each format: what it is, in words that fit "Expected …", and its test. */
export const FORMATS = {
  email: ["an email address", isEmail],
  url: ["a URL", (text: string): boolean => URL.canParse(text)],
  uuid: ["a UUID", isUuid],
} as const;

export type TextFormat = keyof typeof FORMATS;
