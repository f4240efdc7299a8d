import { generateSecret, sha256, type User } from "@emdash-cms/auth";

import type { Batch } from "../database/batch.js";
import { newId } from "../database/new-id.js";
import type { Store } from "../database/store.js";
import type { CredentialRow } from "../database/types.js";
import { findUser } from "./users.js";

type Kind = CredentialRow["kind"];

const SHOWN_CHARACTERS = 4;

interface NewCredential {
	kind: Kind;
	userId: string;
	prefix?: string;
	name?: string;
	scopes?: readonly string[];
	expiresAt: string | null;
}

export function secondsAfter(instant: string, seconds: number): string {
	return new Date(Date.parse(instant) + seconds * 1000).toISOString();
}

export function hasExpired({ expires_at }: CredentialRow): boolean {
	return expires_at !== null && expires_at <= new Date().toISOString();
}

/** The secret exists only in what this returns. */
export async function planCredential(
	batch: Batch,
	{ kind, userId, prefix, name, scopes, expiresAt }: NewCredential,
): Promise<{ secret: string; row: CredentialRow }> {
	const secret = generateSecret(prefix);
	const row: CredentialRow = {
		id: newId(),
		kind,
		secret_hash: await sha256(secret),
		user_id: userId,
		name: name ?? null,
		prefix: prefix ? secret.slice(0, prefix.length + SHOWN_CHARACTERS) : null,
		scopes: scopes ? JSON.stringify(scopes) : null,
		expires_at: expiresAt,
		last_used_at: null,
		created_at: batch.now,
	};
	batch.add(batch.db.insertInto("_emdash_credentials").values(row));
	return { secret, row };
}

export function planForget(batch: Batch, match: Partial<CredentialRow>): void {
	batch.add(batch.db.deleteFrom("_emdash_credentials").where((row) => row.and(match)));
}

/** Never cached, so that a revoked secret or a changed role counts from the next request. */
export async function findCredential(
	store: Store,
	kind: Kind,
	secret: string,
): Promise<{ row: CredentialRow; user: User } | undefined> {
	const row = await store.db
		.selectFrom("_emdash_credentials")
		.selectAll()
		.where("secret_hash", "=", await sha256(secret))
		.executeTakeFirst();
	const user = row?.kind === kind ? await findUser(store, "id", row.user_id) : undefined;
	return row && user && { row, user };
}
