import { docComment } from "./comments.js";

// Wadler's pretty printer: a group goes on one line if it fits, and else breaks at each of its own lines.

const WIDTH = 110;

export type Layout =
  | string
  | readonly Layout[]
  | { readonly is: "group"; readonly inner: Layout; readonly mustBreak: boolean }
  | { readonly is: "indent"; readonly inner: Layout }
  /** A line break, or `flat` in a group that fits. `broken` stands before the break. */
  | { readonly is: "line"; readonly flat: string; readonly broken: string; readonly isHard?: boolean }
  /** Stands only in a group that breaks. */
  | { readonly is: "ifBroken"; readonly inner: Layout }
  /** Words to be wrapped as a doc comment. */
  | { readonly is: "comment"; readonly text: string };

type Task = readonly [indent: string, isFlat: boolean, layout: Layout];

function isList(layout: Layout): layout is readonly Layout[] {
  return Array.isArray(layout);
}

export function mustBreak(layout: Layout): boolean {
  if (typeof layout === "string") return false;
  if (isList(layout)) return layout.some(mustBreak);
  if (layout.is === "group") return layout.mustBreak;
  return (
    layout.is === "comment" ||
    (layout.is === "line" ? !!layout.isHard : layout.is === "indent" && mustBreak(layout.inner))
  );
}

/** Whether `first` on one line, and what follows it up to the next break, take no more than `room`. */
function fits(first: Task, rest: readonly Task[], room: number): boolean {
  const tasks = [first];
  for (let left = room, outer = rest.length; left >= 0; ) {
    const task = tasks.pop() ?? rest[--outer];
    if (!task) return true;
    const [, isFlat, layout] = task;
    if (typeof layout === "string") left -= layout.length;
    else if (isList(layout)) for (const part of layout.toReversed()) tasks.push(["", isFlat, part]);
    else if (layout.is === "comment") return true;
    else if (layout.is !== "line")
      tasks.push(["", isFlat, layout.is === "ifBroken" && isFlat ? "" : layout.inner]);
    else if (isFlat) left -= layout.flat.length;
    else return left >= layout.broken.length;
  }
  return false;
}

export function render(whole: Layout): string {
  const tasks: Task[] = [["", false, whole]];
  let text = "";
  let column = 0;
  for (let task = tasks.pop(); task; task = tasks.pop()) {
    const [indent, isFlat, layout] = task;
    if (typeof layout === "string") {
      text += layout;
      column += layout.length;
    } else if (isList(layout)) for (const part of layout.toReversed()) tasks.push([indent, isFlat, part]);
    else if (layout.is === "indent") tasks.push([`${indent}  `, isFlat, layout.inner]);
    else if (layout.is === "ifBroken") tasks.push([indent, isFlat, isFlat ? "" : layout.inner]);
    else if (layout.is === "group")
      tasks.push([
        indent,
        isFlat || (!layout.mustBreak && fits([indent, true, layout.inner], tasks, WIDTH - column)),
        layout.inner,
      ]);
    else if (layout.is === "line" && isFlat) tasks.push([indent, true, layout.flat]);
    else {
      text += `${layout.is === "line" ? layout.broken : docComment(layout.text, WIDTH - indent.length).join(`\n${indent}`)}\n${indent}`;
      column = indent.length;
    }
  }
  return text;
}
