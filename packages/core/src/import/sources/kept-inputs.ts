// A custom source's `fetchMedia` needs what the source was given, long after that request has ended
// and perhaps in another process. It is kept among the job's payloads, below the records' positions,
// so it goes when they do.

import { Buffer } from "node:buffer";

import { seal, unseal } from "../../database/repositories/secrets.js";
import type { Store } from "../../database/store.js";
import { EmDashError } from "../../errors.js";
import { letOthersRun } from "../pace.js";
import type { SourceInput } from "./import-source.js";

/** As text, well within one of D1's rows. */
const BYTES_PER_ROW = 768 * 1024;
const ROWS_PER_READ = 8;

/** The bytes of a file are in its row's body, and in those of the `more` rows after it. */
type Facts = { sealed: string } | { name: string } | "more";

function purposeOf(importId: string): string {
	return `import:${importId}`;
}

export class InputKeeper {
	readonly #store: Store;
	readonly #importId: string;
	#position = 0;

	constructor(store: Store, importId: string) {
		this.#store = store;
		this.#importId = importId;
	}

	async #add(facts: Facts, body: string | null): Promise<void> {
		const place = { import_id: this.#importId, position: --this.#position };
		const row = { ...place, facts: JSON.stringify(facts), body };
		await this.#store.write((batch) =>
			batch.add(batch.db.insertInto("_emdash_import_payloads").values(row)),
		);
		await letOthersRun();
	}

	async keep(input: SourceInput): Promise<void> {
		if (input.type !== "file") {
			const sealed = await seal(this.#store, purposeOf(this.#importId), JSON.stringify(input));
			return this.#add({ sealed }, null);
		}
		const { file } = input;
		for (let at = 0; at === 0 || at < file.size; at += BYTES_PER_ROW) {
			const bytes = Buffer.from(await file.slice(at, at + BYTES_PER_ROW).arrayBuffer());
			await this.#add(at === 0 ? { name: file.name } : "more", bytes.toString("base64"));
		}
	}
}

async function* keptRows(
	{ db }: Store,
	importId: string,
): AsyncGenerator<{ facts: Facts; body: string | null }> {
	for (let before: number | undefined = 0; before !== undefined;) {
		const rows: { position: number; facts: string; body: string | null }[] = await db
			.selectFrom("_emdash_import_payloads")
			.select(["position", "facts", "body"])
			.where("import_id", "=", importId)
			.where("position", "<", before)
			.orderBy("position", "desc")
			.limit(ROWS_PER_READ)
			.execute();
		for (const { facts, body } of rows) yield { facts: JSON.parse(facts), body };
		before = rows.at(ROWS_PER_READ - 1)?.position;
	}
}

/** In the order in which they were given. There are none unless the source has `fetchMedia`. */
export async function readKeptInputs(store: Store, importId: string): Promise<SourceInput[]> {
	const inputs: SourceInput[] = [];
	const files: { name: string; parts: Blob[] }[] = [];
	for await (const { facts, body } of keptRows(store, importId)) {
		if (facts !== "more" && "sealed" in facts) {
			const text = await unseal(store, purposeOf(importId), facts.sealed);
			if (text === undefined) {
				const message =
					"The site's EMDASH_ENCRYPTION_KEY has changed since the source was read. Import it again.";
				throw new EmDashError(message, "INVALID_STATE");
			}
			inputs.push(JSON.parse(text));
			continue;
		}
		if (facts !== "more") files.push({ name: facts.name, parts: [] });
		files.at(-1)?.parts.push(new Blob([Buffer.from(body ?? "", "base64")]));
		await letOthersRun();
	}
	for (const { name, parts } of files) inputs.push({ type: "file", file: new File(parts, name) });
	return inputs;
}
