import { type Issue, jsonProblem, pluginId, pluginVersion } from "@emdash-cms/contracts";
import * as z from "zod";

import type { PluginDescriptor } from "../../plugins/api/definition.js";

const DESCRIPTOR =
	"Must be a plugin's descriptor, like { id, version, entrypoint }. Most plugins export a function that gives it.";

const entry = z.string().min(1);

const shape = z
	.looseObject(
		{
			id: pluginId,
			version: pluginVersion,
			entrypoint: z.string({ error: ({ input }) => (input ? undefined : DESCRIPTOR) }).min(1),
			format: z.enum(["native", "standard"]).optional(),
			adminEntry: entry.optional(),
			componentsEntry: entry.optional(),
		},
		DESCRIPTOR,
	)
	.superRefine((descriptor, context) => {
		for (const [key, value] of Object.entries(descriptor)) {
			const message = jsonProblem(value);
			if (message) context.addIssue({ code: "custom", path: [key], message });
		}
	});

/** The rest of a descriptor is checked with the plugin's code, when the site starts. */
export const descriptors = z.array(z.custom<PluginDescriptor>().pipe(shape)).default([]);

export interface PluginLists {
	plugins: readonly PluginDescriptor[];
	sandboxed: readonly PluginDescriptor[];
}

const NOT_IN_SANDBOX = ["adminEntry", "componentsEntry"] as const;

export function descriptorIssues({ plugins, sandboxed }: PluginLists): Issue[] {
	const seen = new Set<string>();
	const issues: Issue[] = [];
	for (const [list, listed] of Object.entries({ plugins, sandboxed })) {
		for (const [place, descriptor] of listed.entries()) {
			const add = (key: string, problem: string): void =>
				void issues.push({ path: [list, place, key], message: `"${descriptor.id}" ${problem}` });
			if (seen.has(descriptor.id)) add("id", "is listed twice.");
			seen.add(descriptor.id);
			if (list !== "sandboxed") continue;
			const advice = "which cannot run in a sandbox. List it under plugins.";
			if (descriptor.format !== "standard") add("format", `is native, ${advice}`);
			for (const key of NOT_IN_SANDBOX) if (descriptor[key]) add(key, `has this, ${advice}`);
		}
	}
	return issues;
}
