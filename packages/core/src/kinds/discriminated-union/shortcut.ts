import type { ContentPlan, Part } from "../../plan/plan.js";
import { type Attempt, type ContentShortcut, GIVEN_UP } from "../../shortcut/attempt.js";
import { ElementShortcut } from "../../shortcut/element.js";
import type { FoundName } from "../../shortcut/found-name.js";
import { END_TAG, type Scanner, START_TAG } from "../../shortcut/scanner.js";
import { Word } from "../../shortcut/units.js";
import { entryOf } from "../../values/memo.js";
import { accepts, type Name } from "../../xml/names.js";
import { MAX_COST_OF_CHARACTER } from "../../xml/tape.js";
import { trim } from "../../xml/text.js";
import type { OptionTable } from "./table.js";

class NamedWord extends Word {
  constructor(private readonly name: Name) {
    super(name.name);
  }

  matches(found: FoundName): boolean {
    return found.is(this) && accepts(this.name, found.uri);
  }
}

/** Looks ahead for the discriminator, and then has the right option read the element from its start. */
export class DiscriminatorShortcut implements ContentShortcut {
  private readonly elements: readonly NamedWord[];
  private readonly attribute: NamedWord | undefined;
  private readonly options = new Map<Part<ContentPlan>, ElementShortcut>();

  constructor(private readonly table: OptionTable) {
    const { elements, attribute } = table.place;
    this.elements = elements.map((name) => new NamedWord(name));
    this.attribute = attribute && new NamedWord(attribute);
  }

  read(attempt: Attempt): unknown {
    const { scanner } = attempt;
    const { at, outer, isSelfClosing, room } = scanner;
    const { start } = scanner.name;
    const found = this.search(scanner);
    if (found === GIVEN_UP) return found;
    const option = this.table.optionFor(found && trim(found), scanner.scope);
    if (option === undefined) return GIVEN_UP;
    if (scanner.at !== at) {
      if ((scanner.at - start) * MAX_COST_OF_CHARACTER > attempt.settings.limits.unionBuffer) return GIVEN_UP;
      scanner.at = start - 1;
      scanner.room = isSelfClosing ? room : room + 1;
      scanner.next(outer);
    }
    const shortcut =
      this.options.get(option) ??
      entryOf(this.options, option, () => new ElementShortcut(option.plan, option.steps));
    return shortcut.valueIn(attempt);
  }

  /** The text of the discriminator, if there is one. */
  private search(scanner: Scanner): string | undefined | typeof GIVEN_UP {
    for (const word of this.elements) {
      if (scanner.isSelfClosing) return undefined;
      const { scope } = scanner;
      const { start, end } = scanner.name;
      for (;;) {
        const next = scanner.next(scope, word);
        if (next !== START_TAG) return next === END_TAG && scanner.close(start, end) ? undefined : GIVEN_UP;
        if (word.matches(scanner.name)) break;
        if (!scanner.skip(true)) return GIVEN_UP;
      }
    }
    if (this.attribute === undefined) return scanner.wholeText() ?? GIVEN_UP;
    for (let at = 0; at < scanner.attributeCount; at++)
      if (this.attribute.matches(scanner.attributes[at])) return scanner.attributes[at].value;
    return undefined;
  }
}
