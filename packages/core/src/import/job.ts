import type { ImportAnalysis, ImportConfig, ImportJob, ImportStatus } from "@emdash-cms/contracts";

import { Topic } from "../cache/topics.js";
import type { Batch } from "../database/batch.js";
import type { Store } from "../database/store.js";
import type { ImportRow } from "../database/tables/imports.js";
import { planUpdate } from "../database/update-row.js";
import { EmDashError } from "../errors.js";
import type { SourceSite } from "./records.js";

export interface JobState {
	/** The name of the pass that it is at. */
	pass: string | null;
	/** The position of the last record that the pass has been through. */
	after: number;
	/** How many records that makes. */
	current: number;
	tallies: ImportJob["tallies"];
	/** Figures that the phases keep for the result, by name. */
	counts: Record<string, number>;
	notes: string[];
	/** How often its process has died since the last step. */
	crashes: number;
	/** A command is running it with a folder of files, so no process without one may take its steps. */
	needsLocalFiles?: boolean;
}

export interface Job {
	id: string;
	sourceId: string;
	status: ImportStatus;
	site: SourceSite;
	config: ImportConfig | null;
	state: JobState;
	error: string | null;
	leasedUntil: string | null;
	version: number;
	createdBy: string | null;
	createdAt: string;
	updatedAt: string;
}

/** All but the analysis, which is large and seldom needed. */
const COLUMNS = [
	"id",
	"source_id",
	"status",
	"site",
	"config",
	"state",
	"error",
	"leased_until",
	"version",
	"created_by",
	"created_at",
	"updated_at",
] as const;

function jobFromRow(row: Omit<ImportRow, "analysis">): Job {
	return {
		id: row.id,
		sourceId: row.source_id,
		status: row.status,
		site: JSON.parse(row.site),
		config: JSON.parse(row.config ?? "null"),
		state: JSON.parse(row.state),
		error: row.error,
		leasedUntil: row.leased_until,
		version: row.version,
		createdBy: row.created_by,
		createdAt: row.created_at,
		updatedAt: row.updated_at,
	};
}

export function jobToRow(job: Job): Omit<ImportRow, "analysis"> {
	return {
		id: job.id,
		source_id: job.sourceId,
		status: job.status,
		site: JSON.stringify(job.site),
		config: job.config && JSON.stringify(job.config),
		state: JSON.stringify(job.state),
		error: job.error,
		leased_until: job.leasedUntil,
		version: job.version,
		created_by: job.createdBy,
		created_at: job.createdAt,
		updated_at: job.updatedAt,
	};
}

export async function requireJob({ db }: Store, id: string): Promise<Job> {
	const row = await db
		.selectFrom("_emdash_imports")
		.select(COLUMNS)
		.where("id", "=", id)
		.executeTakeFirst();
	if (row) return jobFromRow(row);
	throw new EmDashError(`There is no import ${JSON.stringify(id)}.`, "NOT_FOUND");
}

/** Newest first. */
export async function listJobs({ db }: Store, limit: number): Promise<Job[]> {
	const rows = await db
		.selectFrom("_emdash_imports")
		.select(COLUMNS)
		.orderBy("id", "desc")
		.limit(limit)
		.execute();
	return rows.map(jobFromRow);
}

/** An import that is still being read has none. */
async function storedAnalysis({ db }: Store, id: string): Promise<ImportAnalysis | null> {
	const row = await db
		.selectFrom("_emdash_imports")
		.select("analysis")
		.where("id", "=", id)
		.executeTakeFirst();
	return JSON.parse(row?.analysis ?? "null");
}

export async function requireAnalysis(store: Store, id: string): Promise<ImportAnalysis> {
	const analysis = await storedAnalysis(store, id);
	if (analysis) return analysis;
	await requireJob(store, id);
	throw new EmDashError("The import's source is still being read.", "INVALID_STATE");
}

/** Stores changes to a job, unless another write has changed it since it was read. */
export function planJob(batch: Batch, before: Job, changes: Partial<Job>): Job {
	const { id, version } = before;
	const job = { ...before, ...changes, version: version + 1, updatedAt: batch.now };
	batch.guardRow("_emdash_imports", { id, version });
	planUpdate(batch, "_emdash_imports", "id", jobToRow(job));
	if (job.status !== before.status) batch.touch(Topic.imports);
	return job;
}
