import { describe, expect, it } from "vitest";

import { DIALECTS } from "../support/backends.ts";
import { ok } from "../support/http.ts";
import { oldSite } from "../support/old-site.ts";
import { useSite } from "../support/site.ts";
import { importWxr, sendExport, type WxrItem } from "../support/wxr.ts";

const p = (text: string) => `<!-- wp:paragraph --><p>${text}</p><!-- /wp:paragraph -->`;
const use = (ref: number) => `<!-- wp:block {"ref":${ref}} /-->`;
const saying = (words: string) => expect.arrayContaining([expect.stringContaining(words)]);

describe.each(DIALECTS)("what WordPress did not show, on %s", (dialect) => {
	const site = useSite(dialect);

	async function visibilities(items: WxrItem[]) {
		const { postTypes } = await ok(sendExport(site, "import/wordpress/analyze", { items }));
		return Object.fromEntries(postTypes.map(({ name, visibility }: any) => [name, visibility]));
	}

	it("finds the types without pages by their names and their links", async () => {
		const memo = { type: "memo", link: "/?post_type=memo&p=9" };
		expect(
			await visibilities([
				{},
				memo,
				{ type: "shop_coupon" },
				{ type: "book" },
				{ type: "book", link: "/?p=5" },
				{ type: "film", link: "/?film=dune" },
				{ type: "idea", status: "draft", link: "/?post_type=idea&p=7" },
			]),
		).toEqual({
			post: "public",
			memo: "private",
			shop_coupon: "private",
			book: "unknown",
			film: "unknown",
			idea: "unknown",
		});
		expect(await visibilities([{ link: "/?p=1" }, memo, { type: "feedback" }])).toEqual({
			post: "public",
			memo: "unknown",
			feedback: "private",
		});
	});

	it("takes a custom type for public only on a sign that it was", async () => {
		const inMenu = (kind: string, type: string, status = "publish") => ({
			type: "nav_menu_item",
			status,
			meta: { _menu_item_type: kind, _menu_item_object: type },
		});
		const found = await visibilities([
			inMenu("post_type", "book"),
			...["product", "book", "film", "lead", "ticket"].map((type) => ({ type })),
			{ type: "talk", meta: { _yoast_wpseo_metadesc: "A talk." } },
			inMenu("post_type_archive", "film"),
			inMenu("taxonomy", "lead"),
			inMenu("post_type", "ticket", "draft"),
		]);
		expect(found).toEqual({
			product: "public",
			book: "public",
			film: "public",
			talk: "public",
			lead: "unknown",
			ticket: "unknown",
		});
	});

	it("keeps an unknown type back until someone chooses, and remembers the choice", async () => {
		const old = await oldSite(site);
		const { url, slug } = old;
		const items: WxrItem[] = [
			{ title: "Jane", type: "lead", link: "/lead/jane/" },
			{ title: "Edited", type: "lead" },
			{ title: "Locked", type: "lead", password: "x" },
		];
		const run = (publish?: boolean) =>
			importWxr(
				site,
				{ site: { url }, items },
				{},
				{ postTypeMappings: { lead: { collection: slug, publish } }, unknownTypes: "drafts" },
			);
		const live = async () =>
			(await ok(site.rest(`GET content/${slug}?status=published`))).items
				.map(({ data }: any) => data.title)
				.toSorted();
		const byId = async () =>
			Object.entries(await old.redirects()).some(
				([from, to]) => from.includes("?p=") && to.endsWith("/jane"),
			);

		const first = await run();
		expect(await live()).toEqual([]);
		expect(first.result.notes).toEqual(saying("--publish lead"));
		expect(first.line("Jane").notes).toEqual(saying("does not say whether"));
		expect(Object.keys(await old.redirects())).toEqual(saying("/lead/jane"));
		expect(await byId()).toBe(false);
		await ok(
			site.rest(`PUT content/${slug}/${first.line("Edited").targetId}`, {
				data: { title: "Mine" },
			}),
		);

		const chosen = await run(true);
		expect(await live()).toEqual(["Jane"]);
		expect((await chosen.entry("Jane")).publishedAt).toBe("2020-03-04T05:06:07.000Z");
		expect(chosen.line("Edited").notes).toEqual(saying("changed here too"));
		expect(chosen.result.notes).not.toEqual(saying("--publish"));

		items.push({ title: "Later", type: "lead" });
		const { postTypes } = await ok(
			sendExport(site, "import/wordpress/analyze", { site: { url }, items }),
		);
		expect(postTypes).toMatchObject([{ visibility: "unknown", isPublic: true }]);
		expect((await run()).line("Jane").outcome).toBe("skipped");
		expect(await live()).toEqual(["Jane", "Later"]);

		expect((await run(false)).line("Jane").notes).toEqual(saying("chosen not to be published"));
		expect(await live()).toEqual([]);
	});

	it("leaves published an unknown type that a client of execute names, and says so", async () => {
		const { url, slug } = await oldSite(site);
		const { entry, result } = await importWxr(
			site,
			{ site: { url }, items: [{ title: "Dune", type: "book" }] },
			{},
			{ postTypeMappings: { book: { collection: slug } } },
		);
		expect((await entry("Dune")).status).toBe("published");
		expect(result.notes).toEqual(saying('"publish": false'));
	});

	it("unpublishes what has become private, and warns where an edit keeps it published", async () => {
		const old = await oldSite(site);
		const items = ["Untouched", "Edited", "Open"].map((title) => ({ title }));
		const first = await old.import({ items });
		for (const title of ["Edited", "Open"]) {
			const route = `PUT content/${old.slug}/${first.line(title).targetId}`;
			await ok(site.rest(route, { data: { title: "Mine" } }));
		}
		const changes = [{ status: "private" }, { password: "x" }, { body: "More" }];
		const { entry, line, result } = await old.import({
			items: items.map((item, at) => ({ ...item, ...changes[at] })),
		});
		expect((await entry("Untouched")).status).toBe("draft");
		expect((await entry("Edited")).status).toBe("published");
		expect(line("Edited").notes).toEqual(saying("still published"));
		expect(line("Open").notes).toEqual([expect.stringContaining("changed here too")]);
		expect(result.notes).toEqual(saying("still published"));
	});

	it("makes their items drafts with their dates, and gives away no slug", async () => {
		const old = await oldSite(site);
		const { url, slug } = old;
		const items = [
			{ title: "Open" },
			{ title: "Staff100", type: "shop_coupon" },
			{ title: "Layoffs", type: "memo", link: "/?post_type=memo&p=3" },
			{ title: "Soon", type: "memo", status: "future", date: "2099-01-02 03:04:05" },
		];
		const types = { post: slug, shop_coupon: slug, memo: slug };
		const { entry, line } = await importWxr(site, { site: { url }, items }, types);
		expect((await entry("Open")).status).toBe("published");
		const date = "2020-03-04T05:06:07.000Z";
		expect(await entry("Layoffs")).toMatchObject({ publishedAt: date, lastPublishedAt: date });
		for (const title of ["Staff100", "Layoffs", "Soon"]) {
			expect((await entry(title)).status, title).toBe("draft");
			expect(line(title).notes).toEqual(saying("no pages"));
		}
		expect(JSON.stringify(await old.redirects())).not.toMatch(/staff100|layoffs/);
	});

	it("makes a draft of a post with a part for members, and of no other", async () => {
		const guarded: WxrItem[] = [
			{ body: `${p("Free")}<!-- wp:jetpack/paywall /-->${p("Paid")}` },
			{
				body: `<!-- wp:premium-content/container -->${p("Paid")}<!-- /wp:premium-content/container -->`,
			},
			...[
				"members_only",
				"restrict",
				"mepr-active",
				"pmpro_member",
				"membership",
				"s2If",
				"private",
				"logged_in",
			].map((name) => ({ body: `[${name} level=1]Paid[/${name}]` })),
			{ body: p("[restrict]") + p("Paid") + p("[/restrict]") },
			{ body: use(90) },
			{ meta: { _jetpack_newsletter_access: "paid_subscribers" } },
		];
		const open: WxrItem[] = [
			{ body: "He wrote to [private] twice." },
			{ body: "Type <code>[restrict]x[/restrict]</code> or [[private]x[/private]]." },
			{ body: "<!-- wp:acme/team-member --><p>Cook</p><!-- /wp:acme/team-member -->" },
			{ meta: { _jetpack_newsletter_access: "everybody" } },
		];
		const block = { id: 90, type: "wp_block", body: "[private]Paid[/private]" };
		const old = await oldSite(site);
		const { entry, line } = await old.import({ items: [...guarded, ...open, block] });
		for (const [at, item] of [...guarded, ...open].entries()) {
			const [title, isGuarded] = [`Item ${at + 1}`, at < guarded.length];
			expect(
				[(await entry(title)).status, line(title).notes.join().includes("members only")],
				JSON.stringify(item),
			).toEqual([isGuarded ? "draft" : "published", isGuarded]);
		}
		expect(line("Item 90", "section").notes).toEqual(saying("Subscriber"));
	});

	it("leaves out a reusable block that was not public, and says who can read its section", async () => {
		const states = [
			{ status: "draft" },
			{ status: "private" },
			{ password: "x" },
			{ status: "trash" },
		];
		const old = await oldSite(site);
		const { entry, line } = await old.import({
			items: [
				{ id: 701, title: "Host", body: [2, 3, 4, 5, 6].map(use).join("") },
				...states.map((state) => ({ type: "wp_block", body: p("Secret"), ...state })),
				{ type: "wp_block", body: p("Shared") + use(3) },
			],
		});
		const host = JSON.stringify(await entry("Host"));
		expect(host).toContain("Shared");
		expect(host).not.toContain("Secret");
		expect(line("Host").notes).toEqual(
			[2, 3, 4, 5].map((id) => expect.stringContaining(`${id} was not public`)),
		);
		for (const id of [2, 3, 4])
			expect(line(`Item ${id}`, "section").notes).toEqual(saying("Subscriber"));
		expect(line("Item 5", "section").outcome).toBe("skipped");
	});

	it("reports comments that are open again, and a schedule that was missed", async () => {
		const old = await oldSite(site);
		const { line } = await old.import({
			items: [
				{ id: 801, title: "Talk", comments: [{}] },
				{ title: "Closed", commentStatus: "closed" },
				{ title: "Missed", status: "future" },
				{ id: 804, title: "Ahead", status: "future", date: "2099-01-02 03:04:05" },
			],
		});
		expect(line("Closed").notes).toEqual(saying("comments were closed"));
		expect(line("Missed").notes).toEqual(saying("has passed"));
		expect([line("Talk").outcome, line("Ahead").outcome]).toEqual(["imported", "imported"]);
	});
});
