import { isAllowedType, isHttpUrl, storageKeyOf } from "@emdash-cms/contracts";

import { toMediaItem } from "../../media/library.js";
import { loadModels } from "../../schema/model.js";
import { ENTRIES, SECTIONS } from "../books.js";
import type { Staged } from "../staged.js";
import type { Pass, Step } from "../step.js";
import { FILE_HOSTS, FILE_NAMES } from "./books.js";
import {
	fileKeyOf,
	filenameOf,
	fullSizeOf,
	hostKeyOf,
	looksLikeFile,
	namesToTry,
	readFileUrl,
	UNKNOWN_SITE,
	uploadsPathOf,
} from "./file-names.js";
import { planFileRules } from "./file-rules.js";
import { IMPORTED_TYPES, typeByName } from "./intake.js";
import { obtainFiles } from "./job-copies.js";
import { addressesIn, planRewrite, readRewritables, type Rewritable } from "./rewrite-stored.js";
import type { Replacement } from "./rewrite-values.js";

interface Holder {
	record: Staged<"entry" | "section">;
	stored: Rewritable;
}

/** An address in what was imported. */
interface Use {
	holder: Holder;
	address: string;
	url: URL;
	/** It is on the old site's own host. */
	isAtHome: boolean;
}

function usesIn({ job, site: { urls } }: Step, holder: Holder): Use[] {
	const homes = [holder.record.facts.link, job.site.url].filter(isHttpUrl);
	const hosts = new Set([...homes, UNKNOWN_SITE].map((home) => hostKeyOf(new URL(home))));
	return addressesIn(holder.stored).flatMap((address) => {
		const isNew = storageKeyOf(address) !== undefined || address.startsWith(urls.mediaUrl(""));
		const url = isNew ? undefined : readFileUrl(address, homes[0]);
		// A path without a host that names no file is a link within this site by now.
		if (!url || !(looksLikeFile(url) || isHttpUrl(address))) return [];
		return { holder, address, url, isAtHome: hosts.has(hostKeyOf(url)) };
	});
}

/** Gives the addresses at which each use's file may be had, best first. Another site's file has none. */
async function lookUpChoices({ ledger }: Step, uses: readonly Use[]): Promise<Map<Use, URL[]>> {
	const hosts = await ledger.read(
		FILE_HOSTS,
		uses.map(({ url }) => hostKeyOf(url)),
	);
	const named = uses.map((use) => {
		const { url, isAtHome } = use;
		// Attachments may be on a host that others use too, where only the uploads folder is the site's.
		const isOwn = isAtHome || (hosts.has(hostKeyOf(url)) && uploadsPathOf(url) !== undefined);
		return { use, isOwn, names: namesToTry(url, isOwn) };
	});
	const attachments = await ledger.read(
		FILE_NAMES,
		named.flatMap(({ names }) => names),
	);
	return new Map(
		named.map(({ use, isOwn, names }) => {
			const { url } = use;
			const attachment = names.map((name) => attachments.get(name)).find(Boolean);
			const isFile = looksLikeFile(url);
			if (attachment) return [use, isFile ? [new URL(attachment), url] : [new URL(attachment)]];
			const isWanted =
				uploadsPathOf(url) !== undefined ||
				isAllowedType(typeByName(filenameOf(url)), IMPORTED_TYPES);
			return [use, isOwn && isFile && isWanted ? [fullSizeOf(url), url] : []];
		}),
	);
}

async function rewrite(step: Step, holders: readonly Holder[]): Promise<void> {
	const { batch, site } = step;
	const choices = await lookUpChoices(
		step,
		holders.flatMap((holder) => usesIn(step, holder)),
	);
	const outcomeOf = await obtainFiles(step, [...choices.values()]);
	const found = new Map(holders.map((holder) => [holder, new Map<string, Replacement>()]));
	const variants: Parameters<typeof planFileRules>[1][number][] = [];
	for (const [{ holder, address, url }, addresses] of choices) {
		const [best] = addresses;
		if (!best) continue;
		const outcome = outcomeOf(addresses);
		if ("reason" in outcome) {
			step.note(
				holder.record,
				`${address} was not copied, so it stays as it is. ${outcome.reason}`,
			);
			continue;
		}
		const item = toMediaItem(outcome.row, site.urls);
		found.get(holder)?.set(address, { url: item.url, item });
		if (fileKeyOf(best) !== fileKeyOf(url)) variants.push({ from: url, to: outcome.row });
	}
	planFileRules(batch, variants);
	for (const [{ stored }, replacements] of found) {
		const count = await planRewrite(batch, stored, (address) => replacements.get(address));
		step.count("urlsRewritten", count);
	}
}

/** Also takes what an earlier import brought, so a second run can add the files. */
const REWRITING = {
	phase: "rewriting",
	takesSettled: true,
	isWanted: ({ importMedia }) => importMedia,
} satisfies Partial<Pass>;

/** Two records may stand for one thing, which a batch can write only once. */
function holdersOf(
	records: ReadonlyMap<string | undefined, Holder["record"]>,
	all: readonly Rewritable[],
): Holder[] {
	return all.flatMap((stored) => {
		const record = records.get(stored.id);
		return record ? { record, stored } : [];
	});
}

export const entryRewritingPass: Pass<"entry"> = {
	...REWRITING,
	name: "entry files",
	kind: "entry",
	async plan(step, records) {
		const { store } = step.site;
		const places = await step.ledger.read(
			ENTRIES,
			records.flatMap(({ facts, targetId }) => (targetId ? facts.key : [])),
		);
		const imported = [...places.values()].filter(({ isSitesOwn }) => !isSitesOwn);
		const entries: Rewritable[] = [];
		for (const model of await loadModels(store)) {
			const ids = imported.flatMap(({ collectionId, id }) => (collectionId === model.id ? id : []));
			entries.push(...(await readRewritables(store, { model, authorId: step.job.createdBy }, ids)));
		}
		const byId = new Map(records.map((record) => [places.get(record.facts.key)?.id, record]));
		await rewrite(step, holdersOf(byId, entries));
	},
};

export const sectionRewritingPass: Pass<"section"> = {
	...REWRITING,
	name: "section files",
	kind: "section",
	async plan(step, records) {
		const imported = await step.ledger.read(
			SECTIONS,
			records.map(({ facts }) => facts.key),
		);
		const ids = [...imported.values()];
		const byId = new Map(records.map((record) => [imported.get(record.facts.key), record]));
		await rewrite(step, holdersOf(byId, await readRewritables(step.site.store, "sections", ids)));
	},
};
