import { isNCName } from "../xml/names.js";
import { ASCII, COLON, IN_NAME, STARTS_NAME } from "./characters.js";
import { hashed, UNITS, type Word } from "./units.js";

/** The name of an element or an attribute, where it stands in the text. */
export class FoundName {
  start = 0;
  /** Where its local part starts. */
  local = 0;
  end = 0;
  /** Of the local part. */
  hash = 0;
  uri = "";
  /** Of an attribute. */
  value = "";

  /** Whether its local part is `word`. */
  is(word: Word): boolean {
    return this.hash === word.hash && this.end - this.local === word.length && word.isAt(this.local);
  }

  /** Reads a name from `start` on, and says whether that is legal and has no surrogate: https://www.w3.org/TR/xml-names/#NT-QName */
  read(text: string, start: number): boolean {
    const units = UNITS;
    const ascii = ASCII;
    let local = start;
    let hash = 0;
    let isAscii = true;
    for (let at = start; ; at++) {
      const code = units[at];
      if (code >= 0xd800) return false;
      if (code >= 128) isAscii = false;
      else if ((ascii[code] & (at === local ? STARTS_NAME : IN_NAME)) === 0) {
        if (at === local) return false;
        if (code === COLON && local === start) {
          local = at + 1;
          hash = 0;
          continue;
        }
        this.start = start;
        this.local = local;
        this.end = at;
        this.hash = hash;
        return isAscii || text.slice(start, at).split(":").every(isNCName);
      }
      hash = hashed(hash, code);
    }
  }
}
