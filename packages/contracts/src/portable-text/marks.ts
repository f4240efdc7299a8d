import { isRecord } from "../record.js";
import type { PortableTextMarkDef, ProseMirrorMark } from "./types.js";

/** A mark apart from any block: a decorator's name, or a definition that may still lack a key. */
export type SpanMark = string | Record<string, unknown>;

const DECORATORS = [
	["strong", "bold"],
	["em", "italic"],
	["code", "code"],
	["underline", "underline"],
	["strike-through", "strike"],
	["superscript", "superscript"],
	["subscript", "subscript"],
] as const;

const TYPE_BY_DECORATOR = new Map<string, string>(DECORATORS);
const DECORATOR_BY_TYPE = new Map<string, string>(DECORATORS.map(([name, type]) => [type, name]));

export function marksToProsemirror(
	names: readonly string[],
	definitions: readonly PortableTextMarkDef[],
): ProseMirrorMark[] {
	let hasLink = false;
	return [...new Set(names)].map((name): ProseMirrorMark => {
		const definition = definitions.find((candidate) => candidate._key === name);
		// ProseMirror allows one link on a piece of text, so a second one rides along as unknown.
		if (definition?._type === "link" && typeof definition.href === "string" && !hasLink) {
			hasLink = true;
			const target = definition.blank ? "_blank" : null;
			return { type: "link", attrs: { href: definition.href, target, stored: definition } };
		}
		const type = definition ? undefined : TYPE_BY_DECORATOR.get(name);
		return type ? { type } : { type: "unknownMark", attrs: { stored: definition ?? name } };
	});
}

function linkDefinition({ href, target, stored }: Record<string, unknown>): SpanMark {
	const definition: Record<string, unknown> = isRecord(stored) ? { ...stored } : {};
	definition._type = "link";
	definition.href = typeof href === "string" ? href : "";
	const isBlank = target === "_blank";
	if (isBlank && !definition.blank) definition.blank = true;
	if (!isBlank && definition.blank) delete definition.blank;
	return definition;
}

export function markFromProsemirror({ type, attrs = {} }: ProseMirrorMark): SpanMark {
	if (type === "link") return linkDefinition(attrs);
	if (type === "unknownMark" && (typeof attrs.stored === "string" || isRecord(attrs.stored))) {
		return attrs.stored;
	}
	const decorator = DECORATOR_BY_TYPE.get(type);
	if (decorator) return decorator;
	// A mark from someone else's schema, such as a highlight with its colour.
	const data = Object.entries(attrs).filter(([, value]) => value !== null);
	return data.length > 0 ? { ...Object.fromEntries(data), _type: type } : type;
}
