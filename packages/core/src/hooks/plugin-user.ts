import type { User } from "@emdash-cms/auth";

import type { PluginUser } from "./events.js";

/** All that a plugin learns of someone. */
export function toPluginUser({ id, email, name, role, createdAt }: User): PluginUser {
	return { id, email, name, role, createdAt: createdAt.toISOString() };
}
