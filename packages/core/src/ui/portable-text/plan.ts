import { isBuiltIn } from "./markup.js";
import { BOXED_TYPE, FRAME_STYLE, identify, isRecord, unbox } from "./nodes.js";
import type { Fields, ListNestingMode, NodeKind, RenderNode } from "./nodes.js";
import { childrenOf, renderHtml } from "./render-html.js";

type Component = (props: never) => unknown;
type ComponentOrRecord = Component | Record<string, Component>;

/** Components to use in place of the built-in markup, as in `astro-portabletext`. */
export interface PortableTextComponents {
	type?: ComponentOrRecord;
	/** Another name for `type`, which wins where both name a type. */
	types?: ComponentOrRecord;
	block?: ComponentOrRecord;
	list?: ComponentOrRecord;
	listItem?: ComponentOrRecord;
	mark?: ComponentOrRecord;
	text?: Component;
	hardBreak?: Component;
	unknownType?: Component;
	unknownBlock?: Component;
	unknownList?: Component;
	unknownListItem?: Component;
	unknownMark?: Component;
}

/** Our own components, passed in so that this file loads without Astro's compiler. */
interface OwnComponents {
	/** Renders any node with its built-in markup. */
	BuiltIn: Component;
	/** Renders a boxed node with the component that the plan put on it. */
	Boxed: Component;
	/** Renders a node that is already a string. */
	Html: Component;
}

/** What one `<PortableText>` was asked for, which holds for all the rich text inside it. */
export interface Rendering {
	mode: ListNestingMode;
	site?: PortableTextComponents | null;
	/** By `_type`. They give way to the site's components, but not to its `unknownType`. */
	plugins?: Record<string, Component>;
	/** The exported components, which override nothing when they are in their usual place. */
	defaults?: PortableTextComponents;
}

const RENDERING = Symbol("rendering");

/** Lets a built-in renderer that a site's component wraps go on with the site's components. */
export function renderingOf(node: Fields): Rendering {
	return Reflect.get(node, RENDERING) ?? { mode: "html" };
}

/** A finished string, or the props for `astro-portabletext`. */
type Plan = { html: string } | { value: RenderNode[]; components: Record<string, unknown> };

const HTML_TYPE = "@html";

const FALLBACKS = {
	type: "unknownType",
	block: "unknownBlock",
	list: "unknownList",
	listItem: "unknownListItem",
	mark: "unknownMark",
} as const;

function pick(entry: ComponentOrRecord | undefined, name: string): Component | undefined {
	const component = isRecord(entry) && Object.hasOwn(entry, name) ? entry[name] : entry;
	return typeof component === "function" ? component : undefined;
}

export function overrideOf(
	{ site, plugins, defaults }: Rendering,
	kind: NodeKind,
	name: string,
): Component | undefined {
	if ((!site && !plugins) || name === FRAME_STYLE) return undefined;
	const standard = pick(defaults?.[kind], name);
	for (const entry of kind === "type" ? [site?.type, site?.types, plugins] : [site?.[kind]]) {
		const component = pick(entry, name);
		if (component && component !== standard) return component;
	}
	if (kind === "text" || kind === "hardBreak" || isBuiltIn(kind, name)) return undefined;
	return pick(site?.[FALLBACKS[kind]], name);
}

/** Renders to a string every top-level node in which the site overrides nothing. */
export function planRendering(
	nodes: readonly RenderNode[],
	rendering: Rendering,
	own: OwnComponents,
): Plan {
	const { site, plugins } = rendering;
	if (!site && !plugins) return { html: nodes.map(renderHtml).join("") };

	// The library looks names up on plain objects, where a style called `constructor` finds a
	// function. So every name in the content gets an entry of its own.
	const chosen = new Map<NodeKind, Map<string, Component>>();
	function choose(kind: NodeKind, name: string, component: Component): void {
		chosen.set(kind, (chosen.get(kind) ?? new Map()).set(name, component));
	}

	function hasOverride(node: RenderNode): boolean {
		const { kind, name } = identify(node);
		const override = overrideOf(rendering, kind, name);
		choose(kind, name, override ?? own.BuiltIn);
		if (override && kind === "type") Reflect.set(unbox(node), RENDERING, rendering);
		if (node._type === BOXED_TYPE) node.component = override;
		return childrenOf(node).map(hasOverride).includes(true) || override !== undefined;
	}

	// Finished nodes keep their place, so that the others get their true `index`.
	const value = nodes.map((node) =>
		hasOverride(node) ? node : { _type: HTML_TYPE, html: renderHtml(node) },
	);
	if (value.every((node) => node._type === HTML_TYPE)) {
		return { html: value.map((node) => node.html).join("") };
	}

	choose("type", HTML_TYPE, own.Html);
	choose("type", BOXED_TYPE, own.Boxed);
	const components: Record<string, unknown> = {};
	for (const [kind, byName] of chosen) {
		const isSingle = kind === "text" || kind === "hardBreak";
		components[kind] = isSingle ? byName.get("") : Object.fromEntries(byName);
	}
	for (const fallback of Object.values(FALLBACKS)) {
		components[fallback] = site?.[fallback] ?? own.BuiltIn;
	}
	return { value, components };
}
