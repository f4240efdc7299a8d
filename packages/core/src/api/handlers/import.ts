import { importConfig } from "@emdash-cms/contracts";
import { operations } from "@emdash-cms/contracts/operations";

import { parseInput } from "../../errors.js";
import { deleteImport, startImport } from "../../import/control.js";
import { finishImport } from "../../import/drive.js";
import { type Job, requireAnalysis } from "../../import/job.js";
import type { SourceRecord } from "../../import/records.js";
import { describeJob } from "../../import/report.js";
import { resultOf } from "../../import/result.js";
import type { Analyser } from "../../import/stage.js";
import { logError } from "../../log.js";
import type { Context, HandlersOf } from "../handler.js";

type Names = "importAnalyze" | "importExecute" | "importUpload";

// The parsers are loaded by the first import, and by no other call.
const exportForms = (): Promise<typeof import("../export-form.js")> => import("../export-form.js");

async function analyserFor({ runtime }: Context): Promise<Analyser> {
	return (await import("../../import/model/analyser.js")).createAnalyser(runtime);
}

async function stage(
	context: Context,
	records: AsyncIterable<SourceRecord>,
	input: { sourceId?: string } = {},
): Promise<Job> {
	const { stageImport } = await import("../../import/stage.js");
	return stageImport(context.runtime.store, {
		// It is known only once the form is being read.
		get sourceId() {
			return input.sourceId ?? "wxr";
		},
		createdBy: context.user.id,
		records,
		analyser: await analyserFor(context),
	});
}

export const importHandlers: HandlersOf<Names> = {
	async importAnalyze(known, context) {
		const { withExportForm } = await exportForms();
		const schema = operations.importAnalyze.input;
		return withExportForm(
			context.request,
			{ store: context.runtime.store, schema, known },
			async ({ records }) => {
				const analyser = await analyserFor(context);
				for await (const record of records) analyser.add(record);
				return analyser.finish();
			},
		);
	},

	async importUpload(known, context) {
		const { withExportForm } = await exportForms();
		const schema = operations.importUpload.input;
		return withExportForm(
			context.request,
			{ store: context.runtime.store, schema, known },
			async ({ records, input }) => {
				const job = await stage(context, records, input);
				return {
					item: describeJob(job),
					analysis: await requireAnalysis(context.runtime.store, job.id),
				};
			},
		);
	},

	async importExecute(known, context) {
		const { request, runtime } = context;
		const { withExportForm } = await exportForms();
		const form = {
			store: runtime.store,
			schema: operations.importExecute.input,
			known,
			required: "config",
		};
		const { id } = await withExportForm(request, form, async ({ records, input }) => {
			const job = await stage(context, records);
			try {
				const config = parseInput(importConfig, input.config);
				// Its clients have no step at which to ask, and expect a type that they name to keep its status.
				return await startImport(runtime.store, job.id, { unknownTypes: "published", ...config });
			} catch (error) {
				await deleteImport(runtime.store, job.id).catch(logError);
				throw error;
			}
		});
		return resultOf(runtime.store, await finishImport(runtime, id));
	},
};
