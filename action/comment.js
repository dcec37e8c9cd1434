// Keeps one comment on the pull request up to date.
import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

const PAGE = 100;
const COMMENT_LENGTH = 65_536;

function pullRequestNumber() {
  if (!process.env.GITHUB_EVENT_PATH) return undefined;
  const event = JSON.parse(readFileSync(process.env.GITHUB_EVENT_PATH, "utf8"));
  return event.pull_request?.number ?? (event.issue?.pull_request ? event.issue.number : undefined);
}

async function request(token, method, path, body) {
  // Node's own fetch ignores a self-hosted runner's https_proxy. The CLI has been built by now.
  const { fetchThroughProxy } = createRequire(import.meta.url)("../dist/http-request.cjs");
  const response = await fetchThroughProxy(`${process.env.GITHUB_API_URL}${path}`, {
    method,
    headers: {
      accept: "application/vnd.github+json",
      authorization: `Bearer ${token}`,
      "content-type": "application/json",
      "user-agent": "kdeploy-action",
      "x-github-api-version": "2022-11-28",
    },
    body: body && JSON.stringify(body),
    signal: AbortSignal.timeout(30_000),
  });
  if (response.ok) return response.json();
  const advice = response.status === 403 ? " The job needs `pull-requests: write`, which a fork's does not get." : "";
  throw new Error(`GitHub answered ${response.status} to ${method} ${path}.${advice}`);
}

/** Anyone can paste the marker into a comment, so the author must match too. A job's own token is a bot, and no user. */
async function findOwn(token, commentsPath, marker) {
  const me = await request(token, "GET", "/user").catch(() => undefined);
  const isMine = ({ user }) => (me ? user?.login === me.login : user?.type === "Bot");
  for (let page = 1; ; page++) {
    const comments = await request(token, "GET", `${commentsPath}?per_page=${PAGE}&page=${page}`);
    const own = comments.find((comment) => comment.body?.startsWith(marker) && isMine(comment));
    if (own || comments.length < PAGE) return own;
  }
}

/** Steps with the same `subject` share a comment. Outside a pull request this does nothing. */
export async function updateComment(token, subject, report) {
  const number = pullRequestNumber();
  if (!number) return;
  const { GITHUB_REPOSITORY: repository, GITHUB_SERVER_URL: server, GITHUB_RUN_ID: run } = process.env;
  const marker = `<!-- kdeploy ${createHash("sha256").update(JSON.stringify(subject)).digest("hex").slice(0, 16)} -->`;
  const link = server && run ? `\n[The run](${server}/${repository}/actions/runs/${run})\n` : "";
  const whole = `${marker}\n${report}${link}`;
  const body = whole.length <= COMMENT_LENGTH ? whole : `${marker}\nThe report is in the job's summary.\n${link}`;

  const issues = `/repos/${repository}/issues`;
  const own = await findOwn(token, `${issues}/${number}/comments`, marker);
  if (own) await request(token, "PATCH", `${issues}/comments/${own.id}`, { body });
  else await request(token, "POST", `${issues}/${number}/comments`, { body });
}
