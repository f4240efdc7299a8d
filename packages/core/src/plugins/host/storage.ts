import { textInput } from "@emdash-cms/contracts";
import * as z from "zod";

import type { Store } from "../../database/store.js";
import { type Collection, requireCollection } from "../data/collection.js";
import { deleteDocuments, putDocuments, readDocuments } from "../data/documents.js";
import { countDocuments, queryDocuments, queryInput, whereInput } from "../data/query.js";
import { type HostMethod, type HostMethods, method } from "./method.js";

const MAX_AT_ONCE = 1000;

const id = textInput.min(1).max(512);
const ids = z.array(id).max(MAX_AT_ONCE);
const data = z.unknown().default(null);

function onCollection<Takes extends z.ZodRawShape>(
	effect: "reads" | "writes",
	takes: Takes,
	run: (store: Store, collection: Collection, args: z.output<z.ZodObject<Takes>>) => unknown,
): HostMethod {
	const all: z.ZodRawShape = { collection: z.string(), ...takes };
	return method(
		{ takes: all, isCacheable: effect === "reads" || undefined },
		async (args, { site, plugin }) =>
			run(
				site.store,
				await requireCollection(plugin, String(args.collection)),
				args as z.output<z.ZodObject<Takes>>,
			),
	);
}

export const storageMethods: HostMethods = {
	"storage.get": onCollection("reads", { id }, async (store, collection, args) => {
		const [document] = await readDocuments(store, collection, [args.id]);
		return document?.data ?? null;
	}),
	"storage.exists": onCollection(
		"reads",
		{ id },
		async (store, collection, args) =>
			(await readDocuments(store, collection, [args.id])).length > 0,
	),
	"storage.getMany": onCollection("reads", { ids }, async (store, collection, args) =>
		(await readDocuments(store, collection, args.ids)).map((each) => [each.id, each.data]),
	),
	"storage.count": onCollection(
		"reads",
		{ where: whereInput.default({}) },
		(store, collection, args) => countDocuments(store, collection, args.where),
	),
	"storage.query": onCollection(
		"reads",
		{ options: queryInput.prefault({}) },
		(store, collection, args) => queryDocuments(store, collection, args.options),
	),
	"storage.put": onCollection("writes", { id, data }, (store, collection, document) =>
		putDocuments(store, collection, [document]),
	),
	"storage.putMany": onCollection(
		"writes",
		{ items: z.array(z.object({ id, data })).max(MAX_AT_ONCE) },
		(store, collection, args) => putDocuments(store, collection, args.items),
	),
	"storage.delete": onCollection(
		"writes",
		{ id },
		async (store, collection, args) => (await deleteDocuments(store, collection, [args.id])) > 0,
	),
	"storage.deleteMany": onCollection("writes", { ids }, (store, collection, args) =>
		deleteDocuments(store, collection, args.ids),
	),
};
