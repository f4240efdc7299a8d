import { once } from "node:events";
import { request } from "node:http";
import { join } from "node:path";
import { json } from "node:stream/consumers";

import { beforeAll, describe, expect, it } from "vitest";

import { cliJson } from "../support/cli.ts";
import { ADMIN_EMAIL, DEMO, serveDemo } from "../support/demo.ts";
import { bearer, ok, type Rest, restClient } from "../support/http.ts";
import { startPostgres } from "../support/postgres.ts";
import { temporaryFolder } from "../support/process.ts";

const WRITERS = 4;
const PATIENT = { timeout: 40_000 };

let database: Awaited<ReturnType<typeof startPostgres>>;
let servers: (Awaited<ReturnType<typeof serveDemo>> & { rest: Rest })[];
let token: string;

beforeAll(async () => {
	const folder = temporaryFolder();
	database = await startPostgres();
	const options = { cwd: folder.path, env: { EMDASH_DATABASE_URL: database.url } };
	await cliJson(["seed", join(DEMO, "seed/seed.json")], options);
	({ token } = await cliJson(["auth", "token", "--email", ADMIN_EMAIL], options));
	const started = await Promise.all([0, 1].map(() => serveDemo(database.url, folder.path)));
	servers = started.map((server) => ({ ...server, rest: restClient(server.url, bearer(token)) }));
	return async () => {
		for (const part of [...servers, database]) await part.stop();
		folder.remove();
	};
});

const each = (work: (writer: number) => Promise<void>) =>
	Promise.all(Array.from({ length: WRITERS }, (_, writer) => work(writer)));

describe("two servers on one PostgreSQL", () => {
	it("show each other's writes at once, on cached pages too", async () => {
		await each(async (writer) => {
			const path = `posts/writer-${writer}`;
			await ok(
				servers[0]!.rest("POST content/posts", {
					slug: `writer-${writer}`,
					data: { title: "New" },
				}),
			);
			for (let round = 0; round < 8; round++) {
				const [writes, reads] = [servers[round % 2]!, servers[(round + 1) % 2]!];
				const page = async ({ url }: { url: string }) => (await fetch(`${url}/${path}`)).text();
				const title = `Writer ${writer}, round ${round}.`;
				await ok(writes.rest(`PUT content/${path}`, { data: { title } }));
				expect((await ok(reads.rest(`GET content/${path}`))).item.data.title).toBe(title);
				// So that the old page is in its cache.
				await page(reads);
				await ok(writes.rest(`POST content/${path}/publish`));
				expect(await page(reads)).toContain(title);
			}
		});
	});

	it("answer 503 while the database is down, recover, and have lost nothing that they confirmed", async () => {
		const confirmed: string[] = [];
		const statuses = new Set<number>();
		let isOver = false;
		const writing = each(async (writer) => {
			for (let round = 0; !isOver; round++) {
				const body = { data: { title: `Crash ${writer} ${round}` } };
				const { status, data } = await servers[writer % 2]!.rest("POST content/posts", body);
				statuses.add(status);
				if (status === 201) confirmed.push(data.item.id);
			}
		});
		const goesOn = (from: number) =>
			expect.poll(() => confirmed.length, PATIENT).toBeGreaterThan(from + 20);
		try {
			await goesOn(0);
			await database.crash(async () => {
				for (const { url } of servers)
					expect((await fetch(`${url}/posts/writer-0`)).status).toBe(503);
			});
			await goesOn(confirmed.length);
		} finally {
			isOver = true;
			await writing;
		}
		expect([...statuses].toSorted((a, b) => a - b)).toEqual([201, 503]);
		for (const [place, id] of confirmed.entries())
			await ok(servers[place % 2]!.rest(`GET content/posts/${id}`));
	});

	it("finish a request that is under way on SIGTERM, and take no new one", async () => {
		const [leaving, staying] = [servers[0]!, servers[1]!];
		const headers = {
			...bearer(token),
			"Content-Type": "application/json",
			Expect: "100-continue",
		};
		const slow = request(`${leaving.url}/_emdash/api/content/posts`, { method: "POST", headers });
		await once(slow, "continue");
		const stopped = leaving.stop();
		await expect
			.poll(
				() =>
					fetch(leaving.url).then(
						() => "answered",
						() => "refused",
					),
				PATIENT,
			)
			.toBe("refused");

		slow.end(JSON.stringify({ data: { title: "Just in time" } }));
		const [response] = await once(slow, "response");
		const { data }: any = await json(response);
		await stopped;
		expect((await ok(staying.rest(`GET content/posts/${data.item.id}`))).item.data.title).toBe(
			"Just in time",
		);
	});
});
