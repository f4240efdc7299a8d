import { CAPABILITIES, type Capability, ownValue } from "@emdash-cms/contracts";
import * as z from "zod";

export const OLD_CAPABILITIES = {
	"read:content": "content:read",
	"write:content": "content:write",
	"read:media": "media:read",
	"write:media": "media:write",
	"read:users": "users:read",
	"network:fetch": "network:request",
	"network:fetch:any": "network:request:unrestricted",
	"email:provide": "hooks.email-transport:register",
	"email:intercept": "hooks.email-events:register",
	"page:inject": "hooks.page-fragments:register",
} as const satisfies Record<string, Capability>;

export type PluginCapability = Capability | keyof typeof OLD_CAPABILITIES;

const IMPLIED: Partial<Record<Capability, Capability>> = {
	"content:write": "content:read",
	"media:write": "media:read",
	"network:request:unrestricted": "network:request",
};

/** Gives current names, with what each implies. */
export const capabilitiesInput = z
	.array(
		z.preprocess(
			(name) => ownValue<Capability>(OLD_CAPABILITIES, String(name)) ?? name,
			z.enum(CAPABILITIES),
		),
	)
	.transform((names) => [...new Set([...names, ...names.flatMap((name) => IMPLIED[name] ?? [])])]);
