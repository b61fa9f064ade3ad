// A child's text picks the subtype. The subtypes share fields, and no attribute is allowed.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const question = x.seq({ prompt: x.text() }).strict();
const Question = x.element(
  "someRoot",
  x.discriminatedUnion("type", [
    question.extend({ type: x.literal("chooseOne"), choice: x.array(x.text()) }),
    question.extend({ type: x.literal("freeText"), maxLength: x.int() }),
  ]),
);

const xml =
  "<someRoot><prompt>Tea?</prompt><type>chooseOne</type><choice>Yes</choice><choice>No</choice></someRoot>";
const value = Question.decode(xml);
assert.deepEqual(value, { prompt: "Tea?", type: "chooseOne", choice: ["Yes", "No"] });
assert.equal(Question.encode(value), xml);
assert.equal(
  Question.safeDecode(xml.replace("<someRoot>", '<someRoot id="1">')).error?.issues[0].code,
  "unexpected",
);
