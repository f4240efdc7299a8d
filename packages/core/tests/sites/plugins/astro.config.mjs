import node from "@astrojs/node";
import { fieldKitPlugin } from "@emdash-cms/plugin-field-kit";
import { formsPlugin } from "@emdash-cms/plugin-forms";
import { defineConfig } from "astro/config";
import emdash, { pageCache } from "emdash/astro";

/** A plugin in a folder of `plugins/`. */
function local(folder, descriptor) {
	return {
		id: folder,
		version: "1.0.0",
		entrypoint: `./plugins/${folder}/index.ts`,
		...descriptor,
	};
}

// On purpose, this site has neither React nor @astrojs/react.
export default defineConfig({
	output: "server",
	adapter: node({ mode: "standalone" }),
	session: false,
	cache: { provider: pageCache() },
	routeRules: { "/_emdash/api/[...path]": { maxAge: 3600 } },
	integrations: [
		emdash({
			plugins: [
				local("notes", { id: "@acme/notes", adminEntry: "./plugins/notes/admin.tsx" }),
				local("broken", { adminEntry: "./plugins/broken/admin.tsx" }),
				local("stuck"),
				local("shop", { componentsEntry: "./plugins/shop/components.ts" }),
				local("ribbon"),
				local("ported", { adminEntry: "./plugins/ported/index.ts" }),
				local("tally", { adminEntry: "./plugins/tally/admin.tsx" }),
				fieldKitPlugin(),
				formsPlugin(),
			],
			sandboxed: [
				local("boxed", {
					format: "standard",
					capabilities: ["network:request"],
					allowedHosts: ["allowed.test"],
					adminPages: [{ path: "/picture", label: "Picture" }],
				}),
			],
		}),
	],
});
