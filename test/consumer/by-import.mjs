import * as core from "@ambixml/core";
import "@ambixml/core/charsets";
import * as extend from "@ambixml/core/extend";
import * as bridge from "@ambixml/zod-bridge";
import * as zod from "zod";
import job from "./job.cjs";

await job(core, extend, bridge, zod);
