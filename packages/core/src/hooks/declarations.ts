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
import type { PublicPageContext } from "../seo/page.js";
import type * as Events from "./events.js";
import { PAGE_RESULTS } from "./page-results.js";

export interface Declaration<Event = never, Result = unknown> {
	needs?: Capability;
	/** It can put script on a page or stand in for the API, which would undo a sandbox. */
	inProcessOnly?: true;
	/** One plugin alone answers it. */
	exclusive?: true;
	/** What a handler may give besides nothing. Any other result is its failure. */
	returns?: z.ZodType<Result>;
	/** A handler may give a list of results, in which a bad one costs only itself. */
	takesList?: true;
	/** The key of the event that a result replaces for the next handler. Without one, the whole event. */
	into?: keyof Event & string;
	/** A result is the whole event, so a handler may as well change that in place. */
	replacesEvent?: true;
	/** A handler can stop the work, by returning `false` or by failing. This is the caller's error. */
	refusal?: ErrorCode;
	/** Carries the event's type. */
	event?: Event;
}

/** Keeps in the type what a hook's handlers may return. */
type Declared<Event, Result, Refusal, List> = Declaration<Event, Result> & {
	refusal?: Refusal;
	takesList?: List;
};

function hook<Event>(): <Result = never, const Refusal = never, const List = never>(
	declaration?: Declared<Event, Result, Refusal, List>,
) => Declared<Event, Result, Refusal, List> {
	return (declaration = {}) => declaration;
}

const MAX_METADATA_LENGTH = 16_000;

const values = z.record(z.string(), z.unknown());
const text = z.string().nullable();
const lifeCycle = hook<Record<string, never>>()();
const afterContent = hook<Events.ContentEvent & Events.Acted>()({ needs: "content:read" });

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
	"content:afterSave": hook<Events.SaveEvent<Events.HookedEntry> & Events.Acted>()({
		needs: "content:read",
	}),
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
	"content:afterDelete": hook<Events.DeleteEvent & Events.ContentEvent & Events.Acted>()({
		needs: "content:read",
	}),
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
	"media:afterUpload": hook<{ media: Events.PluginMediaItem } & Events.Acted>()({
		needs: "media:read",
	}),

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
		returns: PAGE_RESULTS.tag,
		takesList: true,
	}),
	"page:fragments": hook<{ page: PublicPageContext }>()({
		needs: "hooks.page-fragments:register",
		inProcessOnly: true,
		returns: PAGE_RESULTS.fragment,
		takesList: true,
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

type Where<Name extends HookName, Key extends "refusal" | "takesList", Result> = [
	NonNullable<(typeof HOOKS)[Name][Key]>,
] extends [never]
	? never
	: Result;

/** What a handler may return. `true` is the same as nothing. */
export type ReturnOf<Name extends HookName> =
	| ResultOf<Name>
	| Where<Name, "refusal", boolean>
	| Where<Name, "takesList", ResultOf<Name>[]>
	| null
	| void;

/** For code that serves every hook alike. */
export function declarationOf(name: HookName): Declaration<Values> {
	return HOOKS[name] as Declaration<Values>;
}
