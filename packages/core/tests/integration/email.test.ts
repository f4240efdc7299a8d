import dns from "node:dns";
import tls from "node:tls";

import * as fc from "fast-check";
import { afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished, vi } from "vitest";

import { recordDelivery } from "../../src/email/deliveries.ts";
import { letter } from "../../src/email/letter.ts";
import { canSendEmail, sendEmail } from "../../src/email/send.ts";
import { DIALECTS } from "../support/backends.ts";
import { selfSigned } from "../support/certificate.ts";
import { ok } from "../support/http.ts";
import { closedPort, otherService } from "../support/mail-faults.ts";
import { startMailServer } from "../support/mail-server.ts";
import { SITE_CONFIG } from "../support/site-config.ts";
import { type Site, useSite } from "../support/site.ts";

const account = { user: "site@example.com", password: "p@ss:/#%wörd-marker" };
const TO = "reader@example.com";
const LINK = "https://example.com/in?token=link-marker&next=1";
const misnamed = selfSigned("DNS:mail.example.com");
const untrusted = selfSigned("IP:127.0.0.1");

// Miniflare reads the authorities that workerd is to trust as it is imported.
const trusted = await vi.hoisted(async () => {
	const { trustedByWorkerd } = await import("../support/mail-faults.ts");
	return trustedByWorkerd("IP:127.0.0.1");
});

let logged: string[];

beforeAll(() => {
	const authorities = tls.getCACertificates();
	tls.setDefaultCACertificates([trusted.cert, misnamed.cert]);
	return () => tls.setDefaultCACertificates(authorities);
});

beforeEach(() => {
	logged = [];
	for (const level of ["info", "warn", "error"] as const) {
		vi.spyOn(console, level).mockImplementation((line) => void logged.push(String(line)));
	}
});

afterEach(() => {
	vi.unstubAllEnvs();
	vi.restoreAllMocks();
});

async function mailServer(options?: Parameters<typeof startMailServer>[0]) {
	const server = await startMailServer(options);
	onTestFinished(server.stop);
	return server;
}

function at(port: number, security = "none") {
	return { host: "127.0.0.1", port, security, fromAddress: "site@example.com" };
}

/** Presses the test button as an admin who has not used up the limit. */
async function test(site: Site, settings?: object) {
	const { rest } = await site.as("ADMIN");
	if (settings) await ok(rest("PUT settings/email", settings));
	return ok(rest("POST settings/email/test", { to: TO }));
}

const hooks: any = { provider: async () => undefined };
const mailing = ({ store }: Site, dev = false) => ({
	store,
	hooks,
	config: { ...SITE_CONFIG, dev },
});
const status = (site: Site) => ok(site.rest("GET settings/email/status"));
const deliveries = async (site: Site) =>
	(await ok(site.rest("GET settings/email/deliveries"))).items;

describe.each(DIALECTS)("e-mail on %s", (dialect) => {
	const site = useSite(dialect);

	it("says that it is unset, and records what could not be sent", async () => {
		expect(await status(site)).toEqual({ state: "unset" });
		expect(await canSendEmail(mailing(site))).toBe(false);
		expect(await test(site)).toMatchObject({ sent: false, cause: "unset" });
		expect(await deliveries(site)).toMatchObject([{ to: TO, failure: { cause: "unset" } }]);
	});

	it("signs in and sends, and shows the password nowhere", async () => {
		const server = await mailServer({ account });
		await ok(site.rest("POST settings", { title: "Notes" }));
		const saved = await ok(site.rest("PUT settings/email", server.settings));
		expect(saved).toMatchObject({ source: "admin", smtp: { user: account.user, password: "set" } });
		expect(await status(site)).toEqual({ state: "ready" });
		expect(await canSendEmail(mailing(site))).toBe(true);
		expect(await test(site)).toEqual({ sent: true, to: TO });
		expect(await server.next()).toMatchObject({
			from: "site@example.com",
			to: [TO],
			subject: "A test from Notes",
			parsed: { from: { name: "Notes" } },
		});

		// This server repeats a wrong password in its refusal.
		const wrong = await test(site, { ...server.settings, password: "wrong-marker" });
		expect(wrong).toMatchObject({ sent: false, cause: "password" });
		expect(await status(site)).toEqual({ state: "failing", reason: wrong.reason });
		await test(site, server.settings);
		expect(await status(site)).toEqual({ state: "ready" });

		const options = await site.store.db.selectFrom("_emdash_options").selectAll().execute();
		const replies = [saved, wrong, await deliveries(site), await ok(site.rest("GET settings"))];
		expect(JSON.stringify(options)).toContain("sealedPassword");
		expect(JSON.stringify([options, replies, logged])).not.toContain("-marker");
	});

	it("keeps a password only for the server and the user that it was entered for", async () => {
		const [server, other] = [await mailServer({ account }), await mailServer({ account })];
		await ok(site.rest("PUT settings/email", { ...server.settings, security: "starttls" }));
		const kept = { ...server.settings, security: "starttls", password: undefined };
		const changes = [
			{ host: "localhost" },
			{ port: other.settings.port },
			{ user: "other" },
			{ security: "none" },
		];
		for (const change of changes) {
			const { error } = await site.rest("PUT settings/email", { ...kept, ...change });
			expect(error.message).toMatch(/^password: Must be entered again/);
		}
		await ok(site.rest("PUT settings/email", server.settings));
		expect(await test(site, { ...kept, security: "none", fromName: "Desk" })).toMatchObject({
			sent: true,
		});
		expect((await server.next()).parsed.from?.name).toBe("Desk");
		expect((await ok(site.rest("DELETE settings/email"))).source).toBe("none");
		expect((await site.rest("PUT settings/email", kept)).status).toBe(400);
	});

	it("sends no password to a server without STARTTLS, or with a certificate that it cannot trust", async () => {
		const plain = await mailServer({ account });
		expect(await test(site, { ...plain.settings, security: "starttls" })).toMatchObject({
			cause: "tls",
		});
		expect(plain.signIns).toEqual([]);
		for (const security of ["starttls", "tls"] as const) {
			const server = await mailServer({ account, security, certificate: untrusted });
			const { sent, cause } = await test(site, server.settings);
			expect([sent, server.signIns]).toEqual([false, []]);
			// workerd does not say why a handshake failed.
			expect(cause).toMatch(dialect === "d1" ? /^(tls|connection)$/ : "certificate");
		}
	});

	it.each(["starttls", "tls"] as const)("encrypts with %s", async (security) => {
		const server = await mailServer({ account, security, certificate: trusted });
		expect(await test(site, server.settings)).toMatchObject({ sent: true });
		expect(server.signIns).toEqual([{ ...account, isEncrypted: true }]);
	});

	it("names what was refused", async () => {
		expect(await test(site, at(await closedPort()))).toMatchObject({ cause: "refused" });
		for (const cause of ["sender", "recipient"]) {
			const server = await mailServer({ refuse: { [cause]: "Not known here" } });
			const reason = expect.stringContaining("550 Not known here");
			expect(await test(site, server.settings)).toMatchObject({ cause, reason });
		}
		const picky = await mailServer({ refuse: { recipient: "Not known here" } });
		await ok(site.rest("PUT settings/email", picky.settings));
		await test(site);
		expect(await status(site)).toMatchObject({
			state: "ready",
			refused: expect.stringContaining("@"),
		});
		const strict = await mailServer({ account });
		expect(await test(site, at(strict.settings.port))).toMatchObject({ cause: "password" });
	});

	it("keeps the last 50 attempts", async () => {
		for (let count = 1; count <= 52; count++) {
			await recordDelivery(site.store, { to: TO, subject: `Number ${count}`, text: "" });
		}
		const rows = await site.store.db.selectFrom("_emdash_email_deliveries").select("id").execute();
		expect(rows).toHaveLength(50);
		expect((await deliveries(site))[0].subject).toBe("Number 52");
	});
});

describe("SMTP", () => {
	const site = useSite("sqlite");

	it.each(["starttls", "tls"] as const)(
		"checks the name in the certificate with %s",
		async (security) => {
			const other = await mailServer({ account, security, certificate: misnamed });
			expect((await test(site, other.settings)).reason).toContain("is for another name");
			expect(other.signIns).toEqual([]);
		},
	);

	it("explains TLS on a port without it, and a name that DNS lacks", async () => {
		const plain = await mailServer();
		expect(await test(site, at(plain.settings.port, "tls"))).toMatchObject({ cause: "tls" });
		vi.spyOn(dns, "lookup").mockImplementation(((_name: string, _how: unknown, done: any) =>
			done(Object.assign(new Error("getaddrinfo"), { code: "ENOTFOUND" }))) as any);
		expect(await test(site, { ...plain.settings, host: "localhost" })).toMatchObject({
			cause: "dns",
		});
	});

	it.each([
		["another protocol", "SSH-2.0-banner-marker certificate\r\n"],
		["a greeting like SMTP's", "220 banner-marker\r\n500 banner-marker\r\n500 banner-marker\r\n"],
		["a refusal", "554 banner-marker\r\n"],
		["a flood", "banner-marker".repeat(5000)],
	])("does not repeat %s", async (_name, banner) => {
		const { port } = await otherService((socket) => socket.write(banner));
		const outcome = await test(site, at(port));
		expect(outcome.cause).toMatch(/^(protocol|refused)$/);
		expect(JSON.stringify([outcome, await deliveries(site), logged])).not.toContain(
			"banner-marker",
		);
	});

	it.each([
		["says nothing", "", false],
		["stops after its greetings", "220 Hello\r\n250 Hello\r\n", false],
		["never ends its line", "220 Hello\r\n250 Hello\r\n", true],
	])("hangs up on a server that %s", async (_name, words, drips) => {
		const { port, sockets } = await otherService((socket) => {
			const [greeting, answer] = words.split(/(?<=\n)/);
			socket.write(greeting ?? "");
			socket.once("data", () => {
				socket.write(answer ?? "");
				const timer = setInterval(() => drips && socket.write("2"), 20);
				socket.on("close", () => clearInterval(timer));
			});
		});
		vi.stubEnv("EMDASH_SMTP_URL", `smtp://127.0.0.1:${port}?timeout=0.3`);
		expect(await test(site)).toMatchObject({ cause: "timeout" });
		await expect.poll(() => sockets.map(({ destroyed }) => destroyed)).toEqual([true]);
	});

	it("keeps nothing of a message that a filter quotes", async () => {
		const server = await mailServer({ refuse: { message: ({ text }) => `Spam: ${text.trim()}` } });
		vi.stubEnv("EMDASH_SMTP_URL", server.url);
		const outcome = await sendEmail(mailing(site), {
			to: TO,
			subject: LINK,
			text: `body-marker ${LINK}`,
		});
		expect(outcome).toMatchObject({ sent: false, cause: "message" });
		expect(JSON.stringify([outcome, await deliveries(site), logged])).not.toContain("-marker");
	});

	it("keeps subjects, names and addresses as text", async () => {
		const server = await mailServer();
		const fromName = 'Desk" <boss@example.com>,\r\nBcc: spy@example.com';
		await ok(site.rest("PUT settings/email", { ...server.settings, fromName }));
		const subject = "Grüße\r\nBcc: spy@example.com\r\n\r\nBody";
		await sendEmail(mailing(site), {
			to: TO,
			subject,
			text: "One\r\n.\r\nRCPT TO:<spy@example.com>",
		});
		const mail = await server.next();
		expect(mail).toMatchObject({ to: [TO], subject: "Grüße Bcc: spy@example.com Body" });
		expect(mail.text).toContain("RCPT TO");
		expect(mail.parsed.bcc).toBeUndefined();
		expect(mail.parsed.from).toEqual({
			name: fromName.replace("\r\n", " "),
			address: "site@example.com",
		});

		const piece = fc.constantFrom(...`abc'+=,;:<>()" \n\0\\`.split(""), "@example.com", "\uD800");
		const pieces = fc.array(piece, { minLength: 1, maxLength: 4 });
		const property = fc.asyncProperty(pieces, async (local) => {
			const to = `${local.join("")}@example.com`;
			const { sent } = await sendEmail(mailing(site), { to, subject: "Hello", text: "Hello" });
			expect(sent).toBe(/^[abc'+=]+@example\.com$/.test(to));
			expect(server.mails.splice(1).map((each) => each.to)).toEqual(sent ? [[to]] : []);
		});
		await fc.assert(property, { seed: 5, numRuns: 60 });
	});

	it("writes a letter whose words stay text and whose link stays whole", async () => {
		const server = await mailServer();
		vi.stubEnv("EMDASH_SMTP_URL", server.url);
		const [markup, url] = ["<img src=x>", LINK + "0".repeat(100)];
		const parts = { siteTitle: markup, subject: markup, paragraphs: [markup], footnote: markup };
		await sendEmail(mailing(site), {
			to: TO,
			...letter({ ...parts, action: { label: markup, url } }),
		});
		const mail = await server.next();
		expect(mail.link).toBe(url);
		expect(mail.html).toContain(`href="${url.replace("&", "&amp;")}"`);
		expect(mail.html).not.toContain("<img");
		const scripted = letter({ ...parts, action: { label: "Go", url: "javascript:alert(1)" } });
		expect(scripted.html).not.toContain("href");
	});

	it.each([
		[{ host: "smtp://example.com" }, "host"],
		[{ host: "example.com:25" }, "host"],
		[{ host: "" }, "host"],
		[{ port: 0 }, "port"],
		[{ fromAddress: "a@example.com,b@example.com" }, "fromAddress"],
		[{ password: "alone" }, "user"],
	])("refuses %j", async (change, path) => {
		const { error } = await site.rest("PUT settings/email", { ...at(25), ...change });
		expect(error.details.issues).toMatchObject([{ path }]);
	});

	it("limits the test button, and keeps it from editors", async () => {
		await ok(site.rest("DELETE settings/email"));
		const { rest } = await site.as("ADMIN");
		for (let count = 0; count < 20; count++) await ok(rest("POST settings/email/test", {}));
		expect((await rest("POST settings/email/test", {})).status).toBe(429);
		expect((await (await site.as("EDITOR")).rest("POST settings/email/test", {})).status).toBe(403);
	});
});

describe("a stored SMTP password", () => {
	const site = useSite("sqlite");

	it("says when the encryption key is lost, and goes on with the key or a new password", async () => {
		const server = await mailServer({ account });
		vi.stubEnv("EMDASH_ENCRYPTION_KEY", "k".repeat(32));
		expect((await ok(site.rest("PUT settings/email", server.settings))).hasEncryptionKey).toBe(
			true,
		);
		vi.stubEnv("EMDASH_ENCRYPTION_KEY", "");
		const reason = expect.stringContaining("EMDASH_ENCRYPTION_KEY");
		expect((await ok(site.rest("GET settings/email"))).smtp.password).toBe("unreadable");
		expect(await status(site)).toEqual({ state: "failing", reason });
		expect(await canSendEmail(mailing(site))).toBe(false);
		expect(await test(site)).toMatchObject({ sent: false, reason });
		vi.stubEnv("EMDASH_ENCRYPTION_KEY", "k".repeat(32));
		expect(await status(site)).toEqual({ state: "ready" });
		expect(await test(site)).toMatchObject({ sent: true });
		vi.stubEnv("EMDASH_ENCRYPTION_KEY", "");
		expect(await test(site, server.settings)).toMatchObject({ sent: true });
	});
});

describe("EMDASH_SMTP_URL", () => {
	const site = useSite("sqlite", { siteUrl: "https://notes.example.com" });
	function settingsWith(url: string) {
		vi.stubEnv("EMDASH_SMTP_URL", url);
		return ok(site.rest("GET settings/email"));
	}

	it("wins over the admin, and is shown without its password", async () => {
		const stored = await mailServer();
		const server = await mailServer({ account, security: "tls", certificate: trusted });
		await ok(site.rest("PUT settings/email", stored.settings));
		const shown = await settingsWith(server.url);
		expect(shown).toMatchObject({
			source: "environment",
			smtp: { password: "set", fromAddress: account.user },
		});
		expect(JSON.stringify(shown)).not.toContain("marker");
		expect((await site.rest("PUT settings/email", stored.settings)).status).toBe(409);
		vi.stubEnv("EMDASH_SMTP_FROM", '"Notes, Inc." <news@example.com>');
		expect(await test(site)).toMatchObject({ sent: true });
		expect((await server.next()).parsed.from).toEqual({
			name: "Notes, Inc.",
			address: "news@example.com",
		});
		expect(stored.mails).toEqual([]);
	});

	it.each([
		["smtp://u:p@mail.example.com", "starttls", 587],
		["smtp://u:p@127.0.0.1.example.com:25", "starttls", 25],
		["smtp://u:p@mail.example.com:465", "tls", 465],
		["smtps://mail.example.com/", "tls", 465],
		["smtp://u:p@mail.example.com?security=none", "none", 25],
		["smtp://LOCALHOST:1025", "none", 1025],
		["smtp://[::1]", "none", 25],
	])("reads %s", async (url, security, port) => {
		const fromAddress = "noreply@notes.example.com";
		expect((await settingsWith(url)).smtp).toMatchObject({ security, port, fromAddress });
	});

	it.each([
		"marker",
		"https://u:marker@example.com",
		"smtp://u:12/marker@example.com",
		"smtp://u:12#marker@example.com",
		"smtp://u:12?marker@example.com",
		"smtp://u:%marker@example.com",
		"smtp://marker@example.com",
		"smtps://u:marker@example.com?security=none",
		"smtp://u:marker@example.com?timeout=soon",
	])("tells the admin what is wrong with %s, and quotes none of it", async (url) => {
		const shown = await settingsWith(url);
		expect(shown.problem).toMatch(/^EMDASH_SMTP_URL /);
		expect(JSON.stringify(shown)).not.toContain("marker");
		expect(await status(site)).toEqual({ state: "failing", reason: shown.problem });
	});

	it("has no outbox outside development", async () => {
		expect((await site.rest("GET dev/emails")).status).toBe(403);
	});
});

describe("e-mail in development", () => {
	const site = useSite("sqlite", { dev: true });

	it("goes to the outbox, which takes a sign-in to read", async () => {
		expect(await test(site)).toMatchObject({ sent: true });
		const { rest } = await site.as("SUBSCRIBER");
		expect((await ok(rest("GET dev/emails"))).items).toMatchObject([
			{ message: { to: TO }, source: "system" },
		]);
		expect((await site.client({})("GET dev/emails")).status).toBe(401);
		await ok(rest("DELETE dev/emails"));
		expect(await ok(rest("GET dev/emails"))).toEqual({ items: [] });
	});

	it("is printed with its link, and only a test reaches a server that is set", async () => {
		const server = await mailServer();
		await test(site, server.settings);
		await sendEmail(mailing(site, true), { to: TO, subject: "Sign in", text: LINK });
		expect(server.mails.map(({ subject }) => subject)).toEqual(["A test from EmDash"]);
		expect(logged.join()).toContain(LINK);
	});
});
