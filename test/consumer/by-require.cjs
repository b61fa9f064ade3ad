require("@ambixml/core/charsets");

require("./job.cjs")(
  require("@ambixml/core"),
  require("@ambixml/core/extend"),
  require("@ambixml/zod-bridge"),
  require("zod"),
);
