import {
	IMPORT_OUTCOMES,
	type ImportAnalysis,
	type ImportJob,
	RECORD_KINDS,
	type RecordKind,
} from "@emdash-cms/contracts";

import { IMPORTED_BEFORE } from "../../../import/structure/wording.js";
import type { Plan } from "./plan.js";
import type { Reason } from "./report.js";

const SHOWN_REASONS = 40;
/** What differs between two reasons of one sort: a name, an address or a number. */
const PARTICULARS = /"[^"]*"|\S*\/\S+|\d+/g;

const KINDS: Record<RecordKind, string> = {
	author: "Authors",
	term: "Terms",
	entry: "Entries",
	comment: "Comments",
	section: "Sections",
	menuItem: "Menu items",
	attachment: "Media",
	internal: "Internal",
};

/** An export's text must not steer the terminal. */
export function printable(text: string): string {
	return text.replaceAll(/\p{Cc}+/gu, " ");
}

/** Numbers are set to the right. */
function table(rows: (string | number)[][]): string[] {
	const widths = (rows[0] ?? []).map((_, at) =>
		Math.max(...rows.map((row) => String(row[at]).length)),
	);
	return rows.map((row) => {
		const cells = row.map((cell, at) =>
			rows.some((other) => typeof other[at] === "number")
				? String(cell).padStart(widths[at] ?? 0)
				: String(cell).padEnd(widths[at] ?? 0),
		);
		return `  ${cells.join("  ")}`.trimEnd();
	});
}

function joined(...paragraphs: string[][]): string {
	return paragraphs
		.filter((lines) => lines.length > 0)
		.map((lines) => lines.map(printable).join("\n"))
		.join("\n\n");
}

const WHY_DRAFTS = {
	public: "as was chosen",
	private: "as WordPress gave them no pages",
	unknown: "as the source does not say whether visitors could see them",
};

function draftNotes(types: Plan["types"]): string[] {
	return types.flatMap(({ name, collection, visibility, isPublic }) =>
		collection && !isPublic
			? `Items of "${name}" become drafts, ${WHY_DRAFTS[visibility]}. To publish them: --publish ${name}`
			: [],
	);
}

export function describePlan(
	analysis: ImportAnalysis,
	{ types, authors, config }: Plan,
	notes: string[],
): string {
	const { site, attachments, categories, tags } = analysis;
	return joined(
		[`${site.title} ${site.url}`.trim()],
		table([
			["Type", "Items", "Collection", "Status"],
			...types.map(({ name, count, collection, status, newFields }) => [
				name,
				count,
				collection ?? "",
				status === "adds fields" ? `adds ${newFields.join(", ")}` : status,
			]),
		]),
		draftNotes(types),
		table([
			["Author", "Items", "Becomes"],
			...authors.map(({ login, count, user }) => [login, count, user ?? "a guest byline"]),
		]),
		[
			`Categories: ${categories}. Tags: ${tags}. Media files: ${attachments.count}, ${config.importMedia ? "to be copied" : "left on the old site"}.`,
			...notes,
		],
		["This was a dry run, so nothing was imported."],
	);
}

/** Failures come first, then what concerns entries, and last what needs nobody's attention. */
function rankOf({ outcome, kind, reason }: Reason): number {
	if (outcome === "failed") return 0;
	if (kind === "internal" || reason === IMPORTED_BEFORE) return 3;
	return kind === "entry" ? 1 : 2;
}

/** One line for each sort of reason, so that many alike do not crowd out a rare one. */
function condensed(reasons: Reason[]): Reason[] {
	const sorts = Map.groupBy(
		reasons,
		({ outcome, kind, reason }) => `${outcome} ${kind} ${reason.replaceAll(PARTICULARS, "")}`,
	);
	return [...sorts.values()]
		.flatMap(([first, ...alike]) =>
			first && alike.length > 0
				? {
						...first,
						count: alike.reduce((sum, { count }) => sum + count, first.count),
						reason: `${first.reason} (and the like)`,
					}
				: (first ?? []),
		)
		.toSorted((a, b) => rankOf(a) - rankOf(b));
}

export function describeResult({ id, site, tallies, notes }: ImportJob, all: Reason[]): string {
	const reasons = condensed(all);
	const counts = ["total", ...IMPORT_OUTCOMES] as const;
	const rows = RECORD_KINDS.flatMap((kind) => {
		const tally = tallies[kind];
		return tally ? [[KINDS[kind], ...counts.map((count) => tally[count])]] : [];
	});
	const more = reasons.length - SHOWN_REASONS;
	return joined(
		[`Imported ${site.title || site.url || "the site"}.`],
		table([["", ...counts], ...rows]),
		[
			...table(
				reasons
					.slice(0, SHOWN_REASONS)
					.map(({ count, kind, outcome, reason }) => [count, KINDS[kind], outcome, reason]),
			),
			...(more > 0 ? [`  Further reasons: ${more}.`] : []),
		],
		notes,
		[`For every item, run: emdash import report ${id}`],
	);
}
