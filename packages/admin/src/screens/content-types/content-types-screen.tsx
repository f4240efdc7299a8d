import { hasPermission } from "@emdash-cms/auth";
import { Blocks, Plus } from "lucide-react";
import type { ReactNode } from "react";
import { Link } from "wouter";

import { useAdmin } from "../../admin-context.js";
import { useSavedOrder } from "../../api/use-saved-order.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { useSite } from "../../site-context.js";
import { Badge } from "../../ui/badge.js";
import { ButtonLink } from "../../ui/button.js";
import { iconOf } from "../../ui/collection-icons.js";
import { EmptyState } from "../../ui/empty-state.js";
import { RowSummary } from "../../ui/icon-tile.js";
import { Page } from "../../ui/page.js";
import { SortableList } from "../../ui/sortable-list.js";

export function ContentTypesScreen(): ReactNode {
	const { api } = useAdmin();
	const site = useSite();
	const mayManage = hasPermission(site.user, "schema:manage");
	const [collections, reorder] = useSavedOrder(site.collections, (slugs) =>
		api.schemaReorderCollections({ slugs }),
	);
	const create = mayManage && (
		<ButtonLink href={paths.newContentType} variant="primary" icon={Plus}>
			{m.contentTypes.create}
		</ButtonLink>
	);

	return (
		<Page
			isNarrow
			title={m.contentTypes.title}
			description={m.contentTypes.description}
			actions={collections.length > 0 && create}
		>
			{collections.length === 0 ? (
				<div className="card">
					<EmptyState icon={Blocks} title={m.contentTypes.emptyTitle} action={create}>
						{m.contentTypes.emptyBody}
					</EmptyState>
				</div>
			) : (
				<SortableList
					label={m.contentTypes.title}
					items={collections}
					keyOf={({ slug }) => slug}
					nameOf={({ label }) => label}
					onReorder={mayManage ? reorder : undefined}
				>
					{({ slug, label, icon, fields, hidden }) => (
						<>
							<Link href={paths.contentType(slug)} className="row-target">
								<RowSummary
									icon={iconOf(icon)}
									name={label}
									detail={
										<>
											{m.contentTypes.fieldCount(fields.length)} · <code>{slug}</code>
										</>
									}
								/>
							</Link>
							{hidden && <Badge>{m.contentTypes.hiddenBadge}</Badge>}
						</>
					)}
				</SortableList>
			)}
		</Page>
	);
}
