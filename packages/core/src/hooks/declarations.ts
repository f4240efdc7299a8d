import {
	type Capability,
	commentInput,
	type ErrorCode,
	filenameInput,
	textInput,
	type Values,
} from "@emdash-cms/contracts";
import * as z from "zod";

import type { OutgoingEmail } from "../email/transport.js";
import type { PageFragmentContribution, PageMetadataContribution } from "../seo/contributions.js";
import type { PublicPageContext } from "../seo/page.js";
import type * as Events from "./events.js";

export interface Declaration<Event = never, Result = unknown> {
	needs?: Capability;
	/** It can put script on a page or stand in for the API, which would undo a sandbox. */
	inProcessOnly?: true;
	/** One plugin alone answers it. */
	exclusive?: true;
	/** What a handler may give besides nothing. Any other result is its failure. */
	returns?: z.ZodType<Result>;
	/** The key of the event that a result replaces for the next handler. Without one, the whole event. */
	into?: keyof Event & string;
	/** A result is the whole event, so a handler may as well change that in place. */
	replacesEvent?: true;
	/** A handler can stop the work, by returning `false` or by failing. This is the caller's error. */
	refusal?: ErrorCode;
	/** Carries the event's type. */
	event?: Event;
}

function hook<Event>(): <Result = never, const Refusal extends ErrorCode = never>(
	declaration?: Declaration<Event, Result> & { refusal?: Refusal },
) => Declaration<Event, Result> & { refusal?: Refusal } {
	return (declaration = {}) => declaration;
}

/** The items are checked one by one where they are used, so that a bad one costs only itself. */
function oneOrMore<Item>(): z.ZodType<Item | Item[]> {
	return z.custom<Item | Item[]>(
		(value) => typeof value === "object",
		"Must be an object or a list.",
	);
}

const MAX_METADATA_LENGTH = 16_000;

const values = z.record(z.string(), z.unknown());
const text = z.string().nullable();
const lifeCycle = hook<Record<string, never>>()();
const afterContent = hook<Events.ContentEvent>()({ needs: "content:read" });

/** Every hook. Its name, event, result and capability are typed and checked from here. */
export const HOOKS = {
	"plugin:install": lifeCycle,
	"plugin:activate": lifeCycle,
	"plugin:deactivate": lifeCycle,
	"plugin:uninstall": hook<{ deleteData: boolean }>()(),

	"content:beforeSave": hook<Events.SaveEvent<Values> & { id?: string }>()({
		needs: "content:write",
		returns: values,
		into: "content",
		refusal: "PLUGIN_REFUSED",
	}),
	"content:afterSave": hook<Events.SaveEvent<Events.HookedEntry>>()({ needs: "content:read" }),
	"content:beforePublish": hook<Events.ContentEvent>()({
		needs: "content:read",
		refusal: "PLUGIN_REFUSED",
	}),
	"content:afterPublish": afterContent,
	"content:afterUnpublish": afterContent,
	"content:afterSchedule": afterContent,
	"content:afterUnschedule": afterContent,
	"content:beforeDelete": hook<Events.DeleteEvent>()({
		needs: "content:read",
		refusal: "DELETE_BLOCKED",
	}),
	"content:afterDelete": hook<Events.DeleteEvent>()({ needs: "content:read" }),
	"content:afterRestore": afterContent,
	"content:afterRender": hook<{ html: string }>()({
		needs: "content:read",
		inProcessOnly: true,
		returns: z.string(),
		into: "html",
	}),

	"media:beforeUpload": hook<{ file: Events.UploadedFile }>()({
		needs: "media:write",
		returns: z.object({ name: filenameInput, type: z.string(), size: z.number() }),
		into: "file",
		refusal: "PLUGIN_REFUSED",
	}),
	"media:afterUpload": hook<{ media: Events.PluginMediaItem }>()({ needs: "media:read" }),

	cron: hook<{ name: string; data?: Values; scheduledAt: string }>()(),

	"email:beforeSend": hook<OutgoingEmail>()({
		needs: "hooks.email-events:register",
		returns: z.object({
			to: z.string(),
			subject: z.string(),
			text: z.string(),
			html: z.string().optional(),
		}),
		into: "message",
		refusal: "PLUGIN_REFUSED",
	}),
	"email:deliver": hook<OutgoingEmail>()({
		needs: "hooks.email-transport:register",
		exclusive: true,
	}),
	"email:afterSend": hook<OutgoingEmail>()({ needs: "hooks.email-events:register" }),

	"comment:beforeCreate": hook<Events.NewCommentEvent>()({
		needs: "users:read",
		returns: z.object({
			comment: z.object({
				collection: z.string(),
				contentId: z.string(),
				parentId: text,
				// A user's name may be longer than a guest's.
				authorName: textInput.trim().min(1).max(200),
				authorEmail: commentInput.shape.authorEmail
					.unwrap()
					.regex(z.regexes.unicodeEmail, "Must be an e-mail address."),
				authorUserId: text,
				body: commentInput.shape.body,
				ipHash: text,
				userAgent: text,
			}),
			metadata: values.refine(
				(given) => JSON.stringify(given).length <= MAX_METADATA_LENGTH,
				`Must be at most ${MAX_METADATA_LENGTH} characters as JSON.`,
			),
		}),
		replacesEvent: true,
		refusal: "COMMENT_REJECTED",
	}),
	"comment:moderate": hook<Events.ModerateEvent>()({
		needs: "users:read",
		exclusive: true,
		returns: z.object({
			status: z.enum(["approved", "pending", "spam"]),
			reason: z.string().max(MAX_METADATA_LENGTH).optional(),
		}),
	}),
	"comment:afterCreate": hook<Events.CommentCreatedEvent>()({ needs: "users:read" }),
	"comment:afterModerate": hook<Events.CommentModeratedEvent>()({ needs: "users:read" }),

	"page:metadata": hook<{ page: PublicPageContext }>()({
		returns: oneOrMore<PageMetadataContribution>(),
	}),
	"page:fragments": hook<{ page: PublicPageContext }>()({
		needs: "hooks.page-fragments:register",
		inProcessOnly: true,
		returns: oneOrMore<PageFragmentContribution>(),
	}),

	"admin:init": hook<{ user: Events.PluginUser }>()({ needs: "users:read" }),
	"api:request": hook<Events.ApiRequestEvent>()({
		needs: "users:read",
		inProcessOnly: true,
		returns: z.instanceof(Response),
	}),
};

export type HookName = keyof typeof HOOKS;

export const HOOK_NAMES = Object.keys(HOOKS) as [HookName, ...HookName[]];

export type EventOf<Name extends HookName> = NonNullable<(typeof HOOKS)[Name]["event"]>;

export type ResultOf<Name extends HookName> = z.output<
	NonNullable<(typeof HOOKS)[Name]["returns"]>
>;

/** What a handler may return. `true` is the same as nothing. */
export type ReturnOf<Name extends HookName> =
	| ResultOf<Name>
	| ([NonNullable<(typeof HOOKS)[Name]["refusal"]>] extends [never] ? never : boolean)
	| null
	| void;

/** For code that serves every hook alike. */
export function declarationOf(name: HookName): Declaration<Values> {
	return HOOKS[name] as Declaration<Values>;
}
