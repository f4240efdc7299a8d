import { ChevronRight, Folder } from "lucide-react";
import type { ReactNode } from "react";

import { useOperation } from "../api/queries.js";
import { m } from "../messages/index.js";
import { Button } from "../ui/button.js";

interface FolderProps {
	/** A path, empty for the top level. */
	folder: string;
	onOpen: (folder: string) => void;
}

export function FolderTrail({ folder, onOpen }: FolderProps): ReactNode {
	const names = folder ? folder.split("/") : [];
	return (
		<nav className="folder-trail" aria-label={m.media.location}>
			{[m.media.library, ...names].map((name, depth) => {
				const path = names.slice(0, depth).join("/");
				return (
					<span key={path}>
						{depth > 0 && <ChevronRight />}
						<Button
							variant="ghost"
							aria-current={path === folder ? "location" : undefined}
							onClick={() => onOpen(path)}
						>
							<span className="truncate">{name}</span>
						</Button>
					</span>
				);
			})}
		</nav>
	);
}

/** The folders directly in `folder`, each with the number of files in and below it. */
export function useSubfolders(folder: string): Map<string, number> {
	const prefix = folder ? `${folder}/` : "";
	const counts = new Map<string, number>();
	for (const { path, count } of useOperation("mediaFolders", {}).data?.items ?? []) {
		const name = path.startsWith(prefix) && path.slice(prefix.length).split("/")[0];
		if (name) counts.set(prefix + name, (counts.get(prefix + name) ?? 0) + count);
	}
	return counts;
}

export function Subfolders({ folder, onOpen }: FolderProps): ReactNode {
	const folders = useSubfolders(folder);
	if (folders.size === 0) return null;
	return (
		<ul className="plain-list cluster subfolders" aria-label={m.media.folders}>
			{Array.from(folders, ([path, count]) => (
				<li key={path}>
					<Button icon={Folder} onClick={() => onOpen(path)}>
						<span className="truncate">{path.split("/").at(-1)}</span>{" "}
						<small className="muted">{m.media.fileCount(count)}</small>
					</Button>
				</li>
			))}
		</ul>
	);
}
