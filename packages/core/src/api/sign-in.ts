import type { User } from "@emdash-cms/auth";

import { sessionCookie } from "../auth/session-cookie.js";
import { planSession } from "../auth/sessions.js";
import { EmDashValidationError } from "../errors.js";
import { isLocalPath } from "../urls.js";
import type { PublicContext } from "./handler.js";

export type UserSummary = Pick<User, "id" | "email" | "name" | "role">;

export function summaryOf({ id, email, name, role }: User): UserSummary {
	return { id, email, name, role };
}

/** `null` signs the browser out. */
export function setSession(
	{ headers, origin, runtime }: PublicContext,
	secret: string | null,
): void {
	headers.append("Set-Cookie", sessionCookie(secret, origin, runtime.config.base));
}

export async function signIn(context: PublicContext, user: User): Promise<void> {
	setSession(context, await context.runtime.store.write((batch) => planSession(batch, user)));
}

export function checkRedirect(redirect: string | undefined): void {
	if (redirect === undefined || isLocalPath(redirect)) return;
	const message = "Must be a path on this site, like /_emdash/admin.";
	throw new EmDashValidationError([{ path: ["redirect"], message }], "INVALID_REDIRECT");
}
