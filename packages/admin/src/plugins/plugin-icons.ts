import {
	ChartColumn,
	Code,
	History,
	Inbox,
	Link,
	List,
	type LucideIcon,
	Mail,
	Puzzle,
	Search,
	Send,
	Settings,
	Shield,
} from "lucide-react";

import { COLLECTION_ICONS, iconNameOf } from "../ui/collection-icons.js";

const ICONS: ReadonlyMap<string, LucideIcon> = new Map([
	...COLLECTION_ICONS,
	["chart", ChartColumn],
	["code", Code],
	["history", History],
	["inbox", Inbox],
	["link", Link],
	["list", List],
	["mail", Mail],
	["search", Search],
	["send", Send],
	["settings", Settings],
	["shield", Shield],
]);

export function pluginIconOf(name: string | undefined): LucideIcon {
	return (name && ICONS.get(iconNameOf(name))) || Puzzle;
}
