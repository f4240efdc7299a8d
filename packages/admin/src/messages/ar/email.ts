import type { Translation } from "../catalogue.js";
import { numeral } from "./grammar.js";

export const email: Translation<"email"> = {
	failing: "إرسال البريد يفشل",
	refused: (address) => `رُفضت رسالة إلى ${address}`,
	openSettings: "إعدادات البريد",
	unset: "لم يُضبط البريد، فلا يستطيع الموقع إرسال الدعوات أو روابط تسجيل الدخول.",
	setUp: "إعداد البريد",
	byPlugin: (id: string): string =>
		`تتولى الإضافة «${id}» تسليم البريد. لا يُستخدم خادم البريد أدناه ما دامت هذه الإضافة مفعّلة.`,
	development:
		"أثناء التطوير، يبقى البريد في صندوق الصادر أدناه. رسالة الاختبار وحدها تذهب إلى خادم البريد.",

	server: "خادم البريد",
	serverHint: "بيانات SMTP من خدمة بريدك.",
	fromEnvironment: "يحدد المتغير EMDASH_SMTP_URL هذه البيانات، فلا يمكن تغييرها هنا.",
	host: "المضيف",
	port: "المنفذ",
	badPort: "يجب أن يكون رقمًا من 1 إلى 65535.",
	security: "التشفير",
	securities: {
		starttls: "STARTTLS (المنفذ 587 عادةً)",
		tls: "TLS (المنفذ 465 عادةً)",
		none: "بدون",
	},
	unencrypted:
		"تُنقل كلمة المرور وكل الرسائل دون تشفير. لا تستخدم هذا إلا مع خادم ترحيل على الجهاز نفسه أو الشبكة نفسها.",
	user: "اسم المستخدم",
	userHint: "اتركه فارغًا إن كان الخادم لا يتطلب تسجيل الدخول.",
	password: "كلمة المرور",
	passwordStates: { none: "", set: "محفوظة، ولا تُعرض أبدًا", unreadable: "أدخلها مرة أخرى" },
	keyProtects: "كلمة المرور المخزنة محمية بالمفتاح EMDASH_ENCRYPTION_KEY.",
	noKey:
		"لم يُضبط المفتاح EMDASH_ENCRYPTION_KEY، فيستطيع كل من لديه نسخة من قاعدة البيانات استخراج كلمة المرور.",
	fromName: "اسم المرسل",
	fromAddress: "بريد المرسل",
	saved: "تم الحفظ. أرسل رسالة اختبار للتأكد من أنه يعمل.",
	remove: "إزالة",
	removeTitle: "هل تريد إزالة خادم البريد؟",
	removeBody: "تُمحى كلمة مروره، ويتوقف الموقع عن إرسال البريد.",

	test: "اختبار",
	testHint: "يرسل رسالة بالإعدادات المحفوظة.",
	testTo: "إرسال إلى",
	sendTest: "إرسال اختبار",
	saveFirst: "احفظ تغييراتك قبل إرسال الاختبار.",
	testSent: (to) => `قبل الخادم رسالة إلى ${to}. ابحث عنها في صندوق الوارد.`,
	testKept: "الرسالة في صندوق الصادر أدناه.",
	testFailed: "لم تُرسل رسالة الاختبار",

	deliveries: "أحدث الرسائل",
	deliveriesHint: "آخر 50 محاولة. لا يُحتفظ بنصوصها.",
	noDeliveries: "لم يُرسل شيء بعد.",
	showAll: (count) => `عرض الكل (${numeral(count)})`,
	sent: "أُرسلت",
	failed: "فشلت",

	outbox: "صندوق صادر التطوير",
	outboxHint: "تُطبع الرسائل في الطرفية أيضًا، وتبقى حتى يتوقف الخادم.",
	emptyOutbox: "صندوق الصادر فارغ.",
	clear: "مسح",
};
