import { Role } from "@emdash-cms/auth";
import type { OutputOf } from "@emdash-cms/contracts/operations";
import { useMutation } from "@tanstack/react-query";
import { Mail, RotateCw, X } from "lucide-react";
import { type ReactNode, useState } from "react";

import { useAdmin } from "../../admin-context.js";
import { useOperation, useRefreshOf } from "../../api/queries.js";
import { m } from "../../messages/index.js";
import { Badge } from "../../ui/badge.js";
import { IconButton } from "../../ui/button.js";
import { ConfirmDialog } from "../../ui/confirm-dialog.js";
import { RowSummary } from "../../ui/icon-tile.js";
import { Section } from "../../ui/page.js";
import { QueryView } from "../../ui/query-view.js";
import { SaveDialog } from "../../ui/save-dialog.js";
import { TextField } from "../../ui/text-field.js";
import { Time } from "../../ui/time.js";
import { showFailure } from "../../ui/toasts.js";
import { describeRole, RoleField } from "./roles.js";

type Invitation = OutputOf<"joinInvitations">["items"][number];

export type OnInvited = (email: string, reply: OutputOf<"joinInvite">) => Promise<void>;

export function InviteDialog(props: { onInvited: OnInvited; onClose: () => void }): ReactNode {
	const { api } = useAdmin();
	const [email, setEmail] = useState("");
	const [role, setRole] = useState<number>(Role.AUTHOR);
	return (
		<SaveDialog
			title={m.users.invite}
			saveLabel={m.users.sendInvitation}
			hasChanges={email !== ""}
			onSave={async () => props.onInvited(email.trim(), await api.joinInvite({ email, role }))}
			onClose={props.onClose}
		>
			{(issues) => (
				<>
					<TextField
						// oxlint-disable-next-line jsx-a11y/no-autofocus -- A dialog takes the focus in any case.
						autoFocus
						type="email"
						label={m.users.email}
						value={email}
						error={issues.get("email")}
						onChange={setEmail}
					/>
					<RoleField value={role} onChange={setRole} />
				</>
			)}
		</SaveDialog>
	);
}

function InvitationRow(props: { invitation: Invitation; onInvited: OnInvited }): ReactNode {
	const { id, email, role, isExpired, expiresAt } = props.invitation;
	const { api } = useAdmin();
	const refresh = useRefreshOf("joinInvitations");
	const [isWithdrawing, setWithdrawing] = useState(false);
	const resend = useMutation({
		mutationFn: async () => props.onInvited(email, await api.joinResendInvitation({ id })),
		onError: showFailure,
	});
	const until = !isExpired && (
		<>
			{" · "}
			{m.users.expires} <Time instant={expiresAt} format="day" />
		</>
	);
	return (
		<li>
			<div className="row-target">
				<RowSummary
					icon={Mail}
					name={email}
					detail={
						<>
							{describeRole(role).name}
							{until}
						</>
					}
				/>
			</div>
			{isExpired && <Badge tone="warning">{m.users.expired}</Badge>}
			<IconButton
				icon={RotateCw}
				label={m.users.resend(email)}
				isPending={resend.isPending}
				onClick={() => resend.mutate()}
			/>
			<IconButton icon={X} label={m.users.withdraw(email)} onClick={() => setWithdrawing(true)} />
			{isWithdrawing && (
				<ConfirmDialog
					title={m.users.withdrawTitle}
					confirmLabel={m.users.withdrawLabel}
					onConfirm={() => api.joinWithdrawInvitation({ id }).then(refresh)}
					onClose={() => setWithdrawing(false)}
				>
					{m.users.withdrawBody(email)}
				</ConfirmDialog>
			)}
		</li>
	);
}

export function Invitations({ onInvited }: { onInvited: OnInvited }): ReactNode {
	const list = useOperation("joinInvitations", {});
	if (list.isPending || list.data?.items.length === 0) return null;
	return (
		<Section title={m.users.invitations}>
			<div className="card">
				<QueryView query={list}>
					{({ items }) => (
						<ul className="plain-list people-rows">
							{items.map((each) => (
								<InvitationRow key={each.email} invitation={each} onInvited={onInvited} />
							))}
						</ul>
					)}
				</QueryView>
			</div>
		</Section>
	);
}
