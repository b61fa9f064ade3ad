// To the compiler a getter is a readonly key. These types find such keys, and never ask what is under one.

type IsSame<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
type Keys<S> = { [K in keyof S]: 0 };

/** Whether the fields `S` have a getter. */
export type HasGetters<S> = IsSame<Keys<S>, { -readonly [K in keyof S]: 0 }> extends true ? false : true;
/** The keys of the getters among the fields `S`. */
export type GetterKeys<S> = keyof S &
  { [K in keyof S]: HasGetters<Pick<Keys<S>, K>> extends true ? K : never }[keyof S];
