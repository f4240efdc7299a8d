import {
	afterAll,
	afterEach,
	beforeAll,
	beforeEach,
	describe,
	expect,
	it,
	onTestFinished,
	vi,
} from "vitest";

import { handleApiRequest } from "../../src/api/dispatch.ts";
import { findOrCreateFirstAdmin } from "../../src/auth/setup.ts";
import { runInScope } from "../../src/cache/request-scope.ts";
import { EmDashRuntime } from "../../src/emdash-runtime.ts";
import type { SiteConfig } from "../../src/site-config.ts";
import { authenticator } from "../support/authenticator.ts";
import { type Backend, DIALECTS, PEER_HEADER, startBackend } from "../support/backends.ts";
import { ok, type Reply, type Rest, restClient, type Send } from "../support/http.ts";
import { MemoryStorage } from "../../src/storage/memory.ts";
import { SITE_CONFIG } from "../support/site-config.ts";

const PUBLIC = "https://blog.example.com";
const PASSWORD = "a long walk by the canal";
const SITE = { title: "Field notes", includeContent: true };
const SEED = {
	version: "1",
	settings: { title: "Starter", tagline: "From the seed" },
	collections: [
		{ slug: "posts", label: "Posts", fields: [{ slug: "title", label: "Title", type: "string" }] },
	],
	content: { posts: [{ id: "hello", slug: "hello", data: { title: "Hello" } }] },
};

let log: string[];
let peers = 0;

beforeEach(() => {
	log = [];
	vi.spyOn(console, "warn").mockImplementation((line) => log.push(line));
});

afterEach(() => {
	vi.restoreAllMocks();
	vi.unstubAllEnvs();
});

function browser(url: string, send: Send, origin = PUBLIC, headers: object = {}): Rest {
	const own = { Origin: origin, "X-EmDash-Request": "1", [PEER_HEADER]: `10.0.0.${++peers}` };
	return restClient(url, { ...own, ...headers }, send);
}

const cookieOf = ({ headers }: Reply) => ({ Cookie: headers.get("Set-Cookie")!.split(";")[0]! });
const outcome = ({ status, error }: Reply) => [status, error?.code];

/** One more server on the backend's database, which a test can hold up just before it commits. */
function serverOn(backend: Backend, config: Partial<SiteConfig> = {}, seed: unknown = SEED) {
	const { dialect } = backend.connect();
	let hold: { text: string; meanwhile: () => Promise<unknown> } | undefined;
	const commit = dialect.batch.bind(dialect);
	dialect.batch = async (statements) => {
		const held = hold;
		if (held && statements.some(({ parameters }) => parameters.includes(held.text))) {
			hold = undefined;
			await held.meanwhile();
		}
		return commit(statements);
	};
	const runtime = new EmDashRuntime({
		config: { ...SITE_CONFIG, ...config },
		dialect,
		openStorage: () => new MemoryStorage(),
		loadSeed: async () => seed,
	});
	const send: Send = (url, init) => {
		const request = new Request(url, init);
		const peer = request.headers.get(PEER_HEADER) ?? undefined;
		return runInScope({}, () => handleApiRequest(runtime, request, peer));
	};
	const visit = (origin?: string, headers?: object) =>
		browser("http://localhost:4321", send, origin, headers);
	return {
		visit,
		async code() {
			await ok(visit()("GET setup/status"));
			return /set-up code: (\S+)$/.exec(log.at(-1)!)![1]!;
		},
		beforeWriting: (text: string, meanwhile: () => Promise<unknown>) =>
			void (hold = { text, meanwhile }),
	};
}

describe.each(DIALECTS)("setting up on %s", (dialect) => {
	let backend: Backend;
	let db: ReturnType<Backend["connect"]>["db"];
	const visit = () => browser(backend.url, backend.send);
	const users = () => db.selectFrom("_emdash_users").select(["email", "name", "role"]).execute();

	beforeAll(async () => {
		backend = await startBackend(dialect);
		await backend.migrate();
		({ db } = backend.connect());
	});
	afterAll(() => backend.stop());
	afterEach(async () => {
		await db.deleteFrom("_emdash_users").execute();
		await db.deleteFrom("_emdash_options").where("name", "like", "setup:%").execute();
	});

	it("takes three steps, each with the code that another process printed, and runs once", async () => {
		const server = serverOn(backend);
		const code = await server.code();
		expect(code).toMatch(/^\w{4}-\w{4}-\w{4}$/);
		const rest = visit();
		const status = await ok(server.visit()("GET setup/status"));
		expect(status).toMatchObject({
			step: "start",
			needsCode: true,
			seedInfo: { hasContent: true },
		});
		expect(JSON.stringify(status)).not.toContain(code);

		const writes = {
			"POST setup": SITE,
			"POST setup/admin": { email: "eve@example.com" },
			"POST setup/admin/verify": { email: "eve@example.com", password: PASSWORD },
		};
		for (const [route, body] of Object.entries(writes)) {
			for (const wrong of [undefined, " - ", code.slice(0, -1), `${code}\0`]) {
				expect(outcome(await rest(route, { ...body, code: wrong }))).toEqual([403, "FORBIDDEN"]);
			}
		}
		expect(await ok(rest("GET setup/status"))).toMatchObject({ step: "start" });

		const typed = ` ${code.toLowerCase().replaceAll("-", " ")}\n`;
		const seeded = await ok(server.visit()("POST setup", { ...SITE, tagline: "", code: typed }));
		expect(seeded).toMatchObject({ setupComplete: false, result: { content: { created: 1 } } });
		const resumed = await ok(rest("GET setup/status"));
		expect([resumed.step, resumed.site]).toEqual(["site", { title: "Field notes" }]);

		const admin = { email: "Ada@Example.com", name: "Ada", code };
		const { options } = await ok(rest("POST setup/admin", admin));
		expect(options.rp).toEqual({ id: "blog.example.com", name: "Field notes" });
		expect(await ok(rest("GET setup/status"))).toMatchObject({ step: "admin" });
		const device = authenticator(PUBLIC);
		const done = await rest("POST setup/admin/verify", {
			credential: device.create(options),
			code,
		});
		expect(done.headers.get("Set-Cookie")).toMatch(/; Secure$/);
		expect(await ok(rest("GET auth/me", undefined, cookieOf(done)))).toMatchObject(done.data.user);

		expect(await ok(rest("GET setup/status"))).toEqual({ needsSetup: false });
		const repeats = [];
		for (const [route, body] of Object.entries(writes)) {
			repeats.push((await rest(route, { ...body, code })).error.code);
		}
		expect(repeats).toEqual(["ALREADY_CONFIGURED", "SETUP_COMPLETE", "SETUP_COMPLETE"]);
		expect(await users()).toEqual([{ email: "ada@example.com", name: "Ada", role: 50 }]);

		const asked = await ok(rest("POST auth/passkey/options", {}));
		await ok(rest("POST auth/passkey/verify", { credential: device.get(asked.options) }));
	});

	it("makes one admin when another browser finishes between the check and the commit", async () => {
		const slow = serverOn(backend);
		const code = await slow.code();
		const first = { email: "first@example.com", password: PASSWORD, code };
		const rest = slow.visit("https://other.example.com");
		const { options } = await ok(rest("POST setup/admin", { email: "late@example.com", code }));
		const credential = authenticator("https://other.example.com").create(options);
		slow.beforeWriting("setup:owner", () => ok(visit()("POST setup/admin/verify", first)));

		const late = await rest("POST setup/admin/verify", { credential, code });
		expect([...outcome(late), late.headers.get("Set-Cookie")]).toEqual([400, "ADMIN_EXISTS", null]);
		expect(await users()).toMatchObject([{ email: "first@example.com" }]);
		expect((await ok(visit()("POST auth/passkey/options", {}))).options.rpId).toBe(
			"blog.example.com",
		);
	});

	it("keeps the winner's title from a first step that commits late", async () => {
		const slow = serverOn(backend);
		const code = await slow.code();
		let owner = {};
		slow.beforeWriting("setup:step", async () => {
			await ok(visit()("POST setup", { title: "Winner", includeContent: false, code }));
			const admin = { email: "first@example.com", password: PASSWORD, code };
			owner = cookieOf(await visit()("POST setup/admin/verify", admin));
		});
		const late = await slow.visit()("POST setup", { ...SITE, code });
		expect(outcome(late)).toEqual([409, "ALREADY_CONFIGURED"]);
		expect((await ok(visit()("GET settings", undefined, owner))).title).toBe("Winner");
	});

	it("gives way to `emdash auth link`, which needs no code", async () => {
		const slow = serverOn(backend);
		const admin = { email: "late@example.com", password: PASSWORD, code: await slow.code() };
		slow.beforeWriting("setup:owner", () =>
			findOrCreateFirstAdmin(backend.connect(), "cli@example.com"),
		);
		expect(outcome(await slow.visit()("POST setup/admin/verify", admin))).toEqual([
			400,
			"ADMIN_EXISTS",
		]);
		expect(await users()).toMatchObject([{ email: "cli@example.com", role: 50 }]);
	});
});

describe("setting up", () => {
	async function newSite(config?: Partial<SiteConfig>, seed?: unknown) {
		const backend = await startBackend("sqlite");
		onTestFinished(() => backend.stop());
		return { backend, ...serverOn(backend, config, seed) };
	}
	const ADMIN = { email: "ada@example.com", password: PASSWORD };

	it("gives each site a code of its own, and limits guesses without stopping the owner", async () => {
		const site = await newSite();
		const code = await site.code();
		expect(await (await newSite()).code()).not.toBe(code);
		const guesser = site.visit();
		for (let tries = 0; tries < 20; tries++)
			await guesser("POST setup", { ...SITE, code: "guess" });
		expect(outcome(await guesser("POST setup", { ...SITE, code }))).toEqual([429, "RATE_LIMITED"]);
		await ok(site.visit()("POST setup", { ...SITE, code }));
	});

	it("takes EMDASH_SETUP_CODE in place of its own, and keeps it out of the log", async () => {
		const site = await newSite();
		const own = await site.code();
		vi.stubEnv("EMDASH_SETUP_CODE", " ");
		expect((await site.visit()("POST setup", { ...SITE, code: " " })).status).toBe(403);
		vi.stubEnv("EMDASH_SETUP_CODE", "open sesame");
		await ok(site.visit()("GET setup/status"));
		expect(log.at(-1)).toMatch(/code: the value of EMDASH_SETUP_CODE$/);
		expect((await site.visit()("POST setup", { ...SITE, code: own })).status).toBe(403);
		await ok(site.visit()("POST setup", { ...SITE, code: "OpenSesame" }));
	});

	it("stays open after a refused admin, and leaves out the samples if asked", async () => {
		const site = await newSite();
		const code = await site.code();
		const rest = site.visit();
		await ok(rest("POST setup", { title: "Bare", includeContent: false, code }));
		expect((await ok(rest("GET setup/status"))).hasEntries).toBe(false);
		expect((await ok(rest("GET auth/mode"))).siteName).toBe("Bare");
		const refused = async (body: object) =>
			(await rest("POST setup/admin/verify", { ...body, code })).error.details.issues[0].path;
		expect(await refused({})).toBe("credential");
		expect(await refused({ password: PASSWORD })).toBe("email");
		expect(await refused({ ...ADMIN, email: "ada" })).toBe("email");
		expect(await refused({ ...ADMIN, password: "short" })).toBe("password");
		const { options } = await ok(rest("POST setup/admin", { email: "eve@example.com", code }));
		const credential = authenticator(PUBLIC).create(options);
		expect(await refused({ ...ADMIN, credential })).toBe("password");
		expect(await refused({ email: ADMIN.email, credential })).toBe("credential");

		const owner = cookieOf(await rest("POST setup/admin/verify", { ...ADMIN, code }));
		expect((await ok(rest("GET content/posts", undefined, owner))).items).toEqual([]);
	});

	it("skips a broken seed", async () => {
		vi.spyOn(console, "error").mockImplementation(() => undefined);
		const site = await newSite({}, { version: "1", collections: [{ slug: "No good" }] });
		const reply = await ok(site.visit()("POST setup", { ...SITE, code: await site.code() }));
		expect(reply.result).toBeNull();
		expect(await ok(site.visit()("GET setup/status"))).toMatchObject({
			seedInfo: null,
			site: { title: SITE.title },
		});
	});

	it("answers a database fault with 503, and not as a new site", async () => {
		vi.spyOn(console, "error").mockImplementation(() => undefined);
		const site = await newSite();
		const code = await site.code();
		await ok(site.visit()("POST setup/admin/verify", { ...ADMIN, code }));
		await site.backend.connect().db.schema.dropTable("_emdash_options").execute();
		const restarted = serverOn(site.backend).visit();
		expect((await restarted("GET setup/status")).status).toBe(503);
		expect((await restarted("POST setup/admin/verify", { ...ADMIN, code })).status).toBe(503);
	});

	it("records its origin, which an admin can change and siteUrl overrides", async () => {
		const site = await newSite();
		const admin = { ...ADMIN, code: await site.code() };
		const owner = cookieOf(await site.visit()("POST setup/admin/verify", admin));
		const origins = async (server: Pick<typeof site, "visit">) =>
			(await ok(server.visit(PUBLIC, owner)("GET auth/passkey"))).origins;
		expect(await origins(site)).toEqual([PUBLIC]);

		const moved = "https://example.org";
		const stranger = site.visit(moved);
		expect((await stranger("POST auth/passkey/options", {})).error.message).toMatch(
			/work at https:\/\/blog.example.com, but this page is at https:\/\/example.org. If the site has moved/,
		);
		expect((await stranger("PUT setup/origin", { origin: moved })).status).toBe(401);
		await ok(site.visit(moved, owner)("PUT setup/origin", { origin: `${moved}/some/page` }));
		expect(await origins(site)).toEqual([moved]);

		const configured = serverOn(site.backend, { siteUrl: "https://example.net" });
		expect(await origins(configured)).toEqual(["https://example.net"]);
		const refusal = await configured.visit(moved, owner)("PUT setup/origin", { origin: moved });
		expect(refusal.error.message).toContain("EMDASH_SITE_URL");
		expect(await origins(serverOn(site.backend, { dev: true }))).toEqual(["http://localhost:4321"]);
	});

	it("needs no code in development, where a reset brings the wizard back and keeps the content", async () => {
		const site = await newSite({ dev: true });
		const rest = site.visit("http://localhost:4321");
		expect(await ok(rest("GET setup/status"))).toMatchObject({ needsCode: false });
		await ok(rest("POST setup", SITE));
		const first = await rest("POST setup/admin/verify", ADMIN);
		expect(log).toEqual([]);
		expect((await serverOn(site.backend).visit()("POST setup/dev-reset")).status).toBe(403);

		await ok(rest("POST setup/dev-reset"));
		expect(await ok(rest("GET setup/status"))).toMatchObject({ step: "start" });
		expect((await rest("GET auth/me", undefined, cookieOf(first))).status).toBe(401);
		const second = await rest("POST setup/admin/verify", ADMIN);
		expect(second.data.user).toEqual(first.data.user);
		expect((await ok(rest("GET content/posts", undefined, cookieOf(second)))).items).toHaveLength(
			1,
		);

		await ok(rest("POST setup/dev-reset"));
		await findOrCreateFirstAdmin(site.backend.connect(), ADMIN.email);
		expect(await ok(rest("GET setup/status"))).toEqual({ needsSetup: false });
	});
});
