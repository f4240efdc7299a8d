import { CAPABILITIES } from "@emdash-cms/contracts";
import { describe, expect, it } from "vitest";

import { ok } from "../../support/http.ts";
import { picture, upload } from "../../support/media.ts";
import { TITLE } from "../../support/site.ts";
import { PLACES, useSiteIn } from "./places.ts";
import { directorOf, PATIENTLY, scripted } from "./scripted.ts";

const CONTENT_READ = [
	"content.get",
	"content.list",
	"content.count",
	"content.getTranslations",
	"content:afterSave",
];
const MEDIA_READ = ["media.get", "media.list", "media:afterUpload"];

/** A capability, its old name, and all that it grants: methods with a dot, and hooks with a colon. */
const TABLE: [string, string | undefined, string[]][] = [
	["content:read", "read:content", CONTENT_READ],
	[
		"content:write",
		"write:content",
		[...CONTENT_READ, "content.create", "content.update", "content.delete", "content:beforeSave"],
	],
	["media:read", "read:media", MEDIA_READ],
	[
		"media:write",
		"write:media",
		[...MEDIA_READ, "media.upload", "media.getUploadUrl", "media.delete", "media:beforeUpload"],
	],
	[
		"users:read",
		"read:users",
		[
			"users.get",
			"users.getByEmail",
			"users.list",
			"comment:beforeCreate",
			"comment:moderate",
			"comment:afterCreate",
			"comment:afterModerate",
		],
	],
	[
		"taxonomies:read",
		undefined,
		[
			"taxonomies.getAll",
			"taxonomies.getTerms",
			"taxonomies.getEntryTerms",
			"taxonomies.getTranslations",
		],
	],
	["menus:read", undefined, ["menus.get", "menus.list", "menus.getTranslations"]],
	["email:send", undefined, ["email.send"]],
	["network:request", "network:fetch", ["http.fetch"]],
	["network:request:unrestricted", "network:fetch:any", ["http.fetch"]],
	["hooks.email-transport:register", "email:provide", ["email:deliver"]],
	["hooks.email-events:register", "email:intercept", ["email:beforeSend", "email:afterSend"]],
	// Its hook needs a page, so plugin-test-site.test.ts has it.
	["hooks.page-fragments:register", "page:inject", []],
];

const MEMBERS = ["content", "media", "users", "taxonomies", "menus", "email", "http"];
const CASES = TABLE.flatMap(([name, old, grants]) =>
	(old ? [name, old] : [name]).map((declared) => ({
		name,
		declared,
		grants,
		id: declared.replaceAll(/\W/g, "-"),
	})),
);

it("the table has every capability", () => {
	expect(TABLE.map(([name]) => name)).toEqual(CAPABILITIES);
});

describe.each(PLACES.filter(({ dialect }) => dialect === "sqlite"))(
	"capabilities under $list",
	(place) => {
		// A name is read before a plugin gets its place, and each sandboxed one costs a thread.
		const cases = CASES.filter(
			({ name, declared }) => place.list === "plugins" || name === declared,
		);
		const site = useSiteIn(place, [
			...cases.map(({ id, declared }) => scripted(id, [declared])),
			scripted("bare", []),
		]);

		async function setOffEveryHook() {
			const items = await site.collection([TITLE], { commentsEnabled: true });
			const entry = await items.live({ title: "Topic" });
			await ok(upload(site, await picture()));
			const { items: exclusive } = await ok(site.rest("GET admin/hooks/exclusive"));
			for (const { hookName, providers } of exclusive) {
				for (const { pluginId } of providers) {
					await ok(site.rest(`PUT admin/hooks/exclusive/${hookName}`, { pluginId }));
					await ok(site.rest("POST settings/email/test", {}));
					const { id } = await ok(
						site.rest(`POST comments/${items.slug}/${entry.id}`, { body: "Hi" }),
					);
					await ok(site.rest(`PUT admin/comments/${id}/status`, { status: "trash" }));
				}
			}
		}

		async function grantedTo(id: string) {
			const { ctx } = directorOf(site, id);
			const hooks = (await ctx("kv.list", "seen:")).map(({ key }: any) =>
				key.slice("seen:".length),
			);
			const members: Record<string, string[]> = await ctx("members", MEMBERS);
			const methods = Object.entries(members).flatMap(([member, names]) =>
				names.length > 0 ? names.map((name) => `${member}.${name}`) : [`an empty ${member}`],
			);
			return new Set([...hooks, ...methods]);
		}

		it("gives a plugin what it declares, by either name, and nothing else", async () => {
			await setOffEveryHook();
			for (const { id, name, grants } of cases) {
				await expect
					.poll(() => grantedTo(id), { ...PATIENTLY, message: id })
					.toEqual(new Set(grants));
				expect((await ok(site.rest(`GET admin/plugins/${id}`))).item.capabilities).toContain(name);
			}
			// Plugins from before capabilities keep their content hooks, where they are trusted anyway.
			const excused = place.list === "plugins" ? ["content:beforeSave", "content:afterSave"] : [];
			await expect.poll(() => grantedTo("bare"), PATIENTLY).toEqual(new Set(excused));
		});
	},
);
