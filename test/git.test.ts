import { testInstalling } from "./installing.js";

testInstalling("npm install @ambixml/core@git+file:", "@ambixml/core");
