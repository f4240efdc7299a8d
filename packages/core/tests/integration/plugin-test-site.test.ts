import { expect, it, onTestFinished } from "vitest";

import { createTestSite, type TestSiteOptions } from "../../src/exports/testing.ts";
import { definePlugin } from "../../src/plugins/define.ts";
import { standard } from "./plugin-conformance/places.ts";

async function start(options: TestSiteOptions) {
	const site = await createTestSite(options);
	onTestFinished(() => site.close());
	return site;
}

it.each(["plugins", "sandboxed"])("lets an author test a plugin under %s", async (list) => {
	const site = await start({
		[list]: [standard("reporter", { capabilities: ["content:read", "email:send"] }, "reporter")],
		collections: [
			{ slug: "notes", label: "Notes", fields: [{ slug: "title", label: "T", type: "string" }] },
		],
		seed: { version: "1", content: { notes: [{ id: "a", slug: "a", data: { title: "A" } }] } },
	});
	const ctx = await site.context("reporter");
	expect(await ctx.kv.get("found")).toBe(1);
	expect(ctx.users).toBeUndefined();

	await site.request("POST content/notes", { as: "author", body: { data: { title: "Slow" } } });
	await site.settle();
	expect(await ctx.kv.get("saved")).toBe("slow");

	const who = "GET plugins/reporter/who";
	expect((await site.request(who)).data).toBe("admin@example.com");
	expect((await site.request(who, { as: "editor" })).data).toBe("editor@example.com");
	expect((await site.request(who, { as: "author" })).error?.code).toBe("FORBIDDEN");
	expect((await site.request(who, { as: "visitor" })).status).toBe(401);
	const body = new URLSearchParams({ name: "A" });
	const echoed = await site.request("POST plugins/reporter/echo", { as: "visitor", body });
	expect(echoed.data).toEqual({ name: "A" });

	await ctx.cron.schedule("late", { schedule: "2020-01-01T00:00:00Z" });
	expect(await site.emails()).toEqual([]);
	await site.tick();
	await site.runTask("reporter", "digest");
	const letter = { to: "a@example.com", text: "Hi", source: "reporter" };
	expect(await site.emails()).toEqual(
		["late", "digest"].map((subject) => ({ ...letter, subject })),
	);
	await expect(site.runTask("reporter", "late")).rejects.toThrow('no task "late"');

	expect(await site.page("/about")).toEqual({
		metadata: [{ kind: "meta", name: "custom", content: "/about" }],
		fragments: [],
	});

	await site.request("GET plugins/reporter/broken");
	expect(await site.errors()).toEqual([
		{ pluginId: "reporter", during: "route broken", message: expect.stringContaining("It broke.") },
	]);

	await site.close();
	await expect(site.request(who)).rejects.toThrow("closed");
});

it("runs a native definition with its own transport, its secrets and its files", async () => {
	const delivered: string[] = [];
	const plugin = definePlugin({
		id: "post",
		version: "1.0.0",
		capabilities: ["email:send", "hooks.email-transport:register", "media:write"],
		admin: { settingsSchema: { key: { type: "secret", label: "Key" } } },
		hooks: { "email:deliver": ({ message }) => void delivered.push(message.subject) },
		routes: { csv: { handler: () => new Response("a,b") } },
	});
	const site = await start({ plugins: [plugin], locales: ["pt", "en"] });
	const ctx = await site.context("post");
	expect(ctx.site).toMatchObject({ url: "https://site.test", locale: "pt" });
	await ctx.email!.send({ to: "a@example.com", subject: "Own", text: "" });
	expect([delivered, (await site.emails()).length]).toEqual([["Own"], 1]);
	await ctx.kv.set("settings:key", "secret");
	expect(await ctx.kv.get("settings:key")).toBe("secret");
	const pdf = "%PDF-1.4\n%%EOF";
	const { buffer } = new TextEncoder().encode(pdf);
	const { url } = await ctx.media!.upload!("a.pdf", "application/pdf", buffer);
	expect((await site.request(`GET ${url}`, { as: "visitor" })).text).toBe(pdf);
	expect((await site.request("GET plugins/post/csv")).text).toBe("a,b");
	expect((await site.request("GET content/posts")).status).toBe(200);
	await expect(site.request("content/posts")).rejects.toThrow("a method and a path");
	await expect(site.request("GET content/posts", { as: "boss" as any })).rejects.toThrow("visitor");
});

it("shows fragments only from a plugin that declares them, and runs in the process", async () => {
	const intruder = (id: string, capability: any) =>
		standard(id, { capabilities: [capability] }, "intruder");
	const site = await start({
		plugins: [
			intruder("undeclared", "content:write"),
			intruder("current", "hooks.page-fragments:register"),
			intruder("old", "page:inject"),
		],
		sandboxed: [intruder("boxed", "hooks.page-fragments:register")],
	});
	expect((await site.page("/")).fragments).toMatchObject([{ html: "current" }, { html: "old" }]);
});

it("does not start with a bad seed or a bad plugin", async () => {
	await expect(
		start({ collections: [{ slug: "Bad slug", label: "A", fields: [] }] }),
	).rejects.toThrow("slug");
	const native = { id: "a", version: "1.0.0", entrypoint: "./absent.ts" };
	await expect(start({ sandboxed: [native] })).rejects.toThrow("cannot run in a sandbox");
	await expect(start({ plugins: [native] })).rejects.toThrow(/"a" is not valid.*absent\.ts/s);
});
