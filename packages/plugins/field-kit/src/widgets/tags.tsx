import {
	type ChangeEvent,
	type ComponentType,
	type KeyboardEvent,
	type ReactNode,
	useRef,
	useState,
} from "react";

import { textOf } from "../json.js";
import { m } from "../messages.js";
import type { Options } from "../options.js";
import { afterClick } from "../parts/after-click.js";
import { Hint } from "../parts/heading.js";
import { IconButton } from "../parts/icon.js";
import { useFeedback } from "../parts/use-feedback.js";
import { type EditorProps, type FieldProps, widget } from "../parts/widget.js";

/** With those of Arabic, Chinese and Japanese keyboards. */
const COMMA = /[,،，、]/;

interface Config {
	placeholder: string;
	max: number;
	suggestions: string[];
	allowCustom: boolean;
	transform: "none" | "lowercase" | "uppercase" | "trim";
}

function read(options: Options): Config {
	return {
		placeholder: options.text("placeholder") ?? m.addTag,
		max: options.number("max") ?? Infinity,
		suggestions: options.texts("suggestions"),
		allowCustom: options.flag("allowCustom", true),
		transform: options.oneOf("transform", ["none", "lowercase", "uppercase", "trim"]),
	};
}

/** The tag that typed text stands for, if it is allowed. */
function tagOf(text: string, { suggestions, allowCustom, transform }: Config): string | undefined {
	const tag =
		allowCustom || suggestions.includes(text)
			? text
			: suggestions.find((each) => each.toLowerCase() === text.toLowerCase());
	if (transform === "lowercase") return tag?.toLowerCase();
	return transform === "uppercase" ? tag?.toUpperCase() : tag;
}

function Editor(props: EditorProps<unknown[], Config>): ReactNode {
	const { id, label, heading, config, value: tags, onChange } = props;
	const { max, suggestions } = config;
	const box = useRef<HTMLDivElement>(null);
	const [typed, setTyped] = useState("");
	const [isRefused, setRefused] = useState(false);
	const { status, tell } = useFeedback();
	const isFull = tags.length >= max;

	/** The input, or the last tag's button when there is no room for more. */
	function keepFocus(): void {
		[...(box.current?.querySelectorAll<HTMLElement>("button, input") ?? [])].at(-1)?.focus();
	}

	/** What cannot be added stays in the input, before `rest`. */
	function add(texts: string[], afterwards?: () => void, rest = ""): void {
		const added: string[] = [];
		const left: string[] = [];
		for (const text of texts.map((each) => each.trim()).filter(Boolean)) {
			const tag = tagOf(text, config);
			if (tag !== undefined && (tags.includes(tag) || added.includes(tag))) continue;
			if (tag === undefined || tags.length + added.length >= max) left.push(text);
			else added.push(tag);
		}
		setTyped([...left, rest.trimStart()].filter(Boolean).join(", "));
		setRefused(left.some((text) => tagOf(text, config) === undefined));
		if (added.length === 0) return;
		onChange([...tags, ...added]);
		tell(m.added(added.join(", ")), afterwards);
	}

	function addTyped(afterwards?: () => void): void {
		add(suggestions.includes(typed) ? [typed] : typed.split(COMMA), afterwards);
	}

	function remove(place: number): void {
		onChange(tags.toSpliced(place, 1));
		tell(m.removed(textOf(tags[place])), keepFocus);
	}

	// Commas are looked for in the text, since pasting and phones' keyboards press no key.
	function type({ target: { value: text }, nativeEvent }: ChangeEvent<HTMLInputElement>): void {
		const event = nativeEvent instanceof InputEvent ? nativeEvent : undefined;
		const isPicked = !event?.inputType || event.inputType === "insertReplacementText";
		if (isPicked && suggestions.includes(text)) return add([text], keepFocus);
		const parts = event?.isComposing ? [text] : text.split(COMMA);
		if (parts.length > 1) return add(parts.slice(0, -1), keepFocus, parts.at(-1));
		setTyped(text);
		setRefused(false);
	}

	function press(event: KeyboardEvent): void {
		if (event.nativeEvent.isComposing) return;
		if (event.key === "Enter") {
			event.preventDefault();
			addTyped(keepFocus);
		}
		// A key that is held to empty the input must not go on through the tags.
		if (event.key === "Backspace" && !event.repeat && typed === "" && tags.length > 0) {
			remove(tags.length - 1);
		}
	}

	return (
		<>
			{heading}
			<div ref={box} className="field-kit-tags">
				<ul hidden={tags.length === 0}>
					{tags.map((tag, place) => (
						<li key={place}>
							<bdi>{textOf(tag)}</bdi>
							<IconButton
								icon="cross"
								label={m.remove(textOf(tag))}
								onPress={() => remove(place)}
							/>
						</li>
					))}
				</ul>
				{!isFull && (
					<input
						id={id}
						dir="auto"
						autoComplete="off"
						enterKeyHint="enter"
						list={suggestions.length > 0 ? `${id}suggestions` : undefined}
						aria-label={label}
						aria-invalid={isRefused || undefined}
						aria-describedby={isRefused ? `${id}refused` : undefined}
						placeholder={tags.length === 0 ? config.placeholder : undefined}
						value={typed}
						onChange={type}
						onKeyDown={press}
						// Or a tag that was typed would be missing from the save that follows.
						onBlur={() => document.hasFocus() && afterClick(addTyped)}
					/>
				)}
			</div>
			<datalist id={`${id}suggestions`}>
				{suggestions
					.filter((suggestion) => !tags.includes(tagOf(suggestion, config)))
					.map((suggestion, place) => (
						<option key={place}>{suggestion}</option>
					))}
			</datalist>
			{isFull && <Hint>{m.atMost(max)}</Hint>}
			{isRefused && !isFull && (
				<Hint id={`${id}refused`} isError>
					{m.notSuggested}
				</Hint>
			)}
			{status}
		</>
	);
}

export const Tags: ComponentType<FieldProps> = widget({
	read,
	fits: Array.isArray,
	empty: [],
	Editor,
});
