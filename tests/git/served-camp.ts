import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished } from "vitest";
import { connect } from "../../lib/store/database/client";
import { ingestOnce } from "../../lib/tracking/ingest/ingest";
import { runCli } from "../support/cli";
import { gitIn } from "../support/git";
import { serveFiles } from "../support/lent-site";
import { writeFiles } from "../support/repository";

/** A git repository with these files committed on `main`, and a real `qmtrack serve` on it until the test ends. */
export async function servedCamp(files, moreEnv = {}) {
  // These tests are not about positions.
  const server = await serveFiles(files, { QMTRACK_CAVERN: "none", QMTRACK_THERION: "none", ...moreEnv });
  const { path: root, env } = server;
  const git = gitIn(root);
  git.init();
  const db = connect(env.DATABASE_URL);
  onTestFinished(() => db.$disconnect());

  const get = async (path) => (await fetch(server.url + path)).json();
  const list = async () => (await get("/api/qms?status=all")).qms;
  const cli = (...args) => runCli([...args, "--data", server.data], { env });
  // The server's worker reads each change too. An ingest from here only tells when the database has it.
  const ingested = () => ingestOnce(db, root);
  async function send(path, body) {
    const headers = { "content-type": "application/json" };
    const response = await fetch(server.url + path, {
      method: "POST",
      headers,
      body: JSON.stringify({ by: "Wren", ...body }),
    });
    const answer = await response.json();
    expect(response.status, answer.error).toBe(201);
    return answer;
  }
  return {
    root,
    db,
    server,
    git,
    get,
    list,
    cli,
    ingested,
    /** The QM, not removed, with this description. */
    find: async (text) => (await list()).find((qm) => qm.description === text && qm.status !== "removed"),
    detail: (id) => get(`/api/qms/${id}`),
    attention: async () => (await get("/api/attention")).items,
    post: (id, body) => send(`/api/qms/${id}/events`, body),
    add: (body) => send("/api/qms", body),
    patch: async () => Buffer.from(await (await fetch(`${server.url}/qms.patch`)).arrayBuffer()),
    apply: () => cli("apply", root),
    read: (file) => readFileSync(join(root, file), "utf8"),
    async save(changed) {
      writeFiles(root, changed);
      await ingested();
    },
    /** Runs git, and waits until the database has what that did. */
    async run(...args) {
      git.run(...args);
      await ingested();
    },
  };
}
