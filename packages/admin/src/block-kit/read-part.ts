import { describeValue, formatIssue, isRecord, ownValue, readInput } from "@emdash-cms/contracts";
import {
	BLOCK_SCHEMAS,
	type BlockOf,
	ELEMENT_SCHEMAS,
	type ElementOf,
	type PartSchema,
} from "@emdash-cms/contracts/block-kit";

import { m } from "../messages/index.js";

/** Stands in the place of a block or an element that cannot be shown. */
export interface Fault {
	type: "fault";
	message: string;
}

function read(schemas: Record<string, PartSchema<object>>, part: unknown): object {
	const type = isRecord(part) ? part.type : undefined;
	const fault = (message: string): Fault => ({ type: "fault", message });
	if (typeof type !== "string") return fault(m.blockKit.untyped);
	const schema = ownValue(schemas, type);
	if (!schema) return fault(m.blockKit.unknown(describeValue(type)));
	const { value, issues } = readInput(schema, part);
	if (!issues) return { ...value, type };
	return fault(m.blockKit.malformed(type, issues.slice(0, 1).map(formatIssue).join("")));
}

export function readBlock(block: unknown): BlockOf | Fault {
	return read(BLOCK_SCHEMAS, block) as BlockOf | Fault;
}

export function readElement(element: unknown): ElementOf | Fault {
	return read(ELEMENT_SCHEMAS, element) as ElementOf | Fault;
}

/** Pairs each item with a key that stays the same when items with other names come and go. */
export function keyed<Item>(
	items: readonly Item[],
	nameOf: (item: Item) => string,
): [string, Item][] {
	const seen = new Map<string, number>();
	return items.map((item) => {
		const name = nameOf(item);
		const count = (seen.get(name) ?? 0) + 1;
		seen.set(name, count);
		return [`${count} ${name}`, item];
	});
}
