// One zoo in three forms, each as XML and as JSON, with and without a named root.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

function roundTrip<T>(format: x.Format<T>, text: string, value: T): void {
  assert.deepEqual(format.decode(text), value);
  assert.equal(format.encode(value), text);
}

const bird = x.seq({ wingspan: x.int() });
const cat = x.seq({ lives: x.int() });
const dog = x.seq({ barks: x.boolean() });

// Tagged by `type`.
const type = <Name extends string>(name: Name) => ({ type: x.attr(x.literal(name)) });
const tagged = x.discriminatedUnion("type", [
  bird.extend(type("bird")),
  cat.extend(type("cat")),
  dog.extend(type("dog")),
]);
const Tagged = x.element("zoo", x.seq({ animal: x.array(tagged) }));
const withTags: x.Infer<typeof Tagged> = { animal: [{ lives: 9, type: "cat" }] };
roundTrip(Tagged, '<zoo><animal type="cat"><lives>9</lives></animal></zoo>', withTags);
roundTrip(x.json(Tagged), '{"animal":[{"lives":9,"type":"cat"}]}', withTags);

// Told apart by their fields alone.
const Untagged = x.element("zoo", x.array(x.element("animal", x.union([bird, cat, dog]))));
const animals = [{ barks: true }, { wingspan: 30 }];
roundTrip(
  Untagged,
  "<zoo><animal><barks>true</barks></animal><animal><wingspan>30</wingspan></animal></zoo>",
  animals,
);
roundTrip(x.json(Untagged), '[{"barks":true},{"wingspan":30}]', animals);
roundTrip(x.json(Untagged, { root: "animals" }), '{"animals":[{"barks":true},{"wingspan":30}]}', animals);

// Grouped by kind.
const Grouped = x.element("zoo", x.all({ bird: x.array(bird), cat: x.array(cat), dog: x.array(dog) }));
const groups = { bird: [], cat: [{ lives: 9 }], dog: [{ barks: false }] };
roundTrip(Grouped, "<zoo><cat><lives>9</lives></cat><dog><barks>false</barks></dog></zoo>", groups);
roundTrip(
  x.json(Grouped, { root: true }),
  '{"zoo":{"bird":[],"cat":[{"lives":9}],"dog":[{"barks":false}]}}',
  groups,
);
