import { join } from "node:path";

import * as fc from "fast-check";
import { sql } from "kysely";
import { beforeAll, describe, expect, it, onTestFinished, vi } from "vitest";

import { formsPlugin } from "../../../plugins/forms/src/index.ts";
import { createPlugin } from "../../../plugins/forms/src/server.ts";
import { type DialectName, PEER_HEADER } from "../support/backends.ts";
import { bearer, ok, type Rest } from "../support/http.ts";
import { startMailServer } from "../support/mail-server.ts";
import { WORKSPACE } from "../support/process.ts";
import { useSite } from "../support/site.ts";

const NAME = { id: "name", kind: "text", label: "Name", required: true } as const;
const NOTE = { id: "note", kind: "textarea", label: "Note" } as const;
const SOON = { timeout: 20_000 };

/** RFC 4180, strictly: a row that breaks it is left out. */
function parseCsv(text: string) {
	const rows: string[][] = [[]];
	for (const [, cell, end] of text.matchAll(/"((?:[^"]|"")*)"(,|\r\n)/gy)) {
		rows.at(-1)!.push(cell!.replaceAll('""', '"'));
		if (end !== ",") rows.push([]);
	}
	return rows.slice(0, -1);
}

function siteWithForms(dialect: DialectName) {
	const entrypoint = join(WORKSPACE, "packages/plugins/forms/src/server.ts");
	const descriptor = formsPlugin({ forms: [{ id: "given", name: "Given", fields: [NAME] }] });
	const site = useSite(dialect, { plugins: [{ ...descriptor, entrypoint }] });
	let editor: Rest;
	let visitors = 0;
	beforeAll(async () => {
		await site.tick();
		editor = await (await site.as("EDITOR")).browser();
	});
	const call = (route: string, body?: object) =>
		editor(`${body ? "POST" : "GET"} plugins/forms/${route}`, body);
	const newPeer = () => `10.0.${++visitors >> 8}.${visitors & 255}`;

	async function create(fields: object[] = [NAME, NOTE], more: object = {}) {
		const { form } = await ok(call("forms/save", { name: "Contact", fields, ...more }));
		const list = async (query = "") => ok(call(`submissions/list?formId=${form.id}${query}`));
		const submit = `plugins/forms/submit/${form.id}`;
		return {
			form,
			list,
			counts: async () => (await ok(call(`forms/get?id=${form.id}`))).form.counts,
			change: (action: string, ...ids: string[]) => ok(call("submissions/change", { action, ids })),
			post: (answers: object, peer = newPeer()) =>
				site.client({ [PEER_HEADER]: peer })(`POST ${submit}`, answers),
			/** As a browser without script does. */
			postForm: (pairs: Record<string, string> | string[][], peer = newPeer()) =>
				site.send(`${site.url}/_emdash/api/${submit}`, {
					method: "POST",
					headers: { Accept: "text/html", Origin: site.url, [PEER_HEADER]: peer },
					body: new URLSearchParams(pairs),
				}),
			csv: async () => {
				const url = `${site.url}/_emdash/api/plugins/forms/submissions/export?formId=${form.id}`;
				const response = await site.send(url, { headers: bearer(site.token) });
				const bytes = Buffer.from(await response.arrayBuffer());
				expect(bytes.subarray(0, 3).toString("hex")).toBe("efbbbf");
				return parseCsv(bytes.subarray(3).toString());
			},
		};
	}
	return { site, call, create };
}

describe("the forms plugin", () => {
	const { site, call, create } = siteWithForms("sqlite");

	it("makes the forms of its options, and refuses bad ones by their path", async () => {
		const { data } = await site.client({})("GET plugins/forms/form?id=given");
		expect(data).toMatchObject({ name: "Given", submitLabel: "Send", fields: [NAME] });
		expect(data).not.toHaveProperty("notify");
		const forms = [{ id: "a", name: "A", fields: [{ ...NAME, kind: "radio" as const }] }];
		expect(() => createPlugin({ forms })).toThrow("forms[0].fields[0].options");
	});

	it("is for Editors, and lets any writer pick a form", async () => {
		const [author, subscriber] = [await site.as("AUTHOR"), await site.as("SUBSCRIBER")];
		const open = ["form", "submit/:id", "choices"];
		const closed = Object.keys(createPlugin().routes).filter((name) => !open.includes(name));
		expect(closed).toContain("submissions/export");
		for (const name of closed) {
			expect((await author.rest(`POST plugins/forms/${name}`, {})).status, name).toBe(403);
			expect((await site.client({})(`GET plugins/forms/${name}`)).status, name).toBe(401);
		}
		const { items } = await ok(author.rest("GET plugins/forms/choices"));
		expect(items).toContainEqual({ id: "given", name: "Given" });
		expect((await subscriber.rest("GET plugins/forms/choices")).status).toBe(403);
		expect((await call("forms/delete?id=given")).status).toBe(405);
		expect((await site.client({})("GET plugins/forms/submit/given?name=A")).status).toBe(405);
	});

	it("names what is wrong with a form, and does not save over another's changes", async () => {
		const fields = [
			{ ...NAME, label: " " },
			{ ...NOTE, kind: "select" },
		];
		const { error } = await call("forms/save", { name: "", fields, notify: ["a@b.co, c@d.co"] });
		expect(error.details.issues.map(({ path }: any) => path)).toEqual([
			"name",
			"fields.0.label",
			"fields.1.options",
			"notify.0",
		]);
		expect((await call("forms/save", { name: "A", fields: [NAME, NAME] })).status).toBe(400);

		const { form } = await create();
		await ok(call("forms/save", { ...form, name: "First" }));
		const late = await call("forms/save", { ...form, name: "Second" });
		expect([late.status, late.error.details]).toEqual([409, { revision: 2 }]);
		expect((await ok(call(`forms/get?id=${form.id}`))).form.name).toBe("First");
	});

	it("checks each kind of answer", async () => {
		const cases: Record<string, [good: unknown, bad: unknown]> = {
			text: ["x".repeat(500), "x".repeat(501)],
			textarea: ["a\nb", ["a", "b"]],
			email: ["zoë@exämple.org", "a@example.com\nBcc: b@example.com"],
			tel: ["+44 (20) 7946", "call me"],
			url: ["example.com/a", "javascript:alert(1)"],
			number: ["-1.5", "0x10"],
			date: ["2028-02-29", "2027-02-29"],
			select: ["One", "Three"],
			radio: ["Two", ["One", "Two"]],
			checkboxes: [
				["One", "Two"],
				["One", "Three"],
			],
			checkbox: ["Yes", false],
		};
		const kinds = Object.keys(cases);
		const { post, list } = await create([
			...kinds.map((kind) => ({
				id: kind,
				kind,
				label: kind,
				required: true,
				options: ["One", "Two"],
			})),
			{ id: "constructor", kind: "text", label: "Left empty" },
		]);
		const answers = (which: 0 | 1) =>
			Object.fromEntries(kinds.map((kind) => [kind, cases[kind]![which]]));
		for (const refused of [answers(1), {}]) {
			const { status, error } = await post(refused);
			expect([status, error.details.issues.map(({ path }: any) => path)]).toEqual([400, kinds]);
		}
		await ok(post({ ...answers(0), unknown: "x" }));
		expect((await list()).items.map((item: any) => item.answers)).toEqual([
			kinds.map((kind) => ({ field: kind, label: kind, value: cases[kind]![0] })),
		]);
	});

	it("works without script: a refusal keeps what was typed, and success returns to the page", async () => {
		const sizes = { id: "size", kind: "checkboxes", label: "<Size>", options: ["S", 'M"', "L"] };
		const { postForm, list } = await create([NAME, NOTE, sizes]);
		const place = { _page: "/caf%C3%A9?_preview=secret", _anchor: "here" };
		const typed = [...Object.entries(place), ["note", "</textarea>\r\n&"], ["size", 'M"']];
		const refused = await postForm(typed);
		const html = await refused.text();
		expect([refused.status, refused.headers.get("Cache-Control")]).toEqual([
			400,
			"private, no-store",
		]);
		expect(html).toContain('<a href="#here-field-name">Name: Fill this in.</a>');
		expect(html).toContain("\n&#60;/textarea&#62;\n&#38;</textarea>");
		expect(html.match(/value="[^"]*" checked/g)).toEqual(['value="M&#34;" checked']);
		expect(html).not.toContain("<Size>");

		const taken = await postForm([...typed, ["name", "Ada"]]);
		expect([taken.status, taken.headers.get("Location")]).toEqual([
			303,
			`${place._page}#here-sent`,
		]);
		expect((await list()).items).toMatchObject([{ page: "/caf%C3%A9" }]);

		for (const _page of [
			"https://example.com/",
			"//example.com",
			"/\\example.com",
			"/.//example.com",
		]) {
			const reply = await postForm({ name: "Ada", _page });
			expect([reply.status, reply.headers.get("Location")], _page).toEqual([200, null]);
		}
	});

	it("keeps suspected spam apart, and thanks it like the rest", async () => {
		const { form, post, list, counts, change } = await create();
		const thanks = await ok(post({ name: "Ada", note: "https://example.com ".repeat(4) }));
		expect(await ok(post({ name: "Trapped", _leave_empty: "x" }))).toEqual(thanks);
		expect(await ok(post({ name: "Linked", note: "https://example.com ".repeat(5) }))).toEqual(
			thanks,
		);
		const { items } = await list("&view=spam");
		expect(items.map((item: any) => item.suspicion)).toEqual(["links", "trap"]);
		await change("inbox", items[1].id);
		expect(await counts()).toMatchObject({ inbox: 2, spam: 1 });
		await ok(call("submissions/empty-spam", { formId: form.id }));
		expect(await counts()).toMatchObject({ inbox: 2, spam: 0 });
	});

	it("keeps a submission whose mail fails, says so, and mails each address once", async () => {
		const notify = ["one@example.com", "two@example.com"];
		const { form, post, list, counts, change } = await create(undefined, { notify });
		async function mailSettles() {
			await site.tick();
			await expect.poll(async () => (await list()).items[0].mail.status, SOON).not.toBe("waiting");
			return (await list()).items[0];
		}
		await ok(post({ name: "Ada", note: "Two\r\nlines" }));
		const { id, mail } = await mailSettles();
		expect(mail).toMatchObject({
			status: "failed",
			error: expect.stringContaining("no way to send"),
		});

		const refuse: { recipient?: string } = { recipient: "Mailbox full" };
		const server = await startMailServer({ refuse });
		onTestFinished(() => server.stop());
		await ok(site.rest("PUT settings/email", server.settings));
		await change("mail", id);
		expect((await mailSettles()).mail.error).toContain("two@example.com: The e-mail was not sent");
		expect(await counts()).toMatchObject({ inbox: 1, failedMails: 1 });

		// It is tried again by itself.
		delete refuse.recipient;
		vi.useFakeTimers({ toFake: ["Date"], now: Date.now() + 90_000, shouldAdvanceTime: true });
		onTestFinished(() => void vi.useRealTimers());
		await expect.poll(() => site.tick().then(counts), SOON).toMatchObject({ failedMails: 0 });
		expect(server.mails[0]).toMatchObject({ subject: "New submission: Contact" });
		expect(server.mails[0]!.text).toContain("Name\n    Ada\n\nNote\n    Two\n    lines");
		expect(server.mails[0]!.link).toContain(`/_emdash/admin/plugins/forms?form=${form.id}`);

		await ok(call("forms/save", { ...form, notify: [...notify, "three@example.com"] }));
		await change("mail", id);
		await ok(post({ name: "Robot", _leave_empty: "x" }));
		await mailSettles();
		expect(server.mails.flatMap(({ to }) => to)).toEqual([...notify, "three@example.com"]);
		expect((await list("&view=spam")).items[0].mail).toBeUndefined();
	});

	it("exports any text as it was, and none as a formula", async () => {
		const { post, csv } = await create([{ ...NOTE, label: "=Note" }]);
		const guarded = {
			"=1+1": "'=1+1",
			"+44 20": "'+44 20",
			"-1+cmd|' /C calc'!A0": "'-1+cmd|' /C calc'!A0",
			"@SUM(A1)": "'@SUM(A1)",
			"\u200b＝1": "'\u200b＝1",
			'a;=HYPERLINK("x")\n=NOW()': "a;'=HYPERLINK(\"x\")\n'=NOW()",
			"-1.5": "-1.5",
			"Bring:\n- bread": "Bring:\n- bread",
		};
		const unit = fc.constantFrom('"', ",", ";", "\n", "'", "é", "日", "😀", " ", "a");
		const plain = (await fc.sample(fc.string({ unit }), { numRuns: 30, seed: 8 })).map(
			(text) => `"${text},`,
		);
		for (const note of [...Object.keys(guarded), ...plain]) await ok(post({ note }));
		const notes = (await csv()).map((cells) => cells[1]);
		expect(notes).toEqual(["'=Note", ...Object.values(guarded), ...plain]);
	});
});

describe.each(["sqlite", "postgres"] as const)("the forms plugin's data on %s", (dialect) => {
	const { site, call, create } = siteWithForms(dialect);

	it("limits each visitor, however many posts come at once, and stores no address", async () => {
		// At the start of a period, so that it does not end within the test.
		const now = Math.ceil(Date.now() / 3_600_000) * 3_600_000;
		vi.useFakeTimers({ toFake: ["Date"], now });
		onTestFinished(() => void vi.useRealTimers());
		const { post, postForm, counts } = await create();
		const oneHousehold = Array.from({ length: 14 }, (_, host) => `2001:db8::${host + 1}:0:0:1`);
		const replies = await Promise.all(oneHousehold.map((peer) => post({ name: "Ada" }, peer)));
		expect(replies.filter(({ status }) => status === 429)).toHaveLength(4);
		expect(await counts()).toMatchObject({ inbox: 10 });

		const refused = await postForm({ name: "Kept" }, "2001:db8::1");
		expect([refused.status, refused.headers.get("Retry-After")]).toEqual([429, "600"]);
		expect(await refused.text()).toContain('value="Kept"');
		await ok(post({ name: "Neighbour" }, "2001:db8:0:1::1"));

		const stored = async () =>
			(await sql<any>`select collection, data from _emdash_plugin_documents`.execute(site.store.db))
				.rows;
		const counted = async () => (await stored()).filter(({ collection }) => collection === "posts");
		expect(await counted()).toHaveLength(11);
		expect(JSON.stringify(await stored())).not.toContain("2001:");
		vi.setSystemTime(now + 3_600_000);
		await site.tick();
		await expect.poll(counted, SOON).toEqual([]);
		await ok(post({ name: "Later" }, "2001:db8::1"));
	});

	it("pages, marks, exports and deletes, with the answers to removed fields", async () => {
		const { form, post, postForm, list, counts, change, csv } = await create();
		const names = Array.from({ length: 105 }, (_, place) => `Visitor ${place}`);
		for (const name of names) await ok(post({ name, note: `Of ${name}` }));
		const town = { id: "town", kind: "text", label: "Town" };
		await ok(call("forms/save", { ...form, fields: [town, { ...NAME, label: "Full name" }] }));
		// From a page that was opened before that change.
		const refused = await (await postForm({ note: "Still kept" })).text();
		expect(refused).toContain('<input type="hidden" name="note" value="Still kept">');
		await ok(post({ name: "Late", note: "Still kept" }));

		const [heading, ...rows] = await csv();
		expect(heading).toEqual(["Received (UTC)", "Town", "Full name", "Note (removed)", "Page"]);
		expect(rows.map((cells) => cells.slice(1, 4))).toEqual([
			...names.map((name) => ["", name, `Of ${name}`]),
			["", "Late", "Still kept"],
		]);

		const seen: any[] = [];
		for (let page = await list(); ; page = await list(`&cursor=${page.cursor}`)) {
			seen.push(...page.items);
			if (!page.cursor) break;
		}
		expect(seen.map(({ answers }) => answers[0].value)).toEqual([...names, "Late"].toReversed());
		expect((await call(`submissions/list?formId=${form.id}&cursor=x`)).status).toBe(400);

		const [first, second, third] = seen.map(({ id }) => id);
		await change("read", first, second);
		await change("unread", second);
		expect(await change("delete", third, "gone")).toEqual({ affected: 1 });
		expect(await counts()).toMatchObject({ inbox: 105, unread: 104 });
		expect((await list("&view=unread")).items[0].id).toBe(second);

		await ok(call("forms/delete", { id: form.id }));
		expect((await list()).items).toEqual([]);
		expect((await post({ name: "Too late" })).status).toBe(404);
		expect(await (await postForm({ name: "Too <late>" })).text()).toContain("Too &#60;late&#62;");
	});
});
