import { ownValue, type Values } from "@emdash-cms/contracts";
import type { Operation } from "@emdash-cms/contracts/operations";
import { make as createParser, type PartInfo } from "multipasta";
import type * as z from "zod";

import { EmDashError, EmDashValidationError, parseInput } from "../errors.js";
import type { IncomingFile } from "../media/upload.js";
import type { Bytes } from "../storage/storage.js";
import { fromText } from "./parse.js";

/** For all of a form but its file: the thumbnail, the texts and the parts' headers. */
const MAX_OTHER_BYTES = 1024 * 1024;
const MAX_PARTS = 32;
/** A client that is still sending does not read the refusal, so this much more is heard out. */
const MAX_DISCARDED_BYTES = 128 * 1024 * 1024;

/** A part begins, has bytes, and ends with null. */
type FormEvent = PartInfo | Uint8Array | null;

function tooLarge(maxSize: number): EmDashError {
	const limit = maxSize % 2 ** 20 === 0 ? `${maxSize / 2 ** 20} MiB` : `${maxSize} bytes`;
	const message = `The file is over the limit of ${limit}. Choose a smaller one.`;
	return new EmDashError(message, "PAYLOAD_TOO_LARGE", { maxSize });
}

function malformed(cause?: unknown): EmDashError {
	const message = "The upload broke off, or is not a well-formed form. Send it again.";
	return new EmDashError(message, "INVALID_FILE", undefined, cause);
}

function noFile(): EmDashError {
	return new EmDashError('Send multipart/form-data, with the file as the part "file".', "NO_FILE");
}

/** Lets `consume` read the request's body. Whatever it leaves unread is thrown away. */
export async function withBody<Result>(
	request: Request,
	consume: (body: Bytes) => Promise<Result>,
): Promise<Result> {
	const reader = request.body?.getReader();
	const next = async (): Promise<Uint8Array | undefined> => (await reader?.read())?.value;
	const pull = async (controller: ReadableStreamDefaultController<Uint8Array>): Promise<void> => {
		const chunk = await next().catch((error: unknown) => Promise.reject(malformed(error)));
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

/** Reads only as far as its consumer has got, so a slow store slows the sender down. */
async function* formEvents(body: Bytes, type: string, maxSize: number): AsyncGenerator<FormEvent> {
	const events: FormEvent[] = [];
	const parser = createParser({
		headers: { "content-type": type },
		maxParts: MAX_PARTS,
		isFile: () => true,
		onFile(part) {
			events.push(part);
			return (chunk) => events.push(chunk);
		},
		onError(error) {
			throw malformed(error);
		},
		onField() {},
		onDone() {},
	});
	const reader = body.getReader();
	for (let size = 0, isOpen = true; isOpen;) {
		const { done, value } = await reader.read();
		size += value?.length ?? 0;
		if (size > maxSize + MAX_OTHER_BYTES) throw tooLarge(maxSize);
		try {
			if (done) parser.end();
			else parser.write(value);
		} catch (error) {
			throw malformed(error);
		}
		isOpen = !done;
		yield* events.splice(0);
	}
}

/** The bytes of the part that has just begun. */
function partBody(events: AsyncIterator<FormEvent>, count: (bytes: number) => void): Bytes {
	return new ReadableStream(
		{
			async pull(controller) {
				const event = await events.next();
				if (event.done) throw malformed();
				if (!(event.value instanceof Uint8Array)) return controller.close();
				count(event.value.length);
				controller.enqueue(event.value);
			},
		},
		{ highWaterMark: 0 },
	);
}

async function readParts<Stored>(
	events: AsyncGenerator<FormEvent>,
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
	for await (const part of events) {
		if (part === null || part instanceof Uint8Array) continue;
		const { name, filename, contentType: type } = part;
		const schema = ownValue(shape, name);
		if (!schema || (name === "file" && stored)) {
			const message = schema
				? "Is given twice. Send one file at a time."
				: `Is not a known part. Use only: ${Object.keys(shape).join(", ")}.`;
			throw new EmDashValidationError([{ path: [name], message }]);
		}
		if (name === "file") {
			if (filename === undefined) throw noFile();
			stored = await store({ name: filename, type, body: partBody(events, countFile) });
			continue;
		}
		const blob = await new Response(partBody(events, countOther)).blob();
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
		const events = formEvents(body, type, maxSize);
		const { stored, parts } = await readParts(events, schema.shape, maxSize, store);
		// What the path names has been authorized, so no part may override it.
		return { stored, input: parseInput(schema, { ...parts, ...known }) };
	});
}
