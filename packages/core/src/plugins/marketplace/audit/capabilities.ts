import { type Capability, ownValue } from "@emdash-cms/contracts";
import type { AnyNode } from "acorn";

import { declarationOf, HOOK_NAMES } from "../../../hooks/declarations.js";
import { type Problem, warning } from "../../bundle/check.js";
import { textOf } from "../../bundle/syntax.js";
import { capabilitiesInput } from "../../capabilities.js";
import { HOST_METHODS } from "../../host/methods.js";
import type { PluginManifest } from "../../manifest.js";

/** What a plugin that can also send requests or mail could pass on. */
const PRIVATE_DATA: Partial<Record<Capability, string>> = {
	"content:read": "unpublished content",
	"users:read": "the e-mail addresses of users and commenters",
};

const SEES_MAIL: readonly Capability[] = [
	"hooks.email-events:register",
	"hooks.email-transport:register",
];

function keyOf(key: AnyNode, isComputed: boolean): string | undefined {
	return !isComputed && key.type === "Identifier" ? key.name : textOf(key);
}

/** The properties that a node reads. A minifier leaves their names alone. */
function namesRead(node: AnyNode): (string | undefined)[] {
	if (node.type === "MemberExpression") return [keyOf(node.property, node.computed)];
	if (node.type !== "ObjectPattern") return [];
	return node.properties.map((each) =>
		each.type === "Property" ? keyOf(each.key, each.computed) : undefined,
	);
}

/** Calls like `x.content.get(…)`, as "content.get". */
function callsIn(nodes: readonly AnyNode[]): Set<string> {
	const calls = nodes.flatMap((node) => {
		if (node.type !== "CallExpression" || node.callee.type !== "MemberExpression") return [];
		return [...namesRead(node.callee.object), ...namesRead(node.callee)].join(".");
	});
	return new Set(calls);
}

function hookNeeds({ hooks }: PluginManifest): [subject: string, needs?: Capability][] {
	const listened = HOOK_NAMES.filter((name) => hooks[name]);
	return listened.map((name) => [`The hook ${name}`, declarationOf(name).needs]);
}

export function* undeclared(
	manifest: PluginManifest,
	nodes: readonly AnyNode[],
): Generator<Problem> {
	const callNeeds = [...callsIn(nodes)].map(
		(call) => [`ctx.${call}`, ownValue(HOST_METHODS, call)?.needs] as const,
	);
	for (const [subject, needs] of [...hookNeeds(manifest), ...callNeeds]) {
		if (!needs || manifest.capabilities.includes(needs)) continue;
		const message = `${subject} needs "${needs}", which is not declared, so it will not work.`;
		yield warning("undeclared-capability", message);
	}
}

/** Code may take `ctx` apart, so both names anywhere in it count as a use. */
function* unused(manifest: PluginManifest, nodes: readonly AnyNode[]): Generator<Problem> {
	const names = new Set(nodes.flatMap(namesRead));
	const called = Object.entries(HOST_METHODS).filter(([method]) =>
		method.split(".").every((name) => names.has(name)),
	);
	const needed = [
		...called.map(([, { needs }]) => needs),
		...hookNeeds(manifest).map(([, n]) => n),
	];
	const used = capabilitiesInput.parse(needed.filter((each) => each !== undefined));
	if (used.includes("network:request")) used.push("network:request:unrestricted");
	for (const name of manifest.capabilities) {
		if (used.includes(name)) continue;
		yield warning("unused-capability", `It asks for "${name}", but does not seem to use it.`);
	}
}

function* combinations({ capabilities, routes }: PluginManifest): Generator<Problem> {
	const has = (name: Capability): boolean => capabilities.includes(name);
	const seen = capabilities.flatMap((name) => PRIVATE_DATA[name] ?? []).join(" and ");
	if (seen && (has("network:request") || has("email:send"))) {
		yield warning("can-leak", `It can read ${seen}, and can send data out of the site.`);
	}
	if (SEES_MAIL.some(has)) {
		const message = "It can read the site's e-mail. A sign-in link in it gives that account away.";
		yield warning("reads-mail", message);
	}
	if (!Object.values(routes).some((route) => route.public)) return;
	const exposed = capabilities.filter((name) => /^(?:.*:write|users:read|email:send)$/.test(name));
	if (exposed.length > 0) {
		const message = `It has routes that anyone can call, together with ${exposed.join(", ")}.`;
		yield warning("public-power", message);
	}
}

export function auditCapabilities(manifest: PluginManifest, nodes: readonly AnyNode[]): Problem[] {
	return [...undeclared(manifest, nodes), ...unused(manifest, nodes), ...combinations(manifest)];
}
