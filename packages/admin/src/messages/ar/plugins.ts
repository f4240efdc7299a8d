import type { Translation } from "../catalogue.js";
import { ltr, numeral } from "./grammar.js";

export const plugins: Translation<"plugins"> = {
	title: "الإضافات",
	description: "ما أُضيف إلى هذا الموقع، وما يحق لكل إضافة فعله.",
	installed: "المثبّتة",
	inNavigation: "من الإضافات",
	emptyTitle: "لا إضافات بعد",
	emptyBody: `تزوّد الإضافات الموقع بنماذج وحقول وصفحات وغيرها. يدرجها المطوّر تحت ${ltr("plugins")} في إعدادات Astro.`,

	use: (name) => `استخدام ${name}`,
	turnedOn: (name) => `الإضافة ${name} مفعّلة.`,
	turnedOff: (name) => `الإضافة ${name} معطّلة، وبياناتها محفوظة.`,
	off: "معطّلة",
	installing: "جارٍ التثبيت…",
	installFailed: "تعذّر تثبيتها",
	staysOff: "تبقى معطّلة حتى يعيد أحد المديرين المحاولة.",
	recentErrors: (count) => `الأخطاء الأخيرة: ${numeral(count)}`,
	places: {
		sandboxed: { name: "معزولة", meaning: "تعمل في بيئة معزولة ولا تصل إلى أي شيء آخر." },
		trusted: { name: "موثوقة", meaning: "تعمل ضمن شيفرة الموقع نفسه، فلا شيء يلزمها بهذا." },
	},

	noCapabilities: "لا تطلب سوى حفظ بياناتها الخاصة.",
	newlyAsked: "جديد",
	anyHost: "أي خادم عام",
	capabilities: {
		"content:read": "قراءة كل المواد، ومنها المسودات",
		"content:write": "قراءة المواد وإنشاؤها وتعديلها وحذفها",
		"media:read": "الاطلاع على مكتبة الوسائط",
		"media:write": "الاطلاع على الوسائط ورفعها وحذفها",
		"users:read": "الاطلاع على أسماء المستخدمين والمعلّقين وعناوين بريدهم، ومراجعة التعليقات",
		"taxonomies:read": "قراءة التصنيفات ومصطلحاتها",
		"menus:read": "قراءة القوائم",
		"email:send": "إرسال البريد من هذا الموقع",
		"network:request": "تبادل البيانات مع:",
		"network:request:unrestricted": "تبادل البيانات مع أي خادم عام",
		"hooks.email-transport:register": "توصيل بريد الموقع، ومنه روابط تسجيل الدخول",
		"hooks.email-events:register": "قراءة البريد الذي يرسله الموقع أو تعديله أو إيقافه",
		"hooks.page-fragments:register": "إضافة نصوص برمجية وHTML إلى صفحات الموقع",
	},

	providers: "المزوّدون",
	providersHint: "لا تتولى كلَّ مهمة من هذه إلا إضافة واحدة.",
	jobs: { "email:deliver": "توصيل البريد", "comment:moderate": "مراجعة التعليقات" },
	noProviderHint: "لن تتولى هذا أي إضافة حتى تختار واحدة.",
	providerSaved: "حُفظ اختيارك.",

	settings: "الإعدادات",
	settingsOf: (name) => `الإعدادات: ${name}`,
	noSettings: "ليس لهذه الإضافة إعدادات.",
	settingsWhileOff: "هذه الإضافة معطّلة. تسري إعداداتها عند تفعيلها.",
	secret: {
		set: "محفوظ ولا يُعرض أبدًا",
		unset: "غير محدّد",
		cleared: "يُمسح عند الحفظ",
		replace: "اكتب لاستبداله",
		clear: "مسح",
		keep: "إبقاء",
	},

	noSuchPlugin: "هذه الإضافة معطّلة أو غير مثبّتة.",
	noSuchPage: "ليست لهذه الإضافة صفحة كهذه، أو أن دورك لا يشملها.",
	crashed: (name) => `تعذّر على الإضافة ${name} عرض هذا`,
	notExported: (group, name) => `لا تحوي وحدة الإدارة فيها «${name}» ضمن «${group}».`,
	malformed: (item, label, component) =>
		`يحتاج ${item} إلى نص في «${label}» وإلى مكوّن React في «${component}».`,
	fieldCrashed: (name) => `تعطّلت أداة الإضافة ${name}، فهذا هو الحقل المعتاد. لم يضع شيء.`,
	cellCrashed: (name) => `تعطّلت ${name}`,

	widget: "التحرير باستخدام",
	standardInput: "الحقل المعتاد",
	widgetOf: (widget, plugin) => `${widget} (${plugin})`,
	widgetMissing: "هذه الأداة غير متاحة لهذا الحقل، فيُعرض الحقل المعتاد.",
	widgetOptions: "خيارات الأداة",
	widgetOptionsHint: "كائن JSON. يبيّن دليل الإضافة ما تقبله.",
	notAnObject: "يجب أن يكون كائن JSON بين قوسين معقوفين.",
};
