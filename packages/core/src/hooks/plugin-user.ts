import type { PluginUser } from "./events.js";

/** All that a plugin learns of someone. */
export function toPluginUser(
	user: Omit<PluginUser, "createdAt"> & { createdAt: Date | string },
): PluginUser {
	const { id, email, name, role, createdAt } = user;
	return { id, email, name, role, createdAt: new Date(createdAt).toISOString() };
}
