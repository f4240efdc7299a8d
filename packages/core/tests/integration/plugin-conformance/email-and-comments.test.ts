import { beforeEach, describe, expect, it, onTestFinished } from "vitest";

import { PEER_HEADER } from "../../support/backends.ts";
import { ok } from "../../support/http.ts";
import { startMailServer } from "../../support/mail-server.ts";
import { TITLE, useSite } from "../../support/site.ts";
import { PLACES, useSiteIn } from "./places.ts";
import { directorOf, PATIENTLY, scripted } from "./scripted.ts";

const MESSAGE = { to: "reader@example.com", subject: "Hello", text: "Hello there" };
const GUEST = { authorName: "Guest", authorEmail: "guest@example.com", body: "Hello" };

let peers = 0;

describe.each(PLACES)("e-mail and comment hooks under $list on $dialect", (place) => {
	const plugins = [
		scripted("sender", ["email:send"]),
		scripted("events", ["email:send", "hooks.email-events:register"]),
		scripted("transport", ["email:send", "hooks.email-transport:register"]),
		scripted("moderator", ["users:read"]),
	];
	const site = useSiteIn(place, plugins, { siteUrl: "https://example.com" });
	const sender = directorOf(site, "sender");
	const events = directorOf(site, "events");
	const transport = directorOf(site, "transport");
	const moderator = directorOf(site, "moderator");
	const send = (message = MESSAGE) => sender.ctx("email.send", message);
	const status = () => ok(site.rest("GET settings/email/status"));

	beforeEach(() => Promise.all([events, transport, moderator].map(({ reset }) => reset())));

	it("passes a plugin's mail through the hooks, which may change or cancel it", async () => {
		await events.on("email:beforeSend", { changes: { message: { subject: "Two\nlines" } } });
		await send();
		expect(await events.seen("email:beforeSend")).toEqual([{ message: MESSAGE, source: "sender" }]);
		await expect.poll(() => events.seen("email:afterSend"), PATIENTLY).toHaveLength(1);

		await events.on("email:beforeSend", { returns: false });
		await send();
		await events.on("email:beforeSend", { throws: "Broken." });
		await expect(send()).rejects.toThrow("Broken.");
		await events.on("email:beforeSend", {
			returns: { ...MESSAGE, to: "a@example.com, b@example.com" },
		});
		await expect(send()).rejects.toThrow("not sent (recipient)");
		await expect(send({ ...MESSAGE, to: "nobody" })).rejects.toThrow("message.to");
		expect(await transport.seen("email:deliver")).toEqual([
			{ message: { ...MESSAGE, subject: "Two lines" }, source: "sender" },
		]);
		expect(await events.seen("email:afterSend")).toHaveLength(1);
	});

	it("does not loop when a hook sends mail", async () => {
		const calls = ["email", "send", MESSAGE];
		for (const hook of ["email:beforeSend", "email:afterSend"]) await events.on(hook, { calls });
		await send();
		const sources = async () => (await transport.seen("email:deliver")).map(({ source }) => source);
		await expect.poll(sources, PATIENTLY).toEqual(["events", "sender", "events"]);
		expect(await events.seen("email:beforeSend")).toHaveLength(1);

		await events.reset();
		await transport.on("email:deliver", { calls });
		await expect(send()).rejects.toThrow("not sent");
		expect((await status()).reason).toContain("cannot call ctx.email.send");
	});

	it("counts a transport as mail that is set up, and keeps sign-in links from other plugins", async () => {
		await transport.on("email:deliver", { throws: "Quota spent." });
		expect(await ok(site.rest("POST settings/email/test", {}))).toMatchObject({ sent: false });
		const reason = 'The plugin "transport" failed: Quota spent.';
		expect(await status()).toEqual({ state: "failing", reason });
		expect(await ok(site.rest("GET settings/email"))).toMatchObject({ plugin: "transport" });

		await Promise.all([transport.reset(), events.reset()]);
		await events.on("email:beforeSend", { returns: false });
		await ok(
			site.client({ "X-EmDash-Request": "1" })("POST auth/magic-link/send", {
				email: site.owner.email,
			}),
		);
		await expect.poll(status, PATIENTLY).toEqual({ state: "ready" });
		expect(await transport.seen("email:deliver")).toMatchObject([
			{ source: "system", message: { text: expect.stringContaining("token=") } },
		]);
		expect([await events.seen("email:beforeSend"), await events.seen("email:afterSend")]).toEqual([
			[],
			[],
		]);
	});

	it("has ctx.email only while there is a way to send, which may be SMTP", async () => {
		await ok(site.rest("POST admin/plugins/transport/disable"));
		onTestFinished(() => ok(site.rest("POST admin/plugins/transport/enable")));
		await expect(send()).rejects.toThrow("is undefined");
		const server = await startMailServer();
		onTestFinished(server.stop);
		await ok(site.rest("PUT settings/email", server.settings));
		await send();
		expect(server.mails).toMatchObject([{ to: [MESSAGE.to], subject: "Hello" }]);
	});

	async function discussion() {
		const items = await site.collection([TITLE], {
			commentsEnabled: true,
			commentsModeration: "none",
		});
		const entry = await items.live({ title: "Topic" });
		const path = `comments/${items.slug}/${entry.id}`;
		const post = (rest = site.client({})) =>
			rest(`POST ${path}`, GUEST, { [PEER_HEADER]: `10.2.0.${++peers}`, "User-Agent": "Reader" });
		const stored = async (rest?: typeof site.rest) =>
			ok(site.rest(`GET admin/comments/${(await ok(post(rest))).id}`));
		return { items, entry, path, post, stored };
	}

	it("takes a comment through its four hooks", async () => {
		const { items, entry, post } = await discussion();
		await moderator.on("comment:beforeCreate", {
			changes: { comment: { body: "Tidy" }, metadata: { score: 9 } },
		});
		await moderator.on("comment:moderate", { returns: { status: "spam", reason: "Links" } });
		const { id, ...told } = await ok(post());
		expect(told).toEqual({
			status: "spam",
			message: expect.stringContaining("awaiting moderation"),
		});

		const sent = {
			...GUEST,
			collection: items.slug,
			contentId: entry.id,
			parentId: null,
			authorUserId: null,
		};
		expect(await moderator.seen("comment:beforeCreate")).toEqual([
			{ comment: { ...sent, ipHash: expect.any(String), userAgent: "Reader" }, metadata: {} },
		]);
		expect(await moderator.seen("comment:moderate")).toMatchObject([
			{
				comment: { body: "Tidy" },
				metadata: { score: 9 },
				collectionSettings: { commentsModeration: "none" },
				priorApprovedCount: 0,
			},
		]);
		const comment = {
			...sent,
			id,
			body: "Tidy",
			moderationMetadata: { score: 9, reason: "Links" },
		};
		await expect
			.poll(() => moderator.seen("comment:afterCreate"), PATIENTLY)
			.toMatchObject([
				{
					comment: { ...comment, status: "spam" },
					content: { id: entry.id, collection: items.slug, slug: "topic", title: "Topic" },
					contentAuthor: { id: entry.authorId, email: "user1@example.com" },
				},
			]);

		await ok(site.rest(`PUT admin/comments/${id}/status`, { status: "approved" }));
		const second = await ok(post());
		expect((await moderator.seen("comment:moderate"))[1].priorApprovedCount).toBe(1);
		await expect.poll(() => moderator.seen("comment:afterModerate"), PATIENTLY).toHaveLength(1);
		await ok(site.rest("POST admin/comments/bulk", { action: "approve", ids: [id, second.id] }));
		await expect
			.poll(() => moderator.seen("comment:afterModerate"), PATIENTLY)
			.toMatchObject([
				{
					comment,
					previousStatus: "spam",
					newStatus: "approved",
					moderator: { id: entry.authorId },
				},
				{ comment: { id: second.id, status: "approved" } },
			]);
	});

	it("refuses without the plugin's words, and holds a comment that its moderator fails on", async () => {
		const { items, post, stored } = await discussion();
		const bad = [{ body: " " }, { body: "a\0" }, { authorEmail: "nobody" }, { authorName: "" }];
		const scripts = [
			{ returns: false },
			{ throws: "key=123" },
			...bad.map((comment) => ({ changes: { comment } })),
		];
		for (const script of scripts) {
			await moderator.on("comment:beforeCreate", script);
			const { status: code, error } = await post();
			expect([code, error]).toEqual([
				403,
				{ code: "COMMENT_REJECTED", message: "Your comment was not accepted." },
			]);
		}
		expect((await ok(site.rest(`GET admin/comments?collection=${items.slug}`))).items).toEqual([]);

		await moderator.reset();
		expect((await stored()).status).toBe("approved");
		for (const script of [{ throws: "Down." }, { returns: { status: "great" } }]) {
			await moderator.on("comment:moderate", script);
			expect((await stored()).status).toBe("pending");
		}
	});

	it("lets no hook move a comment or speak as a user", async () => {
		const [here, there] = [await discussion(), await discussion()];
		const elsewhere = {
			collection: there.items.slug,
			contentId: there.entry.id,
			parentId: (await there.stored()).id,
		};
		const comment = { ...elsewhere, authorUserId: site.owner.id, authorName: "Renamed" };
		await moderator.on("comment:beforeCreate", { changes: { comment } });
		const kept = { collection: here.items.slug, contentId: here.entry.id, parentId: null };
		expect(await here.stored()).toMatchObject({
			...kept,
			authorUserId: null,
			authorName: "Renamed",
		});
		const { user, browser } = await site.as("SUBSCRIBER");
		expect(await here.stored(await browser())).toMatchObject({
			authorUserId: user.id,
			authorName: "Site member",
		});
	});
});

describe("a comment whose write is planned again", () => {
	const ran: string[] = [];
	let meanwhile: () => Promise<unknown>;
	const hooks = {
		"comment:beforeCreate": () => void ran.push("beforeCreate"),
		"comment:moderate": async () => void ran.push("moderate", String(await meanwhile())),
	};
	const site = useSite("sqlite", {
		plugins: [{ id: "slow", version: "1.0.0", capabilities: ["users:read"], hooks }],
	});

	it("meets each hook once", async () => {
		const items = await site.collection([TITLE], { commentsEnabled: true });
		const { id } = await items.live({ title: "Topic" });
		// A new field fails the guard on the collection's version.
		meanwhile = async () =>
			(await site.rest(`POST ${items.schema}/fields`, { ...TITLE, slug: "more" })).status;
		await ok(site.client({})(`POST comments/${items.slug}/${id}`, GUEST));
		expect(ran).toEqual(["beforeCreate", "moderate", "201"]);
	});
});
