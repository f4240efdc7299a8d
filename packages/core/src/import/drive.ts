import type { Store } from "../database/store.js";
import { EmDashError, messageOf } from "../errors.js";
import { logError } from "../log.js";
import { type Job, planJob, requireJob } from "./job.js";
import { letOthersRun, wait } from "./pace.js";
import { explainSetback, setbackOf } from "./setbacks.js";
import { customFilesOf } from "./sources/custom-files.js";
import type { Destination } from "./step.js";
import { type StepOptions, takeStep } from "./take-step.js";

/** How long after a process has died another takes its import over. */
const LEASE_MS = 10_000;
const MAX_CRASHES = 3;
const WAIT_MS = 200;

function leaseEnd(): string {
	return new Date(Date.now() + LEASE_MS).toISOString();
}

const COMMAND_ENDED =
	"The command that was running this import has ended. Run it again to go on with its uploads folder, or resume to download the files instead.";

function takeLease({ store, files }: Destination, id: string): Promise<Job | undefined> {
	return store.write(async (batch) => {
		const job = await requireJob(store, id);
		if (job.status !== "running" || (job.leasedUntil ?? "") > batch.now) return undefined;
		if (job.state.needsLocalFiles && !files) {
			// The command takes its lease a moment after it has started the import.
			if (Date.parse(batch.now) - Date.parse(job.updatedAt) < LEASE_MS) return undefined;
			const state = { ...job.state, needsLocalFiles: false };
			planJob(batch, job, { state, status: "stopped", error: COMMAND_ENDED, leasedUntil: null });
			return undefined;
		}
		const hasCrashed = job.leasedUntil !== null && job.error === null;
		const state = { ...job.state, crashes: job.state.crashes + Number(hasCrashed) };
		if (state.crashes <= MAX_CRASHES)
			return planJob(batch, job, { state, leasedUntil: leaseEnd() });
		const error =
			"The server has ended several times at this step. Give it more memory, then resume.";
		planJob(batch, job, { status: "stopped", error, leasedUntil: null });
		return undefined;
	});
}

/** A step that downloads may outlast the lease. This leaves the version alone, so that step still commits. */
function extendLease(store: Store, { id, version }: Job): Promise<void> {
	return store.write((batch) =>
		batch.add(
			batch.db
				.updateTable("_emdash_imports")
				.set({ leased_until: leaseEnd() })
				.where((row) => row.and({ id, version })),
		),
	);
}

function changeIfHeld(store: Store, held: Job, changes: Partial<Job>): Promise<void> {
	return store.write(async (batch) => {
		const job = await requireJob(store, held.id);
		if (job.version === held.version) planJob(batch, job, changes);
	});
}

async function afterFailure(store: Store, error: unknown): Promise<Partial<Job>> {
	// With the lease kept, the next try comes once that has run out.
	return setbackOf(error) === "lost"
		? { error: messageOf(error), leasedUntil: leaseEnd() }
		: { error: await explainSetback(store, error), leasedUntil: null, status: "stopped" };
}

/**
 * Takes an import through its steps, unless another process is doing so. A step that fails for one of
 * its records is taken again a record at a time, so that only that record is set aside.
 */
export async function driveImport(
	destination: Destination,
	id: string,
	maxSteps = Infinity,
): Promise<void> {
	const { store, storage, config, urls, files } = destination;
	const leased = await takeLease(destination, id);
	if (!leased) return;
	const site = { store, storage, config, urls, files: files ?? customFilesOf(store, leased) };
	let held = leased;
	const heartbeat = setInterval(() => void extendLease(store, held).catch(() => {}), LEASE_MS / 3);
	let isNarrowed = false;
	let rescuing: StepOptions["rescuing"];
	try {
		for (let steps = 0; held.status === "running" && (steps < maxSteps || isNarrowed); steps++) {
			try {
				const job = await takeStep(site, held, { leasedUntil: leaseEnd(), isNarrowed, rescuing });
				if (!job) return;
				if (rescuing || job.state.pass !== held.state.pass) isNarrowed = false;
				[held, rescuing] = [job, undefined];
			} catch (error) {
				if (rescuing || setbackOf(error) !== "record") throw error;
				if (isNarrowed) rescuing = { error };
				isNarrowed = true;
			}
			await letOthersRun();
		}
		if (held.status === "running") await changeIfHeld(store, held, { leasedUntil: null });
	} catch (error) {
		const isDeleted = !(await store.db
			.selectFrom("_emdash_imports")
			.select("id")
			.where("id", "=", id)
			.executeTakeFirst());
		if (isDeleted) return;
		logError("An import has been interrupted.", error);
		await changeIfHeld(store, held, await afterFailure(store, error));
	} finally {
		clearInterval(heartbeat);
	}
}

/** Waits until an import has ended, whichever process takes its steps. */
export async function finishImport(site: Destination, id: string): Promise<Job> {
	for (; ; await wait(WAIT_MS)) {
		await driveImport(site, id);
		const job = await requireJob(site.store, id);
		if (job.status === "done") return job;
		if (job.status === "running" && job.error === null) continue;
		const message = `The import has not ended. What it has imported stays, and it can be resumed. ${job.error ?? "It was paused."}`;
		throw new EmDashError(message, "IMPORT_INTERRUPTED", { importId: id });
	}
}
