import type { SandboxedPlugin } from "emdash/plugin";

/** Shows an image from the address that it was last sent. */
export default {
	routes: {
		async admin({ input }, ctx) {
			const { picture } = Object(input);
			if (picture) await ctx.kv.set("picture", picture);
			const url = await ctx.kv.get("picture");
			return { blocks: url ? [{ type: "image", url, alt: "From elsewhere" }] : [] };
		},
	},
} satisfies SandboxedPlugin;
