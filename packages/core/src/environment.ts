/** Reads `EMDASH_<name>` when the site runs, not when it is built. Empty counts as unset. */
export function environment(name: string): string | undefined {
	return process.env[`EMDASH_${name}`] || undefined;
}
