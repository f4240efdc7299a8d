import { createHash } from "node:crypto";

import { planOption, readOptions } from "../../../database/repositories/options.js";
import type { Store } from "../../../database/store.js";
import { EmDashError, EmDashValidationError } from "../../../errors.js";
import { deleteImport, resumeImport, startImport } from "../../../import/control.js";
import { listJobs, planJob, requireAnalysis, requireJob } from "../../../import/job.js";
import { createAnalyser } from "../../../import/model/analyser.js";
import type { SourceRecord } from "../../../import/records.js";
import { describeJob } from "../../../import/report.js";
import { stageImport } from "../../../import/stage.js";
import type { Destination } from "../../../import/step.js";
import { planUploadsDirectory } from "../../../storage/directories.js";
import { print } from "../../define.js";
import { requireDatabase, withDatabase } from "../../local-database.js";
import { destinationOf } from "./destination.js";
import type { WordPressArgs } from "./flags.js";
import { followImport } from "./follow.js";
import { pairsOf, planOf, refuseIncompatible } from "./plan.js";
import { Progress } from "./progress.js";
import { reasonsOf } from "./report.js";
import { type Source, sourceOf } from "./source.js";
import { describePlan, describeResult, printable } from "./text.js";

const EXIT = { someFailed: 2, unfinished: 3, interrupted: 130 } as const;
const OPTIONS = "import command:";
const JOBS_LOOKED_AT = 50;
/** With other values for these, a run is another import. */
const DECIDING = [
	"type",
	"publish",
	"as-drafts",
	"author",
	"media",
	"sections",
	"hidden-meta",
	"skip-existing",
	"site-settings",
	"locale",
] as const;

interface Run {
	args: WordPressArgs;
	source: Source;
	site: Destination;
	progress: Progress;
	interruption: AbortSignal;
}

async function* read({ source, site, progress, interruption }: Run): AsyncGenerator<SourceRecord> {
	let items = 0;
	progress.show("Reading");
	for await (const record of await source.open(site)) {
		interruption.throwIfAborted();
		if ("item" in record) progress.show("Reading", ++items);
		yield record;
	}
}

async function rehearse(run: Run): Promise<void> {
	const analyser = createAnalyser(run.site);
	const notes: string[] = [];
	for await (const record of read(run)) {
		analyser.add(record);
		if ("note" in record) notes.push(record.note);
	}
	const analysis = await analyser.finish();
	const plan = await planOf(run.site.store, analysis, run.args);
	run.progress.clear();
	print(run.args, { analysis, plan, notes }, describePlan(analysis, plan, notes));
	refuseIncompatible(plan);
}

function keyOf({ source, args }: Run): string {
	const facts = JSON.stringify([source.identity, ...DECIDING.map((flag) => args[flag])]);
	return createHash("sha256").update(facts).digest("hex");
}

/** The import that the same command has left unfinished. */
async function unfinishedImport(store: Store, key: string): Promise<string | undefined> {
	const last = (await readOptions(store, OPTIONS)).last as { key: string; id: string } | undefined;
	if (last?.key !== key) return undefined;
	const jobs = await listJobs(store, JOBS_LOOKED_AT);
	return jobs.find(({ id, status }) => id === last.id && status !== "done" && status !== "ready")
		?.id;
}

/** Keeps the site's own clock, which has no `--uploads`, from taking the import's steps. */
function reserve(store: Store, id: string, needsLocalFiles: boolean): Promise<void> {
	return store.write(async (batch) => {
		const job = await requireJob(store, id);
		if (Boolean(job.state.needsLocalFiles) === needsLocalFiles) return;
		planJob(batch, job, { state: { ...job.state, needsLocalFiles } });
	});
}

async function begin(run: Run): Promise<string> {
	const { args, source, site } = run;
	const { store } = site;
	const [key, hasFiles] = [keyOf(run), site.files !== undefined];
	if (args.media) await store.write((batch) => planUploadsDirectory(batch, site.storage));
	const unfinished = await unfinishedImport(store, key);
	if (unfinished) {
		console.error("Going on with the import that this command began.");
		await reserve(store, unfinished, hasFiles);
		return (await resumeImport(store, unfinished)).id;
	}
	const { id } = await stageImport(store, {
		sourceId: source.id,
		createdBy: null,
		records: read(run),
		analyser: createAnalyser(site),
	});
	try {
		const plan = await planOf(store, await requireAnalysis(store, id), args);
		refuseIncompatible(plan);
		await store.write((batch) => planOption(batch, `${OPTIONS}last`, { key, id }));
		await reserve(store, id, hasFiles);
		return (await startImport(store, id, plan.config)).id;
	} catch (error) {
		await deleteImport(store, id);
		throw error;
	}
}

async function perform(run: Run): Promise<void> {
	const { args, site, progress, interruption } = run;
	const job = describeJob(await followImport(site, await begin(run), progress, interruption));
	await reserve(site.store, job.id, false);
	const reasons = await reasonsOf(site.store, job.id);
	progress.clear();
	if (job.status === "done") {
		print(args, { job, reasons }, describeResult(job, reasons));
		if (Object.values(job.tallies).some(({ failed }) => failed > 0))
			process.exitCode = EXIT.someFailed;
		return;
	}
	if (job.error) console.error(printable(job.error));
	print(
		args,
		{ job, reasons },
		`The import is ${job.status}. What it has imported stays. Run the same command to go on.`,
	);
	process.exitCode = interruption.aborted ? EXIT.interrupted : EXIT.unfinished;
}

export async function importWordPress(args: WordPressArgs): Promise<void> {
	// Before a long read, which a slip in these would waste.
	for (const flag of ["type", "author"] as const) pairsOf(args, flag);
	const source = sourceOf(args);
	requireDatabase(args);

	const [progress, interrupter] = [new Progress(), new AbortController()];
	// Only once, so that a second Ctrl-C ends the process at once. That loses nothing either.
	const interrupt = (): void => interrupter.abort();
	process.once("SIGINT", interrupt).once("SIGTERM", interrupt);
	try {
		await withDatabase(args, async (store) => {
			const site = await destinationOf(store, args);
			await (args["dry-run"] ? rehearse : perform)({
				args,
				source,
				site,
				progress,
				interruption: interrupter.signal,
			});
		});
	} catch (error) {
		progress.clear();
		if (error instanceof EmDashError) {
			const advice = error.details?.isIncomplete ? "\nFor that, add --allow-incomplete." : "";
			throw new EmDashValidationError(error.message.split("\n").map(printable).join("\n") + advice);
		}
		if (error !== interrupter.signal.reason) throw error;
		console.error("Interrupted while reading, so nothing was imported.");
		process.exitCode = EXIT.interrupted;
	} finally {
		process.off("SIGINT", interrupt).off("SIGTERM", interrupt);
	}
}
