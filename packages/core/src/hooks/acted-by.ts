import { findUser } from "../auth/users.js";
import type { Store } from "../database/store.js";
import type { Acted } from "./events.js";

export async function actedBy(store: Store, id: string | null): Promise<Acted> {
	if (id === null) return { actor: null };
	return { actor: { id, name: (await findUser(store, "id", id))?.name ?? null } };
}
