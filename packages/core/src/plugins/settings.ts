import { readInput, settingInput, type Values } from "@emdash-cms/contracts";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import * as z from "zod";

import type { Store } from "../database/store.js";
import { refuseIssues } from "../errors.js";
import { findValues, planValue, planValueRemoval, SETTING_PREFIX } from "./data/values.js";
import type { PluginManifest } from "./manifest.js";
import type { Plugin } from "./plugin.js";

export async function readPluginSettings(
	store: Store,
	plugin: PluginManifest,
): Promise<OutputOf<"pluginGetSettings">> {
	const schema = plugin.admin.settingsSchema;
	const stored = await findValues(store, plugin, SETTING_PREFIX, "prefix");
	const values: Values = {};
	const secretsSet: Record<string, boolean> = {};
	for (const [key, field] of Object.entries(schema)) {
		const row = stored.find(({ name }) => name === SETTING_PREFIX + key);
		if (field.type === "secret") secretsSet[key] = row !== undefined;
		// What was a secret in an earlier version of the plugin stays one.
		else values[key] = row && !row.is_sealed ? JSON.parse(row.value) : (field.default ?? null);
	}
	return { schema, values, secretsSet };
}

export async function changePluginSettings(
	store: Store,
	plugin: Plugin,
	values: Values,
): Promise<void> {
	const inputs = Object.entries(plugin.manifest.admin.settingsSchema).map(
		([key, field]) => [key, settingInput(field).nullish()] as const,
	);
	const schema = z.object({ values: z.strictObject(Object.fromEntries(inputs)) });
	refuseIssues(readInput(schema, { values }).issues ?? []);
	await store.write(async (batch) => {
		for (const [key, value] of Object.entries(values)) {
			if (value === null) await planValueRemoval(store, batch, plugin, SETTING_PREFIX + key);
			else await planValue(store, batch, plugin, SETTING_PREFIX + key, value);
		}
	});
}
