import { Role, type RoleLevel } from "./roles.js";

const LOWEST_ROLE = {
	"content:read": Role.SUBSCRIBER,
	"media:read": Role.SUBSCRIBER,
	"taxonomies:read": Role.SUBSCRIBER,
	"comments:read": Role.SUBSCRIBER,
	"menus:read": Role.SUBSCRIBER,
	"bylines:read": Role.SUBSCRIBER,
	"widgets:read": Role.SUBSCRIBER,
	"sections:read": Role.SUBSCRIBER,
	"search:read": Role.SUBSCRIBER,

	"content:read_drafts": Role.CONTRIBUTOR,
	"content:create": Role.CONTRIBUTOR,
	"media:upload": Role.CONTRIBUTOR,

	"content:edit_own": Role.AUTHOR,
	"content:delete_own": Role.AUTHOR,
	"content:publish_own": Role.AUTHOR,
	"media:edit_own": Role.AUTHOR,
	"media:delete_own": Role.AUTHOR,

	"content:edit_any": Role.EDITOR,
	"content:delete_any": Role.EDITOR,
	"content:publish_any": Role.EDITOR,
	"media:edit_any": Role.EDITOR,
	"media:delete_any": Role.EDITOR,
	"taxonomies:manage": Role.EDITOR,
	"menus:manage": Role.EDITOR,
	"bylines:manage": Role.EDITOR,
	"widgets:manage": Role.EDITOR,
	"sections:manage": Role.EDITOR,
	"comments:moderate": Role.EDITOR,
	"redirects:read": Role.EDITOR,
	"settings:read": Role.EDITOR,
	"schema:read": Role.EDITOR,
	"plugins:read": Role.EDITOR,

	"content:delete_permanent": Role.ADMIN,
	"comments:delete": Role.ADMIN,
	"comments:settings": Role.ADMIN,
	"users:read": Role.ADMIN,
	"users:invite": Role.ADMIN,
	"users:manage": Role.ADMIN,
	"import:execute": Role.ADMIN,
	"redirects:manage": Role.ADMIN,
	"settings:manage": Role.ADMIN,
	"schema:manage": Role.ADMIN,
	"plugins:manage": Role.ADMIN,
	"search:manage": Role.ADMIN,
	"backups:manage": Role.ADMIN,
} as const satisfies Record<string, RoleLevel>;

export type Permission = keyof typeof LOWEST_ROLE;

export function isPermission(name: unknown): name is Permission {
	return typeof name === "string" && Object.hasOwn(LOWEST_ROLE, name);
}

/** An action that has an `_own` and an `_any` permission, such as `content:edit`. */
export type OwnedAction = {
	[Name in Permission]: Name extends `${infer Action}_own` ? Action : never;
}[Permission];

interface Actor {
	id: string;
	role: number;
}

export function hasPermission(user: Actor | null | undefined, permission: Permission): boolean {
	return user != null && user.role >= LOWEST_ROLE[permission];
}

/** Something without an owner is nobody's own, so it takes the `_any` permission. */
export function canActOn(
	user: Actor | null | undefined,
	action: OwnedAction,
	ownerId: string | null,
): boolean {
	return hasPermission(user, user?.id === ownerId ? `${action}_own` : `${action}_any`);
}
