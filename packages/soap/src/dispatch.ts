import type * as x from "@ambixml/core";
import { spelt } from "./http.js";
import { errorAt, labelOf, nameOf, namesIn } from "./names.js";
import type { Operation } from "./service.js";

/** Finds the operation that a request is for: by the first element of its body, and among equals by its action. */
export class Dispatcher<Route extends { readonly name: string; readonly operation: Operation }> {
  /** By local name. Under `""` are those whose body may be empty. */
  private readonly byName = new Map<string, { route: Route; namespace: string }[]>();
  private readonly actions: ReadonlySet<string>;

  constructor(routes: readonly Route[]) {
    for (const route of routes) {
      const { input } = route.operation;
      const names = [...(namesIn(input) ?? []), ...(nameOf(input) ? [] : [{ name: "", namespace: "" }])];
      for (const { name, namespace } of names)
        this.byName.set(name, [...(this.byName.get(name) ?? []), { route, namespace }]);
    }
    this.actions = new Set(routes.map(actionOf));
  }

  /** Throws a `CodecError` if there is no one operation. */
  find(first: x.XmlTag | undefined, action: string): Route {
    const namesakes = this.byName.get(first?.name ?? "") ?? [];
    const exact = namesakes.filter(({ namespace }) => namespace === (first?.namespace ?? ""));
    // Of another namespace, the codec says best what is wrong, or has it as an alias.
    const routes = [...new Set((exact.length > 0 ? exact : namesakes).map(({ route }) => route))];
    const body = first ? labelOf(first) : "an empty body";
    if (routes.length === 0) throw errorAt(first, "no_variant", `No operation takes ${body}.`);
    const named = routes.filter((route) => actionOf(route) === action);
    // A gateway may have let the request pass for its action.
    if (named.length === 0 && action !== "" && this.actions.has(action))
      throw errorAt(
        first,
        "no_variant",
        `The action ${JSON.stringify(action)} is not that of the operation which takes ${body}.`,
      );
    const [route, rival] = named.length > 0 ? named : routes;
    if (rival)
      throw errorAt(
        first,
        "ambiguous_variant",
        `Both ${route.name} and ${rival.name} take ${body}, and the action does not tell which is meant.`,
      );
    return route;
  }
}

function actionOf({ operation }: { readonly operation: Operation }): string {
  return spelt(operation.action ?? "");
}
