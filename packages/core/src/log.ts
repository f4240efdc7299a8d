import { currentScope } from "./cache/request-scope.js";

const MAX_CAUSES = 5;

/** Where a secret may stand in a message, each with the part that stays. */
const SECRETS: readonly RegExp[] = [
	/\b(ec_(?:pat|oat|ort)_)[\w-]+/g,
	/(:\/\/[^\s:/@]*:)[^\s/]+(?=@)/g,
	/([?&][\w-]*(?:token|code|secret|password|signature|state|invite|_preview)=)[^\s&"']+/gi,
	/\b(Bearer |emdash-session=)[\w.~+/=-]{16,}/g,
];

export function withoutSecrets(text: string): string {
	return SECRETS.reduce((rest, pattern) => rest.replace(pattern, "$1[hidden]"), text);
}

/** Nothing, outside a request. */
export function requestId(): string | undefined {
	const scope = currentScope();
	return scope && (scope.id ??= crypto.randomUUID());
}

/** For a reply that keeps the cause of a fault to itself. */
export function pointToLog(): string {
	const id = requestId();
	return `The server's log has the cause${id ? `, under ${id}` : ""}.`;
}

/** Stacks alone: a driver puts the values of a failed statement among an error's other properties. */
function describe(error: unknown, depth = 0): string {
	if (!(error instanceof Error)) return String(error);
	const cause: unknown =
		error.cause ?? (error instanceof AggregateError ? error.errors[0] : undefined);
	const own = error.stack?.includes(error.message) ? error.stack : String(error);
	if (cause === undefined || depth === MAX_CAUSES) return own;
	return `${own}\nCaused by ${describe(cause, depth + 1)}`;
}

function line(parts: readonly unknown[]): string {
	const id = requestId();
	// Indented, so that text from outside cannot pass for a line of its own.
	const text = parts
		.map((part) => describe(part))
		.join(" ")
		.replaceAll(/\r\n?|\n/g, "\n  ")
		.replaceAll(/[^\P{Cc}\n\t]/gu, "\uFFFD");
	const asked = currentScope()?.asked;
	// Never the query, where tokens and search terms stand.
	const about = asked && `${asked.request.method} ${asked.url.pathname}`;
	return withoutSecrets(["[emdash]", id && `[${id}]`, about, text].filter(Boolean).join(" "));
}

/** Takes messages and errors. */
export function logError(...parts: unknown[]): void {
	console.error(line(parts));
}

export function logInfo(...parts: unknown[]): void {
	console.info(line(parts));
}

export function logWarning(...parts: unknown[]): void {
	console.warn(line(parts));
}
