import { checkbox } from "./checkbox.js";
import { combobox } from "./combobox.js";
import { dateInput } from "./date-input.js";
import type { Inputs } from "./input.js";
import { mediaPicker } from "./media-picker.js";
import { numberInput } from "./number-input.js";
import { radio } from "./radio.js";
import { repeater } from "./repeater.js";
import { secretInput } from "./secret-input.js";
import { select } from "./select.js";
import { textInput } from "./text-input.js";
import { toggle } from "./toggle.js";

export const INPUTS: Inputs = {
	text_input: textInput,
	number_input: numberInput,
	toggle,
	secret_input: secretInput,
	date_input: dateInput,
	select,
	radio,
	checkbox,
	combobox,
	repeater,
	media_picker: mediaPicker,
};
