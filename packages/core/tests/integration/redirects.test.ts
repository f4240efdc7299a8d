import * as fc from "fast-check";
import { describe, expect, test } from "vitest";

import { Topic } from "../../src/cache/topics.ts";
import type { Statement } from "../../src/database/dialects/dialect.ts";
import { Store } from "../../src/database/store.ts";
import { readAddress } from "../../src/redirects/address.ts";
import { readAllRedirects } from "../../src/redirects/list.ts";
import { MAX_MISSING_PATHS } from "../../src/redirects/plan-misses.ts";
import { planRedirects } from "../../src/redirects/plan-many.ts";
import { resolveRedirect } from "../../src/redirects/resolve.ts";
import { trafficOf } from "../../src/redirects/traffic.ts";
import { applySeed } from "../../src/seed/apply.ts";
import { SiteUrls } from "../../src/urls.ts";
import { DIALECTS } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { type Site, TITLE, useSite } from "../support/site.ts";

/** What another process would answer a visitor, like "301 /new". */
async function answer(site: Site, url: string, store = site.store, urls = new SiteUrls()) {
	const found = await resolveRedirect({ store, urls }, readAddress(url), { origin: site.url });
	return found && [found.status, found.location].filter(Boolean).join(" ");
}

/** The store of a process that has just started, with what it asks about rules and the rows that it gets. */
function watchedStore({ store: { dialect } }: Site) {
	const asked: (Statement & { rows: number })[] = [];
	const store = new Store({
		...dialect,
		async query(statement) {
			const result = await dialect.query(statement);
			if (statement.sql.includes("_emdash_redirects"))
				asked.push({ ...statement, rows: result.rows.length });
			return result;
		},
	});
	return { store, asked };
}

describe.each(DIALECTS)("redirect rules on %s", (dialect) => {
	const site = useSite(dialect);
	const post = (source: string, destination?: string, more = {}) =>
		site.rest("POST redirects", { source, destination, ...more });
	const add = (...rule: Parameters<typeof post>) => ok(post(...rule));
	const visit = (url: string) => answer(site, url);

	test("a rule is made, read, changed, switched off and deleted", async () => {
		const { status, data: rule } = await post("/life/old", "/life/new");
		expect(status).toBe(201);
		expect(rule).toMatchObject({
			type: 301,
			enabled: true,
			isPattern: false,
			auto: false,
			hits: 0,
		});
		expect(rule).toMatchObject({ lastHitAt: null, groupName: null });
		const one = `redirects/${rule.id}`;
		expect(await ok(site.rest(`GET ${one}`))).toEqual(rule);
		expect(await visit("/life/old")).toBe("301 /life/new");

		await ok(site.rest(`PUT ${one}`, { ...rule, type: 307, groupName: "Moves" }));
		expect(await visit("/life/old")).toBe("307 /life/new");
		const off = await ok(site.rest(`PUT ${one}`, { enabled: false }));
		expect(off).toMatchObject({ type: 307, groupName: "Moves" });
		expect(await visit("/life/old")).toBeUndefined();
		await ok(site.rest(`PUT ${one}`, { enabled: true, type: 410 }));
		expect(await visit("/life/old")).toBe("410");

		expect(await ok(site.rest(`DELETE ${one}`))).toEqual({ deleted: true });
		expect(await visit("/life/old")).toBeUndefined();
		for (const method of ["GET", "PUT", "DELETE"]) {
			expect((await site.rest(`${method} ${one}`)).status).toBe(404);
		}
	});

	test("editors read rules, and only admins change them", async () => {
		const [author, editor] = [await site.as("AUTHOR"), await site.as("EDITOR")];
		expect((await author.rest("GET redirects")).status).toBe(403);
		expect((await editor.rest("GET redirects/404s")).status).toBe(200);
		expect((await editor.rest("POST redirects", { source: "/a", destination: "/b" })).status).toBe(
			403,
		);
		expect((await editor.rest("DELETE redirects/404s")).status).toBe(403);
	});

	test("the list is searched, filtered and paged", async () => {
		await add("/list/Caf%C3%A9", "/x", { groupName: "Listed" });
		await add("/list/100%_", "/x", { groupName: "Listed", enabled: false });
		await add("/list/3", "/list/target", { groupName: "Listed" });
		const list = (query: string) => ok(site.rest(`GET redirects?group=Listed&${query}`));
		const sources = async (query: string) =>
			(await list(query)).items.map((rule: any) => rule.source);
		expect(await sources("search=café")).toEqual(["/list/Caf%C3%A9"]);
		expect(await sources("search=TARGET")).toEqual(["/list/3"]);
		expect(await sources("search=_")).toEqual(["/list/100%_"]);
		expect(await sources("enabled=false")).toEqual(["/list/100%_"]);
		expect(await sources("auto=true")).toEqual([]);
		expect(await sources(`cursor=${(await list("limit=2")).nextCursor}`)).toEqual([
			"/list/Caf%C3%A9",
		]);
		expect((await site.rest("GET redirects?cursor=x")).error.code).toBe("INVALID_CURSOR");
	});

	test.each([
		["/slash/old/", "/new", "/slash/old", "301 /new"],
		["/slash/bare", "/new/", "/slash/bare/", "301 /new/"],
		["/2009/page.html", "/new", "/2009/page.html?a=1&b=%2F", "301 /new?a=1&b=%2F"],
		["/?p=12", "/twelve", "/?utm=x&p=12", "301 /twelve?utm=x"],
		["/?p=13", "/thirteen", "/?p=130", undefined],
		["/i.php?b=2&a=x y", "/both", "/i.php?a=x+y&b=2", "301 /both"],
		["/merge", "/new?a=1#part", "/merge?a=2&b=3", "301 /new?a=1&b=3#part"],
		["/日本語", "/新しい", "/%e6%97%a5%e6%9c%ac%e8%aa%9e", "301 /%E6%96%B0%E3%81%97%E3%81%84"],
		["/th%C3%A9", "/tea", "/the%CC%81", "301 /tea"],
		["/latin%e9", "/tea", "/latin%E9", "301 /tea"],
		["/away", "https://example.org/a b", "/away?x", "301 https://example.org/a%20b?x"],
		["/p1/[slug]", "/new/[slug]", "/p1/@caf%C3%A9/?q=1", "301 /new/@caf%C3%A9?q=1"],
		["/p2/[slug]", "/new/[slug]", "/p2/a/b", undefined],
		["/p3/[...rest]", "/new/[...rest]", "/p3/a/b.pdf", "301 /new/a/b.pdf"],
		["/p4/[...rest]", "/new/[...rest]", "/p4", "301 /new"],
		["/p5/[y]/[slug].html", "/new/[slug]?y=[y]", "/p5/1&2/a.b.html", "301 /new/a.b?y=1%262"],
		["/p6/[...rest]", "/[...rest]/x", "/p6", "301 /x"],
		["/p7/[a]", "/new/[a]", "/p7/a%2Fb%3F%23%25", "301 /new/a%2Fb%3F%23%25"],
		["/p8/[...rest]", "/new/[...rest]", "/p8/a/", "301 /new/a/"],
	])("%s to %s answers %s", async (source, destination, asked, expected) => {
		await add(source, destination);
		expect(await visit(asked)).toBe(expected);
	});

	test("the most specific rule wins, whichever came first", async () => {
		const sources = [
			"/[...all]",
			"/[a]/[b]",
			"/x/[...all]",
			"/x/[a]",
			"/x/[a].php",
			"/x/y.php",
			"/x/y.php?a=1",
		];
		for (const [at, source] of sources.entries()) {
			await add(`/rank${source}`, `/won/${at}`);
			expect(await visit("/rank/x/y.php?a=1")).toMatch(`/won/${at}`);
		}
		expect(await visit("/rank/x/y/z")).toBe("301 /won/2");
	});

	test("what a pattern captures never leads to another host, or out of base", async () => {
		await add("/any/[...rest]", "/[...rest]");
		await add("/one/x[a]", "/[a]/[a]");
		const urls = [new SiteUrls(), new SiteUrls({ base: "/blog" })];
		const piece = fc.constantFrom(
			"/",
			"\\",
			"%2F",
			"%5C",
			"%09",
			"%0D%0A",
			"example.org",
			"@",
			":",
			"%",
			"x",
			"x..",
			"😀",
		);
		await fc.assert(
			fc.asyncProperty(
				fc.constantFrom("/any/", "/one/x"),
				fc.array(piece),
				fc.constantFrom(...urls),
				async (start, pieces, own) => {
					const location = (await answer(site, start + pieces.join(""), site.store, own))?.slice(4);
					if (location === undefined) return;
					expect(location).toMatch(/^[!-~]+$/);
					expect(new URL(location, site.url).href.startsWith(site.url + own.path("/"))).toBe(true);
				},
			),
			{ seed: 6, numRuns: dialect === "sqlite" ? 1000 : 30 },
		);
	});

	test.each([
		["old", "/new", "source", "one slash"],
		["//example.org", "/new", "source", "one slash"],
		["/a/%2e%2e/b", "/new", "source", '".."'],
		["/a\nb", "/new", "source", "line break"],
		["/a#b", "/new", "source", "#"],
		["/_emdash/admin", "/new", "source", "EmDash"],
		["/a/[...rest]/b", "/new", "source", "at the end"],
		["/a/[x]/[x]", "/new", "source", "Rename"],
		["/a/[x]-[y]", "/new", "source", "two placeholders"],
		["/a/[x", "/new", "source", "no placeholder"],
		["/a?p=[x]", "/new", "source", "query"],
		[`/${"語".repeat(700)}`, "/new", "source", "2000 bytes"],
		["/bad", undefined, "destination", "needs a destination"],
		["/bad", "javascript:alert(1)", "destination", "https://"],
		["/bad", "//example.org", "destination", "one slash"],
		["/bad", "/\\example.org", "destination", "backslash"],
		["/bad", "/a\r\nSet-Cookie: a=b", "destination", "line break"],
		["/bad/[x]", "/new/[y]", "destination", "no placeholder [y]"],
		["/bad/[x]", "https://[x].example.org/", "destination", "host"],
		["/bad", "/bad/", "destination", "/bad → /bad"],
		["/bad", "/bad?again=1", "destination", "loop"],
		["/bad/[x]", "/bad/fixed", "destination", "loop"],
		["/bad/[...x]", "/bad/more/[...x]", "destination", "/bad/[...x] → /bad/more/[...x]"],
	])("%j to %j is refused", async (source, destination, path, text) => {
		const { status, error } = await post(source, destination);
		expect(status).toBe(400);
		expect(error.details.issues).toEqual([{ path, message: expect.stringContaining(text) }]);
	});

	test("a second rule for the same paths is a conflict", async () => {
		await add("/twin/é/", "/a");
		const other = await add("/twin/[a]/x", "/a");
		expect((await post("/twin/%C3%A9", "/b")).status).toBe(409);
		expect((await post("/twin/[b]/x", "/b")).status).toBe(409);
		expect((await site.rest(`PUT redirects/${other.id}`, { source: "/twin/é" })).status).toBe(409);
	});

	test("a loop is refused by its path, however it would be closed", async () => {
		await add("/ring/a", "/ring/b");
		await add("/ring/b", "/ring/c");
		const ring = "/ring/c → /ring/a → /ring/b → /ring/c";
		expect((await post("/ring/c", "/ring/a")).error.message).toContain(ring);
		expect((await post("/ring/c", `${site.url}/ring/a`)).error.message).toContain(ring);
		const off = await add("/ring/c", "/ring/a", { enabled: false });
		expect((await site.rest(`PUT redirects/${off.id}`, { enabled: true })).error.message).toContain(
			ring,
		);

		await add("/ring/q/x", "/ring/p/x");
		const forOneValue = await post("/ring/p/[slug]", "/ring/q/[slug]");
		expect(forOneValue.error.message).toContain("/ring/p/x → /ring/q/x → /ring/p/x");
	});

	test("of two rules at once that would form a loop, one is refused", async () => {
		for (const round of [1, 2, 3, 4, 5]) {
			const [a, b] = [`/race/${round}/a`, `/race/${round}/b`];
			const replies = await Promise.all([post(a, b), post(b, a)]);
			expect(replies.map(({ status }) => status).toSorted((x, y) => x - y)).toEqual([201, 400]);
		}
	});

	test("a loop that a deletion uncovers redirects no one", async () => {
		const shield = await add("/hid/b/x", "/out");
		await add("/hid/b/[slug]", "/hid/a");
		await add("/hid/a", "/hid/b/x");
		await ok(site.rest(`DELETE redirects/${shield.id}`));
		expect(await visit("/hid/a")).toBeUndefined();
	});

	test("a chain is one hop, and permanent only if all of it is", async () => {
		await add("/chain/a", "/chain/b/1#top");
		await add("/chain/b/[n]", "/chain/c/[n]", { type: 308 });
		expect(await visit("/chain/a?q")).toBe("301 /chain/c/1?q#top");
		await add("/chain/c/1", "/chain/d", { type: 307 });
		expect(await visit("/chain/a")).toBe("302 /chain/d#top");
		expect(await visit("/chain/b/1")).toBe("307 /chain/d");
		await add("/chain/d", undefined, { type: 451 });
		expect(await visit("/chain/a")).toBe("451");
	});

	test("many rules are planned at once, with their issues by index", async () => {
		const plan = (rules: any[], mode: "skip" | "update" | "error") =>
			site.store.write((batch) => planRedirects(batch, rules, mode));
		const kept = await add("/many/kept", "/many/1");
		const rules = Array.from({ length: 30 }, (_, n) => ({
			source: `/many/${n}`,
			destination: `/to/${n}`,
		}));
		const again = { source: "/many/kept/", destination: "/elsewhere" };

		const faulty = [
			again,
			rules[1],
			{ ...rules[1], source: "/many/1/" },
			{ source: "x", destination: "/y" },
			{ source: "/to/1", destination: "/many/kept" },
		];
		const { issues } = await plan(faulty, "error");
		expect(issues.map(({ path }) => path.join("."))).toEqual([
			"0.source",
			"2.source",
			"3.source",
			"4.destination",
		]);
		expect(await visit("/many/1")).toBeUndefined();

		expect((await plan([...rules, again], "skip")).tally).toEqual({
			created: 30,
			skipped: 1,
			updated: 0,
		});
		expect(await visit("/many/kept")).toBe("301 /to/1");
		expect((await plan([again], "update")).tally).toEqual({ created: 0, skipped: 0, updated: 1 });
		const all = (await readAllRedirects(site.store)).filter(({ source }) =>
			source.startsWith("/many/"),
		);
		expect(all.slice(0, 3).map(({ source }) => source)).toEqual(["/many/0", "/many/1", "/many/10"]);
		expect(all.at(-1)).toMatchObject({ ...again, id: kept.id });
	});
});

describe.each(DIALECTS)("automatic redirects on %s", (dialect) => {
	const site = useSite(dialect);

	async function blog(properties = {}) {
		const posts = await site.collection([TITLE], properties);
		const act = (entry: any, action: string, body?: object) =>
			ok(site.rest(`POST ${posts.entries}/${entry.id}/${action}`, body));
		const edit = (entry: any, body: object) =>
			ok(site.rest(`PUT ${posts.entries}/${entry.id}`, body));
		const short = (text?: string) => text?.replaceAll(`/${posts.slug}/`, "");
		return {
			...posts,
			act,
			edit,
			at: (slug: string) => posts.live({ title: slug }, { slug }),
			async move(entry: any, slug: string) {
				await edit(entry, { slug });
				await act(entry, "publish");
			},
			visit: async (slug: string) => short(await answer(site, `/${posts.slug}/${slug}`)),
			async rules() {
				const { items } = await ok(site.rest(`GET redirects?search=/${posts.slug}/`));
				return items
					.map((rule: any) =>
						short(`${rule.source}>${rule.destination}${rule.enabled ? "" : " off"}`),
					)
					.toSorted();
			},
		};
	}

	test("seeding a new site asks about rules once, however many entries it has", async () => {
		const { store, asked } = watchedStore(site);
		const entries = Array.from({ length: 20 }, (_, n) => ({
			id: `e${n}`,
			slug: `e${n}`,
			data: {},
		}));
		const collections = [{ slug: "seeded", label: "Seeded", fields: [TITLE] }];
		const seed = { version: "1", collections, content: { seeded: entries } };
		expect((await applySeed(store.db, seed, { includeContent: true })).content.created).toBe(20);
		expect(asked).toHaveLength(1);
	});

	test("a new slug redirects once it is published, with no chain, and no loop on the way back", async () => {
		const posts = await blog();
		const entry = await posts.at("a");
		await posts.edit(entry, { slug: "b" });
		expect(await posts.rules()).toEqual([]);
		await posts.act(entry, "publish");
		expect(await posts.visit("a")).toBe("301 b");
		await posts.move(entry, "c");
		expect(await posts.rules()).toEqual(["a>c", "b>c"]);
		await posts.move(entry, "a");
		expect(await posts.rules()).toEqual(["b>a", "c>a"]);
		expect(await posts.visit("a")).toBeUndefined();
		expect((await ok(site.rest("GET redirects?auto=true"))).items).toHaveLength(2);
	});

	test("without revisions it is at once, and a draft leaves no rule", async () => {
		const posts = await blog({ supports: ["drafts"] });
		await posts.edit(await posts.at("très"), { slug: "新/[x]" });
		await posts.move(await posts.draft({ title: "D" }, { slug: "d" }), "e");
		expect(await posts.visit("tr%C3%A8s")).toBe("301 %E6%96%B0/%5Bx%5D");
		expect(await posts.rules()).toHaveLength(1);
	});

	test("another entry that goes live at the old address takes it", async () => {
		const posts = await blog();
		await posts.move(await posts.at("a"), "b");
		const second = await posts.draft({ title: "Second" }, { slug: "a" });
		expect(await posts.visit("a")).toBe("301 b");
		await posts.act(second, "publish");
		expect(await posts.rules()).toEqual([]);
	});

	test("a live entry beats a rule that a change of pattern brings it under", async () => {
		const posts = await blog();
		await posts.move(await posts.at("a"), "b");
		const others = await blog();
		await others.at("a");
		await ok(site.rest(`PUT ${others.schema}`, { urlPattern: `/${posts.slug}/{slug}` }));
		expect(await posts.visit("a")).toBeUndefined();
	});

	test("an entry that returns under another slug is led to, unless its place was taken meanwhile", async () => {
		const posts = await blog();
		const [first, second] = [await posts.at("a"), await posts.at("x")];
		await posts.act(first, "unpublish");
		await posts.edit(first, { slug: "between" });
		await posts.move(first, "b");
		await ok(site.rest(`DELETE ${posts.entries}/${second.id}`));
		await posts.at("x");
		await posts.act(second, "restore");
		await posts.move(second, "y");
		expect(await posts.rules()).toEqual(["a>b"]);
	});

	test("a site's own rules follow the entry, and one from its new address is switched off", async () => {
		const posts = await blog();
		const entry = await posts.at("a");
		for (const source of ["alias", "b"]) {
			await ok(
				site.rest("POST redirects", {
					source: `/${posts.slug}/${source}`,
					destination: `/${posts.slug}/a`,
				}),
			);
		}
		await posts.move(entry, "b");
		expect(await posts.rules()).toEqual(["a>b", "alias>b", "b>a off"]);
	});

	test("a new date moves a dated address, by the collection's zone", async () => {
		const urlPattern = "/{year}/{month}/{day}/{slug}/";
		const posts = await blog({ urlPattern, urlTimeZone: "America/New_York" });
		const entry = await posts.live(
			{ title: "Eve" },
			{ slug: "eve", publishedAt: "2020-01-01T03:00:00Z" },
		);
		await posts.edit(entry, { publishedAt: "2020-02-03T12:00:00Z" });
		expect(await answer(site, "/2019/12/31/eve")).toBe("301 /2020/02/03/eve/");
		const refused = await site.rest(`PUT ${posts.schema}`, { urlTimeZone: "Mars" });
		expect(refused.error.message).toContain("urlTimeZone: Must be a time zone");
	});

	test("publishing outdates the rules only if it changes one", async () => {
		const posts = await blog();
		const counter = async () => (await site.store.counters()).get(Topic.redirects);
		const before = await counter();
		const entry = await posts.at("a");
		await posts.act(entry, "unpublish");
		await posts.act(entry, "publish", { publishedAt: "2020-02-03T12:00:00Z" });
		expect(await counter()).toBe(before);
	});
});

describe.each(DIALECTS)("counted visits on %s", (dialect) => {
	const site = useSite(dialect);
	const miss = (path: string, referrer: string | null = null) =>
		trafficOf(site.store).noteMiss(readAddress(path), referrer);
	const save = () => trafficOf(site.store).save();
	const paths = async (query = "") =>
		(await ok(site.rest(`GET redirects/404s?${query}`))).items.map((item: any) => item.path);

	test("hits and misses add up across saves, and outdate no cache", async () => {
		const { id } = await ok(site.rest("POST redirects", { source: "/a", destination: "/b" }));
		const counters = await site.store.counters();
		for (const round of [1, 2]) {
			trafficOf(site.store).noteHit(id);
			for (const n of [1, 2, 3, 4, 5, 6]) miss("/often", `https://rare.example/${round}/${n}`);
			for (const n of [1, 2, 3]) miss("/often/", `https://top.example/page?secret=${n}`);
			await save();
		}
		miss(`/long/${"語".repeat(5000)}`, "javascript:alert(1)");
		miss("/nul%00");
		await save();
		expect(await site.store.counters()).toEqual(counters);
		expect(await ok(site.rest(`GET redirects/${id}`))).toMatchObject({
			hits: 2,
			lastHitAt: expect.any(String),
		});
		const { items } = await ok(site.rest("GET redirects/404s/summary"));
		expect(items[0]).toEqual({
			path: "/often",
			count: 18,
			lastSeen: expect.any(String),
			topReferrer: "https://top.example/page",
		});
		expect(items.find(({ path }: any) => path.startsWith("/long"))).toMatchObject({
			path: expect.stringMatching(/^.{599}…$/),
			topReferrer: null,
		});
	});

	test("the log is paged, searched, pruned and cleared, and a rule takes its path out", async () => {
		for (const order of ["lastSeen", "count"]) {
			const { nextCursor } = await ok(site.rest(`GET redirects/404s?orderBy=${order}&limit=1`));
			expect(await paths(`orderBy=${order}&cursor=${nextCursor}`)).toEqual(
				(await paths(`orderBy=${order}`)).slice(1),
			);
		}
		expect((await site.rest("GET redirects/404s?cursor=1_x")).error.code).toBe("INVALID_CURSOR");
		expect(await paths("search=NUL")).toEqual(["/nul%00"]);
		await ok(site.rest("POST redirects", { source: "/nul%00", type: 410 }));
		const prune = (olderThan: string) => ok(site.rest("POST redirects/404s", { olderThan }));
		expect(await prune("2000-01-01T00:00:00Z")).toEqual({ deleted: 0 });
		expect(await prune("2999-01-01T00:00:00Z")).toEqual({ deleted: 2 });
		miss("/again");
		await save();
		expect(await ok(site.rest("DELETE redirects/404s"))).toEqual({ deleted: 1 });
		expect(await paths()).toEqual([]);
	});

	test("the log keeps a query, without tracking or secrets, until a rule answers it", async () => {
		await ok(site.rest("DELETE redirects/404s"));
		for (const path of [
			"/?p=12&utm_source=x",
			"/?fbclid=y&p=12",
			"/?p=13",
			"/old?b=%00&a=é",
			"/old?_preview=secret",
			"/older?token=secret&to=a@example.com",
		])
			miss(path);
		await save();
		const kept = ["/?p=13", "/older?to=&token="];
		expect(new Set(await paths())).toEqual(
			new Set([...kept, "/?p=12", "/old", "/old?a=%C3%A9&b=%00"]),
		);
		for (const source of ["/?p=12", "/old"])
			await ok(site.rest("POST redirects", { source, destination: "/new" }));
		expect((await paths()).toSorted()).toEqual(kept);
	});

	test("the log keeps only the latest paths", { timeout: 120_000 }, async () => {
		const total = MAX_MISSING_PATHS + 500;
		for (let n = 1; n <= total; n++) {
			miss(`/flood/${n}/end`);
			if (n % 500 === 0) await save();
		}
		expect(await paths("search=/1/end")).toEqual([]);
		expect(await paths(`search=/${total}/end`)).toHaveLength(1);
		expect(await ok(site.rest("DELETE redirects/404s"))).toEqual({ deleted: MAX_MISSING_PATHS });
	});
});

describe.each(["sqlite", "postgres"] as const)("the cost of matching on %s", (dialect) => {
	const site = useSite(dialect);
	const KINDS = ["/exact/#", "/?p=#", "/one-#/[slug]", "/[any]/#/[...rest]", "/at/#-[slug]"];
	const PATHS = [
		"/exact/10000",
		"/?p=10001",
		"/one-10002/x",
		"/x/10003/y/z",
		"/at/10004-x",
		"/no/rule",
	];

	async function addRules(from: number, to: number) {
		const rules = Array.from({ length: to - from }, (_, at) => ({
			source: KINDS[(from + at) % KINDS.length]!.replace("#", String(10_000 + from + at)),
			destination: "/new",
		}));
		const { issues } = await site.store.write((batch) => planRedirects(batch, rules, "error"));
		expect(issues).toEqual([]);
	}

	async function coldStart() {
		const { store, asked } = watchedStore(site);
		const answers = [];
		for (const path of PATHS) answers.push(await answer(site, path, store));
		expect(answers).toEqual([...KINDS.map(() => "301 /new"), undefined]);
		return asked;
	}

	test(
		"is the same with 50,000 rules as with 5, and no query scans them",
		{ timeout: 120_000 },
		async () => {
			await addRules(0, 5);
			const few = await coldStart();
			await addRules(5, 50_000);
			const many = await coldStart();
			expect(many.map(({ sql, rows }) => [sql, rows])).toEqual(
				few.map(({ sql, rows }) => [sql, rows]),
			);

			await site.store.dialect.query({ sql: "analyze", parameters: [] });
			const explain = dialect === "postgres" ? "explain" : "explain query plan";
			for (const { sql, parameters } of many) {
				const { rows } = await site.store.dialect.query({ sql: `${explain} ${sql}`, parameters });
				expect(JSON.stringify(rows)).toMatch(/index/i);
				expect(JSON.stringify(rows)).not.toMatch(/SCAN _emdash_redirects|Seq Scan/);
			}
		},
	);
});
