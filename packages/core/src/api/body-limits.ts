import { atMost } from "../background.js";
import { EmDashError, EmDashValidationError } from "../errors.js";

const MAX_BODY = { bytes: 10 * 1024 * 1024, name: "10 MiB" };
/** For what anyone may call. The largest such body is a long comment. */
const MAX_PUBLIC_BODY = { bytes: 256 * 1024, name: "256 KiB" };
const MAX_LEVELS = 100;
/** Each wrong item costs an issue, so the time that a refusal takes grows with these. */
const MAX_ITEMS = 100_000;
const MAX_VALUES = 1_000_000;

const MAX_DISCARDED_BYTES = 128 * 1024 * 1024;
const DISCARD_WAIT_MS = 1000;

/** Counts as it reads, since `Content-Length` may be missing. */
export async function readText(request: Request, isPublic: boolean): Promise<string> {
	const limit = isPublic ? MAX_PUBLIC_BODY : MAX_BODY;
	const checkSize = (bytes: number): void => {
		if (bytes <= limit.bytes || Number.isNaN(bytes)) return;
		const message = `The body is over the limit of ${limit.name}. Send less.`;
		throw new EmDashError(message, "PAYLOAD_TOO_LARGE");
	};
	checkSize(Number(request.headers.get("Content-Length")));
	const reader = request.body?.getReader();
	const decoder = new TextDecoder("utf-8", { fatal: true });
	let text = "";
	let bytes = 0;
	try {
		for (;;) {
			const read = await reader?.read().catch(() => {
				throw new EmDashError("The body broke off. Send it again.", "INVALID_JSON");
			});
			const chunk: Uint8Array | undefined = read?.value;
			checkSize((bytes += chunk?.length ?? 0));
			try {
				text += decoder.decode(chunk, { stream: chunk !== undefined });
			} catch {
				throw new EmDashError("The body is not UTF-8. Send it as UTF-8.", "INVALID_JSON");
			}
			if (!chunk) return text;
		}
	} finally {
		reader?.releaseLock();
	}
}

function shapeProblem(json: string): string | undefined {
	const outer: number[] = [];
	let [items, values, isInText] = [1, 0, false];
	for (let at = 0; at < json.length; at++) {
		const sign = json[at];
		if (isInText) {
			if (sign === "\\") at++;
			else isInText = sign !== '"';
		} else if (sign === '"') isInText = true;
		else if (sign === "]" || sign === "}") items = outer.pop() ?? 1;
		else if (sign === "[" || sign === "{") {
			if (outer.push(items) > MAX_LEVELS) {
				return `Is nested more than ${MAX_LEVELS} levels deep. Flatten it.`;
			}
			items = 1;
			values++;
		} else if (sign === ",") {
			if (++items > MAX_ITEMS) return "Has a list or an object of over 100,000 items. Send less.";
			values++;
		}
		if (values > MAX_VALUES) return "Has over 1,000,000 values. Send less.";
	}
	return undefined;
}

/** Looks at the text, so that JSON which is too deep or too wide is never built. */
export function checkJsonShape(json: string, name: string): void {
	const problem = shapeProblem(json);
	if (problem) throw new EmDashValidationError(`${name}: ${problem}`);
}

async function discard(reader: ReadableStreamDefaultReader<Uint8Array>): Promise<void> {
	for (let discarded = 0; discarded < MAX_DISCARDED_BYTES;) {
		const read = await reader.read().catch(() => undefined);
		discarded += read?.value?.length ?? Infinity;
	}
}

/**
 * Many clients read no reply until they have sent everything, so the rest of a refused body is
 * thrown away. A slow sender gets the refusal meanwhile.
 */
export async function hearOut({ body }: Request): Promise<void> {
	if (!body || body.locked) return;
	await atMost(DISCARD_WAIT_MS, discard(body.getReader()));
}
