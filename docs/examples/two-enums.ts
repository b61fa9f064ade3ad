// An element's text is a member of one of two enums.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const meat = x.enum(["Beef", "Lamb"]);
const vegetable = x.enum(["Leek", "Kale"]);
const Meal = x.element("meal", x.seq({ food: x.array(x.union([meat, vegetable])) }));

const xml = "<meal><food>Beef</food><food>Kale</food></meal>";
const meal = Meal.decode(xml);
assert.deepEqual(meal, { food: ["Beef", "Kale"] });
assert.equal(Meal.encode(meal), xml);
assert.equal(Meal.safeDecode("<meal><food>Cake</food></meal>").error?.issues[0].code, "no_variant");
