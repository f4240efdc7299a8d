export interface Starter {
	id: string;
	author: string;
	email: string;
	license: string;
	/** Where the project gets `emdash` from. The registry's package of that name is another project. */
	emdash: string;
}

export type StarterFiles = Record<string, string>;

export const DESCRIPTION = "Counts the entries that are published.";

function jsonFile(value: object): string {
	return `${JSON.stringify(value, null, "\t")}\n`;
}

export function packageJson({ id, license, emdash }: Starter, own: Record<string, object>): string {
	return jsonFile({
		name: id,
		version: "0.1.0",
		description: DESCRIPTION,
		keywords: ["emdash-plugin"],
		license,
		type: "module",
		exports: { ".": "./dist/index.mjs" },
		files: ["dist"],
		...own,
		scripts: { test: "node --test", ...own.scripts },
		devDependencies: { emdash, ...own.devDependencies },
	});
}

export const COMMON_FILES: StarterFiles = {
	".gitignore": "dist\nnode_modules\n",
	"tsconfig.json": jsonFile({
		compilerOptions: {
			target: "es2023",
			module: "preserve",
			strict: true,
			verbatimModuleSyntax: true,
			skipLibCheck: true,
			noEmit: true,
		},
		include: ["src"],
	}),
};

export const ABOUT_EMDASH = `## Where EmDash comes from

\`devDependencies\` points at the copy of EmDash that made this project. On another machine, point it at a tarball, and never at the registry, where the name \`emdash\` belongs to another project:

\`\`\`sh
npm install --save-dev /path/to/emdash.tgz
\`\`\`
`;

/** `listed` is the plugin among the options of the site, for which `imports` may have lines. */
export function testFile({ id }: Starter, listed: string, imports = ""): string {
	return `import assert from "node:assert/strict";
import { test } from "node:test";

import { createTestSite } from "emdash/testing";
${imports}
test("counts the entries that are published", async (t) => {
	const site = await createTestSite({ ${listed} });
	t.after(() => site.close());

	const draft = await site.request("POST content/posts", { body: { data: { title: "Hello" } } });
	await site.request(\`POST content/posts/\${draft.data.item.id}/publish\`);
	await site.settle();

	const reply = await site.request("GET plugins/${id}/count", { as: "visitor" });
	assert.deepEqual(reply.data, { published: 1 });
	assert.deepEqual(await site.errors(), []);
});
`;
}
