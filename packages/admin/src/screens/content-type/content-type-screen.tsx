import { hasPermission } from "@emdash-cms/auth";
import type { CollectionWithFields } from "@emdash-cms/contracts";
import { useMutation } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { Redirect } from "wouter";

import { useAdmin } from "../../admin-context.js";
import { issuesOf } from "../../api/failure.js";
import { useRefresh } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { paths } from "../../routing/paths.js";
import { NotFound } from "../../shell/dead-ends.js";
import { useCollection, useSite } from "../../site-context.js";
import { Banner } from "../../ui/banner.js";
import { ButtonLink } from "../../ui/button.js";
import { ChangesForm } from "../../ui/changes-form.js";
import { Page } from "../../ui/page.js";
import { showToast } from "../../ui/toasts.js";
import { useChanges } from "../../ui/use-changes.js";
import { FieldList } from "./field-list.js";
import { TypeDeletion } from "./type-deletion.js";
import { inputOf, propertiesOf, type TypeProperties } from "./type-properties.js";
import { TypeSections } from "./type-sections.js";

const BACK = { href: paths.contentTypes, label: m.contentTypes.title };

function TypeForm(props: { collection: CollectionWithFields; readOnly: boolean }): ReactNode {
	const { collection, readOnly } = props;
	const { api } = useAdmin();
	const refresh = useRefresh("model");
	const form = useChanges(propertiesOf(collection));
	const save = useMutation({
		async mutationFn(changes: Partial<TypeProperties>) {
			await api.schemaUpdateCollection({ collection: collection.slug, ...inputOf(changes) });
			await refresh();
			form.settle(changes);
			showToast({ message: m.contentTypes.saved });
		},
	});
	return (
		<ChangesForm form={form} save={save} readOnly={readOnly}>
			<TypeSections
				form={form}
				issues={issuesOf(save.error)}
				readOnly={readOnly}
				stored={collection}
			/>
		</ChangesForm>
	);
}

export function ContentTypeScreen({ slug }: { slug: string }): ReactNode {
	const collection = useCollection(slug);
	const readOnly = !hasPermission(useSite().user, "schema:manage");
	const refresh = useRefresh("model");
	const [isDeleted, setDeleted] = useState(false);
	if (!collection) return isDeleted ? <Redirect replace to={BACK.href} /> : <NotFound />;

	return (
		<Page
			isNarrow
			title={collection.label}
			back={BACK}
			actions={<ButtonLink href={paths.entries(slug)}>{m.contentTypes.viewEntries}</ButtonLink>}
		>
			{readOnly && <Banner>{m.common.adminsOnly}</Banner>}
			<FieldList collection={collection} readOnly={readOnly} />
			<TypeForm collection={collection} readOnly={readOnly} />
			{!readOnly && (
				<TypeDeletion
					collection={collection}
					onDeleted={() => {
						setDeleted(true);
						return refresh();
					}}
				/>
			)}
		</Page>
	);
}
