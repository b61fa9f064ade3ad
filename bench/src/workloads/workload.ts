import type { x } from "@ambixml/core";
import type { TNode } from "txml/txml";
import { z } from "zod";

/** Wraps a schema for a repeated element, as the parser at hand needs. */
export type Many = (item: z.ZodType) => z.ZodType;

/** One document, and each library's way from it to the same value. */
export interface Workload {
  readonly name: string;
  readonly codec: x.Root;
  readonly value: unknown;
  /** The names of the repeated elements. */
  readonly repeated: readonly string[];
  /**
   * From the root's content as fast-xml-parser and xml2js give it, attributes merged in and text under
   * `value`.
   */
  schema(many: Many): z.ZodType;
  /** From txml's root node, with no checks. */
  map(root: TNode): unknown;
}

export const int = z.coerce.number().int();
export const flag = z.enum(["true", "false"]).transform((text) => text === "true");
export const decimal = z.string().regex(/^[+-]?\d+(\.\d+)?$/);

export const children = (node: TNode): TNode[] => node.children as TNode[];
export const text = (node: TNode): string => (node.children[0] as string | undefined) ?? "";
