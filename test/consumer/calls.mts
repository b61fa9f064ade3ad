import { soap } from "@ambixml/soap";
import { Shop12 } from "./shop.mjs";

export const handle = soap.handler(Shop12, {
  Order: (order) => ({ ...order, parcel: order.item.map(({ length }) => length) }),
});
export const shop = soap.client(Shop12, { fetch: handle });
console.log((await shop.Order({ item: ["tea"], note: null, payment: { payer: "A" } })).parcel);
