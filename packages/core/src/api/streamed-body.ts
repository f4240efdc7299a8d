import { ownValue, type Values } from "@emdash-cms/contracts";
import type { Operation } from "@emdash-cms/contracts/operations";
import type * as z from "zod";

import { EmDashError, EmDashValidationError, messageOf, parseInput } from "../errors.js";
import { tooLarge } from "../media/library.js";
import type { IncomingFile } from "../media/upload.js";
import type { Bytes } from "../storage/storage.js";
import { brokenUpload, type Part, partsOf } from "./multipart.js";
import { fromText } from "./parse.js";

/** For all of a form but its file: the thumbnail, the texts and the parts' headers. */
const MAX_OTHER_BYTES = 1024 * 1024;
/** A client that is still sending does not read the refusal, so this much more is heard out. */
const MAX_DISCARDED_BYTES = 128 * 1024 * 1024;

export function noFile(): EmDashError {
	return new EmDashError('Send multipart/form-data, with the file as the part "file".', "NO_FILE");
}

/** The Node adapter ends a body at a limit of its own, and sending it again would not help. */
function failureOf(error: unknown): EmDashError {
	const [, limit] = /Body size limit exceeded\D+(\d+)/.exec(messageOf(error)) ?? [];
	if (!limit) return brokenUpload(error);
	const message = `The upload is over the server's limit of ${limit} bytes. Send less, or raise the adapter's bodySizeLimit.`;
	return new EmDashError(message, "PAYLOAD_TOO_LARGE", { maxSize: Number(limit) });
}

/** Lets `consume` read the request's body. Whatever it leaves unread is thrown away. */
export async function withBody<Result>(
	request: Request,
	consume: (body: Bytes) => Promise<Result>,
): Promise<Result> {
	const reader = request.body?.getReader();
	const next = async (): Promise<Uint8Array | undefined> => (await reader?.read())?.value;
	const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
		const chunk = await next().catch((error: unknown) => Promise.reject(failureOf(error)));
		if (chunk) controller.enqueue(chunk);
		else controller.close();
	};
	try {
		return await consume(new ReadableStream({ pull }, { highWaterMark: 0 }));
	} finally {
		for (let discarded = 0; discarded < MAX_DISCARDED_BYTES;) {
			const chunk = await next().catch(() => undefined);
			discarded += chunk?.length ?? Infinity;
		}
	}
}

function bodyOf({ chunks }: Part, count: (bytes: number) => void): Bytes {
	const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
		const chunk = await chunks.next();
		if (chunk.done) return controller.close();
		count(chunk.value.length);
		controller.enqueue(chunk.value);
	};
	return new ReadableStream({ pull }, { highWaterMark: 0 });
}

async function readParts<Stored>(
	form: AsyncGenerator<Part>,
	shape: z.ZodRawShape,
	maxSize: number,
	store: (file: IncomingFile) => Promise<Stored>,
): Promise<{ stored: Stored; parts: Values }> {
	const parts: Values = {};
	let stored: Stored | undefined;
	let [fileBytes, otherBytes] = [0, 0];
	const countFile = (bytes: number): void => {
		if ((fileBytes += bytes) > maxSize) throw tooLarge(maxSize);
	};
	const countOther = (bytes: number): void => {
		if ((otherBytes += bytes) <= MAX_OTHER_BYTES) return;
		const message = "The parts beside the file are over 1 MiB. A thumbnail must fit 64×64.";
		throw new EmDashError(message, "PAYLOAD_TOO_LARGE");
	};
	for await (const part of form) {
		const { name, filename, type } = part;
		const schema = ownValue(shape, name);
		if (!schema || (name === "file" && stored)) {
			const message = schema
				? "Is given twice. Send one file at a time."
				: `Is not a known part. Use only: ${Object.keys(shape).join(", ")}.`;
			throw new EmDashValidationError([{ path: [name], message }]);
		}
		if (name === "file") {
			if (filename === undefined) throw noFile();
			stored = await store({ name: filename, type, body: bodyOf(part, countFile) });
			continue;
		}
		const blob = await new Response(bodyOf(part, countOther)).blob();
		if (blob.size === 0) continue;
		parts[name] =
			filename === undefined ? fromText(await blob.text(), schema) : new File([blob], filename);
	}
	if (!stored) throw noFile();
	return { stored, parts };
}

/**
 * Streams a form's file into `store`, and completes the operation's input with the other parts,
 * which may come before the file or after it.
 */
export async function readUploadForm<Input extends z.ZodObject, Stored>(
	{ input: schema }: Pick<Operation<Input>, "input">,
	{ request, known, maxSize }: { request: Request; known: Values; maxSize: number },
	store: (file: IncomingFile) => Promise<Stored>,
): Promise<{ stored: Stored; input: z.output<Input> }> {
	return withBody(request, async (body) => {
		const type = request.headers.get("Content-Type") ?? "";
		if (!/^multipart\/form-data\s*;/i.test(type)) throw noFile();
		if (Number(request.headers.get("Content-Length")) > maxSize + MAX_OTHER_BYTES) {
			throw tooLarge(maxSize);
		}
		const reader = body.getReader();
		let size = 0;
		const form = partsOf(async () => {
			const { value } = await reader.read();
			if ((size += value?.length ?? 0) > maxSize + MAX_OTHER_BYTES) throw tooLarge(maxSize);
			return value;
		}, type);
		const { stored, parts } = await readParts(form, schema.shape, maxSize, store);
		// What the path names has been authorized, so no part may override it.
		return { stored, input: parseInput(schema, { ...parts, ...known }) };
	});
}
