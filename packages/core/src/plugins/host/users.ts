import { Role } from "@emdash-cms/auth";
import { textInput } from "@emdash-cms/contracts";
import * as z from "zod";

import { listPeople } from "../../auth/people-list.js";
import { findUser } from "../../auth/users.js";
import { toPluginUser } from "../../hooks/plugin-user.js";
import { type HostMethods, method } from "./method.js";
import { paging } from "./paging.js";

const needs = "users:read";

export const userMethods: HostMethods = {
	"users.get": method({ needs, takes: { id: textInput } }, async ({ id }, { site }) => {
		const user = await findUser(site.store, "id", id);
		return user ? toPluginUser(user) : null;
	}),

	"users.getByEmail": method(
		{ needs, takes: { email: textInput.trim().toLowerCase() } },
		async ({ email }, { site }) => {
			const user = await findUser(site.store, "email", email);
			return user ? toPluginUser(user) : null;
		},
	),

	"users.list": method(
		{
			needs,
			takes: {
				options: z
					.object({ ...paging, role: z.literal(Object.values(Role)).optional() })
					.prefault({}),
			},
		},
		async ({ options }, { site }) => {
			const { items, nextCursor } = await listPeople(site.store, options);
			return { items: items.map(toPluginUser), nextCursor };
		},
	),
};
