import { x } from "@ambixml/core";
import { z } from "zod";
import { children, decimal, type Entries, int, text, type Workload } from "./workload.js";

/** Each variant has a field of its own, and the records use all variants in turn. */
export function polymorphic(place: "first" | "last", variants = 5): Workload {
  const labels = Array.from({ length: variants }, (_, at) => String(at).padStart(3, "0"));
  const options = labels.map((label) => {
    const type = x.literal(`type${label}`);
    const fields = { id: x.int(), user: x.text(), amount: x.decimal(), [`detail${label}`]: x.text() };
    return place === "first" ? x.seq({ type, ...fields }) : x.seq({ ...fields, type });
  });
  const event = Array.from({ length: 8000 }, (_, at) => {
    const label = labels[at % variants];
    return {
      type: `type${label}`,
      id: at,
      user: `user-${at % 313}`,
      amount: `${at}.25`,
      [`detail${label}`]: "Paid at the counter",
    };
  });
  return {
    name: `discriminator ${place}`,
    codec: x.element("events", x.seq({ event: x.array(x.discriminatedUnion("type", options)) })),
    value: { event },
    repeated: ["event"],
    schema(many) {
      const [first, ...others] = labels.map((label) =>
        z.object({
          type: z.literal(`type${label}`),
          id: int,
          user: z.string(),
          amount: decimal,
          [`detail${label}`]: z.string(),
        }),
      );
      return z.object({ event: many(z.discriminatedUnion("type", [first, ...others])) });
    },
    map: (root) => ({
      event: children(root).map((node) => {
        const value: Record<string, unknown> = {};
        for (const child of children(node))
          value[child.tagName] = child.tagName === "id" ? Number(text(child)) : text(child);
        return value;
      }),
    }),
    handler() {
      const events: Entries[] = [];
      let current: Entries = {};
      return {
        open() {},
        close(name, content) {
          if (name !== "event") current[name] = name === "id" ? Number(content) : content;
          else {
            events.push(current);
            current = {};
          }
        },
        value: () => ({ event: events }),
      };
    },
  };
}
