import { isRecord, ownValue } from "@emdash-cms/contracts";
import { imageSize } from "image-size";

import { EmDashValidationError, messageOf } from "../../errors.js";
import { declarationOf, HOOK_NAMES } from "../../hooks/declarations.js";
import type { PluginDescriptor } from "../api/definition.js";
import { OLD_CAPABILITIES } from "../capabilities.js";
import type { PluginManifest } from "../manifest.js";
import { type Bundle, openBundle } from "./bundle.js";
import { type BundleFiles, CODE_FILE, excessesOf, ICON_FILE, screenshotsIn } from "./files.js";
import { importsIn, nodesOf } from "./syntax.js";

const ICON_SIDE = 256;
const MAX_SCREENSHOTS = 5;
const MAX_SCREENSHOT = { width: 1920, height: 1080 };
/** A scheme or a path, a port, or a star other than a leading one. */
const MORE_THAN_A_HOST = /\/|^(?:[^:]*|\[.*\]):\d+$|.\*|^\*[^.]/;
const SOURCE_FILE = /(?<!\.d)\.(?:[cm]?ts|[jt]sx)$/;

export interface Problem {
	severity: "error" | "warning";
	/** For programs, such as `too-large`. */
	rule: string;
	message: string;
}

/** What a bundle was made from, where that is at hand. */
export interface BundleSource {
	descriptor?: PluginDescriptor;
	/** The `exports` of its package.json. */
	packageExports?: unknown;
}

export function error(rule: string, message: string): Problem {
	return { severity: "error", rule, message };
}

export function warning(rule: string, message: string): Problem {
	return { severity: "warning", rule, message };
}

function* checkCode(code: string): Generator<Problem> {
	try {
		for (const name of importsIn(nodesOf(code))) {
			const isBuiltIn = name.startsWith("node:") || process.getBuiltinModule(name) !== undefined;
			const why = isBuiltIn
				? "a Node built-in, which the sandbox does not have"
				: "but must hold all of its code itself";
			yield error("import", `${CODE_FILE} imports ${JSON.stringify(name)}, ${why}.`);
		}
	} catch (failure) {
		yield error("syntax", `${CODE_FILE} is not a JavaScript module: ${messageOf(failure)}`);
	}
}

function* checkCapabilities({ manifest, written }: Bundle): Generator<Problem> {
	for (const name of [written.capabilities].flat().map(String)) {
		const current = ownValue<string>(OLD_CAPABILITIES, name);
		if (current) yield warning("old-capability", `The capability "${name}" is now "${current}".`);
	}
	const { capabilities, allowedHosts } = manifest;
	if (capabilities.includes("network:request:unrestricted") || allowedHosts.includes("*")) {
		yield warning("any-host", "It may send requests to any public host.");
	} else if (capabilities.includes("network:request") && allowedHosts.length === 0) {
		const message = 'It has "network:request" but no allowedHosts, so every request will fail.';
		yield warning("no-hosts", message);
	}
	for (const host of allowedHosts.filter((each) => MORE_THAN_A_HOST.test(each))) {
		const message = `allowedHosts: ${JSON.stringify(host)} is not a host. Write it like api.example.com or *.example.com, without a scheme, port or path.`;
		yield warning("bad-host", message);
	}
}

function* checkFeatures({ admin, hooks, routes }: PluginManifest): Generator<Problem> {
	if (admin.pages.length + admin.widgets.length > 0 && !routes.admin) {
		const message = 'It has admin pages or widgets, but no route named "admin" to draw them.';
		yield error("no-admin-route", message);
	}
	if (admin.entry !== undefined) {
		const message = "admin.entry: React does not load from a bundle. Use Block Kit.";
		yield warning("native-feature", message);
	}
	if (admin.portableTextBlocks.length > 0) {
		const message = "admin.portableTextBlocks: A bundle brings no components to show these.";
		yield warning("no-components", message);
	}
	for (const name of HOOK_NAMES) {
		if (!hooks[name] || !declarationOf(name).inProcessOnly) continue;
		yield warning("native-feature", `The hook ${name} does not run in the sandbox.`);
	}
}

function sizeOf(image: Uint8Array | undefined): ReturnType<typeof imageSize> | undefined {
	try {
		return image && imageSize(image);
	} catch {
		return undefined;
	}
}

function* checkImages(files: BundleFiles): Generator<Problem> {
	const icon = sizeOf(files.get(ICON_FILE));
	const isFit = icon?.type === "png" && icon.width === ICON_SIDE && icon.height === ICON_SIDE;
	if (files.has(ICON_FILE) && !isFit) {
		yield warning("image", `${ICON_FILE} should be a PNG of ${ICON_SIDE} × ${ICON_SIDE} pixels.`);
	}
	const screenshots = screenshotsIn(files);
	if (screenshots.length > MAX_SCREENSHOTS) {
		const message = `There are ${screenshots.length} screenshots. Keep ${MAX_SCREENSHOTS} at most.`;
		yield warning("image", message);
	}
	const { width, height } = MAX_SCREENSHOT;
	for (const path of screenshots) {
		const size = sizeOf(files.get(path));
		if (size && size.width <= width && size.height <= height) continue;
		yield warning("image", `${path} should be an image of at most ${width} × ${height} pixels.`);
	}
}

/** A condition of the author's own, or `types`, may well point at source. */
function loadedTargets(exports: unknown): string[] {
	if (typeof exports === "string") return [exports];
	if (Array.isArray(exports)) return exports.flatMap(loadedTargets);
	return Object.entries(isRecord(exports) ? exports : {})
		.filter(([key]) => /^(?:\..*|import|require|node|default)$/.test(key))
		.flatMap(([, target]) => loadedTargets(target));
}

function* checkSource({ descriptor, packageExports }: BundleSource): Generator<Problem> {
	for (const target of new Set(loadedTargets(packageExports))) {
		if (!SOURCE_FILE.test(target)) continue;
		const message = `package.json exports ${target}, which is source. Point it at the built file.`;
		yield error("source-export", message);
	}
	if (descriptor?.format !== "standard") return;
	if (descriptor.adminEntry !== undefined) {
		yield error("native-feature", "adminEntry: A sandboxed plugin has no React. Use Block Kit.");
	}
	if (descriptor.portableTextBlocks?.length) {
		yield error("native-feature", "portableTextBlocks: These need a native plugin.");
	}
}

function checkContents(files: BundleFiles): Problem[] {
	try {
		const bundle = openBundle(files);
		const { manifest, code } = bundle;
		return [...checkCode(code), ...checkCapabilities(bundle), ...checkFeatures(manifest)];
	} catch (failure) {
		if (!(failure instanceof EmDashValidationError)) throw failure;
		return failure.issues.slice(1).map(({ message }) => error("unreadable", message));
	}
}

/** All that is wrong with a bundle, as far as shows without running it. One error makes it unfit. */
export function checkBundle(files: BundleFiles, source: BundleSource = {}): Problem[] {
	return [
		...excessesOf(files).map((message) => error("too-large", message)),
		...checkContents(files),
		...checkSource(source),
		...checkImages(files),
	];
}
