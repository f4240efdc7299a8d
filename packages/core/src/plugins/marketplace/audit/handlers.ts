import { messageOf } from "../../../errors.js";
import type { Bundle } from "../../bundle/bundle.js";
import { error, type Problem, warning } from "../../bundle/check.js";
import { describeBundle } from "../../bundling/describe-bundle.js";
import { type PluginManifest, readManifest } from "../../manifest.js";

function* compare(
	kind: "hook" | "route",
	listed: Record<string, object | undefined>,
	exported: Record<string, object | undefined>,
): Generator<Problem> {
	for (const name of new Set([...Object.keys(listed), ...Object.keys(exported)])) {
		const subject = `The ${kind} ${JSON.stringify(name)}`;
		if (!Object.hasOwn(exported, name)) {
			yield error("mismatch", `${subject} is in the manifest, but not in the code.`);
		} else if (!Object.hasOwn(listed, name)) {
			yield error("mismatch", `${subject} is in the code, but not in the manifest.`);
		} else if (JSON.stringify(listed[name]) !== JSON.stringify(exported[name])) {
			// A route's options decide who may call it.
			const report = kind === "route" ? error : warning;
			yield report("mismatch", `${subject} has other options in the manifest than in the code.`);
		}
	}
}

/** Loads the code in the sandbox, and holds the manifest to what it really exports. */
export async function auditHandlers({ manifest, written, code }: Bundle): Promise<Problem[]> {
	let exported: PluginManifest;
	try {
		exported = readManifest({ ...written, ...(await describeBundle(code)) });
	} catch (failure) {
		return [error("load", `The code does not load in the sandbox: ${messageOf(failure)}`)];
	}
	return [
		...compare("hook", manifest.hooks, exported.hooks),
		...compare("route", manifest.routes, exported.routes),
	];
}
