import { followAddress } from "./address.js";
import { installGestures } from "./gestures.js";
import { installNavigation } from "./navigation.js";
import { installPreviews } from "./previews.js";
import { installPrinting } from "./printing.js";
import { Widget } from "./widget.js";

customElements.define("hyperoct-widget", Widget);
installGestures();
installPreviews();
installPrinting();
installNavigation(followAddress);
