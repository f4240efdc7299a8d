import * as fc from "fast-check";
import { afterEach, beforeEach, describe, expect, it, vi } from "vitest";

import { ensureSecret, seal, unseal } from "../../src/database/repositories/secrets.ts";
import { EmDashRuntime } from "../../src/emdash-runtime.ts";
import { DIALECTS } from "../support/backends.ts";
import { MemoryStorage } from "../../src/storage/memory.ts";
import { loadSeed, SITE_CONFIG } from "../support/site-config.ts";
import { useSite } from "../support/site.ts";

const [OLD, NEW] = ["o".repeat(32), "n".repeat(32)];
const SALT = { variable: "IP_SALT", purpose: "ip-salt" };

describe.each(DIALECTS)("the site's key on %s", (dialect) => {
	const site = useSite(dialect);
	const storedKeys = () =>
		site.store.db
			.selectFrom("_emdash_options")
			.selectAll()
			.where("name", "like", "secret:key:%")
			.execute();

	/** The store of a process that has just started with this EMDASH_ENCRYPTION_KEY. */
	async function startWith(master: string) {
		vi.stubEnv("EMDASH_ENCRYPTION_KEY", master);
		const runtime = new EmDashRuntime({
			config: SITE_CONFIG,
			dialect: site.connect().dialect,
			loadSeed,
			openStorage: () => new MemoryStorage(),
		});
		await runtime.ready();
		return runtime.store;
	}

	beforeEach(async () => {
		vi.spyOn(console, "error").mockImplementation(() => {});
		vi.spyOn(console, "warn").mockImplementation(() => {});
		await site.store.db
			.deleteFrom("_emdash_options")
			.where("name", "like", "secret:key:%")
			.execute();
	});

	afterEach(() => {
		vi.unstubAllEnvs();
		vi.restoreAllMocks();
	});

	it("is made once when processes race", async () => {
		const stores = Array.from({ length: 5 }, () => site.connect());
		const sealed = await Promise.all(stores.map((store, place) => seal(store, "test", `${place}`)));
		expect(await storedKeys()).toHaveLength(1);
		const opened = await Promise.all(sealed.map((each) => unseal(site.store, "test", each)));
		expect(opened).toEqual(["0", "1", "2", "3", "4"]);
	});

	it("is wrapped by a master key that comes later, and by its replacement, in one start each", async () => {
		const sealed = await seal(site.store, "test", "secret");
		const salt = await ensureSecret(site.store, SALT);
		const { bare } = JSON.parse((await storedKeys())[0]!.value);
		await startWith(OLD);
		expect(JSON.stringify(await storedKeys())).not.toContain(bare);
		await startWith(`${NEW}, ${OLD}`);
		const store = await startWith(NEW);
		expect(await unseal(store, "test", sealed)).toBe("secret");
		expect(await ensureSecret(store, SALT)).toBe(salt);
		expect(console.error).not.toHaveBeenCalled();
		expect(console.warn).not.toHaveBeenCalled();
		expect(await unseal(await startWith(OLD), "test", sealed)).toBeUndefined();
	});

	it.each([
		["missing", "", OLD],
		["another", NEW, `${OLD},${NEW}`],
	])("loses nothing while the master key is %s", async (_name, meanwhile, afterwards) => {
		const before = await seal(await startWith(OLD), "test", "before");
		const without = await startWith(meanwhile);
		expect(await unseal(without, "test", before)).toBeUndefined();
		expect(console.error).toHaveBeenCalledWith(expect.stringContaining("EMDASH_ENCRYPTION_KEY"));
		const during = await seal(without, "test", "during");
		await startWith(afterwards);
		const store = await startWith(OLD);
		expect(await unseal(store, "test", before)).toBe("before");
		expect(await unseal(store, "test", during)).toBe("during");
		expect(JSON.stringify(await storedKeys())).not.toContain("bare");
	});

	it("opens just what was sealed, for just that purpose", async () => {
		const text = "\uFEFFa secret: ü.";
		const sealed = await seal(site.store, "test", text);
		expect(await unseal(site.store, "test", sealed)).toBe(text);
		expect(await unseal(site.store, "other", sealed)).toBeUndefined();
		for (const altered of ["", "1:", "1:.", `${sealed}.AA`, `${sealed}:AA`, sealed.slice(0, -4)]) {
			expect(await unseal(site.store, "test", altered)).toBeUndefined();
		}
		// The last character has spare bits.
		const property = fc.asyncProperty(fc.nat(sealed.length - 2), async (place) => {
			const altered =
				sealed.slice(0, place) + (sealed[place] === "A" ? "B" : "A") + sealed.slice(place + 1);
			expect(await unseal(site.store, "test", altered)).toBeUndefined();
		});
		await fc.assert(property, { seed: 5, numRuns: 20 });
	});

	it("warns of a short master key at the start, without quoting it", async () => {
		await startWith("hunter2");
		expect(console.warn).toHaveBeenCalledExactlyOnceWith(expect.stringContaining("fewer than 32"));
		expect(console.warn).not.toHaveBeenCalledWith(expect.stringContaining("hunter2"));
	});
});
