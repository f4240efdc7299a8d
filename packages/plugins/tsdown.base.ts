import type { UserConfig } from "tsdown";

/** How each first-party plugin is built. `entry` has a file for each export of its package. */
export function pluginBuild(entry: string[], stylesheets: string[] = []): UserConfig {
	return {
		entry,
		platform: "neutral",
		// From each file alone, so whatever is exported needs its type written out.
		dts: { generator: "oxc" },
		// The site's own build bundles stylesheets.
		deps: { neverBundle: [/\.css$/] },
		// npm packs nothing from above the package's folder.
		copy: ["../../../LICENSE", ...stylesheets].map((from) => ({ from, to: "dist" })),
	};
}
