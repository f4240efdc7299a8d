import type { AnyNode } from "acorn";

import type { Bundle } from "../../bundle/bundle.js";
import { checkBundle, error, type Problem } from "../../bundle/check.js";
import { nodesOf, textOf } from "../../bundle/syntax.js";
import { isVersion } from "../index-file.js";
import { auditCapabilities } from "./capabilities.js";
import { auditCode } from "./code.js";
import { auditHandlers } from "./handlers.js";
import { auditSecrets } from "./secrets.js";

/** A bundle may have these, but a marketplace takes none that does. */
const REFUSED_WARNINGS: ReadonlySet<string> = new Set(["old-capability", "native-feature"]);

function exportedNames(node: AnyNode): (string | undefined)[] {
	if (node.type === "ExportDefaultDeclaration") return ["default"];
	if (node.type !== "ExportNamedDeclaration") return [];
	return node.specifiers.map(({ exported }) =>
		exported.type === "Identifier" ? exported.name : textOf(exported),
	);
}

function isNative({ written, code }: Bundle, nodes: readonly AnyNode[]): boolean {
	const hasDefault = nodes.flatMap(exportedNames).includes("default");
	return written.format === "native" || (!hasDefault && code.includes("createPlugin"));
}

/** What a program can tell of a bundle. One error keeps it out of a marketplace. */
export async function auditBundle(bundle: Bundle): Promise<Problem[]> {
	const { files, manifest, code } = bundle;
	const problems = checkBundle(files).map((problem) =>
		REFUSED_WARNINGS.has(problem.rule) ? error(problem.rule, problem.message) : problem,
	);
	problems.push(...auditSecrets(files));
	if (!isVersion(manifest.version)) {
		problems.push(error("version", `${manifest.version} is not a semantic version.`));
	}
	if (problems.some(({ rule }) => rule === "syntax" || rule === "import")) return problems;
	const nodes = nodesOf(code);
	if (isNative(bundle, nodes)) {
		const message = "It is a native plugin, and a marketplace takes none. Publish it to npm.";
		return [error("native", message), ...problems];
	}
	return [
		...problems,
		...(await auditHandlers(bundle)),
		...auditCapabilities(manifest, nodes),
		...auditCode(manifest, nodes),
	];
}
