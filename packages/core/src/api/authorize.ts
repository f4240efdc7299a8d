import {
	canActOn,
	hasPermission,
	hasScope,
	type OwnedAction,
	type Permission,
	type User,
} from "@emdash-cms/auth";
import type { Values } from "@emdash-cms/contracts";
import type { Access, Operation } from "@emdash-cms/contracts/operations";

import { requireEntry } from "../content/find.js";
import { requireRevision } from "../content/revisions.js";
import type { EmDashRuntime } from "../emdash-runtime.js";
import { EmDashError } from "../errors.js";
import { requireMediaRow } from "../media/library.js";
import { requireModel } from "../schema/model.js";
import type { Caller } from "./authenticate.js";

type OwnedAccess = Exclude<Access, string>;

export function requirePerm(user: User, permission: Permission): void {
	if (hasPermission(user, permission)) return;
	throw new EmDashError(
		`Your role may not do this: it lacks the permission ${permission}.`,
		"FORBIDDEN",
	);
}

export function requireOwnerPerm(user: User, action: OwnedAction, ownerId: string | null): void {
	if (canActOn(user, action, ownerId)) return;
	throw new EmDashError(`This is not yours, and your role lacks ${action}_any.`, "FORBIDDEN");
}

/** What can be decided before the input is read. */
export function authorizeCaller(
	{ access, scope }: Pick<Operation, "access" | "scope">,
	{ user, scopes }: Caller,
): void {
	if (scopes && !hasScope(scopes, scope)) {
		throw new EmDashError(`The token lacks the scope ${scope}.`, "INSUFFICIENT_SCOPE");
	}
	if (access === "public" || access === "signedIn") return;
	requirePerm(user, typeof access === "string" ? access : `${access.action}_own`);
}

/**
 * Checks whose the thing is that the input names. Returns the input pinned to that thing's id, so
 * that the handler acts on what was checked even if its slug has moved to another meanwhile.
 */
export async function authorizeOwner(
	{ store, config }: EmDashRuntime,
	{ action, on }: OwnedAccess,
	user: User,
	input: Values,
): Promise<Values> {
	if (hasPermission(user, `${action}_any`)) return input;
	if (on === "media") {
		requireOwnerPerm(user, action, (await requireMediaRow(store, String(input.id))).author_id);
		return input;
	}
	if (on === "revision") {
		const { model, entryId } = await requireRevision(store, String(input.id));
		requireOwnerPerm(user, action, (await requireEntry(store, model, { id: entryId })).authorId);
		return input;
	}
	const entry = await requireEntry(store, await requireModel(store, String(input.collection)), {
		id: String(input.id),
		locale: typeof input.locale === "string" ? input.locale : undefined,
		defaultLocale: config.defaultLocale,
		inTrash: on === "trashedEntry",
	});
	requireOwnerPerm(user, action, entry.authorId);
	return { ...input, id: entry.id };
}
