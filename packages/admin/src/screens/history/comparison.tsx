import {
	type Field,
	isEmptyValue,
	isExtraKey,
	ownValue,
	textOf,
	typeOf,
	type Values,
} from "@emdash-cms/contracts";
import { type ReactNode, useMemo } from "react";

import { isSameJson } from "../../editor/same-json.js";
import { FIELD_KINDS } from "../../fields/registry.js";
import { m } from "../../messages/index.js";
import { BlockSettings, BlockText, changedBlocks } from "./block-changes.js";
import { type Piece, wordChanges } from "./word-changes.js";

export interface Version {
	slug: string | null;
	data: Values;
}

/** How many characters of unchanged text stay on each side of a change. */
const CONTEXT = 120;

function shorten({ text }: Piece, isFirst: boolean, isLast: boolean): string {
	const letters = Array.from(text);
	if (letters.length < 3 * CONTEXT) return text;
	const start = isFirst
		? ""
		: letters
				.slice(0, CONTEXT)
				.join("")
				.replace(/\s\S*$/, "");
	const end = isLast
		? ""
		: letters
				.slice(-CONTEXT)
				.join("")
				.replace(/^\S*\s/, "");
	return `${start} […] ${end}`.trimStart();
}

type Kind = "removed" | "added";

interface OneSided {
	/** Shows one of the two versions alone: the first for `removed`, the second for `added`. */
	only?: Kind;
}

function Mark({ kind, only, children }: OneSided & { kind: Kind; children: ReactNode }): ReactNode {
	if (only) return only === kind && <mark>{children}</mark>;
	const Tag = kind === "removed" ? "del" : "ins";
	return <Tag data-label={m.history[kind]}>{children}</Tag>;
}

export function Words(props: OneSided & { before: string; after: string }): ReactNode {
	const { before, after, only } = props;
	const pieces = useMemo(() => wordChanges(before, after), [before, after]);
	if (only && !(only === "removed" ? before : after))
		return <p className="muted">{m.history.empty}</p>;
	return (
		<p className="comparison-text" dir="auto">
			{pieces.map((piece, index) =>
				piece.kind === "kept" ? (
					shorten(piece, index === 0, index === pieces.length - 1)
				) : (
					// oxlint-disable-next-line react/no-array-index-key -- A piece is nothing but its place.
					<Mark key={index} kind={piece.kind} only={only}>
						{piece.text}
					</Mark>
				),
			)}
		</p>
	);
}

/** All that a value holds apart from its prose and its keys, as `path=value`. */
function detailsOf(value: unknown, prose: string, path = ""): string[] {
	if (value === null || (typeof value === "string" && prose.includes(value.trim()))) return [];
	if (typeof value !== "object") return [`${path}=${JSON.stringify(value)}`];
	return Object.entries(value).flatMap(([key, inner]) =>
		key === "_key" ? [] : detailsOf(inner, prose, Array.isArray(value) ? path : `${path}.${key}`),
	);
}

interface FieldChangeProps extends OneSided {
	field: Field;
	before: unknown;
	after: unknown;
}

function ValueChange({ field, before, after, only }: FieldChangeProps): ReactNode {
	const { Cell } = FIELD_KINDS[field.type];
	const show = (value: unknown): ReactNode =>
		isEmptyValue(value, field) ? m.history.empty : <Cell field={field} value={value} />;
	return (
		<div className="cluster">
			<Mark kind="removed" only={only}>
				{show(before)}
			</Mark>
			<Mark kind="added" only={only}>
				{show(after)}
			</Mark>
		</div>
	);
}

function BlockChanges({ before, after, only }: FieldChangeProps): ReactNode {
	const sides = { removed: changedBlocks(before, after), added: changedBlocks(after, before) };
	const changes = (only ? [only] : (["removed", "added"] as const)).flatMap((kind) =>
		sides[kind].map((change) => ({ ...change, kind })),
	);
	if (changes.length === 0) {
		const isInOther = sides.removed.length + sides.added.length > 0;
		return <p className="muted">{isInOther ? m.history.onlyInOther : m.history.beyondWords}</p>;
	}
	return (
		<>
			{!only && <p className="muted">{m.history.beyondWords}</p>}
			{changes.map(({ kind, block, settings }, index) => {
				const text = <BlockText block={block} />;
				const isPlain = only && block._type === "block" && settings.length === 0;
				return (
					// oxlint-disable-next-line react/no-array-index-key -- A block need have no key.
					<div key={index} className="block-change">
						<p className="comparison-text" dir="auto">
							{/* Side by side the words are alike, and a highlight would hide their own marks. */}
							{only ? text : <Mark kind={kind}>{text}</Mark>}
						</p>
						<BlockSettings settings={isPlain ? [m.history.unformatted] : settings} />
					</div>
				);
			})}
		</>
	);
}

export function FieldChange(props: FieldChangeProps): ReactNode {
	const { field, before, after } = props;
	const was = textOf([field], { [field.slug]: before });
	const is = textOf([field], { [field.slug]: after });
	const details = (value: unknown): string[] =>
		[...new Set(detailsOf(value, `${was}\n${is}`))].toSorted();
	const isReworded = was !== is;
	const isMore = !isReworded || !isSameJson(details(before), details(after));
	// A list that holds prose has no short form that would show what else has changed in it.
	const isDocument =
		(Array.isArray(before) || Array.isArray(after)) &&
		(typeOf(field).text !== undefined || typeOf(field).mapItems !== undefined);
	const isWhole = isReworded && (isEmptyValue(before, field) || isEmptyValue(after, field));
	return (
		<>
			{isReworded && <Words before={was} after={is} only={props.only} />}
			{isMore && !isDocument && <ValueChange {...props} />}
			{isMore && isDocument && !isWhole && <BlockChanges {...props} />}
		</>
	);
}

function valueIn({ data }: Version, field: Field): unknown {
	const value = ownValue(data, field.slug);
	return isEmptyValue(value, field) ? null : value;
}

function extrasOf({ data }: Version): string {
	const extras = Object.entries(data).filter(([key, value]) => isExtraKey(key) && value !== null);
	const lines = extras.map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
	return lines.toSorted().join("\n");
}

interface ComparisonProps {
	fields: readonly Field[];
	before: Version;
	after: Version;
}

/** The fields that differ between two versions of an entry. */
export function Comparison({ fields, before, after }: ComparisonProps): ReactNode {
	const changed = fields.filter((each) => !isSameJson(valueIn(before, each), valueIn(after, each)));
	const others = [
		{ label: m.entry.slug, was: before.slug ?? "", is: after.slug ?? "" },
		{ label: m.history.extras, was: extrasOf(before), is: extrasOf(after) },
	].filter(({ was, is }) => was !== is);
	if (changed.length + others.length === 0) return <p className="muted">{m.history.same}</p>;
	return (
		<dl className="comparison stack">
			{changed.map((field) => (
				<div key={field.slug}>
					<dt>{field.label}</dt>
					<dd>
						<FieldChange
							field={field}
							before={valueIn(before, field)}
							after={valueIn(after, field)}
						/>
					</dd>
				</div>
			))}
			{others.map(({ label, was, is }) => (
				<div key={label}>
					<dt>{label}</dt>
					<dd>
						<Words before={was} after={is} />
					</dd>
				</div>
			))}
		</dl>
	);
}
