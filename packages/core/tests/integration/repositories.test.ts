import {
	ContentRepository,
	createDatabase,
	EmDashValidationError,
	runMigrations,
	SchemaError,
	SchemaRegistry,
} from "emdash";
import { beforeEach, describe, expect, it } from "vitest";

let registry: SchemaRegistry;
let repository: ContentRepository;

beforeEach(async () => {
	const db = createDatabase({ url: ":memory:" });
	await runMigrations(db);
	registry = new SchemaRegistry(db);
	repository = new ContentRepository(db);
	await registry.createCollection({ slug: "mugs", label: "Mugs", labelSingular: "Mug" });
	await registry.createField("mugs", { slug: "name", label: "Name", type: "string" });
	await registry.createField("mugs", {
		slug: "price",
		label: "Price",
		type: "number",
		required: true,
	});
	return () => db.destroy();
});

describe("SchemaRegistry", () => {
	it("lists and reads collections, as copies", async () => {
		expect(await registry.listCollections()).toMatchObject([
			{ slug: "mugs", supports: ["drafts", "revisions"] },
		]);
		(await registry.getCollectionWithFields("mugs"))!.fields.pop();
		expect((await registry.getCollectionWithFields("mugs"))!.fields).toMatchObject([
			{ slug: "name" },
			{ slug: "price", columnType: "REAL" },
		]);
		expect(await registry.getCollectionWithFields("cups")).toBeNull();
	});

	it("throws a SchemaError with a code and details", async () => {
		const failure = await registry
			.createField("mugs", { slug: "version", label: "V", type: "string" })
			.catch((error) => error);
		expect(failure).toBeInstanceOf(SchemaError);
		expect(failure).toMatchObject({
			code: "RESERVED_SLUG",
			details: { issues: [{ path: "slug" }] },
		});
		await expect(
			registry.createField("mugs", { slug: "a", type: "string", requird: true } as any),
		).rejects.toThrow(/requird: Is not a known key/);
	});
});

describe("ContentRepository", () => {
	it("creates, finds, updates and deletes", async () => {
		const mug = await repository.create({
			type: "mugs",
			data: { name: "Blue", price: 9.5 },
			status: "draft",
		});
		await repository.create({ type: "mugs", slug: "red", data: { price: 3 }, status: "published" });
		expect(await repository.findById("mugs", mug.id)).toEqual(mug);
		expect(await repository.findById("mugs", "blue")).toBeNull();
		expect(await repository.findBySlug("mugs", "blue")).toEqual(mug);
		expect(await repository.findMany("mugs", { where: { status: "published" } })).toMatchObject({
			items: [{ slug: "red" }],
			nextCursor: undefined,
		});

		const { nextCursor } = await repository.findMany("mugs", {
			limit: 1,
			orderBy: { field: "price", direction: "asc" },
		});
		const rest = await repository.findMany("mugs", {
			cursor: nextCursor,
			orderBy: { field: "price", direction: "asc" },
		});
		expect(rest.items).toEqual([mug]);

		expect((await repository.update("mugs", mug.id, { data: { price: 8 } })).data).toEqual({
			name: "Blue",
			price: 8,
		});
		expect([
			await repository.delete("mugs", mug.id),
			await repository.delete("mugs", mug.id),
		]).toEqual([true, false]);
		expect(await repository.count("mugs")).toBe(1);
	});

	it("validates as the API does, and refuses what JSON would change", async () => {
		await expect(repository.create({ type: "mugs", data: {} })).rejects.toThrow(
			EmDashValidationError,
		);
		await expect(
			repository.create({ type: "mugs", data: { price: 1, _odd: new Map() } }),
		).rejects.toThrow(/data\._odd: Holds/);
		await expect(repository.create({ type: "cups", data: {} })).rejects.toMatchObject({
			code: "COLLECTION_NOT_FOUND",
		});
		expect(await repository.count("mugs")).toBe(0);
	});
});
