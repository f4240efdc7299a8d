import type { PluginContext } from "emdash";
import * as z from "zod";

import { type Box, type Form, textOf } from "../form.js";
import { forEditors, id, type Routes } from "./route.js";
import { pagesOf, requireForm, storageOf } from "./storage.js";

/** Without it, Excel reads UTF-8 as the system's code page. */
const BYTE_ORDER_MARK = "\uFEFF";
/** What a spreadsheet takes for the start of a formula. Some take the full-width signs too. */
const FORMULA = /^[\s\p{C}]*[=+\-@＝＋－＠]/u;
const NEGATIVE_NUMBER = /^-\d+(?:\.\d+)?$/;
/**
 * A spreadsheet that splits at semicolons or tabs misses our quotes, and starts cells inside an answer.
 * There only a call of a function or a program is marked, so that a list with dashes stays as it is.
 */
const CALL_WITHIN = /([;\t\n])(?=[ "]*[=+\-@＝＋－＠][^;\t\n]*[(|])/g;

function cell(text: string): string {
	const start = FORMULA.test(text) && !NEGATIVE_NUMBER.test(text) ? "'" : "";
	return `"${start}${text.replaceAll(CALL_WITHIN, "$1'").replaceAll('"', '""')}"`;
}

function row(cells: string[]): string {
	return `${cells.map(cell).join(",")}\r\n`;
}

/** Reads the submissions twice, for the columns and then for the rows, and holds one page at a time. */
async function* csvOf(ctx: PluginContext, form: Form, box: Box): AsyncGenerator<string, void> {
	const { submissions } = storageOf(ctx);
	const where = { formId: form.id, box, createdAt: { lte: new Date().toISOString() } };
	const query = { where, orderBy: { createdAt: "asc" as const } };
	const current = new Map(form.fields.map((field) => [field.id, field.label]));
	const columns = new Map(current);
	for await (const page of pagesOf(submissions, query)) {
		for (const { field, label } of page.flatMap(({ data }) => data.answers)) {
			if (!current.has(field)) columns.set(field, `${label} (removed)`);
		}
	}
	yield BYTE_ORDER_MARK + row(["Received (UTC)", ...columns.values(), "Page"]);
	for await (const page of pagesOf(submissions, query)) {
		const rows = page.map(({ data: { createdAt, answers, page: path = "" } }) => {
			const texts = new Map(answers.map((answer) => [answer.field, textOf(answer)]));
			const cells = Array.from(columns.keys(), (field) => texts.get(field) ?? "");
			return row([createdAt.slice(0, 19).replace("T", " "), ...cells, path]);
		});
		yield rows.join("");
	}
}

const exportInput = z.object({ formId: id, box: z.enum(["inbox", "spam"]).default("inbox") });

export const exportRoutes: Routes = {
	"submissions/export": forEditors("GET", exportInput, async ({ formId, box }, ctx) => {
		const parts = csvOf(ctx, await requireForm(ctx, formId), box);
		const body = new ReadableStream<Uint8Array>({
			async pull(controller) {
				const { done, value } = await parts.next();
				if (done) controller.close();
				else controller.enqueue(new TextEncoder().encode(value));
			},
		});
		return new Response(body, {
			headers: {
				"Content-Type": "text/csv; charset=utf-8",
				"Content-Disposition": 'attachment; filename="submissions.csv"',
			},
		});
	}),
};
