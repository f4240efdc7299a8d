import { scryptSync } from "node:crypto";

import { afterAll, beforeAll, describe, expect, test } from "vitest";

import { mailSignInLink } from "../../src/auth/magic-links.ts";
import { checkNewPassword } from "../../src/auth/passwords.ts";
import { createSignInLink } from "../../src/auth/sign-in-links.ts";
import { type CheckedMethod, planMethod } from "../../src/auth/sign-in-methods.ts";
import { findPassword, planPasswordChange } from "../../src/auth/stored-password.ts";
import { findUser } from "../../src/auth/users.ts";
import { EmDashRuntime } from "../../src/emdash-runtime.ts";
import { MemoryStorage } from "../../src/storage/memory.ts";
import { DIALECTS, PEER_HEADER } from "../support/backends.ts";
import { ok, type Reply } from "../support/http.ts";
import { type MailServer, startMailServer } from "../support/mail-server.ts";
import { oneTimeCode } from "../support/one-time-code.ts";
import { loadSeed, SITE_CONFIG } from "../support/site-config.ts";
import { useSite } from "../support/site.ts";

const PASSWORD = "marble otter café lantern";
const OTHER = "seven quiet harbours in June";
const SITE_URL = "https://blog.example";

let peers = 0;
const newPeer = () => ({ [PEER_HEADER]: `10.0.${++peers >> 8}.${peers & 255}` });
const refusal = ({ status, error }: Reply) =>
	[status, error?.code, error?.details?.issues?.[0].path].filter(Boolean);
const errorOf = ({ headers }: Response) =>
	new URL(headers.get("Location")!, SITE_URL).searchParams.get("error");

describe.each(DIALECTS)("signing in on %s", (dialect) => {
	const site = useSite(dialect, { siteUrl: SITE_URL });
	let mail: MailServer;
	// Hashing is slow on purpose, so the people of these tests share one hash.
	let planPassword: CheckedMethod;
	beforeAll(async () => {
		planPassword = await checkNewPassword(site.store, PASSWORD, "someone@example.com");
		mail = await startMailServer();
	});
	afterAll(() => mail.stop());

	const visit = (route: string, body?: object, peer = newPeer()) => site.client(peer)(route, body);
	const signIn = (email: string, password = PASSWORD, peer = newPeer()) =>
		visit("POST auth/password/verify", { email, password }, peer);
	const browserOf = ({ headers }: { headers: Headers }) =>
		site.client({ Cookie: headers.get("Set-Cookie")!.split(";")[0]!, "X-EmDash-Request": "1" });
	const change = (id: string, columns: object) =>
		site.store.db.updateTable("_emdash_users").set(columns).where("id", "=", id).execute();
	const age = (id: string, columns: object = { created_at: "2020-01-01T00:00:00.000Z" }) =>
		site.store.db
			.updateTable("_emdash_credentials")
			.set(columns)
			.where("user_id", "=", id)
			.where("kind", "in", ["session", "link"])
			.execute();
	const addMethod = (kind: "passkey" | "provider", data: object) => (user: any) =>
		site.store.write((batch) => planMethod(batch, user, { kind, key: user.id, name: null, data }));
	const addPasskey = addMethod("passkey", { domain: new URL(SITE_URL).hostname });
	const addFormerProvider = addMethod("provider", { provider: "former" });
	const open = (link: string) => site.send(link.replace(SITE_URL, site.url));
	const spend = (link: string, fields: Record<string, string> = {}) =>
		site.send(`${site.url}/_emdash/api/auth/magic-link/verify`, {
			method: "POST",
			body: new URLSearchParams({ ...Object.fromEntries(new URL(link).searchParams), ...fields }),
		});

	async function withPassword(role: "EDITOR" | "ADMIN" = "EDITOR") {
		const person = await site.as(role);
		const tab = await person.browser();
		await site.store.write((batch) => planPassword(batch, person.user));
		return { ...person, tab, id: person.user.id, email: person.user.email };
	}

	async function withTotp() {
		const person = await withPassword();
		const { challenge, secret } = await ok(person.tab("POST auth/totp/setup", {}));
		const usedCode = oneTimeCode(secret);
		const { recoveryCodes } = await ok(
			person.tab("POST auth/totp/confirm", { challenge, code: usedCode }),
		);
		const firstStep = async () => (await ok(signIn(person.email))).challenge;
		return { ...person, secret, usedCode, recoveryCodes, firstStep };
	}
	const secondStep = (challenge: string, code: string) =>
		visit("POST auth/totp/verify", { challenge, code });

	describe("with a password", () => {
		test("takes any spelling of the address, and any Unicode form of the password", async () => {
			const { user, browser } = await site.as("EDITOR");
			const { id, email } = user;
			await ok((await browser())("PUT auth/password", { password: PASSWORD }));
			const reply = await signIn(
				` ${email.toUpperCase()} `,
				PASSWORD.normalize("NFD").replace("m", "ｍ"),
			);
			expect(reply.data).toEqual({ success: true, user: { id, email, name: null, role: 40 } });
			expect(await ok(browserOf(reply)("GET auth/me"))).toMatchObject({ id, isFirstLogin: false });
			expect((await findPassword(site.store, id))!.hash).toMatch(/^\$scrypt\$ln=15,r=8,p=3\$/);
		});

		test("answers alike for a wrong password, an unknown address and a user without one", async () => {
			const { email, id } = await withPassword();
			const without = (await site.as("EDITOR")).user.email;
			await change(id, { disabled: 1 });
			const replies = await Promise.all(
				[email, "nobody@example.com", without].map((each) => signIn(each, OTHER)),
			);
			for (const { status, error, headers } of replies) {
				expect([status, error, headers.has("Set-Cookie")]).toEqual([401, replies[0]!.error, false]);
			}
			expect(refusal(await signIn(email))).toEqual([403, "ACCOUNT_DISABLED"]);
		});

		test("upgrades a hash of an earlier cost, even for two sign-ins at once", async () => {
			const { id, email } = await withPassword();
			const key = scryptSync(PASSWORD, "some salt", 32, { N: 1024, r: 8, p: 1 }).toString(
				"base64url",
			);
			const hash = `$scrypt$ln=10,r=8,p=1$${Buffer.from("some salt").toString("base64url")}$${key}`;
			await site.store.write(async (batch) =>
				planPasswordChange(batch, (await findPassword(site.store, id))!, { hash }),
			);
			await Promise.all([ok(signIn(email)), ok(signIn(email))]);
			expect((await findPassword(site.store, id))!.hash).toMatch(/^\$scrypt\$ln=15,/);
			await ok(signIn(email));
		});

		test("stops a guesser, and not the owner elsewhere", async () => {
			const { email } = await withPassword();
			const guesser = newPeer();
			const guesses = await Promise.all(
				Array.from({ length: 12 }, () => signIn(email, OTHER, guesser)),
			);
			expect(guesses.filter(({ status }) => status === 401)).toHaveLength(10);
			expect(refusal(await signIn(email, PASSWORD, guesser))).toEqual([429, "RATE_LIMITED"]);
			await ok(signIn(email));
		});

		test("a change needs a recent sign-in or the current password, and ends what else got in", async () => {
			const { id, email, user, tab, browser, rest } = await withPassword();
			const elsewhere = await browser();
			const link = await createSignInLink(site.store, user, SITE_URL);
			await age(id);
			const unproven = [400, "VALIDATION_ERROR", "currentPassword"];
			for (const caller of [tab, rest]) {
				expect(refusal(await caller("PUT auth/password", { password: OTHER }))).toEqual(unproven);
			}
			expect(
				refusal(await tab("PUT auth/password", { password: OTHER, currentPassword: OTHER })),
			).toEqual(unproven);
			expect(
				refusal(await tab("PUT auth/password", { password: "short", currentPassword: PASSWORD })),
			).toEqual([400, "VALIDATION_ERROR", "password"]);
			await ok(elsewhere("GET auth/me"));

			await ok(tab("PUT auth/password", { password: OTHER, currentPassword: PASSWORD }));
			await ok(tab("GET auth/me"));
			expect((await elsewhere("GET auth/me")).status).toBe(401);
			expect(errorOf(await spend(link))).toBe("invalid_link");
			expect((await signIn(email)).status).toBe(401);
			await ok(signIn(email, OTHER));
		});

		test("neither a token nor an old sign-in can set a first one", async () => {
			const { user, rest, browser } = await site.as("ADMIN");
			const tab = await browser();
			await age(user.id);
			for (const caller of [tab, rest]) {
				const reply = await caller("PUT auth/password", {
					password: PASSWORD,
					currentPassword: "x",
				});
				expect(refusal(reply)).toEqual([400, "INVALID_STATE"]);
			}
		});

		test("is removed only while there is another way in", async () => {
			const { user, email, tab } = await withPassword();
			await addFormerProvider(user);
			expect(refusal(await tab("POST auth/password/remove", {}))).toEqual([400, "INVALID_STATE"]);
			await addPasskey(user);
			await ok(tab("POST auth/password/remove", {}));
			expect((await signIn(email)).status).toBe(401);
		});

		test("is switched off only by an admin who has another way in", async () => {
			const { user, email, tab } = await withPassword("ADMIN");
			const switchTo = (passwords: boolean) => tab("PUT admin/password-policy", { passwords });
			await addFormerProvider(user);
			const stranded = await withPassword();
			const before = await ok(tab("GET admin/password-policy"));
			expect(refusal(await switchTo(false))).toEqual([400, "INVALID_STATE", "passwords"]);
			await addPasskey(user);
			expect(await ok(switchTo(false))).toEqual({
				passwords: false,
				passwordOnlyUsers: before.passwordOnlyUsers - 1,
				callerHasOtherWay: true,
			});
			expect(await ok(visit("GET auth/mode"))).toMatchObject({
				authMode: "passkey",
				passwords: false,
			});
			expect((await signIn(email)).status).toBe(401);
			expect((await tab("PUT auth/password", { password: OTHER })).status).toBe(400);
			expect(refusal(await stranded.tab("POST auth/password/remove", {}))).toEqual([
				400,
				"INVALID_STATE",
			]);
			await ok(switchTo(true));
			await ok(signIn(email));
		});
	});

	describe("with a second step", () => {
		test("counts only once its owner has confirmed it, and is stored unreadable", async () => {
			const { id, email, tab } = await withPassword();
			const { challenge, secret, uri } = await ok(tab("POST auth/totp/setup", {}));
			expect(new URL(uri).searchParams.get("secret")).toBe(secret);
			const confirm = (code: string, caller = tab) =>
				caller("POST auth/totp/confirm", { challenge, code });
			expect(refusal(await confirm(oneTimeCode(secret, 5)))).toEqual([
				400,
				"VALIDATION_ERROR",
				"code",
			]);
			expect((await confirm(oneTimeCode(secret), site.rest)).status).toBe(410);
			expect((await ok(signIn(email))).user.id).toBe(id);

			const { recoveryCodes } = await ok(confirm(oneTimeCode(secret)));
			expect(new Set(recoveryCodes).size).toBe(10);
			const halfway = await signIn(email);
			expect([Object.keys(halfway.data), halfway.headers.has("Set-Cookie")]).toEqual([
				["challenge"],
				false,
			]);
			const stored = (await findPassword(site.store, id))!.row.data;
			for (const text of [
				secret,
				PASSWORD,
				recoveryCodes[0],
				recoveryCodes[0].replaceAll("-", ""),
			]) {
				expect(stored).not.toContain(text);
			}
		});

		test("each code and each challenge works once, even in a race", async () => {
			const { secret, usedCode, recoveryCodes, firstStep, tab } = await withTotp();
			expect((await secondStep(await firstStep(), usedCode)).status).toBe(401);
			for (const code of [
				oneTimeCode(secret, 1).replace(/.../, "$& "),
				recoveryCodes[0].toUpperCase(),
			]) {
				const challenges = [await firstStep(), await firstStep()];
				const replies = await Promise.all(
					challenges.map((challenge) => secondStep(challenge, code)),
				);
				const winner = replies.findIndex(({ status }) => status === 200);
				expect(replies[1 - winner]?.status).toBe(401);
				await ok(browserOf(replies[winner]!)("GET auth/me"));
				expect((await secondStep(challenges[winner], recoveryCodes[1])).status).toBe(410);
			}
			expect((await ok(tab("GET auth/password"))).totp).toEqual({
				recoveryCodesLeft: 9,
				isReadable: true,
			});
		});

		test("five guesses use up the account's attempts, and a recovery code still works", async () => {
			const { secret, recoveryCodes, firstStep } = await withTotp();
			const challenge = await firstStep();
			const guesses = await Promise.all(
				Array.from({ length: 8 }, (_, at) => secondStep(challenge, oneTimeCode(secret, 10 + at))),
			);
			expect(guesses.filter(({ status }) => status === 401)).toHaveLength(5);
			expect((await secondStep(await firstStep(), oneTimeCode(secret, 1))).status).toBe(429);
			await ok(secondStep(challenge, recoveryCodes[0]));
		});

		test("an old sign-in needs the password and a code to weaken it", async () => {
			const { id, email, tab, recoveryCodes, firstStep } = await withTotp();
			await age(id);
			const currentPassword = PASSWORD;
			for (const route of ["totp/remove", "totp/setup", "totp/recovery-codes", "password/remove"]) {
				for (const code of [undefined, "not a code"]) {
					const reply = await tab(`POST auth/${route}`, { currentPassword, code });
					expect(refusal(reply), route).toEqual([400, "VALIDATION_ERROR", "code"]);
				}
			}
			const renewed = await ok(
				tab("POST auth/totp/recovery-codes", { currentPassword, code: recoveryCodes[0] }),
			);
			expect((await secondStep(await firstStep(), recoveryCodes[1])).status).toBe(401);
			await ok(secondStep(await firstStep(), renewed.recoveryCodes[0]));
			// The proof lasts, so a second change costs no further code.
			await ok(tab("POST auth/totp/remove", {}));
			expect((await ok(signIn(email))).user.id).toBe(id);
		});

		test("says so when its key cannot be read, and a recovery code leads on", async () => {
			const { id, secret, recoveryCodes, firstStep } = await withTotp();
			await site.store.write(async (batch) => {
				const password = (await findPassword(site.store, id))!;
				const sealedSecret = password.totp!.sealedSecret.replace(/^\d+/, "999");
				planPasswordChange(batch, password, { totp: { ...password.totp!, sealedSecret } });
			});
			const challenge = await firstStep();
			expect((await secondStep(challenge, oneTimeCode(secret, 1))).error.message).toContain(
				"EMDASH_ENCRYPTION_KEY",
			);
			const tab = browserOf(await secondStep(challenge, recoveryCodes[0]));
			expect((await ok(tab("GET auth/password"))).totp.isReadable).toBe(false);
			await ok(tab("POST auth/totp/setup", {}));
		});

		test("a recovery link lets someone reset both without knowing them", async () => {
			const { id, user, email, recoveryCodes, firstStep } = await withTotp();
			const pending = await firstStep();
			const tab = browserOf(await spend(await createSignInLink(site.store, user, SITE_URL)));
			await ok(tab("PUT auth/password", { password: OTHER }));
			expect((await secondStep(pending, recoveryCodes[0])).status).toBe(410);
			await ok(tab("POST auth/totp/remove", {}));
			expect((await ok(signIn(email, OTHER))).user).toMatchObject({ id });
			expect((await findUser(site.store, "id", id))!.emailVerified).toBe(false);
		});
	});

	describe("with a mailed link", () => {
		const ask = (email: string, more = {}, peer = newPeer()) =>
			visit("POST auth/magic-link/send", { email, ...more }, peer);
		async function linkFor(email: string, more = {}) {
			await ok(ask(email, more));
			return (await mail.next(email)).link;
		}

		test("is offered once mail is set up", async () => {
			expect((await ok(visit("GET auth/mode"))).magicLinks).toBe(false);
			await ok(site.rest("PUT settings/email", mail.settings));
			expect((await ok(visit("GET auth/mode"))).magicLinks).toBe(true);
		});

		test("outlasts a scanner, works once, leads where it was asked to and verifies the address", async () => {
			const { user } = await site.as("AUTHOR");
			const link = await linkFor(user.email, { redirect: "/_emdash/admin/media?a=1&b=2" });
			expect(link.startsWith(`${SITE_URL}/_emdash/api/auth/magic-link/verify?token=`)).toBe(true);
			expect((await open(link)).status).toBe(200);
			const spent = await spend(link);
			expect(spent.headers.get("Location")).toBe("/_emdash/admin/media?a=1&b=2");
			expect(await ok(browserOf(spent)("GET auth/me"))).toMatchObject({
				id: user.id,
				isFirstLogin: true,
			});
			expect((await findUser(site.store, "id", user.id))!.emailVerified).toBe(true);
			expect(errorOf(await spend(link))).toBe("invalid_link");
		});

		test("has one reply and one limit for known and unknown addresses", async () => {
			const { user } = await site.as("AUTHOR");
			const seen = [];
			for (const email of ["nobody@example.com", user.email]) {
				const peer = newPeer();
				const replies = [];
				for (const from of [peer, peer, peer, peer, newPeer()])
					replies.push(await ask(email, {}, from));
				seen.push(replies.map(({ status, data }) => ({ status, data })));
			}
			expect(seen[0]!.map(({ status }) => status)).toEqual([200, 200, 200, 429, 200]);
			expect(seen[1]).toEqual(seen[0]);
			for (let count = 0; count < 3; count++) await mail.next(user.email);
			await linkFor((await site.as("AUTHOR")).user.email);
			expect(mail.mails.filter(({ to }) => to[0] === user.email)).toHaveLength(3);
			expect(mail.mails.flatMap(({ to }) => to)).not.toContain("nobody@example.com");
		});

		test("lapses with time, and when the account's address changes", async () => {
			const { user } = await site.as("AUTHOR");
			const link = await linkFor(user.email);
			await change(user.id, { email: `new-${user.email}` });
			expect(errorOf(await spend(link))).toBe("invalid_link");
			await age(user.id, { expires_at: "2020-01-01T00:00:00.000Z" });
			expect(errorOf(await spend(link))).toBe("link_expired");
		});

		test("is no way round the second step", async () => {
			const { email, secret, recoveryCodes } = await withTotp();
			const link = await linkFor(email);
			expect(await (await open(link)).text()).toContain('name="code"');
			const errors = [];
			for (const code of [
				"",
				...[10, 11, 12, 13, 14, 1].map((steps) => oneTimeCode(secret, steps)),
			]) {
				const reply = await spend(link, { code });
				expect(reply.headers.has("Set-Cookie")).toBe(false);
				errors.push(errorOf(reply));
			}
			expect(errors).toEqual([...Array(6).fill("wrong_code"), "too_many_codes"]);
			await ok(browserOf(await spend(link, { code: recoveryCodes[0] }))("GET auth/me"));
		});

		test.each(["//other.test", "/.//other.test", "/\\other.test", "/\t/other.test"])(
			"never leads to %j",
			async (redirect) => {
				expect(refusal(await ask("nobody@example.com", { redirect }))).toEqual([
					400,
					"INVALID_REDIRECT",
					"redirect",
				]);
				const link = await createSignInLink(site.store, site.owner, SITE_URL);
				expect((await spend(link, { redirect })).headers.get("Location")).toBe("/_emdash/admin");
			},
		);

		test("without a configured address, never holds the request's host", async () => {
			const { user } = await site.as("AUTHOR");
			const config = { ...SITE_CONFIG, dev: false, siteUrl: undefined, base: "/blog" };
			const request = { email: user.email, siteTitle: "Blog", origin: "https://stranger.test" };
			const runtime = new EmDashRuntime({
				config,
				dialect: site.store.dialect,
				loadSeed,
				openStorage: () => new MemoryStorage(),
			});
			const send = () => mailSignInLink(runtime, request);
			await send();
			await ok(site.rest("POST settings", { url: "https://stored.example" }));
			await send();
			expect((await mail.next(user.email)).link).toMatch(
				/^https:\/\/stored\.example\/blog\/_emdash\//,
			);
		});
	});

	describe("sessions", () => {
		test("a person sees their own, and ends one or all the others", async () => {
			const { email, tab, browser } = await withPassword();
			const phone = browserOf(
				await site.client({ ...newPeer(), "User-Agent": "Phone/1" })("POST auth/password/verify", {
					email,
					password: PASSWORD,
				}),
			);
			const { items } = await ok(tab("GET auth/sessions"));
			expect(items).toMatchObject([
				{ method: "password", userAgent: "Phone/1", isCurrent: false },
				{ method: "link", isCurrent: true },
			]);
			expect((await site.rest(`DELETE auth/sessions/${items[0].id}`)).status).toBe(404);
			await ok(tab(`DELETE auth/sessions/${items[0].id}`));
			expect((await phone("GET auth/me")).status).toBe(401);

			const laptop = await browser();
			const bystander = await (await site.as("EDITOR")).browser();
			await ok(tab("DELETE auth/sessions"));
			const statuses = await Promise.all(
				[laptop, tab, bystander].map(async (each) => (await each("GET auth/me")).status),
			);
			expect(statuses).toEqual([401, 200, 200]);
		});

		test("signing in again replaces the browser's earlier sign-in", async () => {
			const { email, tab } = await withPassword();
			const body = { email, password: PASSWORD };
			const again = browserOf(await tab("POST auth/password/verify", body, newPeer()));
			expect((await ok(again("GET auth/sessions"))).items).toMatchObject([{ isCurrent: true }]);
		});

		test("a new role, or being disabled, counts from the next request", async () => {
			const { user, browser } = await site.as("ADMIN");
			const tab = await browser();
			await ok(tab("GET admin/password-policy"));
			await change(user.id, { role: 40 });
			expect(refusal(await tab("GET admin/password-policy"))).toEqual([403, "FORBIDDEN"]);
			await change(user.id, { disabled: 1 });
			expect(refusal(await tab("GET auth/me"))).toEqual([403, "ACCOUNT_DISABLED"]);
		});
	});
});
