import { job } from "./entries";

test("the job", async () => {
  expect(await job()).toEqual(["支付", true, "element", [1], "É", "@ambixml/soap"]);
});
