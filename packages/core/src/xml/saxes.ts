import { SaxesParser } from "saxes";

/** The members of saxes 6.0.0 that are used or overridden here. The version is pinned for their sake. */
interface SaxesInternals {
  line: number;
  column: number;
  chunk: string;
  chunkPosition: number;
  i: number;
  prevI: number;
  carriedFromPrevious: string | undefined;
  state: number;
  entity: string;
  entityReturnState: number;
  text: string;
  name: string;
  xmlDecl: { version: string | undefined; encoding: string | undefined };
  openWakaBang: string;
  tags: { name: string }[];
  sawRoot: boolean;
  closedRoot: boolean;
  textHandler: (text: string) => void;
  write(chunk: string): void;
  skipSpaces(): number;
  sOpenWaka(): void;
  openTag(): void;
  openSelfClosingTag(): void;
  sEntity(): void;
  sPIRest(): void;
  sPIEnding(): void;
  sDTDPIEnding(): void;
  setXMLVersion(version: string): void;
}

/** Typed by us, so that no declaration of ours needs those of saxes, which do not compile. */
export const Saxes = SaxesParser as unknown as new () => SaxesInternals;

// States of saxes.
export const BEFORE_MARKUP = 1;
export const IN_DTD_INSTRUCTION = 11;
export const IN_TEXT = 13;
export const AFTER_LESS_THAN = 15;
export const AT_INSTRUCTION_END = 26;

export const END_OF_CHUNK = -1;
