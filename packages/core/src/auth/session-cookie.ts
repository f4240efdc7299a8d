const SESSION_COOKIE = "emdash-session";
export const SESSION_SECONDS = 30 * 24 * 60 * 60;

const SESSION_VALUE = new RegExp(`(?:^|;\\s*)${SESSION_COOKIE}=([\\w-]+)`);

export function readSessionCookie({ headers }: Request): string | undefined {
	return SESSION_VALUE.exec(headers.get("Cookie") ?? "")?.[1];
}

/** A `Set-Cookie` value. Without a secret it signs the browser out. */
export function sessionCookie(secret: string | null, origin: string, path: string): string {
	return [
		`${SESSION_COOKIE}=${secret ?? ""}`,
		`Path=${path || "/"}`,
		`Max-Age=${secret === null ? 0 : SESSION_SECONDS}`,
		"HttpOnly",
		"SameSite=Lax",
		...(origin.startsWith("https:") ? ["Secure"] : []),
	].join("; ");
}
