import { expect, test } from "vitest";
import { refOf } from "../../resource/identity.js";
import { NO_PAINT } from "../terminal.js";
import { failure } from "../test-fixtures.js";
import { Notices } from "./notices.js";

test("tells the first few alike warnings at once, and the rest folded at the end", () => {
  const told: string[] = [];
  const notices = new Notices({ print: (text) => told.push(text) }, NO_PAINT);
  for (let index = 0; index < 200; index++) notices.warn({ message: "restarted", object: `Pod/p${index}` });
  notices.warn({ message: "another" });
  expect(told.slice(2)).toEqual(["warning: Pod/p2: restarted\n", "warning: another\n"]);
  notices.finish();
  expect(told.slice(4)).toEqual([expect.stringMatching(/^warning: restarted\n {2}Pod\/p3\n[\s\S]*and 187 more\n$/)]);
});

const causes = [{ reason: "CrashLoopBackOff", message: "container app keeps exiting with code 1", hint: "Fix it." }];
const web = failure("Deployment/web", { causes });
const about = (message: string) => ({ object: refOf(web), message });
const FIRST_CRASH = about("container app exited with code 1\n│ no database");

function started(live: boolean) {
  const screen = { printed: "", pinned: "" };
  const print = (text: string) => (screen.printed += text);
  const pin = (blocks: string[][]) => (screen.pinned = blocks.flat().join("\n"));
  const notices = new Notices(live ? { print, pin } : { print }, NO_PAINT);
  notices.start();
  return { screen, notices };
}

test("the live view pins a crash and then its failure, and leaves printing them to the result", () => {
  const { screen, notices } = started(true);
  notices.warn(about("deleted the broken pod web-0"));
  notices.warn(FIRST_CRASH);
  expect(screen.pinned).toContain("│ no database");
  notices.fail(web);
  expect(screen.pinned).toMatch(/web failed[\s\S]*CrashLoopBackOff/);
  notices.finish();
  expect(screen).toEqual({ pinned: "", printed: expect.stringMatching(/^warning: .*deleted the broken pod web-0\n$/) });
});

test("the live view prints the crash of an object that recovers, as soon as it is ready", () => {
  const { screen, notices } = started(true);
  notices.warn(FIRST_CRASH);
  notices.done(web.key);
  expect(screen).toEqual({ pinned: "", printed: expect.stringContaining("│ no database") });
});

test("a failure in one cluster does not hide the same crash in another", () => {
  const { screen, notices } = started(true);
  for (const context of ["eu", "us"]) notices.warn(FIRST_CRASH, { context });
  notices.fail(web, { context: "eu" });
  notices.finish();
  expect(screen.printed.match(/\(context \w+\)/g)).toEqual(["(context us)"]);
});

test("plain lines tell of the first crash at once, and not of its repeats", () => {
  const { screen, notices } = started(false);
  notices.warn(FIRST_CRASH);
  const first = screen.printed;
  expect(first).toContain("│ no database");
  notices.warn(about(causes[0].message));
  notices.fail(web);
  notices.finish();
  expect(screen.printed).toBe(first);
});
