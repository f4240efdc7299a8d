import * as fc from "fast-check";
import { afterEach, describe, expect, it, vi } from "vitest";

import { publishDueEntries } from "../../src/content/schedule.ts";
import { ok, type Rest } from "../support/http.ts";
import { type Site, useSite } from "../support/site.ts";

/** Numbers by a field's first name, which it keeps here through every rename. */
type Values = Record<string, number>;

interface Expected {
	id: string;
	working: Values;
	live?: Values;
	dueIn?: number;
	isTrashed?: boolean;
	revisions: Map<string, Values>;
}

const HOUR = 3_600_000;
const pick = fc.nat(99);
const step = <Name extends string>(name: Name, weight: number) => ({
	weight,
	arbitrary: fc.record({ name: fc.constant(name), a: pick, b: pick, value: pick }),
});
const steps = fc.array(
	fc.oneof(
		step("save", 5),
		step("autosave", 4),
		step("publish", 4),
		step("unpublish", 1),
		step("discard", 1),
		step("schedule", 3),
		step("wait", 3),
		step("restore", 3),
		step("trash", 1),
		step("untrash", 2),
		step("addField", 1),
		step("deleteField", 1),
		step("renameField", 1),
		step("retypeField", 1),
	),
	{ minLength: 30, maxLength: 50 },
);

async function play(
	site: Site,
	reader: Rest,
	moves: typeof steps extends fc.Arbitrary<infer Moves> ? Moves : never,
) {
	const fields = ["a", "b"].map((key) => ({ key, slug: key, type: "integer" }));
	const items = await site.collection(
		fields.map(({ slug, type }) => ({ slug, type })),
		{ supports: ["drafts", "revisions", "scheduling"] },
	);
	const entries: Expected[] = [];
	for (const slug of ["one", "two"])
		entries.push({ id: (await items.draft({}, { slug })).id, working: {}, revisions: new Map() });
	const asData = (values: Values) =>
		Object.fromEntries(
			fields.map(({ key, slug, type }) => [
				slug,
				key in values ? (type === "string" ? String(values[key]) : values[key]) : null,
			]),
		);
	const goLive = (entry: Expected) =>
		Object.assign(entry, { live: entry.working, dueIn: undefined });
	const takeDown = (entry: Expected) => Object.assign(entry, { live: undefined, dueIn: undefined });

	for (const [turn, { name, a, b, value }] of moves.entries()) {
		const entry = entries[a % entries.length]!;
		const field = fields[b % fields.length]!;
		const route = `${items.entries}/${entry.id}`;
		const call = (request: string, body?: object) => ok(site.rest(request, body));

		if (name === "wait") {
			vi.setSystemTime(Date.now() + HOUR);
			await publishDueEntries(site.store);
			for (const each of entries) if (each.dueIn !== undefined && --each.dueIn === 0) goLive(each);
		} else if (name === "addField") {
			fields.push({ key: `f${turn}`, slug: `f${turn}`, type: "integer" });
			await call(`POST ${items.schema}/fields`, { slug: `f${turn}`, type: "integer" });
		} else if (name === "deleteField") {
			if (fields.length === 1) continue;
			await call(`DELETE ${items.schema}/fields/${field.slug}`);
			fields.splice(fields.indexOf(field), 1);
		} else if (name === "renameField" || name === "retypeField") {
			const change =
				name === "renameField"
					? { slug: `r${turn}` }
					: { type: field.type === "string" ? "integer" : "string" };
			await call(`PUT ${items.schema}/fields/${field.slug}`, change);
			Object.assign(field, change);
		} else if (entry.isTrashed) {
			if (name === "untrash") await call(`POST ${route}/restore`);
			entry.isTrashed = name !== "untrash";
		} else if (name === "save" || name === "autosave") {
			entry.working = { ...entry.working, [field.key]: value };
			const { _rev } = await call(`GET ${route}`);
			const { item } = await call(`PUT ${route}`, {
				data: { [field.slug]: asData(entry.working)[field.slug] },
				skipRevision: name === "autosave",
				_rev,
			});
			const [latest] = (await call(`GET ${route}/revisions?limit=1`)).items;
			if (!entry.live || item.draftRevisionId) entry.revisions.set(latest.id, entry.working);
		} else if (name === "restore") {
			const [id, values] = [...entry.revisions][value % entry.revisions.size] ?? [];
			if (!values) continue;
			await call(`POST revisions/${id}/restore`);
			entry.working = values;
		} else if (name === "schedule") {
			entry.dueIn = 1 + (value % 2);
			await call(`POST ${route}/schedule`, {
				scheduledAt: new Date(Date.now() + entry.dueIn * HOUR - 1),
			});
		} else if (name === "publish") {
			await call(`POST ${route}/publish`);
			goLive(entry);
		} else if (name === "unpublish") {
			await call(`POST ${route}/unpublish`);
			takeDown(entry);
		} else if (name === "discard") {
			await call(`POST ${route}/discard-draft`);
			if (entry.live) Object.assign(entry, { working: entry.live, dueIn: undefined });
		} else if (name === "trash") {
			await call(`DELETE ${route}`);
			takeDown(entry).isTrashed = true;
		}

		// Readers are served from the cache, which these very reads fill for the next turn.
		const listed = (await ok(reader(`GET ${items.entries}?orderBy=slug&order=asc`))).items;
		expect(listed.map(({ id, data }: any) => [id, data])).toEqual(
			entries.filter(({ live }) => live).map(({ id, live }) => [id, asData(live!)]),
		);
		for (const { id, live, working, isTrashed, dueIn } of entries) {
			expect((await reader(`GET ${items.entries}/${id}`)).data?.item.data).toEqual(
				live && asData(live),
			);
			const item = (await site.rest(`GET ${items.entries}/${id}`)).data?.item;
			expect(item && [item.data, item.status, item.scheduledAt !== null]).toEqual(
				isTrashed
					? undefined
					: [
							asData(working),
							live ? "published" : dueIn ? "scheduled" : "draft",
							dueIn !== undefined,
						],
			);
		}
	}
	await ok(site.rest(`DELETE ${items.schema}?force=true`));
}

afterEach(() => void vi.useRealTimers());

describe.each([
	["sqlite", 25],
	["postgres", 3],
] as const)("on %s", (dialect, numRuns) => {
	const site = useSite(dialect);

	it(
		"live and draft values agree with a simple model through any sequence of changes",
		{ timeout: 180_000 },
		async () => {
			const reader = (await site.as("SUBSCRIBER")).rest;
			vi.useFakeTimers({ toFake: ["Date"] });
			await expect(
				fc.assert(
					fc.property(steps, (moves) => play(site, reader, moves)),
					{ seed: 6, numRuns, endOnFailure: true },
				),
			).resolves.toBeUndefined();
		},
	);
});
