// Compiled, never run: package.test.ts checks it against the packed package.
import { all, Config, type Input, interpolate, type Output, output, secret, type Unwrap } from "kdeploy";
import type * as k8s from "kdeploy/kubernetes";
import { same } from "./same.js";

declare const text: Input<string>;
declare const maybe: Input<string> | undefined;
declare const count: Output<number>;
declare const nested: Input<{ a: Input<Input<number>[]>; b?: Promise<{ c: Output<boolean> }> }>;
declare const service: k8s.core.v1.Service;

same<Unwrap<Input<string>>, string>(true);
same<Unwrap<Promise<Output<number>>>, number>(true);
same<Unwrap<[Output<string>, Promise<1>, boolean]>, [string, 1, boolean]>(true);
same<Unwrap<readonly Input<string>[]>, readonly string[]>(true);
same<Unwrap<Record<string, Input<number>>>, Record<string, number>>(true);
same<Unwrap<typeof nested>, { a: number[]; b?: { c: boolean } }>(true);
same<Unwrap<Output<k8s.core.v1.Service>>, k8s.core.v1.Service>(true);
same<Unwrap<{ at: Date }>, { at: Date }>(true);

const is = <Actual>(_: Actual) => same as <Expected>(proof: Parameters<typeof same<Actual, Expected>>[0]) => void;

is(output(text))<Output<string>>(true);
is(output(maybe))<Output<string | undefined>>(true);
is(output(nested).a[0])<Output<number>>(true);
is(output(nested).b.c)<Output<boolean | undefined>>(true);
is(secret(text))<Output<string>>(true);
is(all([text, count]))<Output<[string, number]>>(true);
is(all([text, count])[1])<Output<number>>(true);
is(all({ text, count }))<Output<{ text: string; count: number }>>(true);
is(all([text].map((one) => output(one))))<Output<string[]>>(true);
is(count.apply(String))<Output<string>>(true);
is(count.apply(async (value) => value > 1))<Output<boolean>>(true);
is(count.apply(() => interpolate`${count}`))<Output<string>>(true);
is(count.apply(async () => count))<Output<number>>(true);
is(count.apply((value) => (value ? value : count)))<Output<number>>(true);
is(count.apply(() => ({ count })))<Output<{ count: number }>>(true);
is(service.status.loadBalancer.ingress[0].ip)<Output<string>>(true);
is(service.spec.ports[0].targetPort)<Output<number | string>>(true);
is(new Config().get("a"))<string | undefined>(true);
is(new Config().requireSecretNumber("a"))<Output<number>>(true);

// @ts-expect-error: an Output is not its value
export const plain: string = output(text);
// @ts-expect-error: it may be undefined
export const sure: Input<string> = output(maybe);
// @ts-expect-error: a number is not a string
export const wrong: Input<string> = count;
// @ts-expect-error: no such field
service.status.loadBalancer.ingres;
// @ts-expect-error: the callback gets a number
count.apply((value: string) => value);
