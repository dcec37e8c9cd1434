import { expect, onTestFinished, test, vi } from "vitest";
import { NO_PAINT } from "../terminal.js";
import { failure } from "../test-fixtures.js";
import { Notices } from "./notices.js";

test("tells the first few alike warnings at once, and the rest folded at the end", () => {
  const told: string[] = [];
  const notices = new Notices((text) => told.push(text), NO_PAINT);
  for (let index = 0; index < 200; index++) notices.warn({ message: "restarted", object: `Pod/p${index}` });
  notices.warn({ message: "another" });
  expect(told.slice(2)).toEqual(["warning: Pod/p2: restarted\n", "warning: another\n"]);
  notices.finish();
  expect(told.slice(4)).toEqual([expect.stringMatching(/^warning: restarted\n {2}Pod\/p3\n[\s\S]*and 187 more\n$/)]);
});

test("tells a cause early only if the run goes on", () => {
  vi.useFakeTimers();
  onTestFinished(() => void vi.useRealTimers());
  const told: string[] = [];
  const notices = new Notices((text) => told.push(text), NO_PAINT);
  const causes = [{ reason: "OOMKilled", message: "out of memory", hint: "Raise the limit." }];
  notices.fail(failure("Job/early", { causes }));
  vi.advanceTimersByTime(2000);
  notices.fail(failure("Job/last", { causes }));
  notices.finish();
  vi.advanceTimersByTime(2000);
  expect(told).toEqual([expect.stringMatching(/Job\/early failed[\s\S]*OOMKilled/)]);
});
