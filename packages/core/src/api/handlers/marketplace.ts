import { deleteLeftData, listLeftData } from "../../plugins/marketplace/left-data.js";
import type { Handlers } from "../handler.js";
import { pluginReply } from "./plugins.js";

const browsing = (): Promise<typeof import("../../plugins/marketplace/browse.js")> =>
	import("../../plugins/marketplace/browse.js");

const installing = (): Promise<typeof import("../../plugins/marketplace/install.js")> =>
	import("../../plugins/marketplace/install.js");

export const marketplaceHandlers: Handlers<"marketplace"> = {
	marketplaceList: async (_input, { runtime }) => (await browsing()).listMarketplace(runtime),

	marketplaceGet: async ({ id, version }, { runtime }) =>
		(await browsing()).readListing(runtime, id, version),

	async marketplaceImage({ path }, { runtime }) {
		const { RemoteMarketplace } = await import("../../plugins/marketplace/remote.js");
		const image = await new RemoteMarketplace(runtime.config).image(path);
		return new Response(image, { headers: { "Cache-Control": "private, max-age=86400" } });
	},

	async marketplaceInstall(choice, context) {
		await (await installing()).install(context.runtime, choice);
		return pluginReply(choice.id, context);
	},

	async marketplaceUpdate(choice, context) {
		await (await installing()).update(context.runtime, choice);
		return pluginReply(choice.id, context);
	},

	async marketplaceUninstall({ id, deleteData }, { runtime }) {
		await (await installing()).uninstall(runtime, id, deleteData);
		return { success: true };
	},

	marketplaceListLeftData: async (_input, { runtime }) => ({ items: await listLeftData(runtime) }),

	async marketplaceDeleteLeftData({ id }, { runtime }) {
		await deleteLeftData(runtime, id);
		return { success: true };
	},
};
