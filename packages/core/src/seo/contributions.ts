/** One tag of a page's head. Of two with the same key, the later is shown. */
export type PageMetadataContribution =
	| { kind: "meta"; name: string; content: string; key?: string }
	| { kind: "property"; property: string; content: string; key?: string }
	| { kind: "link"; rel: string; href: string; hreflang?: string; type?: string; key?: string }
	| { kind: "jsonld"; graph: object; id?: string };

export type PagePlacement = "head" | "body:start" | "body:end";

/** A script or some markup, which is trusted. Of two with the same place and key, the later is shown. */
export type PageFragmentContribution = { placement: PagePlacement; key?: string } & (
	| {
			kind: "external-script";
			src: string;
			async?: boolean;
			defer?: boolean;
			attributes?: Record<string, string>;
	  }
	| { kind: "inline-script"; code: string; attributes?: Record<string, string> }
	| { kind: "html"; html: string }
);

export interface PageContributions {
	metadata: PageMetadataContribution[];
	fragments: PageFragmentContribution[];
}

/** `at:` is how `site.standard.document` names a record. */
const LINK_ADDRESS = /^(?:https?:\/\/|at:\/\/|\/)/i;
const SCRIPT_ADDRESS = /^(?:https?:\/\/|\/)/i;

/** A duplicate takes the place of the item before it. An item without a key has no duplicates. */
function lastOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
	return [...new Map(items.map((item) => [keyOf(item) ?? item, item])).values()];
}

function metadataKey(tag: PageMetadataContribution): string | undefined {
	if (tag.kind === "meta") return `meta ${tag.key ?? tag.name}`;
	if (tag.kind === "property") return `property ${tag.key ?? tag.property}`;
	if (tag.kind === "jsonld") return tag.id === undefined ? undefined : `jsonld ${tag.id}`;
	if (tag.rel === "canonical") return tag.rel;
	return `link ${tag.rel} ${tag.key ?? tag.hreflang ?? tag.href}`;
}

function fragmentKey(fragment: PageFragmentContribution): string | undefined {
	const key = fragment.key ?? (fragment.kind === "external-script" ? fragment.src : undefined);
	return key === undefined ? undefined : `${fragment.placement} ${key}`;
}

function firstOfEach<Item>(items: readonly Item[], keyOf: (item: Item) => unknown): Item[] {
	return [...Map.groupBy(items, (item) => keyOf(item) ?? item).values()].flatMap((alike) =>
		alike.slice(0, 1),
	);
}

function isSafeTag(tag: PageMetadataContribution): boolean {
	return tag.kind !== "link" || LINK_ADDRESS.test(tag.href);
}

function isSafeFragment(fragment: PageFragmentContribution): boolean {
	return fragment.kind !== "external-script" || SCRIPT_ADDRESS.test(fragment.src);
}

/** Among plugins the first wins, though each of them outranks the site. */
export function settleAmongPlugins({ metadata, fragments }: PageContributions): PageContributions {
	return {
		metadata: firstOfEach(metadata.filter(isSafeTag), metadataKey),
		fragments: firstOfEach(fragments.filter(isSafeFragment), fragmentKey),
	};
}

/** Without duplicates, and without addresses that could run a script. */
export function settleMetadata(
	tags: readonly PageMetadataContribution[],
): PageMetadataContribution[] {
	return lastOfEach(tags.filter(isSafeTag), metadataKey);
}

export function settleFragments(
	fragments: readonly PageFragmentContribution[],
	placement: PagePlacement,
): PageFragmentContribution[] {
	const placed = fragments.filter((fragment) => fragment.placement === placement);
	return lastOfEach(placed.filter(isSafeFragment), fragmentKey);
}
