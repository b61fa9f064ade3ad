import { envelope } from "./envelope.js";
import { payments } from "./payments.js";
import { polymorphic } from "./polymorphic.js";
import { records } from "./records.js";
import { statement } from "./statement.js";
import type { Workload } from "./workload.js";

export const WORKLOADS: Readonly<Record<string, () => Workload>> = {
  records,
  envelope,
  statement,
  payments,
  first: () => polymorphic("first"),
  last: () => polymorphic("last"),
};
