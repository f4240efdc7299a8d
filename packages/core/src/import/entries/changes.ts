// An item that has changed on the old site replaces its entry, unless that would lose something.

import type { Entry } from "../../content/entry.js";
import { findEntriesById } from "../../content/find.js";
import { loadModels } from "../../schema/model.js";
import { ENTRIES, POST_TYPES } from "../books.js";
import { hashOf } from "../hash.js";
import type { Book } from "../ledger.js";
import type { StagedItem } from "../records.js";
import type { Staged } from "../staged.js";
import type { Step } from "../step.js";
import { IMPORTED_BEFORE } from "../structure/wording.js";
import { isForEveryone, isHeldByType } from "./visibility.js";

/** What an import last wrote into an entry, and from what. */
export interface Written extends Pick<Entry, "editedAt" | "version"> {
	digest: number;
	/** The digests of the versions that it has replaced. */
	former: number[];
	modified: string | null;
	names: number[];
	isFromFile: boolean;
	/** It was made a draft because of its type. */
	isHeld?: true;
}

/** By an item's `key`. */
export const WRITTEN: Book<Written> = { name: "written" };

const MAX_FORMER = 20;

export const LEFT_AS_IT_IS = "It has changed on the old site, and its entry was left as it is";
const LEFT_DESPITE_TYPE =
	"Whether its type is published has changed, and its entry was left as it is";

const OUTDATED = "A later version of it has been imported before.";
const STILL_PUBLISHED =
	"Some entries are still published, though their items would now be drafts. They are among the skipped ones: unpublish those that should not be public.";

function isFromFile({ job }: Step): boolean {
	return job.sourceId === "wxr";
}

function namesOf({ title, slug }: StagedItem): number[] {
	return [title, slug].map(hashOf);
}

/** Gives a way to tell which of these items are to be drafts because of their type. */
export async function lookUpHeld(
	{ ledger }: Step,
	records: readonly Staged<"entry">[],
): Promise<(item: StagedItem) => boolean> {
	const types = await ledger.read(
		POST_TYPES,
		records.map(({ facts }) => facts.type),
	);
	return (item) => isHeldByType(item, types.get(item.type));
}

/** Importing it again would give the same entry. */
export function isAsWritten(item: StagedItem, isHeld: boolean, was: Written): boolean {
	return item.digest === was.digest && isHeld === Boolean(was.isHeld);
}

export function noteWritten(
	step: Step,
	item: StagedItem,
	{ editedAt, version }: Entry,
	isHeld: boolean,
	was?: Written,
): void {
	const earlier = was ? [was.digest, ...was.former] : [];
	step.ledger.write(WRITTEN, item.key, {
		editedAt,
		version,
		digest: item.digest,
		former: earlier.filter((digest) => digest !== item.digest).slice(0, MAX_FORMER),
		modified: item.modified,
		names: namesOf(item),
		isFromFile: isFromFile(step),
		...(isHeld && { isHeld }),
	});
}

function whyKept(step: Step, item: StagedItem, was: Written, entry: Entry): string | undefined {
	const left = item.digest === was.digest ? LEFT_DESPITE_TYPE : LEFT_AS_IT_IS;
	const age =
		item.modified && was.modified ? Date.parse(was.modified) - Date.parse(item.modified) : 0;
	if (age > 0) return OUTDATED;
	// Older exports do not say when an item was modified.
	if (age === 0 && was.former.includes(item.digest))
		return `${LEFT_AS_IT_IS}: it is as an earlier import had it, so this may be an older export.`;
	// A site's API gives less of an item than its export does, so the two always differ.
	if (was.isFromFile && !isFromFile(step))
		return age < 0
			? `${LEFT_AS_IT_IS}: it came from an export file, and only another replaces it.`
			: IMPORTED_BEFORE;
	if (entry.editedAt !== was.editedAt || entry.deletedAt)
		return `${left}: it has changed here too.`;
	if (age === 0 && namesOf(item).every((name, at) => name !== was.names[at]))
		return `${LEFT_AS_IT_IS}: with a new title and a new slug, it may be another item.`;
	// What leaves `editedAt` alone and still makes a version is the copying of files.
	if (entry.version !== was.version && !step.config.importMedia)
		return `${left}: its files were copied, and this import copies none.`;
	return undefined;
}

/** Gives the entry that each record is to replace. One whose entry must stay is skipped. */
export async function lookUpReplaced(
	step: Step,
	records: readonly Staged<"entry">[],
): Promise<Map<Staged<"entry">, Entry>> {
	const { ledger, site } = step;
	const written = await ledger.read(
		WRITTEN,
		records.map(({ facts }) => facts.key),
	);
	const replaced = new Map<Staged<"entry">, Entry>();
	if (written.size === 0) return replaced;
	const places = await ledger.read(ENTRIES, [...written.keys()]);
	const isHeld = await lookUpHeld(step, records);
	const entries = new Map<string, Entry>();
	for (const model of await loadModels(site.store)) {
		const ids = [...places.values()].flatMap(({ collectionId, id }) =>
			collectionId === model.id ? id : [],
		);
		for (const entry of await findEntriesById(site.store, model, ids)) entries.set(entry.id, entry);
	}
	for (const record of records) {
		const [was, place] = [written.get(record.facts.key), places.get(record.facts.key)];
		const entry = entries.get(place?.id ?? "");
		if (!was || !entry) continue;
		const reason = isAsWritten(record.facts, isHeld(record.facts), was)
			? IMPORTED_BEFORE
			: whyKept(step, record.facts, was, entry);
		if (!reason) {
			replaced.set(record, entry);
			continue;
		}
		step.skipped(record, reason, place);
		const isLive = entry.status === "published" && !entry.deletedAt;
		const isOpen = isForEveryone(record.facts) && !isHeld(record.facts);
		if (isLive && !isOpen && reason !== IMPORTED_BEFORE && reason !== OUTDATED) {
			step.note(record, "It would now be a draft, but its entry is still published.");
			step.noteOfAll(STILL_PUBLISHED);
		}
	}
	return replaced;
}
