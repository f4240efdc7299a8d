import { mediaIdOf, storageKeyOf } from "@emdash-cms/contracts";
import type { OutputOf, ParsedInputOf } from "@emdash-cms/contracts/operations";
import { sql } from "kysely";

import { modelForWrite } from "../../content/write.js";
import type { Batch } from "../../database/batch.js";
import type { EntryTable } from "../../database/types.js";
import { messageOf } from "../../errors.js";
import { toMediaItem } from "../../media/library.js";
import { loadModels, requireModel, tableOf } from "../../schema/model.js";
import { letOthersRun } from "../pace.js";
import { setbackOf } from "../setbacks.js";
import type { Destination } from "../step.js";
import { DESCRIPTIONS } from "./books.js";
import { readFilesBook } from "./copy.js";
import { namesOfFile, namesToTry, readFileUrl, UNKNOWN_SITE } from "./file-names.js";
import { addressesIn, planRewrite, readRewritables, type Rewritable } from "./rewrite-stored.js";
import type { ReplacementFinder } from "./rewrite-values.js";

const ROWS_PER_BATCH = 25;
/** Stands for a collection in `errors`. No collection's slug starts like this. */
const SECTIONS = "_sections";

type Result = OutputOf<"importMediaRewriteUrls">;

/** A caller's map, by every name that its old addresses go by. */
function indexOf(urlMap: Record<string, string>): Map<string, string> {
	const pairs = Object.entries(urlMap);
	const named = pairs.flatMap(([from, to]) => {
		const url = readFileUrl(from);
		return url ? namesOfFile(url).map((name): [string, string] => [name, to]) : [];
	});
	return new Map([...named, ...pairs]);
}

async function lookUpReplacements(
	{ store, urls }: Destination,
	index: ReadonlyMap<string, string>,
	addresses: readonly string[],
): Promise<ReplacementFinder> {
	const namesOf = new Map(
		addresses.map((address) => {
			const url = readFileUrl(address);
			const names = url ? [address, ...namesToTry(url, url.origin === UNKNOWN_SITE)] : [address];
			return [address, names.slice(0, names.findIndex((name) => index.has(name)) + 1)];
		}),
	);
	// An attachment that the map lacks, perhaps for a failed download, is no other file's variant.
	const passedOver = [...namesOf.values()].flatMap((names) => names.slice(1, -1));
	const attachments = await readFilesBook(store, DESCRIPTIONS, passedOver);
	const targets = new Map(
		[...namesOf].flatMap(([address, names]): [string, string][] => {
			const target = index.get(names.at(-1) ?? "");
			const isOwnFile = names.slice(1, -1).some((name) => attachments.has(name));
			return target && !isOwnFile ? [[address, target]] : [];
		}),
	);

	const served = urls.mediaUrl("");
	const idAt = (url: string): string =>
		mediaIdOf(storageKeyOf(url) ?? (url.startsWith(served) ? url.slice(served.length) : ""));
	const rows = await store.db
		.selectFrom("_emdash_media")
		.selectAll()
		.where(store.dialect.flavour.isAnyOf(sql.id("id"), [...targets.values()].map(idAt)))
		.execute();
	const items = new Map(rows.map((row) => [row.id, toMediaItem(row, urls)]));
	return (address) => {
		const url = targets.get(address);
		return url === undefined ? undefined : { url, item: items.get(idAt(url)) };
	};
}

/** In the order of their key, so that each page costs the same however many came before it. */
async function* pagesOfIds(
	{ store }: Destination,
	table: EntryTable | "_emdash_sections",
): AsyncGenerator<string[]> {
	for (let after: string | undefined = ""; after !== undefined; await letOthersRun()) {
		const { rows }: { rows: { id: string }[] } = await sql<{ id: string }>`
			select id from ${sql.id(table)} where id > ${after} order by id limit ${ROWS_PER_BATCH}`.execute(
			store.db,
		);
		if (rows.length > 0) yield rows.map(({ id }) => id);
		after = rows.at(-1)?.id;
	}
}

/** Replaces the addresses of a map in every entry of some collections, or of all and in the sections. */
export async function rewriteSite(
	site: Destination,
	{ urlMap, collections }: ParsedInputOf<"importMediaRewriteUrls">,
	authorId: string,
): Promise<Result> {
	const { store } = site;
	const models = collections
		? await Promise.all([...new Set(collections)].map((slug) => requireModel(store, slug)))
		: await loadModels(store);
	const index = indexOf(urlMap);
	const result: Result = { updated: 0, byCollection: {}, urlsRewritten: 0, errors: [] };
	if (index.size === 0) return result;

	async function read(batch: Batch, collection: string, ids: string[]): Promise<Rewritable[]> {
		if (collection === SECTIONS) return readRewritables(store, "sections", ids);
		const model = await modelForWrite(store, batch, collection);
		return readRewritables(store, { model, authorId }, ids);
	}

	/** Gives how many have changed. A page that fails is taken again a row at a time. */
	async function rewrite(collection: string, ids: string[]): Promise<number> {
		try {
			const counts = await store.write(async (batch) => {
				const page = await read(batch, collection, ids);
				const find = await lookUpReplacements(site, index, page.flatMap(addressesIn));
				const planned: number[] = [];
				for (const one of page) planned.push(await planRewrite(batch, one, find));
				return planned;
			});
			for (const count of counts) result.urlsRewritten += count;
			return counts.filter(Boolean).length;
		} catch (error) {
			if (setbackOf(error) !== "record") throw error;
			let changed = 0;
			for (const id of ids) {
				if (ids.length > 1) changed += await rewrite(collection, [id]);
				else result.errors.push({ collection, id, error: messageOf(error) });
			}
			return changed;
		}
	}

	for (const model of models) {
		let changed = 0;
		for await (const ids of pagesOfIds(site, tableOf(model))) {
			changed += await rewrite(model.slug, ids);
		}
		result.updated += changed;
		if (changed > 0) result.byCollection[model.slug] = changed;
	}
	if (!collections) {
		for await (const ids of pagesOfIds(site, "_emdash_sections")) await rewrite(SECTIONS, ids);
	}
	return result;
}
