// One function stores a value as XML or as JSON, as its caller chooses.
import assert from "node:assert/strict";
import * as x from "@ambixml/core";

const storage = new Map<string, string>();

function save<T>(key: string, format: x.Format<T>, value: T): void {
  storage.set(key, format.encode(value));
}

function load<T>(key: string, format: x.Format<T>): T {
  return format.decode(storage.get(key) ?? "");
}

const Settings = x.element("settings", x.seq({ theme: x.attr(), quota: x.bigint() }));
const settings = { theme: "dark", quota: 10n };

for (const [format, text] of [
  [Settings, '<settings theme="dark"><quota>10</quota></settings>'],
  [x.json(Settings), '{"theme":"dark","quota":"10"}'],
] as const) {
  save("settings", format, settings);
  assert.equal(storage.get("settings"), text);
  assert.deepEqual(load("settings", format), settings);
}
