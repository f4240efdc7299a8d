import { API_TOKEN_PREFIX, type User } from "@emdash-cms/auth";
import type { ApiTokenInfo } from "@emdash-cms/contracts/operations";

import type { Store } from "../database/store.js";
import type { CredentialRow } from "../database/types.js";
import { EmDashError, EmDashValidationError } from "../errors.js";
import {
	findCredential,
	hasExpired,
	planCredential,
	planForget,
	secondsAfter,
} from "./credentials.js";

/** `lastUsedAt` is this coarse so that reading with a token is not a write each time. */
const LAST_USED_STEP_SECONDS = 300;

interface NewToken {
	name: string;
	scopes: readonly string[];
	expiresAt?: string | null;
	/** Revokes the user's other tokens of this name. */
	replaces?: boolean;
}

function infoOf(row: CredentialRow): ApiTokenInfo {
	return {
		id: row.id,
		name: row.name ?? "",
		prefix: row.prefix ?? "",
		scopes: JSON.parse(row.scopes ?? "[]"),
		userId: row.user_id,
		expiresAt: row.expires_at,
		lastUsedAt: row.last_used_at,
		createdAt: row.created_at,
	};
}

export function createApiToken(
	store: Store,
	user: User,
	{ name, scopes, expiresAt = null, replaces }: NewToken,
): Promise<{ token: string; info: ApiTokenInfo }> {
	return store.write(async (batch) => {
		if (expiresAt !== null && expiresAt <= batch.now) {
			throw new EmDashValidationError([{ path: ["expiresAt"], message: "Must be in the future." }]);
		}
		if (replaces) planForget(batch, { kind: "api_token", user_id: user.id, name });
		const { secret, row } = await planCredential(batch, {
			kind: "api_token",
			userId: user.id,
			prefix: API_TOKEN_PREFIX,
			name,
			scopes,
			expiresAt,
		});
		return { token: secret, info: infoOf(row) };
	});
}

export async function listApiTokens({ db }: Store, user: User): Promise<ApiTokenInfo[]> {
	const rows = await db
		.selectFrom("_emdash_credentials")
		.selectAll()
		.where("user_id", "=", user.id)
		.where("kind", "=", "api_token")
		.orderBy("id", "desc")
		.execute();
	return rows.map(infoOf);
}

export function revokeApiToken(store: Store, user: User, id: string): Promise<void> {
	return store.write(async (batch) => {
		if (!(await listApiTokens(store, user)).some((token) => token.id === id)) {
			throw new EmDashError(`You have no token ${JSON.stringify(id)}.`, "NOT_FOUND");
		}
		planForget(batch, { id });
	});
}

async function noteUse(store: Store, { id, last_used_at }: CredentialRow): Promise<void> {
	const now = new Date().toISOString();
	if (last_used_at !== null && secondsAfter(last_used_at, LAST_USED_STEP_SECONDS) > now) return;
	const update = store.db.updateTable("_emdash_credentials").set({ last_used_at: now });
	// A database that cannot be written to, as on a full disk, must still be readable.
	await store.commit([update.where("id", "=", id).compile()]).catch(console.error);
}

export async function findTokenHolder(
	store: Store,
	token: string,
): Promise<{ user: User; scopes: string[] } | undefined> {
	const found = await findCredential(store, "api_token", token);
	if (!found || hasExpired(found.row)) return undefined;
	await noteUse(store, found.row);
	return { user: found.user, scopes: infoOf(found.row).scopes };
}
