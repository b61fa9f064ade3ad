import { x } from "@ambixml/core";
import { z } from "zod";
import { children, decimal, type Entries, flag, int, text, type Workload } from "./workload.js";

export const book = x.seq({
  id: x.attr(x.int()),
  available: x.attr(x.boolean()),
  title: x.text(),
  author: x.text(),
  price: x.decimal(),
  year: x.int(),
  note: x.text().optional(),
  tag: x.array(x.text()),
});
export const Catalog = x.element("catalog", x.seq({ book: x.array(book) }));

export function bookAt(at: number): x.Infer<typeof book> {
  return {
    id: at,
    available: at % 3 !== 0,
    title: `The collected letters, volume ${at}`,
    author: at % 10 === 0 ? "Smith & Sons" : `Author ${at % 977}`,
    price: `${10 + (at % 90)}.50`,
    year: 1900 + (at % 120),
    ...(at % 4 === 0 && { note: "Second edition, with a new preface" }),
    tag: ["history", "letters", "europe"].slice(0, 1 + (at % 3)),
  };
}

/** About 3 MB for each unit of `scale`. */
export function records(scale = 1): Workload {
  return {
    name: "records",
    codec: Catalog,
    value: { book: Array.from({ length: 14_000 * scale }, (_, at) => bookAt(at)) },
    repeated: ["book", "tag"],
    schema: (many) =>
      z.object({
        book: many(
          z.object({
            id: int,
            available: flag,
            title: z.string(),
            author: z.string(),
            price: decimal,
            year: int,
            note: z.string().optional(),
            tag: many(z.string()),
          }),
        ),
      }),
    map: (root) => ({
      book: children(root).map((node) => {
        const [title, author, price, year, ...others] = children(node);
        const value: x.Infer<typeof book> = {
          id: Number(node.attributes.id),
          available: node.attributes.available === "true",
          title: text(title),
          author: text(author),
          price: text(price),
          year: Number(text(year)),
          tag: [],
        };
        for (const other of others) {
          if (other.tagName === "tag") value.tag.push(text(other));
          else value.note = text(other);
        }
        return value;
      }),
    }),
    handler() {
      const books: Entries[] = [];
      let current: Entries & { tag: string[] };
      return {
        open(name, attributes) {
          if (name !== "book") return;
          const { id, available } = attributes();
          current = {
            id: Number(id),
            available: available === "true",
            title: "",
            author: "",
            price: "",
            year: 0,
            tag: [],
          };
          books.push(current);
        },
        close(name, content) {
          if (name === "tag") current.tag.push(content);
          else if (name === "title") current.title = content;
          else if (name === "author") current.author = content;
          else if (name === "price") current.price = content;
          else if (name === "year") current.year = Number(content);
          else if (name === "note") current.note = content;
        },
        value: () => ({ book: books }),
      };
    },
  };
}
