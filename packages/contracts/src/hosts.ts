export function bareHost(host: string): string {
	return host
		.trim()
		.toLowerCase()
		.replaceAll(/^\[|[\].]$/g, "");
}

function matches(pattern: string, host: string): boolean {
	if (pattern === "*") return true;
	const name = pattern.replace(/^\*\./, "");
	// As a URL spells it, which is in punycode.
	const domain = bareHost(URL.parse(`http://${name}`)?.host ?? name);
	return host === domain || (name !== pattern && host.endsWith(`.${domain}`));
}

/** A pattern is a name, `*.domain` for a domain and all below it, or `*`. */
export function isAmongHosts(patterns: readonly string[], host: string): boolean {
	return patterns.some((pattern) => matches(pattern, bareHost(host)));
}
