import { fileURLToPath } from "node:url";

import { type Plugin, runnerImport } from "vite";

import { LANGUAGES } from "./src/messages/language.js";

/** The query makes it a copy, which the admin's page can run before the rest has arrived. */
export const EARLY_ENTRY = "src/messages/language.ts?early";

const ARIA_WORDS = /\/react-(?:aria|stately)[^/]*\/dist\/.*intl\/.*\b([a-z]{2}-[A-Z]{2})\.mjs$/;

/** The catalogues find their files with `import.meta.glob`, so Vite has to run them. */
async function completeLanguages(): Promise<string[]> {
	const path = fileURLToPath(new URL("complete-languages.ts", import.meta.url));
	return (await runnerImport<{ default: string[] }>(path)).module.default;
}

function isWanted(ariaLocale: string): boolean {
	return LANGUAGES.some(({ tag }) => ariaLocale.startsWith(tag));
}

export const languages: Plugin = {
	name: "emdash-languages",
	enforce: "pre",
	config: async () => ({
		define: { COMPLETE_LANGUAGES: JSON.stringify(await completeLanguages()) },
	}),
	// React Aria bundles its own words in 34 languages. Only the admin's are kept.
	load: {
		filter: { id: ARIA_WORDS },
		handler: (id) =>
			isWanted(ARIA_WORDS.exec(id)?.[1] ?? "") ? null : "export default undefined;",
	},
};
