// The forms that an object can take, where choices decide which keys it has.
import * as z from "zod/v4";

export type Fields = Record<string, z.ZodType>;

/** Choices side by side multiply. Past this number of forms, which keys go together is left to the codec. */
const MAX_FORMS = 64;
const ABSENT = z.never().optional();

export function allOptional(fields: Fields): Fields {
  return Object.fromEntries(Object.entries(fields).map(([key, schema]) => [key, schema.optional()]));
}

/** The forms, each of which now refuses the keys of the others. */
export function exclusive(forms: readonly Fields[]): Fields[] {
  const none = Object.fromEntries(forms.flatMap(Object.keys).map((key) => [key, ABSENT]));
  return forms.map((fields) => ({ ...none, ...fields }));
}

/** One form that takes all that `forms` do. */
function merged(forms: readonly Fields[]): Fields {
  return allOptional(
    Object.fromEntries(forms.flatMap(Object.entries).filter(([, schema]) => schema !== ABSENT)),
  );
}

/** Every way to take one form of each part. */
export function combinations(parts: readonly (readonly Fields[])[]): Fields[] {
  return parts.reduce<Fields[]>(
    (sofar, forms) => {
      const isTooMany = sofar.length > 1 && sofar.length * forms.length > MAX_FORMS;
      return sofar.flatMap((before) =>
        (isTooMany ? [merged(forms)] : forms).map((fields) => ({ ...before, ...fields })),
      );
    },
    [{}],
  );
}
