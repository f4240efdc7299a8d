import { isAmongHosts } from "@emdash-cms/contracts";
import type { AnyNode } from "acorn";

import { type Problem, warning } from "../../bundle/check.js";
import { textOf } from "../../bundle/syntax.js";
import { reachableHosts } from "../../reachable-hosts.js";
import type { PluginManifest } from "../../manifest.js";

const ENCODED = /^[\w+/=-]{1000,}$/;
const ESCAPED_LETTER = /\\(?:x|u00)(?:4[1-9a-f]|6[1-9a-f]|[57][\da])/gi;
const OBFUSCATORS_NAME = /^_0x[\da-f]{3,}$/;
/** A few may be chance. */
const MANY = 10;
const ADDRESS = /https?:\/\/(?:[^\s/@]*@)?([\p{L}\d-]+(?:\.[\p{L}\d-]+)+)/giu;
/** These name a vocabulary, and are not fetched. */
const VOCABULARY = /(?:^|\.)(?:w3|schema|json-schema)\.org$/;

function runsText(node: AnyNode): boolean {
	if (node.type === "ImportExpression") return true;
	if (node.type === "Identifier") return node.name === "eval";
	if (node.type !== "CallExpression" && node.type !== "NewExpression") return false;
	const { callee } = node;
	if (callee.type === "Identifier") return callee.name === "Function";
	if (callee.type !== "MemberExpression") return false;
	const { property } = callee;
	const name = property.type === "Identifier" ? property.name : textOf(property);
	return name === "eval" || name === "Function";
}

function textsIn(nodes: readonly AnyNode[]): string[] {
	return nodes.flatMap((node) =>
		node.type === "TemplateLiteral"
			? node.quasis.map(({ value }) => value.cooked ?? "")
			: (textOf(node) ?? []),
	);
}

function* hiddenCode(nodes: readonly AnyNode[]): Generator<Problem> {
	if (nodes.some(runsText)) {
		const message = "It can run text as code, by eval, Function or import(), which no audit sees.";
		yield warning("dynamic-code", message);
	}
	const names = nodes.filter((node) => "name" in node && OBFUSCATORS_NAME.test(node.name));
	const escapes = nodes.flatMap((node) =>
		node.type === "Literal" && textOf(node) ? (node.raw?.match(ESCAPED_LETTER) ?? []) : [],
	);
	if (names.length >= MANY || escapes.length >= MANY) {
		yield warning("obfuscated", "Its names or texts are disguised, as an obfuscator does it.");
	}
	if (textsIn(nodes).some((text) => ENCODED.test(text))) {
		yield warning("obfuscated", "It holds a long encoded text, which could hide anything.");
	}
}

function* hosts(manifest: PluginManifest, nodes: readonly AnyNode[]): Generator<Problem> {
	// Without the capability an address can only be a link.
	if (!manifest.capabilities.includes("network:request")) return;
	const addresses = textsIn(nodes).flatMap((text) => [...text.matchAll(ADDRESS)]);
	const named = addresses.flatMap(([, host]) => URL.parse(`http://${host}`)?.hostname ?? []);
	const strays = [...new Set(named)].filter(
		(host) => !VOCABULARY.test(host) && !isAmongHosts(reachableHosts(manifest), host),
	);
	if (strays.length > 0) {
		const message = `The code names hosts that are not in allowedHosts, and that it cannot reach: ${strays.slice(0, MANY).join(", ")}.`;
		yield warning("unlisted-host", message);
	}
	for (const host of manifest.allowedHosts.filter((each) => /^\*\.[^.]+$/.test(each))) {
		yield warning("any-host", `The allowed host ${host} is a whole top-level domain.`);
	}
}

export function auditCode(manifest: PluginManifest, nodes: readonly AnyNode[]): Problem[] {
	return [...hiddenCode(nodes), ...hosts(manifest, nodes)];
}
