import { words } from "../names.js";

/** What JavaScript or TypeScript keeps for itself, and the globals that a reader or the module's own code expects. */
export const RESERVED: readonly string[] = words(`
  abstract any arguments as asserts async await bigint boolean break case catch class const continue debugger declare default
  delete do else enum eval export exports extends false finally for function globalThis if implements import in infer
  instanceof interface intrinsic is keyof let module namespace never new null number object package private protected
  public readonly require return satisfies static string super switch symbol this throw true try type typeof undefined
  unique unknown var void while with yield x __proto__ __esModule
  Array BigInt Boolean Date Error Exclude Infinity Map Math NaN Number Object Omit Promise Record RegExp String Symbol Uint8Array`);

/** A name of XML as one of TypeScript: `score-part` is `scorePart`. */
export function identifierOf(name: string): string {
  const joined = name.replace(/[^\p{L}\p{Mn}\p{Mc}\p{Nd}_]+(.?)/gu, (_, next) => next.toUpperCase());
  return /^[\p{L}_]/u.test(joined) ? joined : `_${joined}`;
}
