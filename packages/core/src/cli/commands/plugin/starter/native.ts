import {
	ABOUT_EMDASH,
	COMMON_FILES,
	DESCRIPTION,
	packageJson,
	type Starter,
	type StarterFiles,
	testFile,
} from "./common.js";

function plugin({ id }: Starter): string {
	return `import { definePlugin } from "emdash";
import type { PluginDescriptor } from "emdash/plugin";

import manifest from "../package.json" with { type: "json" };

const id = "${id}";
const { name, version } = manifest;

/** What a site lists in its config. */
export default function plugin(): PluginDescriptor {
	return { id, version, entrypoint: name };
}

/** What the site runs. */
export function createPlugin() {
	return definePlugin({
		id,
		version,
		description: "${DESCRIPTION}",
		capabilities: ["content:read"],
		storage: { published: { indexes: [] } },
		hooks: {
			"content:afterPublish": async ({ content }, ctx) => {
				await ctx.storage.published.put(content.id, { at: new Date().toISOString() });
			},
		},
		routes: {
			count: {
				public: true,
				handler: async (ctx) => ({ published: await ctx.storage.published.count() }),
			},
		},
	});
}
`;
}

function readme({ id }: Starter): string {
	return `# ${id}

A native plugin for EmDash, in \`src/index.ts\`. It counts the entries that are published, and tells at \`/_emdash/api/plugins/${id}/count\`.

\`\`\`sh
npm test            # runs it in a site in memory
npm install         # gets the bundler
npm run build       # writes dist/, which npm publishes
\`\`\`

## Use it in a site

Build it, install it in the site, and list it in \`astro.config.mjs\`:

\`\`\`js
import plugin from "${id}";

emdash({ plugins: [plugin()] });
\`\`\`

${ABOUT_EMDASH}`;
}

export function nativeFiles(starter: Starter): StarterFiles {
	const imports = '\nimport { createPlugin } from "../src/index.ts";\n';
	return {
		...COMMON_FILES,
		"package.json": packageJson(starter, {
			author: { name: starter.author },
			scripts: { build: "tsdown --dts", prepack: "npm run build" },
			// A package manager fetches a peer from the registry, unless it is optional.
			peerDependencies: { emdash: "*" },
			peerDependenciesMeta: { emdash: { optional: true } },
			devDependencies: { tsdown: "^0.23.9", typescript: "^7.1.2" },
		}),
		"README.md": readme(starter),
		"src/index.ts": plugin(starter),
		"test/plugin.test.js": testFile(starter, "plugins: [createPlugin()]", imports),
	};
}
