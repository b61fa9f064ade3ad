/** An element that fails every time is still tried once in so many. */
const LONGEST_REST = 64;

/** Lets an element that has failed several times running sit out more and more of its turns. */
export class Setbacks {
  private readonly byElement = new Map<object, { failures: number; rest: number }>();

  /** Whether `element` is not to be tried this time. */
  sitsOut(element: object): boolean {
    const setback = this.byElement.get(element);
    return setback !== undefined && setback.rest-- > 0;
  }

  noteFailure(element: object): void {
    const failures = (this.byElement.get(element)?.failures ?? 0) + 1;
    this.byElement.set(element, { failures, rest: Math.min(((failures - 1) ** 2) >> 1, LONGEST_REST) });
  }

  noteSuccess(element: object): void {
    if (this.byElement.size > 0) this.byElement.delete(element);
  }
}
