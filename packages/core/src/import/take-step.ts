import type { ImportConfig } from "@emdash-cms/contracts";

import { messageOf } from "../errors.js";
import { type Job, type JobState, planJob, requireJob } from "./job.js";
import { PASSES } from "./passes.js";
import { readStaged, type Staged } from "./staged.js";
import { type Destination, type Pass, Step } from "./step.js";

const RECORDS_PER_STEP = 50;
const CHARACTERS_PER_STEP = 512 * 1024;

export interface StepOptions {
	leasedUntil: string;
	/** Takes one record, to find which of several has made a step fail. */
	isNarrowed: boolean;
	/** The failure of that one record, which is then rescued and not imported. */
	rescuing?: { error: unknown };
}

/** The pass that a job is at, and the one after it. */
export function passesAhead({ pass }: JobState, config: ImportConfig | null): Pass[] {
	const at = PASSES.findIndex(({ name }) => name === pass);
	// A pass that another release has dropped starts the job over, which the outcomes make harmless.
	const ahead = PASSES.slice(Math.max(at, 0)) as Pass[];
	return ahead.filter(({ isWanted }) => !config || (isWanted?.(config) ?? true));
}

function withinBudget(records: Staged[]): Staged[] {
	let characters = 0;
	const over = records.findIndex(({ body }) => (characters += body.length) > CHARACTERS_PER_STEP);
	return over === -1 ? records : records.slice(0, Math.max(over, 1));
}

async function rescue(step: Step, pass: Pass, record: Staged, error: unknown): Promise<void> {
	if (pass.rescue) return pass.rescue(step, record, error);
	if (record.outcome) step.note(record, messageOf(error));
	else step.skipped(record, `It could not be imported: ${messageOf(error)}`);
}

/** Commits one step. Gives nothing if the job has been paused or taken over since `held` was written. */
export function takeStep(
	site: Destination,
	held: Job,
	options: StepOptions,
): Promise<Job | undefined> {
	const { store } = site;
	return store.write(async (batch) => {
		const job = await requireJob(store, held.id);
		const [pass, next] = passesAhead(job.state, job.config);
		if (job.version !== held.version || !job.config || !pass) return undefined;

		const step = new Step(site, batch, job, job.config);
		const { state } = step;
		if (state.pass !== pass.name) Object.assign(state, { pass: pass.name, after: 0, current: 0 });
		const { kind } = pass;
		const size = options.isNarrowed ? 1 : (pass.size ?? RECORDS_PER_STEP);
		const found = kind
			? await readStaged(store, job.id, { ...pass, kind, size, after: state.after })
			: [];
		const records = withinBudget(found);
		const [first] = records;
		if (options.rescuing && !first) throw options.rescuing.error;
		if (options.rescuing && first) await rescue(step, pass, first, options.rescuing.error);
		else if (first || !kind) await pass.plan(step, records);
		step.finish();

		state.crashes = 0;
		state.after = records.at(-1)?.position ?? state.after;
		state.current += records.length;
		const isThrough = found.length < size && records.length === found.length;
		if (isThrough && next) Object.assign(state, { pass: next.name, after: 0, current: 0 });
		const isDone = isThrough && !next;
		return planJob(batch, job, {
			state,
			error: null,
			...(isDone ? { status: "done", leasedUntil: null } : { leasedUntil: options.leasedUntil }),
		});
	});
}
