import type { CollectionWithFields, ContentItem } from "@emdash-cms/contracts";
import { keepPreviousData } from "@tanstack/react-query";
import { Search } from "lucide-react";
import { type ReactNode, use, useEffect, useEffectEvent, useState } from "react";
import {
	ComboBox,
	ComboBoxStateContext,
	Input,
	ListBox,
	ListBoxItem,
	Popover,
} from "react-aria-components";

import { describeFailure } from "../../api/failure.js";
import { useOperation } from "../../api/queries.js";
import { nameOf } from "../../entries/entry-name.js";
import { EntryStatus } from "../../entries/entry-status.js";
import { languageOf } from "../../entries/locales.js";
import { m } from "../../messages/index.js";
import { useSite } from "../../site-context.js";
import { Badge } from "../../ui/badge.js";
import type { ControlProps } from "../../ui/form-field.js";
import { useDebounced } from "../../ui/use-debounced.js";

const MOST_OFFERED = 20;
const LARGEST_PAGE = 100;

interface EntryPickerProps {
	control: ControlProps;
	collection: CollectionWithFields;
	/** Ids that are not offered again. */
	chosen: readonly string[];
	isReplacing: boolean;
	isDisabled: boolean;
	onPick: (id: string) => void;
}

/** The combo box never holds a value, so it would neither close after a pick nor open again. */
function SearchInput({ picks, placeholder }: { picks: number; placeholder: string }): ReactNode {
	const menu = use(ComboBoxStateContext);
	const close = useEffectEvent(() => menu?.setOpen(false));
	useEffect(() => {
		if (picks > 0) close();
	}, [picks]);
	return (
		<Input
			className="control"
			placeholder={placeholder}
			onClick={() => menu?.open(null, "manual")}
		/>
	);
}

export function EntryPicker(props: EntryPickerProps): ReactNode {
	const { control, collection, chosen, isReplacing, isDisabled, onPick } = props;
	const [text, setText] = useState("");
	const [isOpen, setOpen] = useState(false);
	const [picks, setPicks] = useState(0);
	const q = useDebounced(text.trim()) || undefined;
	const { i18n } = useSite();
	// Those that are chosen are left out here, and must not use up the page.
	const limit = Math.min(MOST_OFFERED + chosen.length, LARGEST_PAGE);
	const { data, error, isFetching } = useOperation(
		"contentList",
		{ collection: collection.slug, q, orderBy: "updatedAt", limit },
		{ enabled: isOpen, placeholderData: keepPreviousData },
	);
	const idle = isFetching ? m.common.loading : m.fields.noMatches;

	return (
		<ComboBox
			id={control.id}
			aria-labelledby={control["aria-labelledby"]}
			aria-describedby={control["aria-describedby"]}
			className="search-box"
			allowsEmptyCollection
			menuTrigger="focus"
			isInvalid={control["aria-invalid"]}
			isDisabled={isDisabled}
			items={data?.items.filter(({ id }) => !chosen.includes(id)) ?? []}
			inputValue={text}
			onInputChange={setText}
			onOpenChange={setOpen}
			value={null}
			onChange={(id) => {
				setText("");
				if (typeof id !== "string") return;
				setPicks(picks + 1);
				onPick(id);
			}}
		>
			<Search />
			<SearchInput
				picks={picks}
				placeholder={(isReplacing ? m.fields.replaceEntry : m.fields.findEntry)(collection.label)}
			/>
			<Popover className="entry-options" offset={4}>
				<ListBox<ContentItem>
					renderEmptyState={() => <p className="muted">{error ? describeFailure(error) : idle}</p>}
				>
					{(entry) => (
						<ListBoxItem textValue={nameOf(collection, entry)}>
							<span className="truncate">{nameOf(collection, entry)}</span>
							{i18n && <Badge>{languageOf(entry.locale)}</Badge>}
							{entry.status !== "published" && <EntryStatus entry={entry} />}
						</ListBoxItem>
					)}
				</ListBox>
			</Popover>
		</ComboBox>
	);
}
