import { AUTHORED_FILE } from "../../../../plugins/project/authored.js";
import {
	ABOUT_EMDASH,
	COMMON_FILES,
	DESCRIPTION,
	packageJson,
	type Starter,
	type StarterFiles,
	testFile,
} from "./common.js";

const PLUGIN = `import type { SandboxedPlugin } from "emdash/plugin";

export default {
	hooks: {
		"content:afterPublish": async ({ content }, ctx) => {
			await ctx.storage.published.put(content.id, { at: new Date().toISOString() });
		},
	},
	routes: {
		count: {
			public: true,
			handler: async (_call, ctx) => ({ published: await ctx.storage.published.count() }),
		},
	},
} satisfies SandboxedPlugin;
`;

function manifest({ id, author, email, license }: Starter): string {
	return `{
	"slug": "${id}",
	"description": "${DESCRIPTION}",
	"publisher": ${JSON.stringify(author)},
	"license": ${JSON.stringify(license)},
	"author": { "name": ${JSON.stringify(author)} },
	"security": { "email": ${JSON.stringify(email)} },

	// All that the plugin may reach. An admin is asked to agree to it.
	"capabilities": ["content:read"],
	"allowedHosts": [],
	"storage": { "published": { "indexes": [] } }
}
`;
}

function readme({ id }: Starter): string {
	return `# ${id}

A sandboxed plugin for EmDash. It counts the entries that are published, and tells at \`/_emdash/api/plugins/${id}/count\`.

Its hooks and routes are in \`src/plugin.ts\`, and what it may reach is in \`${AUTHORED_FILE}\`.

\`\`\`sh
npm test            # runs it in the sandbox of a site in memory
npm run build       # checks it, and writes the bundle and the modules to dist/
npx --no emdash plugin publish --to ../marketplace
\`\`\`

## Use it in a site

Build it, install its folder in the site, and list it in \`astro.config.mjs\`:

\`\`\`js
import plugin from "${id}";

emdash({ sandboxed: [plugin] });
\`\`\`

${ABOUT_EMDASH}`;
}

export function sandboxedFiles(starter: Starter): StarterFiles {
	const scripts = { build: "emdash plugin bundle", prepack: "npm run build" };
	return {
		...COMMON_FILES,
		"package.json": packageJson(starter, { scripts }),
		[AUTHORED_FILE]: manifest(starter),
		"README.md": readme(starter),
		"src/plugin.ts": PLUGIN,
		"test/plugin.test.js": testFile(starter, 'sandboxed: [new URL("..", import.meta.url)]'),
	};
}
