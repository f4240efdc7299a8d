import { isRecord, jsonProblem, ownValue, type Values } from "@emdash-cms/contracts";
import type { Operation } from "@emdash-cms/contracts/operations";
import * as z from "zod";

import {
	EmDashError,
	EmDashValidationError,
	messageOf,
	parseInput,
	refuse,
	refuseIssues,
} from "../errors.js";
import { checkJsonShape, readText } from "./body-limits.js";

const BOOLEANS: Readonly<Record<string, boolean>> = { true: true, 1: true, false: false, 0: false };

export function parseJson(text: string): unknown {
	checkJsonShape(text, "The body");
	try {
		return JSON.parse(text);
	} catch (error) {
		throw new EmDashError(`The body is not JSON. ${messageOf(error)}`, "INVALID_JSON");
	}
}

export function sendsForm({ headers }: Request): boolean {
	return /^application\/x-www-form-urlencoded\b/i.test(headers.get("Content-Type") ?? "");
}

function parseObject(text: string): Values {
	const body = parseJson(text);
	if (!isRecord(body)) throw new EmDashValidationError("The body must be a JSON object.");
	const problem = jsonProblem(body);
	if (problem) throw new EmDashValidationError(`The body: ${problem}`);
	return body;
}

/** By RFC 6749 §3.2 an unknown key is ignored, an empty one is absent, and none may come twice. */
function parseOAuthBody({ input }: Operation, request: Request, text: string): Values {
	const entries = sendsForm(request)
		? new URLSearchParams(text)
		: Object.entries(parseObject(text));
	const body: Values = {};
	for (const [key, value] of entries) {
		if (!Object.hasOwn(input.shape, key) || value === "" || value === null) continue;
		if (Object.hasOwn(body, key)) refuse(key, "Is given twice. Send it once.");
		body[key] = value;
	}
	return body;
}

async function parseBody(operation: Operation, request: Request): Promise<Values> {
	if (request.method === "GET" || request.method === "HEAD") return {};
	const text = await readText(request, operation.access === "public");
	if (text.trim() === "") return {};
	if (operation.form) return Object.fromEntries(new URLSearchParams(text));
	if (operation.oauth) return parseOAuthBody(operation, request, text);
	const body = parseObject(text);

	const known = Object.keys(operation.input.shape).filter(
		(key) => !operation.path.includes(`:${key}`),
	);
	const tolerated = { ...operation.input.shape, ...operation.resource?.shape };
	const message = `Is not a known key. ${known.length > 0 ? `Use only: ${known.join(", ")}.` : "Remove it."}`;
	refuseIssues(
		Object.keys(body)
			.filter((key) => !Object.hasOwn(tolerated, key))
			.map((key) => ({ path: [key], message })),
	);
	return body;
}

/** A query or a form has only text. This reads it as what the key takes, and leaves the rest for zod to refuse. */
export function fromText(text: string, schema: z.core.$ZodType): unknown {
	if (schema instanceof z.ZodOptional || schema instanceof z.ZodDefault) {
		return fromText(text, schema.unwrap());
	}
	if (schema instanceof z.ZodNumber) return Number.isNaN(Number(text)) ? text : Number(text);
	if (schema instanceof z.ZodBoolean) return ownValue(BOOLEANS, text) ?? text;
	if (!(schema instanceof z.ZodRecord || schema instanceof z.ZodObject)) return text;
	checkJsonShape(text, "A parameter's JSON");
	try {
		return JSON.parse(text);
	} catch {
		return text;
	}
}

/** Joins the query, the body and the path's parameters into the operation's one input, and checks it. */
export async function parseRequest(
	operation: Operation,
	request: Request,
	url: URL,
	parameters: Record<string, string>,
): Promise<Values> {
	const query: Values = {};
	for (const [key, text] of url.searchParams) {
		const schema = ownValue<z.core.$ZodType>(operation.input.shape, key);
		if (schema && text !== "") query[key] = fromText(text, schema);
	}
	const body = operation.streamed ? {} : await parseBody(operation, request);
	return parseInput(operation.input, { ...query, ...body, ...parameters });
}
