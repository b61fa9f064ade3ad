/** The namespaces of a wildcard: those listed, or all but those. */
export interface Namespaces {
  readonly isAllBut: boolean;
  readonly listed: readonly string[];
}

export const ALL_NAMESPACES: Namespaces = { isAllBut: true, listed: [] };

export function takesNamespace({ isAllBut, listed }: Namespaces, uri: string): boolean {
  return listed.includes(uri) !== isAllBut;
}

export function takesNone({ isAllBut, listed }: Namespaces): boolean {
  return !isAllBut && listed.length === 0;
}

function combined(a: Namespaces, b: Namespaces, join: (inA: boolean, inB: boolean) => boolean): Namespaces {
  const isAllBut = join(a.isAllBut, b.isAllBut);
  const named = [...new Set([...a.listed, ...b.listed])];
  return {
    isAllBut,
    listed: named.filter((uri) => join(takesNamespace(a, uri), takesNamespace(b, uri)) !== isAllBut),
  };
}

export function inEither(a: Namespaces, b: Namespaces): Namespaces {
  return combined(a, b, (inA, inB) => inA || inB);
}

export function inBoth(a: Namespaces, b: Namespaces): Namespaces {
  return combined(a, b, (inA, inB) => inA && inB);
}
