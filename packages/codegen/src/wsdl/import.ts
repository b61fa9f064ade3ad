/** An install from git has all packages under the name of the core. */
const isUnderCore = import.meta.url
  .replaceAll("\\", "/")
  .includes("/node_modules/@ambixml/core/packages/codegen/");

/** What a module with services imports beside the core, by the name that it takes. */
export const SOAP_IMPORT: Readonly<Record<string, string>> = {
  soap: isUnderCore ? "@ambixml/core/soap" : "@ambixml/soap",
};
