import * as x from "@ambixml/core";
import { spelt } from "./http.js";
import { errorAt, labelOf } from "./names.js";
import { ANY_NAME, openingsOf } from "./openings.js";
import type { Operation } from "./service.js";

/** Finds the operation that a request is for: by the first element of its body, and among equals by its action. */
export class Dispatcher<Route extends { readonly name: string; readonly operation: Operation }> {
  /** By local name. */
  private readonly byName = new Map<string, { route: Route; namespace: string }[]>();
  private readonly actions: ReadonlySet<string>;
  private takersOfNone: Route[] | undefined = undefined;

  constructor(private readonly routes: readonly Route[]) {
    for (const route of routes)
      for (const { name, namespace } of openingsOf(route.operation.input))
        this.byName.set(name, [...(this.byName.get(name) ?? []), { route, namespace }]);
    this.actions = new Set(routes.map(actionOf));
  }

  /** Throws a `CodecError` if there is no one operation. */
  find(first: x.XmlTag | undefined, action: string): Route {
    const routes = this.takersOf(first, action);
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

  private takersOf(first: x.XmlTag | undefined, action: string): Route[] {
    if (!first) {
      this.takersOfNone ??= this.routes.filter(mayBeEmpty);
      return this.takersOfNone;
    }
    const namesakes = this.byName.get(first.name) ?? [];
    const open = this.byName.get(ANY_NAME.name) ?? [];
    const exact = namesakes.filter(({ namespace }) => namespace === first.namespace);
    // Of another namespace, the codec says best what is wrong, or has it as an alias.
    const best = [exact, open, namesakes].find((list) => list.length > 0) ?? [];
    const asked = [...namesakes, ...open].filter(({ route }) => action !== "" && actionOf(route) === action);
    return [...new Set([...best, ...asked].map(({ route }) => route))];
  }
}

function mayBeEmpty({ operation }: { readonly operation: Operation }): boolean {
  return x.element("Body", x.seq({ body: operation.input })).safeDecode("<Body/>").success;
}

function actionOf({ operation }: { readonly operation: Operation }): string {
  return spelt(operation.action ?? "");
}
