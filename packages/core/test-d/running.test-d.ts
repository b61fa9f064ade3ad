import { x } from "@ambixml/core";
import type { StandardSchemaV1 } from "@standard-schema/spec";
import { expectAssignable, expectType } from "tsd";

const entry = x.seq({ n: x.int() });
const File = x.element(
  "file",
  x.seq({ id: x.attr(), body: x.any({ statement: x.seq({ account: x.text(), entry: x.array(entry) }) }) }),
);
type File = x.Infer<typeof File>;

const result = File.safeDecode(new Uint8Array());
if (result.success) expectType<File>(result.data);
else expectType<x.IssueCode>(result.error.issues[0].code);
expectType<Promise<File>>(File.decodeAsync(new Response()));
expectType<Promise<x.Result<File>>>(File.safeDecodeAsync(new Blob()));
expectType<File>(File.decoder().end());

const records = File.decodeEach("", entry);
expectAssignable<AsyncIterable<{ n: number }>>(records);
expectType<string | undefined>(records.context.account);
expectType<File>(records.document);
for (const outer of records.ancestors) if ("id" in outer) expectType<string | undefined>(outer.id);
expectAssignable<AsyncIterable<x.Result<{ n: number }>>>(File.safeDecodeEach("", entry));

declare const entries: AsyncIterable<{ n: number }>;
new Response(
  File.encodeStream({ id: "", body: { kind: "statement", value: { account: "", entry: entries } } }),
);
new Response(File.encodeBytes({ id: "", body: { kind: "statement", value: { account: "", entry: [] } } }));

expectAssignable<StandardSchemaV1<string | Uint8Array, File>>(File);
declare const standardOutput: StandardSchemaV1.InferOutput<typeof File>;
expectType<File>(standardOutput);
