import { sha256, type User } from "@emdash-cms/auth";
import { sql } from "kysely";

import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import {
	findCredential,
	hasExpired,
	planCredential,
	planForget,
	secondsAfter,
} from "./credentials.js";
import { SESSION_SECONDS } from "./session-cookie.js";

/** Returns the secret for the cookie. */
export async function planSession(batch: Batch, user: User): Promise<string> {
	const { db, now } = batch;
	batch.add(
		db
			.updateTable("_emdash_users")
			.set({ last_login_at: now, sign_in_count: sql`sign_in_count + 1` })
			.where("id", "=", user.id),
	);
	batch.add(
		db
			.deleteFrom("_emdash_credentials")
			.where("user_id", "=", user.id)
			.where("kind", "in", ["session", "link"])
			.where("expires_at", "<", now),
	);
	const expiresAt = secondsAfter(now, SESSION_SECONDS);
	return (await planCredential(batch, { kind: "session", userId: user.id, expiresAt })).secret;
}

export async function findSessionUser(store: Store, secret: string): Promise<User | undefined> {
	const found = await findCredential(store, "session", secret);
	return found && !hasExpired(found.row) ? found.user : undefined;
}

export function endSession(store: Store, secret: string): Promise<void> {
	return store.write(async (batch) => planForget(batch, { secret_hash: await sha256(secret) }));
}
