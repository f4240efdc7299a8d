import { textInput } from "@emdash-cms/contracts";
import * as z from "zod";

import { decodeValue, findValues, planValue, planValueRemoval } from "../data/values.js";
import { type HostMethods, method } from "./method.js";

const key = textInput.min(1).max(512);

export const kvMethods: HostMethods = {
	"kv.get": method({ takes: { key }, isCacheable: true }, async (args, { site, plugin }) => {
		const [stored] = await findValues(site.store, plugin.manifest, args.key, "exact");
		return stored ? decodeValue(site.store, plugin.manifest, stored) : null;
	}),

	"kv.list": method(
		{ takes: { prefix: textInput.default("") }, isCacheable: true },
		async ({ prefix }, { site: { store }, plugin: { manifest } }) =>
			Promise.all(
				(await findValues(store, manifest, prefix, "prefix")).map(async (stored) => ({
					key: stored.name,
					value: await decodeValue(store, manifest, stored),
				})),
			),
	),

	"kv.set": method(
		{ takes: { key, value: z.unknown().default(null) } },
		(args, { site: { store }, plugin }) =>
			store.write((batch) => planValue(store, batch, plugin, args.key, args.value)),
	),

	"kv.delete": method({ takes: { key } }, (args, { site: { store }, plugin }) =>
		store.write((batch) => planValueRemoval(store, batch, plugin, args.key)),
	),
};
