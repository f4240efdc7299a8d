import { describe, expect, it } from "vitest";

import { ok } from "../../support/http.ts";
import { contextOf, PLACES, standard, useSiteIn } from "./places.ts";

const settingsSchema = {
	apiKey: { type: "secret", label: "API key" },
	limit: { type: "number", label: "Limit", default: 10, min: 1, max: 99 },
} as const;

describe.each(PLACES)("ctx.kv under $list on $dialect", (place) => {
	const site = useSiteIn(place, [standard("one", { settingsSchema }), standard("@acme/two")]);
	const one = contextOf(site, "one");
	const two = contextOf(site, "@acme/two");

	it("keeps JSON values apart for each plugin", async () => {
		for (const value of ["[1]", 0, false, { deep: [null, "é\u0000"] }]) {
			await one("kv.set", "key", value);
			expect(await one("kv.get", "key")).toEqual(value);
		}
		expect(await two("kv.get", "key")).toBeNull();
		expect(await two("kv.delete", "key")).toBe(false);
		expect(await one("kv.delete", "key")).toBe(true);
		expect(await one("kv.get", "key")).toBeNull();
	});

	it("matches a prefix literally", async () => {
		for (const key of ["a%b", "a_b", "axb", "A%c", "😀%1"]) await two("kv.put", key, key);
		const keys = async (...prefix: string[]) =>
			(await two("kv.list", ...prefix)).map(({ key }: any) => key);
		expect(await keys("a%")).toEqual(["a%b"]);
		expect(await keys("a_")).toEqual(["a_b"]);
		expect(await keys("😀%")).toEqual(["😀%1"]);
		expect(await keys()).toHaveLength(5);
	});

	it("names the argument that is wrong", async () => {
		await expect(one("kv.get", 7)).rejects.toThrow("key: Must be text");
		await expect(one("kv.set", "big", "x".repeat(1_100_000))).rejects.toThrow("more than 1 MiB");
	});

	it("holds the settings, with secrets encrypted and never sent back", async () => {
		const path = "admin/plugins/one/settings";
		expect((await ok(site.rest(`GET ${path}`))).values).toEqual({ limit: 10 });
		expect(await one("kv.get", "settings:limit")).toBeNull();

		const saved = await ok(site.rest(`PUT ${path}`, { values: { apiKey: "hush-hush", limit: 5 } }));
		expect(saved).toMatchObject({ values: { limit: 5 }, secretsSet: { apiKey: true } });
		const rows = await site.store.db.selectFrom("_emdash_plugin_values").selectAll().execute();
		expect(JSON.stringify([saved, rows])).not.toContain("hush-hush");
		expect(await one("kv.get", "settings:apiKey")).toBe("hush-hush");

		const refused = await site.rest(`PUT ${path}`, { values: { apiKey: null, limit: 100, x: 1 } });
		expect(refused.error.details.issues.map(({ path }: any) => path)).toEqual([
			"values.limit",
			"values.x",
		]);
		expect(await one("kv.get", "settings:apiKey")).toBe("hush-hush");
		const cleared = await ok(site.rest(`PUT ${path}`, { values: { apiKey: null } }));
		expect(cleared).toMatchObject({ values: { limit: 5 }, secretsSet: { apiKey: false } });
	});

	it("points from SQL to storage collections", async () => {
		await expect(one("storage.prepare", "select 1")).rejects.toThrow(/cannot run SQL.*`storage`/);
	});
});
