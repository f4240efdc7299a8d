import type { ImportAnalysis, ImportTally, RecordKind } from "@emdash-cms/contracts";

import { inBackground } from "../background.js";
import { Topic } from "../cache/topics.js";
import { planInsert } from "../database/insert-rows.js";
import { newId } from "../database/new-id.js";
import type { Store } from "../database/store.js";
import type { ImportPayloadRow, ImportRecordRow } from "../database/tables/imports.js";
import { messageOf } from "../errors.js";
import { logError } from "../log.js";
import { deleteImport } from "./control.js";
import { type Job, jobToRow, planJob, requireJob } from "./job.js";
import { letOthersRun } from "./pace.js";
import type { SourceRecord } from "./records.js";
import { setbackOf } from "./setbacks.js";
import { Sorter, type Sorted } from "./sorter.js";
import { InputKeeper } from "./sources/kept-inputs.js";

const RECORDS_PER_BATCH = 200;
const CHARACTERS_PER_BATCH = 1024 * 1024;
/** A slow source still shows that it is getting on. */
const PROGRESS_MS = 2000;
const MAX_LISTED_ATTACHMENTS = 1000;
const MAX_LABEL_LENGTH = 200;
/** D1 holds 2 MB in a row, and a character takes up to three bytes. */
const SAFE_CHARACTERS = 600_000;

/** Looks at each record once, as it goes by. */
export interface Analyser {
	add(record: SourceRecord): void;
	finish(): Promise<ImportAnalysis>;
}

export interface Reading {
	sourceId: string;
	createdBy: string | null;
	records: AsyncIterable<SourceRecord>;
	analyser: Analyser;
}

function label(text: string): string {
	return text.slice(0, MAX_LABEL_LENGTH).replaceAll("\0", "").toWellFormed();
}

/** The attachments of a large site would not fit in one of D1's rows, and each is staged anyway. */
function abridged({ attachments: { count, items }, ...analysis }: ImportAnalysis): ImportAnalysis {
	return { ...analysis, attachments: { count, items: items.slice(0, MAX_LISTED_ATTACHMENTS) } };
}

function blankJob({ sourceId, createdBy }: Reading, now: string): Job {
	return {
		id: newId(),
		sourceId,
		status: "reading",
		site: { title: "", tagline: "", url: "", language: "" },
		config: null,
		state: { pass: null, after: 0, current: 0, tallies: {}, counts: {}, notes: [], crashes: 0 },
		error: null,
		leasedUntil: null,
		version: 0,
		createdBy,
		createdAt: now,
		updatedAt: now,
	};
}

/** Writes records a batch at a time, so that a source of any size takes little memory. */
class Stager {
	readonly #store: Store;
	#job: Job;
	#records: ImportRecordRow[] = [];
	#payloads: ImportPayloadRow[] = [];
	#characters = 0;
	#position = 0;

	constructor(store: Store, job: Job) {
		this.#store = store;
		this.#job = job;
	}

	#tallyOf(kind: RecordKind): ImportTally {
		const blank = { total: 0, imported: 0, adjusted: 0, failed: 0, skipped: 0 };
		return (this.#job.state.tallies[kind] ??= blank);
	}

	/** The database may refuse the last record for its size, and that must not end the import. */
	async #flushLarge(record: ImportRecordRow): Promise<void> {
		try {
			await this.flush();
		} catch (error) {
			if (setbackOf(error) !== "record") throw error;
			this.#payloads.pop();
			this.#tallyOf(record.kind).skipped++;
			record.outcome = "skipped";
			record.notes = JSON.stringify(["It is larger than this site's database allows a row to be."]);
			await this.flush();
		}
	}

	async add({
		kind,
		type,
		sourceId,
		title,
		facts,
		body,
		notes = [],
		skippedFor,
	}: Sorted): Promise<void> {
		const place = { import_id: this.#job.id, position: ++this.#position };
		const said = skippedFor ? [skippedFor] : notes;
		this.#tallyOf(kind).total++;
		if (skippedFor) this.#tallyOf(kind).skipped++;
		const record: ImportRecordRow = {
			...place,
			kind,
			type: label(type),
			source_id: label(sourceId),
			title: label(title),
			outcome: skippedFor ? "skipped" : null,
			notes: said.length > 0 ? JSON.stringify(said) : null,
			collection_id: null,
			target_id: null,
		};
		this.#records.push(record);
		if (!skippedFor) {
			const payload = {
				...place,
				facts: JSON.stringify(facts),
				body: body ? JSON.stringify(body) : null,
			};
			this.#payloads.push(payload);
			const characters = payload.facts.length + (payload.body?.length ?? 0);
			if (characters > SAFE_CHARACTERS) return this.#flushLarge(record);
			this.#characters += characters;
		}
		const isFull =
			this.#records.length >= RECORDS_PER_BATCH || this.#characters >= CHARACTERS_PER_BATCH;
		if (!isFull && Date.now() - Date.parse(this.#job.updatedAt) < PROGRESS_MS) return;
		await this.flush();
		await letOthersRun();
	}

	async flush(changes: Partial<Job> = {}, analysis?: ImportAnalysis): Promise<Job> {
		this.#job = await this.#store.write((batch) => {
			const job = planJob(batch, this.#job, changes);
			planInsert(batch, "_emdash_import_records", this.#records);
			planInsert(batch, "_emdash_import_payloads", this.#payloads);
			if (analysis) {
				batch.add(
					batch.db
						.updateTable("_emdash_imports")
						.set({ analysis: JSON.stringify(abridged(analysis)) })
						.where("id", "=", job.id),
				);
			}
			return job;
		});
		[this.#records, this.#payloads, this.#characters] = [[], [], 0];
		return this.#job;
	}
}

async function createJob(store: Store, reading: Reading): Promise<Job> {
	const job = blankJob(reading, new Date().toISOString());
	await store.write((batch) => {
		batch.add(batch.db.insertInto("_emdash_imports").values({ ...jobToRow(job), analysis: null }));
		batch.touch(Topic.imports);
	});
	return job;
}

async function readInto(store: Store, job: Job, reading: Reading): Promise<Job> {
	const [sorter, stager] = [new Sorter(), new Stager(store, job)];
	const keeper = new InputKeeper(store, job.id);
	for await (const record of reading.records) {
		reading.analyser.add(record);
		if ("input" in record) await keeper.keep(record.input);
		if ("note" in record) job.state.notes.push(record.note);
		for (const sorted of sorter.sort(record)) await stager.add(sorted);
	}
	for (const sorted of sorter.undeclared()) await stager.add(sorted);
	return stager.flush(
		{ status: "ready", sourceId: reading.sourceId, site: sorter.site ?? job.site },
		await reading.analyser.finish(),
	);
}

/** Stores all that a source gives as an import that is ready to start. If the source fails, none of it stays. */
export async function stageImport(store: Store, reading: Reading): Promise<Job> {
	const job = await createJob(store, reading);
	try {
		return await readInto(store, job, reading);
	} catch (error) {
		await deleteImport(store, job.id).catch(logError);
		throw error;
	}
}

function keepOnlyFailure(store: Store, id: string, error: unknown): Promise<void> {
	return store.write(async (batch) => {
		const job = await requireJob(store, id);
		planJob(batch, job, {
			status: "stopped",
			error: messageOf(error),
			state: { ...job.state, tallies: {} },
		});
		for (const table of ["_emdash_import_records", "_emdash_import_payloads"] as const) {
			batch.add(batch.db.deleteFrom(table).where("import_id", "=", id));
		}
	});
}

/** The same for a source that takes longer than a request may. Its job says how it went. */
export async function stageInBackground(store: Store, reading: Reading): Promise<Job> {
	const job = await createJob(store, reading);
	inBackground(() =>
		readInto(store, structuredClone(job), reading).catch((error: unknown) =>
			keepOnlyFailure(store, job.id, error),
		),
	);
	return job;
}
