import { planOption, readOptions } from "../database/repositories/options.js";
import type { Store } from "../database/store.js";
import type { HookName } from "../hooks/declarations.js";
import type { Listener } from "./listeners.js";

const PREFIX = "exclusive-hook:";

/** Of the plugins that want a hook to themselves: the admin's choice, or else the only one. */
export async function chosenListener(
	store: Store,
	name: HookName,
	listeners: readonly Listener[],
): Promise<Listener | undefined> {
	const rivals = listeners.filter(({ exclusive }) => exclusive);
	if (rivals.length <= 1) return rivals[0];
	const choice = (await readOptions(store, PREFIX))[name];
	return rivals.find(({ plugin }) => plugin.manifest.id === choice);
}

export function chooseProvider(
	store: Store,
	name: HookName,
	pluginId: string | null,
): Promise<void> {
	return store.write((batch) => planOption(batch, PREFIX + name, pluginId));
}
