import { afterEach, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";

import { registerSource } from "../../src/exports/site.ts";
import { openRemoteSource } from "../../src/import/sources/index.ts";
import { notebook } from "../sites/multilingual/src/notebook-source.ts";
import { startSite } from "../support/fixture-site.ts";
import { ok, type Rest } from "../support/http.ts";
import { useSite } from "../support/site.ts";
import { webServer } from "../support/web-server.ts";
import { restPost, wordPressApi } from "../support/wordpress-api.ts";
import { importWxr, reportOf, sendExport } from "../support/wxr.ts";

const PASSWORD = { username: "ann", password: "abcd efgh ijkl" };
const many = (count: number, from = 1) =>
	Array.from({ length: count }, (_, at) => restPost(from + at));

async function settled(rest: Rest, id: string, passing: string, route = "GET import/jobs/:id") {
	return vi.waitFor(
		async () => {
			const { item } = await ok(rest(route.replace(":id", id)));
			expect(item.status).not.toBe(passing);
			return item;
		},
		{ timeout: 50_000, interval: 20 },
	);
}

async function read(rest: Rest, input: object) {
	return settled(rest, (await ok(rest("POST import/jobs/remote", input))).item.id, "reading");
}

async function run(rest: Rest, id: string, collection: string) {
	await ok(rest(`POST import/jobs/${id}/start`, { postTypeMappings: { post: { collection } } }));
	return settled(rest, id, "running", "POST import/jobs/:id/advance");
}

describe("importing from an address", () => {
	const site = useSite("sqlite");
	const probe = async (url: string) => (await ok(site.rest("POST import/probe", { url }))).result;
	const selfHosted = (url: string, more = {}) =>
		read(site.rest, { sourceId: "wordpress-rest", url, ...more });
	beforeEach(() => void vi.stubEnv("EMDASH_ALLOWED_FETCH_HOSTS", "127.0.0.1"));
	afterEach(() => void vi.unstubAllEnvs());

	it("finds WordPress with or without pretty permalinks, and from the admin's address", async () => {
		for (const isPretty of [true, false]) {
			const old = await wordPressApi({ posts: many(12), pages: many(2) }, { isPretty });
			expect(await probe(`${old.byAddress}/wp-admin/edit.php`)).toMatchObject({
				url: old.byAddress,
				isWordPress: true,
				bestMatch: {
					sourceId: "wordpress-rest",
					confidence: "definite",
					detected: { platform: "wordpress", version: "6.4.2", siteTitle: "Ann & Co" },
					suggestedAction: { type: "upload" },
					preview: { posts: 12, pages: 2, media: 0 },
				},
			});
		}
	});

	it("takes from an export file the text that a password hid, and keeps it", async () => {
		const old = await wordPressApi({
			posts: [restPost(900, { content: { rendered: "", protected: true } })],
		});
		const byAddress = async () => run(site.rest, (await selfHosted(old.byAddress)).id, "locked");
		const { site: from } = await byAddress();
		const item = {
			id: 900,
			title: "Post 900",
			guid: "https://old.test/?p=900",
			password: "x",
			body: "Hidden",
		};
		const { entry } = await importWxr(site, { site: from, items: [item] }, { post: "locked" });
		expect((await byAddress()).tallies.entry).toMatchObject({ total: 1, skipped: 1 });
		const { status, data } = await entry("Post 900");
		expect([status, data.content[0].children[0].text]).toEqual(["draft", "Hidden"]);
		expect((await ok(site.rest("GET content/locked"))).items).toHaveLength(1);
	});

	it("says so of another kind of site, and refuses a private address", async () => {
		const other = await webServer((_request, response) => response.end("<p>Hello"));
		expect(await probe(other.byAddress)).toMatchObject({ isWordPress: false, bestMatch: null });
		const input = { sourceId: "wordpress-rest", url: other.byAddress };
		expect((await site.rest("POST import/jobs/remote", input)).error.message).toContain(
			"No WordPress REST API",
		);
		const asked = other.asked.length;
		expect((await site.rest("POST import/probe", { url: other.byName })).error.code).toBe(
			"SSRF_BLOCKED",
		);
		expect(other.asked).toHaveLength(asked);
	});

	it("reads every page, and with an application password the private content too", async () => {
		const old = await wordPressApi({
			users: [{ id: 1, slug: "ann", name: "Ann" }],
			categories: [
				{ id: 4, slug: "inner", name: "Inner", parent: 5 },
				{ id: 5, slug: "outer", name: "Outer", parent: 0 },
			],
			posts: [
				...many(229),
				restPost(230, { categories: [4] }),
				restPost(231, { status: "private" }),
			],
			comments: [
				{
					id: 1,
					post: 230,
					status: "approved",
					author_name: "Bo",
					content: { rendered: "<p>Yes</p>" },
				},
				{
					id: 2,
					post: 230,
					status: "hold",
					author_name: "Cy",
					content: { rendered: "<p>Maybe</p>" },
				},
			],
		});
		const open = await selfHosted(old.byAddress);
		expect(open).toMatchObject({
			status: "ready",
			tallies: { entry: { total: 230 }, comment: { total: 1 } },
		});
		expect(open.notes.join()).toContain("no drafts");

		const whole = await selfHosted(old.byAddress, PASSWORD);
		expect(whole.tallies).toMatchObject({
			entry: { total: 231 },
			comment: { total: 2 },
			term: { total: 2 },
		});
		expect(await run(site.rest, whole.id, "from_rest")).toMatchObject({
			status: "done",
			tallies: { entry: { imported: 230, adjusted: 1 } },
		});
		const { item } = await ok(site.rest("GET content/from_rest/post-230"));
		expect(item).toMatchObject({
			status: "published",
			publishedAt: "2020-03-04T10:00:00.000Z",
			data: { title: "Post 230", excerpt: null },
		});
		expect(item.data.content[0].children[0].text).toBe("Body of 230.");
		expect(item.terms.category).toMatchObject([{ slug: "inner" }]);
		expect(item.byline.displayName).toBe("Ann");
		expect((await ok(site.rest("GET content/from_rest/post-231"))).item.status).toBe("draft");
		expect(
			JSON.stringify(await site.store.db.selectFrom("_emdash_imports").selectAll().execute()),
		).not.toContain("efgh");
	});

	it("refuses a wrong password at once, and sends none to an API on another host", async () => {
		const old = await wordPressApi({});
		const start = (url: string, password: string) =>
			site.rest("POST import/jobs/remote", {
				sourceId: "wordpress-rest",
				url,
				username: "ann",
				password,
			});
		expect((await start(old.byAddress, "usual")).error.details.issues[0].path).toBe("password");

		vi.stubEnv("EMDASH_ALLOWED_FETCH_HOSTS", "127.0.0.1,localhost");
		const pointing = await webServer((_request, response) =>
			response
				.writeHead(200, { Link: `<${old.byAddress}/wp-json/>; rel="https://api.w.org/"` })
				.end(),
		);
		old.asked.length = 0;
		expect((await start(pointing.byName, PASSWORD.password)).error.message).toContain(
			"give that address",
		);
		expect(old.asked.join()).not.toContain("users/me");
	});

	it("waits out throttling and a dropped line, reads past a PHP warning, and asks for less where a page is too much", async () => {
		const faults = ["throttle", "throttle", "throttle", "drop"];
		const old = await wordPressApi(
			{ posts: many(130) },
			{
				hook({ pathname, searchParams: query }, request, response) {
					if (pathname.endsWith("/pages"))
						return response.end(
							`<b>Warning</b>: [x] in line 3\n${query.get("page") === "1" ? JSON.stringify([restPost(500)]) : "[]"}`,
						);
					if (!pathname.endsWith("/posts")) return false;
					if (query.get("page") === "2" && query.get("per_page") === "100")
						return response.writeHead(500).end();
					const fault = faults.shift();
					if (fault === "drop") return request.socket.destroy();
					return fault && response.writeHead(429, { "Retry-After": "0" }).end();
				},
			},
		);
		expect(await selfHosted(old.byAddress)).toMatchObject({
			status: "ready",
			tallies: { entry: { total: 131, skipped: 0 } },
		});
	});

	it("asks again when the site is silent for too long", async () => {
		let isSilent = true;
		const old = await wordPressApi(
			{ posts: many(3) },
			{ hook: ({ pathname }) => pathname.endsWith("/posts") && isSilent && !(isSilent = false) },
		);
		const input = { sourceId: "wordpress-rest", url: old.byAddress };
		const records = await openRemoteSource(
			{ store: site.store, config: {} as never },
			input,
			undefined,
			{ timeLimitMs: 2000 },
		);
		expect((await Array.fromAsync(records)).filter((record) => "item" in record)).toHaveLength(3);
		expect(old.asked.filter((path) => path.includes("/posts"))).toHaveLength(2);
	});

	it("stops with the reason, and keeps nothing, if the site gives out midway", async () => {
		const old = await wordPressApi(
			{ posts: many(330) },
			{
				hook: ({ searchParams: query }, _request, response) =>
					query.get("page") === "4" && response.writeHead(429, { "Retry-After": "86400" }).end(),
			},
		);
		const job = await selfHosted(old.byAddress);
		expect(job).toMatchObject({
			status: "stopped",
			error: expect.stringContaining("answered 429"),
			tallies: {},
		});
		expect(await reportOf(site, job.id)).toEqual([]);
		expect((await site.rest(`POST import/jobs/${job.id}/resume`)).error.code).toBe("INVALID_STATE");
	});

	it("connects to WordPress.com by OAuth, once and for the person who asked", async () => {
		const exchanges: URLSearchParams[] = [];
		const service = await wordPressApi(
			{ posts: [...many(101), restPost(102, { status: "draft" })] },
			{
				accepts: "Bearer t0k#n",
				hook({ pathname }, request, response) {
					if (pathname === "/")
						return response.end('<meta name="generator" content="WordPress.com" />');
					if (pathname.startsWith("/rest/v1.1/sites/"))
						return response.end('{"name":"Hosted","URL":"https://hosted.test"}');
					if (pathname !== "/oauth2/token") return false;
					return request.toArray().then((chunks) => {
						exchanges.push(new URLSearchParams(chunks.join("")));
						return response.end('{"access_token":"t0k#n","blog_id":"77","token_type":"bearer"}');
					});
				},
			},
		);
		vi.stubEnv("EMDASH_WORDPRESS_COM_API_URL", service.byAddress);
		expect((await probe(service.byAddress)).bestMatch).toMatchObject({
			sourceId: "wordpress-com",
			suggestedAction: { type: "upload" },
			preview: { posts: 101 },
		});
		vi.stubEnv("EMDASH_WORDPRESS_COM_CLIENT_ID", "12");
		vi.stubEnv("EMDASH_WORDPRESS_COM_CLIENT_SECRET", "hush");
		const asked = new URL((await probe(service.byAddress)).bestMatch.suggestedAction.url)
			.searchParams;
		expect(asked.get("redirect_uri")).toMatch(/\/_emdash\/admin\/import$/);
		expect(asked.has("client_secret")).toBe(false);

		const back = { sourceId: "wordpress-com", code: "c0de", state: asked.get("state") };
		expect((await (await site.as("ADMIN")).rest("POST import/jobs/remote", back)).status).toBe(400);
		expect(await read(site.rest, back)).toMatchObject({
			status: "ready",
			site: { title: "Hosted" },
			tallies: { entry: { total: 102 } },
		});
		expect(service.asked.some((path) => path.startsWith("/wp/v2/sites/77/posts?"))).toBe(true);
		expect((await site.rest("POST import/jobs/remote", back)).status).toBe(400);
		expect(exchanges.map((each) => Object.fromEntries(each))).toEqual([
			{
				client_id: "12",
				client_secret: "hush",
				code: "c0de",
				grant_type: "authorization_code",
				redirect_uri: asked.get("redirect_uri"),
			},
		]);
	});

	it("asks the API which custom types visitors could see", async () => {
		const types = { book: { viewable: true }, lead: { viewable: false }, note: {} };
		const old = await wordPressApi(
			{ book: [restPost(1)], lead: [restPost(2)], note: [restPost(3)] },
			{
				hook({ pathname, searchParams }, _request, response) {
					const given =
						searchParams.get("context") === "edit" ? types : { book: {}, lead: {}, note: {} };
					return pathname.endsWith("/types") && response.end(JSON.stringify(given));
				},
			},
		);
		const found = async (more = {}) => {
			const { id } = await selfHosted(old.byAddress, more);
			const { postTypes } = await ok(site.rest(`GET import/jobs/${id}/analysis`));
			return postTypes.map(({ visibility }: any) => visibility);
		};
		expect(await found(PASSWORD)).toEqual(["public", "private", "unknown"]);
		expect(await found()).toEqual(["public", "public", "public"]);
	});

	it("takes a source from registerSource, whose probe may outrank ours", async () => {
		const capabilities = {
			publicContent: true,
			privateContent: false,
			customPostTypes: false,
			allMeta: false,
			mediaStream: false,
		};
		registerSource({
			...notebook({ id: "added" }),
			probe: async () => ({
				sourceId: "added",
				confidence: "likely",
				detected: { platform: "notes" },
				capabilities,
				suggestedAction: { type: "proceed" },
			}),
		});
		const other = await webServer((_request, response) =>
			response.end('<img src="/wp-content/a.png">'),
		);
		expect((await probe(other.byAddress)).allMatches.map(({ sourceId }: any) => sourceId)).toEqual([
			"added",
			"wordpress-rest",
		]);
		expect(await read(site.rest, { sourceId: "added", url: "notes" })).toMatchObject({
			tallies: { entry: { total: 1 } },
		});
		expect(() => registerSource(notebook({ id: "wxr" }))).toThrow("built in");
		expect(() => registerSource({ id: "half" } as never)).toThrow("fetchContent");
	});
});

it("builds a source of the config into the server, and reports an item of the wrong shape", async () => {
	const built = await startSite();
	onTestFinished(() => built.stop());
	const { rest } = built;
	expect((await ok(rest("GET import/sources"))).items.at(-1)).toEqual({
		id: "notes",
		name: "Notebook",
		description: "A post a line.",
		icon: "plug",
	});
	await fetch(`${built.url}/add-source`);
	expect((await ok(rest("GET import/sources"))).items.at(-1).id).toBe("added");
	const place = { ...built, send: fetch };
	const { item } = await ok(
		sendExport(place, "import/jobs?sourceId=notes", "Cats & <dogs>\nundated"),
	);
	expect(await run(rest, item.id, "posts")).toMatchObject({ sourceId: "notes", status: "done" });
	expect((await ok(rest("GET content/posts"))).items).toMatchObject([
		{ status: "published", slug: "cats-dogs", data: { title: "Cats & <dogs>" } },
	]);
	const skipped = (await reportOf(place, item.id)).find(({ title }) => title === "undated");
	expect(skipped).toMatchObject({ outcome: "skipped", notes: [expect.stringContaining("date")] });
});
