import { pluginBuild } from "../tsdown.base.ts";

const build = pluginBuild(["src/index.ts", "src/server.ts", "src/admin.ts"]);

export default {
	...build,
	// The site's own build bundles the stylesheet.
	deps: { neverBundle: [/\.css$/] },
	copy: [build.copy, { from: "src/admin.css", to: "dist" }].flat(),
};
