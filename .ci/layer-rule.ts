import { dirname, resolve, sep } from "node:path";

/** The top-level names in `packages/core/src`. An import may point along its own row or down, never up. */
const LAYERS: readonly (readonly string[])[] = [
	["exports"],
	[
		"astro",
		"cli",
		"ui",
		"loader",
		"query",
		"site",
		"visual",
		"content-repository",
		"media-repository",
	],
	["api"],
	["emdash-runtime"],
	["seed", "import", "plugins"],
	["remodel"],
	[
		"content",
		"media",
		"preview",
		"settings",
		"auth",
		"email",
		"taxonomies",
		"bylines",
		"menus",
		"widgets",
		"sections",
		"search",
		"comments",
		"redirects",
		"seo",
		"hooks",
	],
	["schema", "i18n"],
	[
		"background",
		"base64url",
		"config-secret",
		"database",
		"storage",
		"cache",
		"files",
		"network",
		"errors",
		"escape-html",
		"environment",
		"log",
		"site-config",
		"urls",
		"version",
		"virtual",
	],
];

const CORE_SOURCE = `${sep}${["packages", "core", "src"].join(sep)}${sep}`;

interface Node {
	source?: { value?: unknown } | null;
}

interface Context {
	filename: string;
	report(problem: { node: Node; message: string }): void;
}

function partOf(path: string): string | undefined {
	return path.split(CORE_SOURCE)[1]?.split(/[\\/.]/)[0];
}

function depthOf(part: string): number {
	return LAYERS.findIndex((layer) => layer.includes(part));
}

function create(context: Context): Record<string, (node: Node) => void> {
	const own = partOf(context.filename);
	if (own === undefined) return {};
	if (depthOf(own) === -1) {
		const message = `"${own}" is in no layer. Give it one in .ci/layer-rule.ts.`;
		return { Program: (node) => context.report({ node, message }) };
	}
	const check = (node: Node): void => {
		const specifier = node.source?.value;
		if (typeof specifier !== "string" || !specifier.startsWith(".")) return;
		const target = partOf(resolve(dirname(context.filename), specifier));
		if (target === undefined || depthOf(target) >= depthOf(own)) return;
		context.report({ node, message: `"${own}" must not import "${target}", which is above it.` });
	};
	return {
		ImportDeclaration: check,
		ImportExpression: check,
		ExportAllDeclaration: check,
		ExportNamedDeclaration: check,
	};
}

export default { meta: { name: "emdash" }, rules: { layers: { create } } };
