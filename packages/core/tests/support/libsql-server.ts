// libSQL's own server is in no registry that the tests can use. This speaks version 2 of its HTTP
// protocol, Hrana, over the real engine.

import { once } from "node:events";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import type { AddressInfo } from "node:net";
import { join } from "node:path";
import { json } from "node:stream/consumers";

import { temporaryFolder } from "./process.ts";

const Engine = createRequire(import.meta.resolve("@libsql/client"))("libsql");

interface Stream {
	connection: any;
	texts: Map<number, string>;
}

function decode({ type, value, base64 }: any) {
	if (type === "blob") return Buffer.from(base64, "base64");
	return type === "integer" ? BigInt(value) : (value ?? null);
}

function encode(value: any) {
	if (value === null) return { type: "null" };
	if (typeof value === "bigint") return { type: "integer", value: String(value) };
	if (typeof value === "object")
		return { type: "blob", base64: Buffer.from(value).toString("base64") };
	return { type: typeof value === "number" ? "float" : "text", value };
}

function execute({ connection, texts }: Stream, { sql, sql_id, args }: any) {
	const statement = connection.prepare(sql ?? texts.get(sql_id)).safeIntegers(true);
	const cols = statement.columns();
	const values = args.map(decode);
	if (cols.length === 0)
		return { cols, rows: [], affected_row_count: statement.run(values).changes };
	const rows = statement.raw(true).all(values);
	return { cols, rows: rows.map((row: unknown[]) => row.map(encode)), affected_row_count: 0 };
}

const failure = ({ message, code }: any) => ({ message, code });

function runBatch(stream: Stream, steps: any[]) {
	const [results, errors]: [unknown[], unknown[]] = [[], []];
	const holds = ({ type, step, cond }: any): boolean =>
		type === "not" ? !holds(cond) : Boolean((type === "ok" ? results : errors)[step]);
	for (const [place, { condition, stmt }] of steps.entries()) {
		results[place] = errors[place] = null;
		try {
			if (!condition || holds(condition)) results[place] = execute(stream, stmt);
		} catch (error) {
			errors[place] = failure(error);
		}
	}
	return { step_results: results, step_errors: errors };
}

function answer(stream: Stream, request: any) {
	const { type } = request;
	try {
		let result;
		if (type === "execute") result = execute(stream, request.stmt);
		if (type === "batch") result = runBatch(stream, request.batch.steps);
		if (type === "store_sql") stream.texts.set(request.sql_id, request.sql);
		if (type === "close") stream.connection.close();
		return { type: "ok", response: { type, result } };
	} catch (error) {
		return { type: "error", error: failure(error) };
	}
}

export async function startLibsqlServer(token: string) {
	const folder = temporaryFolder();
	const streams = new Map<string, Stream>();
	async function pipeline({ baton, requests }: any) {
		const stream = streams.get(baton) ?? {
			connection: new Engine(join(folder.path, "data.db")),
			texts: new Map(),
		};
		streams.delete(baton);
		const results = requests.map((request: unknown) => answer(stream, request));
		const next = requests.at(-1)?.type === "close" ? null : crypto.randomUUID();
		if (next) streams.set(next, stream);
		return JSON.stringify({ baton: next, results });
	}
	const server = createServer((request, response) => {
		if (request.headers.authorization !== `Bearer ${token}`) response.writeHead(401).end();
		else void json(request).then(async (body) => response.end(await pipeline(body)));
	});
	await once(server.listen(0, "127.0.0.1"), "listening");
	return {
		url: `libsql://127.0.0.1:${(server.address() as AddressInfo).port}?tls=0`,
		stop() {
			server.close().closeAllConnections();
			folder.remove();
		},
	};
}
