import type { x } from "@ambixml/core";
import type { TNode } from "txml/txml";
import { z } from "zod";

/** Wraps a schema for a repeated element, as the parser at hand needs. */
export type Many = (item: z.ZodType) => z.ZodType;

export type Entries = Record<string, unknown>;

/** Builds the value of one document from its tags. */
export interface Handler {
  open(name: string, attributes: () => Record<string, string>): void;
  /** `content` is the text since the latest start tag. */
  close(name: string, content: string): void;
  value(): unknown;
}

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
  /** From saxen's events, with no checks. */
  handler(): Handler;
  /** The schema that the codec was generated from. */
  readonly xsd?: string;
}

export const int = z.coerce.number().int();
export const flag = z.enum(["true", "false"]).transform((text) => text === "true");
export const decimal = z.string().regex(/^[+-]?\d+(\.\d+)?$/);

export const children = (node: TNode): TNode[] => node.children as TNode[];
export const text = (node: TNode): string => (node.children[0] as string | undefined) ?? "";
