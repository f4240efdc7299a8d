import { gzipSync } from "node:zlib";

import { describe, expect, it, onTestFinished, vi } from "vitest";

import { ok, type Reply } from "../support/http.ts";
import { archiveOf, png, type TestBundle } from "../support/marketplace-server.ts";
import { useMarketplace } from "../support/marketplace.ts";
import { useSite } from "../support/site.ts";
import { webServer } from "../support/web-server.ts";

const LIFE_CYCLE = ["install", "activate", "deactivate", "uninstall"].map(
	(name) => `plugin:${name}`,
);
const ACCESS = {
	capabilities: ["content:read", "network:request"],
	allowedHosts: ["api.example.com"],
	publicRoutes: ["notes"],
};

/** It notes each step of its life, and fails in the hook `failsIn`. */
function diarist(
	id: string,
	version = "1.0.0",
	{ failsIn = "", ...manifest }: any = {},
): TestBundle {
	const code = `
		const note = (name) => async (event, ctx) => {
			if (name === "${failsIn}") throw new Error("Not today.");
			const line = ["${version}", name.slice(7), ...Object.values(event)].join(" ");
			await ctx.kv.set("notes", [...((await ctx.kv.get("notes")) ?? []), line]);
			await ctx.storage.lines.put(line, { line });
			await ctx.cron.schedule("daily", { schedule: "@daily" });
		};
		export default {
			hooks: Object.fromEntries(${JSON.stringify(LIFE_CYCLE)}.map((name) => [name, note(name)])),
			routes: {
				notes: async (_call, ctx) => ({
					version: "${version}",
					notes: await ctx.kv.get("notes"),
					has: ["content", "users"].filter((name) => ctx[name]),
					process: typeof process,
				}),
			},
		};`;
	const { capabilities, allowedHosts } = ACCESS;
	const routes = [{ name: "notes", public: true }];
	const declared = { hooks: LIFE_CYCLE, routes, storage: { lines: { indexes: ["line"] } } };
	return { id, version, code, capabilities, allowedHosts, ...declared, ...manifest };
}

async function refusal(call: Promise<Reply>) {
	const { status, error } = await call;
	return `${status} ${error?.code} ${error?.message}`;
}

function useShop(dialect: "sqlite" | "postgres") {
	const config = { plugins: [{ id: "built-in", version: "1.0.0" }] };
	const market = useMarketplace(config);
	const site = useSite(dialect, config);
	const change = (how: string) => (id: string, body?: object) =>
		site.rest(`POST admin/marketplace/plugins/${id}/${how}`, { consent: ACCESS, ...body });
	const TABLES = ["plugins", "plugin_values", "plugin_documents", "plugin_tasks", "plugin_errors"];
	return {
		market,
		site,
		install: change("install"),
		update: change("update"),
		uninstall: (id: string, body = {}) =>
			site.rest(`POST admin/plugins/${encodeURIComponent(id)}/uninstall`, body),
		notes: (id: string) => site.client({})(`GET plugins/${id}/notes`),
		listing: async (id: string) =>
			(await ok(site.rest("GET admin/marketplace"))).items.find((item: any) => item.id === id),
		/** The tables that hold anything of a plugin. */
		traces: async (id: string) => {
			const found = [];
			for (const name of TABLES) {
				const rows = site.store.db.selectFrom(`_emdash_${name}` as any).selectAll();
				const own = rows.where(name === "plugins" ? "id" : "plugin_id", "=", id);
				if (await own.executeTakeFirst()) found.push(name);
			}
			return found;
		},
	};
}

describe.each(["sqlite", "postgres"] as const)("a plugin from a marketplace on %s", (dialect) => {
	const { market, site, install, update, uninstall, notes, listing, traces } = useShop(dialect);

	it("is installed with consent, asks again for more, and leaves its data if told to", async () => {
		const id = "@acme/diarist";
		const named = encodeURIComponent(id);
		await market.list(diarist(id));
		expect(await listing(id)).toMatchObject({ ...ACCESS, state: "available", inheritsData: false });
		for (const [key, all] of Object.entries(ACCESS)) {
			const { status, error } = await install(named, { consent: { ...ACCESS, [key]: [] } });
			expect([status, error.code]).toEqual([409, "CONSENT_REQUIRED"]);
			expect(error.details.missing[key]).toEqual(all);
		}
		expect(await traces(id)).toEqual([]);

		const { item } = await ok(install(named));
		expect(item).toMatchObject({ status: "active", source: "marketplace", sandboxed: true });
		const lived = ["1.0.0 install", "1.0.0 activate"];
		const first = { version: "1.0.0", notes: lived, has: ["content"], process: "undefined" };
		expect(await ok(notes(id))).toEqual(first);
		expect(await refusal(install(named))).toMatch(/^409 CONFLICT .* installed already/);
		expect(await refusal(update(named))).toMatch(/^409 CONFLICT .* installed already/);

		await market.list(diarist(id, "1.10.0", { capabilities: ["users:read", "network:request"] }));
		await market.list(diarist(id, "1.9.0"));
		await market.list(diarist(id, "2.0.0-beta.1"));
		const installed = { ...ACCESS, version: "1.0.0" };
		expect(await listing(id)).toMatchObject({ version: "1.10.0", state: "update", installed });
		expect(await refusal(update(named))).toMatch(/^409 CONSENT_REQUIRED .*to: users:read\.$/);
		expect(await ok(notes(id))).toEqual(first);
		await ok(update(named, { version: "1.9.0", consent: undefined }));
		await ok(update(named, { consent: { capabilities: ["users:read"] } }));
		lived.push("1.9.0 activate", "1.10.0 activate");
		expect(await ok(notes(id))).toMatchObject({ version: "1.10.0", notes: lived, has: ["users"] });
		expect(await listing(id)).toMatchObject({ state: "installed" });
		// What it gave up has to be agreed to again.
		const back = update(named, { version: "1.0.0", consent: {} });
		expect(await refusal(back)).toMatch(/CONSENT_REQUIRED .*content:read/);

		await ok(uninstall(id));
		expect((await notes(id)).status).toBe(404);
		expect(await traces(id)).toEqual(["plugins", "plugin_values", "plugin_documents"]);
		expect(await listing(id)).toMatchObject({ state: "available", inheritsData: true });
		await ok(install(named, { version: "1.0.0" }));
		lived.push("1.10.0 deactivate", "1.10.0 uninstall false", "1.0.0 install", "1.0.0 activate");
		expect((await ok(notes(id))).notes).toEqual(lived);
		await ok(uninstall(id, { deleteData: true }));
		expect(await traces(id)).toEqual([]);
	});

	it("keeps the old version running when an update fails", async () => {
		await market.list(diarist("steady"));
		await ok(install("steady"));
		const before = await ok(notes("steady"));
		for (const [version, manifest, entry, message] of [
			["1.1.0", { failsIn: "plugin:activate" }, {}, /could not start, so 1.0.0 stays.*Not today/],
			["1.2.0", { hooks: [], code: "export default {" }, {}, /does not load in the sandbox/],
			["1.3.0", {}, { checksum: "0".repeat(64) }, /Its checksum is/],
			["1.4.0", {}, { bundle: "gone.tgz" }, /gone.tgz cannot be used.*status 404/],
		] as const) {
			await market.list(diarist("steady", version, manifest), entry);
			expect(await refusal(update("steady"))).toMatch(message);
			expect(await ok(notes("steady"))).toEqual(before);
		}
	});

	it("is installed once when asked for twice at once", async () => {
		await market.list(diarist("twice"));
		const replies = await Promise.all([install("twice"), install("twice")]);
		expect(replies.map(({ status }) => status).toSorted((a, b) => a - b)).toEqual([201, 409]);
		expect((await ok(notes("twice"))).notes).toEqual(["1.0.0 install", "1.0.0 activate"]);
	});

	it("cannot keep itself installed, and its data can be deleted later", async () => {
		const left = async () => (await ok(site.rest("GET admin/plugin-data"))).items;
		const deleteData = (id: string) => site.rest(`DELETE admin/plugin-data/${id}`);
		await market.list(diarist("clingy", "1.0.0", { failsIn: "plugin:uninstall" }));
		await ok(install("clingy"));
		expect(await left()).toEqual([]);
		for (const id of ["clingy", "built-in"]) {
			expect(await refusal(deleteData(id))).toMatch(/^409 .* still here/);
		}
		await ok(uninstall("clingy"));
		await site.tick();
		expect(await traces("clingy")).toEqual(["plugins", "plugin_values", "plugin_documents"]);
		expect(await left()).toEqual([{ id: "clingy", bytes: expect.any(Number) }]);
		await ok(deleteData("clingy"));
		expect([await left(), await traces("clingy")]).toEqual([[], []]);
		expect((await deleteData("clingy")).status).toBe(404);
	});
});

describe("a marketplace", () => {
	const { market, site, install, update, uninstall, listing, traces } = useShop("sqlite");
	const read = (path: string) =>
		site.send(`${site.url}/_emdash/api/admin/marketplace/${path}`, {
			headers: { Authorization: `Bearer ${site.token}` },
		});

	it("installs no bad bundle, and leaves nothing of it", async () => {
		const holding = (more: object) => archiveOf({ ...diarist("bad"), ...more });
		const cases = [
			[{ checksum: "0".repeat(64) }, undefined, /Its checksum is \w{64}, and the index says 0{64}/],
			[{}, await holding({ files: { "../x.js": "x" } }), /"..\/x.js" leads outside/],
			[{}, await holding({ files: { big: "x".repeat(140_000) } }), /A file may have 128 KiB/],
			[{}, gzipSync(Buffer.alloc(20_000_000)), /Unpacked: It has over/],
			[{}, Buffer.alloc(2_000_000), /over the limit of \d+ bytes/],
			[{}, (await holding({})).slice(0, 300), /cut off/],
			[{}, await holding({ hooks: 7 }), /manifest.json: hooks/],
			[{}, await holding({ id: "built-in" }), /It holds built-in 1.0.0, and the index says bad/],
			[{}, await holding({}), /It holds bad 1.0.0, and the index says bad 2.0.8/],
			[{ capabilities: [] }, undefined, /more than the index shows: content:read, network/],
			[{ allowedHosts: [] }, undefined, /more than the index shows: the host api.example.com/],
			[{ publicRoutes: [] }, undefined, /more than the index shows: the public route "notes"/],
		] as const;
		for (const [place, [entry, archive, message]] of cases.entries()) {
			await market.list(diarist("bad", `2.0.${place}`), entry, archive);
			const answer = await refusal(install("bad"));
			expect([answer.slice(0, 3), answer]).toEqual(["400", expect.stringMatching(message)]);
		}
		expect(await refusal(install("bad", { checksum: "other" }))).toMatch(/^409 .*that was shown/);
		expect(await refusal(install("bad", { version: "9.0.0" }))).toMatch(/^404 .*"bad@9.0.0"/);
		expect(await traces("bad")).toEqual([]);
	});

	it("does not touch a plugin of the config", async () => {
		await market.list(diarist("built-in", "2.0.0"));
		expect(await listing("built-in")).toMatchObject({ state: "configured" });
		for (const change of [install, update, uninstall]) {
			expect(await refusal(change("built-in"))).toMatch(/^409 .* is in the site's config/);
		}
	});

	it("keeps a plugin off whose install hook fails, and one that was off before an update", async () => {
		await market.list(diarist("sulky", "1.0.0", { failsIn: "plugin:install" }));
		expect(await refusal(install("sulky"))).toMatch(/^400 PLUGIN_REFUSED .*stays off.*Not today/);
		await market.list(diarist("sulky", "1.1.0"));
		expect((await ok(update("sulky"))).item).toMatchObject({ version: "1.1.0", enabled: false });
		expect((await ok(site.rest("POST admin/plugins/sulky/enable"))).item.enabled).toBe(true);
	});

	it("shows a README as safe HTML, and passes on images but nothing else", async () => {
		const readme = [
			"# Shown\n\n## Use <script>alert(1)</script>",
			"[web](https://example.com) [near](./docs) [run](javascript:alert(1))",
			"![<b>pixel</b>](https://example.com/pixel.png)",
		].join("\n\n");
		const files = { "README.md": readme, "screenshots/a #1.png": png(4), "icon.png": "<svg/>" };
		const { screenshots, icon, bundle } = await market.list({ id: "shown", files });
		const { readmeHtml, versions } = await ok(site.rest("GET admin/marketplace/plugins/shown"));
		expect([versions, ...readmeHtml.trim().split("\n")]).toEqual([
			["1.0.0"],
			"<h3>Use &lt;script&gt;alert(1)&lt;/script&gt;</h3>",
			'<p><a href="https://example.com" target="_blank" rel="noreferrer">web</a> near [run](javascript:alert(1))</p>',
			"<p>&lt;b&gt;pixel&lt;/b&gt;</p>",
		]);
		const image = await read(`image?path=${encodeURIComponent(screenshots[0]!)}`);
		expect(image.headers.get("Content-Type")).toBe("image/png");
		expect(Buffer.from(await image.arrayBuffer())).toEqual(png(4));
		for (const path of [icon!, bundle, "../a.png", "/a.png", `${market.url}/${screenshots[0]}`]) {
			expect((await read(`image?path=${encodeURIComponent(path)}`)).status).toBe(400);
		}
	});

	it("leaves out an entry that it cannot read, and says so", async () => {
		await market.list({ id: "later" }, { capabilities: ["from:the-future"] });
		await market.list({ id: "astray" }, { bundle: "../astray.tgz" });
		await market.list({ id: "fine" });
		const { items, unreadable } = await ok(site.rest("GET admin/marketplace"));
		const ids = items.map(({ id }: any) => id);
		expect(["later", "astray", "fine"].filter((id) => ids.includes(id))).toEqual(["fine"]);
		expect(unreadable).toEqual([
			expect.stringContaining("from:the-future"),
			expect.stringMatching(/bundle: Must be a path inside/),
		]);
	});

	it("says why its index cannot be used, without its password", async () => {
		onTestFinished(() => void vi.unstubAllEnvs());
		const server = await webServer(({ url, headers }, response) => {
			if (url === "/down/index.json") return response.destroy();
			if (url === "/page/index.json") return response.end("<!doctype html>");
			if (url === "/later.json") return response.end('{ "format": 2 }');
			if (url === "/huge/index.json") return response.end(Buffer.alloc(17 * 1024 * 1024));
			if (headers.authorization !== `Basic ${btoa("us:marker")}`) response.statusCode = 401;
			return response.end('{ "format": 1, "releases": [] }');
		});
		const list = (address: string) => {
			vi.stubEnv("EMDASH_MARKETPLACE", address);
			return refusal(site.rest("GET admin/marketplace"));
		};
		const signedIn = server.byAddress.replace("//", "//us:marker@");
		expect(await list(signedIn)).toMatch(/^200/);
		expect(await list(server.byAddress)).toMatch(/^400 FETCH_FAILED .*status 401/);
		expect(await list("nonsense")).toMatch(/^400 .*address is not valid/);
		for (const [path, message] of [
			["/down", /Fetching from .* failed/],
			["/page/", /page\/index.json cannot be used. This is not JSON/],
			["/later.json", /needs a later EmDash/],
			["/huge", /over the limit/],
		] as const) {
			const answer = await list(signedIn + path);
			expect(answer).toMatch(message);
			expect(answer).not.toContain("marker");
		}
	});
});

describe("a site without a marketplace", () => {
	const site = useSite("sqlite");

	it("says how to name one", async () => {
		expect(await refusal(site.rest("GET admin/marketplace"))).toMatch(
			/^400 INVALID_STATE No marketplace is set.*EMDASH_MARKETPLACE/,
		);
	});
});
