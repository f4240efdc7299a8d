import { diffArrays } from "diff";

export interface Piece {
	kind: "kept" | "removed" | "added";
	text: string;
}

/** Two long texts with nothing in common would hold up the page. They are shown whole instead. */
const MOST_EDITS = 1500;

/** Finds words in scripts without spaces too. */
const segmenter = new Intl.Segmenter(undefined, { granularity: "word" });

function wordsOf(text: string): string[] {
	return Array.from(segmenter.segment(text), ({ segment }) => segment);
}

/** The way from one text to another. A rewritten phrase is one change, not one for each word. */
export function wordChanges(before: string, after: string): Piece[] {
	const steps = diffArrays(wordsOf(before), wordsOf(after), { maxEditLength: MOST_EDITS }) ?? [
		{ value: [before], removed: true, added: false },
		{ value: [after], removed: false, added: true },
	];
	const pieces: Piece[] = [];
	let removed = "";
	let added = "";
	function endChange(): void {
		if (removed) pieces.push({ kind: "removed", text: removed });
		if (added) pieces.push({ kind: "added", text: added });
		removed = added = "";
	}
	for (const [index, step] of steps.entries()) {
		const text = step.value.join("");
		const joinsChanges = text === " " && index > 0 && index < steps.length - 1;
		if (step.removed) removed += text;
		else if (step.added) added += text;
		else if (joinsChanges) {
			removed += text;
			added += text;
		} else {
			endChange();
			pieces.push({ kind: "kept", text });
		}
	}
	endChange();
	return pieces;
}
