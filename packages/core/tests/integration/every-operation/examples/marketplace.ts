import { Topic } from "../../../../src/cache/topics.ts";
import { png } from "../../../support/marketplace-server.ts";
import { type Examples, nothing, unique, type World } from "../world.ts";

async function listed({ market }: World, id = unique("plugin")) {
	return market.list({ id, version: "2.0.0", files: { "icon.png": png(1) } });
}

/** Straight into the database, since a Worker has no sandbox to install it with. */
async function planted({ store }: World, isInstalled: boolean) {
	const id = unique("plugin");
	const manifest = JSON.stringify({ id, version: "1.0.0" });
	const bundle = isInstalled ? { manifest, code: "export default {};", checksum: id } : {};
	await store.write((batch) => {
		const times = { installed_at: batch.now, changed_at: batch.now };
		const row = { id, status: "inactive" as const, ...times, ...bundle };
		batch.add(batch.db.insertInto("_emdash_plugins").values(row));
		batch.touch(Topic.plugins);
	});
	return id;
}

export const MARKETPLACE_EXAMPLES: Examples = {
	marketplaceList: nothing,
	marketplaceGet: async (world) => ({ id: (await listed(world)).id }),
	marketplaceImage: async (world) => ({ path: (await listed(world)).icon }),
	async marketplaceInstall(world) {
		const { id, version, checksum } = await listed(world);
		return { id, version, checksum, consent: { capabilities: ["content:read"] } };
	},
	marketplaceUpdate: async (world) => ({
		id: (await listed(world, await planted(world, true))).id,
	}),
	marketplaceUninstall: async (world) => ({ id: await planted(world, true), deleteData: true }),
	marketplaceListLeftData: nothing,
	marketplaceDeleteLeftData: async (world) => ({ id: await planted(world, false) }),
};
